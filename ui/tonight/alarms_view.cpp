
#include "notation/angles.h"
#include "notation/time_writer.h"
#include "observer/night.h"
#include "planning/mount.h"
#include "ui/page_base/live_view.h"
#include "ui/session/chime.h"
#include "ui/tonight/views.h"
#include "ui/widgets/field.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/table.h"

namespace scaliger {
namespace {

Checked<Angle> readAlarmAngle(const Alarm& alarm, const QString& text) {
    if (alarm.kind == Alarm::HourAngle) return readHourAngle(text);
    if (alarm.kind == Alarm::Flip) {
        const auto delay = readFlipDelay(text);
        return delay ? Checked<Angle>{hourAngleAfter(*delay)} : delay.error();
    }
    if (alarm.kind == Alarm::CivilTime) {
        const auto time = readTimeOfDay(text);
        if (!time) return time.error();
        return Angle::fromHours(toSeconds(time->time) / 3600);
    }
    if (!alarm.isAtAltitude()) return readSiderealTime(text);
    const auto altitude = readAltitude(text);
    return altitude ? Checked<Angle>{Angle::fromDegrees(*altitude)} : altitude.error();
}

struct AlarmsState {
    Alarm::Kind kind = Alarm::Sidereal;
    int twilight = 3; ///< An index into `twilightKeys`.
    TypedText target;
    TypedText angle;
    bool formWasRefused = false;
    QString selectedId;
};

class AlarmsView : public LiveView {
public:
    explicit AlarmsView(Session& live) : LiveView{live, &Session::observerChanged} {
        QStringList events;
        for (std::size_t event = 0; event < twilightKeys.size(); ++event)
            events << twilightEventName(event);
        m_twilight = named(
            choice(Words::tr("Twilight"), events, m_state.twilight, [this](int event) { m_state.twilight = event; }),
            "twilight");
        QComboBox* kinds = named(choiceOf(Words::tr("Kind of alarm"),
                                          {{Alarm::Sidereal, Words::tr("At a sidereal time")},
                                           {Alarm::CivilTime, Words::tr("At the site’s civil time")},
                                           {Alarm::Twilight, Words::tr("At a twilight")},
                                           {Alarm::Rise, Words::tr("When a target rises")},
                                           {Alarm::Set, Words::tr("When a target sets")},
                                           {Alarm::RisesThrough, Words::tr("When a target climbs past an altitude")},
                                           {Alarm::SinksThrough, Words::tr("When a target sinks past an altitude")},
                                           {Alarm::HourAngle, Words::tr("At a target’s hour angle")},
                                           {Alarm::EntersLimits, Words::tr("When a target comes within my limits")},
                                           {Alarm::LeavesLimits, Words::tr("When a target leaves my limits")},
                                           {Alarm::Event, Words::tr("At a target’s next minimum or transit")},
                                           {Alarm::Flip, Words::tr("At a target’s meridian flip")}},
                                          m_state.kind,
                                          [this](Alarm::Kind kind) {
                                              m_state.kind = kind;
                                              m_state.formWasRefused = false;
                                              showFields();
                                          }),
                                 "alarmKind");
        QPushButton* set = named(button(Words::tr("Set the alarm"), [this] { setAlarm(); }), "setAlarm");
        set->setProperty("primary", true);
        for (QLineEdit* field : {m_target, m_angle})
            connect(field, &QLineEdit::returnPressed, set, &QPushButton::click);

        m_actions = holder(row(
            {named(button(Words::tr("Set again"), [this] { setSelectedAgain(); }), "again"),
             named(button(Words::tr("Remove"),
                          [this] { showFailure(m_error, session().observing().removeAlarm(m_table->currentId())); }),
                   "removeAlarm")}));
        setLayout(column(
            {paragraph(
                 Words::tr(
                     "An alarm follows the real clock, whatever moment is shown. It rings once, if Scaliger is open. One that could not ring is reported as missed."),
                 Tone::Muted),
             row({kinds, {m_target, 1}, {m_angle, 1}, {m_twilight, 1}, set}),
             m_error,
             {m_table, 1},
             row({m_actions, {}, named(button(Words::tr("Try the sound"), playChime), "trySound")})}));
        connect(&live.observing(), &Observing::alarmsChanged, this, &AlarmsView::markStale);
        connect(m_table, &QTableWidget::currentCellChanged, this,
                [this] { m_state.selectedId = m_table->currentId(); });
        showFields();
    }

private:
    Alarm::Kind chosenKind() const {
        const Alarm::Kind kind = m_state.kind;
        return kind == Alarm::Sidereal && session().siderealKind() == SiderealKind::Mean ? Alarm::MeanSidereal : kind;
    }

