#include "notation/zone.h"

#include "notation/time_grammar.h"
#include "notation/time_writer.h"
#include "text/cursor.h"
#include "time/utc.h"

namespace scaliger {
namespace {

std::chrono::seconds unixTimeOf(const DayTime& utc) {
    return std::chrono::floor<std::chrono::seconds>(DayTime{utc.day, utc.time}.sinceJ2000() + unixAtJ2000);
}

} // namespace

Checked<Zone> Zone::named(const QString& name) {
    if (auto length = checkLength(name); !length) return length.error();
    Zone zone;
    const std::string folded = fold(name);
    Cursor cursor{folded};
    const bool universal = cursor.takeWord({"utc", "ut", "tu", "gmt", "z"});
    if (universal && cursor.atEnd()) return zone;
    if (const auto offset = takeOffset(cursor); offset && cursor.atEnd()) {
        zone.m_offset = *offset;
        zone.m_name = "UTC" + offsetText(*offset);
        return zone;
    }
    const FoundZone found = findZone(name);
    if (!found.rules)
        return Message{
            Words::tr("%1 is not a time zone. Write it like Europe/Paris, UTC or UTC+1.").arg(inQuotes(name))};
    zone.m_name = found.name;
    zone.m_rules = found.rules;
    return zone;
}

Zone Zone::meanTimeAt(Longitude longitude) {
    Zone zone;
    zone.m_name = "LMT";
    zone.m_offset = std::chrono::milliseconds{std::llround(longitude.degreesEast() * 240'000)};
    return zone;
}

Duration Zone::offsetAt(const DayTime& utc) const {
    return m_rules ? zoneOffset(*m_rules, unixTimeOf(utc)) : m_offset;
}

QVarLengthArray<Duration, 2> Zone::offsetsFor(const DayTime& wall) const {
    if (!m_rules) return {m_offset};
    QVarLengthArray<Duration, 2> found;
    for (const int days : {-1, 0, 1}) {
        const Duration offset = offsetAt({wall.day + days, wall.time});
        if (!found.contains(offset) && offsetAt(wall.shifted(-offset)) == offset) found.append(offset);
    }
    return found;
}

QString Zone::abbreviationAt(const DayTime& utc) const {
    if (!m_rules) return m_name;
    const QString letters = zoneAbbreviation(*m_rules, unixTimeOf(utc));
    return !letters.isEmpty() && letters.front().isLetter() ? letters : "UTC" + offsetText(offsetAt(utc));
}

bool Zone::isCityMeanTimeAt(const DayTime& utc) const {
    return m_rules && (offsetAt(utc) % std::chrono::minutes{5} != Duration{} || abbreviationAt(utc) == "LMT");
}

QString cityMeanTimeNote(const Zone& zone) {
    return Words::tr("At this date, the zone %1 gives only the mean time of its main city, not the site’s own.")
        .arg(zone.name());
}

} // namespace scaliger
