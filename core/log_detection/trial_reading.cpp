#include "log_detection/trial_reading.h"

#include "log_reading/time_cells.h"

#include <QMap>
#include <QRegularExpression>
#include <set>

namespace scaliger {
namespace {

/// Parses a time with the day first, because the real order is not known until the whole file has been read.
Result<TypedTime, TimeSyntax> parseSampleTime(const QString& text, const TimeContext& context) {
    return parseTime(fold(text), {DateOrder::DayFirst, context.yearsFrom, context.habits.decimalComma},
                     context.bareNumber);
}

/// Returns 1 to 3 points for how strongly a parsed time suggests that the separator is right.
int separatorScore(const TypedTime& typed, const QString& text) {
    if (typed.form == TimeForm::Calendar && !typed.time) return 1; // The split may have cut off the time of day.
    // Such a large number may be a star's photometric counts.
    if (typed.form == TimeForm::JulianDay && typed.days.whole > 2'500'000) return 2;
    return text.contains("  ") ? 2 : 3; // In "21:50  -10", the -10 is probably a temperature.
}

/// Scores a row that does not have the usual width. Its time may be in the usual columns, counted either from the start
/// of the row or from its end.
int raggedRowScore(const LogSample::Row& row, std::size_t width, TimeColumns columns, const TimeContext& context) {
    const auto scoreOfColumns = [&] {
        const QString text = LogSample::joinedText(row, columns);
        const auto typed = parseSampleTime(text, context);
        return typed && typed->form == TimeForm::Calendar ? separatorScore(*typed, text) : 0;
    };
    const int inPlace = scoreOfColumns();
    for (std::size_t& column : columns)
        column += static_cast<std::size_t>(row.cells.size()) - width;
    return std::max(inPlace, scoreOfColumns());
}

/// Returns whether a log that is read as a single column has a header that ends with another heading, as in "UTC Temp".
bool endsWithOtherHeading(const LogSample& sample) {
    const QStringList words = sample.headerText.split(' ', Qt::SkipEmptyParts);
    if (sample.separator != separator::none || words.size() < 2) return false;
    const ColumnName last{words.back()};
    return !last.namesTime && !last.namesSuffix && !timeStatementIn(words.back()).namesClock();
}

/// Returns the reason why a row's time could not be parsed.
Doubt refusalForRow(qint64 line, const QString& text, TimeSyntax error, const TimeContext& context) {
    if (kindOfCell(text, {}) == CellKind::TimeOfDay)
        return {atLine(line, {Words::tr("%1 is a time of day, and no column gives its date.").arg(inQuotes(text))}),
                Part::FirstDay};
    if (mayBeTimeSpan(fold(text))) return {atLine(line, timeSpanMessage(text))};
    if (error != TimeSyntax::BareNumber)
        return {atLine(line, text.isEmpty() ? missingTimeMessage() : readTime(text, context).error())};
    const QString cause = Words::tr(
        "The number %1 could mean several things. If it is a spreadsheet’s date, format its column as dates and save it again.");
    return {atLine(line, {cause.arg(inQuotes(text))}), Part::Numbers};
}

} // namespace

void TrialReading::noteTime(const TypedTime& typed, const QString& text) {
    static const QRegularExpression doubtfulEnd{R"( [-+]\d\d?$|:\d\d,\d+$)"};
    if (typed.form == TimeForm::Calendar && !typed.offset) allHaveOffsets = false;
    if (typed.form != TimeForm::Calendar || (typed.time && typed.time->time != Duration{})) allAtMidnight = false;
    static const QRegularExpression wholeDays{R"(^\d{5,7}([.,]5?0*)?$)"};
    allAreWholeDays &=
        (typed.form == TimeForm::JulianDay || typed.form == TimeForm::ModifiedJulianDay) && text.contains(wholeDays);
    if (typed.abbreviatedZone) hasZoneAbbreviation = true;
    if (doubtfulCell.isEmpty() && text.contains(doubtfulEnd)) doubtfulCell = text;
    if (typed.scale) scale = typed.scale;
    if (typed.form != TimeForm::Lyon) return;
    const bool isDate = static_cast<bool>(Calendar::julian().dayOf(typed.date));
    lyonFormIsSure &= isDate && text.size() >= 13;
    lyonFormIsPlausible &= isDate && typed.date.year >= 1900 && typed.date.year <= 2100;
}

TrialReading::TrialReading(const LogSample& sample, const TimeColumns& columns, const TimeContext& context) {
    // A signed number after a space parses as a UTC offset. If such numbers differ by more than an hour or have their
    // own heading, they are more likely a separate column, so the score loses a point.
    static const QRegularExpression offsetAfterSpace{R"( [-+]\d\d?$)"};
    std::set<Duration> offsets;

    QMap<TimeForm, int> forms;
    for (const LogSample::Row& row : sample.rows) {
        const QString text = LogSample::joinedText(row, columns);
        const auto typed = parseSampleTime(text, context);
        if (!typed) {
            if (typed.error() == TimeSyntax::NoSuchTime) lyonFormIsSure = lyonFormIsPlausible = false;
            if (!firstError) firstError = refusalForRow(row.line, text, typed.error(), context);
            continue;
        }
        score += separatorScore(*typed, text);
        noteTime(*typed, text);
        if (typed->offset && text.contains(offsetAfterSpace)) offsets.insert(*typed->offset);

        if (const int count = ++forms[typed->form]; !form || count > forms[*form]) form = typed->form;
    }

    if (score == 0) return;
    if (!offsets.empty() &&
        (*offsets.rbegin() - *offsets.begin() > std::chrono::hours{1} || endsWithOtherHeading(sample)))
        --score;
    for (const LogSample::Row& row : sample.raggedRows)
        score += raggedRowScore(row, sample.width, columns, context);
}

} // namespace scaliger
