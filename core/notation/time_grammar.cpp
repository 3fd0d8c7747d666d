// Parses times that are a single number, such as a Julian day, and chooses between those and calendar dates.

#include "notation/time_grammar.h"

#include "time/epochs.h"
#include "time/utc.h"

namespace scaliger {
namespace {

std::optional<TimeForm> takeFormPrefix(Cursor& cursor) {
    if (cursor.take('@')) return TimeForm::Unix;
    std::optional<TimeForm> form;
    if (cursor.takeWord({"mjd", "jjm"}))
        form = TimeForm::ModifiedJulianDay;
    else if (cursor.takeWord({"jd", "jj", "julianday", "juliandate", "jourjulien"}))
        form = TimeForm::JulianDay;
    else if (cursor.takeWord({"j"}))
        form = TimeForm::JulianEpoch;
    else if (cursor.takeWord({"b"}))
        form = TimeForm::BesselianEpoch;
    if (form && !cursor.take('=')) cursor.take(':');
    return form;
}

JulianDate daysFrom(int sign, Decimal number, JulianDate origin) {
    const double fraction = origin.fraction + sign * number.fraction;
    const double carry = std::floor(fraction);
    return {static_cast<DayNumber>(origin.whole + sign * number.whole + static_cast<int>(carry)), fraction - carry};
}

/// Decodes the Lyon form, YYYY.MMDD[hh[mm[ss]]].
Result<TypedTime, TimeSyntax> lyonTime(TypedTime typed, int sign, Decimal number) {
    const bool yearFits = number.wholeDigits == 4 || (sign < 0 && number.wholeDigits == 3);
    const int digits = number.fractionDigits;
    if (!yearFits || digits < 4 || digits > 10 || digits % 2 != 0) return TimeSyntax::BareNumber;
    const std::int64_t packed = std::llround(number.fraction * 1e10);
    const auto pair = [packed](std::int64_t unit) { return static_cast<int>(packed / unit % 100); };
    typed.date = {sign * static_cast<int>(number.whole), pair(100'000'000), pair(1'000'000)};
    const auto time = timeOfDayFrom(pair(10'000), pair(100), {pair(1)});
    if (!time) return time.error();
    typed.time = *time;
    return typed;
}

Result<TypedTime, TimeSyntax> timeFromSingleNumber(TypedTime typed, int sign, Decimal number) {
    const bool epoch = typed.form == TimeForm::JulianEpoch || typed.form == TimeForm::BesselianEpoch;
    if (typed.form == TimeForm::Lyon) return lyonTime(typed, sign, number);
    if (number.whole > (typed.form == TimeForm::Unix ? 1'000'000'000'000 : 100'000'000) ||
        (epoch && number.whole > 20'000))
        return TimeSyntax::OutOfRange;
    if (epoch) {
        const EpochKind& kind = typed.form == TimeForm::JulianEpoch ? julianEpoch : besselianEpoch;
        typed.since = kind.instantOf(sign * number.whole, sign * number.fraction);
    } else if (typed.form == TimeForm::Unix) {
        typed.since = sign * (std::chrono::seconds{number.whole} + fromSeconds(number.fraction)) - unixAtJ2000;
    } else {
        typed.days =
            daysFrom(sign, number, typed.form == TimeForm::JulianDay ? JulianDate{} : JulianDate{mjdZeroDay - 1, 0.5});
    }
    return typed;
}

/// Parses a time that is a single number, with an optional prefix and scale. Returns nullopt for any other text.
std::optional<Result<TypedTime, TimeSyntax>> parseSingleNumber(std::string_view folded, DateRules rules,
                                                               std::optional<TimeForm> bareNumber) {
    Cursor cursor{folded};
    auto form = takeFormPrefix(cursor);
    const int sign = cursor.sign() < 0 ? -1 : 1;
    const auto number = cursor.longDecimal();
    if (!number) return std::nullopt;
    TypedTime typed;
    if (!form) form = takeFormPrefix(cursor); // The form may also follow the number: "2449330.5 JD".
    takeScaleAndOffset(cursor, typed);
    if (!cursor.atEnd()) return std::nullopt;
    if (number->wholeDigits <= 3 && number->fractionDigits == 3 && folded.find(',') != std::string_view::npos &&
        !rules.decimalComma)
        return TimeSyntax::AmbiguousComma;
    typed.form = form.value_or(bareNumber.value_or(number->wholeDigits == 7 ? TimeForm::JulianDay : TimeForm::Lyon));
    return timeFromSingleNumber(typed, sign, *number);
}

} // namespace

std::string_view withoutBrackets(std::string_view text) {
    if (text.starts_with('[')) text.remove_prefix(1);
    if (text.ends_with(']')) text.remove_suffix(1);
    return text;
}

std::optional<TypedTime> parsePlainIso(std::string_view text) {
    // Every path returns this one object, so that it is not copied: a copy would take as long as the parsing.
    std::optional<TypedTime> typed;
    const auto digitsAt = [text](auto... at) { return (isDigit(text[at]) && ...); };
    if (text.size() < 19 || text[4] != '-' || text[7] != '-' || text[13] != ':' || text[16] != ':' ||
        (text[10] != 'T' && text[10] != 't' && text[10] != ' ') ||
        !digitsAt(0, 1, 2, 3, 5, 6, 8, 9, 11, 12, 14, 15, 17, 18))
        return typed;
    const auto pair = [text](std::size_t at) { return (text[at] - '0') * 10 + text[at + 1] - '0'; };
    if (pair(11) > 23 || pair(14) > 59 || pair(17) > 59) return typed;
    int microseconds = 0;
    std::size_t end = 19;
    if (text.size() > 20 && (text[19] == '.' || text[19] == ',') && isDigit(text[20])) {
        static constexpr std::array placeValues{100'000, 10'000, 1000, 100, 10, 1};
        for (end = 20; end < text.size() && isDigit(text[end]); ++end)
            if (end < 26) microseconds += (text[end] - '0') * placeValues[end - 20];
        if (end > 26 && text[26] >= '5' && microseconds < 999'999) ++microseconds;
    }
    typed.emplace().date = {pair(0) * 100 + pair(2), pair(5), pair(8)};
    typed->time.emplace().time =
        std::chrono::seconds{pair(11) * 3600 + pair(14) * 60 + pair(17)} + Duration{microseconds};
    if (end == text.size()) return typed;
    Cursor cursor{text.substr(end)};
    if (cursor.take('Z'))
        typed->offset = Duration{};
    else
        takeScaleAndOffset(cursor, *typed);
    if (!cursor.atEnd()) typed.reset();
    return typed;
}

Result<TypedTime, TimeSyntax> parseTime(std::string_view folded, DateRules rules, std::optional<TimeForm> bareNumber) {
    if (const auto iso = parsePlainIso(folded)) return *iso;
    if (const auto counted = parseSingleNumber(folded, rules, bareNumber)) return *counted;
    Cursor cursor{withoutBrackets(folded)};
    TypedTime now;
    now.form = TimeForm::Now;
    const auto typed = cursor.takeWord({"now", "maintenant"}) ? now : takeCalendarTime(cursor, rules);
    return typed && !cursor.atEnd() ? TimeSyntax::Unreadable : typed;
}

} // namespace scaliger
