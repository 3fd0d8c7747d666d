#include "ui/dial/sky_light.h"

#include "catalogue/sky_background.h"

namespace scaliger {
namespace {

Vector channelsOf(const QColor& colour) {
    return {colour.red() * 1.0, colour.green() * 1.0, colour.blue() * 1.0};
}

Vector mixed(Vector from, Vector to, double fraction) {
    return from + (to - from) * fraction;
}

QRgb pixelOf(Vector channels) {
    return qRgb(static_cast<int>(channels.x), static_cast<int>(channels.y), static_cast<int>(channels.z));
}

/// Runs from blue through white to orange. The colours are somewhat stronger than the eye sees them.
Vector starChannels(double colourIndex) {
    if (colourIndex < 0.45) return mixed({165, 198, 255}, {255, 252, 245}, std::max(0.0, colourIndex + 0.2) / 0.65);
    return mixed({255, 252, 245}, {255, 176, 110}, std::min(1.0, (colourIndex - 0.45) / 1.25));
}

/// Paints a dot with a soft edge, at any fraction of a pixel. Thousands of `QPainter` ellipses would take a whole
/// frame.
void drawStarDot(QImage& picture, QPointF centre, double radius, double haloRadius, Vector colour, double opacity) {
    const double reach = std::max(radius + 0.7, haloRadius);
    const QRect box =
        QRectF{centre.x() - reach, centre.y() - reach, 2 * reach, 2 * reach}.toAlignedRect() & picture.rect();
    for (int y = box.top(); y <= box.bottom(); ++y) {
        auto* line = reinterpret_cast<QRgb*>(picture.scanLine(y));
        for (int x = box.left(); x <= box.right(); ++x) {
            const QPointF offset = QPointF{x + 0.5, y + 0.5} - centre;
            const double distance = std::sqrt(QPointF::dotProduct(offset, offset));
            const double halo = distance < haloRadius ? 1 - distance / haloRadius : 0;
            const double cover = std::max(std::min(1.0, (radius + 0.7 - distance) / 1.4), 0.55 * halo * halo * halo);
            if (cover <= 0) continue;
            const Vector behind{qRed(line[x]) * 1.0, qGreen(line[x]) * 1.0, qBlue(line[x]) * 1.0};
            line[x] = pixelOf(mixed(behind, colour, cover * opacity));
        }
    }
}

} // namespace

QImage drawSkyLight(const DialScene& scene, const SkyColours& colours, double skyRadiusPixels) {
    const int side = std::clamp(static_cast<int>(skyRadiusPixels * 0.45), 96, 300);
    const Vector zenith = channelsOf(colours.zenith);
    const Vector horizon = channelsOf(colours.horizon);
    const Vector glow = channelsOf(colours.glow);
    const Vector milkyWay = channelsOf(blend(colours.lines, colours.ink, 0.2));
    QImage picture{side, side, QImage::Format_RGB32};
    picture.fill(colours.horizon);
    for (int y = 0; y < side; ++y) {
        auto* line = reinterpret_cast<QRgb*>(picture.scanLine(y));
        for (int x = 0; x < side; ++x) {
            const QPointF point = QPointF{x + 0.5, y + 0.5} * (2.0 / side) - QPointF{1, 1};
            if (QPointF::dotProduct(point, point) > 1.08) continue;
            const Vector direction = scene.map.directionAt(point);
            const double low = 1 - std::abs(direction.dot(scene.map.zenith())); // 0 at the zenith, 1 at the horizon.
            Vector colour = mixed(zenith, horizon, low * low);
            if (scene.sun && colours.glowStrength > 0 && low > 0.12)
                colour = mixed(colour, glow,
                               colours.glowStrength * std::exp(3 * (direction.dot(*scene.sun) - 1)) * low * low * low);
            if (colours.darkness > 0)
                colour = mixed(colour, milkyWay,
                               0.68 * colours.darkness * (1 - 0.7 * low * low * low) *
                                   milkyWayBrightness(scene.localToGalactic * direction));
            line[x] = pixelOf(colour);
        }
    }
    return picture;
}

double starRadius(double magnitude, double skyRadiusPixels) {
    return (0.3 + skyRadiusPixels / 480) * std::min(4.6, 0.52 * std::exp(0.365 * (5.6 - magnitude)));
}

void drawStars(QImage& picture, const DialScene& scene, const SkyColours& colours, double skyRadiusPixels,
               const QRegion& hidden) {
    QImage isHidden{picture.size(), QImage::Format_Grayscale8};
    isHidden.fill(0);
    for (const QRect& part : hidden.translated(picture.width() / 2, picture.height() / 2) & picture.rect())
        for (int y = part.top(); y <= part.bottom(); ++y)
            std::fill_n(isHidden.scanLine(y) + part.left(), part.width(), 1);
    const QPointF centre{picture.width() / 2.0, picture.height() / 2.0};
    // The faint stars come out as the sky darkens. The bright ones stay, dimmed, even by day.
    const double night = std::clamp(-scene.sunAltitudeDegrees() / 16, 0.0, 1.0);
    const double faintest = std::lerp(5.0, skyRadiusPixels < 300 ? 6.4 : 6.9, night);
    for (const DialScene::StarDot& star : scene.starDots) {
        const double haze = scene.map.isDome() ? std::min(1.0, 0.5 + 3 * star.sineOfAltitude) : 1;
        const double opacity = std::min(1.0, (faintest - star.magnitude) / 2.4) * std::lerp(0.62, 1.0, night) * haze;
        if (opacity <= 0 || QPointF::dotProduct(star.at, star.at) > 1) continue;
        const QPoint pixel = (centre + star.at * skyRadiusPixels).toPoint();
        if (star.magnitude > 2.6 && isHidden.constScanLine(pixel.y())[pixel.x()] != 0) continue;
        const double radius = starRadius(star.magnitude, skyRadiusPixels);
        drawStarDot(picture, centre + star.at * skyRadiusPixels, radius, star.magnitude < 2.5 ? 4 * radius * night : 0,
                    theme().kind == Theme::Red ? channelsOf(colours.ink) : starChannels(star.colourIndex), opacity);
    }
}

} // namespace scaliger
