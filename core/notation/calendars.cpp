#include "notation/calendars.h"

#include "notation/time_reader.h"
#include "notation/time_writer.h"

namespace scaliger {

Checked<Calendar> readCalendar(const QString& text, ReadingHabits habits) {
    if (auto length = checkLength(text); !length) return length.error();
    std::string code = fold(text.trimmed());
    if (code == "julian" || code == "julien") return Calendar::julian();
    if (code == "gregorian" || code == "gregorien") return Calendar::gregorian();
    if (Cursor{code}.takeWord({"historical", "historique", "rome", "va", "es", "pt", "pl"})) code = "it";
    if (code == "uk" || code == "us") code = "gb";
    for (const Reform& reform : reforms)
        if (reform.country == code) return reform.calendar();
    const TimeContext context{.calendar = Calendar::gregorian(), .habits = habits};
    const auto day = readDate(text, context);
    if (!day)
        return Message{
            Words::tr("%1 is not a reform. Give it, fr, de, gb, ru or gr, or the first Gregorian day, like 1752-09-14.")
                .arg(inQuotes(text))};
    const auto calendar = Calendar::reformedOn(context.calendar.dateOf(*day));
    if (calendar) return *calendar;
    return Message{Words::tr(
        "A reform before 1 March 200 would repeat dates instead of dropping them. Give a later day, like 1752-09-14.")};
}

QString calendarCode(Calendar calendar) {
    if (const auto first = calendar.firstGregorianDay()) return isoDate(calendar.dateOf(*first));
    return calendar == Calendar::julian() ? "julian" : "gregorian";
}

QString reformName(const Reform& reform) {
    const QStringList names{Words::tr("Rome"),    Words::tr("France"), Words::tr("Protestant Germany"),
                            Words::tr("Britain"), Words::tr("Russia"), Words::tr("Greece")};
    return names.at(&reform - reforms.data());
}

QString calendarName(Calendar calendar, DayNumber day) {
    return calendar.isGregorian(day) ? Words::tr("Gregorian calendar") : Words::tr("Julian calendar");
}

} // namespace scaliger
