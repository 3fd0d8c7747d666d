#pragma once

#include "notation/zone.h"
#include "sky/angle.h"
#include "text/words.h"

#include <QStringList>

namespace scaliger {

struct Site {
    enum class Origin {
        Preset,
        User,
        Imported, ///< From the Minor Planet Center's list. That list has no time zones, so the zone is a guess.
        Typed,    ///< Given with --longitude or --latitude.
        Town,
        MapPoint, ///< A pair of coordinates. Its zone is a guess from the nearest known place.
    };
    QString id;
    QString englishName;
    QString frenchName; ///< Empty if it is the same as the English name.
    QString country;    ///< ISO 3166 code, or empty.
    QString mpc;
    Longitude longitude;
    std::optional<Latitude> latitude;
    double heightMetres = 0;
    QString zone = "UTC";
    Origin origin = Origin::User;
    QString region{};                   ///< The state, province or department of a town, in the current language.
    bool positionIsApproximate = false; ///< True for a preset whose position no published table confirms.
    bool heightIsApproximate = false;
    bool heightIsKnown = true; ///< If not, `heightMetres` is 0.

    QStringList otherNames{}; ///< A preset's telescopes and abbreviations, such as "OHP".

    bool zoneIsGuess() const { return origin == Origin::Imported || origin == Origin::MapPoint; }

    QString zoneText() const { return zoneIsGuess() ? Words::tr("%1 (a guess)").arg(zone) : zone; }
    QString name() const {
        if (origin == Origin::Typed) return Words::tr("Given coordinates");
        return inFrench() && !frenchName.isEmpty() ? frenchName : englishName;
    }
};

/// Returns what to write before a value: "≈" if it is approximate, or else nothing.
inline QString approximateMark(bool isApproximate) {
    return isApproximate ? "≈" : "";
}

/// Parses a zone name, "site" for the site's own zone, or "lmt" for its local mean time.
Checked<Zone> readZone(const QString& name, const Site& site);

} // namespace scaliger
