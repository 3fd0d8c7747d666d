#include "ui/session/session.h"

#include "catalogue/kept_names.h"
#include "catalogue/presets.h"
#include "notation/calendars.h"

#include <QTimeZone>

namespace scaliger {

Session::Session(const Home& home, SystemClock clock)
    : m_home{home}, m_settings{home}, m_sites{home}, m_rotationStore{home},
      m_timeline{std::move(clock)}, m_moment{{}, std::make_shared<Observer>()} {
    useKeptNames(home);
    Observer start = observer();
    start.rotation = m_rotationStore.rotation();
    if (const auto calendar = readCalendar(m_settings[setting::calendar])) start.calendar = *calendar;
    // The default site is read without the rest of its table, which would delay the first frame.
    const Site lyon = defaultSite();
    const auto site = m_settings[setting::site] == lyon.id ? lyon : m_sites.find(m_settings[setting::site]);
    if (!site)
        report(Message{Words::tr("The site that was last in use is no longer known. The clock is back at Lyon.")});
    start.site = site ? *site : lyon;
    const auto zone = Zone::named(start.site.zone);
    if (zone) start.zone = *zone;
    report(zone);
    setObserver(start);
    whenChanged(setting::zone, this, [this] { setObserver(observer()); });
    whenChanged(setting::flipSeconds, this, [this] { setObserver(observer()); });
}

Detail Session::detail() const {
    return {m_timeline.isPaused() ? Detail::Paused : Detail::Ticking,
            m_settings[setting::allDecimals] ? std::optional{3} : std::nullopt};
}

TimeContext Session::timeContext() const {
    TimeContext context{observer().calendar, observer().rotation, chosenZone()};
    context.now = m_timeline.now();
    context.habits = readingHabits();
    return context;
}

Zone Session::zoneChosenAt(const Observer& observer) {
    if (m_settings[setting::zone] == ZoneChoice::Site) return observer.zone;
    if (m_settings[setting::zone] == ZoneChoice::Utc) return {};
    const auto own = Zone::named(QString::fromUtf8(QTimeZone::systemTimeZoneId()));
    if (!own) report(Message{Words::tr("This computer’s time zone is not known, so times are in UTC.")});
    return own ? *own : Zone{};
}

void Session::setRotation(const EarthRotation& rotation) {
    const auto recomputed = Times::from(Scale::Utc, m_moment.times().utc, rotation);
    if (recomputed && m_timeline.isPaused()) m_timeline.pauseAt(*recomputed);
    Observer changed = observer();
    changed.rotation = rotation;
    setObserver(changed);
}

void Session::setObserver(const Observer& observer) {
    const auto withTarget = std::make_shared<Observer>(observer);
    withTarget->target = m_observing.pinned();
    withTarget->limits = m_limits.at(observer.site.id);
    const auto inChosenZone = std::make_shared<Observer>(*withTarget);
    inChosenZone->zone = zoneChosenAt(observer);
    m_observerInChosenZone = inChosenZone;
    m_moment = {m_timeline.read(observer), withTarget};
    emit observerChanged();
    update();
}

void Session::chooseSite(const Site& site) {
    const auto zone = Zone::named(site.zone);
    if (!zone) return report(zone.error());
    Observer changed = observer();
    changed.site = site;
    changed.zone = *zone;
    set(setting::siteChosen, true);
    setObserver(changed);
    set(setting::site, site.id);
}

void Session::chooseCalendar(Calendar calendar) {
    Observer changed = observer();
    changed.calendar = calendar;
    if (m_isInClass) m_momentSetAside->second = calendar;
    setObserver(changed);
    set(setting::calendar, calendarCode(calendar));
}

void Session::setLimits(const Limits& limits) {
    report(m_limits.set(observer().site.id, limits));
    setObserver(observer());
}

std::optional<Duration> Session::flipDelay() const {
    const int seconds = m_settings[setting::flipSeconds];
    return seconds < 0 ? std::nullopt : std::optional<Duration>{std::chrono::seconds{seconds}};
}

void Session::goTo(const Times& times) {
    m_timeline.pauseAt(times);
    update();
    emit timeChosen();
}

Checked<> Session::goTo(const QString& text, const TimeContext& context) {
    const auto read = readTime(text, context);
    if (!read) return read.error();
    if (read->form == TimeForm::Now)
        goLive();
    else
        goTo(read->times);
    return {};
}

void Session::goLive() {
    m_timeline.goLive();
    update();
    emit timeChosen();
}

void Session::setView(View view) {
    if (view == View::Wall || view == View::Small) leaveClass();
    // A wall display that is opened at a time other than now must not stay on that time for months.
    if (view == View::Wall)
        returnToNowAfter(std::chrono::minutes{1});
    else
        m_goLiveAt.reset();
    m_view = view;
    emit viewChanged();
    update();
}

void Session::togglePause() {
    if (m_timeline.isPaused())
        runAt(m_timeline.rate());
    else
        goTo(m_timeline.read(observer()));
}

void Session::runAt(int rate) {
    m_timeline.runFrom(m_timeline.read(observer()), rate);
    update();
    emit timeChosen();
}

void Session::enterClass() {
    if (!std::exchange(m_isInClass, true)) swapMoments();
}

void Session::leaveClass() {
    if (std::exchange(m_isInClass, false)) swapMoments();
}

void Session::swapMoments() {
    Observer changed = observer();
    if (const auto other = std::exchange(m_momentSetAside, std::pair{m_timeline, changed.calendar}))
        std::tie(m_timeline, changed.calendar) = *other;
    setObserver(changed);
}

Checked<> Session::step(StepSize size, int count) {
    const auto times = stepped(m_moment, size, count, chosenZone());
    if (!times) return times.error();
    goTo(*times);
    return {};
}

void Session::update() {
    m_moment = m_moment.at(m_timeline.read(observer()));
    emit momentChanged();
    emit secondChanged();
    emit minuteChanged();
}

Duration Session::elapsed() {
    const Duration reading = m_timeline.now().sinceJ2000();
    return m_elapsed += std::max(Duration{}, reading - std::exchange(m_lastClockReading, reading));
}

void Session::tick() {
    m_observing.ringDueAlarms();
    if (const Duration passed = elapsed(); m_goLiveAt && passed >= *m_goLiveAt) {
        m_goLiveAt.reset();
        return goLive();
    }
    const auto second = [this] {
        const DayTime utc = m_moment.times().utc;
        return std::tuple{utc.day, std::chrono::floor<std::chrono::seconds>(utc.elapsed()), m_timeline.isPaused()};
    };
    const auto minute = [this] {
        return std::chrono::floor<std::chrono::minutes>(momentInChosenZone().wallTime().sinceJ2000());
    };
    const auto before = second();
    const auto minuteBefore = minute();
    m_moment = m_moment.at(m_timeline.read(observer()));
    emit momentChanged();
    if (second() == before) return;
    emit secondChanged();
    if (!m_timeline.isLive() || minute() != minuteBefore) emit minuteChanged();
    m_dataUpdates.startIfDue();
}

std::optional<Duration> Session::untilNextTick() const {
    if (m_timeline.isPaused())
        return m_view == View::Wall || m_observing.isAnyAlarmWaiting() || m_goLiveAt
                   ? std::optional<Duration>{std::chrono::seconds{1}}
                   : std::nullopt;
    if (std::abs(m_timeline.rate()) > 1) return std::chrono::milliseconds{16};
    const QStringList rows =
        m_settings[m_view == View::Wall ? setting::wallRows
                                        : (m_view == View::Small ? setting::smallRows : setting::clockRows)];
    const bool showsGreenwich = rows.contains(u"gast_h") || rows.contains(u"gmst_h");
    return untilNextDigit(m_moment, siderealKind(), showsGreenwich, m_timeline.rate() < 0);
}

void Session::showStatus(const QString& text) {
    m_notices.removeAll(std::exchange(m_lastStatus, text));
    report(Message{text});
}

void Session::report(const Checked<>& outcome) {
    m_notices += m_settings.takeNotices() + m_sites.takeNotices() + takeKeptNamesNotices() + m_limits.takeNotices() +
                 m_rotationStore.takeNotices() + m_observing.takeNotices();
    if (!outcome) m_notices << outcome.error().text;
    m_notices.removeDuplicates();
    m_notices = m_notices.last(std::min<qsizetype>(m_notices.size(), 4));
    emit noticesChanged();
}

QStringList Session::notices() const {
    QStringList all =
        m_notices + QStringList{m_observing.alarmNotice(Alarm::Missed), m_observing.alarmNotice(Alarm::Rang)};
    all.removeAll(QString{});
    return all;
}

void Session::dismissNotices() {
    m_notices.clear();
    m_observing.dismissAlarms();
    emit noticesChanged();
}

} // namespace scaliger
