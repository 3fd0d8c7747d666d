#include "log_detection/target_columns.h"

#include "catalogue/target_names.h"
#include "file_formats/headed_list.h"
#include "log_detection/stated_reading.h"
#include "target_lists/list_equinox.h"

namespace scaliger {

std::optional<Doubt> addTargetColumns(Proposal& proposal, const LogSample& sample, const FileStart& start,
                                      const LogOptions& options, AscensionUnit unitOfFormat) {
    const auto given = findGivenColumns(sample.header, sample.width, options.targetColumns);
    if (!given) return Doubt{given.error()};
    if (given->empty()) return std::nullopt;
    if (given->size() > 2) return Doubt{{Words::tr("A target takes one column, or two for its coordinates.")}};
    std::vector<std::size_t> columns{given->front().column, given->back().column};
    columns.resize(given->size());
    const CoordinateHeading::Kind firstKind = CoordinateHeading{sample.name(columns[0])}.kind;
    if (firstKind == CoordinateHeading::Declination) std::ranges::reverse(columns);
    proposal.reading.targets = {columns};
    if (columns.size() == 1 && firstKind == CoordinateHeading::Other && !options.equinox) return std::nullopt;

    const CoordinateHeading ascension{sample.name(columns[0])};
    TargetListing listing{.unit = unitOfFormat == AscensionUnit::Unknown ? ascension.unit : unitOfFormat,
                          .equinox = ascension.equinox,
                          .equinoxOrigin = {Origin::Heading}};
    const QList<qsizetype> indices(columns.begin(), columns.end());
    for (const LogSample::Row& row : sample.rows)
        listing.rows.push_back(
            TargetColumns{.ascension = indices.first(1), .declination = indices.sliced(1)}.read(row.line, row.cells));
    const auto unit = ascensionUnitOf(listing, options.ascensionUnit);
    if (!unit) return Doubt{{Words::tr("The right ascensions could be in hours or in degrees.")}, Part::AscensionUnit};
    if (ascension.hasUnreadUnit || ascension.isOtherSystem) return Doubt{unreadUnitMessage(sample.title(columns[0]))};
    if (!ascension.notUnderstood.isEmpty()) listing.problem = unusableFrameMessage(sample.title(columns[0]));
    const auto equinox = chooseEquinox(listing, start, sample.firstDataLine, options.equinox, options.overridesFile);
    if (!equinox) return Doubt{equinox.error(), Part::Equinox};
    proposal.reading.targets = {columns, equinox->equinox, *unit};
    proposal.reading.origins[Part::Equinox] = equinox->origin;
    if (!equinox->warning.isEmpty()) proposal.warn(equinox->warning);
    return std::nullopt;
}

std::vector<std::vector<std::size_t>> suggestedTargetColumns(const QStringList& header) {
    const TargetColumns columns = readTargetHeader(header).value_or(TargetHeader{}).columns;
    std::vector<std::vector<std::size_t>> choices;
    if (const QList<qsizetype> both = columns.ascension + columns.declination;
        columns.ascension.size() == 1 && both.size() <= 2)
        choices.emplace_back(both.begin(), both.end());
    if (columns.name >= 0) choices.push_back({static_cast<std::size_t>(columns.name)});
    return choices;
}

void checkTargetAgainstNames(Proposal& proposal, const LogSample& sample) {
    const std::optional<Target>& chosen = proposal.reading.observer.target;
    if (!chosen || proposal.reading.targets) return;
    const qsizetype column = readTargetHeader(sample.header).value_or(TargetHeader{}).columns.name;
    for (const LogSample::Row& row : column < 0 ? QList<LogSample::Row>{} : sample.rows) {
        const QString name = row.cells.value(column);
        const auto named = name.toInt() > 0 ? std::nullopt : targetNamed(name);
        if (!named || !areFarApart(*named, *chosen)) continue;
        proposal.warnings << Doubt{
            atLine(row.line,
                   {Words::tr("This row is about %1, but the target is %2.").arg(inQuotes(name), chosen->name)}),
            Part::Target, suggestedTargetColumns(sample.header)};
        return;
    }
}

} // namespace scaliger
