#include "ui/dial/scene.h"

#include "catalogue/catalogue.h"
#include "catalogue/sky_background.h"

namespace scaliger {
namespace {

/// Appends a great-circle arc as short segments, by repeated halving. It is curved on the map, most of all near the
/// edge.
void addArc(QList<QLineF>& lines, const SkyMap& map, Vector from, Vector to, QLineF chord, int depth = 0) {
    const double longestSegment = map.isDome() ? 0.15 : 0.05;
    if (std::max(std::abs(chord.dx()), std::abs(chord.dy())) < longestSegment || depth == 5) return lines.append(chord);
    const Vector middle = (from + to).unit();
    const QPointF point = map.pointOf(middle);
    addArc(lines, map, from, middle, {chord.p1(), point}, depth + 1);
    addArc(lines, map, middle, to, {point, chord.p2()}, depth + 1);
}

} // namespace

DialScene::DialScene(FaceKind face, const Moment& moment, SiderealKind kind, const std::vector<Target>& userTargets)
    : map{face, moment.site().latitude.value_or(Latitude{})}, sidereal{moment.localSidereal(kind)},
      solarTime{moment.apparentSolarTime().value_or(moment.meanSolarTime())} {
    const Sky& sky = moment.sky();
    const Angle apparent = moment.localSidereal();
    const auto local = [&](Equatorial place) {
        return SkyMap::local(apparent - place.rightAscension, place.declination);
    };
    const auto mark = [&](std::vector<Mark>& marks, const Target& target, double magnitude) -> std::optional<Vector> {
        const auto place = sky.apparent(target.object);
        if (!place) return std::nullopt;
        const Vector direction = local(*place);
        marks.push_back({target, map.pointOf(direction), magnitude, direction.dot(map.zenith()) > 0});
        return direction;
    };

    // One rotation serves all the stars. It leaves out aberration, which moves a star by a twentieth of a pixel.
    const Rotation icrsToLocal{{sky.toDate().applyInverse(Vector::towards(apparent, {})),
                                sky.toDate().applyInverse(Vector::towards(apparent - Angle::fromHours(6), {})),
                                sky.toDate().rows[2]}};
    addStars(icrsToLocal, moment.times().tt.julianYear() - 2000);

    for (std::size_t axis = 0; axis < 3; ++axis)
        localToGalactic.rows.at(axis) = icrsToLocal * icrsToGalactic.rows.at(axis);
    for (const Constellation& figure : constellations())
        mark(constellationNames, {figure.name(), figure.place}, figure.rank);
    if (const Horizon& horizon = moment.observer().limits.horizon; !horizon.points().empty())
        for (int azimuth = 0; azimuth < 360; ++azimuth) {
            Horizontal place;
            place.azimuth = Angle::fromDegrees(azimuth);
            place.altitude = Angle::fromDegrees(std::max(0.0, horizon.altitudeAt(azimuth)));
            skyline << map.pointOf(map.local(place));
        }
    for (const Target& target : userTargets)
        mark(targets, target, 0);

    sun = mark(bodies, {bodyName(Body::Sun), Body::Sun}, -27);
    if (const auto moon = mark(bodies, {bodyName(Body::Moon), Body::Moon}, -12); moon && sun) {
        moonLitFraction = sky.moonLitFraction();
        const QLineF sunward{bodies.back().at, map.pointOf(*moon + (*sun - *moon * sun->dot(*moon)).unit() * 0.01)};
        moonLitSide = QPointF{sunward.dx(), sunward.dy()} / sunward.length();
    }
    // These are typical magnitudes, which are used only to size the discs.
    for (const auto& [planet, magnitude] :
         {std::pair{Body::Venus, -4}, {Body::Jupiter, -2}, {Body::Mars, 0}, {Body::Saturn, 0}, {Body::Mercury, 0}})
        mark(bodies, {bodyName(planet), planet}, magnitude);

    const Vector equinox = local(sky.ecliptic({}));
    const Vector solstice = local(sky.ecliptic(Angle::fromDegrees(90)));
    const auto onEcliptic = [&](double degrees) {
        const double longitude = Angle::fromDegrees(degrees).radians;
        return map.pointOf(equinox * std::cos(longitude) + solstice * std::sin(longitude));
    };
    for (int degrees = 0; degrees < 360; degrees += 2)
        ecliptic.append({onEcliptic(degrees), onEcliptic(degrees + 1)});
}

void DialScene::addStars(const Rotation& icrsToLocal, double yearsSinceJ2000) {
    const auto addDot = [&](const FixedStar& star, double magnitude, double colourIndex) {
        const Vector direction = (icrsToLocal * (star.direction + star.yearlyMotion * yearsSinceJ2000)).unit();
        const double sineOfAltitude = direction.dot(map.zenith());
        if (sineOfAltitude > 0 || !map.isDome())
            starDots.push_back({map.pointOf(direction), magnitude, colourIndex, sineOfAltitude});
        return direction;
    };
    // The astrolabe squeezes the whole sky into its disc, where the faint stars would be a fog.
    if (map.isDome()) {
        starDots.reserve(faintStars().size());
        for (const FaintStar& star : faintStars())
            addDot(star.place, star.magnitude, star.colourIndex);
    }
    std::vector<Vector> directions;
    stars.reserve(catalogueStars().size());
    for (const CatalogueEntry& star : catalogueStars()) {
        const Vector direction = directions.emplace_back(addDot(star.place, star.magnitude, star.colourIndex));
        stars.push_back({{star.name(), star.place, star.designation},
                         map.pointOf(direction),
                         star.magnitude,
                         direction.dot(map.zenith()) > 0});
    }
    for (const Constellation& figure : constellations())
        for (const auto& [from, to] : figure.lines)
            if (!map.isDome() || stars[from].risen || stars[to].risen)
                addArc(constellationLines, map, directions[from], directions[to], {stars[from].at, stars[to].at});
}

void DialScene::highlight(const std::vector<Target>& objects, const Moment& moment) {
    for (const Target& object : objects)
        if (const auto seen = sight(object.object, moment); seen && seen->horizontal->altitude.radians > 0)
            highlighted.push_back(
                {object, map.pointOf(SkyMap::local(seen->hourAngle, seen->ofDate.declination)), 0, true});
}

double DialScene::sunAltitudeDegrees() const {
    return sun ? Angle{std::asin(std::clamp(sun->dot(map.zenith()), -1.0, 1.0))}.degrees() : -90;
}

const DialScene::Mark* DialScene::markNear(QPointF point, double reach) const {
    const Mark* best = nullptr;
    double bestScore = 0;
    for (const auto* marks : {&targets, &bodies, &stars})
        for (const Mark& mark : *marks) {
            const double distance = QLineF{point, mark.at}.length() / reach;
            const double score = distance + std::max(mark.magnitude, -2.0) / 8;
            if (distance > 1 || !mark.isOnDisc() || (best && score >= bestScore)) continue;
            best = &mark;
            bestScore = score;
        }
    return best;
}

} // namespace scaliger
