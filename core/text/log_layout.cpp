#include "text/log_layout.h"

#include "text/time_writer.h"

namespace scaliger {
namespace {

using Columns = std::vector<std::size_t>;

/// Finds the time in a sample that was cut at one separator.
class TimeFinder {
public:
    TimeFinder(const LogSample& sample, const LogOptions& options) : m_sample{sample}, m_options{options} {
        for (std::size_t column = 0; column < sample.width; ++column)
            m_kinds.push_back(sample.kindOf({column}).first);
    }

    Checked<Columns> find() const { return m_options.columns.isEmpty() ? byContent() : asGiven(); }

    /// With no names for the columns, the header as a whole may still tell a form or a scale.
    ColumnName nameOf(const Columns& columns) const {
        QStringList names;
        for (const std::size_t column : columns)
            names << m_sample.name(column);
        return ColumnName{m_sample.header.isEmpty() && columns.front() == 0 ? m_sample.headerText.section(' ', 0, 0)
                                                                            : names.join(' ')};
    }

private:
    CellKind kind(std::size_t column) const { return column < m_kinds.size() ? m_kinds[column] : CellKind::Other; }

    /// AM, PM, a scale or an offset may stand in cells of their own.
    Columns withSuffixes(Columns columns) const {
        while (m_sample.kindOf(columns).first == CellKind::Instant && kind(columns.back() + 1) == CellKind::Suffix &&
               !ColumnName{m_sample.name(columns.back() + 1)}.namesOther) {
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

    Checked<Columns> asGiven() const {
        Columns columns;
        const QString whole = m_options.columns.join(',');
        for (const QString& wanted : columnCalled(whole) ? QStringList{whole} : m_options.columns) {
            const auto column = columnCalled(wanted);
            if (!column)
                return Message{Words::tr("There is no column %1. The columns are: %2.")
                                   .arg(inQuotes(wanted), columnTitles(m_sample.header, m_sample.width).join(", "))};
            columns.push_back(*column);
        }
        return withSuffixes(columns);
    }

    Message twoCandidates(std::size_t one, std::size_t other, const QString& example) const {
        return {Words::tr("Columns %1 and %2 could both be the time. Choose one, like --column %3.")
                    .arg(m_sample.title(one), m_sample.title(other), example)};
    }
    QString optionFor(std::size_t column) const {
        const QString name = m_sample.name(column);
        if (name.isEmpty() || name.contains(',')) return QString::number(column + 1);
        return name.contains(' ') ? inQuotes(name) : name;
    }

    /// Those whose name says that they are the time, if any does.
    std::vector<Columns> preferringNamed(std::vector<Columns> candidates) const {
        const auto isNamed = [this](const Columns& each) { return nameOf(each).namesTime; };
        if (std::any_of(candidates.begin(), candidates.end(), isNamed)) std::erase_if(candidates, std::not_fn(isNamed));
        return candidates;
    }

    Checked<Columns> withTimeOfDay(Columns date) const {
        std::vector<Columns> clocks;
        for (std::size_t column = 0; column < m_sample.width; ++column) {
            const ColumnName name{m_sample.name(column)};
            const bool isDate = std::find(date.begin(), date.end(), column) != date.end();
            // A named column that is not read as a time of day must be reported, not dropped for midnight.
            if (!isDate && !name.namesOther &&
                (kind(column) == CellKind::TimeOfDay ||
                 (name.namesTime && !name.form && kind(column) == CellKind::Number)))
                clocks.push_back({column});
        }
        clocks = preferringNamed(clocks);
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
            const bool saidToCount = name.form || (m_options.context.bareNumber && (name.namesTime || column == 0));
            if (name.namesOther) continue;
            if (kind(column) == CellKind::JulianDay && !name.namesTime &&
                !m_sample.rows.front().cells.value(static_cast<qsizetype>(column)).startsWith("24"))
                mereNumbers.push_back({column});
            else if (kind(column) == CellKind::Instant || kind(column) == CellKind::Date ||
                     kind(column) == CellKind::JulianDay || (kind(column) == CellKind::Number && saidToCount))
                found.push_back({column});
            else if (m_sample.separator == separator::spaces &&
                     m_sample.kindOf({column, column + 1, column + 2}).first == CellKind::Date &&
                     kind(column + 1) != CellKind::Date)
                found.push_back({column, column + 1, column + 2});
        }
        return preferringNamed(found.empty() ? mereNumbers : found);
    }

    Checked<Columns> byContent() const {
        std::vector<Columns> found = candidates();
        const auto isDate = [this](const Columns& each) { return m_sample.kindOf(each).first == CellKind::Date; };
        // A night's date beside a whole time is no rival to it, unless it has a time of day to go with.
        if (!std::all_of(found.begin(), found.end(), isDate) &&
            std::count(m_kinds.begin(), m_kinds.end(), CellKind::TimeOfDay) == 0)
            std::erase_if(found, isDate);
        if (found.size() > 1) return twoCandidates(found[0][0], found[1][0], optionFor(found[0][0]));
        if (!found.empty()) return isDate(found[0]) ? withTimeOfDay(found[0]) : withSuffixes(found[0]);
        for (std::size_t column = 0; column < m_sample.width; ++column)
            if (nameOf({column}).namesTime) return Columns{column}; // Its first row will tell what is wrong.
        if (m_sample.rows.isEmpty()) return Message{Words::tr("The file has no row with a time.")};
        return Message{Words::tr(
            "No column of times was found. Name it with --column, and say what bare numbers are with --numbers jd, mjd or unix.")};
    }

    const LogSample& m_sample;
    const LogOptions& m_options;
    std::vector<CellKind> m_kinds;
};

struct Attempt {
    Result<LogLayout, LogRefusal> outcome;
    int score = 0;
};

/// In the column that has most. Even two rival columns show that the separator is right.
int rowsWithTimes(const LogSample& sample) {
    int most = 0;
    for (std::size_t column = 0; column < sample.width; ++column)
        if (const auto [kind, count] = sample.kindOf({column});
            kind >= CellKind::Instant && kind <= CellKind::JulianDay)
            most = std::max(most, count);
    return most;
}

Attempt tryLayout(const LogSample& sample, const LogOptions& options) {
    const auto refuse = [&](const Message& why, int score) {
        return Attempt{LogRefusal{why, columnTitles(sample.header, sample.width)}, score};
    };
    const TimeFinder finder{sample, options};
    const auto columns = finder.find();
    if (!columns) return refuse(columns.error(), options.columns.isEmpty() ? 3 * rowsWithTimes(sample) : 0);
    LogLayout layout{sample.separator,  sample.hasDecimalComma(),
                     sample.headerLine, sample.firstDataLine,
                     sample.header,     sample.width,
                     *columns,          options.context};
    const ColumnName name = finder.nameOf(*columns);
    if (!layout.context.bareNumber) layout.context.bareNumber = name.form;
    if (!layout.context.scale) layout.context.scale = name.scale;

    int score = 0;
    bool hasOffsets = true;
    Failure firstError;
    for (const LogSample::Row& row : sample.rows) {
        QStringList parts;
        for (const std::size_t column : *columns)
            parts << row.cells.value(static_cast<qsizetype>(column));
        const auto typed = parseTime(fold(parts.join(' ')), DateOrder::DayFirst, layout.context.bareNumber);
        if (typed) score += typed->form == TimeForm::Calendar && !typed->time ? 2 : 3;
        if (typed && typed->form == TimeForm::Calendar && !typed->offset) hasOffsets = false;
        if (const auto read = typed || firstError ? ReadTime{} : readTime(parts.join(' '), layout.context); !read)
            firstError = atLine(row.line, read.error());
    }
    if (score == 0) return refuse(firstError.value_or(Message{Words::tr("The file has no row with a time.")}), 1);
    if (name.local && !hasOffsets && !options.zoneGiven)
        return refuse(
            {Words::tr("The times are said to be local. Give their zone, like --zone site or --zone Europe/Paris.")},
            score);
    return {layout, score};
}

} // namespace

QStringList columnTitles(const QStringList& header, std::size_t width) {
    QStringList titles;
    for (qsizetype i = 0; i < static_cast<qsizetype>(width); ++i)
        titles << (header.value(i).isEmpty() ? QString::number(i + 1) : header[i].left(60).simplified());
    return titles;
}

Result<LogLayout, LogRefusal> findLayout(TableReader& reader, const LogOptions& options) {
    std::optional<Attempt> best;
    for (const char separator : reader.likelySeparators()) {
        const LogSample sample{reader, separator};
        if (reader.source().failure()) return LogRefusal{*reader.source().failure()};
        const Attempt attempt = tryLayout(sample, options);
        if (!best || attempt.score > best->score) best = attempt;
        // A marked separator that serves most rows is believed. The others are compared, since a cut at spaces can
        // part a date from its time.
        const bool marked = separator != separator::none && !sample.isSpaced();
        if (marked && attempt.score > std::max<qsizetype>(sample.rows.size(), 1)) return attempt.outcome;
    }
    return best->outcome;
}

QString LogLayout::description() const {
    QStringList names;
    for (const std::size_t column : timeColumns)
        names << inQuotes(columnTitles(header, width).value(static_cast<qsizetype>(column)));
    const Scale scale = context.scale.value_or(Scale::Utc);
    QStringList parts{Words::tr("Time in column %1, read as %2")
                          .arg(names.join(" + "), scale == Scale::Utc ? context.zone.name() : scaleName(scale)),
                      separatorName(separator)};
    if (context.order != DateOrder::Unknown)
        parts << (context.order == DateOrder::DayFirst ? Words::tr("day first") : Words::tr("month first"));
    if (decimalComma) parts << Words::tr("decimal comma");
    return parts.join(" · ");
}

} // namespace scaliger
