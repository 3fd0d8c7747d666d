#include "ui/dial/labels.h"

#include "text/numbers.h"
#include "ui/dial/bodies.h"
#include "ui/dial/equator_dial.h"

#include <QFontMetricsF>

namespace scaliger {
namespace {

/// There are only two sizes, because each font that is loaded delays the first frame.
QFont labelFont(DialLabel::Kind kind, double radius) {
    const double size = std::max(12.0, 4 + radius / 31);
    return fontOfSize(kind == DialLabel::CompassPoint || kind == DialLabel::Highlighted ? std::max(14.0, 1.3 * size)
                                                                                        : size);
}

double distanceToBox(QPointF point, const QRectF& box) {
    const double across = std::max({box.left() - point.x(), 0.0, point.x() - box.right()});
    const double down = std::max({box.top() - point.y(), 0.0, point.y() - box.bottom()});
    return std::sqrt(across * across + down * down);
}

/// Returns a box of this size that lies in a direction from a point, with its nearest edge or corner `gap` away. It
/// moves smoothly as the direction turns.
QRectF boxBeside(QPointF point, QSizeF size, QPointF direction, double gap) {
    QRectF box{{}, size};
    box.moveCenter(point + direction * gap +
                   QPointF{size.width() * std::clamp(1.6 * direction.x(), -1.0, 1.0),
                           size.height() * std::clamp(1.6 * direction.y(), -1.0, 1.0)} /
                       2);
    return box;
}

/// Points are in the map's coordinates, and gaps are in pixels.
class LabelPlacer {
public:
    LabelPlacer(const DialScene& scene, double radius, LabelMemory& memory)
        : m_map{scene.map}, m_radius{radius}, m_sidereal{scene.sidereal}, m_memory{memory} {}

    /// Keeps labels off a disc. A name keeps farther from an object that could be mistaken for its own.
    void reserve(QPointF at, double discRadius, bool couldBeNamed) {
        m_discs.push_back({at * m_radius, discRadius, couldBeNamed});
    }

    /// Places a label on the point, wherever that is.
    void put(DialLabel::Kind kind, const QString& text, QPointF at) {
        QRectF box{{}, sizeOf(kind, text)};
        box.moveCenter(at * m_radius);
        labels.push_back({kind, text, box, cornersAboveHorizon(box) == 4});
    }

    /// Places a label in this direction from the point, unless something is there.
    void addTowards(DialLabel::Kind kind, const QString& text, QPointF at, QPointF direction, double gap) {
        tryBox({kind, text, boxBeside(at * m_radius, sizeOf(kind, text), direction, gap)}, at * m_radius, 0);
    }

    /// Places a label on any free side of the point. One that `mustShow` may stand farther away, with a leader line.
    void addBeside(DialLabel::Kind kind, const QString& text, QPointF at, double gap, bool mustShow = false) {
        constexpr int sideCount = 48;
        const QSizeF size = sizeOf(kind, text);
        // A ring around its object must not move a name.
        const QString key = text.section('\n', 0, 0);
        const auto tryPlace = [&](int side, int distance) {
            const Angle angle{side * Angle::turn / sideCount};
            const double farther = gap + distance * m_radius * 0.012;
            // A constellation's name stays over its figure.
            const QPointF direction = QPointF{std::cos(angle.radians), std::sin(angle.radians)} *
                                      (kind == DialLabel::Constellation ? 0.3 : 1);
            DialLabel label{kind, text, boxBeside(at * m_radius, size, direction, farther)};
            if (distance > 1) label.leaderTo = at * m_radius;
            const bool namesAnObject =
                kind >= DialLabel::Highlighted && kind != DialLabel::Line && kind != DialLabel::Constellation;
            if (!tryBox(label, at * m_radius, namesAnObject ? (label.leaderTo ? 0 : 0.75 * gap) + m_radius / 60 : 0))
                return false;
            m_memory.places.insert(key, {side, distance, m_sidereal});
            return true;
        };
        const int mostDistance = mustShow ? 60 : 0;
        if (const auto last = m_memory.places.constFind(key);
            last != m_memory.places.cend() && std::abs((m_sidereal - last->shownAt).centred().hours()) < 0.2) {
            if (trySliding(*last, mostDistance, tryPlace) || kind != DialLabel::Highlighted) return;
        }
        for (int distance = 0; distance <= mostDistance; distance += 3)
            for (const int side : {0, 24, 36, 12, 42, 30, 6, 18, 39, 33, 9, 15})
                if (tryPlace(side, distance)) return;
    }

