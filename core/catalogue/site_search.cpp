#include "catalogue/site_search.h"

#include "catalogue/presets.h"
#include "catalogue/town_search.h"
#include "text/cursor.h"

namespace scaliger {
namespace {

constexpr std::size_t mostTownsListed = 40;
constexpr std::size_t mostPlacesInMessage = 6;

/// Normalises text for searching: applies `fold`, and replaces hyphens, apostrophes and commas with spaces.
QString searchable(const QString& text) {
    return toQString(foldUtf8(text.toStdString())).replace('-', ' ').replace('\'', ' ').replace(',', ' ').simplified();
}

bool hasOtherName(const Site& site, const QString& query) {
    return std::ranges::any_of(site.otherNames, [&](const QString& name) { return searchable(name) == query; });
}

/// Ranks a match, lower being better: 0 if the query equals the id, code or name; 1 if each word of the query starts a
/// word of the site; 2 if each is merely a substring. Returns nullopt if the site does not match.
std::optional<int> matchRank(const Site& site, const QString& query) {
    const QStringList names{searchable(site.id), site.mpc.toLower(), searchable(site.englishName),
                            searchable(site.frenchName)};
    if (names.contains(query) || hasOtherName(site, query)) return 0;
    const QString all = ' ' + names.sliced(site.origin == Site::Origin::Preset ? 0 : 1).join(' ') + ' ' +
                        searchable(countryRows().value(site.country).join(' '));
    int rank = 1;
    for (const QString& word : query.split(' ')) {
        if (!all.contains(word)) return std::nullopt;
        if (!all.contains(' ' + word)) rank = 2;
    }
    return rank;
}

std::vector<Site> rankedSites(std::vector<Site> listed, const QString& wanted) {
    std::array<std::vector<Site>, 3> ranked;
    for (Site& site : listed)
        if (const auto rank = matchRank(site, wanted)) ranked.at(*rank).push_back(std::move(site));
    for (const std::size_t rank : {1U, 2U})
        ranked[0].insert(ranked[0].end(), ranked.at(rank).begin(), ranked.at(rank).end());
    return ranked[0];
}

std::vector<Site> bestSites(std::vector<Site> listed, const QString& wanted) {
    std::vector<Site> found = wanted.isEmpty() ? std::vector<Site>{} : rankedSites(std::move(listed), wanted);
    if (found.empty()) return found;
    // If the first is not imported, imported sites are dropped, so that an import cannot make a name ambiguous that
    // worked before.
    const auto best = matchRank(found.front(), wanted);
    const bool importedFirst = found.front().origin == Site::Origin::Imported;
    std::erase_if(found, [&](const Site& site) {
        return matchRank(site, wanted) != best || (site.origin == Site::Origin::Imported && !importedFirst);
    });
    return found;
}

/// Returns whether the query is made of whole words of the site's names.
bool isNamedInFull(const Site& site, const QString& wanted) {
    const QString names = searchable(QStringList{site.id, site.mpc, site.englishName, site.frenchName}.join(' '));
    return (' ' + names + ' ').contains(' ' + wanted + ' ');
}

Message severalSites(const QString& text, const std::vector<Site>& sites) {
    QStringList ids;
    for (std::size_t i = 0; i < std::min(sites.size(), mostPlacesInMessage); ++i)
        ids << sites[i].id;
    return {Words::tr("Several sites match %1. Give an id, such as %2.").arg(inQuotes(text), ids.join(", "))};
}

Message severalPlaces(const QString& text, const std::vector<Town>& towns, const Site* telescope = nullptr) {
    QStringList lines{
        Words::tr("Several places are called %1. Add the region or the country after a comma, or give the id:")
            .arg(inQuotes(text))};
    const auto add = [&lines](const Site& site) { lines << QString{"%1 (%2)"}.arg(nameWithCountry(site), site.id); };
    if (telescope) add(*telescope);
    for (std::size_t i = 0; i < std::min(towns.size(), mostPlacesInMessage); ++i)
        add(towns[i].site());
    if (towns.size() > mostPlacesInMessage) lines << Words::tr("“scaliger-cli sites” lists more.");
    return {lines.join("\n  ")};
}

/// An abbreviation in capitals, such as ALMA, means the telescope. Written otherwise, it may mean a town too.
Checked<Site> telescopeOrTown(const Site& telescope, const QString& text) {
    const bool isAbbreviation = text.isUpper() && telescope.otherNames.contains(text.trimmed());
    const std::vector<Town> towns = isAbbreviation ? std::vector<Town>{} : townsCalled(text);
    if (towns.empty()) return telescope;
    return towns.size() == 1 && towns[0].population() >= 50'000 ? Checked<Site>{towns[0].site()}
                                                                : severalPlaces(text, towns, &telescope);
}

/// Returns whether the text has no letter, and is not one number, which could be an MPC code.
bool isOnlyNumbers(const QString& text) {
    return looksLikeCoordinatePair(text) && std::ranges::none_of(text, [](QChar each) { return each.isLetter(); });
}

} // namespace

std::vector<Site> searchSites(std::vector<Site> listed, const QString& query) {
    const QString text = query.left(longestTypedText);
    const QString wanted = searchable(text);
    if (wanted.isEmpty()) return listed;
    if (isOnlyNumbers(text)) std::erase_if(listed, [](const Site& site) { return site.origin != Site::Origin::User; });
    std::vector<Site> found = rankedSites(std::move(listed), wanted);
    if (looksLikeCoordinatePair(text)) {
        if (const auto pair = readCoordinatePair(text)) found.insert(found.begin(), siteAt(*pair));
    } else if (const auto numbered = townWithId(text)) {
        found.push_back(numbered->site());
    } else {
        for (const Town& town : searchTowns(text, mostTownsListed))
            found.push_back(town.site());
    }
    return found;
}

Checked<Site> findSite(std::vector<Site> listed, const QString& text) {
    const QString wanted = searchable(text);
    if (isOnlyNumbers(text)) std::erase_if(listed, [](const Site& site) { return site.origin != Site::Origin::User; });
    std::vector<Site> sites = bestSites(std::move(listed), wanted);
    // The user's own site, or a preset's full name, wins over a telescope's other name.
    if (const auto isTelescope = [&](const Site& site) { return hasOtherName(site, wanted); };
        !std::ranges::all_of(sites, isTelescope))
        std::erase_if(sites, isTelescope);
    else if (sites.size() == 1)
        return telescopeOrTown(sites[0], text);
    if (sites.size() == 1 && isNamedInFull(sites[0], wanted)) return sites[0];
    if (const auto town = townWithId(text)) return town->site();
    if (looksLikeCoordinatePair(text)) {
        const auto pair = readCoordinatePair(text);
        if (pair) return siteAt(*pair);
        if (sites.empty()) return pair.error();
    }
    // "Pau" means the town, although it starts a word of "São Paulo". A village does not hide a listed site in this
    // way.
    const std::vector<Town> towns = townsCalled(text);
    const bool namesSitesInFull = std::any_of(sites.begin(), sites.end(), [&](const Site& site) {
        return site.origin != Site::Origin::Imported && isNamedInFull(site, wanted);
    });
    if (!towns.empty() && !namesSitesInFull && (sites.empty() || towns[0].population() >= 15'000))
        return towns.size() == 1 ? Checked<Site>{towns[0].site()} : severalPlaces(text, towns);
    if (sites.empty())
        return Message{
            Words::tr(
                "No place is called %1. Give an observatory, a town, an MPC code, or a latitude and a longitude like “47.2184, -1.5536”.")
                .arg(inQuotes(text))};
    return sites.size() == 1 ? Checked<Site>{sites[0]} : severalSites(text, sites);
}

} // namespace scaliger
