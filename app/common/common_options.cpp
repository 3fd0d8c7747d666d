#include "app/common/common_options.h"

#include "notation/angles.h"
#include "notation/calendars.h"
#include "system/platform.h"
#include "text/numbers.h"

namespace scaliger {
namespace {

Checked<Site> readSiteOptions(const Arguments& arguments, Sites& sites, const Site& fallback) {
    auto named = arguments.has("--site") ? sites.find(arguments.value("--site")) : fallback;
    if (!named) return named;
    Site site = *named;
    if (arguments.has("--longitude")) {
        const auto longitude = readLongitude(arguments.value("--longitude"));
        if (!longitude) return longitude.error();
        if (!arguments.has("--site")) site = {}; // A custom place inherits nothing from the default site.
        site.longitude = *longitude;
    }
    if (arguments.has("--latitude")) {
        const auto latitude = readLatitude(arguments.value("--latitude"));
        if (!latitude) return latitude.error();
        site.latitude = *latitude;
    }
    if (arguments.has("--longitude") || arguments.has("--latitude")) site.origin = Site::Origin::Typed;
    if (arguments.has("--height")) {
        const auto height = readHeight(arguments.value("--height"));
        if (!height) return height.error();
        site.heightMetres = *height;
    }
    return site;
}

Checked<Calendar> readCalendarOptions(const Arguments& arguments, Calendar fallback) {
    const auto kind = arguments.choice("--calendar", {"historical", "julian", "gregorian"});
    if (!kind) return kind.error();
    if (!arguments.has("--reform")) return *kind ? readCalendar(arguments.value("--calendar")) : fallback;
    if (kind->value_or(0) != 0)
        return Message{
            Words::tr("--reform goes only with the historical calendar. Leave out one of --reform and --calendar.")};
    return readCalendar(arguments.value("--reform"), readingHabitsOf(currentLanguage()));
}

Checked<EarthRotation> readRotationOption(const Arguments& arguments, const EarthRotation& fallback) {
    if (!arguments.has("--dut1")) return fallback;
    const auto seconds = readNumber(arguments.value("--dut1"), "s");
    if (!seconds) return seconds.error();
    if (std::abs(*seconds) > 1e6)
        return Message{Words::tr("--dut1 is UT1 − UTC in seconds, like -0.25, and at most a million.")};
    return fallback.withUt1MinusUtc(fromSeconds(*seconds));
}

} // namespace

QList<Option> commonOptions() {
    return {
        {"--site", "S", Words::tr("an observatory, a town, an MPC code or “LATITUDE, LONGITUDE” (default: lyon)")},
        {"--longitude", "A", Words::tr("the longitude of a place of your own, positive to the east")},
        {"--latitude", "A", Words::tr("its latitude, needed only for the sky")},
        {"--height", "M", Words::tr("its height in metres")},
        {"--zone", "Z",
         Words::tr("zone of times with no offset: UTC (default), a name like Europe/Paris, site or lmt")},
        {"--scale", "S", Words::tr("time scale of the input: utc (default), ut1, tai, tt, tdb, tcg, tcb or gps")},
        {"--calendar", "C", Words::tr("historical (default), julian or gregorian")},
        {"--reform", "R", Words::tr("start of the Gregorian calendar: a country (it, fr, de, gb, ru, gr) or a date")},
        {"--date-order", "O", Words::tr("dmy or mdy, for dates like 08/12/1993")},
        {"--dut1", "S", Words::tr("UT1 − UTC in seconds, in place of the table")},
        {"--lang", "L", Words::tr("fr or en (default: the system’s)")},
        {"--help", "", Words::tr("show this help")},
        {"--version", "", Words::tr("show the version")}};
}

Checked<CommonOptions> readCommonOptions(const Arguments& arguments, Sites& sites, const Observer& fallback) {
    const auto language = arguments.choice("--lang", {"en", "fr"});
    const auto scale = arguments.choice("--scale", {"utc", "ut1", "tai", "tt", "tdb", "tcg", "tcb", "gps"});
    const auto order = arguments.choice("--date-order", {"dmy", "mdy"});
    for (const auto* choice : {&language, &scale, &order})
        if (!*choice) return choice->error();
    const auto site = readSiteOptions(arguments, sites, fallback.site);
    if (!site) return site.error();
    const auto calendar = readCalendarOptions(arguments, fallback.calendar);
    if (!calendar) return calendar.error();
    const auto rotation = readRotationOption(arguments, fallback.rotation);
    if (!rotation) return rotation.error();
    const auto zone = arguments.has("--zone") ? readZone(arguments.value("--zone"), *site) : Zone{};
    if (!zone) return zone.error();
    const auto siteZone = site->id.isEmpty() ? zone : Zone::named(site->zone);
    if (!siteZone) return siteZone.error();

    TimeContext context{*calendar, *rotation, *zone};
    if (*scale) context.scale = static_cast<Scale>(**scale);
    if (*order) context.order = **order == 0 ? DateOrder::DayFirst : DateOrder::MonthFirst;
    context.now = readSystemClock();
    context.habits = readingHabitsOf(currentLanguage());
    return CommonOptions{{*site, *siteZone, *calendar, *rotation}, context};
}

} // namespace scaliger
