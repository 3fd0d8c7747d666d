#include "text/words.h"

#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

#include <algorithm>
#include <atomic>

namespace scaliger {
namespace {

std::atomic<Language> languageInUse = Language::English;

} // namespace

Language systemLanguage() {
    for (const QString& name : QLocale::system().uiLanguages()) {
        if (name.startsWith("fr")) return Language::French;
        if (name.startsWith("en")) break;
    }
    return Language::English;
}

Language currentLanguage() {
    return languageInUse;
}

void setLanguage(Language language) {
    languageInUse = language;
    auto* application = QCoreApplication::instance();
    qDeleteAll(application->findChildren<QTranslator*>(Qt::FindDirectChildrenOnly));
    const auto install = [application](const QString& file) {
        auto* translator = new QTranslator{application};
        if (translator->load(file)) QCoreApplication::installTranslator(translator);
    };
    install(inFrench() ? ":/translations/scaliger_fr.qm" : ":/translations/scaliger_en.qm");
    if (inFrench()) install(QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_fr.qm");
    QLocale::setDefault(inFrench() ? QLocale{QLocale::French, QLocale::France}
                                   : QLocale{QLocale::English, QLocale::UnitedKingdom});
}

QString inQuotes(const QString& text) {
    constexpr int longest = 80;
    QString shown = text.left(longest).simplified();
    for (QChar& letter : shown)
        if (letter.category() == QChar::Other_Control) letter = QChar::ReplacementCharacter;
    return Words::tr("“%1”").arg(directionIsolated(text.size() > longest ? shown + "…" : shown));
}

QString directionIsolated(const QString& name) {
    constexpr QChar firstStrongIsolate{0x2068};
    constexpr QChar popDirectionalIsolate{0x2069};
    const bool hasRightToLeft = std::any_of(name.begin(), name.end(), [](QChar letter) {
        return letter.direction() == QChar::DirR || letter.direction() == QChar::DirAL;
    });
    return hasRightToLeft ? QString{firstStrongIsolate + name + popDirectionalIsolate} : name;
}

Message unexpectedErrorMessage(const std::exception& error) {
    return {Words::tr("Scaliger could not finish this, because of an unexpected error (%1).").arg(error.what())};
}

QString capitalised(QString text) {
    if (!text.isEmpty()) text[0] = text[0].toUpper();
    return text;
}

} // namespace scaliger
