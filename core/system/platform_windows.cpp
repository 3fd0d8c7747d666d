#ifdef _WIN32

#include "system/platform.h"

#include "time/utc.h"

#include <cstdio>
#include <fcntl.h>
#include <io.h>
#include <windows.h>

namespace scaliger {

DayTime readSystemClock() {
    using Ticks = std::chrono::duration<std::int64_t, std::ratio<1, 10'000'000>>;
    constexpr std::chrono::seconds from1601To1970{11'644'473'600};
    FILETIME now{};
    GetSystemTimePreciseAsFileTime(&now); // MinGW's system clock moves in steps of up to 16 ms.
    const Ticks since1601{(std::int64_t{now.dwHighDateTime} << 32) + now.dwLowDateTime};
    return DayTime::fromJ2000(std::chrono::floor<Duration>(since1601) - from1601To1970 - unixAtJ2000);
}

Synchronisation systemClockSynchronisation() {
    return Synchronisation::Unknown;
}

QString commandToSynchroniseClock() {
    return {};
}

bool playWave(const QByteArray& wave) {
    return PlaySoundA(wave.constData(), nullptr, SND_MEMORY | SND_ASYNC | SND_NODEFAULT) != FALSE;
}

QStringList soundPlayers() {
    return {};
}

void loadFontList() {}

bool setScreenKeptOn(bool keptOn) {
    return SetThreadExecutionState(keptOn ? ES_CONTINUOUS | ES_DISPLAY_REQUIRED | ES_SYSTEM_REQUIRED : ES_CONTINUOUS) !=
           0;
}

void prepareProcess() {
    // Built with MinGW, Qt can hang at exit once another thread has run a regular expression as machine code.
    qputenv("QT_ENABLE_REGEXP_JIT", "0");
    // The window's program has no console of its own. If it was started from one, its help and its errors go there.
    if (GetFileType(GetStdHandle(STD_ERROR_HANDLE)) == FILE_TYPE_UNKNOWN && AttachConsole(ATTACH_PARENT_PROCESS)) {
        if (_fileno(stdout) < 0) std::freopen("CONOUT$", "w", stdout);
        std::freopen("CONOUT$", "w", stderr);
    }
    for (std::FILE* stream : {stdin, stdout, stderr})
        if (_fileno(stream) >= 0) _setmode(_fileno(stream), _O_BINARY);
    static const UINT codePage = GetConsoleOutputCP();
    if (SetConsoleOutputCP(CP_UTF8))
        std::atexit([] {
            std::fflush(nullptr);
            SetConsoleOutputCP(codePage);
        });
}

bool systemHasDisplay() {
    return true;
}

bool isSameFile(int descriptor, int other) {
    const auto describe = [](int each, BY_HANDLE_FILE_INFORMATION& about) {
        // NOLINTNEXTLINE(performance-no-int-to-ptr): the C library returns a handle as an integer.
        const auto handle = each < 0 ? INVALID_HANDLE_VALUE : reinterpret_cast<HANDLE>(_get_osfhandle(each));
        return GetFileType(handle) == FILE_TYPE_DISK && GetFileInformationByHandle(handle, &about) != FALSE;
    };
    BY_HANDLE_FILE_INFORMATION first{};
    BY_HANDLE_FILE_INFORMATION second{};
    return describe(descriptor, first) && describe(other, second) &&
           first.dwVolumeSerialNumber == second.dwVolumeSerialNumber && first.nFileIndexHigh == second.nFileIndexHigh &&
           first.nFileIndexLow == second.nFileIndexLow;
}

bool standardErrorIsTerminal() {
    DWORD mode = 0;
    return GetConsoleMode(GetStdHandle(STD_ERROR_HANDLE), &mode) != FALSE;
}

} // namespace scaliger

#endif
