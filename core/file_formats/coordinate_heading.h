#pragma once

#include "observer/equinox.h"
#include "observer/target.h"

namespace scaliger {

/// What a column's heading says about coordinates.
struct CoordinateHeading {
    enum Kind { Other, Ascension, Declination, Both };

    explicit CoordinateHeading(const QString& heading);

    Kind kind = Other;
    AscensionUnit unit = AscensionUnit::Unknown;
    bool isSign = false;    ///< The column holds only the sign of the declination.
    bool isMinutes = false; ///< It holds only the minutes, as "ra_m" does.
    bool isSeconds = false;
    bool hasUnreadUnit = false; ///< It is in radians, or packed like "hh.mm".
    bool isOtherSystem = false; ///< It holds galactic, supergalactic or ecliptic coordinates.
    std::optional<Equinox> equinox;
    QString notUnderstood; ///< A part that looks like an equinox or a frame.

private:
    void readFrame(const QString& heading, const QStringList& words);
};

/// Returns the equinox that a remark or a keyword states, as in "# Equinox: B1950".
std::optional<Equinox> equinoxInRemark(const QString& line);
/// Returns how well a heading fits a column of targets' names: 2 for "name", 1 for "object", or 0.
int nameHeadingScore(const QString& heading);

} // namespace scaliger
