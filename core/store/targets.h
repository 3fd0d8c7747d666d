#pragma once

#include "observer/target.h"
#include "system/document.h"
#include "system/files.h"

#include <QSet>

namespace scaliger {

/// The user's list of targets, and the one that is pinned.
class Targets {
public:
    explicit Targets(const Home& home);

    /// Returns the targets, with their names in the current language.
    const std::vector<Target>& all();
    std::optional<Target> pinned();
    /// Returns the ids of the rows that neither the catalogues nor stored coordinates can place. They are not in `all`,
    /// but they stay in the file until they are removed, with their ids as their keys.
    const QStringList& unplacedIds();

    /// Adds targets, skipping those that are already in the list, which take only their new elements.
    Checked<> add(const std::vector<Target>& targets);
    /// Puts a target in the place of an old one, which stays pinned if it was. It fails, and reads the list again, if
    /// another running instance has renamed or removed the old one.
    Checked<> replace(const Target& old, const Target& target);
    Checked<> remove(const QSet<QString>& keys);

    /// Pins the target with this key. An empty key unpins the current one.
    Checked<> pin(const QString& key);
    /// Pins a target, whether or not it is in the list.
    Checked<> pin(const Target& target);
    /// Reads the file again, and returns whether another running instance has changed it.
    bool reload();

    QStringList takeNotices() { return m_document.takeNotices() + std::exchange(m_notices, {}); }

private:
    Checked<> change(const std::function<Checked<>(QJsonObject&)>& edit);

    Document m_document;
    QJsonObject m_content;
    std::vector<Target> m_targets;
    std::optional<Language> m_targetsLanguage;
    QStringList m_unplacedIds;
    QSet<QString> m_reportedIds; ///< The unknown ids that the user has been told of.
    QStringList m_notices;
};

/// A catalogue's star or deep-sky object is stored with its coordinates too, in case a later catalogue drops its id.
QJsonObject targetJson(const Target& target);
/// Returns whether the row has an id, known or not, or else a name and coordinates.
bool isTargetRow(const QJsonObject& row);
/// Returns nullopt for an id that the catalogues lack, if the row has no coordinates either.
std::optional<Target> targetOfJson(const QJsonObject& row);

} // namespace scaliger
