#include "log_detection/whole_log_checks.h"

#include "file_formats/declarations.h"
#include "log_detection/cell_kind.h"
#include "log_detection/column_name.h"
#include "log_reading/describe.h"

#include <QRegularExpression>

namespace scaliger {
namespace {

constexpr int mostRemarksChecked = 15'000;

} // namespace

WholeLogChecks::WholeLogChecks(Proposal& proposal, const LogOptions& options)
    : m_proposal{proposal}, m_options{options}, m_orders{options.context.yearsFrom}, m_mentions{proposal} {
    const LogReading& reading = proposal.reading;
    const bool mayHaveZones = proposal.firstRows.usesZone && !reading.zoneColumn && !reading.context.scale;
    for (std::size_t column = 0; column < std::min(reading.width, mostColumns); ++column) {
        if (std::ranges::count(reading.timeCells, column, &TimeCell::column) > 0) continue;
        const QString heading = proposal.names.value(static_cast<qsizetype>(column));
        if (mayHaveZones && (ColumnName{heading}.namesZone || wordsOfName(heading).contains("zone")))
            m_zoneColumns.push_back(column);
        if ((proposal.firstRows.haveOnlyDates || proposal.firstRows.haveWholeDays) &&
            !timeInLine(reading.layout, reading.syntax.separator, {}))
            m_otherColumns.push_back(column);
    }
}

void WholeLogChecks::add(const Record& record, LogRows& rows) {
    const LogReading& reading = rows.reading;
    const RowKind kind = rows.kindOf(record);
    if (kind != RowKind::Data || record.line < m_proposal.firstRows.line) checkRemark(record, rows);
    if (reading.firstDay && record.line > m_proposal.firstRows.line &&
        kindOfCell(bareLine(decodedText(record.text.substr(0, 100))), {}) == CellKind::Date)
        m_proposal.refusal =
            Doubt{{Words::tr("Line %1 gives another date. Put the date in each row, or split the file there.")
                       .arg(record.line)}};
    if (kind != RowKind::Data) return;
    const std::string_view time = rows.timeTextOf(record);
    if (std::ranges::none_of(time, isDigit) && record.line >= m_proposal.firstRows.line && rows.isRemark(record)) {
        const bool isNumbers = 3 * std::ranges::count_if(record.text, isDigit) >= std::ssize(record.text);
        if (isNumbers && m_skippedNumbers.first++ == 0) m_skippedNumbers.second = record.line;
        return checkRemark(record, rows);
    }
    ++m_rowCount;
    m_orders.note(time, record.line);
    if (m_proposal.firstRows.datesAreNights)
        m_nights.note(time, {reading.context.order == DateOrder::Unknown ? DateOrder::DayFirst : reading.context.order,
                             reading.context.yearsFrom});
    if (isSpaced(reading.syntax.separator) && record.cells.size() != reading.width)
        m_orders.note(rows.timeTextOf(record, record.cells.size() - reading.width), record.line);
    if (!m_zoneColumns.empty() && rows.startsLikeTime(record)) checkZones(record, rows);
    if (!m_otherColumns.empty() && rows.startsLikeTime(record)) checkForTimeOfDay(record, rows);
    m_mentions.checkRow(record);
    if (reading.firstDay && !m_warnedOfStep) checkStepBack(record, rows);
}

void WholeLogChecks::checkRemark(const Record& record, LogRows& rows) {
    const Proposal::FirstRows& first = m_proposal.firstRows;
    const bool isHeader = record.line == first.lineOfNames ||
                          (record.line != rows.reading.headerLine && rows.kindOf(record) == RowKind::Header);
    const bool isAmongRows = record.line > first.line && rows.reading.covers(record.line);
    if (isHeader || record.isBlank() || first.hasOwnPreamble || ++m_remarks > mostRemarksChecked) return;
    const FileStart::Line line{record.line, decodedText(record.text.substr(0, 4000))};
    if (record.comment && isAmongRows) checkLaterDeclaration(line);
    m_mentions.checkRemark(line);
    // A row that was put aside on purpose has a space or its time after the sign, unlike "#1 star".
    const bool isFullRow = record.comment && record.line > rows.reading.headerLine &&
                           record.cells.size() == rows.reading.width && rows.reading.timeCells.front().column > 0 &&
                           line.text.size() > 1 && line.text[1].isDigit();
    if (isFullRow && rows.timeOf(record) && !std::exchange(m_warnedOfComment, true))
        m_proposal.warn(commentedRowWarning(record.line));
}

/// Refuses a comment among the rows that gives the times another meaning, as when two reports were put in one file.
void WholeLogChecks::checkLaterDeclaration(const FileStart::Line& line) {
    const auto found = declarationIn(line);
    if (!found) return;
    const TimeStatement& said = found->statement;
    const LogReading& reading = m_proposal.reading;
    const Proposal::FirstRows& first = m_proposal.firstRows;
    const bool changesLightTime = said.form && reading.context.bareNumber && said.lightTime != reading.lightTime &&
                                  (first.isReport || found->isKeyword || !first.clockIsSettled);
    const bool changesClock =
        clockOf(reading).contradicts(said) && (!first.clockIsSettled || (first.isReport && found->isKeyword));
    // No option is offered, since one for the whole file would make the rows above or below wrong.
    if (changesLightTime || changesClock)
        m_proposal.refusal = Doubt{
            {Words::tr(
                 "Line %1 describes the times differently from the top of the file. If they change there, split the file.")
                 .arg(line.number)}};
}

/// Applies a column of zones or offsets once one of its cells is not UTC.
void WholeLogChecks::checkZones(const Record& record, const LogRows& rows) {
    static const QRegularExpression utc{R"(^((Etc/)?(UTC?|TU|GMT)|Z|[-+]?[0:.,]*)$)"};
    static const QRegularExpression zoneLike{R"(^((UTC?|TU|GMT)? ?[-+]\d|[A-Z][a-z]{3,}/[A-Z]|[Ll]ocal))"};
    LogReading& reading = m_proposal.reading;
    for (const std::size_t column : m_zoneColumns) {
        const auto cell = rows.cellOf(record, column);
        if (!cell || cell->contains(utc)) continue;
        // A column named only "Zone" may hold regions of the Moon, so its cells must look like time zones too.
        const bool isNamed = ColumnName{m_proposal.names.value(static_cast<qsizetype>(column))}.namesZone;
        if (!isNamed && !cell->contains(zoneLike) && !isZoneAbbreviation(*cell)) continue;
        const QString title = columnsText(m_proposal.names, {column}, {});
        if (reading.hasZone()) {
            m_proposal.warn(Words::tr("Column %1 gives each row its zone, but %2 is used for all, %3.")
                                .arg(title, reading.context.zone.name(), reading.origins[Part::Zone].text()));
        } else if (zoneOfCell(*cell)) {
            reading.zoneColumn = column;
            reading.origins[Part::Zone] = {Origin::Heading};
            m_proposal.mayBeLocalTimes = false;
        } else {
            m_proposal.refusal = Doubt{
                {Words::tr("The times are local, %1.").arg(Origin{Origin::Line, record.line}.text())}, Part::Zone};
        }
        return m_zoneColumns.clear();
    }
}

void WholeLogChecks::checkForTimeOfDay(const Record& record, LogRows& rows) {
    static const QRegularExpression timeOfDay{R"(^([01]?\d|2[0-3]) ?[:hH] ?[0-5]\d)"};
    static const QRegularExpression packed{R"(^([01]\d|2[0-3])[0-5]\d([0-5]\d(\.\d+)?)?$)"};
    static const QRegularExpression partOfDay{R"(^(sod|sec|frac|hh|hour|heure|utc?\b))",
                                              QRegularExpression::CaseInsensitiveOption};
    static const QRegularExpression dayWithFraction{R"(^(?:24)?(\d{5})[.,]\d*[1-9])"};
    const auto isJulianDayOfRow = [&](const QString& cell) {
        const auto match = dayWithFraction.match(cell);
        if (!match.hasMatch()) return false;
        const auto time = rows.timeOf(record);
        return time && std::abs(time->times.utc.day - mjdZeroDay - match.captured(1).toInt()) <= 1;
    };
    for (const std::size_t column : m_otherColumns) {
        const QString cell = record.cellText(column);
        const QString heading = m_proposal.names.value(static_cast<qsizetype>(column));
        const bool isPartOfDay = column == m_proposal.reading.timeCells.back().column + 1 &&
                                 (heading.isEmpty() ? cell.contains(packed) : heading.contains(partOfDay));
        if (!cell.contains(timeOfDay) && !isPartOfDay && !isJulianDayOfRow(cell)) continue;
        m_proposal.warn(
            (m_proposal.firstRows.haveWholeDays
                 ? Words::tr("Column %1 is not taken for the time of day, so each count of days is read alone.")
                 : Words::tr("Column %1 is not taken for the time of day, so each date is read as 00:00."))
                .arg(columnsText(m_proposal.names, {column}, {})));
        return m_otherColumns.clear();
    }
}

/// In a log with no dates, a time that goes back a little may be out of order, or on the next day.
void WholeLogChecks::checkStepBack(const Record& record, LogRows& rows) {
    const auto time = rows.timeOf(record);
    if (!time) return;
    m_warnedOfStep = time->times.tt.sinceJ2000 < m_lastTime;
    m_lastTime = time->times.tt.sinceJ2000;
    if (m_warnedOfStep)
        m_proposal.warn(
            atLine(record.line, {Words::tr("The time goes back by less than 6 hours, so it is kept on the same day.")})
                .text);
}

void WholeLogChecks::finish() {
    LogReading& reading = m_proposal.reading;
    const Proposal::FirstRows& first = m_proposal.firstRows;
    if (m_skippedNumbers.first > 0 && m_skippedNumbers.first >= m_rowCount) {
        m_proposal.refusal =
            Doubt{{Words::tr("Most lines of numbers, from line %1 on, have no time that Scaliger can read.")
                       .arg(m_skippedNumbers.second)},
                  Part::Rows};
        return;
    }
    if (m_skippedNumbers.first > 0)
        m_proposal.warn(
            Words::tr("Line %1 has numbers but no time, so it is taken for a remark.").arg(m_skippedNumbers.second));
    if (reading.context.order == DateOrder::Unknown) {
        const bool habitDecides = first.usualOrder == DateOrder::Unknown && reading.context.habits.dayFirst;
        const auto order = m_orders.order(habitDecides ? DateOrder::DayFirst : first.usualOrder);
        if (!order) m_proposal.refusal = Doubt{order.error(), Part::Order};
        if (!order) return;
        reading.context.order = *order;
        reading.origins[Part::Order] = {m_orders.isProven() ? Origin::Values : Origin::Default};
    }
    if (!first.datesAreNights || m_options.morningIsNextDay) return;
    const auto next = m_nights.morningIsNextDay();
    if (!next)
        m_proposal.refusal =
            Doubt{{Words::tr("The dates are those of nights, so the times before noon may be on the next day.")},
                  Part::Mornings};
    reading.context.morningIsNextDay = next.value_or(false);
    reading.origins[Part::Mornings] = {Origin::Values};
}

} // namespace scaliger
