#include "ui/session/observing.h"

#include "catalogue/target_names.h"
#include "notation/time_writer.h"
#include "observer/night.h"
#include "ui/session/session.h"

namespace scaliger {

bool Observing::isListed(const QString& key) {
    return std::ranges::find(targets(), key, &Target::key) != targets().end();
}

Checked<> Observing::finishTargetsChange(const Checked<>& outcome) {
    // Even a change that fails reads the file again, and so may bring in another window's changes.
    if (m_selected && !isListed(m_selected->key())) m_selected.reset();
    translateSelected();
    m_session.report();
    m_session.setObserver(m_session.observer());
    emit targetsChanged();
    return outcome;
}

void Observing::takeUpOtherWindowsChanges() {
    m_alarms.reload();
    emit alarmsChanged();
    if (m_targets.reload()) m_session.report(finishTargetsChange({}));
}

Checked<> Observing::replaceTarget(const Target& old, const Target& target) {
    const Checked<> replaced = m_targets.replace(old, target);
    if (replaced) m_selected = target;
    return finishTargetsChange(replaced);
}

Checked<Target> Observing::find(const QString& text) {
    for (const Target& target : targets())
        if (target.name.compare(text.simplified(), Qt::CaseInsensitive) == 0) return target;
    return readTarget(text);
}

void Observing::select(const std::optional<Target>& target) {
    m_selected = target;
    emit selectionChanged();
}

void Observing::translateSelected() {
    if (!m_selected) return;
    const auto listed = std::ranges::find(targets(), m_selected->key(), &Target::key);
    if (listed != targets().end()) m_selected = *listed;
}

std::vector<Target> Observing::targetsToDraw(std::size_t maxCount) {
    std::vector<Target> chosen;
    QSet<QString> keys;
    const auto add = [&](const std::optional<Target>& target) {
        if (target && !keys.contains(target->key())) {
            keys << target->key();
            chosen.push_back(*target);
        }
    };
    add(m_selected);
    add(pinned());
    for (std::size_t i = 0; i < targets().size() && chosen.size() < maxCount; ++i)
        add(targets()[i]);
    return chosen;
}

Checked<> Observing::setAlarm(const Alarm& alarm, std::optional<Instant<Tt>> after) {
    Checked<> saved = m_alarms.set(alarm, after ? m_session.now().at(*after) : m_session.now());
    m_session.report();
    emit alarmsChanged();
    return saved;
}

Checked<> Observing::removeAlarm(const QString& id) {
    Checked<> removed = m_alarms.remove(id);
    emit alarmsChanged();
    return removed;
}

void Observing::ringDueAlarms() {
    if (!isAnyAlarmWaiting()) return;
    const Instant<Tt> now = m_session.now().times().tt;
    if (!m_alarms.isAnyDue(now)) return;
    const std::vector<Alarm> due = m_alarms.takeDue(now);
    emit alarmsChanged(); // Another window may have rung them, and changed the list.
    if (due.empty()) return;
    const bool rings = std::ranges::find(due, Alarm::Rang, &Alarm::state) != due.end();
    if (rings && alarmDisplayTimeLeft() <= Duration{})
        std::erase_if(m_undismissedAlarms, [](const Alarm& alarm) { return alarm.state == Alarm::Rang; });
    if (rings) m_lastRingTime = m_session.timeline().now().sinceJ2000();
    m_undismissedAlarms.insert(m_undismissedAlarms.end(), due.begin(), due.end());
    m_session.dismissStatus();
    m_session.report();
    if (rings) emit alarmRang();
}

QString Observing::alarmNotice(Alarm::State state) const {
    constexpr qsizetype mostListed = 3;
    QStringList lines;
    qsizetype count = 0;
    for (const Alarm& alarm : m_undismissedAlarms) {
        if (alarm.state != state || ++count > mostListed) continue;
        const Moment due = m_session.momentInChosenZone().at(alarm.due);
        const QString when = dateText(due.calendar().dateOf(due.wallTime().day)) + ' ' +
                             wallMinuteText(alarm.due, due) + ' ' + due.observer().zone.abbreviationAt(due.times().utc);
        lines << (state == Alarm::Rang ? Words::tr("Alarm: %1.").arg(alarm.description())
                                       : Words::tr("Missed alarm: %1, due on %2.").arg(alarm.description(), when));
    }
    if (count > mostListed) lines << Words::tr("Others, listed under Tonight, Alarms: %1.").arg(count - mostListed);
    return lines.join('\n');
}

Duration Observing::alarmDisplayTimeLeft() const {
    if (m_undismissedAlarms.empty()) return {};
    return m_lastRingTime + std::chrono::minutes{1} - m_session.timeline().now().sinceJ2000();
}

void Observing::takeTimestamp() {
    const Moment now = m_session.now();
    const auto target = pinned() ? pinned() : m_selected;
    const QString time = dateTimeText(now.times().utc, now.calendar(), 3) + " UTC";
    if (const Checked<> saved = m_timestamps.append(now, target ? target->name : QString{}, {}); !saved)
        return m_session.report(Message{Words::tr("The timestamp %1 was not saved. %2").arg(time, saved.error().text)});
    m_session.report();
    emit timestampSaved();
    m_session.showStatus(Words::tr("%1 is saved under Tonight, Timestamps.").arg(time));
}

} // namespace scaliger
