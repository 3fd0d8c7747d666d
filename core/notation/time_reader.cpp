#include "notation/time_reader.h"

#include "notation/time_writer.h"

namespace scaliger {
namespace {

Message syntaxMessage(TimeSyntax error, const QString& text) {
    const QString typed = inQuotes(text);
    switch (error) {
    case TimeSyntax::Unreadable: break;
    case TimeSyntax::BareNumber:
        return {
            Words::tr(
                "The number %1 could mean several things. Say what it is: JD 2449330.5, MJD 49330, J2000.0, @755377200, or 1993.1208 for the Lyon form.")
                .arg(typed)};
    case TimeSyntax::AmbiguousOrder:
        return {
            Words::tr(
                "In %1, the day or the month could come first. Write it like 1993-12-08. On the command line, --date-order dmy or mdy sets the order.")
                .arg(typed)};
    case TimeSyntax::AmbiguousComma:
        return {Words::tr("In %1, the comma could mark decimals or thousands. Write it like MJD 49329 or MJD 49.329.")
                    .arg(typed)};
    case TimeSyntax::ShortYear:
        return {Words::tr("The year of %1 is too short to be sure of. Write it in full, like 1993, 0093 or 93 AD.")
                    .arg(typed)};
    case TimeSyntax::NoSuchTime:
        return {Words::tr("%1 has no such time of day. A day runs from 00:00:00 to 23:59:59.").arg(typed)};
    case TimeSyntax::OutOfRange: return outOfRangeMessage();
    }
    return {
        Words::tr(
            "%1 cannot be read as a date and time. Write it like 1993-12-08 19:00, 8 Dec 1993 7:00 pm or JD 2449330.2917.")
            .arg(typed)};
}

DateRules rulesOf(const TimeContext& context) {
    return {context.order == DateOrder::Unknown && context.habits.dayFirst ? DateOrder::DayFirst : context.order,
            context.yearsFrom, context.habits.decimalComma};
}

Checked<DayNumber> dayInYear(int year, int number, Calendar calendar) {
    const auto newYear = checkedDay({year, 1, 1}, calendar);
    if (!newYear) return newYear.error();
    if (calendar.dateOf(*newYear + number - 1).year == year) return *newYear + number - 1;
    return Message{Words::tr("The year %1 has no day %2.").arg(yearText(year)).arg(number)};
}

Checked<DayNumber> dayOfTyped(const TypedTime& typed, Calendar calendar) {
    if (typed.countsDaysOfYear) return dayInYear(typed.date.year, typed.date.day, calendar);
    auto day = checkedDay(typed.date, calendar);
    if (!day || !typed.weekday || *typed.weekday == weekdayOf(*day)) return day;
    return Message{Words::tr("%1 is a %2, not a %3. Correct the weekday, or leave it out.")
                       .arg(longDate(typed.date), weekdayName(weekdayOf(*day)), weekdayName(*typed.weekday))};
}

} // namespace

Checked<ReadTime> resolveTime(const TypedTime& typed, const TimeContext& context) {
    const bool epoch = typed.form == TimeForm::JulianEpoch || typed.form == TimeForm::BesselianEpoch;
    const Scale scale = typed.scale.value_or(context.scale.value_or(epoch ? Scale::Tt : Scale::Utc));
    if (typed.form == TimeForm::JulianDay || typed.form == TimeForm::ModifiedJulianDay) {
        JulianDate days = typed.days;
        if (typed.form == TimeForm::ModifiedJulianDay || days.whole < 1'000'000) days.whole += context.julianDayOffset;
        if (!context.calendar.covers(days.whole + (days.fraction >= 0.5 ? 1 : 0))) return outOfRangeMessage();
        return ReadTime{Times::from(scale, days, context.rotation), typed.form, scale};
    }
    const auto withTypedForm = [&](const Checked<ReadTime>& read) {
        return read ? ReadTime{read->times, typed.form, scale, read->offset} : read;
    };
    if (typed.form != TimeForm::Calendar && typed.form != TimeForm::Lyon)
        return withTypedForm(checkedWallTime(DayTime::fromJ2000(typed.since), Duration{}, scale, context));
    if (typed.abbreviatedZone && !context.abbreviationsMeanZone)
        return Message{Words::tr(
            "An abbreviation such as CET or EST gives no sure offset. Write the offset instead, like 20:00+01:00.")};
    const auto day = dayOfTyped(typed, context.calendar);
    if (!day) return day.error();
    DayTime wall{*day, typed.time ? typed.time->time : Duration{}, typed.time && typed.time->leap};
    if (wall.time == oneDay)
        wall = {*day + 1};
    else if (context.morningIsNextDay && typed.time && wall.time < oneDay / 2)
        ++wall.day;
    if (typed.form == TimeForm::Lyon) return withTypedForm(checkedWallTime(wall, typed.offset, scale, context));
    return checkedWallTime(wall, typed.offset, scale, context);
}

std::optional<QString> ignoredZoneNote(const TimeContext& context) {
    const Scale scale = context.scale.value_or(Scale::Utc);
    if (scale == Scale::Utc || scale == Scale::Ut1 || context.zone.name() == "UTC") return std::nullopt;
    return Words::tr("%1 is the same all over the Earth, so the zone %2 does not move it.")
        .arg(scaleName(scale), context.zone.name());
}

Message outOfRangeMessage() {
    return {Words::tr("That is outside the years −9999 (10000 BC) to 9999.")};
}

Checked<DayNumber> checkedDay(Date date, Calendar calendar) {
    const auto day = calendar.dayOf(date);
    if (day) return *day;
    if (day.error() == InputError::YearOutOfRange) return outOfRangeMessage();
    if (day.error() == InputError::NoSuchMonth)
        return Message{Words::tr("There is no month %1. Months run from 1 to 12, as in 1993-12-08.").arg(date.month)};
    if (day.error() == InputError::DroppedByReform) {
        const DayNumber first = calendar.firstGregorianDay().value_or(0);
        return Message{
            Words::tr("%1 never existed in this calendar: with the Gregorian reform, %2 was followed by %3.")
                .arg(longDate(date), longDate(calendar.dateOf(first - 1)), longDate(calendar.dateOf(first)))};
    }
    Date last{date.year, date.month, 31};
    while (last.day > 1 && !calendar.dayOf(last))
        --last.day;
    return Message{Words::tr("There is no %1: that month ends on %2.").arg(longDate(date), longDate(last))};
}

Checked<ReadTime> checkedWallTime(const DayTime& wall, const std::optional<Duration>& givenOffset, Scale scale,
                                  const TimeContext& context) {
    if (!context.calendar.covers(wall.day)) return outOfRangeMessage();
    const auto shown = [&] { return dateTimeText(wall, context.calendar); };
    Duration offset = givenOffset.value_or(Duration{});
    if (!givenOffset && (scale == Scale::Utc || scale == Scale::Ut1)) { // No wall clock follows TT or TAI.
        const auto offsets = context.zone.offsetsFor(wall);
        if (offsets.isEmpty())
            return Message{
                Words::tr(
                    "%1 was skipped in %2, when the clocks went from UTC%3 to UTC%4. Give an earlier or a later time.")
                    .arg(shown(), context.zone.name(), offsetText(context.zone.offsetAt({wall.day - 1, wall.time})),
                         offsetText(context.zone.offsetAt({wall.day + 1, wall.time})))};
        if (offsets.size() > 1)
            return Message{Words::tr("%1 came twice in %2. Add its offset: %3 for the first, or %4 for the second.")
                               .arg(shown(), context.zone.name(), offsetText(offsets[0]), offsetText(offsets[1]))};
        offset = offsets.front();
    }
    const auto times = offset == Duration{} ? Times::from(scale, wall, context.rotation)
                                            : Times::from(scale, wall.shifted(-offset), context.rotation);
    if (times) return ReadTime{*times, TimeForm::Calendar, scale, offset};
    if (times.error() == InputError::NoLeapSecond)
        return Message{
            Words::tr("%1 is not a leap second. Second 60 exists only in UTC, on days such as 2016-12-31 at 23:59:60.")
                .arg(shown())};
    return Message{
        Words::tr("UTC stepped over the end of the second %1. Give an earlier or a later time.").arg(shown())};
}

Checked<ReadTime> readTimeUtf8(std::string_view text, const TimeContext& context) {
    if (text.size() > longestTypedText)
        if (auto length = checkLength(toQString(text)); !length) return length.error();

    const auto typed = parseTime(foldUtf8(text), rulesOf(context), context.bareNumber);
    if (!typed) return syntaxMessage(typed.error(), toQString(text));
    if (typed->form != TimeForm::Now) return resolveTime(*typed, context);
    if (!context.now) return syntaxMessage(TimeSyntax::Unreadable, toQString(text));
    const auto now = checkedWallTime(*context.now, Duration{}, Scale::Utc, context);
    return now ? ReadTime{now->times, TimeForm::Now} : now;
}

Checked<ReadTime> readTime(const QString& text, const TimeContext& context) {
    if (auto length = checkLength(text); !length) return length.error();
    return readTimeUtf8(text.toStdString(), context);
}

Checked<DayNumber> readDate(const QString& text, const TimeContext& context) {
    if (auto length = checkLength(text); !length) return length.error();
    const auto typed = parseTime(fold(text), rulesOf(context));
    if (!typed && (typed.error() == TimeSyntax::AmbiguousOrder || typed.error() == TimeSyntax::ShortYear))
        return syntaxMessage(typed.error(), text);
    if (!typed || (typed->form != TimeForm::Calendar && typed->form != TimeForm::Lyon) ||
        (typed->time && typed->time->time != Duration{}))
        return Message{
            Words::tr("%1 cannot be read as a date. Write it like 1993-12-08 or 15 June 763 BC.").arg(inQuotes(text))};
    return dayOfTyped(*typed, context.calendar);
}

Checked<int> readYear(const QString& text) {
    // A year on its own is never an abbreviation, so pad it to four digits: 93 means 93 AD.
    const QString year = text.trimmed();
    const auto day = readDate("1 Jan " + (year.toInt() > 0 || year == "0" ? year.rightJustified(4, '0') : year),
                              TimeContext{Calendar::julian()});
    if (day) return Calendar::julian().dateOf(*day).year;
    return Message{
        Words::tr("%1 is not a year from −9999 to 9999. Write it like 1582, -762 or 763 BC.").arg(inQuotes(text))};
}

Checked<TimeOfDay> readTimeOfDay(const QString& text) {
    if (auto length = checkLength(text); !length) return length.error();
    const std::string folded = fold(text);
    Cursor cursor{folded};
    const auto time = takeTimeOfDay(cursor);
    if (time && cursor.atEnd())
        return time->time < oneDay ? Checked<TimeOfDay>{*time} : syntaxMessage(TimeSyntax::NoSuchTime, text);
    if (!time && time.error() == TimeSyntax::NoSuchTime) return syntaxMessage(time.error(), text);
    return Message{
        Words::tr("%1 cannot be read as a time of day. Write it like 19:00, 19h00 or 7:00:30 pm.").arg(inQuotes(text))};
}

} // namespace scaliger
