#pragma once

#include "store/alarms.h"
#include "store/targets.h"
#include "store/timestamps.h"

#include <QObject>

namespace scaliger {

class Session;

/// Holds the observer's targets, alarms and timestamps, which all views share.
class Observing : public QObject {
    Q_OBJECT
public:
    Observing(Session& session, const Home& home)
        : m_session{session}, m_targets{home}, m_alarms{home}, m_timestamps{home} {}

    const std::vector<Target>& targets() { return m_targets.all(); }
    std::optional<Target> pinned() { return m_pinnedForThisRun ? m_pinnedForThisRun : m_targets.pinned(); }
    /// Pins a target without saving it, until the user pins another.
    void pinForThisRun(const Target& target) { m_pinnedForThisRun = target; }

    const QStringList& unplacedIds() { return m_targets.unplacedIds(); }
    bool isListed(const QString& key);
    /// Returns the target of this name from the user's list, or else parses the text with `readTarget`.
    Checked<Target> find(const QString& text);
    Checked<> addTargets(const std::vector<Target>& targets) { return finishTargetsChange(m_targets.add(targets)); }
    Checked<> replaceTarget(const Target& old, const Target& target);
    Checked<> removeTargets(const QSet<QString>& keys) { return finishTargetsChange(m_targets.remove(keys)); }
    /// Takes a target, or the key of one in the list.
    template <class TargetOrKey> Checked<> pin(const TargetOrKey& target) {
        m_pinnedForThisRun.reset();
        return finishTargetsChange(m_targets.pin(target));
    }
    Checked<> unpin() { return pin(QString{}); }

    /// Gives the selected target its name in the current language.
    void translateSelected();
    /// Returns the target that was last selected in the list.
    const std::optional<Target>& selected() const { return m_selected; }
    void select(const std::optional<Target>& target);

    /// Returns the targets for a chart: the selected one, the pinned one, then others from the top of the list until
    /// there are `maxCount`.
    std::vector<Target> targetsToDraw(std::size_t maxCount);

    const std::vector<Alarm>& alarms() const { return m_alarms.all(); }
    bool isAnyAlarmWaiting() const { return m_alarms.isAnyWaiting(); }
    /// The alarm is due at its next occurrence, from now or from `after`.
    Checked<> setAlarm(const Alarm& alarm, std::optional<Instant<Tt>> after = {});
    Checked<> removeAlarm(const QString& id);

    /// Reports the alarms that are due or were missed. It reads the real clock, whatever moment is shown.
    void ringDueAlarms();
    /// Words the alarms that have rung, or been missed, since the user last dismissed them. It is empty if there is
    /// none.
    QString alarmNotice(Alarm::State state) const;
    /// Returns how much longer a screen that nobody attends should show the alarms that have rung.
    Duration alarmDisplayTimeLeft() const;
    void dismissAlarms() { m_undismissedAlarms.clear(); }

    /// Saves a timestamp of the real current time, whatever moment is shown.
    void takeTimestamp();
    Timestamps& timestamps() { return m_timestamps; }
    /// Shows what another window has done to the targets and the alarms.
    void takeUpOtherWindowsChanges();

    QStringList takeNotices() { return m_targets.takeNotices() + m_alarms.takeNotices() + m_timestamps.takeNotices(); }

signals:
    void targetsChanged();
    void selectionChanged();
    void alarmsChanged();
    void alarmRang();
    void timestampSaved();

private:
    Checked<> finishTargetsChange(const Checked<>& outcome);

    Session& m_session;
    Targets m_targets;
    Alarms m_alarms;
    Timestamps m_timestamps;
    std::optional<Target> m_selected, m_pinnedForThisRun;
    std::vector<Alarm> m_undismissedAlarms;
    Duration m_lastRingTime{}; ///< The system clock's reading, from J2000.
};

} // namespace scaliger
