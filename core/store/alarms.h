#pragma once

#include "observer/moment.h"
#include "system/document.h"
#include "system/files.h"

namespace scaliger {

struct Alarm {
    enum Kind {
        Sidereal,
        MeanSidereal,
        HourAngle,
        Twilight,
        CivilTime,
        Rise,
        Set,
        RisesThrough,
        SinksThrough,
        EntersLimits,
        LeavesLimits,
        Event,
        Flip
    };
    enum State { Waiting, Rang, Missed };

    Kind kind = Sidereal;
    Angle angle; ///< The sidereal time, the hour angle, the time of day or the altitude.
    std::optional<Target> target;
    std::size_t twilight = 0; ///< An index into `twilightKeys`.

    QString id;
    QString site; ///< The name of the site for which `due` was computed.
    Instant<Tt> due;
    State state = Waiting;
    /// The stored row of a target that can no longer be placed. The alarm still rings, but cannot be set again.
    QJsonObject unplacedTarget;

    QString targetName() const;

    bool isDueAt(Instant<Tt> now) const { return state == Waiting && !(now < due); }
    bool needsTarget() const { return kind == HourAngle || kind >= Rise; }
    bool isAtAltitude() const { return kind == RisesThrough || kind == SinksThrough; }
    bool needsAngle() const { return (kind < Rise && kind != Twilight) || isAtAltitude() || kind == Flip; }
    QString description() const;
};

/// The user's alarms. Each is due at one instant, fixed when it is set.
class Alarms {
public:
    /// An alarm that is noticed later than this after its due time counts as missed.
    static constexpr Duration gracePeriod = std::chrono::seconds{10};

    explicit Alarms(const Home& home);
    static QString newId();
    const std::vector<Alarm>& all() const { return m_alarms; }
    bool isAnyWaiting() const;
    bool isAnyDue(Instant<Tt> now) const;

    /// Adds the alarm, or replaces the one with its id, and schedules it for its next occurrence after `now`.
    Checked<> set(Alarm alarm, const Moment& now);
    Checked<> remove(const QString& id);

    /// Marks the alarms that are due as rung or missed, and returns them. If two instances of Scaliger are running,
    /// only one of them gets each alarm.
    std::vector<Alarm> takeDue(Instant<Tt> now);
    /// Reads the file again, for what another running instance has changed.
    void reload();

    QStringList takeNotices() { return m_document.takeNotices(); }

private:
    Checked<> change(const std::function<void(std::vector<Alarm>&)>& edit);

    Document m_document;
    std::vector<Alarm> m_alarms;
};

} // namespace scaliger
