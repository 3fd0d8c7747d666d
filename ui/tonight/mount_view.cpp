#include "catalogue/coming_events.h"
#include "catalogue/target_names.h"
#include "notation/angles.h"
#include "planning/mount.h"
#include "planning/target_night.h"
#include "ui/dialogs/target_field.h"
#include "ui/page_base/live_view.h"
#include "ui/tonight/views.h"
#include "ui/widgets/field.h"
#include "ui/widgets/table.h"

namespace scaliger {
namespace {

struct MountState {
    std::optional<Target> target;
    QString selectedKeyWhenChosen; ///< When another target is selected in the list, it becomes the mount's.
    FieldDraft targetDraft, flipDraft;
};

/// Says how to move the circles from the nearest bright star to the object.
QString offsetText(const SkyObject& object, const Sighting& seen, const Moment& moment) {
    const CatalogueEntry* star = moment.site().latitude ? nearestBrightStar(object, moment) : nullptr;
    if (!star) return {};
    const Equatorial from = sight(star->place, moment)->ofDate;
    const Angle east = (seen.ofDate.rightAscension - from.rightAscension).centred();
    const double north = (seen.ofDate.declination - from.declination).degrees();
    return Words::tr("From %1, move %2 in right ascension and %3 in declination.")
        .arg(star->name(),
             (east.radians < 0 ? Words::tr("%1 west") : Words::tr("%1 east")).arg(hoursText({std::abs(east.radians)})),
             (north < 0 ? Words::tr("%1 south") : Words::tr("%1 north")).arg(sexagesimalText(std::abs(north))));
}

/// The setting circles for one target, and the meridian flips of them all.
class MountView : public LiveView {
public:
    explicit MountView(Session& live) : LiveView{live} {
        addTargetCompletion(m_target);
        m_target->setPlaceholderText(Words::tr("Like %1").arg("M 42"));
        m_flip->setPlaceholderText(Words::tr("Like %1").arg("10 min"));
        m_flip->setWidthToFit(m_flip->placeholderText());
        const auto figure = [](const QString& caption, QLabel* value) {
            return column({label(caption, Tone::Muted), value}, Gap::None);
        };
        m_flips->setSelectionMode(QAbstractItemView::NoSelection);
        setLayout(row({{makePolarView(live), 4},
                       {column({row({label(Words::tr("Setting circles for")), {m_target, 1}}),
                                row({{figure(Words::tr("Hour angle"), m_hourAngle), 1},
                                     {figure(Words::tr("Declination of date"), m_declination), 1}}),
                                m_offset,
                                padded(row({label(Words::tr("Flip after the meridian")), m_flip, {}, m_setAlarms}),
                                       Gap::None, Gap::Normal),
                                m_error,
                                {m_flips, 1}}),
                        6}},
                      Gap::Section));
    }

private:
    static constexpr std::size_t mostFlips = 100;

    Checked<> chooseTarget(const QString& text) {
        const auto target = session().observing().find(text);
        if (!target) return target.error();
        m_state.target = *target;
        markStale();
        return {};
    }

    Checked<> chooseFlip(const QString& text) {
        const auto delay = text.trimmed().isEmpty() ? Checked<Duration>{std::chrono::seconds{-1}} : readFlipDelay(text);
        if (!delay) return delay.error();
        session().set(setting::flipSeconds, qRound(toSeconds(*delay)));
        // The alarms that are waiting follow the new delay.
        Observing& observing = session().observing();
        for (Alarm alarm : std::vector{observing.alarms()}) {
            if (alarm.kind != Alarm::Flip || alarm.state != Alarm::Waiting) continue;
            alarm.angle = hourAngleAfter(*delay);
            session().report(session().flipDelay() ? observing.setAlarm(alarm) : observing.removeAlarm(alarm.id));
        }
        return {};
    }

    /// Sets an alarm for each flip that is still to come, in place of those that were waiting.
    void setAlarms() {
        Observing& observing = session().observing();
        for (const Alarm& alarm : std::vector{observing.alarms()})
            if (alarm.kind == Alarm::Flip && alarm.state == Alarm::Waiting)
                session().report(observing.removeAlarm(alarm.id));
        int count = 0;
        for (const auto& [target, flip] : m_flipTimes) {
            if (flip < session().now().times().tt) continue;
            const Checked<> set = observing.setAlarm({.kind = Alarm::Flip,
                                                      .angle = hourAngleAfter(*session().flipDelay()),
                                                      .target = target,
                                                      .id = Alarms::newId()});
            if (!set) return session().report(set);
            ++count;
        }
        session().showStatus(Words::tr("Alarms that are now set for flips: %1.").arg(count));
    }

