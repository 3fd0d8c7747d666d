#pragma once

#include "store/alarms.h"
#include "store/targets.h"
#include "store/timestamps.h"

#include <QObject>

namespace scaliger {

class Session;

/// The observer's targets, alarms and timestamps, on behalf of every view.
class Observing : public QObject {
    Q_OBJECT
public:
    Observing(Session& session, const Home& home)
        : m_session{session}, m_targets{home}, m_alarms{home}, m_timestamps{home} {}

    const std::vector<Target>& targets() { return m_targets.all(); }
    std::optional<Target> pinned() { return m_targets.pinned(); }

    /// One of the list by its name, or else whatever `readTarget` takes.
    Checked<Target> find(const QString& text);
    Failure addTargets(const std::vector<Target>& targets) { return afterTargets(m_targets.add(targets)); }
    Failure removeTargets(const QSet<QString>& keys) { return afterTargets(m_targets.remove(keys)); }
    Failure pin(const QString& key) { return afterTargets(m_targets.pin(key)); }

    /// The row that was last chosen in the list.
    const std::optional<Target>& selected() const { return m_selected; }
    void select(const std::optional<Target>& target);

    /// Those that a drawing has room for: the selected one, the pinned one, then the first of the list.
    std::vector<Target> featured(std::size_t most);

    const std::vector<Alarm>& alarms() const { return m_alarms.all(); }
    Failure setAlarm(const Alarm& alarm);
    Failure removeAlarm(const QString& id);

    /// Call it at each tick of live time.
    void ringWhatIsDue();

    /// Logs the present, whatever moment is shown.
    void stamp();
    Timestamps& timestamps() { return m_timestamps; }
    QStringList takeNotices() { return m_targets.takeNotices() + m_alarms.takeNotices() + m_timestamps.takeNotices(); }

signals:
    void targetsChanged();
    void selectionChanged();
    void alarmsChanged();
    void alarmRang();
    void stamped();

private:
    Failure afterTargets(const Failure& failure);

    Session& m_session;
    Targets m_targets;
    Alarms m_alarms;
    Timestamps m_timestamps;
    std::optional<Target> m_selected;
};

} // namespace scaliger
