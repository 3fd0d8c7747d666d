#include "text/log_layout.h"

#include "text/time_writer.h"

namespace scaliger {
namespace {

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

bool hasColumnOfZones(const LogSample& sample) {
    for (std::size_t column = 0; column < sample.width; ++column)
        if (hasAnyWord(wordsOfName(sample.name(column)), {"timezone", "tz", "fuseau"}) ||
            (sample.name(column).contains("zone", Qt::CaseInsensitive) &&
             sample.kindOf({column}).first == CellKind::Other))
            return std::any_of(sample.rows.begin(), sample.rows.end(), [column](const LogSample::Row& row) {
                return !LogSample::joined(row, {column}).startsWith("UT");
            });
    return false;
}

/// A date alone counts for little, since a wrong cut may have parted it from its time.
int worthOf(const TypedTime& typed) {
    return typed.form == TimeForm::Calendar && !typed.time ? 1 : 3;
}

/// Why a row has no time.
LogRefusal faultOf(qint64 line, const QString& text, TimeSyntax error, const TimeContext& context) {
    if (error != TimeSyntax::BareNumber)
        return {atLine(line, text.isEmpty() ? missingTime() : readTime(text, context).error())};
    const QString cause = Words::tr(
        "The number %1 could mean several things. If it is a spreadsheet’s date, format its column as dates and save it again.");
    return {atLine(line, {cause.arg(inQuotes(text))}), LogRefusal::Setting::Numbers};
}

Attempt tryLayout(const LogSample& sample, const LogOptions& options) {
    const auto refuse = [&](LogRefusal why, int score) {
        why.columns = columnTitles(sample.header, sample.width);
        return Attempt{why, score};
    };
    const auto columns = findTimeColumns(sample, options.columns, options.context.bareNumber.has_value());
    if (!columns)
        return refuse(columns.error(), std::max(options.columns.isEmpty() ? 3 * rowsWithTimes(sample) : 0,
                                                sample.rows.isEmpty() ? 0 : 1));
    LogLayout layout{sample.separator,  sample.hasDecimalComma(),
                     sample.headerLine, sample.firstDataLine,
                     sample.header,     sample.width,
                     *columns,          {},
                     options.context};
    const ColumnName name = nameOfColumns(sample, *columns);
    if (name.zone && !options.zoneGiven) layout.context.zone = *name.zone;
    if (!layout.context.bareNumber) layout.context.bareNumber = name.form;
    if (!layout.context.scale) layout.context.scale = name.scale;

    int score = 0;
    bool hasOffsets = true;
    std::optional<LogRefusal> firstError;
    for (const LogSample::Row& row : sample.rows) {
        const QString text = LogSample::joined(row, *columns);
        layout.firstCells << row.cells.front();
        const auto typed = parseTime(fold(text), DateOrder::DayFirst, layout.context.bareNumber);
        if (typed) score += worthOf(*typed);
        if (typed && typed->form == TimeForm::Calendar && !typed->offset) hasOffsets = false;
        if (!typed && !firstError) firstError = faultOf(row.line, text, typed.error(), layout.context);
    }
    if (score == 0)
        return refuse(firstError.value_or(LogRefusal{{Words::tr("The file has no row with a time.")}}),
                      sample.header.isEmpty() ? 1 : std::max(1, 3 * rowsWithTimes(sample) - 1));
    if ((name.local || hasColumnOfZones(sample)) && !name.zone && !hasOffsets && !options.zoneGiven)
        return refuse({{Words::tr("The times are said to be local.")}, LogRefusal::Setting::Zone}, score);
    return {layout, score};
}

} // namespace

Result<LogLayout, LogRefusal> findLayout(TableReader& reader, const LogOptions& options) {
    std::optional<Attempt> best;
    const std::vector<char> separators = reader.likelySeparators();
    for (const char separator : separators) {
        const LogSample sample{reader, separator};
        if (reader.source().failure()) return LogRefusal{*reader.source().failure()};
        const bool marked = separator != separator::none && !isSpaced(separator);
        if (marked && sample.width == 1 && separators.size() > 1) continue; // Only titles and remarks have it.
        const Attempt attempt = tryLayout(sample, options);
        // Under a header with no separator, "21:15:00,5" is one cell. A tie goes otherwise to the likelier separator.
        const bool headedAlone = separator == separator::none && best && ColumnName{sample.headerText}.namesTime &&
                                 attempt.score == best->score;
        if (!best || attempt.score > best->score || headedAlone ||
            (attempt.outcome && !best->outcome && best->score <= 1))
            best = attempt;
        // A marked separator that serves the header and most rows is believed. The others are compared, since a cut
        // at spaces can part a date from its time.
        if (marked && sample.headerLine > 0 && attempt.score > sample.rows.size() / 2 &&
            (attempt.outcome || attempt.score > 1))
            return attempt.outcome;
    }
    return best->outcome;
}

Message missingTime() {
    return {Words::tr("The date or the time is missing.")};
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
