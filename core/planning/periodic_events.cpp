#include "planning/periodic_events.h"

#include "notation/time_writer.h"
#include "observer/light_time.h"
#include "text/numbers.h"

#include <cmath>

namespace scaliger {
namespace {

LightTime pointOf(const Elements& elements) {
    return elements.isBarycentric ? LightTime::Barycentric : LightTime::Heliocentric;
}

PeriodicEvent eventOfCycle(qint64 cycle, const Target& target, const std::shared_ptr<const Observer>& observer) {
    const Elements& elements = *target.elements;
    const double days = elements.epoch.fraction + static_cast<double>(cycle) * elements.periodDays;
    const JulianDate corrected{elements.epoch.whole + static_cast<int>(std::floor(days)), days - std::floor(days)};
    const Times times =
        withoutLightTime(corrected, std::get<FixedStar>(target.object), pointOf(elements), elements.scale, observer);
    const Duration half = elements.duration.value_or(Duration{}) / 2;
    return {cycle, {times, observer}, {times.tt - half, times.tt + half}};
}

} // namespace

Checked<Elements> elementsOf(const Target& target) {
    if (const auto star = starForLightTime(target); !star) return star.error();
    if (target.elements) return *target.elements;
    return Message{Words::tr("%1 has no elements. Give an epoch and a period, like “HJD 2457675.72 + 2.867343 E”.")
                       .arg(target.name)};
}

std::optional<double> periodsSinceEpoch(const Target& target, const Moment& moment) {
    const auto* star = std::get_if<FixedStar>(&target.object);
    if (!star || !target.elements) return std::nullopt;
    const Elements& elements = *target.elements;
    const JulianDate now = withLightTime(moment, *star, pointOf(elements), elements.scale);
    return ((now.whole - elements.epoch.whole) + (now.fraction - elements.epoch.fraction)) / elements.periodDays;
}

Checked<std::vector<PeriodicEvent>> eventsIn(TimeSpan range, const Target& target,
                                             const std::shared_ptr<const Observer>& observer,
                                             const IsCancelled& isCancelled) {
    if (const auto elements = elementsOf(target); !elements) return elements.error();
    const auto firstCycleFrom = [&](Instant<Tt> tt) {
        return static_cast<qint64>(
            std::ceil(*periodsSinceEpoch(target, {Times::from(tt, observer->rotation), observer})));
    };
    const qint64 first = firstCycleFrom(range.from);
    const qint64 end = firstCycleFrom(range.to);
    if (end - first > mostEvents) return tooManyEventsMessage();
    std::vector<PeriodicEvent> events;
    for (qint64 cycle = first; cycle < end && !(isCancelled && isCancelled()); ++cycle)
        events.push_back(eventOfCycle(cycle, target, observer));
    return events;
}

Checked<PeriodicEvent> nextEvent(const Target& target, const Moment& moment) {
    if (const auto elements = elementsOf(target); !elements) return elements.error();
    return eventOfCycle(static_cast<qint64>(std::floor(*periodsSinceEpoch(target, moment))) + 1, target,
                        moment.sharedObserver());
}

QString elementsNote(const Target& target, const Moment& moment) {
    const Elements& elements = *target.elements;
    const double periods = periodsSinceEpoch(target, moment).value_or(0);
    const QString named =
        elements.source.isEmpty() ? elements.text() : Words::tr("%1, from %2").arg(elements.text(), elements.source);
    const QString age =
        Words::tr("Elements: %1. Their epoch, in %2 %3, is %4 years and %5 periods from the end of this list.")
            .arg(named, monthName(Calendar::gregorian().dateOf(elements.epoch.whole).month),
                 yearText(Calendar::gregorian().dateOf(elements.epoch.whole).year),
                 numberText(std::abs(periods) * elements.periodDays / 365.25, 1), numberText(std::abs(periods)));
    const auto seconds = elements.uncertaintySeconds(std::llround(periods));
    if (!seconds)
        return age + ' ' + Words::tr("Their uncertainty is not given, so how far off the times may be is unknown.");
    if (*seconds > elements.periodDays * 86'400 / 4)
        return age + ' ' +
               Words::tr("By then their errors exceed a quarter of the period, so these times mean little.");
    const QString error = spanText(fromSeconds(std::ceil(*seconds)));
    return age + ' ' +
           (elements.epochErrorDays && elements.periodErrorDays
                ? Words::tr("By then the times may be off by %1, if the period is constant.")
                : Words::tr("By then the times may be off by %1, or more, since only one error is given."))
               .arg(error);
}

Message tooManyEventsMessage() {
    return {Words::tr("A list holds 100,000 events at most. Choose fewer days.")};
}

} // namespace scaliger
