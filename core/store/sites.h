#pragma once

#include "observer/site.h"
#include "system/document.h"

#include <QJsonArray>

#include <vector>

namespace scaliger {

/// The presets, the user's own sites, and those imported from the Minor Planet Center.
class Sites {
public:
    explicit Sites(const Home& home);

    /// Finds a site by its id, or else as `findSite` does.
    Checked<Site> find(const QString& text);
    /// Searches these sites and the towns, as `searchSites` does.
    std::vector<Site> search(const QString& query);

    /// Adds a user's site, or replaces the one with the same id. Returns the site, with a new id if it had none.
    Checked<Site> save(Site site);
    /// Copies a town or a point of the map to the user's own sites, so that startup need not read the table of towns.
    /// Returns the copy. Any other site is returned as it is.
    Checked<Site> keep(const Site& place);
    Checked<> remove(const QString& id);
    /// Replaces the imported list.
    Checked<> import(const std::vector<Site>& sites);
    /// Returns the imported sites. They are loaded on first use, so that a long list does not slow startup.
    const std::vector<Site>& imported();

    QStringList takeNotices() { return m_ownFile.takeNotices() + m_importedFile.takeNotices(); }

private:
    std::vector<Site> listed();
    Checked<> changeOwn(const std::function<void(QJsonArray&)>& change);

    Document m_ownFile;
    Document m_importedFile;
    std::vector<Site> m_own;
    std::optional<std::vector<Site>> m_imported;
};

/// Returns a site as JSON, for both `scaliger-cli sites --json` and the stored files.
QJsonObject siteJson(const Site& site);
/// Parses a height in metres, from −500 to 10,000.
Checked<double> readHeight(const QString& text);

} // namespace scaliger
