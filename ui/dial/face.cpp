#include "ui/dial/face.h"

#include "ui/dial/astrolabe_plate.h"
#include "ui/dial/sky_light.h"

namespace scaliger {
namespace {

QList<QLineF> scaledLines(QList<QLineF> lines, double factor) {
    for (QLineF& line : lines)
        line = {line.p1() * factor, line.p2() * factor};
    return lines;
}

} // namespace

std::unique_ptr<DialFace> DialFace::make(const SkyMap& map, int sidePixels) {
    return map.isDome() ? makeDomeFace(map, sidePixels) : makeAstrolabeFace(map, sidePixels);
}

double DialFace::skyRadiusFraction(const SkyMap& map) {
    return map.isDome() ? 0.895 : astrolabe::skyRadius;
}

DialFace::DialFace(const SkyMap& skyMap, int sidePixels)
    : map{skyMap}, outerRadius{sidePixels / 2.0}, skyRadius{outerRadius * skyRadiusFraction(map)},
      thinLineWidth{std::max(1.0, std::floor(outerRadius / 400))}, m_picture{sidePixels, sidePixels,
                                                                             QImage::Format_RGB32} {}

void DialFace::drawSky(const DialScene& scene) {
    const SkyColours colours = SkyColours::forSunAt(scene.sunAltitudeDegrees());
    QPainter painter{&m_picture};
    painter.translate(outerRadius, outerRadius);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.drawImage(QRectF{-skyRadius - 1, -skyRadius - 1, 2 * skyRadius + 2, 2 * skyRadius + 2},
                      drawSkyLight(scene, colours, skyRadius));
    painter.setRenderHint(QPainter::SmoothPixmapTransform, false);
    painter.setRenderHint(QPainter::Antialiasing);
    // Lines and faint stars stop short of the labels.
    const std::vector<DialLabel> labels = placeLabels(scene, skyRadius, m_labelMemory);
    QRegion labelled;
    for (const DialLabel& label : labels)
        labelled += label.box.adjusted(-2, -1, 2, 1).toAlignedRect();
    painter.setClipRegion(QRegion{m_picture.rect().translated(-qRound(outerRadius), -qRound(outerRadius))} - labelled);
    if (map.isDome()) {
        painter.setPen(QPen{faded(colours.ink, 0.6), thinLineWidth});
        painter.drawLine(QPointF{0, -skyRadius}, QPointF{0, skyRadius});
    }
    painter.setPen(QPen{faded(colours.lines, skyRadius < 300 ? 0.3 : 0.4), thinLineWidth, Qt::SolidLine, Qt::FlatCap});
    painter.drawLines(scaledLines(scene.constellationLines, skyRadius));
    // On the dome, the only gold line is the one that tells the time.
    if (!map.isDome()) {
        painter.setPen(QPen{faded(colours.gold, 0.8), thinLineWidth, Qt::SolidLine, Qt::FlatCap});
        painter.drawLines(scaledLines(scene.ecliptic, skyRadius));
    }
    painter.setClipping(false);
    drawStars(m_picture, scene, colours, skyRadius, labelled);
    painter.save();
    drawForeground(painter, m_picture, scene, colours);
    painter.restore();
    drawLabels(painter, labels, colours, skyRadius);
}

} // namespace scaliger
