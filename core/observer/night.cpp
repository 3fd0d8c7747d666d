#include "observer/night.h"

#include "notation/angles.h"
#include "notation/time_writer.h"

namespace scaliger {
namespace {

/// Returns the offset of the site's mean solar time from UT, plus or minus a day where needed to match the site's civil
/// date. The date line bends, so Samoa is a day ahead of what its longitude implies.
Duration meanTimeOffset(const Observer& observer, DayNumber day) {
    const Site& site = observer.site;
    const Duration mean = fromSeconds(site.longitude.east().hours() * 3600);
    if (std::abs(site.longitude.degreesEast()) < 120) return mean;
    const auto zone = site.id.isEmpty() ? observer.zone : Zone::named(site.zone);
    const Duration ahead = zone ? zone->offsetAt({day}) - mean : Duration{};
    return mean + ahead / std::chrono::hours{18} * oneDay;
}

Night::When firstOf(const std::vector<Instant<Tt>>& found) {
    return found.empty() ? Night::When{} : found.front();
}

QString moonSentence(const Night& night) {
    const Duration moonless = totalLength(*night.moonless);
    if (moonless < std::chrono::minutes{1}) return Words::tr("The Moon is up all that time.");
    if (totalLength(night.dark()) - moonless < std::chrono::minutes{1})
        return Words::tr("The Moon is down all that time.");
    return Words::tr("The Moon is down for %1 of it (%2).")
        .arg(minutesText(moonless), wallSpansText(*night.moonless, night.noon));
}

} // namespace

Checked<Night> Night::startingOn(DayNumber day, const std::shared_ptr<const Observer>& observer) {
    if (!observer->site.latitude) return latitudeNeededMessage();
    const Moment noon{Times::from(Instant<Ut1>{DayTime{day, oneDay / 2}.sinceJ2000() - meanTimeOffset(*observer, day)},
                                  observer->rotation),
                      observer};
    const auto isCovered = [&](Body body) {
        return isModelled(body, noon.times().tt - oneDay) && isModelled(body, noon.times().tt + 2 * oneDay);
    };
    if (!isCovered(Body::Sun)) return outsideModelMessage(bodyName(Body::Sun));
    const double horizon = horizonAltitude(Body::Sun, observer->limits);
    Night night{day, noon, altitudeCurve(Body::Sun, noon)};
    for (std::size_t i = 0; i < twilightAltitudes.size(); ++i) {
        night.sunBelow.at(i) = spansBelow(night.sun, i == 0 ? horizon : twilightAltitudes.at(i));
        for (const TimeSpan& span : night.sunBelow.at(i)) {
            if (!night.dusk.at(i) && night.sun.points().front().tt < span.from) night.dusk.at(i) = span.from;
            if (span.to < night.sun.points().back().tt) night.dawn.at(i) = span.to;
        }
    }
    if (isCovered(Body::Moon)) {
        const AltitudeCurve moon = altitudeCurve(Body::Moon, noon);
        night.moonrise = firstOf(moon.crossings(horizon, true));
        night.moonset = firstOf(moon.crossings(horizon, false));
        night.moonless = overlapOf(night.dark(), spansBelow(moon, horizon));
    }
    return night;
}

DayNumber Night::currentNightDay(const Moment& moment) {
    const DayTime local = (moment.times().ut1 + meanTimeOffset(moment.observer(), moment.times().utc.day)).reading();
    const auto sun = sight(Body::Sun, moment);
    const bool up = sun && sun->horizontal && daylightAt(sun->horizontal->altitude) == Daylight::Day;
    // Under the midnight Sun there is no sunrise, so the night counts as over at 06:00 local mean time.
    const bool over = local.time >= oneDay / 2 || (up && local.time >= oneDay / 4);
    return over ? local.day : local.day - 1;
}

std::optional<std::pair<Angle, Angle>> Night::darkSidereal() const {
    if (!dusk[3] || !dawn[3]) return std::nullopt;
    return std::pair{noon.at(*dusk[3]).localSidereal(), noon.at(*dawn[3]).localSidereal()};
}

QString Night::summary() const {
    const auto [low, high] = std::minmax_element(sun.points().begin(), sun.points().end(),
                                                 [](const auto& a, const auto& b) { return a.degrees < b.degrees; });
    const Daylight darkest = daylightAt(Angle::fromDegrees(low->degrees));
    const Daylight lightest = daylightAt(Angle::fromDegrees(high->degrees));
    if (darkest == Daylight::Day) return Words::tr("Midnight Sun: the Sun does not set.");
    QStringList sentences;
    if (lightest != Daylight::Day) sentences << Words::tr("Polar night: the Sun does not rise.");
    if (const auto sidereal = darkSidereal()) {
        sentences << Words::tr("%1 without twilight (%2, or LST %3–%4).")
                         .arg(minutesText(totalLength(dark())), wallSpansText(dark(), noon),
                              hoursText(sidereal->first).left(5), hoursText(sidereal->second).left(5));
    } else if (lightest == Daylight::Night) {
        sentences << Words::tr("There is no twilight at any hour.");
    } else if (darkest == Daylight::Night) {
        sentences << Words::tr("%1 without twilight.").arg(minutesText(totalLength(dark())));
    } else {
        sentences
            << Words::tr("No full darkness: the sky gets no darker than %1.").arg(daylightName(darkest).toLower());
    }
    if (moonless && !dark().empty()) sentences << moonSentence(*this);
    return sentences.join(' ');
}

QString Night::headline() const {
    if (darkSidereal())
        return Words::tr("Dark from %1 to %2").arg(wallMinuteText(dusk[3], noon), wallMinuteText(dawn[3], noon));
    if (sunBelow[0].empty()) return Words::tr("The Sun does not set");
    return dark().empty() ? Words::tr("No full darkness tonight")
                          : Words::tr("Dark for %1").arg(minutesText(totalLength(dark())));
}

QString Night::moonHeadline() const {
    if (!moonless) return {};
    const auto isAtNight = [this](const When& when) {
        return when && !overlapOf(sunBelow[0], {{*when, *when + std::chrono::seconds{1}}}).empty();
    };
    QStringList parts;
    if (isAtNight(moonrise)) parts << Words::tr("rises at %1").arg(wallMinuteText(moonrise, noon));
    if (isAtNight(moonset))
        parts.insert(isAtNight(moonrise) && *moonrise < *moonset ? 1 : 0,
                     Words::tr("sets at %1").arg(wallMinuteText(moonset, noon)));
    if (parts.isEmpty() && !sunBelow[0].empty())
        parts << (sight(Body::Moon, midnight())->horizontal->altitude.degrees() >
                          horizonAltitude(Body::Moon, noon.observer().limits)
                      ? Words::tr("up all night")
                      : Words::tr("down all night"));
    return (QStringList{moonPhaseText(midnight().sky())} + parts).join(", ");
}

QString Night::moonTimesText() const {
    QStringList parts;
    if (moonrise) parts << "↑ " + wallMinuteText(moonrise, noon);
    if (moonset) parts.insert(moonrise && *moonrise < *moonset ? 1 : 0, "↓ " + wallMinuteText(moonset, noon));
    return parts.isEmpty() ? "—" : parts.join("  ");
}

QString twilightEventName(std::size_t event) {
    const QStringList names{Words::tr("Sunset"),
                            Words::tr("Civil dusk"),
                            Words::tr("Nautical dusk"),
                            Words::tr("Astronomical dusk"),
                            Words::tr("Astronomical dawn"),
                            Words::tr("Nautical dawn"),
                            Words::tr("Civil dawn"),
                            Words::tr("Sunrise")};
    return names.at(static_cast<qsizetype>(event));
}

Night::When twilightEvent(const Night& night, std::size_t event) {
    return event < 4 ? night.dusk.at(event) : night.dawn.at(7 - event);
}

QString wallMinuteText(const Night::When& when, const Moment& moment) {
    if (!when) return "—";
    const DayTime utc = moment.at(*when).times().utc.shifted(std::chrono::seconds{30});
    return clockText(moment.observer().zone.wallTime(utc)).left(5);
}

QString wallSpansText(const TimeSpans& spans, const Moment& moment) {
    QStringList parts;
    for (const TimeSpan& span : spans)
        parts << wallMinuteText(span.from, moment) + "–" + wallMinuteText(span.to, moment);
    return parts.isEmpty() ? "—" : parts.join(", ");
}

} // namespace scaliger
