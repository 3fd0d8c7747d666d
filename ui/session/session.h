#pragma once

#include "notation/time_reader.h"
#include "quantities/quantity_writer.h"
#include "store/limits_store.h"
#include "store/settings.h"
#include "store/sites.h"
#include "ui/session/data_updates.h"
#include "ui/session/log_work.h"
#include "ui/session/observing.h"
#include "ui/session/timeline.h"

#include <QObject>
#include <typeindex>
#include <unordered_map>

namespace scaliger {

enum class View { Pages, Wall, Small, Presentation };

/// The state that all pages share: the current site, the moment shown, and the user's files.
class Session : public QObject {
    Q_OBJECT
public:
    Session(const Home& home, SystemClock clock);

    const Moment& moment() const { return m_moment; }
    const Observer& observer() const { return m_moment.observer(); }

    /// Returns the real current time, whatever moment is shown.
    Moment now() const { return m_moment.at(m_timeline.present(observer())); }
    View view() const { return m_view; }
    void setView(View view);
    /// Returns whether the wall is shown, and locked against visitors.
    bool isLocked() const { return m_view == View::Wall && m_settings[setting::wallLocked]; }
    /// Returns the real time that has passed since the start. It never steps back, even if the system clock does.
    Duration elapsed();
    const Timeline& timeline() const { return m_timeline; }
    const Home& home() const { return m_home; }
    Settings& settings() { return m_settings; }
    Sites& sites() { return m_sites; }
    RotationStore& rotationStore() { return m_rotationStore; }
    DataUpdates& dataUpdates() { return m_dataUpdates; }
    Observing& observing() { return m_observing; }
    LogWork& logWork() { return m_logWork; }
    /// Returns the one value of this type. A view keeps in it what the user has typed and chosen, because the window
    /// builds its views again for another language or theme. Each view declares its own type.
    template <class State> State& state() {
        std::shared_ptr<void>& kept = m_viewStates[typeid(State)];
        if (!kept) kept = std::make_shared<State>();
        return *static_cast<State*>(kept.get());
    }

    /// Saves a setting, and shows a notice if that fails.
    template <class Kind> void set(const Kind& setting, const typename Kind::Value& value) {
        if (m_settings.holds(setting, value)) return;
        report(m_settings.set(setting, value));
        emit settingChanged(setting.key);
        update();
    }
    /// Calls `action` after each change of this setting, as long as `receiver` exists.
    template <class Kind>
    void whenChanged(const Kind& setting, QObject* receiver, const std::function<void()>& action) {
        connect(this, &Session::settingChanged, receiver, [watched = QString{setting.key}, action](const QString& key) {
            if (key == watched) action();
        });
    }
    SiderealKind siderealKind() const {
        return m_settings[setting::meanSidereal] ? SiderealKind::Mean : SiderealKind::Apparent;
    }
    /// Returns the level of detail for readouts, which depends on whether time is paused and on the settings.
    Detail detail() const;
    /// Returns the zone of the time bar, the charts and the tables: the one that the user chose, or UTC in a lesson.
    Zone chosenZone() const { return isInClass() ? Zone{} : m_observerInChosenZone->zone; }
    /// Returns the moment shown, with the chosen zone in place of the site's.
    Moment momentInChosenZone() const { return {m_moment.times(), m_observerInChosenZone}; }
    /// Returns how to read what the user types.
    ReadingHabits readingHabits() const { return readingHabitsOf(currentLanguage()); }
    TimeContext timeContext() const;

    void setObserver(const Observer& observer);
    /// A paused moment keeps its UTC.
    void setRotation(const EarthRotation& rotation);
    void chooseSite(const Site& site);
    void chooseCalendar(Calendar calendar);
    /// Saves the observer's limits at the current site.
    void setLimits(const Limits& limits);
    /// Returns the time from a target's transit to the mount's meridian flip, if the mount flips.
    std::optional<Duration> flipDelay() const;

    void goTo(const Times& times);
    /// Parses a typed time and pauses there, or goes live if the text is "now".
    Checked<> goTo(const QString& text, const TimeContext& context);
    void goLive();

    /// Returns to live time automatically after `wait` of real time.
    void returnToNowAfter(Duration wait) { m_goLiveAt = elapsed() + wait; }
    void togglePause();
    void runAt(int rate);
    /// Moves along `Timeline::rates`: +1 is faster, and −1 is slower or backwards.
    void changeRate(int steps) { runAt(m_timeline.rateAfter(steps)); }
    Checked<> step(StepSize size, int count);

    /// Shows the Class page, at the lesson of this name.
    void openLesson(const QString& name) { emit lessonRequested(name); }
    /// Lessons set the time and the calendar as they need. The class has its own, and these two functions
    /// switch between them and the user's.
    void enterClass();
    void leaveClass();
    bool isInClass() const { return m_isInClass; }

    /// Reads the system clock, updates the moment and notifies the views.
    void tick();
    /// Returns the delay until `tick` is next needed. It is empty while time is paused, unless an alarm or a return to
    /// live time is pending.
    std::optional<Duration> untilNextTick() const;

    /// Shows the error, if there is one, with any pending notices from loading or saving the user's files.
    void report(const Checked<>& outcome = {});

    /// Shows a success message in place of the previous one.
    void showStatus(const QString& text);
    void dismissStatus() { m_notices.removeAll(m_lastStatus); }
    /// Returns what the user has yet to dismiss, with the alarms that have rung last.
    QStringList notices() const;
    void dismissNotices();

signals:
    void momentChanged();
    /// Emitted less often than `momentChanged`: at each civil second, and at any change other than the passing of time.
    void secondChanged();
    /// Emitted with `secondChanged`, but only once a minute while the present time passes.
    void minuteChanged();
    /// Emitted when the time is set, run or returned to now, but not as it passes.
    void timeChosen();
    void lessonRequested(const QString& name);
    /// Emitted when the site, the chosen zone, the calendar, the Earth-rotation data, the limits or the targets change.
    void observerChanged();
    void viewChanged();
    void settingChanged(const QString& key);
    void noticesChanged();

private:
    void update();
    void swapMoments();
    Zone zoneChosenAt(const Observer& observer);

    Home m_home;
    Settings m_settings;
    Sites m_sites;
    LimitsStore m_limits{m_home};
    RotationStore m_rotationStore;
    DataUpdates m_dataUpdates{*this};
    Observing m_observing{*this, m_home};
    LogWork m_logWork;
    Timeline m_timeline;
    Moment m_moment;
    std::shared_ptr<const Observer> m_observerInChosenZone;
    View m_view = View::Pages;
    std::optional<Duration> m_goLiveAt; ///< A value of `elapsed`.
    Duration m_elapsed{};
    Duration m_lastClockReading = m_timeline.now().sinceJ2000();
    bool m_isInClass = false;
    /// The user's time and calendar while the class is shown, and otherwise the class's.
    std::optional<std::pair<Timeline, Calendar>> m_momentSetAside;
    QStringList m_notices;
    QString m_lastStatus;
    std::unordered_map<std::type_index, std::shared_ptr<void>> m_viewStates;
};

} // namespace scaliger
