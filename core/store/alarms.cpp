#include "store/alarms.h"

#include "notation/angles.h"
#include "notation/time_reader.h"
#include "observer/night.h"
#include "planning/periodic_events.h"
#include "store/targets.h"
#include "text/numbers.h"

#include <QJsonArray>
#include <QUuid>

namespace scaliger {
namespace {

const QStringList alarmKinds{"sidereal",      "mean_sidereal", "hour_angle",    "twilight",      "civil_time",
                             "rise",          "set",           "rises_through", "sinks_through", "enters_limits",
                             "leaves_limits", "event",         "flip"};
const QStringList alarmStates{"waiting", "rang", "missed"};

std::optional<std::vector<Alarm>> alarmsIn(const QJsonObject& content) {
    if (!content["alarms"].isArray()) return std::nullopt;
    std::vector<Alarm> alarms;
    for (const auto& value : content["alarms"].toArray()) {
        const QJsonObject row = value.toObject();
        const qsizetype kind = alarmKinds.indexOf(row["kind"].toString());
        const qsizetype state = alarmStates.indexOf(row["state"].toString());
        const auto* twilight = std::find(twilightKeys.begin(), twilightKeys.end(), row["twilight"].toString("sunset"));
        const auto target = targetOfJson(row["target"].toObject());
        const double due = row["due_tt_s"].toDouble(1e99);
        if (kind < 0 || state < 0 || twilight == twilightKeys.end() || std::abs(due) > 3e11 ||
            std::abs(row["hours"].toDouble()) > 24 || std::abs(row["altitude_deg"].toDouble()) > 90)
            return std::nullopt;
        alarms.push_back({static_cast<Alarm::Kind>(kind),
                          row.contains("altitude_deg") ? Angle::fromDegrees(row["altitude_deg"].toDouble())
                                                       : Angle::fromHours(row["hours"].toDouble()),
                          target,
                          static_cast<std::size_t>(twilight - twilightKeys.begin()),
                          row["id"].toString(),
                          row["site"].toString(),
                          {fromSeconds(due)},
                          static_cast<Alarm::State>(state),
                          target ? QJsonObject{} : row["target"].toObject()});
        if (alarms.back().needsTarget() && !isTargetRow(row["target"].toObject())) return std::nullopt;
    }
    return alarms;
}

/// The way through radians turns 30 into 29.999999999999996.
double withoutRoundingNoise(double value) {
    return std::round(value * 1e12) / 1e12;
}

QJsonObject alarmJson(const Alarm& alarm) {
    QJsonObject row{{"id", alarm.id},
                    {"kind", alarmKinds[alarm.kind]},
                    {"state", alarmStates[alarm.state]},
                    {"site", alarm.site},
                    {"due_tt_s", toSeconds(alarm.due.sinceJ2000)}};
    if (alarm.kind == Alarm::Twilight)
        row["twilight"] = twilightKeys.at(alarm.twilight);
    else if (alarm.isAtAltitude())
        row["altitude_deg"] = withoutRoundingNoise(alarm.angle.degrees());
    else if (alarm.needsAngle())
        row["hours"] = withoutRoundingNoise(alarm.angle.hours());
    if (alarm.target || !alarm.unplacedTarget.isEmpty())
        row["target"] = alarm.target ? targetJson(*alarm.target) : alarm.unplacedTarget;
    return row;
}

Checked<Instant<Tt>> nextTwilight(std::size_t event, const Moment& now) {

    for (int days = -1; days <= 1; ++days) {
        const auto night = Night::startingOn(Night::currentNightDay(now) + days, now.sharedObserver());
        if (!night) return night.error();
        if (const auto when = twilightEvent(*night, event); when && now.times().tt < *when) return *when;
    }
    return Message{Words::tr("%1: there is none here tonight or tomorrow.").arg(twilightEventName(event))};
}

Checked<Instant<Tt>> nextCivilTime(Angle timeOfDay, const Moment& now) {
    const Observer& observer = now.observer();
    const TimeContext context{observer.calendar, observer.rotation, observer.zone};
    for (DayTime wall{now.wallTime().day, fromSeconds(timeOfDay.hours() * 3600)};; ++wall.day) {
        const auto offsets = observer.zone.offsetsFor(wall);
        if (offsets.isEmpty() && now.wallTime().sinceJ2000() < wall.sinceJ2000())
            return checkedWallTime(wall, {}, Scale::Utc, context).error(); // It says that the clocks skip this time.
        for (const Duration offset : offsets) {
            const auto read = checkedWallTime(wall, offset, Scale::Utc, context);
            if (!read) return read.error();
            if (now.times().tt < read->times.tt) return read->times.tt;
        }
    }
}

Checked<Instant<Tt>> nextCrossing(const Alarm& alarm, const Moment& now) {
    if (!now.site().latitude) return latitudeNeededMessage();
    const SkyObject& object = alarm.target->object;
    if (!sight(object, now)) return outsideModelMessage(alarm.target->name);
    const AltitudeCurve curve = altitudeCurve(object, now, std::chrono::hours{26});
    const auto found =
        curve.crossings(alarm.isAtAltitude() ? alarm.angle.degrees() : horizonAltitude(object, now.observer().limits),
                        alarm.kind == Alarm::Rise || alarm.kind == Alarm::RisesThrough);
    if (!found.empty()) return found.front();
    const auto [lowest, highest] =
        std::minmax_element(curve.points().begin(), curve.points().end(),
                            [](const auto& a, const auto& b) { return a.degrees < b.degrees; });
    return Message{
        Words::tr("That does not happen in the next day: here, the altitude of %1 stays between %2° and %3°.")
            .arg(alarm.target->name, numberText(lowest->degrees, 1), numberText(highest->degrees, 1))};
}

Checked<Instant<Tt>> nextEdgeOfWindow(const Alarm& alarm, const Moment& now) {
    const Instant<Tt> tt = now.times().tt;
    const TimeSpan searched{tt - oneDay, tt + 2 * oneDay};
    const auto windows = windowsIn(searched, *alarm.target, now.sharedObserver());
    if (!windows) return windows.error();
    for (const TimeSpan& window : *windows)
        if (const Instant<Tt> edge = alarm.kind == Alarm::EntersLimits ? window.from : window.to;
            tt < edge && edge < searched.to)
            return edge;
    return Message{
        Words::tr("That does not happen in the next two days. Your limits are: %1.").arg(now.observer().limits.text())};
}

Checked<Instant<Tt>> nextDue(const Alarm& alarm, const Moment& now) {
    if (alarm.needsTarget() && !alarm.target)
        return Message{Words::tr("The catalogues do not know %1, so this alarm cannot be set again.")
                           .arg(inQuotes(alarm.targetName()))};
    if (alarm.kind == Alarm::CivilTime) return nextCivilTime(alarm.angle, now);
    if (alarm.kind == Alarm::Event) {
        const auto event = nextEvent(*alarm.target, now);
        return event ? Checked<Instant<Tt>>{event->middle.times().tt} : event.error();
    }
    if (alarm.kind == Alarm::EntersLimits || alarm.kind == Alarm::LeavesLimits) return nextEdgeOfWindow(alarm, now);
    if (alarm.kind >= Alarm::Rise && alarm.kind != Alarm::Flip) return nextCrossing(alarm, now);
    if (alarm.kind == Alarm::Twilight) return nextTwilight(alarm.twilight, now);
    if (alarm.needsTarget()) return nextHourAngle(alarm.target->object, alarm.angle, now);
    const SiderealKind kind = alarm.kind == Alarm::MeanSidereal ? SiderealKind::Mean : SiderealKind::Apparent;
    return nextPassage([&](Instant<Tt> tt) { return now.at(tt).localSidereal(kind); }, alarm.angle, now.times().tt);
}

} // namespace

QString Alarm::targetName() const {
    return directionIsolated(target ? target->name : unplacedTarget["name"].toString(unplacedTarget["id"].toString()));
}

QString Alarm::description() const {
    // Add half a second: the text is truncated, so a rounding error in a whole number of seconds could show one less.
    const Angle shown = angle + Angle::fromHours(std::copysign(0.5, angle.centred().radians) / 3600);
    if (kind == Twilight) return twilightEventName(twilight);
    if (kind == CivilTime) return Words::tr("Civil time %1").arg(hoursText(angle + Angle::fromHours(0.5 / 3600)));
    if (kind == EntersLimits) return Words::tr("%1 comes within your limits").arg(targetName());
    if (kind == LeavesLimits) return Words::tr("%1 leaves your limits").arg(targetName());
    if (kind == Event) return Words::tr("Minimum or transit of %1").arg(targetName());
    if (kind == Flip) return Words::tr("Meridian flip for %1").arg(targetName());
    if (kind == Rise) return Words::tr("%1 rises").arg(targetName());
    if (kind == Set) return Words::tr("%1 sets").arg(targetName());
    if (isAtAltitude())
        return (kind == RisesThrough ? Words::tr("%1 climbs past %2°") : Words::tr("%1 sinks past %2°"))
            .arg(targetName(), numberText(angle.degrees(), 1));
    if (kind == HourAngle) return Words::tr("%1 at hour angle %2").arg(targetName(), hourAngleText(shown));
    return (kind == Sidereal ? Words::tr("Local apparent sidereal time") : Words::tr("Local mean sidereal time")) +
           ' ' + hoursText(angle + Angle::fromHours(0.5 / 3600));
}

Alarms::Alarms(const Home& home)
    : m_document{home.data("alarms.json"), 3, [](const QJsonObject& content) { return alarmsIn(content).has_value(); }},
      m_alarms{alarmsIn(m_document.load()).value_or(std::vector<Alarm>{})} {}

void Alarms::reload() {
    if (const auto content = m_document.reload()) m_alarms = alarmsIn(*content).value_or(m_alarms);
}

QString Alarms::newId() {
    return QUuid::createUuid().toString(QUuid::Id128).left(8);
}

bool Alarms::isAnyWaiting() const {
    return std::any_of(m_alarms.begin(), m_alarms.end(),
                       [](const Alarm& alarm) { return alarm.state == Alarm::Waiting; });
}

bool Alarms::isAnyDue(Instant<Tt> now) const {
    return std::any_of(m_alarms.begin(), m_alarms.end(), [now](const Alarm& alarm) { return alarm.isDueAt(now); });
}

Checked<> Alarms::change(const std::function<void(std::vector<Alarm>&)>& edit) {
    const auto saved = m_document.update([&](QJsonObject& content) {
        std::vector<Alarm> alarms = alarmsIn(content).value_or(std::vector<Alarm>{});
        edit(alarms);
        QJsonArray rows;
        for (const Alarm& alarm : alarms)
            rows << alarmJson(alarm);
        content["alarms"] = rows;
    });
    if (!saved) return saved.error();
    m_alarms = alarmsIn(*saved).value_or(m_alarms);
    return {};
}

Checked<> Alarms::set(Alarm alarm, const Moment& now) {
    const auto due = nextDue(alarm, now);
    if (!due) return due.error();
    if (alarm.id.isEmpty()) alarm.id = newId();
    alarm.site = now.site().name();
    alarm.due = *due;
    alarm.state = Alarm::Waiting;
    return change([&](std::vector<Alarm>& alarms) {
        std::erase_if(alarms, [&](const Alarm& other) { return other.id == alarm.id; });
        alarms.insert(
            std::find_if(alarms.begin(), alarms.end(), [&](const Alarm& other) { return alarm.due < other.due; }),
            alarm);
    });
}

Checked<> Alarms::remove(const QString& id) {
    return change(
        [&](std::vector<Alarm>& alarms) { std::erase_if(alarms, [&](const Alarm& alarm) { return alarm.id == id; }); });
}

std::vector<Alarm> Alarms::takeDue(Instant<Tt> now) {
    if (!isAnyDue(now)) return {};
    std::vector<Alarm> due;
    const auto mark = [&](std::vector<Alarm>& alarms) {
        due.clear();
        for (Alarm& alarm : alarms)
            if (alarm.isDueAt(now)) {
                alarm.state = now - alarm.due > gracePeriod ? Alarm::Missed : Alarm::Rang;
                due.push_back(alarm);
            }
    };
    if (!change(mark)) mark(m_alarms); // If saving fails, as on a full disk, the alarm must still ring.
    return due;
}

} // namespace scaliger
