// Parses calendar dates in numbers or in words, with an optional time of day.

#include "notation/time_grammar.h"

#include <array>
#include <span>

namespace scaliger {
namespace {

using NamePair = std::array<std::string_view, 2>;
using DateOrError = Result<Date, TimeSyntax>;

constexpr std::array<NamePair, 12> monthNames{{{"january", "janvier"},
                                               {"february", "fevrier"},
                                               {"march", "mars"},
                                               {"april", "avril"},
                                               {"may", "mai"},
                                               {"june", "juin"},
                                               {"july", "juillet"},
                                               {"august", "aout"},
                                               {"september", "septembre"},
                                               {"october", "octobre"},
                                               {"november", "novembre"},
                                               {"december", "decembre"}}};
constexpr std::array<NamePair, 7> weekdayNames{{{"monday", "lundi"},
                                                {"tuesday", "mardi"},
                                                {"wednesday", "mercredi"},
                                                {"thursday", "jeudi"},
                                                {"friday", "vendredi"},
                                                {"saturday", "samedi"},
                                                {"sunday", "dimanche"}}};

/// Consumes the next word if it has three letters or more and is a prefix of exactly one entry of `names`. Returns the
/// index of that entry, counted from 1.
std::optional<int> takeName(Cursor& cursor, std::span<const NamePair> names) {
    Cursor ahead = cursor;
    const std::string_view word = ahead.word();
    if (word.size() < 3) return std::nullopt;
    std::optional<int> found;
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (!names[i][0].starts_with(word) && !names[i][1].starts_with(word)) continue;
        if (found) return std::nullopt;
        found = static_cast<int>(i) + 1;
    }
    if (found) {
        ahead.take('.');
        cursor = ahead;
    }
    return found;
}

/// A number that may turn out to be the year.
struct Field {
    int sign = 0;
    Decimal number;
    int value() const { return static_cast<int>(std::min<std::int64_t>(number.whole, 1'000'000)); }
    bool isShort() const { return sign == 0 && number.wholeDigits <= 2; }
};

std::optional<Field> takeField(Cursor& cursor) {
    const int sign = cursor.sign();
    const auto number = cursor.integer();
    return number ? std::optional{Field{sign, *number}} : std::nullopt;
}

/// Consumes an era, and returns −1 for BC, +1 for AD, or 0 if there is none.
int takeEra(Cursor& cursor) {
    if (cursor.takeWord({"bce", "bc", "avjc", "avantjc", "avantjesuschrist", "avantnotreere", "aec"})) return -1;
    return cursor.takeWord({"ad", "ce", "apjc", "aprjc", "apresjc", "apresjesuschrist"}) ? 1 : 0;
}

Result<int, TimeSyntax> yearOf(Field field, int era) {
    if (era != 0 && (field.sign != 0 || field.value() == 0)) return TimeSyntax::Unreadable;
    if (era == 0 && field.isShort()) return TimeSyntax::ShortYear;
    if (era < 0) return 1 - field.value();
    return field.sign < 0 ? -field.value() : field.value();
}

DateOrError dateOf(Field year, int era, int month, Field day) {
    if (!day.isShort()) return TimeSyntax::Unreadable;
    const auto number = yearOf(year, era);
    if (!number) return number.error();
    return Date{*number, month, day.value()};
}

Field withCenturyAdded(Field year, int era, DateRules rules) {
    if (rules.yearsFrom && era == 0 && year.sign == 0 && year.number.wholeDigits == 2) {
        year.number.whole = *rules.yearsFrom + (year.value() + 100 - *rules.yearsFrom % 100) % 100;
        year.number.wholeDigits = 4;
    }
    return year;
}

DateOrError takeYearLast(Cursor& cursor, int month, Field day, DateRules rules) {
    cursor.take(',');
    const int eraFirst = takeEra(cursor);
    const auto year = takeField(cursor);
    if (!year) return TimeSyntax::Unreadable;
    const int era = eraFirst != 0 ? eraFirst : takeEra(cursor);
    return dateOf(withCenturyAdded(*year, era, rules), era, month, day);
}

/// Skips the year in its other notation, which Scaliger prints in brackets after a BC date, if it equals `year`.
void skipYearInBrackets(Cursor& cursor, int year) {
    Cursor ahead = cursor;
    const auto field = ahead.take('(') ? takeField(ahead) : std::nullopt;
    if (!field) return;
    const int era = takeEra(ahead);
    const auto again = era == 0 && field->value() == 0 ? Result<int, TimeSyntax>{0} : yearOf(*field, era);
    if (again && *again == year && ahead.take(')')) cursor = ahead;
}

DateOrError takeNumericDate(Cursor& cursor, Field first, char separator, DateRules rules) {
    const auto second = cursor.integer();
    if (!second || second->wholeDigits > 2 || !cursor.take(separator)) return TimeSyntax::Unreadable;
    const auto third = takeField(cursor);
    if (!third) return TimeSyntax::Unreadable;
    const int middle = static_cast<int>(second->whole);
    const int era = takeEra(cursor);
    if (!first.isShort()) return dateOf(first, era, middle, *third);
    // Do not expand a two-digit year after hyphens: in 25-01-03, the year could just as well come first.
    const Field year = separator == '-' ? *third : withCenturyAdded(*third, era, rules);
    if (const auto number = yearOf(year, era); !number) return number.error();
    DateOrder order = rules.order;
    if (order == DateOrder::Unknown) {
        if (first.value() <= 12 && middle <= 12 && first.value() != middle) return TimeSyntax::AmbiguousOrder;
        order = middle > 12 ? DateOrder::MonthFirst : DateOrder::DayFirst;
    }
    return order == DateOrder::DayFirst ? dateOf(year, era, middle, first)
                                        : dateOf(year, era, first.value(), {0, *second});
}

void skipOrdinal(Cursor& cursor) {
    cursor.takeWord({"st", "nd", "rd", "th", "er"});
}

DateOrError takeDateFromMonth(Cursor& cursor, int month, DateRules rules, TypedTime& typed) {
    const auto day = takeField(cursor);
    if (!day) return TimeSyntax::Unreadable;
    skipOrdinal(cursor);
    Cursor ahead = cursor; // The Unix `date` command prints the time before the year.
    if (const auto time = takeTimeOfDay(ahead)) {
        typed.time = *time;
        takeScaleAndOffset(cursor = ahead, typed);
    }
    return takeYearLast(cursor, month, *day, rules);
}

/// Parses what follows a four-digit year in "2024-062" (a day of the year), in a camera's "2024:03:02", and in the
/// Minor Planet Center's "2024 03 02.882". The cursor moves only on success.
std::optional<Date> takeSpecialDate(Cursor& cursor, int year, TypedTime& typed) {
    Cursor ahead = cursor;
    const char separator = ahead.peek();
    if (separator != ' ' && !ahead.take('-') && !ahead.take(':')) return std::nullopt;
    const auto second = ahead.integer();
    if (second && second->wholeDigits == 3 && separator != ' ') {
        if (second->whole < 1 || second->whole > 366) return std::nullopt;
        if (separator == ':') ahead.take(':');
        cursor = ahead;
        typed.countsDaysOfYear = true;
        return Date{year, 1, static_cast<int>(second->whole)};
    }
    if (!second || second->wholeDigits > 2 || separator == '-' || (separator == ':' && !ahead.take(':')))
        return std::nullopt;
    const auto third = ahead.integer();
    // Without its fraction, "2024 03 02" is likely to be three cells of a table.
    if (!third || third->wholeDigits > 2 || (separator == ' ' && (ahead.peek() != '.' || !isDigit(ahead.peek(1)))))
        return std::nullopt;
    cursor = ahead;
    return Date{year, static_cast<int>(second->whole), static_cast<int>(third->whole)};
}

DateOrError takeDate(Cursor& cursor, DateRules rules, TypedTime& typed) {
    if (const auto month = takeName(cursor, monthNames)) return takeDateFromMonth(cursor, *month, rules, typed);
    const auto first = takeField(cursor);
    if (!first) return TimeSyntax::Unreadable;
    if (first->number.wholeDigits == 8 && first->sign == 0 && cursor.peek() == 't') {
        const auto packed = static_cast<int>(first->number.whole);
        return Date{packed / 10'000, packed / 100 % 100, packed % 100};
    }
    if (first->number.wholeDigits == 4 && first->sign == 0)
        if (const auto special = takeSpecialDate(cursor, first->value(), typed)) return *special;
    const char separator = cursor.peek();
    const bool separated = (separator == '-' || separator == '/' || separator == '.') && cursor.take(separator);
    if (separated && isDigit(cursor.peek())) return takeNumericDate(cursor, *first, separator, rules);
    skipOrdinal(cursor);
    cursor.takeWord({"of"});
    const auto month = takeName(cursor, monthNames);
    if (!month) return TimeSyntax::Unreadable;
    if (separated) cursor.take(separator);
    if (first->isShort()) return takeYearLast(cursor, *month, *first, rules);
    const auto day = takeField(cursor);
    return day ? dateOf(*first, 0, *month, *day) : TimeSyntax::Unreadable;
}

/// Parses a time in the basic format of ISO 8601: 1900, 190000 or 190000.5.
std::optional<Result<TimeOfDay, TimeSyntax>> takePackedTime(Cursor& cursor) {
    for (std::size_t i = 0; i < 3; ++i)
        if (!isDigit(cursor.peek(i))) return std::nullopt;
    const auto packed = cursor.decimal();
    if (!packed || (packed->wholeDigits != 6 && (packed->wholeDigits != 4 || packed->fractionDigits)))
        return TimeSyntax::Unreadable;
    const std::int64_t digits = packed->wholeDigits == 4 ? packed->whole * 100 : packed->whole;
    return timeOfDayFrom(digits / 10'000, digits / 100 % 100, {digits % 100, packed->fraction});
}

/// Parses the time of day after a date. Returns nullopt if there is none.
std::optional<Result<TimeOfDay, TimeSyntax>> takeTimeAfterDate(Cursor& cursor) {
    if (cursor.peek() == '.' && isDigit(cursor.peek(1))) // A fraction of the day: 1957-10-04.81.
        return TimeOfDay{std::min(fromSeconds(cursor.decimal()->fraction * 86'400), oneDay - Duration{1})};
    if ((cursor.peek() == 't' || cursor.peek() == '_') && isDigit(cursor.peek(1))) {
        cursor.take(cursor.peek());
        const auto packed = takePackedTime(cursor);
        return packed ? packed : takeTimeOfDay(cursor);
    }
    Cursor ahead = cursor;
    ahead.take(',');
    ahead.takeWord({"at", "a", "t"});
    const auto time = takeTimeOfDay(ahead);
    if (!time && time.error() == TimeSyntax::Unreadable) return std::nullopt;
    cursor = ahead;
    return time;
}

Result<TypedTime, TimeSyntax> takeDateAndTime(Cursor& cursor, DateRules rules, TypedTime typed) {
    const auto date = takeDate(cursor, rules, typed);
    if (!date) return date.error();
    typed.date = *date;
    skipYearInBrackets(cursor, date->year);
    if (typed.time) return typed;
    if (const auto time = takeTimeAfterDate(cursor)) {
        if (!*time) return time->error();
        typed.time = **time;
    }
    takeScaleAndOffset(cursor, typed);
    skipYearInBrackets(cursor, date->year);
    return typed;
}

} // namespace

Result<TypedTime, TimeSyntax> takeCalendarTime(Cursor& cursor, DateRules rules) {
    TypedTime typed;
    Cursor ahead = cursor;
    if (const auto time = takeTimeOfDay(ahead)) {
        typed.time = *time;
        takeScaleAndOffset(cursor = ahead, typed);
        cursor.take(',');
    }
    cursor.takeWord({"le", "on", "the"});
    ahead = cursor;
    const auto weekday = takeName(ahead, weekdayNames);
    if (!weekday) return takeDateAndTime(cursor, rules, typed);
    TypedTime named = typed;
    named.weekday = weekday;
    ahead.take(',');
    ahead.takeWord({"le", "the"});
    const auto result = takeDateAndTime(ahead, rules, named);
    // "Mar" can mean March as well as mardi (Tuesday).
    if (!result && Cursor{cursor}.word() == "mar") return takeDateAndTime(cursor, rules, typed);
    cursor = ahead;
    return result;
}

} // namespace scaliger
