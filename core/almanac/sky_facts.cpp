#include "almanac/sky_facts.h"

#include "calendar/julian_period.h"
#include "catalogue/coming_events.h"
#include "catalogue/target_names.h"
#include "notation/time_writer.h"
#include "planning/periodic_events.h"
#include "text/numbers.h"

#include <QMultiMap>

namespace scaliger {
namespace {

SkyFact nextStarFact(const Moment& moment) {
    const auto transit = moment.site().latitude ? nextBrightTransit(moment) : std::nullopt;
    if (!transit) return {};
    const CatalogueEntry& star = *transit->star;
    return {Words::tr("At %1, the star %2 will cross the north–south line. It will then be at its highest.")
                .arg(wallMinuteText(transit->when, moment), star.name()),
            {{star.name(), star.place, star.designation}}};
}

SkyFact sunFact(const Moment& moment) {
    if (!moment.site().latitude) return {};
    const SunEvent event = nextSunEvent(moment);
    const QStringList texts{Words::tr("The Sun will rise at %1.").arg(wallMinuteText(event.when, moment)),
                            Words::tr("The Sun will set at %1.").arg(wallMinuteText(event.when, moment)),
                            Words::tr("Here, the Sun does not set today."),
                            Words::tr("Here, the Sun does not rise today.")};
    return {texts.value(event.kind), {{bodyName(Body::Sun), Body::Sun}}};
}

/// A planet counts if it is 10° high while the Sun is more than 6° below the horizon, in what is left of the night.
SkyFact planetsFact(const Moment& moment) {
    const auto night = Night::startingOn(Night::currentNightDay(moment), moment.sharedObserver());
    if (!night || !night->moonless) return {};
    const TimeSpans left = overlapOf(night->sunBelow[1], {{moment.times().tt, moment.times().tt + 2 * oneDay}});
    SkyFact fact;
    QMultiMap<Instant<Tt>, QString> names;
    for (const Body planet : {Body::Venus, Body::Jupiter, Body::Mars, Body::Saturn, Body::Mercury}) {
        const TimeSpans seen = overlapOf(left, spansAbove(altitudeCurve(planet, night->noon), 10));
        if (seen.empty()) continue;
        fact.subjects.push_back({bodyName(planet), planet});
        names.insert(seen.front().from,
                     moment.times().tt < seen.front().from
                         ? Words::tr("%1 from %2").arg(bodyName(planet), wallMinuteText(seen.front().from, moment))
                         : Words::tr("%1 now").arg(bodyName(planet)));
    }
    if (!names.isEmpty())
        fact.text = Words::tr("Planets to see tonight with the naked eye: %1.").arg(names.values().join(", "));
    return fact;
}

SkyFact dayCountFact(const Moment& moment) {
    const int day = moment.times().julianDate().whole;
    if (day <= 0) return {};
    return {
        Words::tr(
            "Astronomers number the days from 1 January 4713 BC, with no months or years. This is day %1, until noon at Greenwich.")
            .arg(numberText(day))};
}

SkyFact cyclesFact(const Moment& moment) {
    const JulianPeriod period = julianPeriodOf(moment.calendar().dateOf(moment.wallTime().day).year);
    return {
        Words::tr(
            "This year is number %1 of 28 in the cycle of weekdays, %2 of 19 in the Moon’s, and %3 of 15 in that of a Roman tax. All three were at 1 in 4713 BC.")
            .arg(period.solarCycle)
            .arg(period.goldenNumber)
            .arg(period.indiction)};
}

SkyFact algolFact(const Moment& moment) {
    const Target algol = *targetNamed("Algol");
    // Algol's period wanders, so its elements are good for only some tens of years.
    if (std::abs(moment.times().julianDate().whole - algol.elements->epoch.whole) > 25 * 365) return {};
    const Moment next = nextEvent(algol, moment)->middle;
    const DayNumber day = next.wallTime().day;
    const QString time = clockText(next.wallTime()).left(4) + '0';
    return {
        Words::tr("The star Algol fades when its companion passes in front of it.") + ' ' +
            (day == moment.wallTime().day
                 ? Words::tr("It will be faintest today, at about %1.").arg(time)
                 : Words::tr("It will next be faintest on %1, at about %2.").arg(weekdayName(weekdayOf(day)), time)),
        {algol}};
}

} // namespace

SkyFact skyFact(int number, const Moment& moment) {
    constexpr std::array<SkyFact (*)(const Moment&), skyFactCount> makers{nextStarFact, planetsFact, dayCountFact,
                                                                          algolFact,    sunFact,     cyclesFact};
    return makers.at(static_cast<std::size_t>(number))(moment);
}

} // namespace scaliger
