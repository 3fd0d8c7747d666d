#include "text/sighting.h"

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

QString daylightName(Daylight daylight) {
    const QStringList names{Words::tr("Daylight"), Words::tr("Civil twilight"), Words::tr("Nautical twilight"),
                            Words::tr("Astronomical twilight"), Words::tr("Night")};
    return names.at(static_cast<int>(daylight));
}

QString moonPhaseText(const Sky& sky) {
    return (sky.isMoonWaxing() ? Words::tr("Waxing Moon, %1") : Words::tr("Waning Moon, %1"))
        .arg(numberText(sky.moonLitShare() * 100) + nbsp + '%');
}

Message latitudeNeeded() {
    return {
        Words::tr("This site has no latitude, and the sky needs one. Edit the site, or add one like --latitude 45.7.")};
}

} // namespace scaliger
