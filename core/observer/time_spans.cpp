#include "core/observer/time_spans.h"

#include <algorithm>

namespace scaliger {

namespace {

TimeSpans spansOnOneSide(const AltitudeCurve& curve, double degrees, bool above) {
    std::vector<Instant<Tt>> starts = curve.crossings(degrees, above);
    std::vector<Instant<Tt>> ends = curve.crossings(degrees, !above);
    if ((curve.points().front().degrees > degrees) == above) starts.insert(starts.begin(), curve.points().front().tt);
    ends.resize(starts.size(), curve.points().back().tt);
    TimeSpans spans;
    for (std::size_t i = 0; i < starts.size(); ++i)
        spans.push_back({starts[i], ends[i]});
    return spans;
}

} // namespace

TimeSpans spansAbove(const AltitudeCurve& curve, double degrees) {
    return spansOnOneSide(curve, degrees, true);
}

TimeSpans spansBelow(const AltitudeCurve& curve, double degrees) {
    return spansOnOneSide(curve, degrees, false);
}

TimeSpans spansWhere(const std::function<bool(Instant<Tt>)>& holds, TimeSpan within, Duration step) {
    TimeSpans spans;
    bool held = holds(within.from);
    if (held) spans.push_back(within);
    for (Instant<Tt> tt = within.from; tt < within.to; tt = tt + step) {
        Instant<Tt> late = std::min(tt + step, within.to);
        if (holds(late) == held) continue;
        for (Instant<Tt> early = tt; late - early > std::chrono::milliseconds{100};) {
            const Instant<Tt> middle = early + (late - early) / 2;
            (holds(middle) == held ? early : late) = middle;
        }
        held = !held;
        if (held)
            spans.push_back({late, within.to});
        else
            spans.back().to = late;
    }
    return spans;
}

TimeSpans overlapOf(const TimeSpans& first, const TimeSpans& second) {
    TimeSpans shared;
    for (const TimeSpan& one : first)
        for (const TimeSpan& other : second)
            if (const TimeSpan both{std::max(one.from, other.from), std::min(one.to, other.to)}; both.from < both.to)
                shared.push_back(both);
    return shared;
}

Duration totalLength(const TimeSpans& spans) {
    Duration total{};
    for (const TimeSpan& span : spans)
        total += span.length();
    return total;
}

} // namespace scaliger
