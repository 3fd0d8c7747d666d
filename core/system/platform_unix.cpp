#ifndef _WIN32

#include "system/platform.h"

#include "time/utc.h"

#include <QtGlobal>
#include <sys/stat.h>
#include <unistd.h>

#ifdef __linux__
#include <dlfcn.h>
#include <sys/timex.h>
#endif

namespace scaliger {

DayTime readSystemClock() {
    const auto sinceUnixEpoch = std::chrono::floor<Duration>(std::chrono::system_clock::now().time_since_epoch());
    DayTime now = DayTime::fromJ2000(sinceUnixEpoch - unixAtJ2000);
#ifdef __linux__
    // During a leap second the kernel repeats second 59, and `ntp_adjtime` returns TIME_OOP.
    timex state{};
    now.leap = now.time >= oneDay - std::chrono::seconds{1} && ntp_adjtime(&state) == TIME_OOP &&
               civilDayLength(now.day) > oneDay;
#endif
    return now;
}

Synchronisation systemClockSynchronisation() {
#ifdef __linux__
    timex state{};
    // This is systemd's test. The flag STA_UNSYNC is no guide: it also stays set to keep the hardware clock untouched.
    constexpr long unsynchronisedErrorMicroseconds = 16'000'000;
    if (ntp_adjtime(&state) >= 0)
        return state.maxerror < unsynchronisedErrorMicroseconds ? Synchronisation::Synchronised
                                                                : Synchronisation::Unsynchronised;
#endif
    return Synchronisation::Unknown;
}

QString commandToSynchroniseClock() {
#ifdef __linux__
    return "sudo timedatectl set-ntp true";
#else
    return {};
#endif
}

QStringList soundPlayers() {
#ifdef __linux__
    return {"paplay", "pw-play", "aplay"};
#else
    return {"afplay"};
#endif
}

void loadFontList() {
#ifdef __linux__
    // Qt links Fontconfig if it uses it, so Scaliger need not.
    if (void* initialise = dlsym(RTLD_DEFAULT, "FcInit")) reinterpret_cast<int (*)()>(initialise)();
#endif
}

bool systemHasDisplay() {
#ifdef __linux__
    return !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
           !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
#else
    return true;
#endif
}

bool isSameFile(int descriptor, int other) {
    struct stat first {};
    struct stat second {};
    return fstat(descriptor, &first) == 0 && fstat(other, &second) == 0 && S_ISREG(first.st_mode) &&
           first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

bool standardErrorIsTerminal() {
    return isatty(STDERR_FILENO) != 0;
}

bool playWave(const QByteArray&) {
    return false;
}

bool setScreenKeptOn(bool) {
    return false;
}

void prepareProcess() {
    // Qt warns at each start unless the locale's encoding is UTF-8, which is what Scaliger reads and writes anyway.
    const QByteArray locale = qgetenv("LC_ALL");
    if (locale == "C" || locale == "POSIX") qputenv("LC_ALL", "C.UTF-8");
}

} // namespace scaliger

#endif
