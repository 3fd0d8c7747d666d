#include "log_detection/time_columns.h"

#include "file_formats/declarations.h"
#include "log_detection/stated_reading.h"
#include "log_detection/time_parts.h"
#include "log_reading/time_cells.h"

#include <QRegularExpression>

namespace scaliger {
namespace {

using Columns = TimeColumns;
using ColumnsOrRefusal = Result<Columns, Doubt>;

Columns operator+(Columns first, const Columns& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

/// Finds the time columns of a sample that was split with one separator.
class TimeColumnFinder {
public:
    TimeColumnFinder(const LogSample& sample, bool numbersAreTimes)
        : m_sample{sample}, m_numbersAreTimes{numbersAreTimes} {
        for (std::size_t column = 0; column < sample.width; ++column)
            m_kinds.push_back(sample.dominantKind({column}).first);
    }

    /// Looks up the columns that the user gave, and adds those that belong with them.
    ColumnsOrRefusal findFromUserChoice(const QStringList& given) const {
        const auto cells = findGivenColumns(m_sample.header, m_sample.width, given);
        if (!cells) return Doubt{cells.error()};
        Columns columns;
        for (const TimeCell cell : *cells)
            columns.push_back(cell.column);
        // If the user gave only a time of day and there is exactly one column of dates, add that column.
        if (columns.size() == 1 && kind(columns[0]) == CellKind::TimeOfDay &&
            std::count(m_kinds.begin(), m_kinds.end(), CellKind::Date) == 1)
            columns.insert(
                columns.begin(),
                static_cast<std::size_t>(std::find(m_kinds.begin(), m_kinds.end(), CellKind::Date) - m_kinds.begin()));
        return columns.size() <= 2 ? withRelatedColumns(columns) : withSuffixes(columns);
    }

    /// Chooses the columns from the headings and the cells. Returns a refusal if none fits, or if several do.
    ColumnsOrRefusal findFromContent() const {
        std::vector<Columns> found = candidates();
        const auto isDate = [this](const Columns& each) { return m_sample.dominantKind(each).first == CellKind::Date; };
        // A date followed by a time of day with a dummy date, such as "1899-12-30 21:50:00", is one time.
        if (found.size() == 2 && isDate(found[0]) && everyCellHasPart(found[1][0], withoutDummyDate))
            return withSuffixes(found[0] + found[1]);
        // Beside a complete time, a date column (the date of the night) is a candidate only if a column of times of day
        // could go with it.
        if (!std::all_of(found.begin(), found.end(), isDate))
            std::erase_if(found,
                          [&](const Columns& each) { return isDate(each) && timeOfDayCandidates(each, true).empty(); });
        const std::vector<Columns> corrected = lightTimeColumns();
        // An HJD beside the date of the night says more than that date's midnight.
        const bool onlyDate = found.size() == 1 && isDate(found[0]) && timeOfDayCandidates(found[0], true).empty() &&
                              timeOfDayCandidates(found[0], false).empty();
        if (!corrected.empty() && (found.empty() || onlyDate)) found = corrected;
        // The hint names the observation's own time first, and otherwise one in UTC.
        for (const QStringList& preferred :
             {QStringList{"utc", "ut", "tu"}, QStringList{"obs", "dateobs", "observation", "observed"}})
            std::stable_partition(found.begin(), found.end(), [&](const Columns& each) {
                return std::ranges::any_of(wordsOfName(m_sample.name(each[0])),
                                           [&](const QString& word) { return preferred.contains(word); });
            });
        if (found.size() > 1) return ambiguityRefusal(found[0][0], found[1][0], found);
        if (!found.empty())
            return isDate(found[0]) || everyCellHasPart(found[0][0], withoutMidnight) ? withTimeOfDay(found[0])
                                                                                      : withSuffixes(found[0]);
        for (std::size_t column = 0; column < m_sample.width; ++column)
            if (nameOf({column}).namesTime) return Columns{column}; // Parsing it will give the exact error.
        for (std::size_t column = 0; column < m_sample.width; ++column)
            if (kind(column) == CellKind::TimeOfDay && !nameOf({column}).namesLookAlike) return Columns{column};
        if (m_sample.rows.isEmpty() && m_sample.lastLineSeen > 0)
            return Doubt{{Words::tr("No row with a time was found in the first %1 lines.").arg(m_sample.lastLineSeen)},
                         Part::Rows};
        if (m_sample.rows.isEmpty()) return Doubt{{Words::tr("The file has no row with a time.")}};
        return Doubt{{Words::tr("No column of times was found.")}, Part::Column};
    }

private:
    ColumnName nameOf(const Columns& columns) const { return ColumnName{combinedHeading(m_sample, columns)}; }

    std::vector<Columns> lightTimeColumns() const {
        std::vector<Columns> found;
        for (std::size_t column = 0; column < m_sample.width; ++column)
            if (nameOf({column}).lightTimeCorrected && kind(column) != CellKind::Other &&
                !m_sample.name(column).startsWith('(') &&
                !hasAnyWord(wordsOfName(m_sample.name(column)), {"err", "error", "corr", "correction"}))
                found.push_back({column});
        return found;
    }

    /// Returns whether every cell of the column has the part that `without` removes.
    bool everyCellHasPart(std::size_t column, std::string_view (*without)(std::string_view)) const {
        return std::all_of(m_sample.rows.begin(), m_sample.rows.end(), [&](const LogSample::Row& row) {
            const std::string cell = LogSample::joinedText(row, {column}).toStdString();
            return without(cell) != cell;
        });
    }

    /// If the user's first column is a date or part of one, adds the columns that clearly belong to it: the rest of the
    /// date, the time of day and any suffixes.
    ColumnsOrRefusal withRelatedColumns(const Columns& given) const {
        Columns date = findSplitDate(m_sample);
        if (std::ranges::count(date, given[0]) == 0) date = {given[0]};
        if (m_sample.dominantKind(date).first != CellKind::Date) return withSuffixes(given);
        const Columns parts = findSplitTimeOfDay(m_sample, date);
        if (given.size() == 2)
            return withSuffixes(date + (!parts.empty() && parts[0] == given[1] ? parts : Columns{given[1]}));
        // If spaces separate the cells, one heading may cover both the date and its time of day.
        if (isSpaced(m_sample.separator) && kind(date.back() + 1) == CellKind::TimeOfDay)
            return withSuffixes(date + Columns{date.back() + 1});
        const bool hasTimeOfDay =
            !timeOfDayCandidates(date, true).empty() || (!parts.empty() && !m_sample.name(parts[0]).isEmpty());
        return hasTimeOfDay ? withTimeOfDay(date) : date;
    }

    CellKind kind(std::size_t column) const { return column < m_kinds.size() ? m_kinds[column] : CellKind::Other; }

    /// Adds any later columns that hold the time's AM or PM, its time scale or its offset.
    Columns withSuffixes(Columns columns) const {
        for (std::size_t column = std::ranges::max(columns) + 1; column < m_sample.width; ++column) {
            const bool unnamed = m_sample.name(column).isEmpty() && column == columns.back() + 1;
            // A column of zones may also have cells such as "Europe/Paris", so it is read on its own.
            if (kind(column) == CellKind::Suffix && !nameOf({column}).namesZone &&
                (unnamed || nameOf({column}).namesSuffix) && takesSuffix(columns, column))
                columns.push_back(column);
        }
        return columns;
    }

    /// A date and a time take any suffix. A whole Julian day or MJD takes only a scale, if its heading gives none.
    bool takesSuffix(const Columns& time, std::size_t column) const {
        static const QRegularExpression scale{"^(utc|ut1|tai|tt|tdb|gpst)$", QRegularExpression::CaseInsensitiveOption};
        const CellKind kindOfTime = m_sample.dominantKind(time).first;
        if (kindOfTime == CellKind::Instant) return m_sample.dominantKind(time + Columns{column}).first == kindOfTime;
        const TimeStatement said = timeStatementIn(combinedHeading(m_sample, time));
        const bool isWholeDays = kindOfTime == CellKind::JulianDay ||
                                 (said.form == TimeForm::ModifiedJulianDay && said.julianDayOffset == 0);
        return isWholeDays && !said.namesClock() && m_sample.allMatch({column}, scale);
    }

    Doubt ambiguityRefusal(std::size_t one, std::size_t other, const std::vector<Columns>& choices) const {
        return {
            {Words::tr("Columns %1 and %2 could both be the time.").arg(m_sample.title(one), m_sample.title(other))},
            Part::Column,
            choices};
    }

    /// Keeps only the candidates whose heading names a time. If none does, it keeps them all.
    std::vector<Columns> preferringNamed(std::vector<Columns> candidates) const {
        const auto isNamed = [this](const Columns& each) { return nameOf(each).namesTime; };
        if (std::any_of(candidates.begin(), candidates.end(), isNamed)) std::erase_if(candidates, std::not_fn(isNamed));
        return candidates;
    }

    /// Returns the columns that could hold the time of day for this date. If `readable`, they are those whose cells
    /// parse. Otherwise they are those whose heading or first cell suggests a time of day.
    std::vector<Columns> timeOfDayCandidates(const Columns& date, bool readable) const {
        static const QRegularExpression timeOfDayStart{R"(^\d\d?([:h]\d\d| ?h\b))"};
        std::vector<Columns> timesOfDay;
        for (std::size_t column = 0; column < m_sample.width; ++column) {
            const ColumnName name = nameOf({column});
            if (name.namesLookAlike || std::ranges::count(date, column) > 0) continue;
            const bool follows = column == date.back() + 1;
            const auto startsTimeOfDay = [&](const Columns& cells) {
                return follows && LogSample::joinedText(m_sample.rows.value(0), cells).contains(timeOfDayStart);
            };
            if (readable ? kind(column) == CellKind::TimeOfDay : name.namesTimeOfDay || startsTimeOfDay({column}))
                timesOfDay.push_back({column});
            else if (readable && kind(column) == CellKind::Number && startsTimeOfDay({column, column + 1}) &&
                     kind(column + 1) == CellKind::Other)
                timesOfDay.push_back({column, column + 1}); // "21 h 50", split into two cells.
        }
        return timesOfDay;
    }

    /// Adds the date's time of day, if there is one, and its suffixes. Returns a refusal if the choice is ambiguous.
    ColumnsOrRefusal withTimeOfDay(const Columns& date) const {
        std::vector<Columns> timesOfDay = timeOfDayCandidates(date, true);
        if (const Columns parts = timesOfDay.empty() ? findSplitTimeOfDay(m_sample, date) : Columns{}; !parts.empty()) {
            if (!m_sample.name(parts[0]).isEmpty()) return withSuffixes(date + parts);
            return Doubt{{Words::tr("Columns %1 and %2 could be the hour and the minute, or mere numbers.")
                              .arg(m_sample.title(parts[0]), m_sample.title(parts[1]))},
                         Part::Column,
                         {date + parts}};
        }
        // Choose an unreadable time of day rather than none, so that it is reported and not taken as midnight.
        timesOfDay = preferringNamed(timesOfDay.empty() ? timeOfDayCandidates(date, false) : timesOfDay);
        if (timesOfDay.size() <= 1) return withSuffixes(timesOfDay.empty() ? date : date + timesOfDay[0]);
        std::vector<Columns> choices;
        choices.reserve(timesOfDay.size());
        for (const Columns& each : timesOfDay)
            choices.push_back(date + each);
        return ambiguityRefusal(timesOfDay[0][0], timesOfDay[1][0], choices);
    }

    /// Returns whether a date such as "3 Jan 2025", split at its spaces, starts at this column. The year needs four
    /// digits unless two-digit years are allowed: in "300 Jan 3", the 300 is more likely an exposure than a year.
    bool startsDateInWords(std::size_t column) const {
        if (m_sample.separator != separator::spaces && m_sample.separator != separator::aligned) return false;
        static const QRegularExpression fullYear{R"(\b\d{4}\b)"};
        const Columns three{column, column + 1, column + 2};
        return (kind(column) == CellKind::Other || kind(column + 1) == CellKind::Other) &&
               kind(column + 1) != CellKind::Date && m_sample.dominantKind(three).first == CellKind::Date &&
               (m_sample.yearsFrom || LogSample::joinedText(m_sample.rows.value(0), three).contains(fullYear));
    }

    /// Returns each column or group of columns that could hold the date or the complete time. The fallbacks, in order,
    /// are a date split into year, month and day, shortened Julian days, and large numbers that might be Julian days.
    std::vector<Columns> candidates() const {
        std::vector<Columns> found;
        std::vector<Columns> doubtfulJulianDays;
        std::vector<Columns> shortenedJulianDays;
        for (std::size_t column = 0; column < m_sample.width; ++column) {
            const ColumnName name = nameOf({column});
            const bool declaredAsTime = name.form || (m_numbersAreTimes && (name.namesTime || column == 0));
            if (name.namesLookAlike) continue;
            if (name.julianDayOffset > 0)
                shortenedJulianDays.push_back({column});
            else if (kind(column) == CellKind::JulianDay && !name.form &&
                     !m_sample.rows.value(0).cells.value(static_cast<qsizetype>(column)).startsWith("24"))
                doubtfulJulianDays.push_back({column});
            else if (kind(column) == CellKind::Instant || kind(column) == CellKind::Date ||
                     kind(column) == CellKind::JulianDay || (kind(column) == CellKind::Number && declaredAsTime))
                found.push_back({column});
            else if (startsDateInWords(column))
                found.push_back({column, column + 1, column + 2});
        }
        const Columns parts = findSplitDate(m_sample);
        // Beside the headings AAAA and MM, JJ means the day of the month and not "jour julien" (Julian day).
        std::erase_if(found, [&](const Columns& each) {
            return kind(each[0]) == CellKind::Number && each.size() == 1 && std::ranges::count(parts, each[0]) > 0;
        });
        if (found.empty() && !parts.empty()) return {parts};
        if (found.empty()) found = shortenedJulianDays;
        return preferringNamed(found.empty() && !hasOtherSignOfTime() ? doubtfulJulianDays : found);
    }

    /// Returns whether a heading or the first row suggests a time that is not a Julian day. Such a time must be
    /// reported as unreadable, rather than a star's photometric counts being read as Julian days in its place.
    bool hasOtherSignOfTime() const {
        for (std::size_t column = 0; column < m_sample.width; ++column)
            if (nameOf({column}).namesTime && kind(column) != CellKind::JulianDay) return true;
        return looksLikeTime(m_sample.rows.value(0).cells.join(' '));
    }

    const LogSample& m_sample;
    bool m_numbersAreTimes;
    std::vector<CellKind> m_kinds; ///< The dominant kind of each column.
};

} // namespace

Result<TimeColumns, Doubt> findTimeColumns(const LogSample& sample, const QStringList& given, bool numbersAreTimes) {
    const TimeColumnFinder finder{sample, numbersAreTimes};
    return given.isEmpty() ? finder.findFromContent() : finder.findFromUserChoice(given);
}

QString combinedHeading(const LogSample& sample, const TimeColumns& columns) {
    QStringList names;
    for (const std::size_t column : columns)
        names << sample.name(column);
    // With spaces as separators, the "(TT)" of "Time (TT)" passes for the next column's heading.
    const QString next = sample.name(columns.back() + 1);
    if (isSpaced(sample.separator) && next.startsWith('(') && !statementOfCell(next).isEmpty()) names << next;
    // Even if the header's words do not line up with the cells, its first word names the first column.
    return sample.header.isEmpty() && columns.front() == 0 ? sample.headerText.section(' ', 0, 0) : names.join(' ');
}

} // namespace scaliger
