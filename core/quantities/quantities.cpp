#include "quantities/quantities.h"

#include "calendar/julian_period.h"
#include "notation/time_writer.h"
#include "observer/light_time.h"
#include "observer/sighting.h"
#include "planning/mount.h"
#include "planning/next_twilight.h"
#include "planning/periodic_events.h"
#include "time/epochs.h"
#include "time/relativistic.h"
#include "time/utc.h"

namespace scaliger {

namespace {

template <Scale scale> Value stampIn(const Moment& moment) {
    if constexpr (scale == Scale::Tdb) return Stamp{moment.tdb().reading(), {}};
    if constexpr (scale == Scale::Tcb) return Stamp{tcbOf(moment.tdb()), {}};
    return Stamp{moment.times().reading(scale), {}};
}

template <int JulianPeriod::*count> Value periodCount(const Moment& moment) {
    return julianPeriodOf(moment.calendar().dateOf(moment.times().utc.day).year).*count;
}

template <class T> Value valueOrNone(const std::optional<T>& value) {
    return value ? Value{*value} : Value{};
}

Value modifiedJulianDay(const Moment& moment) {
    const DayTime utc = moment.times().utc;
    return JulianDate{utc.day - mjdZeroDay, toSeconds(utc.elapsed()) / toSeconds(moment.times().utcDayLength())};
}

Value apparentSolarHours(const Moment& moment) {
    const auto apparent = moment.apparentSolarTime();
    return apparent ? apparent->hours() : Value{};
}

Value equationOfTimeMinutes(const Moment& moment) {
    const auto apparent = moment.apparentSolarTime();
    return apparent ? (*apparent - moment.meanSolarTime()).centred().hours() * 60 : Value{};
}

template <Value (*part)(const Sighting&)> Value ofTarget(const Moment& moment) {
    const auto& target = moment.observer().target;
    const auto seen = target ? sight(target->object, moment) : std::nullopt;
    return seen && seen->horizontal ? part(*seen) : Value{};
}

/// Returns the barycentric or heliocentric Julian day. Only a fixed target has one: a planet's light does not reach the
/// Sun from the direction in which we see it.
Value lightTimeCorrected(const Moment& moment, bool barycentric) {
    const auto& target = moment.observer().target;
    const auto* star = target ? std::get_if<FixedStar>(&target->object) : nullptr;
    if (!star || !moment.site().latitude) return {};
    return barycentric ? withLightTime(moment, *star, LightTime::Barycentric, Scale::Tdb)
                       : withLightTime(moment, *star, LightTime::Heliocentric, Scale::Utc);
}

/// Returns a coordinate of the target's J2000 place, in degrees. Only a fixed target has one.
template <Angle Equatorial::*coordinate> Value catalogueDegrees(const Moment& moment) {
    const auto& target = moment.observer().target;
    const auto* star = target ? std::get_if<FixedStar>(&target->object) : nullptr;
    return star ? (Equatorial::of(star->direction).*coordinate).degrees() : Value{};
}

Value hourAngleOf(const Sighting& seen) {
    return seen.hourAngle.hours();
}

Value altitudeOf(const Sighting& seen) {
    return seen.horizontal->altitude.degrees();
}

Value azimuthOf(const Sighting& seen) {
    return seen.horizontal->azimuth.degrees();
}

Value airmassOf(const Sighting& seen) {
    return valueOrNone(airmassAt(seen.horizontal->altitude));
}

Value ascensionOfDate(const Sighting& seen) {
    return seen.ofDate.rightAscension.reduced().hours();
}
Value declinationOfDate(const Sighting& seen) {
    return seen.ofDate.declination.degrees();
}

template <Body body> Value altitudeOfBody(const Moment& moment) {
    const auto seen = sight(body, moment);
    return seen && seen->horizontal ? altitudeOf(*seen) : Value{};
}

Value parallacticDegrees(const Moment& moment) {
    const auto& target = moment.observer().target;
    const auto seen = target ? sight(target->object, moment) : std::nullopt;
    return seen && seen->horizontal ? parallacticAngle(*seen, *moment.site().latitude).degrees() : Value{};
}

Value moonDistanceDegrees(const Moment& moment) {
    const auto& target = moment.observer().target;
    const auto distance = target ? distanceFromMoon(target->object, moment) : std::nullopt;
    return distance ? distance->degrees() : Value{};
}

template <Value (*part)(double periods, double periodDays)> Value ofElements(const Moment& moment) {
    const auto& target = moment.observer().target;
    const auto periods = target ? periodsSinceEpoch(*target, moment) : std::nullopt;
    return periods && std::abs(*periods) < 2e9 ? part(*periods, target->elements->periodDays) : Value{};
}
Value cycleOf(double periods, double) {
    return static_cast<int>(std::floor(periods));
}
Value phaseOf(double periods, double) {
    return periods - std::floor(periods);
}
Value daysFromEvent(double periods, double periodDays) {
    return std::remainder(periods, 1) * periodDays;
}

Value secondsUntilTwilight(const Moment& moment) {
    const auto next = comingTwilight(moment);
    return next ? toSeconds(next->when - moment.times().tt) : Value{};
}

Value secondsUntilTransit(const Moment& moment) {
    const auto& target = moment.observer().target;
    if (!target || !sight(target->object, moment)) return {};
    return toSeconds(nextHourAngle(target->object, {}, moment) - moment.times().tt);
}

Value secondsUntilEvent(const Moment& moment) {
    const auto& target = moment.observer().target;
    const auto event = target && target->elements ? nextEvent(*target, moment) : Message{};
    return event ? toSeconds(event->middle.times().tt - moment.times().tt) : Value{};
}

std::vector<Quantity> declareQuantities() {
    using M = const Moment&;

    return {
        {"last_h", topics::sidereal, Unit::SiderealHours,
         [](M m) -> Value { return m.localSidereal(SiderealKind::Apparent).hours(); },
         Words::tr("Local apparent sidereal time"),
         Words::tr(
             "How far the sky has turned since its zero mark (the vernal point) crossed your north–south line (the meridian).")},
        {"lmst_h", topics::sidereal, Unit::SiderealHours,
         [](M m) -> Value { return m.localSidereal(SiderealKind::Mean).hours(); },
         Words::tr("Local mean sidereal time"),
         Words::tr("Local sidereal time, without the small wobble of the Earth’s axis.")},
        {"gast_h", topics::sidereal, Unit::SiderealHours,
         [](M m) -> Value { return m.greenwichSidereal(SiderealKind::Apparent).hours(); },
         Words::tr("Greenwich apparent sidereal time"), Words::tr("Apparent sidereal time at longitude 0.")},
        {"gmst_h", topics::sidereal, Unit::SiderealHours,
         [](M m) -> Value { return m.greenwichSidereal(SiderealKind::Mean).hours(); },
         Words::tr("Greenwich mean sidereal time"), Words::tr("Mean sidereal time at longitude 0.")},
        {"era_deg", topics::sidereal, Unit::Degrees,
         [](M m) -> Value { return earthRotationAngle(m.times().ut1).degrees(); }, Words::tr("Earth rotation angle"),
         Words::tr("The angle through which the Earth has turned, from a point that is fixed among the stars.")},
        {"longitude_deg", topics::sidereal, Unit::LongitudeDegrees,
         [](M m) -> Value { return m.site().longitude.degreesEast(); }, Words::tr("Longitude"),
         Words::tr(
             "The angle from Greenwich to the site, positive to the east. It equals local minus Greenwich sidereal time.")},

        {"jd", topics::days, Unit::None, [](M m) -> Value { return m.times().julianDate(); }, Words::tr("Julian day"),
         Words::tr("The number of days since noon at Greenwich on 1 January 4713 BC (−4712)."),
         TypedAs{TimeForm::JulianDay}},
        {"mjd", topics::days, Unit::None, modifiedJulianDay, Words::tr("Modified Julian day"),
         Words::tr("The Julian day minus 2 400 000.5. Its days start at midnight."),
         TypedAs{TimeForm::ModifiedJulianDay}},
        {"jd_tt", topics::days, Unit::None, [](M m) -> Value { return m.times().tt.julianDate(); },
         Words::tr("Julian day (TT)"),
         Words::tr("The Julian day in Terrestrial Time (TT), the uniform time used to compute the planets’ positions."),
         TypedAs{TimeForm::JulianDay, Scale::Tt}},
        {"julian_epoch", topics::epochs, Unit::JulianYears, [](M m) -> Value { return m.times().tt.julianYear(); },
         Words::tr("Julian epoch"),
         Words::tr("The date as a decimal year, like J2000.0. Each year lasts 365.25 days of TT."),
         TypedAs{TimeForm::JulianEpoch}},
        {"besselian_epoch", topics::epochs, Unit::BesselianYears,
         [](M m) -> Value { return besselianEpoch.yearOf(m.times().tt.sinceJ2000); }, Words::tr("Besselian epoch"),
         Words::tr("The decimal year of older catalogues, like B1950.0. Each year lasts 365.2422 days of TT."),
         TypedAs{TimeForm::BesselianEpoch}},
        {"unix_s", topics::epochs, Unit::UnixSeconds,
         [](M m) -> Value { return toSeconds(m.times().utc.sinceJ2000() + unixAtJ2000); }, Words::tr("Unix time"),
         Words::tr("The seconds since 1 January 1970 as computers count them, without the leap seconds added to UTC."),
         TypedAs{TimeForm::Unix}},
        {"lyon_form", topics::epochs, Unit::None,
         [](M m) -> Value { return lyonText(m.times().utc, m.calendar()).toStdString(); }, Words::tr("Lyon form"),
         Words::tr("The date and Universal Time (UT) written YYYY.MMDDhhmmss, as in Lyon Observatory’s 1989 program."),
         TypedAs{TimeForm::Lyon}},

        {"civil", topics::calendar, Unit::None,
         [](M m) -> Value {
             return Stamp{m.wallTime(), m.observer().zone.offsetAt(m.times().utc)};
         },
         Words::tr("Civil time"), Words::tr("The time that watches show at the site."), TypedAs{}},
        {"date_gregorian", topics::calendar, Unit::None,
         [](M m) -> Value { return Calendar::gregorian().dateOf(m.times().utc.day); }, Words::tr("Gregorian date"),
         Words::tr("The date at Greenwich in today’s calendar, even before its adoption in 1582."),
         TypedAs{.calendar = Calendar::gregorian()}},
        {"date_julian", topics::calendar, Unit::None,
         [](M m) -> Value { return Calendar::julian().dateOf(m.times().utc.day); }, Words::tr("Julian calendar date"),
         Words::tr("The date at Greenwich in Julius Caesar’s calendar, where every fourth year is a leap year."),
         TypedAs{.calendar = Calendar::julian()}},
        {"weekday", topics::calendar, Unit::Weekday, [](M m) -> Value { return weekdayOf(m.times().utc.day); },
         Words::tr("Weekday"), Words::tr("The day of the week at Greenwich. In files, Monday is day 1.")},

        {"utc", topics::scales, Unit::None, stampIn<Scale::Utc>, "UTC",
         Words::tr(
             "Coordinated Universal Time, the world’s reference. Before 1960, the time given by the Earth’s rotation (UT1) replaces it."),
         TypedAs{.scale = Scale::Utc}},
        {"ut1", topics::scales, Unit::None, stampIn<Scale::Ut1>, "UT1",
         Words::tr("Universal Time: the time given by the Earth’s measured rotation."), TypedAs{.scale = Scale::Ut1}},
        {"tai", topics::scales, Unit::None, stampIn<Scale::Tai>, "TAI",
         Words::tr("International Atomic Time, which has no leap seconds."), TypedAs{.scale = Scale::Tai}},
        {"tt", topics::scales, Unit::None, stampIn<Scale::Tt>, "TT", Words::tr("Terrestrial Time: TAI + 32.184 s."),
         TypedAs{.scale = Scale::Tt}},
        {"tdb", topics::scales, Unit::None, stampIn<Scale::Tdb>, "TDB",
         Words::tr("Barycentric Dynamical Time, within 2 ms of TT."), TypedAs{.scale = Scale::Tdb}},
        {"tcg", topics::scales, Unit::None, stampIn<Scale::Tcg>, "TCG",
         Words::tr("Geocentric Coordinate Time, which gains 22 ms a year on TT."), TypedAs{.scale = Scale::Tcg}},
        {"tcb", topics::scales, Unit::None, stampIn<Scale::Tcb>, "TCB",
         Words::tr("Barycentric Coordinate Time, which gains 0.49 s a year on TT."), TypedAs{.scale = Scale::Tcb}},
        {"gps", topics::scales, Unit::None, stampIn<Scale::Gps>, "GPS", Words::tr("GPS time: TAI − 19 s."),
         TypedAs{.scale = Scale::Gps}},

        {"tai_minus_utc_s", topics::rotation, Unit::Seconds,
         [](M m) { return valueOrNone(m.times().taiMinusUtcSeconds()); }, "TAI − UTC",
         Words::tr("How far atomic time is ahead of UTC. Each leap second adds 1 s.")},
        {"ut1_minus_utc_s", topics::rotation, Unit::Seconds,
         [](M m) -> Value { return m.times().ut1MinusUtcSeconds(); }, "UT1 − UTC",
         Words::tr("How far the time given by the Earth’s rotation is ahead of UTC.")},
        {"ut1_source", topics::rotation, Unit::None, [](M m) -> Value { return m.times().ut1Source; },
         Words::tr("Source of UT1"), Words::tr("Observed, predicted, from a model, or given by you.")},
        {"delta_t_s", topics::rotation, Unit::Seconds, [](M m) -> Value { return m.times().deltaTSeconds(); }, "ΔT",
         Words::tr("TT − UT1: how far the Earth’s rotation has fallen behind uniform time.")},
        {"lst_uncertainty_s", topics::rotation, Unit::Uncertainty,
         [](M m) -> Value { return siderealUncertaintySeconds(m.times()); }, Words::tr("Uncertainty of sidereal time"),
         Words::tr(
             "It comes from the Earth’s uneven rotation (UT1, ΔT) and from the model of the slow drift of its axis (precession).")},

        {"mean_solar_h", topics::sun, Unit::SolarHours, [](M m) -> Value { return m.meanSolarTime().hours(); },
         Words::tr("Local mean solar time"),
         Words::tr("The time by the Sun, if it crossed the sky at a steady speed all year.")},
        {"apparent_solar_h", topics::sun, Unit::SolarHours, apparentSolarHours, Words::tr("Local apparent solar time"),
         Words::tr("The time that a sundial shows. It is 12:00 when the Sun crosses the meridian.")},
        {"equation_of_time_min", topics::sun, Unit::Minutes, equationOfTimeMinutes, Words::tr("Equation of time"),
         Words::tr(
             "Sundial time minus mean solar time: positive when the sundial is ahead. French almanacs use the opposite sign.")},

        {"sun_altitude_deg", topics::sun, Unit::Degrees, altitudeOfBody<Body::Sun>, Words::tr("Altitude of the Sun"),
         Words::tr("The Sun’s angle above the horizon, with no refraction. The night is fully dark below −18°.")},
        {"moon_altitude_deg", topics::sun, Unit::Degrees, altitudeOfBody<Body::Moon>, Words::tr("Altitude of the Moon"),
         Words::tr("The Moon’s angle above the horizon, with no refraction.")},
        {"until_twilight_s", topics::sun, Unit::Countdown, secondsUntilTwilight, Words::tr("Countdown to twilight"),
         Words::tr("The time until the next sunset, sunrise, or start or end of a twilight.")},
        {"julian_period.year", topics::period, Unit::None, periodCount<&JulianPeriod::year>,
         Words::tr("Year of the Julian period"), Words::tr("From 1 to 7980, counted from 4713 BC (−4712).")},
        {"julian_period.solar_cycle", topics::period, Unit::None, periodCount<&JulianPeriod::solarCycle>,
         Words::tr("Solar cycle"), Words::tr("The year’s rank in the 28-year cycle of the weekdays.")},
        {"julian_period.golden_number", topics::period, Unit::None, periodCount<&JulianPeriod::goldenNumber>,
         Words::tr("Golden number"), Words::tr("The year’s rank in the 19-year cycle of the Moon.")},
        {"julian_period.indiction", topics::period, Unit::None, periodCount<&JulianPeriod::indiction>,
         Words::tr("Indiction"), Words::tr("The year’s rank in Rome’s 15-year tax cycle.")},
        {"hour_angle_h", topics::target, Unit::HourAngle, ofTarget<hourAngleOf>, Words::tr("Hour angle"),
         Words::tr(
             "The angle through which the object has turned since it crossed the meridian (the north–south line). It is negative before then.")},
        {"altitude_deg", topics::target, Unit::Degrees, ofTarget<altitudeOf>, Words::tr("Altitude"),
         Words::tr("The object’s angle above the horizon, ignoring the bending of light by the air (refraction).")},
        {"azimuth_deg", topics::target, Unit::Degrees, ofTarget<azimuthOf>, Words::tr("Azimuth"),
         Words::tr("The object’s direction: 0° is north, 90° east, 180° south and 270° west.")},
        {"airmass", topics::target, Unit::Ratio, ofTarget<airmassOf>, Words::tr("Airmass"),
         Words::tr("The thickness of air that the light crosses. It is 1 straight overhead (Young 1994).")},
        {"hjd_utc", topics::target, Unit::None, [](M m) { return lightTimeCorrected(m, false); }, "HJD (UTC)",
         Words::tr("The Julian day at which the target’s light passes the Sun, in UTC.")},
        {"bjd_tdb", topics::target, Unit::None, [](M m) { return lightTimeCorrected(m, true); }, "BJD (TDB)",
         Words::tr("The Julian day at which the target’s light passes the solar system’s centre of mass, in TDB.")},
        {"target_ra_deg", topics::target, Unit::Degrees, catalogueDegrees<&Equatorial::rightAscension>,
         Words::tr("Right ascension (J2000)"),
         Words::tr("The target’s longitude on the sky, as catalogues give it for the year 2000.")},
        {"target_dec_deg", topics::target, Unit::Degrees, catalogueDegrees<&Equatorial::declination>,
         Words::tr("Declination (J2000)"),
         Words::tr("The target’s latitude on the sky, as catalogues give it for the year 2000.")},
        {"ra_of_date_h", topics::target, Unit::SiderealHours, ofTarget<ascensionOfDate>,
         Words::tr("Right ascension of date"),
         Words::tr("The target’s longitude on the sky as it appears at this moment, for setting circles.")},
        {"dec_of_date_deg", topics::target, Unit::Degrees, ofTarget<declinationOfDate>,
         Words::tr("Declination of date"),
         Words::tr("The target’s latitude on the sky as it appears at this moment, for setting circles.")},
        {"parallactic_angle_deg", topics::target, Unit::Degrees, parallacticDegrees, Words::tr("Parallactic angle"),
         Words::tr("The angle at the target between the direction of the north pole and that of the zenith.")},
        {"moon_distance_deg", topics::target, Unit::Degrees, moonDistanceDegrees, Words::tr("Distance from the Moon"),
         Words::tr("The angle between the target and the Moon, at the moment shown.")},
        {"until_transit_s", topics::target, Unit::Countdown, secondsUntilTransit,
         Words::tr("Countdown to the meridian"),
         Words::tr("The time until the target next crosses the meridian at its highest.")},
        {"until_event_s", topics::target, Unit::Countdown, secondsUntilEvent, Words::tr("Countdown to the minimum"),
         Words::tr("The time until the next minimum or transit that the target’s elements predict.")},
        {"cycle", topics::target, Unit::None, ofElements<cycleOf>, Words::tr("Cycle"),
         Words::tr("The whole periods since the epoch of the target’s elements.")},
        {"phase", topics::target, Unit::Phase, ofElements<phaseOf>, Words::tr("Phase"),
         Words::tr("The share of a period since the target’s last minimum or transit, from 0 to 1.")},
        {"o_minus_c_d", topics::target, Unit::Days, ofElements<daysFromEvent>, "O − C",
         Words::tr("Observed minus computed: the days from the nearest minimum or transit that the elements predict.")},
    };
}

} // namespace

std::span<const Quantity> quantities() {
    if (inFrench()) {
        static const std::vector<Quantity> french = declareQuantities();
        return french;
    }
    static const std::vector<Quantity> english = declareQuantities();
    return english;
}

const Quantity* findQuantity(std::string_view key) {
    for (const Quantity& quantity : quantities())
        if (quantity.key == key) return &quantity;
    return nullptr;
}

} // namespace scaliger
