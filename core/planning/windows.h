#pragma once

#include "observer/night.h"

namespace scaliger {

using IsCancelled = std::function<bool()>;

/// When an object is within the observer's limits during one night, from noon to noon.
struct BestHours {
    TimeSpans spans;
    AltitudeCurve::Point highest{{}, -90}; ///< Its highest point in those spans. It means nothing if there is none.
};

/// Returns when the Sun is low enough for the limits. That is all day if the object is the Sun.
TimeSpans darkEnoughFor(const SkyObject& object, const Night& night);
TimeSpans windowsOf(const SkyObject& object, const Night& night);
BestHours bestHoursOf(const SkyObject& object, const Night& night);

/// Says which limit leaves the object no window that night, in a few words.
QString whyNoWindow(const SkyObject& object, const Night& night);

bool isWithinLimits(const SkyObject& object, const Moment& moment);

/// Returns the whole of each window that starts in the range. One that lasts for days is cut at the range's ends.
Checked<TimeSpans> windowsIn(TimeSpan range, const Target& target, const std::shared_ptr<const Observer>& observer,
                             const IsCancelled& isCancelled = {});

/// A range of local apparent sidereal time, which may pass 24 h.
struct SiderealBlock {
    Angle from, to;
};

/// Parses "22:30-02:00" or "5h to 7h".
Checked<SiderealBlock> readSiderealBlock(const QString& text);

/// Returns the whole of each such block that starts in the range.
TimeSpans siderealBlocksIn(TimeSpan range, SiderealBlock block, const std::shared_ptr<const Observer>& observer,
                           const IsCancelled& isCancelled = {});

/// Explains "best hours" to the user.
QString bestHoursExplanation(const Limits& limits);

} // namespace scaliger