    void showFields() {
        const Alarm alarm{chosenKind()};
        showFailure(m_error, m_state.formWasRefused ? readForm() : Checked<>{});
        m_target->setHidden(!alarm.needsTarget());
        m_angle->setHidden(!alarm.needsAngle());
        m_twilight->setHidden(alarm.kind != Alarm::Twilight);
        std::pair<QString, QString> nameAndExample{Words::tr("Sidereal time"), "06:50:00"};
        if (alarm.kind == Alarm::CivilTime) nameAndExample = {Words::tr("Civil time"), "23:30"};
        if (alarm.kind == Alarm::HourAngle) nameAndExample = {Words::tr("Hour angle"), "-00:30"};
        if (alarm.isAtAltitude()) nameAndExample = {Words::tr("Altitude"), "30°"};
        if (alarm.kind == Alarm::Flip) {
            nameAndExample = {Words::tr("Flip after the meridian"), "10 min"};
            if (session().flipDelay() && m_angle->text().isEmpty())
                m_angle->setText(flipDelayText(*session().flipDelay()));
        }
        m_angle->setAccessibleName(nameAndExample.first);
        m_angle->setPlaceholderText(Words::tr("Like %1").arg(nameAndExample.second));
        if (const auto& selected = session().observing().selected(); selected && m_target->text().isEmpty())
            m_target->setText(selected->name);
    }

    Checked<Alarm> readForm() const {
        Alarm alarm{.kind = chosenKind(), .twilight = static_cast<std::size_t>(m_state.twilight)};
        if (alarm.needsTarget()) {
            const auto target = session().observing().find(m_target->text());
            if (!target) return target.error();
            alarm.target = *target;
        }
        if (!alarm.needsAngle()) return alarm;
        const auto angle = readAlarmAngle(alarm, m_angle->text());
        if (!angle) return angle.error();
        alarm.angle = *angle;
        return alarm;
    }

    void setAlarm() {
        const auto read = readForm();
        m_state.formWasRefused = !read;
        Alarm alarm = read ? *read : Alarm{chosenKind()};
        alarm.id = Alarms::newId();
        const Checked<> outcome = read ? session().observing().setAlarm(alarm) : read.error();
        showFailure(m_error, outcome);
        if (outcome) {
            m_angle->clear();
            return m_table->selectId(alarm.id);
        }
        QLineEdit* wrong = alarm.needsTarget() && !session().observing().find(m_target->text()) ? m_target : m_angle;
        if (wrong->isVisible()) wrong->setFocus();
        wrong->selectAll();
    }

    void setSelectedAgain() {
        const std::vector<Alarm>& alarms = session().observing().alarms();
        const auto selected = std::ranges::find(alarms, m_table->currentId(), &Alarm::id);
        if (selected != alarms.end()) showFailure(m_error, session().observing().setAlarm(Alarm{*selected}));
    }

    void refresh() override {
        const QStringList states{Words::tr("waiting"), Words::tr("has rung"), Words::tr("missed")};
        QList<QStringList> rows;
        QStringList ids;
        for (const Alarm& alarm : session().observing().alarms()) {
            ids << alarm.id;
            const Moment due = session().momentInChosenZone().at(alarm.due);
            rows.append({alarm.description(),
                         dateTimeText(due.wallTime(), due.calendar()) + ' ' +
                             due.observer().zone.abbreviationAt(due.times().utc),
                         states[alarm.state], alarm.site});
        }
        m_table->setRows({Words::tr("Alarm"), Words::tr("Due"), Words::tr("State"), Words::tr("Site")}, rows, ids);
        m_table->selectId(m_state.selectedId);
        m_actions->setEnabled(!rows.isEmpty());
    }

    AlarmsState& m_state = session().state<AlarmsState>();
    QComboBox* m_twilight;
    QLineEdit* m_target =
        named(keepingText(lineEdit(Words::tr("Target"), {}, Words::tr("Target")), m_state.target), "alarmTarget");
    QLineEdit* m_angle = named(keepingText(lineEdit({}), m_state.angle), "alarmAngle");
    QLabel* m_error = named(paragraph({}, Tone::Warning), "alarmError");
    TextTable* m_table = named(new TextTable{Words::tr("Alarms")}, "alarms");
    QWidget* m_actions;
};

} // namespace

QWidget* makeAlarmsView(Session& session) {
    return new AlarmsView{session};
}

} // namespace scaliger
