#pragma once

#include "text/words.h"
#include "time/instant.h"

namespace scaliger {

/// How a clock compares with a time server.
struct ClockOffset {
    Duration clockMinusServer{}; ///< Positive if the clock is fast.
    /// A bound on the error: half the time spent on the network, plus the error that the server states for itself.
    Duration uncertainty{};
    Duration roundTrip{}; ///< The time spent on the network, both ways.
    int stratum = 0;      ///< The number of steps from the server to a reference clock.
};

/// Returns an SNTP request (RFC 4330). It holds a random number in place of the time, which the reply must repeat, so
/// it says nothing about this computer.
QByteArray makeSntpRequest();

/// Returns whether the packet repeats the request's random number.
bool answersSntpRequest(const QByteArray& packet, const QByteArray& request);

/// Validates the reply to `request`, which left when the clock read `sentAt` and was answered `elapsed` later. The
/// server's date must lie between 1968 and 2104; the clock's may be anything.
Checked<ClockOffset> readSntpReply(const QByteArray& reply, const QByteArray& request, DayTime sentAt,
                                   Duration elapsed);

} // namespace scaliger
