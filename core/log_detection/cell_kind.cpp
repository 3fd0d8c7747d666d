#include "log_detection/cell_kind.h"

#include "file_formats/time_statement.h"

#include <QRegularExpression>

namespace scaliger {

bool looksLikeTime(const QString& text) {
    static const QRegularExpression dateOrTimePattern{R"(\d([-/.])\d\d?\1\d|\d(:| ?h ?)\d\d)"};
    return text.contains(dateOrTimePattern);
}

CellKind kindOfCell(const QString& text, std::optional<int> yearsFrom) {
    const std::string folded = text.size() > 100 ? std::string{} : foldUtf8(text.toStdString());
    // Text with no digit can only be part of a time if it is a short word, such as "midnight" or "pm".
    if (folded.empty() || (folded.size() > 12 && std::none_of(folded.begin(), folded.end(), isDigit)))
        return CellKind::Other;
    const auto typed = parseTime(folded, {DateOrder::DayFirst, yearsFrom, true});
    // A frame's number such as 0012-345 is no day of the year.
    if (typed && typed->countsDaysOfYear && typed->date.year <= 1582 && !typed->time) return CellKind::Other;
    if (typed && typed->form == TimeForm::Calendar) return typed->time ? CellKind::Instant : CellKind::Date;
    if (typed && ((typed->form == TimeForm::JulianDay && typed->days.whole < 0) ||
                  (folded.starts_with("mjd") && typed->days.whole < mjdZeroDay - 30'000)))
        return CellKind::Other; // The headings "JD-2400000" and "MJD-58000" parse as negative days.
    if (typed && typed->form == TimeForm::JulianDay && isDigit(folded.front())) return CellKind::JulianDay;
    // The Lyon form (YYYY.MMDDhhmmss) looks like a decimal number, so accept it only if it is long and a valid date.
    const bool isLyon = typed && typed->form == TimeForm::Lyon;
    if (typed && typed->form != TimeForm::Now &&
        (!isLyon || (folded.size() > 10 && Calendar::julian().dayOf(typed->date))))
        return CellKind::Instant;

    TypedTime rest;
    rest.time = TimeOfDay{};
    if (Cursor cursor{withoutBrackets(folded)}; takeTimeOfDay(cursor)) {
        takeScaleAndOffset(cursor, rest);
        if (cursor.atEnd()) return CellKind::TimeOfDay;
    }
    static const QRegularExpression suffix{
        R"(^([ap]\.?m\.?|utc|ut|tu|ut1|gmt|tai|tt|tdb|gpst|(utc)?[-+](0\d|1[0-4]):?(00|30|45))$)"};
    if (folded.size() <= 9 && !isDigit(folded.front()) &&
        (toQString(folded).contains(suffix) || isZoneAbbreviation(text)))
        return CellKind::Suffix;
    Cursor cursor{folded};
    cursor.sign();
    return cursor.longDecimal() && cursor.atEnd() ? CellKind::Number : CellKind::Other;
}

} // namespace scaliger
