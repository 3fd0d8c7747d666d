#include "catalogue/coming_events.h"

#include "observer/sighting.h"

namespace scaliger {

std::optional<StarTransit> nextBrightTransit(const Moment& moment) {
    const CatalogueEntry* next = nullptr;
    double leastTurn = Angle::turn;
    for (const CatalogueEntry& star : catalogueStars()) {
        if (star.magnitude > 2) break;
        const Sighting seen = sight(star.place, moment).value();
        const double declination = seen.ofDate.declination.degrees();
        const double altitudeAtTransit = 90 - std::abs(moment.site().latitude->degreesNorth() - declination);
        const double turnLeft = (Angle{} - seen.hourAngle).reduced().radians;
        if (altitudeAtTransit < 5 || std::abs(declination) > 85 || turnLeft >= leastTurn) continue;
        next = &star;
        leastTurn = turnLeft;
    }
    if (!next) return std::nullopt;
    return StarTransit{next, nextHourAngle(next->place, {}, moment)};
}

const CatalogueEntry* nearestBrightStar(const SkyObject& object, const Moment& moment) {
    const auto place = j2000PlaceOf(object, moment);
    const CatalogueEntry* nearest = nullptr;
    double leastDegrees = 180;
    for (const CatalogueEntry& star : catalogueStars()) {
        if (star.magnitude > 3 || !place) break;
        const double degrees =
            star.place.direction.angleTo(Vector::towards(place->rightAscension, place->declination)).degrees();
        if (degrees < 0.02 || degrees >= leastDegrees || sight(star.place, moment)->horizontal->altitude.degrees() < 5)
            continue;
        nearest = &star;
        leastDegrees = degrees;
    }
    return nearest;
}

SunEvent nextSunEvent(const Moment& moment) {
    const Instant<Tt> tt = moment.times().tt;
    if (!isModelled(Body::Sun, tt - oneDay) || !isModelled(Body::Sun, tt + 2 * oneDay)) return {SunEvent::OutsideModel};
    const Passages next = nextPassages(Body::Sun, moment);
    if (next.rise && (!next.set || *next.rise < *next.set)) return {SunEvent::Rise, *next.rise};
    if (next.set) return {SunEvent::Set, *next.set};
    return {daylightOf(moment) == Daylight::Day ? SunEvent::StaysUp : SunEvent::StaysDown};
}

} // namespace scaliger
