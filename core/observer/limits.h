#pragma once

#include "sky/sky.h"
#include "text/words.h"

#include <optional>
#include <vector>

namespace scaliger {

/// The line of the trees, the roofs and the hills around a site.
class Horizon {
public:
    struct Point {
        double azimuthDegrees, altitudeDegrees;
        bool operator==(const Point&) const = default;
    };

    /// Parses one pair of azimuth and altitude on each line, as NINA, Stellarium and Cartes du Ciel write them. The
    /// azimuth runs from the north through the east. A text with no pair gives a flat horizon.
    static Checked<Horizon> read(const QString& text);
    static Checked<Horizon> readFile(const QString& path);
    /// Returns the text that `read` parses.
    QString text() const;

    /// In the order of their azimuths, from 0° to 360°. Straight lines join them, all the way round.
    const std::vector<Point>& points() const { return m_points; }
    /// Returns −90 if there is no point.
    double altitudeAt(double azimuthDegrees) const;

    bool operator==(const Horizon&) const = default;

private:
    std::vector<Point> m_points;
};

/// When an observer at one site can observe a target.
struct Limits {
    static constexpr double anyDaylight = 90;

    double leastAltitudeDegrees = 30;
    double sunBelowDegrees = -18;
    std::optional<std::pair<double, double>> hourAngleHours; ///< The least and the greatest, from −12 to 12.
    double aboveLandMetres = 0; ///< Over the surrounding land or sea, which is not the site's height.
    Horizon horizon;

    /// Returns the higher of the horizon and the least altitude.
    double altitudeLimitAt(Angle azimuth) const;
    /// Returns how far the site's height over the land lowers the horizon, with no refraction.
    double dipDegrees() const;
    /// Returns words such as "above 30°, with the Sun below −18°".
    QString text() const;

    bool operator==(const Limits&) const = default;
};

Checked<double> readAltitude(const QString& text);
/// Parses two hour angles, such as "-4,4" or "-0:30 to 1:30".
Checked<std::pair<double, double>> readHourAngleLimits(const QString& text);
Checked<double> readHeightAboveLand(const QString& text);

} // namespace scaliger
