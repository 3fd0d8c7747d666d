#include "system/autostart.h"

#include "system/files.h"

#include <QDir>
#include <QRegularExpression>
#include <QSettings>
#include <QStandardPaths>

namespace scaliger {

#ifdef _WIN32

namespace {

constexpr const char* programsRunAtLogIn = R"(HKEY_CURRENT_USER\Software\Microsoft\Windows\CurrentVersion\Run)";

} // namespace

bool startsWithComputer() {
    return QSettings{programsRunAtLogIn, QSettings::NativeFormat}.contains("Scaliger");
}

Checked<> setStartsWithComputer(bool starts, const QString& program) {
    QSettings programs{programsRunAtLogIn, QSettings::NativeFormat};
    if (starts)
        programs.setValue("Scaliger", '"' + QDir::toNativeSeparators(program) + "\" --kiosk");
    else
        programs.remove("Scaliger");
    programs.sync();
    if (startsWithComputer() == starts) return {};
    return cannotWrite(programsRunAtLogIn, Words::tr("the system refuses"));
}

#else

namespace {

QString autostartFile() {
    return QStandardPaths::writableLocation(QStandardPaths::GenericConfigLocation) +
           "/autostart/scaliger-kiosk.desktop";
}

} // namespace

bool startsWithComputer() {
    return QFile::exists(autostartFile());
}

Checked<> setStartsWithComputer(bool starts, const QString& program) {
    if (!starts) {
        QFile file{autostartFile()};
        return !file.exists() || file.remove() ? Checked<>{} : cannotWrite(file.fileName(), file.errorString());
    }
    // The Desktop Entry Specification escapes an argument once for its quotes, and then again as a string.
    const QString quoted = QString{program}
                               .replace(QRegularExpression{R"((["`$\\]))"}, R"(\\1)")
                               .replace('\\', R"(\\)")
                               .replace('%', "%%");
    QDir{}.mkpath(QFileInfo{autostartFile()}.path());
    return writeAtomically(
        autostartFile(),
        ("[Desktop Entry]\nType=Application\nName=Scaliger\nExec=\"" + quoted + "\" --kiosk\n").toUtf8());
}

#endif

} // namespace scaliger
