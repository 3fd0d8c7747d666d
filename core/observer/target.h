#pragma once

#include "observer/elements.h"
#include "sky/sky.h"
#include "text/words.h"

#include <memory>

namespace scaliger {

/// Something in the sky that the user follows.
struct Target {
    QString name;
    SkyObject object;

    /// The catalogue id, such as "α Ori", "M42" or "moon". It is empty for a target given by coordinates.
    QString id;
    std::shared_ptr<const Elements> elements{}; ///< Set if it has periodic events.

    /// Returns a string that identifies the target uniquely and is the same in every language.
    QString key() const;
};

/// Returns whether two targets are different bodies, or stars more than a degree apart.
bool areFarApart(const Target& one, const Target& other);

enum class AscensionUnit { Unknown, Hours, Degrees };

/// Parses J2000 coordinates. Unless `unit` says otherwise, a sexagesimal right ascension is in hours, and a plain
/// number of 24 or more is in degrees. A right ascension whose unit cannot be determined is rejected.
Checked<Equatorial> readCoordinates(const QString& ascension, const QString& declination,
                                    AscensionUnit unit = AscensionUnit::Unknown);

/// Splits "05:35:17.3 -05:23:28" into its right ascension and its declination.
std::optional<std::pair<QString, QString>> splitCoordinates(const QString& text);
/// Parses both coordinates from one string: "05:35:17.3 -05:23:28".
Checked<Equatorial> readCoordinates(const QString& text);
QString coordinatesText(Equatorial place);

/// Returns the unit that the text of a right ascension implies, or `Unknown` if it is ambiguous or unreadable.
AscensionUnit impliedAscensionUnit(const QString& ascension);

QString bodyName(Body body);

} // namespace scaliger