    std::vector<DialLabel> labels;

private:
    /// Tries the place where a label was and those one step from it. Returns whether `tryPlace` took one.
    static bool trySliding(LabelMemory::Place was, int mostDistance, const auto& tryPlace) {
        const int farthest = std::min(was.distance + 1, std::max(mostDistance, was.distance));
        for (int distance = std::max(was.distance - 1, 0); distance <= farthest; ++distance)
            for (const int side : {was.side, was.side + 1, was.side - 1})
                if (tryPlace(side, distance)) return true;
        return false;
    }

    QSizeF sizeOf(DialLabel::Kind kind, const QString& text) const {
        const QFont font = labelFont(kind, m_radius);
        QSizeF size{0, 0};
        for (const QString& line : text.split('\n'))
            size = {std::max(size.width(), QFontMetricsF{font}.horizontalAdvance(line)),
                    size.height() + 1.1 * font.pixelSize()};
        return size;
    }

    /// Keeps the label if its box is free, and at least `margin` from any other object that it could name.
    bool tryBox(DialLabel label, QPointF ownPoint, double margin) {
        const QRectF padded = label.box.adjusted(-m_radius / 70, -1, m_radius / 70, 1);
        if (std::ranges::any_of(labels, [&](const DialLabel& other) { return other.box.intersects(padded); }))
            return false;
        const auto isTooNear = [&](const Disc& disc) {
            const double distance = distanceToBox(disc.centre, label.box) - disc.radius;
            return distance < 1 ||
                   (disc.couldBeNamed && distance < margin && QLineF{disc.centre, ownPoint}.length() > 1);
        };
        if (std::ranges::any_of(m_discs, isTooNear)) return false;
        // On the astrolabe a label may lie on the ground, but not across the horizon.
        const int risen = cornersAboveHorizon(label.box);
        if (risen != 4 && (risen != 0 || label.kind >= DialLabel::Star)) return false;
        label.onSky = risen == 4;
        labels.push_back(label);
        return true;
    }

    /// Returns how many corners of the box are above the horizon, or −1 if any is outside the sky disc.
    int cornersAboveHorizon(const QRectF& box) const {
        int risen = 0;
        for (const QPointF corner : {box.topLeft(), box.topRight(), box.bottomLeft(), box.bottomRight()}) {
            if (QLineF{{}, corner}.length() > m_radius - 2) return -1;
            risen += m_map.directionAt(corner / m_radius).dot(m_map.zenith()) > 0 ? 1 : 0;
        }
        return risen;
    }

    struct Disc {
        QPointF centre;
        double radius;
        bool couldBeNamed;
    };

