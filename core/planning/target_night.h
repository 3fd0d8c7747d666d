#pragma once

#include "planning/periodic_events.h"

namespace scaliger {

/// All that happens to one target during one night.
struct TargetNight {
    /// `flipDelay` is the time from the transit to the mount's meridian flip, if the mount flips.
    TargetNight(const Target& target, const Night& night, std::optional<Duration> flipDelay = {});

    BestHours best;
    QString whyNoWindow; ///< Empty if there are best hours.
    Passages passages;   ///< The night's transit, with the rise before it and the setting after it.
    std::optional<Instant<Tt>> flip;
    /// Its minima or transits. It is empty if there are too many to tell apart.
    TimeSpans events;
};

/// Returns words such as "in 1 h 05 min" or "3 min ago".
QString countdownText(Duration until);

} // namespace scaliger
