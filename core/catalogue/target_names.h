#pragma once

#include "observer/target.h"

#include <functional>

namespace scaliger {

/// Looks up the Sun, the Moon, a planet, a star or a deep-sky object by its English or French name or a designation,
/// then among the names that the user has kept, and last in the list of `useOwnTargets`.
/// A name that can mean several objects finds none.
std::optional<Target> targetNamed(const QString& name);

/// Returns the bundled object of a stored id, even if its number can no longer be typed.
std::optional<Target> targetWithId(const QString& id);

/// Makes `targetNamed` know the user's own list, for the whole process. `load` is called once, if a name needs it.
void useOwnTargets(std::function<std::vector<Target>()> load);

/// Returns true if the text is a name, rather than coordinates, and no object has it: a look-up at CDS may help.
bool isUnknownName(const QString& text);

/// Parses a known name, J2000 coordinates, or a custom name with coordinates: "Nova = 05:35:17 -05:23:28".
Checked<Target> readTarget(const QString& text);

/// Returns a target at fixed coordinates. If `name` is empty, the coordinates are used as its name.
Target fixedTarget(QString name, Equatorial j2000);

struct CommonName {
    QString name;
    QString key; ///< The `lookupKey` of the name.
    QString designation;
    Language language = Language::English;
};

/// Returns the bundled common names of stars and deep-sky objects, the best known first.
const std::vector<CommonName>& commonObjectNames();

} // namespace scaliger
