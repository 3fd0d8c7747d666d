#pragma once

#include "notation/coordinate_pair.h"
#include "observer/site.h"

#include <functional>
#include <string_view>

namespace scaliger {

/// One of the bundled towns, which are read in place. resources/towns/README.md describes the tables.
struct Town {
    std::size_t index = 0; ///< Towns are numbered from the largest to the smallest.
    std::string_view line; ///< Its line of names.tsv.

    /// Returns the search keys of its names, separated by "|". The key of its main name is first.
    std::string_view keys() const { return line.substr(0, line.find('\t')); }
    /// Likewise for a large town's names in other languages and other times, which are less sure.
    std::string_view otherKeys() const;
    int population() const;
    /// Returns its row of areas.tsv: the country's code, the region's English name, French name and code, and the zone.
    const QStringList& area() const;
    Site site() const;
};

/// Calls `visit` for each town whose line contains this text, from the largest town to the smallest.
void forEachTownContaining(std::string_view text, const std::function<void(const Town&)>& visit);
/// Returns the town whose site has this id, such as "town-2990969".
std::optional<Town> townWithId(const QString& id);

struct NearestTown {
    Site site;
    double distanceKm = 0;
};
NearestTown nearestTown(CoordinatePair place);
/// Returns the site at these coordinates, with the zone of the nearest town or observatory.
Site siteAt(CoordinatePair place);

/// Returns the largest town of each region whose name has this search key, such as "florida".
std::vector<Town> largestTownsOfRegion(const std::string& key);
/// Returns a phrase like "3 km from Nantes, Loire-Atlantique, France".
QString nearestTownText(CoordinatePair place);

} // namespace scaliger
