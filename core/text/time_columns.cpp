#include "text/time_columns.h"

namespace scaliger {
namespace {

using Columns = TimeColumns;
using Found = Result<Columns, LogRefusal>;

/// Finds the time in a sample that was cut at one separator.
class TimeFinder {
public:
    TimeFinder(const LogSample& sample, bool numbersAreTimes) : m_sample{sample}, m_numbersAreTimes{numbersAreTimes} {
        for (std::size_t column = 0; column < sample.width; ++column)
            m_kinds.push_back(sample.kindOf({column}).first);
    }

    Found asGiven(const QStringList& given) const {
        Columns columns;
        const QString whole = given.join(',');
        for (const QString& wanted : columnCalled(whole) ? QStringList{whole} : given) {
            const auto column = columnCalled(wanted);
            if (!column)
                return LogRefusal{
                    {Words::tr("There is no column %1. The columns are: %2.")
                         .arg(inQuotes(wanted), columnTitles(m_sample.header, m_sample.width).join(", "))}};
            columns.push_back(*column);
        }
        // A time of day that is named alone takes the one column of dates.
        if (columns.size() == 1 && kind(columns[0]) == CellKind::TimeOfDay &&
            std::count(m_kinds.begin(), m_kinds.end(), CellKind::Date) == 1)
            columns.insert(
                columns.begin(),
                static_cast<std::size_t>(std::find(m_kinds.begin(), m_kinds.end(), CellKind::Date) - m_kinds.begin()));
        // Between spaces, one heading may stand over both the date and its time.
        if (columns.size() == 1 && isSpaced(m_sample.separator) && kind(columns[0]) == CellKind::Date &&
            kind(columns[0] + 1) == CellKind::TimeOfDay)
            columns.push_back(columns[0] + 1);
        return withSuffixes(columns);
    }

    Found byContent() const {
        std::vector<Columns> found = candidates();
        const auto isDate = [this](const Columns& each) { return m_sample.kindOf(each).first == CellKind::Date; };
        // A night's date beside a whole time is no rival to it, unless it has a time of day to go with.
        if (!std::all_of(found.begin(), found.end(), isDate) &&
            std::count(m_kinds.begin(), m_kinds.end(), CellKind::TimeOfDay) == 0)
            std::erase_if(found, isDate);
        if (found.size() > 1) return twoCandidates(found[0][0], found[1][0], optionFor(found[0][0]));
        if (!found.empty())
            return isDate(found[0]) || isAllMidnights(found[0][0]) ? withTimeOfDay(found[0]) : withSuffixes(found[0]);
        for (std::size_t column = 0; column < m_sample.width; ++column)
            if (nameOf({column}).namesTime) return Columns{column}; // Its first row will tell what is wrong.
        if (m_sample.rows.isEmpty()) return LogRefusal{{Words::tr("The file has no row with a time.")}};
        return LogRefusal{{Words::tr("No column of times was found.")}, LogRefusal::Setting::Column};
    }

private:
    ColumnName nameOf(const Columns& columns) const { return nameOfColumns(m_sample, columns); }

    bool isAllMidnights(std::size_t column) const {
        return std::all_of(m_sample.rows.begin(), m_sample.rows.end(), [column](const LogSample::Row& row) {
            const std::string cell = LogSample::joined(row, {column}).toStdString();
            return withoutMidnight(cell) != cell;
        });
    }

    bool isSuffix(std::size_t column) const {
        return kind(column) == CellKind::Suffix &&
               (m_sample.name(column).isEmpty() || ColumnName{m_sample.name(column)}.namesSuffix);
    }

    CellKind kind(std::size_t column) const { return column < m_kinds.size() ? m_kinds[column] : CellKind::Other; }

    /// AM, PM, a scale or an offset may stand in cells of their own.
    Columns withSuffixes(Columns columns) const {
        while (m_sample.kindOf(columns).first == CellKind::Instant && isSuffix(columns.back() + 1)) {
            columns.push_back(columns.back() + 1);
            if (m_sample.kindOf(columns).first != CellKind::Instant) return columns.pop_back(), columns;
        }
        return columns;
    }

    std::optional<std::size_t> columnCalled(const QString& wanted) const {
        for (qsizetype i = 0; i < m_sample.header.size(); ++i)
            if (m_sample.header[i] == wanted) return i;
        for (qsizetype i = 0; i < m_sample.header.size(); ++i)
            if (fold(m_sample.header[i]) == fold(wanted.trimmed())) return i;
        const unsigned number = wanted.mid(wanted.startsWith('#') ? 1 : 0).toUInt();
        return number >= 1 && number <= m_sample.width ? std::optional<std::size_t>{number - 1} : std::nullopt;
    }

