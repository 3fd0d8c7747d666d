#pragma once

#include "time/instant.h"

#include <QString>
#include <QStringList>

// The functions whose implementation depends on the operating system. platform_windows.cpp has them for Windows, and
// platform_unix.cpp for Linux and macOS.

namespace scaliger {

/// Returns UTC from the system clock, including second 60 if the system reports a leap second.
DayTime readSystemClock();

enum class Synchronisation { Unknown, Synchronised, Unsynchronised };
Synchronisation systemClockSynchronisation();

/// Returns a shell command that turns on clock synchronisation, or an empty string if none is known.
QString commandToSynchroniseClock();

/// Starts playing a WAV file, if the system can do that by itself. The bytes must last until it ends.
bool playWave(const QByteArray& wave);
/// Returns programs that can play a WAV file named on their command line, in order of preference.
QStringList soundPlayers();

/// Has the system read its list of fonts, which takes some 10 ms, before Qt asks for it. Any thread may call it, even
/// before the application exists.
void loadFontList();

/// Keeps the screen on, or stops doing so. Returns false if that takes more than a call to the system.
bool setScreenKeptOn(bool keptOn);

/// Makes the standard streams carry bytes unchanged and a console show UTF-8, and tells Qt what it must know about the
/// system. `main` calls it first.
void prepareProcess();

/// Returns whether two open descriptors are those of one and the same file on a disk, whatever its names.
bool isSameFile(int descriptor, int other);

bool systemHasDisplay();
bool standardErrorIsTerminal();

} // namespace scaliger
