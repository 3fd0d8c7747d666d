#pragma once

#include "observer/target.h"
#include "system/files.h"

#include <QJsonObject>

namespace scaliger {

/// Makes `targetNamed` know the names that this user has looked up, for the whole process. Their file, names.json, is
/// read only when a name needs it.
void useKeptNames(const Home& home);

/// Saves a fixed target under its name, in place of any that has the same name.
Checked<> keepName(const Target& target);
std::optional<Target> keptTarget(const QString& name);
std::vector<Target> keptTargets();
/// Returns the pending notices about names.json, and clears them.
QStringList takeKeptNamesNotices();

/// Returns the name, the place and any proper motion of a fixed target, as the user's files hold them.
QJsonObject fixedTargetJson(const Target& target);
/// Returns nullopt if the row has no name or no valid place.
std::optional<Target> fixedTargetOfJson(const QJsonObject& row);

} // namespace scaliger