    LogRefusal twoCandidates(std::size_t one, std::size_t other, const QString& example) const {
        return {
            {Words::tr("Columns %1 and %2 could both be the time.").arg(m_sample.title(one), m_sample.title(other))},
            LogRefusal::Setting::Column,
            example};
    }
    QString optionFor(std::size_t column) const {
        const QString name = m_sample.header.value(static_cast<qsizetype>(column));
        if (name.isEmpty() || name.contains(',')) return QString::number(column + 1);
        return name.contains(' ') ? '"' + name + '"' : name;
    }

    /// Those whose name says that they are the time, if any does.
    std::vector<Columns> preferringNamed(std::vector<Columns> candidates) const {
        const auto isNamed = [this](const Columns& each) { return nameOf(each).namesTime; };
        if (std::any_of(candidates.begin(), candidates.end(), isNamed)) std::erase_if(candidates, std::not_fn(isNamed));
        return candidates;
    }

    Found withTimeOfDay(Columns date) const {
        std::vector<Columns> clocks;
        std::vector<Columns> unreadable;
        for (std::size_t column = 0; column < m_sample.width; ++column) {
            const ColumnName name{m_sample.name(column)};
            if (name.namesOther || std::find(date.begin(), date.end(), column) != date.end()) continue;
            if (kind(column) == CellKind::TimeOfDay)
                clocks.push_back({column});
            else if (name.namesClock)
                unreadable.push_back({column});
        }
        // A column that is named as the time of day must be reported if it cannot be read, not dropped for midnight.
        clocks = preferringNamed(clocks.empty() ? unreadable : clocks);
        if (clocks.size() > 1)
            return twoCandidates(clocks[0][0], clocks[1][0], optionFor(date.front()) + ',' + optionFor(clocks[0][0]));
        if (!clocks.empty()) date.push_back(clocks[0][0]);
        return withSuffixes(date);
    }

    std::vector<Columns> candidates() const {
        std::vector<Columns> found;
        std::vector<Columns> mereNumbers;
        for (std::size_t column = 0; column < m_sample.width; ++column) {
            const ColumnName name = nameOf({column});
            const bool saidToCount = name.form || (m_numbersAreTimes && (name.namesTime || column == 0));
            if (name.namesOther) continue;
            if (kind(column) == CellKind::JulianDay && !name.namesTime &&
                !m_sample.rows.front().cells.value(static_cast<qsizetype>(column)).startsWith("24"))
                mereNumbers.push_back({column});
            else if (kind(column) == CellKind::Instant || kind(column) == CellKind::Date ||
                     kind(column) == CellKind::JulianDay || (kind(column) == CellKind::Number && saidToCount))
                found.push_back({column});
            else if (isSpaced(m_sample.separator) && m_sample.separator != separator::wideSpaces &&
                     m_sample.kindOf({column, column + 1, column + 2}).first == CellKind::Date &&
                     kind(column + 1) != CellKind::Date)
                found.push_back({column, column + 1, column + 2});
        }
        return preferringNamed(found.empty() ? mereNumbers : found);
    }

    const LogSample& m_sample;
    bool m_numbersAreTimes;
    std::vector<CellKind> m_kinds;
};

} // namespace

Result<TimeColumns, LogRefusal> findTimeColumns(const LogSample& sample, const QStringList& given,
                                                bool numbersAreTimes) {
    const TimeFinder finder{sample, numbersAreTimes};
    return given.isEmpty() ? finder.byContent() : finder.asGiven(given);
}

ColumnName nameOfColumns(const LogSample& sample, const TimeColumns& columns) {
    QStringList names;
    for (const std::size_t column : columns)
        names << sample.name(column);
    // A header that does not line up still starts with the first column's name.
    return ColumnName{sample.header.isEmpty() && columns.front() == 0 ? sample.headerText.section(' ', 0, 0)
                                                                      : names.join(' ')};
}

QStringList columnTitles(const QStringList& header, std::size_t width) {
    QStringList titles;
    for (qsizetype i = 0; i < static_cast<qsizetype>(width); ++i)
        titles << (header.value(i).isEmpty() ? QString::number(i + 1) : header[i].left(60).simplified());
    return titles;
}

} // namespace scaliger
