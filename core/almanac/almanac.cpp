#include "almanac/almanac.h"

#include "catalogue/presets.h"
#include "notation/angles.h"
#include "notation/time_reader.h"
#include "notation/time_writer.h"
#include "text/numbers.h"

#include <QJsonArray>
#include <QLocale>
#include <QTimeZone>

namespace scaliger {
namespace {

Almanac emptyAlmanac(const QString& title, DayRange dates, Observer observer) {
    observer.ephemeris = std::make_shared<Ephemeris>();
    const Site& site = observer.site;
    const QString where =
        site.origin == Site::Origin::Typed
            ? (site.latitude ? latitudeText(*site.latitude) + ' ' : QString{}) + longitudeText(site.longitude)
            : directionIsolated(nameWithCountry(site));
    const QString when =
        Words::tr("%1 to %2")
            .arg(longDate(observer.calendar.dateOf(dates.first)), longDate(observer.calendar.dateOf(dates.last)));
    return {.title = title,
            .place = QStringList{where, when, Words::tr("times in %1").arg(observer.zone.name())}.join(" · "),
            .dates = dates,
            .observer = std::make_shared<const Observer>(std::move(observer))};
}

/// Writes an instant in ISO 8601, rounded to the second or to the millisecond.
QJsonValue isoValue(const Night::When& when, const Moment& moment, const Zone& zone, int decimals = 0) {
    if (!when) return {};
    const DayTime utc = moment.at(*when + (decimals == 0 ? Duration{500'000} : Duration{500})).times().utc;
    return isoWithOffset(utc, zone.offsetAt(utc), moment.calendar(), decimals);
}

/// Returns the day, in the zone, of an instant that is shown to the nearest minute.
DayNumber dayShown(const Moment& moment, const Zone& zone) {
    return zone.wallTime(moment.times().utc.shifted(std::chrono::seconds{30})).day;
}

QString degreesText(double degrees) {
    return numberText(degrees) + "°";
}

QString siderealMinuteText(const Night::When& when, const Moment& moment) {
    return when ? hoursText(moment.at(*when).localSidereal() + Angle::fromHours(0.5 / 60)).left(5) : "—";
}

QString litText(const Moment& moment) {
    return numberText(100 * moment.sky().moonLitFraction()) + nbsp + '%';
}

/// A list of more than ten months gives the year of each date.
QString listedDayText(DayNumber day, const Almanac& almanac) {
    const Calendar calendar = almanac.observer->calendar;
    return shortDayText(day, calendar) +
           (almanac.dates.last - almanac.dates.first > 300 ? ' ' + yearText(calendar.dateOf(day).year) : QString{});
}

Almanac::Row eventRow(const PeriodicEvent& event, const Target& target, const Almanac& almanac) {
    const Moment& middle = event.middle;
    const Zone& zone = middle.observer().zone;
    const auto altitudeOf = [&](const SkyObject& object) {
        const auto seen = sight(object, middle);
        return seen ? seen->horizontal->altitude.degrees() : QJsonValue{};
    };
    const bool hasLength = target.elements->duration.has_value();
    const auto uncertainty = target.elements->uncertaintySeconds(event.cycle);
    const auto moonDistance = distanceFromMoon(target.object, middle);
    const QJsonValue altitude = altitudeOf(target.object);
    const QJsonValue sun = altitudeOf(Body::Sun);
    const QJsonValue moon = altitudeOf(Body::Moon);
    Almanac::Row row{
        .span = event.span, .middle = middle.times().tt, .isObservable = isWithinLimits(target.object, middle)};
    row.values = {{"cycle", event.cycle},
                  {"start", hasLength ? isoValue(event.span.from, middle, zone, 3) : QJsonValue{}},
                  {"middle", isoValue(row.middle, middle, zone, 3)},
                  {"end", hasLength ? isoValue(event.span.to, middle, zone, 3) : QJsonValue{}},
                  {"uncertainty_s", uncertainty ? *uncertainty : QJsonValue{}},
                  {"altitude_deg", altitude},
                  {"sun_altitude_deg", sun},
                  {"moon_altitude_deg", moon},
                  {"moon_distance_deg", moonDistance ? moonDistance->degrees() : QJsonValue{}},
                  {"observable", row.isObservable}};
    const QString time = wallMinuteText(row.middle, middle);
    const QString moonText = moon.toDouble(-90) < 0
                                 ? Words::tr("down")
                                 : Words::tr("%1, %2 away").arg(litText(middle), degreesText(moonDistance->degrees()));
    row.cells =
        QStringList{listedDayText(dayShown(middle, zone), almanac),
                    uncertainty ? time + " ± " + spanText(fromSeconds(std::ceil(std::min(*uncertainty, 1e9)))) : time,
                    hasLength ? wallSpansText({event.span}, middle) : "—",
                    degreesText(altitude.toDouble()),
                    sun.isNull() ? "—" : degreesText(sun.toDouble()),
                    moon.isNull() ? "—" : moonText,
                    row.isObservable ? Words::tr("yes") : Words::tr("no"),
                    QString::number(event.cycle)};
    row.summary = Words::tr("%1: minimum or transit at %2")
                      .arg(target.name, time + ' ' + zone.abbreviationAt(middle.times().utc));
    return row;
}

Almanac::Row blockRow(TimeSpan span, const std::vector<Zone>& zones, const Almanac& almanac) {
    const std::shared_ptr<const Observer>& observer = almanac.observer;
    const Moment start{Times::from(span.from, observer->rotation), observer};
    const Moment end = start.at(span.to);
    Almanac::Row row{.span = span, .middle = span.from, .summary = almanac.title};
    row.values = {{"start", isoValue(span.from, start, observer->zone, 3)},
                  {"end", isoValue(span.to, start, observer->zone, 3)},
                  {"start_lst_h", start.localSidereal().hours()},
                  {"end_lst_h", end.localSidereal().hours()}};
    for (const Zone& zone : zones) {
        const auto minute = [&](const Moment& moment) {
            return clockText(zone.wallTime(moment.times().utc.shifted(std::chrono::seconds{30}))).left(5);
        };
        const auto dayAndMinute = [&](const Moment& moment) {
            return listedDayText(dayShown(moment, zone), almanac) + ", " + minute(moment);
        };
        row.cells << dayAndMinute(start) +
                         (toDays(span.length()) < 0.999 ? "–" + minute(end) : " – " + dayAndMinute(end));
    }
    row.cells << minutesText(span.length())
              << siderealMinuteText(span.from, start) + "–" + siderealMinuteText(span.to, start);
    const auto light = [](const Moment& moment) {
        const auto daylight = daylightOf(moment);
        if (!daylight) return QString{"—"};
        return daylight == Daylight::Day || daylight == Daylight::Night ? daylightName(*daylight)
                                                                        : Words::tr("Twilight");
    };
    QStringList lights;
    for (const int quarter : {1, 2, 3})
        lights << light(start.at(span.from + span.length() * quarter / 4));
    lights.removeDuplicates();
    row.cells << lights.join(", ").toLower();
    return row;
}

Almanac::Row nightRow(const Night& night, const std::vector<Target>& targets, const Zone& zoneOfValues,
                      const Almanac& almanac) {
    const Moment midnight = night.midnight();
    const auto time = [&](const Night::When& when) { return wallMinuteText(when, night.noon); };
    const auto hours = [](const TimeSpans& spans) { return numberText(totalHours(spans), 1) + nbsp + 'h'; };
    const TimeSpans& longest = night.dark().empty() ? night.sunBelow[0] : night.dark();
    Almanac::Row row{.values = nightJson(night, targets, zoneOfValues), .middle = midnight.times().tt};
    row.cells = QStringList{listedDayText(night.day, almanac),
                            numberText(midnight.times().julianDate().days(), 2).remove(QChar{0x202F}).remove(nbsp),
                            time(night.dusk[0]),
                            time(night.dusk[2]),
                            time(night.dusk[3]),
                            siderealMinuteText(night.dusk[3], midnight),
                            time(night.dawn[3]),
                            siderealMinuteText(night.dawn[3], midnight),
                            time(night.dawn[2]),
                            time(night.dawn[0]),
                            night.moonless ? litText(midnight) + "  " + night.moonTimesText() : "—",
                            hours(night.dark()),
                            night.moonless ? hours(*night.moonless) : "—"};
    if (longest.empty()) return row;
    row.span = {longest.front().from, longest.back().to};
    row.summary = night.dark().empty() ? Words::tr("Night with no full darkness") : Words::tr("Dark night");
    if (night.moonless) row.summary += " · " + moonPhaseText(midnight.sky());
    return row;
}

} // namespace

Checked<TimeSpan> DayRange::spanFor(const Observer& observer) const {
    if (last < first) return Message{Words::tr("The last day is before the first. Give the earlier date first.")};
    const auto startOf = [&](DayNumber day) {
        // Where the clocks skip midnight, the day starts at the change, by the offset of the day before.
        const auto offsets = observer.zone.offsetsFor({day});
        const Duration offset = offsets.isEmpty() ? observer.zone.offsetAt({day - 1}) : offsets.front();
        return Times::from(Scale::Utc, DayTime{day}.shifted(-offset), observer.rotation);
    };
    const auto from = startOf(first);
    const auto to = startOf(last + 1);
    if (!from || !to) return outOfRangeMessage();
    return TimeSpan{from->tt, to->tt};
}

Checked<Almanac> almanacOfEvents(DayRange dates, const Target& target, bool onlyObservable, const Observer& observer,
                                 const IsCancelled& isCancelled) {
    if (!observer.site.latitude) return latitudeNeededMessage();
    Almanac almanac =
        emptyAlmanac(Words::tr("Minima or transits of %1").arg(directionIsolated(target.name)), dates, observer);
    const auto range = dates.spanFor(observer);
    const auto events = range ? eventsIn(*range, target, almanac.observer, isCancelled) : range.error();
    if (!events) return events.error();
    almanac.notes = {elementsNote(target, {Times::from(range->to, observer.rotation), almanac.observer}),
                     Words::tr("Observable: at the middle, the target is %1.").arg(observer.limits.text())};
    almanac.titles = {Words::tr("Date"), Words::tr("Middle"), Words::tr("From start to end"), Words::tr("Altitude"),
                      Words::tr("Sun"),  Words::tr("Moon"),   Words::tr("Observable"),        Words::tr("Cycle")};
    almanac.keys = {"cycle",
                    "start",
                    "middle",
                    "end",
                    "uncertainty_s",
                    "altitude_deg",
                    "sun_altitude_deg",
                    "moon_altitude_deg",
                    "moon_distance_deg",
                    "observable"};
    for (const PeriodicEvent& event : *events) {
        if (isCancelled && isCancelled()) break;
        if (!onlyObservable || isWithinLimits(target.object, event.middle))
            almanac.rows.push_back(eventRow(event, target, almanac));
    }
    const auto count = std::ranges::count(almanac.rows, true, &Almanac::Row::isObservable);
    const auto first = std::ranges::find(almanac.rows, true, &Almanac::Row::isObservable);
    almanac.answer = count == 0 ? Words::tr("%1: none of %2 minima or transits can be observed")
                                      .arg(directionIsolated(target.name))
                                      .arg(events->size())
                                : Words::tr("%1: %2 of %3 minima or transits can be observed, the first on %4 at %5")
                                      .arg(directionIsolated(target.name), QString::number(count),
                                           QString::number(events->size()), first->cells[0], first->cells[1].left(5));
    return almanac;
}

Checked<Almanac> almanacOfBlocks(DayRange dates, const std::variant<SiderealBlock, Target>& subject,
                                 const std::vector<Zone>& zones, const Observer& observer,
                                 const IsCancelled& isCancelled) {
    const auto range = dates.spanFor(observer);
    if (!range) return range.error();
    if (toDays(range->length()) * siderealRate > mostEvents) return tooManyEventsMessage();
    const Target* target = std::get_if<Target>(&subject);
    const SiderealBlock block = target ? SiderealBlock{} : std::get<SiderealBlock>(subject);
    const auto minute = [](Angle angle) { return hoursText(angle + Angle::fromHours(0.5 / 3600)).left(5); };
    Almanac almanac =
        emptyAlmanac(target ? Words::tr("%1 within your limits").arg(directionIsolated(target->name))
                            : Words::tr("Sidereal time from %1 to %2").arg(minute(block.from), minute(block.to)),
                     dates, observer);
    const auto spans = target ? windowsIn(*range, *target, almanac.observer, isCancelled)
                              : siderealBlocksIn(*range, block, almanac.observer, isCancelled);
    if (!spans) return spans.error();
    almanac.notes = {target ? Words::tr("The target is %1.").arg(observer.limits.text())
                            : Words::tr("This is local apparent sidereal time (LST), by day too.")};
    for (const Zone& zone : zones)
        almanac.titles << zone.name();
    almanac.titles << Words::tr("Length") << Words::tr("LST") << Words::tr("Sky");
    almanac.keys = {"start", "end", "start_lst_h", "end_lst_h"};
    for (const TimeSpan& span : *spans)
        if (!(isCancelled && isCancelled())) almanac.rows.push_back(blockRow(span, zones, almanac));
    almanac.answer = spans->empty()
                         ? almanac.title
                         : Words::tr("%1: %2 h in all").arg(almanac.title, numberText(totalHours(*spans), 1));
    return almanac;
}

Checked<Almanac> almanacOfNights(DayRange dates, const std::vector<Target>& targets, const Zone& zoneOfValues,
                                 const Observer& observer, const IsCancelled& isCancelled) {
    if (const auto range = dates.spanFor(observer); !range) return range.error();
    if (dates.last - dates.first >= mostNights)
        return Message{Words::tr("A list holds 3,660 nights at most, which is ten years. Choose fewer days.")};
    Almanac almanac = emptyAlmanac(Words::tr("Nights"), dates, observer);
    almanac.notes = {Words::tr(
        "At −12° and −18°, the Sun is that far below the horizon. The sky is dark between the two times of −18°. The Julian day and the Moon’s phase are those of the middle of the night.")};
    if (observer.limits.aboveLandMetres > 0)
        almanac.notes << Words::tr("Rises and settings are seen from %1 m above the land.")
                             .arg(numberText(observer.limits.aboveLandMetres));
    almanac.titles = {Words::tr("Night of"), Words::tr("JD"),   Words::tr("Sun ↓"),  "−12° ↓", "−18° ↓",
                      Words::tr("LST"),      "−18° ↑",          Words::tr("LST"),    "−12° ↑", Words::tr("Sun ↑"),
                      Words::tr("Moon"),     Words::tr("Dark"), Words::tr("No Moon")};
    almanac.keys = QStringList{"date", "midnight_jd"} + QStringList(twilightKeys.begin(), twilightKeys.end()) +
                   QStringList{"dark_from_lst_h",   "dark_to_lst_h", "moonrise",       "moonset",
                               "moon_lit_fraction", "dark_h",        "moonless_dark_h"};
    almanac.answer = Words::tr("No night is dark and moonless");
    Duration longest{};
    for (DayNumber day = dates.first; day <= dates.last && !(isCancelled && isCancelled()); ++day) {
        const auto night = Night::startingOn(day, almanac.observer);
        if (!night) return night.error();
        almanac.rows.push_back(nightRow(*night, targets, zoneOfValues, almanac));
        if (const Duration length = totalLength(night->moonless.value_or(TimeSpans{})); length > longest)
            almanac.answer = Words::tr("The darkest night is %1: %2 with no Moon")
                                 .arg(listedDayText(day, almanac), minutesText(longest = length));
    }
    return almanac;
}

QJsonObject nightJson(const Night& night, const std::vector<Target>& targets, const Zone& zone) {
    const auto stamp = [&](const Night::When& when) { return isoValue(when, night.noon, zone); };
    const auto dark = night.darkSidereal();
    const Moment midnight = night.midnight();
    QJsonObject json{{"date", isoDate(night.noon.calendar().dateOf(night.day))},
                     {"midnight_jd", midnight.times().julianDate().days()},
                     {"moonrise", stamp(night.moonrise)},
                     {"moonset", stamp(night.moonset)},
                     {"moon_lit_fraction",
                      isModelled(Body::Moon, midnight.times().tt) ? midnight.sky().moonLitFraction() : QJsonValue{}},
                     {"dark_h", totalHours(night.dark())},
                     {"moonless_dark_h", night.moonless ? totalHours(*night.moonless) : QJsonValue{}},
                     {"dark_from_lst_h", dark ? dark->first.hours() : QJsonValue{}},
                     {"dark_to_lst_h", dark ? dark->second.hours() : QJsonValue{}}};
    for (std::size_t event = 0; event < twilightKeys.size(); ++event)
        json[twilightKeys.at(event)] = stamp(twilightEvent(night, event));
    QJsonArray rows;
    for (const Target& target : targets) {
        const Passages next = nextPassages(target.object, night.noon);
        QJsonArray windows;
        for (const TimeSpan& span : windowsOf(target.object, night))
            windows << QJsonObject{{"start", stamp(span.from)}, {"end", stamp(span.to)}};
        rows << QJsonObject{{"name", target.name},
                            {"rise", stamp(next.rise)},
                            {"transit", stamp(next.transit)},
                            {"set", stamp(next.set)},
                            {"windows", windows}};
    }
    json["targets"] = rows;
    return json;
}

QString shortDayText(DayNumber day, Calendar calendar) {
    static const QLocale english{QLocale::English};
    static const QLocale french{QLocale::French};
    const QLocale& locale = inFrench() ? french : english;
    const Date date = calendar.dateOf(day);
    return locale.dayName(weekdayOf(day), QLocale::ShortFormat) + ' ' + QString::number(date.day) + ' ' +
           locale.monthName(date.month, QLocale::ShortFormat);
}

std::vector<Zone> utcSiteAndComputerZones(const Zone& ofSite) {
    std::vector<Zone> zones{Zone{}};
    const auto own = Zone::named(QString::fromUtf8(QTimeZone::systemTimeZoneId()));
    for (const Zone& zone : {ofSite, own ? *own : Zone{}})
        if (zone.name() != "Etc/UTC" && std::ranges::count(zones, zone.name(), &Zone::name) == 0) zones.push_back(zone);
    return zones;
}

} // namespace scaliger
