#include "observer/sighting.h"

#include "observer/track.h"
#include "sky/search.h"
#include "text/numbers.h"

#include <QStringList>

namespace scaliger {

std::optional<Sighting> sight(const SkyObject& object, const Moment& moment) {
    const auto place = moment.sky().apparent(object);
    if (!place) return std::nullopt;
    Sighting seen{*place, (moment.localSidereal() - place->rightAscension).centred()};
    if (const auto latitude = moment.site().latitude)
        seen.horizontal = horizontalOf(seen.hourAngle, place->declination, *latitude);
    return seen;
}

std::optional<Daylight> daylightOf(const Moment& moment) {
    const auto sun = sight(Body::Sun, moment);
    return sun && sun->horizontal ? std::optional{daylightAt(sun->horizontal->altitude)} : std::nullopt;
}

Instant<Tt> nextHourAngle(const SkyObject& object, Angle wanted, const Moment& moment) {
    const AngleAt hourAngle = [&](Instant<Tt> tt) {
        const auto seen = sight(object, moment.at(tt));
        return seen ? seen->hourAngle : wanted;
    };
    return nextPassage(hourAngle, wanted, moment.times().tt);
}

AltitudeCurve altitudeCurve(const SkyObject& object, const Moment& moment, Duration length) {
    const Instant<Tt> start = moment.times().tt;
    if (!moment.site().latitude) return {[](Instant<Tt>) { return Angle::fromDegrees(-90); }, start, start + length};
    return {[track = Track{object, moment, length}](Instant<Tt> tt) { return track.horizontalAt(tt).altitude; }, start,
            start + length};
}

std::optional<Equatorial> j2000PlaceOf(const SkyObject& object, const Moment& moment) {
    if (const auto* star = std::get_if<FixedStar>(&object)) return Equatorial::of(star->direction);
    const auto place = moment.sky().apparent(object);
    if (!place) return std::nullopt;
    const Vector ofDate = Vector::towards(place->rightAscension, place->declination);
    const auto& rows = moment.sky().toDate().rows;
    return Equatorial::of(rows[0] * ofDate.x + rows[1] * ofDate.y + rows[2] * ofDate.z);
}

double horizonAltitude(const SkyObject& object, const Limits& limits) {
    const Body* body = std::get_if<Body>(&object);
    return (body && *body <= Body::Moon ? twilightAltitudes[0] : -34.0 / 60) - limits.dipDegrees();
}

std::optional<Angle> distanceFromMoon(const SkyObject& object, const Moment& moment) {
    const auto place = moment.sky().apparent(object);
    const auto moon = moment.sky().apparent(Body::Moon);
    if (!place || !moon) return std::nullopt;
    return Vector::towards(place->rightAscension, place->declination)
        .angleTo(Vector::towards(moon->rightAscension, moon->declination));
}

Passages nextPassages(const SkyObject& object, const Moment& moment) {
    const auto seen = sight(object, moment);
    if (!seen || !seen->horizontal) return {};
    const double horizon = horizonAltitude(object, moment.observer().limits);
    if (std::holds_alternative<Body>(object)) {
        const AltitudeCurve curve = altitudeCurve(object, moment, std::chrono::hours{26});
        const auto first = [&](bool rising) {
            const auto found = curve.crossings(horizon, rising);
            return found.empty() ? std::nullopt : std::optional{found.front()};
        };
        return {first(true), nextHourAngle(object, {}, moment), first(false)};
    }
    // A fixed star has a closed-form solution. Avoiding the search keeps long target lists fast.
    const auto when = [&](double hourAngle) {
        return moment.times().tt +
               fromSeconds((Angle{hourAngle} - seen->hourAngle).reduced().hours() * 3600 / siderealRate);
    };
    const double latitude = moment.site().latitude->north().radians;
    const double declination = seen->ofDate.declination.radians;
    const double cosine = (std::sin(Angle::fromDegrees(horizon).radians) - std::sin(latitude) * std::sin(declination)) /
                          (std::cos(latitude) * std::cos(declination));
    if (std::abs(cosine) >= 1) return {{}, when(0), {}};
    return {when(-std::acos(cosine)), when(0), when(std::acos(cosine))};
}

Passages passagesAroundTransit(const SkyObject& object, const Moment& moment) {
    if (!sight(object, moment) || !moment.site().latitude) return {};
    const Instant<Tt> transit = nextHourAngle(object, {}, moment);
    // From the object's lowest point, the next rise and setting are those around its transit.
    Passages passages = nextPassages(object, moment.at(transit - fromSeconds(12 * 3600 / siderealRate)));
    if (passages.rise && transit < *passages.rise) passages.rise.reset();
    if (passages.set && *passages.set < transit) passages.set.reset();
    return passages;
}

Message outsideModelMessage(const QString& name) {
    return {
        Words::tr(
            "%1: its model does not reach this date. The Sun’s runs from −4000 to 8000, and the others from 1000 to 3000.")
            .arg(name)};
}

QString daylightName(Daylight daylight) {
    const QStringList names{Words::tr("Daylight"), Words::tr("Civil twilight"), Words::tr("Nautical twilight"),
                            Words::tr("Astronomical twilight"), Words::tr("Night")};
    return names.at(static_cast<int>(daylight));
}

QString moonPhaseText(const Sky& sky) {
    if (sky.moonLitFraction() < 0.005) return Words::tr("New Moon");
    if (sky.moonLitFraction() >= 0.995) return Words::tr("Full Moon");
    return (sky.isMoonWaxing() ? Words::tr("Waxing Moon, %1") : Words::tr("Waning Moon, %1"))
        .arg(numberText(sky.moonLitFraction() * 100) + nbsp + '%');
}

Message latitudeNeededMessage() {
    return {
        Words::tr("This site has no latitude, and the sky needs one. Edit the site, or add one like --latitude 45.7.")};
}

} // namespace scaliger