    void reload() override {
        const std::vector<Target> first = session().observing().targetsToDraw(1);
        if (!first.empty() && std::exchange(m_state.selectedKeyWhenChosen, first[0].key()) != first[0].key())
            m_state.target = first[0];
        m_shownDay.reset();
    }

    void findFlips(DayNumber day) {
        m_flipTimes.clear();
        m_withoutFlip.clear();
        const auto night = Night::startingOn(day, session().momentInChosenZone().sharedObserver());
        if (!night || !session().flipDelay()) return;
        for (const Target& target : session().observing().targetsToDraw(mostFlips)) {
            const TargetNight planned{target, *night, session().flipDelay()};
            if (planned.flip &&
                !overlapOf(planned.best.spans, {{*planned.flip, *planned.flip + std::chrono::seconds{1}}}).empty())
                m_flipTimes.emplace_back(target, *planned.flip);
            else
                m_withoutFlip.append({target.name, "—", Words::tr("outside your limits at the meridian")});
        }
        std::ranges::sort(m_flipTimes, [](const auto& a, const auto& b) { return a.second < b.second; });
    }

    void showCircles() {
        m_hourAngle->setText("—");
        m_declination->setText("—");
        m_offset->clear();
        if (!m_state.target) return;
        const auto seen = sight(m_state.target->object, moment());
        if (!seen) return;
        const double declination = seen->ofDate.declination.degrees();
        m_hourAngle->setText(hourAngleText(seen->hourAngle));
        m_declination->setText((declination < 0 ? "−" : "+") + sexagesimalText(std::abs(declination)));
        const bool isDown = seen->horizontal && seen->horizontal->altitude.radians < 0;
        m_offset->setText((isDown ? Words::tr("It is below the horizon.") + ' ' : QString{}) +
                          offsetText(m_state.target->object, *seen, moment()));
    }

    void refresh() override {
        m_target->showValue(m_state.target ? m_state.target->name : QString{});
        showCircles();
        m_flip->showValue(session().flipDelay() ? flipDelayText(*session().flipDelay()) : QString{});

        const DayNumber day = Night::currentNightDay(moment());
        if (std::exchange(m_shownDay, day) != day) findFlips(day);
        QList<QStringList> rows;
        for (const auto& [target, flip] : m_flipTimes)
            rows.append({target.name, wallMinuteText(flip, session().momentInChosenZone()),
                         countdownText(flip - moment().times().tt)});
        m_setAlarms->setEnabled(!rows.isEmpty() && day == Night::currentNightDay(session().now()));
        rows += m_withoutFlip;
        m_flips->horizontalHeader()->setHidden(rows.isEmpty());
        if (std::exchange(m_shownRows, rows) != rows)
            m_flips->setRows(
                {Words::tr("Target"), Words::tr("Flip, in %1").arg(session().chosenZone().name()), QString{}}, rows);
    }

    MountState& m_state = session().state<MountState>();
    QLabel* m_error = named(paragraph({}, Tone::Warning), "mountError");
    Field* m_target =
        named((new Field{Words::tr("Target"), m_error, [this](const QString& text) { return chooseTarget(text); }})
                  ->keepingDraft(m_state.targetDraft),
              "mountTarget");
    Field* m_flip = named((new Field{Words::tr("Flip after the meridian"), m_error,
                                     [this](const QString& text) { return chooseFlip(text); }})
                              ->keepingDraft(m_state.flipDraft),
                          "flip");
    QLabel* m_hourAngle = named(label({}, Tone::Figure), "circleHourAngle");
    QLabel* m_declination = named(label({}, Tone::Figure), "circleDeclination");
    QLabel* m_offset = named(paragraph({}, Tone::Muted), "offset");
    QPushButton* m_setAlarms = named(button(Words::tr("Ring at each flip"), [this] { setAlarms(); }), "flipAlarms");
    TextTable* m_flips = named(new TextTable{Words::tr("Meridian flips")}, "flips");
    std::vector<std::pair<Target, Instant<Tt>>> m_flipTimes; ///< The flips that fall in their target's best hours.
    QList<QStringList> m_withoutFlip, m_shownRows;
    std::optional<DayNumber> m_shownDay;
};

} // namespace

QWidget* makeMountView(Session& session) {
    return new MountView{session};
}

} // namespace scaliger
