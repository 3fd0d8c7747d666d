#include "log_detection/mentions.h"

#include "file_formats/declarations.h"
#include "log_reading/describe.h"
#include "text/cursor.h"

#include <QRegularExpression>

namespace scaliger {
namespace {

/// After these rows, only the notes and the columns that have named a clock are still looked at.
constexpr int rowsCheckedWhole = 200;
constexpr int mostNotesChecked = 1000;

bool isTimeColumn(const LogReading& reading, std::size_t column) {
    return std::ranges::count(reading.timeCells, column, &TimeCell::column) > 0;
}

} // namespace

TimeStatement clockOf(const LogReading& reading) {
    return reading.hasZone() ? TimeStatement{.zone = reading.context.zone}
                             : TimeStatement{.scale = reading.context.scale.value_or(Scale::Utc)};
}

MentionChecker::MentionChecker(Proposal& proposal) : m_proposal{proposal} {
    const std::size_t width = proposal.firstRows.isReport ? 0 : std::min(proposal.reading.width, mostColumns);
    for (std::size_t column = 0; column < width; ++column) {
        const QString heading = proposal.names.value(static_cast<qsizetype>(column));
        const bool holdsNotes = (heading.isEmpty() && !proposal.names.isEmpty()) ||
                                hasAnyWord(wordsOfName(heading), {"note", "notes", "remark", "remarks", "comment",
                                                                  "comments", "remarque", "remarques", "commentaire"});
        if (!isTimeColumn(proposal.reading, column)) m_columns.push_back({column, holdsNotes});
    }
}

void MentionChecker::checkRemark(const FileStart::Line& line) {
    for (const TimeStatement& said : mentionsIn(line))
        warnOf(line.number, said);
    checkForLightTime(line);
}

void MentionChecker::checkForLightTime(const FileStart::Line& line) {
    static const QRegularExpression correction{
        R"(light[- _]?(travel[- _])?time|corrected to the sun|temps de (trajet de la )?lumi.re)",
        QRegularExpression::CaseInsensitiveOption};
    if (const auto match = correction.match(line.text);
        match.hasMatch() && m_proposal.reading.lightTime == LightTime::None)
        warnOfLightTime(line.number, inQuotes(match.captured()));
}

void MentionChecker::checkHeadings(const LogSample& sample) {
    for (std::size_t column = 0; std::cmp_less(column, sample.header.size()); ++column) {
        const QString heading = sample.name(column);
        if (isTimeColumn(m_proposal.reading, column)) checkForLightTime({sample.lineOfNames, heading});
        const auto isBlank = [&](const LogSample::Row& row) { return LogSample::joinedText(row, {column}).isEmpty(); };
        // With spaces as separators, the last word of "Heure légale" passes for the next column's heading.
        const bool followsTime = isSpaced(sample.separator) && !isTimeColumn(m_proposal.reading, column) &&
                                 isTimeColumn(m_proposal.reading, column - 1);
        const CellKind kind = followsTime ? sample.dominantKind({column}).first : CellKind::Other;
        if (std::ranges::all_of(sample.rows, isBlank))
            checkInTable(sample.lineOfNames, mentionsIn({sample.lineOfNames, heading}));
        else if (followsTime && !ColumnName{heading}.form && (kind == CellKind::Other || kind == CellKind::Number))
            checkInTable(sample.lineOfNames, {statementOfCell(heading)});
    }
}

void MentionChecker::checkRow(const Record& record) {
    const auto checkNote = [&](std::size_t column) {
        if (++m_notes <= mostNotesChecked && !m_proposal.firstRows.clockIsSettled)
            checkInTable(record.line, mentionsIn({record.line, record.cellText(column).left(300)}));
    };
    for (WatchedColumn& column : m_columns) {
        const std::string_view cell = record.cell(column.index);
        if (cell.empty() || isDigit(cell.front()) || cell == column.lastCell) continue;
        column.lastCell = cell;
        if (column.holdsNotes) checkNote(column.index);
        if (const TimeStatement said = statementOfCell(record.cellText(column.index)); !said.isEmpty()) {
            column.hadTerm = true;
            checkInTable(record.line, {said});
        }
    }
    for (std::size_t column = m_proposal.reading.width; column < record.cells.size(); ++column)
        if (!record.cells[column].empty() && m_proposal.mayBeLocalTimes) checkNote(column);
    if (m_rows < rowsCheckedWhole) ++m_rows;
    if (m_rows == rowsCheckedWhole)
        std::erase_if(m_columns, [this](const WatchedColumn& column) {
            return !column.hadTerm && (!column.holdsNotes || m_notes >= mostNotesChecked);
        });
}

void MentionChecker::checkInTable(qint64 line, const std::vector<TimeStatement>& mentions) {
    for (const TimeStatement& said : mentions)
        warnOf(line, m_proposal.firstRows.clockIsSettled ? TimeStatement{.lightTime = said.lightTime} : said);
}

void MentionChecker::warnOf(qint64 line, const TimeStatement& said) {
    const LogReading& reading = m_proposal.reading;
    const Proposal::FirstRows& first = m_proposal.firstRows;
    const TimeStatement used = clockOf(reading);
    const bool isAboutZone = said.zone || said.local;
    if (used.contradicts(said) && (!isAboutZone || (first.usesZone && !reading.zoneColumn)) &&
        !std::exchange(m_proposal.warnedOfClock, true))
        m_proposal.warn(Words::tr("Line %1 mentions %2, but the times are read as %3.")
                            .arg(line)
                            .arg(said.clockName(), used.clockName()),
                        first.clockIsSettled ? Part::None : (isAboutZone ? Part::Zone : Part::Scale));
    if (said.lightTime != LightTime::None && said.lightTime != reading.lightTime)
        warnOfLightTime(line, lightTimeName(said.lightTime));
}

void MentionChecker::warnOfLightTime(qint64 line, const QString& mentioned) {
    if (!std::exchange(m_proposal.warnedOfLightTime, true))
        m_proposal.warn(Words::tr("Line %1 mentions %2, but the times are not read as such.").arg(line).arg(mentioned),
                        Part::LightTime);
}

} // namespace scaliger
