#include "ui/window/time_bar.h"

#include "notation/time_writer.h"
#include "text/numbers.h"
#include "ui/dialogs/date_popup.h"
#include "ui/widgets/floating_message.h"
#include "ui/widgets/flow_layout.h"

#include <QEvent>
#include <QPainter>

namespace scaliger {
namespace {

QList<std::pair<int, QString>> namedRates() {
    QList<std::pair<int, QString>> rates;
    for (const int rate : Timeline::rates)
        rates.append({rate, std::abs(rate) == Timeline::yearRate
                                ? Words::tr("%1 days/s").arg(numberText(rate / 86'400.0))
                                : "×" + numberText(rate)});
    return rates;
}

/// Picks the next item as the user would, or the first one after the last.
void chooseNextItem(QComboBox& box) {
    if (!box.isEnabled()) return;
    box.setCurrentIndex((box.currentIndex() + 1) % box.count());
    emit box.activated(box.currentIndex());
}

} // namespace

TimeBar::TimeBar(Session& session, QWidget* parent) : QWidget{parent}, m_session{session} {
    makePickers();
    makeMessageBox();
    makeChoices();
    m_pause = named(iconButton(icons::pause, Words::tr("Pause or run"), [this] { m_session.togglePause(); }), "pause");
    m_now = named(button(Words::tr("Now"), [this] { m_session.goLive(); }), "now");

    m_now->setToolTip(Words::tr("Return to now") + " (N, F5)");
    m_state->setMinimumWidth(px(96));

    QWidget* pickers = holder(
        row({m_state,
             m_date,
             named(iconButton(icons::calendar, Words::tr("Month and calendar"), [this] { openMonthGrid(); }), "grid"),
             m_time,
             m_zone,
             {}},
            Gap::Tight));
    pickers->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    QWidget* controls =
        holder(row({named(iconButton(icons::back, Words::tr("Step back"), [this] { step(-1); }), "back"), m_pause,
                    named(iconButton(icons::forward, Words::tr("Step forward"), [this] { step(1); }), "forward"),
                    m_step, m_rate, m_now},
                   Gap::Tight));
    setLayout(padded(new FlowLayout{pickers, controls}, Gap::Wide, Gap::Normal));
    connect(&session, &Session::secondChanged, this, [this] { m_time->showValue(clockText(wallTime())); });
    connect(&session, &Session::minuteChanged, this, &TimeBar::refresh);
    refresh();
}

void TimeBar::makeChoices() {
    m_zone = named(choiceOf(Words::tr("Time zone of the time bar, the charts and the tables"),
                            {{ZoneChoice::Site, {}}, {ZoneChoice::Utc, {}}, {ZoneChoice::Computer, {}}},
                            ZoneChoice::Site, [this](ZoneChoice zone) { m_session.set(setting::zone, zone); }),
                   "zone");
    m_zone->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_step = named(choiceOf(Words::tr("Size of a step"),
                            {{StepSize::Minute, Words::tr("1 minute")},
                             {StepSize::Hour, Words::tr("1 hour")},
                             {StepSize::SolarDay, Words::tr("1 solar day")},
                             {StepSize::SiderealDay, Words::tr("1 sidereal day")},
                             {StepSize::Month, Words::tr("1 month")},
                             {StepSize::Year, Words::tr("1 year")}},
                            m_kept.step, [this](StepSize size) { m_kept.step = size; }),
                   "step");
    m_rate = named(choiceOf(Words::tr("Speed of time"), namedRates(), 1, [this](int rate) { m_session.runAt(rate); }),
                   "rate");
}

void TimeBar::nameZones() {
    const DayTime utc = m_session.moment().times().utc;
    const ZoneChoice chosen = m_session.isInClass() ? ZoneChoice::Utc : m_session.settings()[setting::zone];
    const auto name = [&](ZoneChoice zone, QString text) {
        // The zone in use gives its abbreviation too, unless that is a long offset.
        const QString abbreviation = m_session.chosenZone().abbreviationAt(utc);
        if (zone == chosen && zone != ZoneChoice::Utc && abbreviation.size() <= 5) text += " (" + abbreviation + ')';
        if (const int item = m_zone->findData(static_cast<int>(zone)); m_zone->itemText(item) != text)
            m_zone->setItemText(item, text);
    };
    name(ZoneChoice::Site, Words::tr("Site"));
    name(ZoneChoice::Utc, m_session.isInClass() ? Words::tr("UT") : civilScaleName(utc.day));
    name(ZoneChoice::Computer, Words::tr("Computer"));
    showChoice(*m_zone, chosen);
    m_zone->setEnabled(!m_session.isInClass());
}

void TimeBar::makePickers() {
    m_date =
        named(new Field{Words::tr("Date"), m_error, [this](const QString& text) { return submitDate(text); }}, "date");
    m_date->setToolTip(Words::tr("Type any date, or press ↑ and ↓ on a part of it."));
    m_date->setStepping(inFrench() ? ' ' : '-', [this](int part, int count) {
        return m_session.step(
            std::array{StepSize::Year, StepSize::Month, StepSize::SolarDay}.at(inFrench() ? 2 - part : part), count);
    });
    m_time =
        named(new Field{Words::tr("Time"), m_error, [this](const QString& text) { return submitTime(text); }}, "time");
    m_time->setStepping(':', [this](int part, int count) {
        return m_session.step(std::array{StepSize::Hour, StepSize::Minute, StepSize::Second}.at(part), count);
    });
    m_time->setWidthToFit("00:00:00 ");
    m_date->keepingDraft(m_kept.date)->linkToTime(m_session);
    m_time->keepingDraft(m_kept.time)->linkToTime(m_session);
}

void TimeBar::makeMessageBox() {
    m_zoneNote->hide();
    const auto anchor = [this] {
        return FloatingMessage::Anchor{{px(14), y() - px(6)}, std::min(px(640), width() - px(28)), true};
    };
    m_repeatedHourButtons->setAlignment(Qt::AlignLeft);
    new FloatingMessage{parentWidget(),
                        padded(column({m_error, m_repeatedHourButtons, m_zoneNote}), Gap::None, Gap::Tight),
                        {m_error, m_zoneNote},
                        anchor,
                        [this] { dismissMessages(); }};
    m_error->installEventFilter(this);
    connect(&m_session, &Session::timeChosen, m_error, &QWidget::hide);
}

void TimeBar::dismissMessages() {
    clearMessage();
    m_zoneNote->hide();
}

void TimeBar::clearMessage() {
    m_date->revert();
    m_time->revert();
    m_error->hide();
}

bool TimeBar::eventFilter(QObject*, QEvent* event) {
    // The buttons answer the question in `m_error`, so they go when it does.
    if (event->type() == QEvent::HideToParent) removeRepeatedHourButtons();
    return false;
}

void TimeBar::removeRepeatedHourButtons() {
    while (QLayoutItem* old = m_repeatedHourButtons->takeAt(0)) {
        old->widget()->deleteLater();
        old->widget()->hide();
        delete old;
    }
}

void TimeBar::addCommandsTo(QMenu& menu) {
    const auto add = [&](const QString& text, const QList<QKeySequence>& keys, const Action& action) {
        menu.addAction(text, this, action)->setShortcuts(keys);
    };
    add(Words::tr("Return to now"), {Qt::Key_N, Qt::Key_F5}, [this] { m_session.goLive(); });
    add(Words::tr("Pause or run"), {Qt::Key_K, Qt::Key_F6}, [this] { m_session.togglePause(); });
    add(Words::tr("Faster"), {Qt::Key_L}, [this] { m_session.changeRate(1); });
    add(Words::tr("Slower, or backwards"), {Qt::Key_J}, [this] { m_session.changeRate(-1); });
    add(Words::tr("Step back"), {Qt::ALT | Qt::Key_Left}, [this] { step(-1); });
    add(Words::tr("Step forward"), {Qt::ALT | Qt::Key_Right}, [this] { step(1); });
    add(Words::tr("Change the step size"), {Qt::Key_S}, [this] { chooseNextItem(*m_step); });
    menu.addSeparator();
    add(Words::tr("Type a date"), {Qt::CTRL | Qt::Key_D}, [this] {
        m_date->setFocus();
        m_date->selectAll();
    });
    add(Words::tr("Type a time"), {Qt::CTRL | Qt::Key_T}, [this] {
        m_time->setFocus();
        m_time->selectAll();
    });
    add(Words::tr("Month and calendar"), {Qt::CTRL | Qt::Key_G}, [this] { openMonthGrid(); });
    add(Words::tr("Change the time zone"), {Qt::Key_U}, [this] {
        chooseNextItem(*m_zone);
        if (m_zone->isEnabled())
            m_session.showStatus(
                Words::tr("Times are now in %1. The key U changes that.").arg(m_session.chosenZone().name()));
    });
}

DayTime TimeBar::wallTime() const {
    return m_session.chosenZone().wallTime(m_session.moment().times().utc);
}

void TimeBar::refresh() {
    const DayTime wall = wallTime();
    const DayTime utc = m_session.moment().times().utc;
    const Timeline& timeline = m_session.timeline();
    const QString date = dateText(m_session.observer().calendar.dateOf(wall.day));
    m_date->showValue(date);
    m_date->setWidthToFit(date + ' ');
    m_time->showValue(clockText(wall));
    nameZones();
    showChoice(*m_rate, timeline.rate());

    const Zone zone = m_session.chosenZone();
    const QString zoneNote = zone.isCityMeanTimeAt(utc) ? cityMeanTimeNote(zone) : QString{};
    if (std::exchange(m_lastZoneNote, zoneNote) != zoneNote) showText(m_zoneNote, zoneNote);
    if (const std::pair state{timeline.isLive(), timeline.isPaused()}; std::exchange(m_shownState, state) != state) {
        m_state->setText(timeline.isLive() ? "● " + Words::tr("Live") : Words::tr("Not now"));
        m_state->setForegroundRole(timeline.isLive() ? QPalette::PlaceholderText : QPalette::Link);
        m_now->setProperty("primary", !timeline.isLive());
        m_pause->setIcon(iconOf(timeline.isPaused() ? icons::play : icons::pause));
        update();
    }
}

void TimeBar::paintEvent(QPaintEvent*) {
    QPainter painter{this};
    const bool live = m_session.timeline().isLive();
    painter.fillRect(rect(), theme().panel);
    painter.fillRect(0, 0, width(), live ? 1 : px(3), live ? theme().line : theme().accent);
}

Checked<> TimeBar::submitDate(const QString& text) {
    removeRepeatedHourButtons();
    const auto day = readDate(text, m_session.timeContext());
    if (day) return goToWallTime({*day, std::chrono::floor<std::chrono::seconds>(wallTime().time)});
    // The user may paste a full date and time, or a Julian day.
    return m_session.goTo(text, m_session.timeContext());
}

Checked<> TimeBar::submitTime(const QString& text) {
    removeRepeatedHourButtons();
    const auto time = readTimeOfDay(text);
    if (time) return goToWallTime({wallTime().day, time->time, time->leap});
    return m_session.goTo(text, m_session.timeContext()) ? Checked<>{} : time.error();
}

Checked<> TimeBar::goToWallTime(DayTime wall) {
    removeRepeatedHourButtons();
    const TimeContext context = m_session.timeContext();
    const auto read = checkedWallTime(wall, {}, Scale::Utc, context);
    if (read) {
        m_session.goTo(read->times);
        return {};
    }
    const auto offsets = context.zone.offsetsFor(wall);
    if (offsets.size() < 2) return read.error();
    for (const Duration offset : offsets) {
        const QString abbreviation = context.zone.abbreviationAt(wall.shifted(-offset));
        m_repeatedHourButtons->addWidget(
            named(button(clockText(wall) + ' ' + abbreviation + " (" + offsetText(offset) + ")",
                         [=, this] {
                             clearMessage();
                             if (const auto chosen = checkedWallTime(wall, offset, Scale::Utc, context))
                                 m_session.goTo(chosen->times);
                         }),
                  "offer"));
    }
    return Message{Words::tr("This hour came twice in %1. Which do you mean?").arg(context.zone.name())};
}

void TimeBar::openMonthGrid() {
    openDatePopup(m_session, m_date, wallTime().day, [this](DayNumber day) {
        m_date->revert();
        showFailure(m_error, goToWallTime({day, std::chrono::floor<std::chrono::seconds>(wallTime().time)}));
    });
}

void TimeBar::step(int count) {
    showFailure(m_error, m_session.step(m_kept.step, count));
}

} // namespace scaliger
