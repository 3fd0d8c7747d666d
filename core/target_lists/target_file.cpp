#include "target_lists/target_file.h"

#include "catalogue/target_names.h"
#include "system/files.h"
#include "tables/spreadsheet.h"
#include "target_lists/list_equinox.h"
#include "target_lists/plain_list.h"
#include "text/cursor.h"

#include <QFile>

namespace scaliger {
namespace {

/// Plain numbers with no heading may be anything. If the name is a known one, they must be near its place.
Checked<> checkGuessedPlace(const Target& target) {
    const auto known = targetNamed(target.name);
    const auto* place = known ? std::get_if<FixedStar>(&known->object) : nullptr;
    if (!known || (place && place->direction.angleTo(std::get<FixedStar>(target.object).direction).degrees() < 3))
        return {};
    return Message{Words::tr("The numbers after %1 are not its coordinates. Add a header line that names the columns.")
                       .arg(inQuotes(target.name))};
}

/// Returns the target of a row, with the checks that only a whole list allows.
Checked<Target> checkedTargetOf(const ListedTarget& row, const TargetListing& listing, AscensionUnit unit,
                                bool unitIsStated, Equinox equinox) {
    const bool showsItsUnit = !unitIsStated && impliedAscensionUnit(row.ascension) != AscensionUnit::Unknown;
    auto target = targetOf(row, showsItsUnit ? AscensionUnit::Unknown : unit, equinox);
    if (target && listing.columnsAreGuessed && target->id.isEmpty())
        if (auto checked = checkGuessedPlace(*target); !checked) return checked.error();
    return target;
}

QList<Decision> layoutDecisions(const TargetListing& listing, AscensionUnit unit, AscensionUnit given) {
    QList<Decision> decisions;
    if (!listing.name.isEmpty())
        decisions << Decision{Words::tr("Format"), listing.name, Words::tr("as the first lines show")};
    if (!listing.columns.isEmpty())
        decisions << Decision{Words::tr("Columns"), listing.columns,
                              listing.equinoxReason.isEmpty() ? because::ofValues() : Words::tr("as the headings say")};
    if (unit == AscensionUnit::Unknown || !listing.name.isEmpty()) return decisions;
    const QString found = listing.unit == unit ? because::ofHeading() : because::ofValues();
    return decisions << Decision{Words::tr("Right ascension"),
                                 unit == AscensionUnit::Hours ? Words::tr("in hours") : Words::tr("in degrees"),
                                 given == unit ? because::ofUser() : found};
}

TargetFile targetsOfListing(TargetListing listing, const FileStart& start, const TargetListOptions& options) {
    const auto unit = ascensionUnitOf(listing, options.unit);
    if (!unit) return {.needsUnit = true};
    const auto firstRow = std::find_if(listing.rows.begin(), listing.rows.end(),
                                       [](const ListedTarget& row) { return !row.declination.isEmpty(); });
    const bool hasCoordinates = firstRow != listing.rows.end();
    const auto equinox =
        chooseEquinox(listing, start, hasCoordinates ? firstRow->line : 0, options.equinox, options.overridesFile);
    if (!equinox) return {.needsEquinox = equinox.error()};

    TargetFile file{.decisions = layoutDecisions(listing, *unit, options.unit)};
    const bool unitIsStated = options.unit != AscensionUnit::Unknown || listing.unit != AscensionUnit::Unknown;
    bool rowsHaveEquinox = false;
    bool rowsContradictUser = false;
    for (ListedTarget& row : listing.rows) {
        const auto own = row.equinox.isEmpty() ? Message{} : readEquinox(row.equinox);
        const bool takesUsers = options.equinox && (options.overridesFile || (own && own->kind == Equinox::OfDate));
        if (takesUsers) row.equinox = options.equinox->name();
        rowsHaveEquinox |= !takesUsers && own;
        rowsContradictUser |= !takesUsers && own && options.equinox && *own != *options.equinox;
        if (const auto target = checkedTargetOf(row, listing, *unit, unitIsStated, equinox->equinox))
            file.targets.push_back(*target);
        else if (!row.mayBeRemark)
            file.badRows << atLine(row.line, target.error()).text;
    }

    const Decision ofRows{Words::tr("Equinox"), Words::tr("each row’s own"), because::ofValues()};
    if (hasCoordinates)
        file.decisions << (rowsHaveEquinox ? ofRows : Decision{ofRows.topic, equinox->equinox.name(), equinox->reason});
    if (rowsContradictUser)
        file.warnings << contradictionWarning(ofRows.choice, ofRows.reason, options.equinox->name(), false);
    else if (!equinox->warning.isEmpty())
        file.warnings << equinox->warning;
    return file;
}

/// Tries the separators, the most likely first.
TargetFile bestPlainList(TableReader& reader, const FileStart& start, const TargetListOptions& options) {
    std::optional<TargetFile> best;
    for (const char separator : reader.likelySeparators()) {
        if (separator == separator::aligned) continue;
        const TargetListing listing = readPlainList(reader, separator);
        TargetFile file = targetsOfListing(listing, start, options);
        if ((file.needsUnit || file.needsEquinox) && (!best || best->targets.empty())) return file;
        // A header that names the coordinate columns confirms the separator, however many rows are bad.
        const bool isConfirmed = listing.hasHeader && (!isSpaced(separator) || !file.targets.empty());
        if (!best || isConfirmed || file.targets.size() > best->targets.size()) best = file;
        if (isConfirmed || std::ssize(best->targets) > best->badRows.size()) break;
    }
    return best.value_or(TargetFile{});
}

} // namespace

Checked<Target> targetOf(const ListedTarget& row, AscensionUnit unit, Equinox equinox) {
    if (row.problem) return *row.problem;
    if (auto length = checkLength(row.name); !length) return length.error();
    if (auto known = row.catalogueId.isEmpty() ? std::nullopt : targetNamed(row.catalogueId)) {
        // A catalogue's name is spelled as the catalogue spells it. Any other name is the user's own.
        if (const auto named = targetNamed(row.name); named && named->id == known->id) return *named;
        if (!row.name.isEmpty()) known->name = row.name;
        return *known;
    }
    if (row.ascension.isEmpty() && row.declination.isEmpty()) {
        auto target = readTarget(row.name);
        if (!target || !target->id.isEmpty() || equinox == Equinox{}) return target;
        return Message{Words::tr("Put the name and the coordinates in separate columns.")};
    }
    const auto own = row.equinox.isEmpty() ? equinox : readEquinox(row.equinox);
    if (!own) return own.error();
    const auto place = readCoordinates(row.ascension, row.declination, unit);
    const auto j2000 = place ? toJ2000(*place, *own) : place;
    if (!j2000) return j2000.error();
    return fixedTarget(row.name, *j2000);
}

Checked<TargetFile> readTargetTable(QIODevice& device, const TargetListOptions& options) {
    TableReader reader{device};
    const FileStart start{reader};
    const auto known = recogniseTargetList(start, reader);
    TargetFile file = known ? targetsOfListing(*known, start, options) : bestPlainList(reader, start, options);
    if (reader.source().hasFailed()) return reader.source().error();
    if (file.targets.size() + static_cast<std::size_t>(file.badRows.size()) > maxTargets)
        return Message{Words::tr("A list holds 100,000 targets at most.")};
    if (!file.targets.empty() || file.needsUnit || file.needsEquinox) return file;
    const QString none = known ? Words::tr("No target was found.")
                               : Words::tr("No target was found. The columns should be called name, ra and dec.");
    return Message{(none + ' ' + file.badRows.value(0)).trimmed()};
}

Checked<TargetFile> readTargetFile(const QString& path, const TargetListOptions& options) {
    QFile file{path};
    if (!file.open(QIODevice::ReadOnly)) return cannotRead(path, file.errorString());
    return readTargetTable(file, options);
}

QList<QStringList> previewOf(const std::vector<Target>& targets, std::size_t count) {
    QList<QStringList> rows{{Words::tr("Name"), Words::tr("Coordinates (J2000)")}};
    for (std::size_t i = 0; i < std::min(count, targets.size()); ++i) {
        const auto* star = std::get_if<FixedStar>(&targets[i].object);
        rows.append({targets[i].name, star ? coordinatesText(Equatorial::of(star->direction)) : "—"});
    }
    return rows;
}

QByteArray targetsCsv(const std::vector<Target>& targets) {
    QList<QStringList> rows{{"name", "ra_deg", "dec_deg", "catalogue_id"}};
    for (const Target& target : targets) {
        rows.append({target.name, {}, {}, target.id});
        if (const auto* star = std::get_if<FixedStar>(&target.object)) {
            const Equatorial place = Equatorial::of(star->direction);
            rows.back()[1] = spreadsheetNumber(std::min(place.rightAscension.degrees(), 359.9999999), 7);
            rows.back()[2] = spreadsheetNumber(place.declination.degrees(), 7);
        }
    }
    return utf8ByteOrderMark + spreadsheetText(rows, csvSeparator()).toUtf8();
}

} // namespace scaliger
