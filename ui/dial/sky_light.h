#pragma once

#include "ui/dial/scene.h"
#include "ui/look/sky_colours.h"

#include <QImage>

namespace scaliger {

/// The light of the sky: its blue, the glow of twilight and a sketch of the Milky Way. It is smooth, so a small
/// picture of it serves at any size.
class SkyLight {
public:
    explicit SkyLight(const Planisphere& map);

    /// The square round the sky's disc.
    QImage draw(const DialScene& scene, const SkyColours& colours) const;

private:
    static constexpr int side = 96;
    std::vector<Vector> m_directions;
};

} // namespace scaliger
