#pragma once

#include "observer/sighting.h"
#include "observer/time_spans.h"

namespace scaliger {

/// The twilights, moonrise and moonset from one day's local mean noon to the next.
struct Night {
    using When = std::optional<Instant<Tt>>;

    /// Computes the night that starts on `day`. Rejects a site with no latitude, and a date outside the Sun's model.
    static Checked<Night> startingOn(DayNumber day, const std::shared_ptr<const Observer>& observer);

    /// Returns the day on which the current night began or, once the Sun has risen, on which the next night begins.
    static DayNumber currentNightDay(const Moment& moment);

    DayNumber day;
    Moment noon;
    AltitudeCurve sun;

    /// For each of `twilightAltitudes`, the Sun's first downward crossing (dusk) and its last upward one (dawn).
    std::array<When, 4> dusk, dawn;
    When moonrise, moonset;
    /// For each of `twilightAltitudes`, when the Sun is below it.
    std::array<TimeSpans, 4> sunBelow;
    /// The part of `dark` between moonset and moonrise. It is absent for a date outside the Moon's model.
    std::optional<TimeSpans> moonless;

    /// Returns when the Sun is more than 18° below the horizon.
    const TimeSpans& dark() const { return sunBelow[3]; }
    Moment midnight() const { return noon.at(noon.times().tt + oneDay / 2); }

    /// Returns apparent sidereal time at the start and at the end of full darkness, or nullopt if either is missing.
    std::optional<std::pair<Angle, Angle>> darkSidereal() const;

    /// Describes the hours of darkness and the Moon's share of them, or else the midnight Sun, the polar night or the
    /// lack of full darkness.
    QString summary() const;

    /// Returns a few words such as "Dark from 19:02 to 06:26".
    QString headline() const;
    /// Says in a few words when the Moon is up between sunset and sunrise. It is empty outside the Moon's model.
    QString moonHeadline() const;

    /// Returns the Moon's rise and setting in the order in which they come, like "↓ 20:58  ↑ 10:12".
    QString moonTimesText() const;
};

/// The JSON keys of the twilight events, from sunset to sunrise. The `event` parameters below index this array.
inline constexpr std::array twilightKeys{
    "sunset",        "civil_dusk", "nautical_dusk", "astronomical_dusk", "astronomical_dawn",
    "nautical_dawn", "civil_dawn", "sunrise"};
QString twilightEventName(std::size_t event);
Night::When twilightEvent(const Night& night, std::size_t event);

/// Formats an instant as "21:04" in the observer's zone, or returns a dash if there is no instant.
QString wallMinuteText(const Night::When& when, const Moment& moment);
/// Formats spans as "21:04–23:30" in the observer's zone, or returns a dash if there is none.
QString wallSpansText(const TimeSpans& spans, const Moment& moment);

} // namespace scaliger
