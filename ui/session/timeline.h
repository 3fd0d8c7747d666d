#pragma once

#include "observer/moment.h"

#include <array>
#include <functional>

namespace scaliger {

/// Returns the current system time. Tests pass in a fake clock, so that they never sleep.
using SystemClock = std::function<DayTime()>;

enum class StepSize { Second, Minute, Hour, SolarDay, SiderealDay, Month, Year };

/// Tracks which instant is shown: the current time ("live"), or another time that is paused or runs at some rate.
class Timeline {
public:
    /// Thirty days a second. At this rate time moves in whole days, so that the sky at one hour of the night drifts
    /// smoothly through the year. Days and nights would otherwise flash on the screen.
    static constexpr int yearRate = 30 * 86'400;
    static constexpr std::array<int, 12> rates{-yearRate, -86'400, -3600, -600, -60,    -1,
                                               1,         60,      600,   3600, 86'400, yearRate};

    explicit Timeline(SystemClock clock) : m_clock{std::move(clock)} {}

    bool isLive() const { return !m_anchor; }
    bool isPaused() const { return m_paused; }
    /// Returns how many displayed seconds pass in each real second, when not paused.
    int rate() const { return m_rate; }
    /// Returns the rate that is `steps` further along `rates`, or the one at that end.
    int rateAfter(int steps) const {
        const std::ptrdiff_t index = std::find(rates.begin(), rates.end(), m_rate) - rates.begin() + steps;
        return rates.at(std::clamp<std::ptrdiff_t>(index, 0, std::ssize(rates) - 1));
    }
    DayTime now() const { return m_clock(); }
    Times present(const Observer& observer) const;

    /// Reads the clock and returns the time to show. Running time pauses when it reaches either end of the calendar.
    Times read(const Observer& observer);

    void goLive() { *this = Timeline{m_clock}; }
    void pauseAt(const Times& times);
    void runFrom(const Times& times, int rate);

private:
    SystemClock m_clock;
    std::optional<Times> m_anchor; ///< Where time was paused or started running. Empty while live.
    Times m_lastInRange;
    DayTime m_anchoredAt; ///< The system clock's reading when time started running.
    int m_rate = 1;
    bool m_paused = false;
};

/// Returns the time `count` steps after `from`. Steps of solar days, months and years keep the time of day in `zone`;
/// the other steps have fixed lengths.
Checked<Times> stepped(const Moment& from, StepSize size, int count, const Zone& zone);

/// Returns the time until a digit on the clock changes: a sidereal or a civil second, or the Julian day's fifth
/// decimal.
Duration untilNextDigit(const Moment& moment, SiderealKind kind, bool withGreenwich, bool backwards);

} // namespace scaliger
