#include "planning/target_night.h"

#include "notation/time_writer.h"

namespace scaliger {

TargetNight::TargetNight(const Target& target, const Night& night, std::optional<Duration> flipDelay)
    : best{bestHoursOf(target.object, night)}, passages{passagesAroundTransit(target.object, night.noon)} {
    if (best.spans.empty()) whyNoWindow = scaliger::whyNoWindow(target.object, night);
    if (flipDelay && passages.transit) flip = *passages.transit + *flipDelay;
    if (!target.elements || target.elements->periodDays < 0.02) return;
    const Instant<Tt> noon = night.noon.times().tt;
    if (const auto found = eventsIn({noon, noon + oneDay}, target, night.noon.sharedObserver()))
        for (const PeriodicEvent& event : *found)
            events.push_back(event.span);
}

QString countdownText(Duration until) {
    if (until > Duration{}) return Words::tr("in %1").arg(minutesText(std::chrono::ceil<std::chrono::minutes>(until)));
    return Words::tr("%1 ago").arg(minutesText(std::chrono::floor<std::chrono::minutes>(-until)));
}

} // namespace scaliger
