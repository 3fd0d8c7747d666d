#pragma once

#include "observer/site.h"

#include <QHash>
#include <vector>

namespace scaliger {

/// Returns the bundled observatories, Lyon first.
const std::vector<Site>& presetSites();
/// Returns Lyon, without loading the other presets.
Site defaultSite();
/// Returns the code, the English name and the French name of each country, by its code.
const QHash<QString, QStringList>& countryRows();
/// Returns the name for an ISO 3166 country code, or an empty string if the code is unknown.
QString countryName(const QString& code, Language language = currentLanguage());

/// Returns a site's name with its region and its country, as far as they are known: "Springfield, Illinois, United
/// States".
QString nameWithCountry(const Site& site);

/// Returns the rows of a tab-separated table in the bundled resources, without its header. A `maxRows` of −1 reads them
/// all.
QList<QStringList> bundledTable(const QString& name, qsizetype maxRows = -1);
/// Gives the same rows one at a time, which takes less memory and time.
void forEachBundledRow(const QString& name, const std::function<void(const QStringList&)>& visit,
                       qsizetype maxRows = -1);

/// Parses a number from a bundled table. `QString::toDouble` would add milliseconds to every startup.
double bundledNumber(const QString& cell);

} // namespace scaliger