    SkyMap m_map;
    double m_radius;
    Angle m_sidereal;
    LabelMemory& m_memory;
    std::vector<Disc> m_discs;
};

void addCompassPoints(LabelPlacer& placer, const SkyMap& map, double radius) {
    const QStringList letters = Words::tr("N E S W").split(' ');
    const double size = labelFont(DialLabel::CompassPoint, radius).pixelSize() / radius;
    for (int quarter = 0; quarter < 4; ++quarter) {
        // At the North Pole every direction is south, and at the South Pole every direction is north.
        const QString& letter = letters.at(map.isAtPole() ? 1 + static_cast<int>(map.hemisphere()) : quarter);
        const Angle azimuth = Angle::fromDegrees(90 * quarter);
        const QLineF inward{map.pointOf(map.local({Angle::fromDegrees(0.1), azimuth})),
                            map.pointOf(map.local({Angle::fromDegrees(1), azimuth}))};
        if (map.isDome())
            placer.put(DialLabel::CompassPoint, letter, inward.p1() * 1.086);
        else
            placer.addTowards(DialLabel::CompassPoint, letter, inward.pointAt(0.95 * size / inward.length()), {}, 0);
    }
}

/// Labels the hours, all at one distance from their ticks, and the meridian. It keeps other labels off the equator.
void addDomeClockLabels(LabelPlacer& placer, const DialScene& scene, double radius) {
    const EquatorDial equator{scene.map};
    // These words give way to a ring or a planet, but not to each star that passes.
    const QPointF words = equator.pointAt({}) - QPointF{0, 0.045 + 8 / radius};
    const auto isUnderWords = [words](const DialScene::Mark& mark) {
        return std::abs(mark.at.x() - words.x()) < 0.2 && std::abs(mark.at.y() - words.y()) < 0.07;
    };
    if (scene.isForPublic && std::ranges::none_of(scene.highlighted, isUnderWords) &&
        std::ranges::none_of(scene.bodies, isUnderWords))
        placer.put(DialLabel::VernalPoint, Words::tr("star time"), words);
    for (int hour = 0; hour < 24; ++hour)
        if (const Angle hourAngle = scene.sidereal - Angle::fromHours(hour); equator.isAboveHorizon(hourAngle))
            placer.addTowards(DialLabel::Hour, QString::number(hour) + nbsp + 'h', equator.pointAt(hourAngle),
                              equator.acrossAt(hourAngle), 3 + radius * 0.022);
    for (const QPointF point : equator.arc(-6, 6))
        placer.reserve(point, radius * 0.008, false);
    if (scene.isForPublic)
        placer.reserve(equator.pointAt({}) - QPointF{0, 0.025}, radius * 0.025, true); // The pointer.
    placer.addTowards(DialLabel::Line, scene.isForPublic ? Words::tr("north–south line") : Words::tr("meridian"),
                      {0, 0.88}, {1, 0}, 3 + radius / 90);
}

void addVernalPointLabel(LabelPlacer& placer, const DialScene& scene, double radius) {
    const EquatorDial equator{scene.map};
    const double gap = 4 + radius / 36;
    if (scene.isForPublic) return;
    if (scene.map.isDome() && !equator.isAboveHorizon(scene.sidereal))
        placer.addBeside(DialLabel::VernalPoint, Words::tr("vernal point\n(dots: below the horizon)"),
                         equator.pointAt(scene.sidereal), gap, true);
    else
        placer.addBeside(DialLabel::VernalPoint, Words::tr("vernal point"),
                         scene.map.pointOf(SkyMap::local(scene.sidereal, {})), gap, true);
}

void addObjectLabels(LabelPlacer& placer, const DialScene& scene, double radius) {
    std::vector<QPointF> named;
    const auto add = [&](DialLabel::Kind kind, const DialScene::Mark& mark, double clearance, bool mustShow) {
        if (!mark.isOnDisc() || std::ranges::any_of(named, [&](QPointF at) {
                return QLineF{at, mark.at}.length() < 0.001;
            }))
            return;
        named.push_back(mark.at);
        placer.addBeside(kind, mark.target.name.left(24), mark.at, clearance + 2 + radius / 120, mustShow);
    };
    for (const DialScene::Mark& mark : scene.highlighted)
        add(DialLabel::Highlighted, mark, 1.4 * radiusOfRing(mark, radius), true);
    // There may be many targets, which must not fill the sky with leader lines.
    for (const DialScene::Mark& target : scene.targets)
        add(DialLabel::Target, target, radiusOfRing(target, radius), scene.targets.size() <= 6);
    for (const DialScene::Mark& body : scene.bodies)
        add(DialLabel::Body, body, radiusOfMark(body, radius), true);
    const double poleStarReach = scene.map.isDome() ? 0.025 : 0.02;
    const QPointF pole = scene.map.pointOf({0, 0, scene.map.hemisphere()});
    for (const DialScene::Mark& star : scene.stars) {
        if (star.magnitude > 2.2) break;
        const bool isNamed =
            star.magnitude < (radius < 300 ? 1.3 : 1.45) || QLineF{pole, star.at}.length() < poleStarReach;
        if (star.risen && isNamed) add(DialLabel::Star, star, radiusOfMark(star, radius), false);
    }
}

} // namespace

std::vector<DialLabel> placeLabels(const DialScene& scene, double skyRadiusPixels, LabelMemory& memory) {
    const double radius = skyRadiusPixels;
    LabelPlacer placer{scene, radius, memory};
    addCompassPoints(placer, scene.map, radius);
    for (const DialScene::Mark& body : scene.bodies)
        if (body.isOnDisc()) placer.reserve(body.at, radiusOfMark(body, radius), true);
    for (const DialScene::Mark& star : scene.stars)
        if (star.risen && star.magnitude < 2.6) placer.reserve(star.at, radiusOfMark(star, radius), star.magnitude < 2);
    for (const DialScene::Mark& mark : scene.highlighted)
        placer.reserve(mark.at, 1.4 * radiusOfRing(mark, radius), true);
    for (const DialScene::Mark& mark : scene.targets)
        if (mark.isOnDisc()) placer.reserve(mark.at, radiusOfRing(mark, radius), false);
    if (scene.map.isDome()) addDomeClockLabels(placer, scene, radius);
    addVernalPointLabel(placer, scene, radius);
    addObjectLabels(placer, scene, radius);
    for (const DialScene::Mark& figure : scene.constellationNames)
        if (figure.risen && figure.magnitude == 1)
            placer.addBeside(DialLabel::Constellation, figure.target.name, figure.at, radius / 12);
    return placer.labels;
}

void drawLabels(QPainter& painter, const std::vector<DialLabel>& labels, const SkyColours& colours,
                double skyRadiusPixels) {
    const QColor faint = theme().kind == Theme::Red ? colours.lines.darker(150)
                                                    : blend(blend(colours.lines, colours.zenith, 0.22), colours.ink,
                                                            0.6 * (1 - colours.darkness));
    const std::array onSky{colours.ink,  colours.gold, colours.gold,
                           colours.gold, colours.ink,  blend(colours.ink, colours.gold, 0.45),
                           colours.ink,  colours.ink,  faint};
    for (const DialLabel& label : labels) {
        const QFont font = labelFont(label.kind, skyRadiusPixels);
        painter.setFont(font);
        painter.setPen(label.onSky                            ? onSky.at(label.kind)
                       : label.kind == DialLabel::VernalPoint ? theme().accent
                                                              : theme().muted);
        if (const auto to = label.leaderTo) {
            const QRectF box = label.box.adjusted(-2, -1, 2, 1);
            QLineF leader{{std::clamp(to->x(), box.left(), box.right()), std::clamp(to->y(), box.top(), box.bottom())},
                          *to};
            leader.setLength(std::max(1.0, leader.length() - skyRadiusPixels * 0.018));
            painter.drawLine(leader);
        }
        const QStringList lines = label.text.split('\n');
        QPointF at{label.box.left(), label.box.top() + 0.9 * font.pixelSize()};
        for (const QString& line : lines) {
            const double indent =
                lines.size() > 1 ? (label.box.width() - QFontMetricsF{font}.horizontalAdvance(line)) / 2 : 0;
            painter.drawText(at + QPointF{indent, 0}, line);
            at.ry() += 1.1 * font.pixelSize();
        }
    }
}

} // namespace scaliger
