#include "planning/windows.h"

#include "notation/angles.h"
#include "observer/track.h"
#include "text/numbers.h"

#include <QRegularExpression>

#include <cmath>

namespace scaliger {
namespace {

bool isTheSun(const SkyObject& object) {
    const Body* body = std::get_if<Body>(&object);
    return body && *body == Body::Sun;
}

/// Returns when, in the day from the moment, the object is high enough and within the limits of hour angle.
TimeSpans wellPlacedSpans(const SkyObject& object, const Moment& start) {
    const Limits& limits = start.observer().limits;
    const Track track{object, start, oneDay};
    const TimeSpan day{start.times().tt, start.times().tt + oneDay};
    TimeSpans spans = spansAbove({[&](Instant<Tt> tt) { return track.horizontalAt(tt).altitude; }, day.from, day.to},
                                 limits.leastAltitudeDegrees);
    if (const auto& hours = limits.hourAngleHours; hours && hours->second - hours->first < 24) {
        // The cosine is smooth, so its maximum is found even for a narrow range.
        const Angle centre = Angle::fromHours((hours->first + hours->second) / 2);
        const auto nearness = [&](Instant<Tt> tt) {
            return Angle::fromDegrees(std::cos((track.hourAngleAt(tt) - centre).radians));
        };
        spans = overlapOf(spans, spansAbove({nearness, day.from, day.to},
                                            std::cos((Angle::fromHours(hours->second) - centre).radians)));
    }
    if (limits.horizon.points().empty()) return spans;
    const auto isClear = [&](Instant<Tt> tt) {
        const Horizontal place = track.horizontalAt(tt);
        return place.altitude.degrees() > limits.horizon.altitudeAt(place.azimuth.degrees());
    };
    TimeSpans clear;
    for (const TimeSpan& span : spans)
        std::ranges::copy(spansWhere(isClear, span, std::chrono::minutes{1}), std::back_inserter(clear));
    return clear;
}

TimeSpans darkSpans(const SkyObject& object, const AltitudeCurve& sun, const Limits& limits) {
    if (isTheSun(object) || limits.sunBelowDegrees >= Limits::anyDaylight)
        return {{sun.points().front().tt, sun.points().back().tt}};
    return spansBelow(sun, limits.sunBelowDegrees);
}

} // namespace

TimeSpans darkEnoughFor(const SkyObject& object, const Night& night) {
    return darkSpans(object, night.sun, night.noon.observer().limits);
}

TimeSpans windowsOf(const SkyObject& object, const Night& night) {
    return overlapOf(darkEnoughFor(object, night), wellPlacedSpans(object, night.noon));
}

BestHours bestHoursOf(const SkyObject& object, const Night& night) {
    BestHours best{windowsOf(object, night)};
    if (best.spans.empty()) return best;
    const AltitudeCurve curve = altitudeCurve(object, night.noon);
    std::vector<AltitudeCurve::Point> points;
    for (const TimeSpan& span : best.spans) {
        points.insert(points.end(), {curve.at(span.from), curve.at(span.to)});
        std::ranges::copy_if(curve.points(), std::back_inserter(points), [&](const AltitudeCurve::Point& point) {
            return span.from < point.tt && point.tt < span.to;
        });
    }
    best.highest = std::ranges::max(points, {}, &AltitudeCurve::Point::degrees);
    return best;
}

QString whyNoWindow(const SkyObject& object, const Night& night) {
    const Limits& limits = night.noon.observer().limits;
    const AltitudeCurve curve = altitudeCurve(object, night.noon);
    const double highest = std::ranges::max(curve.points(), {}, &AltitudeCurve::Point::degrees).degrees;
    if (highest < 0) return Words::tr("never rises here");
    if (highest < limits.leastAltitudeDegrees)
        return Words::tr("too low: %1° at most").arg(numberText(std::floor(highest)));
    if (darkEnoughFor(object, night).empty()) return Words::tr("the sky is never dark enough");
    if (overlapOf(darkEnoughFor(object, night), spansAbove(curve, limits.leastAltitudeDegrees)).empty())
        return Words::tr("high only in daylight or twilight");
    return Words::tr("outside your horizon or your hour angles");
}

bool isWithinLimits(const SkyObject& object, const Moment& moment) {
    const Limits& limits = moment.observer().limits;
    const auto seen = sight(object, moment);
    const auto sun = sight(Body::Sun, moment);
    if (!seen || !sun || !seen->horizontal) return false;
    const auto [least, greatest] = limits.hourAngleHours.value_or(std::pair{-12.0, 12.0});
    return seen->horizontal->altitude.degrees() >= limits.altitudeLimitAt(seen->horizontal->azimuth) &&
           seen->hourAngle.hours() >= least && seen->hourAngle.hours() <= greatest &&
           (isTheSun(object) || sun->horizontal->altitude.degrees() <= limits.sunBelowDegrees);
}

Checked<TimeSpans> windowsIn(TimeSpan range, const Target& target, const std::shared_ptr<const Observer>& observer,
                             const IsCancelled& isCancelled) {
    if (!observer->site.latitude) return latitudeNeededMessage();
    const TimeSpan searched{range.from - oneDay, range.to + oneDay};
    const Moment first{Times::from(searched.from, observer->rotation), observer};
    for (const Instant<Tt> end : {searched.from - oneDay, searched.to + 2 * oneDay})
        for (const Target& each : {target, Target{bodyName(Body::Sun), Body::Sun}})
            if (!sight(each.object, first.at(end))) return outsideModelMessage(each.name);
    TimeSpans windows;
    for (Instant<Tt> day = searched.from; day < searched.to && !(isCancelled && isCancelled()); day = day + oneDay) {
        const Moment start = first.at(day);
        for (const TimeSpan& span :
             overlapOf(darkSpans(target.object, altitudeCurve(Body::Sun, start), observer->limits),
                       wellPlacedSpans(target.object, start)))
            if (!windows.empty() && span.from - windows.back().to < std::chrono::seconds{1})
                windows.back().to = span.to;
            else
                windows.push_back(span);
    }
    for (TimeSpan& window : windows)
        if (window.length() > oneDay && range.from < window.to)
            window = {std::max(window.from, range.from), std::min(window.to, range.to)};
    std::erase_if(windows,
                  [&](const TimeSpan& window) { return window.from < range.from || !(window.from < range.to); });
    return windows;
}

Checked<SiderealBlock> readSiderealBlock(const QString& text) {
    static const QRegularExpression between{R"(\s*(?:[-–—]|\.\.|\sto\s|\sà\s)\s*)"};
    const QStringList parts = text.trimmed().split(between);
    const auto from = readSiderealTime(parts[0]);
    const auto to = readSiderealTime(parts.value(1));
    if (parts.size() == 2 && from && to && (parts[1].startsWith("24") || from->radians != to->radians))
        return SiderealBlock{*from, *to};
    return Message{Words::tr("%1 is not a range of sidereal time. Write it like 22:30-02:00.").arg(inQuotes(text))};
}

TimeSpans siderealBlocksIn(TimeSpan range, SiderealBlock block, const std::shared_ptr<const Observer>& observer,
                           const IsCancelled& isCancelled) {
    const Moment first{Times::from(range.from, observer->rotation), observer};
    const AngleAt sidereal = [&](Instant<Tt> tt) { return first.at(tt).localSidereal(); };
    TimeSpans blocks;
    for (Instant<Tt> start = nextPassage(sidereal, block.from, range.from);
         start < range.to && !(isCancelled && isCancelled());
         start = nearestPassage(sidereal, block.from, start + oneDay))
        blocks.push_back({start, nextPassage(sidereal, block.to, start + std::chrono::milliseconds{1})});
    return blocks;
}

QString bestHoursExplanation(const Limits& limits) {
    return Words::tr("Best hours: the target is %1.").arg(limits.text());
}

} // namespace scaliger
