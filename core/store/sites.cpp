#include "store/sites.h"

#include "catalogue/presets.h"
#include "catalogue/site_search.h"
#include "text/cursor.h"
#include "text/numbers.h"

#include <QSet>
#include <QUuid>

namespace scaliger {
namespace {

std::optional<std::vector<Site>> sitesIn(const QJsonObject& content, Site::Origin origin) {
    if (!content["sites"].isArray()) return std::nullopt;
    std::vector<Site> sites;
    for (const auto& value : content["sites"].toArray()) {
        const QJsonObject row = value.toObject();
        const auto longitude = Longitude::fromDegreesEast(row["longitude_deg"].toDouble(NAN));
        const auto latitude = Latitude::fromDegreesNorth(row["latitude_deg"].toDouble(NAN));
        if (!longitude || (!latitude && !row["latitude_deg"].isNull()) ||
            (!row["height_m"].isDouble() && !row["height_m"].isNull()) || row["id"].toString().isEmpty() ||
            !row["name"].isString() || !row["zone"].isString())
            return std::nullopt;
        sites.push_back({row["id"].toString(),
                         row["name"].toString(),
                         {},
                         {},
                         row["mpc"].toString(),
                         *longitude,
                         latitude ? std::optional{*latitude} : std::nullopt,
                         row["height_m"].toDouble(),
                         row["zone"].toString(),
                         origin});
        // Version 1 kept the absurd heights that the Minor Planet Center's shortest numbers give.
        Site& site = sites.back();
        site.heightIsKnown = !row["height_m"].isNull() &&
                             (origin == Site::Origin::User || (site.heightMetres > -500 && site.heightMetres < 6000));
        if (!site.heightIsKnown) site.heightMetres = 0;
    }
    return sites;
}

bool isValidSitesJson(const QJsonObject& content) {
    return sitesIn(content, Site::Origin::User).has_value();
}

qsizetype rowWithId(const QJsonArray& rows, const QString& id) {
    return std::find_if(rows.begin(), rows.end(), [&](const QJsonValue& row) { return row["id"] == id; }) -
           rows.begin();
}

} // namespace

QJsonObject siteJson(const Site& site) {
    return {{"id", site.id},
            {"name", site.englishName},
            {"mpc", site.mpc.isEmpty() ? QJsonValue{} : site.mpc},
            {"longitude_deg", site.longitude.degreesEast()},
            {"latitude_deg", site.latitude ? site.latitude->degreesNorth() : QJsonValue{}},
            {"height_m", site.heightIsKnown ? site.heightMetres : QJsonValue{}},
            {"zone", site.zone}};
}

Checked<double> readHeight(const QString& text) {
    auto metres = readNumber(text, "m");
    if (!metres || (*metres >= -500 && *metres <= 10'000)) return metres;
    return Message{Words::tr("%1 is not a height. Give it in metres, from −500 to 10 000.").arg(inQuotes(text))};
}

Sites::Sites(const Home& home)
    : m_ownFile{home.data("sites.json"), 1, isValidSitesJson}, m_importedFile{home.data("mpc-sites.json"), 2,
                                                                              isValidSitesJson},
      m_own{sitesIn(m_ownFile.load(), Site::Origin::User).value_or(std::vector<Site>{})} {}

const std::vector<Site>& Sites::imported() {
    if (!m_imported) m_imported = sitesIn(m_importedFile.load(), Site::Origin::Imported).value_or(std::vector<Site>{});
    return *m_imported;
}

std::vector<Site> Sites::listed() {
    std::vector<Site> all{presetSites().front()};
    all.insert(all.end(), m_own.begin(), m_own.end());
    all.insert(all.end(), presetSites().begin() + 1, presetSites().end());
    QSet<QString> codes;
    for (const Site& site : presetSites())
        codes << site.mpc;
    std::copy_if(imported().begin(), imported().end(), std::back_inserter(all),
                 [&](const Site& site) { return !codes.contains(site.mpc); });
    return all;
}

std::vector<Site> Sites::search(const QString& query) {
    return searchSites(listed(), query);
}

Checked<Site> Sites::find(const QString& text) {
    if (auto length = checkLength(text); !length) return length.error();
    const auto hasId = [&](const Site& site) { return site.id == text; };
    for (const auto* list : {&presetSites(), &std::as_const(m_own)})
        if (const auto found = std::find_if(list->begin(), list->end(), hasId); found != list->end()) return *found;

    return findSite(listed(), text);
}

Checked<> Sites::changeOwn(const std::function<void(QJsonArray&)>& change) {
    const auto saved = m_ownFile.update([&](QJsonObject& content) {
        QJsonArray rows = content["sites"].toArray();
        change(rows);
        content["sites"] = rows;
    });
    if (!saved) return saved.error();
    m_own = sitesIn(*saved, Site::Origin::User).value_or(m_own);
    return {};
}

Checked<Site> Sites::save(Site site) {
    if (site.id.isEmpty()) site.id = "own-" + QUuid::createUuid().toString(QUuid::Id128).left(8);
    const auto saved = changeOwn([&](QJsonArray& rows) {
        const qsizetype at = rowWithId(rows, site.id);
        if (at < rows.size()) rows.removeAt(at);
        rows.insert(at, siteJson(site));
    });
    if (!saved) return saved.error();
    return site;
}

Checked<Site> Sites::keep(const Site& place) {
    if (place.origin != Site::Origin::Town && place.origin != Site::Origin::MapPoint) return place;
    const QString name = place.country.isEmpty() ? place.name() : place.name() + ", " + countryName(place.country);
    for (const Site& own : m_own)
        if (own.longitude.degreesEast() == place.longitude.degreesEast() && own.zone == place.zone && own.latitude &&
            own.latitude->degreesNorth() == place.latitude.value_or(Latitude{}).degreesNorth())
            return own;
    return save({{}, name, {}, {}, {}, place.longitude, place.latitude, place.heightMetres, place.zone});
}

Checked<> Sites::remove(const QString& id) {
    return changeOwn([&](QJsonArray& rows) {
        if (const qsizetype at = rowWithId(rows, id); at < rows.size()) rows.removeAt(at);
    });
}

Checked<> Sites::import(const std::vector<Site>& sites) {
    QJsonArray rows;
    for (const Site& site : sites)
        rows << siteJson(site);
    const auto saved = m_importedFile.update([&](QJsonObject& content) { content["sites"] = rows; });
    if (!saved) return saved.error();
    m_imported = sites;
    return {};
}

} // namespace scaliger
