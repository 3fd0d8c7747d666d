#include "ui/dial/bodies.h"

#include "ui/dial/sky_light.h"

namespace scaliger {
namespace {

void drawDisc(QPainter& painter, QPointF at, double radius, const QBrush& brush) {
    painter.setPen(Qt::NoPen);
    painter.setBrush(brush);
    painter.drawEllipse(at, radius, radius);
}

void drawHalo(QPainter& painter, QPointF at, double radius, const QColor& colour) {
    QRadialGradient halo{at, radius};
    halo.setStops({{0, colour}, {0.45, faded(colour, colour.alphaF() * 0.3)}, {1, faded(colour, 0)}});
    drawDisc(painter, at, radius, halo);
}

QColor colourOfBody(Body body, const SkyColours& colours) {
    if (theme().kind == Theme::Red) return colours.ink;
    if (body == Body::Mars) return QColor{0xFF9F73};
    return body == Body::Moon || body == Body::Venus ? colours.ink : blend(colours.gold, colours.ink, 0.5);
}

} // namespace

void drawMoon(QPainter& painter, QPointF at, double radius, double litFraction, QPointF litSide) {
    const SkyColours night = SkyColours::forSunAt(-90);
    drawDisc(painter, at, radius, faded(blend(night.zenith, night.ink, 0.2), 0.6));
    QPolygonF lit;
    for (int step = 0; step < 48; ++step) {
        const double angle = step * Angle::turn / 48;
        const double along = std::sin(angle) * (step < 24 ? 1 : 2 * litFraction - 1);
        lit << at + (litSide * along + QPointF{-litSide.y(), litSide.x()} * std::cos(angle)) * radius;
    }
    painter.setBrush(night.ink);
    painter.drawPolygon(lit);
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen{blend(night.zenith, night.ink, 0.4), radius / 14});
    painter.drawEllipse(at, radius, radius);
}

void drawVernalPoint(QPainter& painter, QPointF at, const QColor& colour, double skyRadiusPixels) {
    const double size = 2 + 0.021 * skyRadiusPixels;
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(QPolygonF{{{size, 0}, {0, size}, {-size, 0}, {0, -size}}}.translated(at));
}

double radiusOfMark(const DialScene::Mark& mark, double skyRadiusPixels) {
    const Body* body = std::get_if<Body>(&mark.target.object);
    if (body && *body <= Body::Moon) return skyRadiusPixels * (*body == Body::Sun ? 0.04 : 0.036);
    return starRadius(mark.magnitude, skyRadiusPixels) * (body ? 1.25 : 1);
}

double radiusOfRing(const DialScene::Mark& mark, double skyRadiusPixels) {
    return std::max(0.024 * skyRadiusPixels, 1.35 * radiusOfMark(mark, skyRadiusPixels));
}

void drawBodiesAndTargets(QPainter& painter, const DialScene& scene, const SkyColours& colours,
                          double skyRadiusPixels) {
    for (const DialScene::Mark& mark : scene.bodies) {
        if (scene.map.isDome() && !mark.risen) continue;
        const Body body = std::get<Body>(mark.target.object);
        const QPointF at = mark.at * skyRadiusPixels;
        const double size = radiusOfMark(mark, skyRadiusPixels);
        const bool onGround = !mark.risen && !scene.map.isDome();
        const QColor colour = onGround ? blend(colours.gold, theme().accent, 0.6) : colourOfBody(body, colours);
        painter.setOpacity(!onGround || body <= Body::Moon ? 1 : 0.65);
        if (!onGround || body == Body::Sun)
            drawHalo(painter, at, (body == Body::Sun ? 4 : 3) * size,
                     faded(colour, body == Body::Moon ? 0.6 * scene.moonLitFraction : 0.7));
        if (body == Body::Moon)
            drawMoon(painter, at, size, scene.moonLitFraction, scene.moonLitSide);
        else
            drawDisc(painter, at, size, colour);
    }
    painter.setOpacity(1);
    painter.setBrush(Qt::NoBrush);
    for (const DialScene::Mark& target : scene.targets) {
        if (!target.isOnDisc()) continue;
        const double ring = radiusOfRing(target, skyRadiusPixels);
        painter.setPen(QPen{target.risen ? colours.ink : theme().accent, std::max(1.0, skyRadiusPixels / 320)});
        painter.drawEllipse(target.at * skyRadiusPixels, ring, ring);
    }
    painter.setPen(QPen{colours.gold, std::max(1.5, skyRadiusPixels / 160)});
    for (const DialScene::Mark& mark : scene.highlighted) {
        const double ring = 1.4 * radiusOfRing(mark, skyRadiusPixels);
        painter.drawEllipse(mark.at * skyRadiusPixels, ring, ring);
    }
}

} // namespace scaliger
