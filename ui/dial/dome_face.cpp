#include "ui/dial/bodies.h"
#include "ui/dial/equator_dial.h"
#include "ui/dial/face.h"

#include <QPainterPath>

namespace scaliger {
namespace {

/// Covers all that lies outside the sky's disc with the window's colour, and draws the rim. It works on the pixels,
/// because a smooth `QPainterPath` of this size takes several milliseconds to fill.
void cutOutDisc(QImage& picture, double radius, double rimWidth, const QColor& rim) {
    const int side = picture.width();
    const double centre = side / 2.0;
    const QColor outside = theme().window;
    for (int y = 0; y < side; ++y) {
        const double down = y + 0.5 - centre;
        const auto leftEdgeOf = [&](double circle) {
            return std::clamp(centre - std::sqrt(std::max(0.0, circle * circle - down * down)), 0.0, centre);
        };
        const int firstOnRim = static_cast<int>(leftEdgeOf(radius + rimWidth + 1));
        const int firstInSky = std::min(side / 2 + side % 2, static_cast<int>(leftEdgeOf(radius - 1)) + 1);
        auto* line = reinterpret_cast<QRgb*>(picture.scanLine(y));
        std::fill_n(line, firstOnRim, outside.rgb());
        std::fill_n(line + side - firstOnRim, firstOnRim, outside.rgb());
        for (int x = firstOnRim; x < firstInSky; ++x) {
            const double beyond = std::hypot(x + 0.5 - centre, down) - radius + 0.5;
            for (QRgb* pixel : {line + x, line + side - 1 - x})
                *pixel = blend(blend(*pixel, rim, beyond), outside, beyond - rimWidth).rgb();
        }
    }
}

/// The sky overhead. The celestial equator is its dial, and the meridian is its hand.
class DomeFace : public DialFace {
public:
    DomeFace(const SkyMap& skyMap, int sidePixels) : DialFace{skyMap, sidePixels}, m_equator{skyMap} {}

private:
    void drawForeground(QPainter& painter, QImage& picture, const DialScene& scene,
                        const SkyColours& colours) const override {

        drawBodiesAndTargets(painter, scene, colours, skyRadius);
        if (!scene.skyline.isEmpty()) drawSkyline(painter, scene, colours);
        cutOutDisc(picture, skyRadius, 1.5 * thinLineWidth, blend(theme().line, theme().muted, 0.45));
        drawEquator(painter, scene, colours);
        drawSiderealArc(painter, scene, colours);
    }

    /// Dims what the observer's trees and roofs hide.
    void drawSkyline(QPainter& painter, const DialScene& scene, const SkyColours& colours) const {
        const QPolygonF line = QTransform::fromScale(skyRadius, skyRadius).map(scene.skyline);
        QPainterPath hidden;
        hidden.addEllipse(QPointF{}, skyRadius + 1, skyRadius + 1);
        hidden.addPolygon(line);
        painter.fillPath(hidden, faded(Qt::black, 0.62));
        painter.setPen(QPen{faded(colours.lines, 0.55), thinLineWidth});
        painter.setBrush(Qt::NoBrush);
        painter.drawPolygon(line);
    }

    /// The sky is dark in every theme, so its gold would be too pale on a light window.
    QColor goldAt(Angle hourAngle, const SkyColours& colours) const {
        const bool onSky = m_equator.isAboveHorizon(hourAngle) && !map.isAtPole();
        return onSky || theme().kind != Theme::Light ? colours.gold : blend(colours.gold, theme().accent, 0.6);
    }

    void drawArc(QPainter& painter, double fromHours, double toHours, const QPen& pen) const {
        if (toHours <= fromHours) return;
        painter.setPen(pen);
        painter.drawPolyline(QTransform::fromScale(skyRadius, skyRadius).map(m_equator.arc(fromHours, toHours)));
    }

    void drawEquator(QPainter& painter, const DialScene& scene, const SkyColours& colours) const {
        const double halfLengthHours = map.isAtPole() ? 12 : 6;
        drawArc(painter, -halfLengthHours, halfLengthHours, QPen{faded(colours.gold, 0.75), thinLineWidth});
        for (int quarter = 0; quarter < 96; ++quarter) {
            const Angle hourAngle = scene.sidereal - Angle::fromHours(quarter / 4.0);
            if (!m_equator.isAboveHorizon(hourAngle)) continue;
            const bool wholeHour = quarter % 4 == 0;
            const QPointF at = m_equator.pointAt(hourAngle) * skyRadius;
            const QPointF half = m_equator.acrossAt(hourAngle) * (skyRadius * (wholeHour ? 0.019 : 0.008));
            painter.setPen(
                QPen{faded(colours.gold, wholeHour ? 1 : 0.75), wholeHour ? 0.6 + skyRadius / 320 : thinLineWidth});
            painter.drawLine(at - half, at + half);
        }
    }

    /// The arc runs westward from the meridian to the vernal point. Its length is the sidereal time.
    void drawSiderealArc(QPainter& painter, const DialScene& scene, const SkyColours& colours) const {
        const double hours = scene.sidereal.hours();
        const double width = 1.5 + skyRadius / 95;
        const QPen solid{goldAt({}, colours), width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
        painter.setPen(Qt::NoPen);
        painter.setBrush(solid.color());
        const QPointF reading = m_equator.pointAt({}) * skyRadius;
        if (scene.isForPublic) {
            // With no arc beside it, a dot would pass for a planet.
            const double size = 0.04 * skyRadius;
            return painter.drawPolygon(
                QPolygonF{{reading, reading + QPointF{-0.55, -1} * size, reading + QPointF{0.55, -1} * size}});
        }
        painter.drawEllipse(reading, 1.25 * width, 1.25 * width);
        if (map.isAtPole()) {
            drawArc(painter, 0, hours, solid);
        } else {
            QPen dotted{goldAt(Angle::fromHours(12), colours), 0.7 * width, Qt::SolidLine, Qt::RoundCap};
            dotted.setDashPattern({0.01, 2.2});
            drawArc(painter, 6, std::min(hours, 18.0), dotted);
            drawArc(painter, 0, std::min(hours, 6.0), solid);
            drawArc(painter, 18, hours, solid);
        }

        drawVernalPoint(painter, m_equator.pointAt(scene.sidereal) * skyRadius, goldAt(scene.sidereal, colours),
                        skyRadius);
    }

    EquatorDial m_equator;
};

} // namespace

std::unique_ptr<DialFace> makeDomeFace(const SkyMap& map, int sidePixels) {
    return std::make_unique<DomeFace>(map, sidePixels);
}

} // namespace scaliger
