#pragma once

#include "sky/search.h"

#include <vector>

namespace scaliger {

struct TimeSpan {
    Instant<Tt> from, to;

    Duration length() const { return to - from; }
};

/// Spans in order of time, which do not overlap.
using TimeSpans = std::vector<TimeSpan>;

/// Returns the spans in which the curve is above this altitude.
TimeSpans spansAbove(const AltitudeCurve& curve, double degrees);
TimeSpans spansBelow(const AltitudeCurve& curve, double degrees);

/// Returns the parts of `within` in which the condition holds, to 0.1 s. A part shorter than `step` may be missed.
TimeSpans spansWhere(const std::function<bool(Instant<Tt>)>& holds, TimeSpan within, Duration step);

/// Returns the time that is in both lists.
TimeSpans overlapOf(const TimeSpans& first, const TimeSpans& second);
Duration totalLength(const TimeSpans& spans);
inline double totalHours(const TimeSpans& spans) {
    return toSeconds(totalLength(spans)) / 3600;
}

} // namespace scaliger
