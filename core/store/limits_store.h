#pragma once

#include "observer/limits.h"
#include "system/document.h"
#include "system/files.h"

namespace scaliger {

/// The observer's limits at each site, by the site's id.
class LimitsStore {
public:
    explicit LimitsStore(const Home& home);

    /// Returns the default limits if the site has none of its own.
    Limits at(const QString& siteId) const;
    /// The limits apply to this run even if they cannot be saved.
    Checked<> set(const QString& siteId, const Limits& limits);

    QStringList takeNotices() { return m_document.takeNotices(); }

private:
    Document m_document;
    QJsonObject m_sites;
};

/// Returns the limits as limits.json and the command line's JSON give them.
QJsonObject limitsJson(const Limits& limits);

} // namespace scaliger
