#include "observer/track.h"

#include <cmath>

namespace scaliger {

Track::Track(const SkyObject& object, const Moment& start, Duration length)
    : m_start{start.times().tt}, m_siderealAtStart{start.localSidereal()},
      m_sineOfLatitude{std::sin(start.site().latitude->north().radians)}, m_cosineOfLatitude{std::cos(
                                                                              start.site().latitude->north().radians)} {
    // A star's place of date moves by less than 1″ in a day. The Moon's swings by 1° with its parallax.
    const Body* body = std::get_if<Body>(&object);
    const int count = body ? (*body == Body::Moon ? 11 : 7) : 1;
    for (int index = 0; index < count; ++index) {
        // Chebyshev's nodes, with their weights for barycentric interpolation.
        const double angle = (index + 0.5) / count * Angle::turn / 2;
        const double seconds = body ? toSeconds(length) / 2 + (toSeconds(length) / 2 + 3600) * std::cos(angle) : 0;
        const auto place =
            body ? start.at(m_start + fromSeconds(seconds)).sky().apparent(object) : start.sky().apparent(object);
        if (!place) {
            m_samples.clear();
            return;
        }
        m_samples.push_back({seconds, (index % 2 == 0 ? 1 : -1) * std::sin(angle),
                             Vector::towards(place->rightAscension, place->declination)});
    }
}

Vector Track::localAt(Instant<Tt> tt) const {
    const double seconds = toSeconds(tt - m_start);
    Vector sum{};
    double weights = 0;
    for (const Sample& sample : m_samples) {
        const double weight = sample.weight / (seconds == sample.seconds ? 1e-9 : seconds - sample.seconds);
        sum = sum + sample.direction * weight;
        weights += weight;
    }
    const Vector place = (sum * (1 / weights)).unit();
    const double sidereal = (m_siderealAtStart + Angle::fromHours(seconds / 3600 * siderealRate)).radians;
    return {place.x * std::cos(sidereal) + place.y * std::sin(sidereal),
            place.x * std::sin(sidereal) - place.y * std::cos(sidereal), place.z};
}

Horizontal Track::horizontalAt(Instant<Tt> tt) const {
    if (m_samples.empty()) return {Angle::fromDegrees(-90), {}};
    const Vector local = localAt(tt);
    const double up = local.x * m_cosineOfLatitude + local.z * m_sineOfLatitude;
    const double north = local.z * m_cosineOfLatitude - local.x * m_sineOfLatitude;
    return {Angle{std::asin(std::clamp(up, -1.0, 1.0))}, Angle{std::atan2(-local.y, north)}.reduced()};
}

Angle Track::hourAngleAt(Instant<Tt> tt) const {
    const Vector local = m_samples.empty() ? Vector{-1, 0, 0} : localAt(tt);
    return {std::atan2(local.y, local.x)};
}

} // namespace scaliger
