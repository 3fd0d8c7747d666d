#include "catalogue/towns.h"

#include "catalogue/presets.h"
#include "catalogue/town_search.h"
#include "notation/angles.h"
#include "sky/vector.h"
#include "text/numbers.h"

#include <QByteArrayMatcher>
#include <QResource>
#include <QSet>
#include <QtEndian>

namespace scaliger {
namespace {

constexpr double earthRadiusKm = 6371;
constexpr int unknownTownHeight = -9999;

/// A record of places.bin.
struct TownRecord {
    quint32_le geoNamesId;
    qint32_le scaledLatitude; ///< In hundred-thousandths of a degree, like the longitude.
    qint32_le scaledLongitude;
    quint32_le population;
    qint16_le heightMetres;
    quint16_le areaIndex;

    CoordinatePair place() const {
        return {Latitude::fromDegreesNorth(scaledLatitude / 1e5).value(),
                Longitude::fromDegreesEast(scaledLongitude / 1e5).value()};
    }
};
static_assert(sizeof(TownRecord) == 20);

std::string_view townResource(const char* path) {
    const QResource file{path};
    return {reinterpret_cast<const char*>(file.data()), static_cast<std::size_t>(file.size())};
}

std::string_view townNames() {
    static const std::string_view bytes = townResource(":/towns/names.tsv");
    return bytes;
}

std::string_view townRecords() {
    static const std::string_view bytes = townResource(":/towns/places.bin");
    return bytes;
}

std::size_t townCount() {
    return townRecords().size() / sizeof(TownRecord);
}

TownRecord townRecord(std::size_t index) {
    TownRecord record{};
    std::memcpy(static_cast<void*>(&record), townRecords().data() + index * sizeof record, sizeof record);
    return record;
}

/// Returns where each town's line starts in names.tsv, and then the size of that file.
const std::vector<quint32>& townLineStarts() {
    static const std::vector<quint32> starts = [] {
        const std::string_view names = townNames();
        std::vector<quint32> found{0};
        for (auto end = names.find('\n'); end != std::string_view::npos; end = names.find('\n', end + 1))
            found.push_back(static_cast<quint32>(end + 1));
        return found;
    }();
    return starts;
}

Town townAt(std::size_t index) {
    const std::vector<quint32>& starts = townLineStarts();
    return {index, townNames().substr(starts.at(index), starts.at(index + 1) - starts.at(index) - 1)};
}

double kilometresBetween(CoordinatePair a, CoordinatePair b) {
    const double cosine = Vector::towards(a.longitude.east(), a.latitude.north())
                              .dot(Vector::towards(b.longitude.east(), b.latitude.north()));
    return earthRadiusKm * std::acos(std::clamp(cosine, -1.0, 1.0));
}

/// Capitalises each word of a key, as Python's `title` does. The table leaves out the names that this gives.
QString nameFromKey(QString key) {
    for (qsizetype i = 0; i < key.size(); ++i)
        if (i == 0 || !key[i - 1].isLetter()) key[i] = key[i].toUpper();
    return key;
}

} // namespace

std::string_view Town::otherKeys() const {
    return std::ranges::count(line, '\t') < 3 ? std::string_view{} : line.substr(line.rfind('\t') + 1);
}

int Town::population() const {
    return static_cast<int>(townRecord(index).population);
}

const QStringList& Town::area() const {
    static const QList<QStringList> areas = bundledTable("towns/areas.tsv");
    return areas.at(townRecord(index).areaIndex);
}

Site Town::site() const {
    const TownRecord record = townRecord(index);
    const QStringList cells = toQString(line).split('\t');
    const QStringList& row = area();
    return {.id = "town-" + QString::number(quint32{record.geoNamesId}),
            .englishName = cells.value(1).isEmpty() ? nameFromKey(cells[0].section('|', 0, 0)) : cells[1],
            .frenchName = cells.value(2),
            .country = row[0],
            .longitude = record.place().longitude,
            .latitude = record.place().latitude,
            .heightMetres = record.heightMetres == unknownTownHeight ? 0.0 : qint16{record.heightMetres},
            .zone = row[4],
            .origin = Site::Origin::Town,
            .region = inFrench() && !row[2].isEmpty() ? row[2] : row[1],
            .heightIsApproximate = true};
}

void forEachTownContaining(std::string_view text, const std::function<void(const Town&)>& visit) {
    // One search through the whole file is much quicker than one search in each line.
    const QByteArrayMatcher matcher{text.data(), std::ssize(text)};
    const std::string_view names = townNames();
    const std::vector<quint32>& starts = townLineStarts();
    for (std::size_t index = 0; index < townCount(); ++index) {
        const qsizetype found = matcher.indexIn(names.data(), std::ssize(names), starts[index]);
        if (found < 0) return;
        while (starts.at(index + 1) <= found)
            ++index;
        visit(townAt(index));
    }
}

std::optional<Town> townWithId(const QString& id) {
    if (!id.startsWith("town-")) return std::nullopt;
    const quint32 number = id.sliced(5).toUInt();
    for (std::size_t index = 0; index < townCount(); ++index)
        if (townRecord(index).geoNamesId == number) return townAt(index);
    return std::nullopt;
}

NearestTown nearestTown(CoordinatePair place) {
    std::size_t nearest = 0;
    double leastKm = INFINITY;
    const double north = place.latitude.degreesNorth();
    for (std::size_t index = 0, count = townCount(); index < count; ++index) {
        const TownRecord record = townRecord(index);
        // A degree of latitude is over 111 km, which rules out most towns cheaply.
        if (std::abs(record.scaledLatitude / 1e5 - north) * 111 > leastKm) continue;
        if (const double km = kilometresBetween(place, record.place()); km < leastKm) {
            leastKm = km;
            nearest = index;
        }
    }
    return {townAt(nearest).site(), leastKm};
}

Site siteAt(CoordinatePair place) {
    NearestTown nearest = nearestTown(place);
    for (const Site& preset : presetSites())
        if (const double km = kilometresBetween(place, {preset.latitude.value_or(Latitude{}), preset.longitude});
            km < nearest.distanceKm)
            nearest = {preset, km};
    std::string id;
    appendFixed(id, place.latitude.degreesNorth(), 6);
    appendFixed(id += ';', place.longitude.degreesEast(), 6);
    return {.id = toQString(id),
            .englishName = nearest.distanceKm < 30
                               ? Words::tr("Near %1").arg(nearest.site.name())
                               : latitudeText(place.latitude) + ", " + longitudeText(place.longitude),
            .longitude = place.longitude,
            .latitude = place.latitude,
            .zone = nearest.site.zone,
            .origin = Site::Origin::MapPoint};
}

std::vector<Town> largestTownsOfRegion(const std::string& key) {
    QSet<const QStringList*> seen;
    QStringList countries;
    std::vector<Town> found;
    for (std::size_t index = 0; index < townCount() && townRecord(index).population >= 100'000; ++index) {
        const Town town{index};
        const QStringList& area = town.area();
        if (seen.contains(&area) || countries.contains(area[0])) continue;
        seen << &area;
        if (placeKey(area[1]) != key && placeKey(area[2]) != key) continue;
        countries << area[0];
        found.push_back(townAt(index));
    }
    return found;
}

QString nearestTownText(CoordinatePair place) {
    const NearestTown nearest = nearestTown(place);
    return Words::tr("%1 km from %2")
        .arg(numberText(nearest.distanceKm, nearest.distanceKm < 10 ? 1 : 0), nameWithCountry(nearest.site));
}

} // namespace scaliger
