#pragma once

#include "ui/dial/labels.h"
#include "ui/look/sky_colours.h"

#include <QPainter>
#include <memory>

namespace scaliger {

/// Draws the dial into a square image, for one map, size and theme.
class DialFace {
public:
    static std::unique_ptr<DialFace> make(const SkyMap& map, int sidePixels);
    /// Returns the radius of the sky's disc, as a fraction of half the image's side.
    static double skyRadiusFraction(const SkyMap& map);

    virtual ~DialFace() = default;

    /// Returns true if this face was made for this map and size, and so can be reused.
    bool fits(const SkyMap& other, int sidePixels) const { return other == map && sidePixels == 2 * outerRadius; }
    /// Draws the whole picture. It may run on any thread.
    void drawSky(const DialScene& scene);
    const QImage& picture() const { return m_picture; }

protected:
    DialFace(const SkyMap& skyMap, int sidePixels);

    /// Draws the bodies and all that this face adds to the stars. The painter's origin is the centre of `picture`.
    virtual void drawForeground(QPainter& painter, QImage& picture, const DialScene& scene,
                                const SkyColours& colours) const = 0;

    // The lengths are in pixels.
    const SkyMap map;
    const double outerRadius;
    const double skyRadius;
    const double thinLineWidth;

private:
    QImage m_picture;
    LabelMemory m_labelMemory;
};

std::unique_ptr<DialFace> makeDomeFace(const SkyMap& map, int sidePixels);
std::unique_ptr<DialFace> makeAstrolabeFace(const SkyMap& map, int sidePixels);

} // namespace scaliger
