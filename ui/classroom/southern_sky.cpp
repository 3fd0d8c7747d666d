#include "ui/classroom/southern_sky.h"

#include "catalogue/presets.h"
#include "ui/look/sky_colours.h"
#include "ui/look/theme.h"
#include "ui/widgets/canvas.h"

namespace scaliger {
namespace {

constexpr double skyRadius = 314; ///< From the south point to the east point.
constexpr QRectF skyBox{0, 0, 640, SouthernSky::horizonY};

} // namespace

std::shared_ptr<const Observer> SouthernSky::observerFor(Observer observer) {
    if (const double north = observer.site.latitude.value_or(Latitude{}).degreesNorth(); north < 25 || north > 60) {
        observer.site = defaultSite();
        if (const auto zone = Zone::named(observer.site.zone)) observer.zone = *zone;
    }
    return std::make_shared<Observer>(std::move(observer));
}

SouthernSky::SouthernSky(const Times& times, Observer observer)
    : m_moment{times, observerFor(std::move(observer))},
      m_zenith{Vector::towards({}, m_moment.site().latitude->north())}, m_south{m_zenith.z, 0, -m_zenith.x} {}

QPointF SouthernSky::pointAt(Angle hourAngle, Angle declination) const {
    const Vector direction = Vector::towards(hourAngle, declination);
    return QPointF{meridianX, horizonY} +
           QPointF{direction.y, -direction.dot(m_zenith)} * (skyRadius / std::max(1e-3, 1 + direction.dot(m_south)));
}

QPointF SouthernSky::pointOf(const CatalogueEntry& star) const {
    const Equatorial place = placeOf(star);
    return pointAt(sidereal() - place.rightAscension, place.declination);
}

Angle SouthernSky::hourAngleAt(QPointF point) const {
    const QPointF flat = (point - QPointF{meridianX, horizonY}) / skyRadius;
    const Vector direction =
        Vector{0, 2 * flat.x(), 0} - m_zenith * (2 * flat.y()) + m_south * (1 - QPointF::dotProduct(flat, flat));
    return {std::atan2(direction.y, direction.x)};
}

bool SouthernSky::isVisible(QPointF point) {
    return skyBox.contains(point);
}

const CatalogueEntry* SouthernSky::starNear(QPointF point) const {
    const CatalogueEntry* nearest = nullptr;
    double least = 22;
    for (const CatalogueEntry& star : catalogueStars()) {
        if (star.magnitude > 3) break;
        const double distance = QLineF{point, pointOf(star)}.length();
        if (distance >= least || star.englishName.isEmpty() || !isVisible(pointOf(star))) continue;
        least = distance;
        nearest = &star;
    }
    return nearest;
}

void SouthernSky::drawBackground(QPainter& painter) const {
    const SkyColours night = SkyColours::forSunAt(-90);
    const double baseline = horizonY + 18;
    writeText(painter, {2, baseline}, Words::tr("East"), 16, theme().muted);
    writeText(painter, {meridianX, baseline}, Words::tr("South"), 16, theme().muted, Qt::AlignHCenter);
    writeText(painter, {638, baseline}, Words::tr("West"), 16, theme().muted, Qt::AlignRight);
    writeText(painter, {170, baseline}, Words::tr("horizon"), 14, theme().muted, Qt::AlignHCenter);
    QLinearGradient sky{skyBox.topLeft(), skyBox.bottomLeft()};
    sky.setStops({{0, night.zenith}, {1, night.horizon}});
    painter.fillRect(skyBox, sky);
    painter.setClipRect(skyBox);

    std::vector<QPointF> points;
    for (const CatalogueEntry& star : catalogueStars())
        points.push_back(pointOf(star));
    for (const Constellation& figure : constellations())
        for (const auto& [from, to] : figure.lines)
            if (figure.rank == 1 && (isVisible(points[from]) || isVisible(points[to])))
                drawStroke(painter, points[from], points[to], faded(night.lines, 0.5), 1);
    for (std::size_t i = 0; i < points.size(); ++i)
        if (const double magnitude = catalogueStars()[i].magnitude; magnitude < 4 && isVisible(points[i]))
            drawCircle(painter, points[i], 3.7 - 0.66 * magnitude, night.ink);
}

void SouthernSky::drawArc(QPainter& painter, double fromHours, double toHours, double declinationDegrees,
                          const QPen& pen) const {
    QPolygonF points;
    for (int i = 0; i <= 96; ++i)
        points << pointAt(Angle::fromHours(std::lerp(fromHours, toHours, i / 96.0)),
                          Angle::fromDegrees(declinationDegrees));
    painter.setPen(pen);
    painter.drawPolyline(points);
}

} // namespace scaliger
