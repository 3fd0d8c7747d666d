#include "catalogue/designations.h"

#include "catalogue/catalogue.h"
#include "text/cursor.h"

#include <QHash>
#include <QRegularExpression>

namespace scaliger {
namespace {

/// The names of the letters from α to ω, in the order of Unicode, which has two sigmas.
const QStringList& greekLetterNames() {
    static const QStringList names = QString{"alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi "
                                             "omicron pi rho sigma sigma tau upsilon phi chi psi omega"}
                                         .split(' ');
    return names;
}

/// Reads a folded Greek letter, its name or its three-letter abbreviation. Returns a null character for other words.
QChar greekLetter(const QString& word) {
    static const QHash<QString, QChar> letters = [] {
        QHash<QString, QChar> made{{"alf", u'α'}, {"tet", u'θ'}, {"ksi", u'ξ'}, {"khi", u'χ'}, {"dzeta", u'ζ'}};
        for (char16_t letter = u'α'; letter <= u'ω'; ++letter) {
            const QString& name = greekLetterNames().at(letter - u'α');
            for (const QString& spelling : {name, name.left(3), QString{QChar{letter}}})
                made.insert(spelling, letter);
        }
        return made;
    }();
    return letters.value(word);
}

/// Returns the abbreviation of the constellation that has this abbreviation or genitive, or else an empty string.
QString constellationAbbreviation(const QString& text) {
    static const QHash<QString, QString> abbreviations = [] {
        // These two are no genitives, but people write them.
        QHash<QString, QString> made{{"crux", "Cru"}, {"coronaeaustrini", "CrA"}};
        for (const Constellation& figure : constellations())
            for (const QString& spelling : {figure.designation, figure.genitive})
                made.insert(lookupKey(spelling), figure.designation);
        return made;
    }();
    return abbreviations.value(lookupKey(text));
}

} // namespace

QString lookupKey(const QString& name) {
    static const QRegularExpression article{"^\\s*(the |la |le |les |l')?(etoile )?"};
    QString key;
    bool afterGap = false;
    const QString plain = toQString(fold(name)).remove(article).replace("messier", "m").replace(u'œ', "oe");
    for (const QChar letter : plain) {
        if (afterGap && letter.isDigit() && !key.isEmpty() && key.back().isDigit()) key += '-';
        afterGap = !letter.isLetterOrNumber();
        if (letter >= u'α' && letter <= u'ω')
            key += greekLetterNames().at(letter.unicode() - u'α');
        else if (!afterGap)
            key += letter;
    }
    return key;
}

QString inLatinLetters(const QString& name) {
    QString plain;
    for (const QChar letter : name.normalized(QString::NormalizationForm_KC)) {
        if (letter >= u'α' && letter <= u'ω')
            plain += greekLetterNames().at(letter.unicode() - u'α');
        else
            plain += letter == u'−' || letter.category() == QChar::Punctuation_Dash ? QChar{'-'} : letter;
    }
    return plain;
}

QString catalogueNumber(const QString& text) {
    static const QHash<QString, QString> prefixes{
        {"ngc", "NGC "},  {"ic", "IC "},    {"hd", "HD "},   {"hip", "HIP "},      {"hipparcos", "HIP "},
        {"m", "M"},       {"messier", "M"}, {"c", "C"},      {"caldwell", "C"},    {"b", "B"},
        {"barnard", "B"}, {"cr", "Cr "},    {"mel", "Mel "}, {"collinder", "Cr "}, {"melotte", "Mel "}};
    static const QRegularExpression pattern{R"(^([a-z]+)[ _-]?0*(\d+) ?([a-f]?)$)"};
    const auto match = pattern.match(toQString(fold(text)).simplified());
    const QString prefix = prefixes.value(match.captured(1));
    if (prefix.isEmpty()) return {};
    // Only NGC and IC have lettered objects. "HD 189733 b" is a planet.
    if (match.capturedLength(3) > 0 && prefix != "NGC " && prefix != "IC ") return {};
    return prefix + match.captured(2) + match.captured(3).toUpper();
}

QStringList starLetters(const QString& word) {
    static const QRegularExpression pattern{R"(^(\p{L}*)[. -]*0*(\d*)$)"};
    const auto match = pattern.match(word.normalized(QString::NormalizationForm_KC));
    const QString letters = match.captured(1);
    const QString number = match.captured(2);
    if (letters.isEmpty()) return number.isEmpty() ? QStringList{} : QStringList{number};
    if (const QChar greek = greekLetter(toQString(fold(letters)));
        !greek.isNull() && letters != "MU" && letters != "NU")
        return {greek + number};
    if (letters.size() == 2 && number.isEmpty()) return {letters.toUpper()};
    if (letters.size() != 1) return {};
    // Case tells u Her from the variable U Her. A small letter may stand for a variable's, as those start at R.
    if (letters >= "r" && letters <= "z") return {letters + number, letters.toUpper() + number};
    return {letters + number};
}

QStringList starDesignations(const QString& text) {
    static const QRegularExpression simbadPrefix{R"(^V?\* )"};
    const QStringList words = text.simplified().remove(simbadPrefix).split(' ');
    // A genitive has one word or two.
    for (qsizetype split = std::max<qsizetype>(1, words.size() - 2); split < words.size(); ++split) {
        QStringList spellings = starLetters(words.first(split).join(' '));
        if (spellings.isEmpty()) continue;
        const QString constellation = constellationAbbreviation(words.sliced(split).join(' '));
        if (constellation.isEmpty()) continue;
        for (QString& spelling : spellings)
            spelling += ' ' + constellation;
        return spellings;
    }
    return {};
}

} // namespace scaliger
