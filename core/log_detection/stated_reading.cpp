#include "log_detection/stated_reading.h"

#include "log_reading/line_layout.h"

namespace scaliger {
namespace {

Checked<> applyStatedExposure(Proposal& proposal, const LogOptions& options) {
    Exposure& exposure = proposal.reading.exposure;
    if (options.timeMarks) exposure.marks = options.timeMarks;
    if (options.timeMarks) proposal.reading.origins[Part::TimeMarks] = {Origin::User};
    if (!options.exposureSeconds && options.exposureColumn.isEmpty()) return {};
    proposal.reading.origins[Part::Exposure] = {Origin::User};
    exposure.seconds = options.exposureSeconds;
    if (options.exposureSeconds) return {};
    const QString& given = options.exposureColumn;
    const auto unit =
        given.contains(':') && !proposal.names.contains(given) ? secondsInUnit(given.section(':', -1)) : std::nullopt;
    const auto column = findColumn(proposal.names, proposal.reading.width, unit ? given.section(':', 0, -2) : given);
    if (!column) return column;
    exposure.column = *column;
    exposure.unitSeconds = unit.value_or(
        options.detects ? secondsInUnitOfHeading(proposal.names.value(static_cast<qsizetype>(*column))) : 1);
    return {};
}

/// Reads down to the first row, for the header and for the number of cells.
void readNamesAndWidth(TableReader& reader, Proposal& proposal, const LogOptions& options) {
    LogReading& reading = proposal.reading;
    reader.start(reading.syntax);
    const Record* record = reader.next();
    for (; record; record = reader.next()) {
        if (record->line == reading.headerLine) proposal.names = record->cellTexts();
        if (record->line > reading.headerLine && record->line >= options.firstLine && !record->comment &&
            !record->isBlank() && kindOfLine(reading.layout, record->text) == RowKind::Data)
            break;
    }
    const auto headings = static_cast<std::size_t>(proposal.names.size());
    const bool spaced = isSpaced(reading.syntax.separator);
    reading.width = options.width.value_or(std::max(record ? record->cells.size() : 1, spaced ? 1 : headings));
    if (spaced && headings < reading.width) proposal.names.clear();
}

Checked<> stateColumns(Proposal& proposal, const LogOptions& options) {
    LogReading& reading = proposal.reading;
    const auto time = findGivenColumns(proposal.names, reading.width, options.columns);
    const auto targets = findGivenColumns(proposal.names, reading.width, options.targetColumns);
    if (!time || !targets) return time ? targets : time;
    reading.timeCells = *time;
    if (targets->size() > 2) return Message{Words::tr("A target takes one column, or two for its coordinates.")};
    if (!targets->empty())
        reading.targets = {
            {}, targets->size() == 2 ? options.equinox.value_or(Equinox{}) : options.equinox, options.ascensionUnit};
    for (const TimeCell cell : *targets)
        reading.targets->columns.push_back(cell.column);
    return applyStatedParts(proposal, options);
}

} // namespace

Checked<std::vector<TimeCell>> findGivenColumns(const QStringList& names, std::size_t width, const QStringList& given) {
    std::vector<TimeCell> cells;
    const QString whole = given.join(',');
    for (const QString& wanted : given.size() > 1 && findColumn(names, width, whole) ? QStringList{whole} : given) {
        const auto [name, form] =
            names.contains(wanted) ? std::pair{wanted, CellForm::AsWritten} : splitCellForm(wanted);
        const auto column = findColumn(names, width, name);
        if (!column) return column.error();
        cells.push_back({*column, form});
    }
    return cells;
}

Checked<> applyStatedParts(Proposal& proposal, const LogOptions& options) {
    LogReading& reading = proposal.reading;
    const auto noteIfStated = [&](Part part, bool isStated) {
        if (isStated) reading.origins[part] = {Origin::User};
    };
    noteIfStated(Part::Format, options.syntax.has_value());
    noteIfStated(Part::Rows, options.headerLine || options.firstLine > 0);
    noteIfStated(Part::Column, !options.columns.isEmpty());
    noteIfStated(Part::Order, options.context.order != DateOrder::Unknown);
    noteIfStated(Part::Years, options.context.yearsFrom.has_value());
    noteIfStated(Part::Mornings, options.morningIsNextDay.has_value());
    noteIfStated(Part::FirstDay, options.firstDay.has_value());
    noteIfStated(Part::Target, options.observer.target || !options.targetColumns.isEmpty());
    noteIfStated(Part::Site, options.siteGiven);
    noteIfStated(Part::Zone, !options.zoneColumn.isEmpty());

    if (options.firstLine > 0) reading.firstLine = options.firstLine;
    if (options.lastLine > 0) reading.lastLine = options.lastLine;
    reading.decimalComma = options.decimalComma.value_or(reading.decimalComma);
    reading.context.now.reset();
    reading.context.morningIsNextDay = options.morningIsNextDay.value_or(false);
    reading.firstDay = options.firstDay;
    reading.observer = options.observer;
    if (!options.zoneColumn.isEmpty()) {
        const auto column = findColumn(proposal.names, reading.width, options.zoneColumn);
        if (!column) return column;
        reading.zoneColumn = *column;
    }
    return applyStatedExposure(proposal, options);
}

Proposal statedReading(TableReader& reader, const LogOptions& options) {
    if (!options.syntax || options.columns.isEmpty())
        return {.refusal = Doubt{{Words::tr("With --no-detection, give at least --separator and --column.")}}};
    Proposal proposal{{.syntax = *options.syntax,
                       .layout = options.layout,
                       .headerLine = options.headerLine.value_or(0),
                       .firstLine = options.headerLine.value_or(0) + 1,
                       .context = options.context,
                       .allowsLyonForm = options.allowsLyonForm,
                       .allowsAnyYear = options.allowsAnyYear,
                       .lightTime = options.lightTime.value_or(LightTime::None)}};
    LogReading& reading = proposal.reading;
    reading.syntax.rowTag = options.rowTag;
    reading.context.abbreviationsMeanZone = options.zoneGiven;
    for (const Part part : {Part::LightTime, Part::Zone, Part::Equinox})
        reading.origins[part] = {Origin::User};
    reading.origins[Part::Numbers] = {options.context.bareNumber ? Origin::User : Origin::Values};
    reading.origins[Part::Scale] = {options.context.scale ? Origin::User : Origin::Convention};
    readNamesAndWidth(reader, proposal, options);
    if (const auto stated = stateColumns(proposal, options); !stated) proposal.refusal = Doubt{stated.error()};
    return proposal;
}

} // namespace scaliger
