#include "updates/data_import.h"

#include "catalogue/presets.h"
#include "notation/time_writer.h"
#include "sky/vector.h"
#include "text/numbers.h"
#include "updates/finals_file.h"
#include "updates/mpc_file.h"

#include <QStringDecoder>

namespace scaliger {
namespace {

ImportFailure importRejection(const QString& why) {
    return {{why + ' ' + Words::tr("The data in use is unchanged.")}};
}

/// Gives each site the time zone of the nearest preset or of the nearest city that a zone is named after.
void guessZones(std::vector<Site>& sites) {
    const auto directionOf = [](const Site& site) {
        return Vector::towards(site.longitude.east(), site.latitude.value_or(Latitude{}).north());
    };
    std::vector<std::pair<Vector, QString>> known;
    for (const Site& site : presetSites())
        known.emplace_back(directionOf(site), site.zone);
    for (const QStringList& row : bundledTable("sites/zone_cities.tsv"))
        known.emplace_back(
            Vector::towards(Angle::fromDegrees(bundledNumber(row[1])), Angle::fromDegrees(bundledNumber(row[2]))),
            row[0]);
    for (Site& site : sites) {
        const Vector here = directionOf(site);
        site.zone = std::max_element(known.begin(), known.end(), [&](const auto& a, const auto& b) {
                        return a.first.dot(here) < b.first.dot(here);
                    })->second;
    }
}

Imported importRotation(const QByteArray& content, RotationStore& store, DayNumber today) {
    const auto table = readFinals(content, store.rotation().table().leapSeconds);
    if (!table) return importRejection(table.error().text);
    // Such a file would outrank every true one until that day. One day is allowed for a clock in the wrong zone.
    if (table->lastObservedDay() > today + 1)
        return importRejection(
            Words::tr("This file claims observations until %1, but this computer’s date is %2. One of them is wrong.")
                .arg(longDate(Calendar::gregorian().dateOf(table->lastObservedDay())),
                     longDate(Calendar::gregorian().dateOf(today))));
    if (!store.rotation().table().isImprovedBy(*table))
        return Words::tr("This file, observed until %1, adds nothing to the data in use.")
                   .arg(longDate(Calendar::gregorian().dateOf(table->lastObservedDay()))) +
               '\n' + store.statusText();
    if (auto done = store.import(*table); !done) return ImportFailure{done.error(), false};
    return store.statusText();
}

Imported importObservatories(const QByteArray& content, Sites& sites) {
    const auto list = readMpcList(content);
    if (!list) return importRejection(list.error().text);
    // The list has no date, but codes are never withdrawn, so a shorter list is older.
    if (list->size() < sites.imported().size())
        return importRejection(Words::tr("This list is older than the one loaded: it has fewer observatories."));
    std::vector<Site> zoned = *list;
    guessZones(zoned);
    if (auto done = sites.import(zoned); !done) return ImportFailure{done.error(), false};
    return observatoriesStatusText(sites);
}

} // namespace

Imported importData(const QByteArray& content, RotationStore& rotation, Sites& sites, DayNumber today,
                    std::optional<DataKind> expected) {
    const auto encoding = QStringConverter::encodingForData(content);
    const QByteArray text = encoding ? QString{QStringDecoder{*encoding}(content)}.toUtf8() : content;
    if (expected != DataKind::Observatories && looksLikeFinals(text)) return importRotation(text, rotation, today);
    if (expected != DataKind::EarthRotation && looksLikeMpcList(text)) return importObservatories(text, sites);
    return importRejection(
        expected
            ? Words::tr("The server sent something other than the data file.")
            : Words::tr(
                  "This is neither the IERS file finals2000A nor the Minor Planet Center’s list of observatory codes."));
}

Imported importDataFile(const QString& path, RotationStore& rotation, Sites& sites, DayNumber today) {
    const auto content = readWholeFile(path, maxDataFileBytes);
    return content ? importData(*content, rotation, sites, today) : ImportFailure{content.error()};
}

QString observatoriesStatusText(Sites& sites) {
    const QString presets = numberText(static_cast<double>(presetSites().size()));
    if (sites.imported().empty())
        return Words::tr("Observatories: %1 presets. The Minor Planet Center’s list is not loaded.").arg(presets);
    return Words::tr("Observatories: %1 presets, and the Minor Planet Center’s list of %2.")
        .arg(presets, numberText(static_cast<double>(sites.imported().size())));
}

} // namespace scaliger
