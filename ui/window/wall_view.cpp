#include "almanac/sky_facts.h"
#include "catalogue/presets.h"
#include "notation/angles.h"
#include "notation/time_writer.h"
#include "ui/dial/dial.h"
#include "ui/dialogs/wall_dialog.h"
#include "ui/look/theme.h"
#include "ui/page_base/live_view.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/readout_panel.h"
#include "ui/window/birthday_panel.h"
#include "ui/window/commands.h"
#include "ui/window/views.h"

#include <QShortcut>

namespace scaliger {
namespace {

using namespace std::chrono_literals;

/// How long a time set by a visitor is shown before the display returns to live time.
constexpr Duration visitorTimeout = 60s;
/// A lecturer who runs the time needs longer: a day takes 24 minutes at 60 times its speed.
constexpr Duration lectureTimeout = 30min;
/// How often the layout moves by a few pixels, to prevent screen burn-in.
constexpr Duration burnInShiftInterval = 3min;

constexpr Duration factTurnLength = 10s;

struct WallState {
    std::optional<Target> card;
    bool showsBirthday = false;
    std::optional<Duration> idleAt; ///< When to remove what the last visitor left, as a value of `Session::elapsed`.
};

class WallView : public LiveView {
public:
    explicit WallView(Session& live) : LiveView{live, &Session::momentChanged} {
        setObjectName("wall");
        setAccessibleName(Words::tr("Wall display"));
        setCursor(Qt::BlankCursor);
        m_dial->setParent(this);
        m_dial->setFace(live.settings()[setting::face]);
        m_dial->keepCardIn(m_state.card);
        m_dial->installEventFilter(this);
        m_dial->setFocusPolicy(Qt::NoFocus);
        m_dial->turned = [this](const Times& times) {
            noteActivity();
            session().returnToNowAfter(visitorTimeout);
            session().goTo(times);
        };
        m_readouts->setParent(this);
        m_readouts->setRows(live.siderealKind(),
                            QStringList(m_isForPublic ? 1 : 0, "civil") + live.settings()[setting::wallRows]);
        const QString hallName = live.settings()[setting::wallHallName];
        m_site->setValue(hallName.isEmpty() ? nameWithCountry(live.observer().site) : hallName);
        m_fact->setColour(theme().accent);
        m_fact->setVisible(live.settings()[setting::wallEvents]);
        m_caption->setColour(theme().muted);
        m_caption->setValue(live.settings()[setting::wallCaption]);
        if (const QString path = live.settings()[setting::wallLogo]; !path.isEmpty() && !m_logoPicture.load(path))
            live.report(unreadableLogoMessage(path));
        addOtherSites();
        for (QWidget* part : findChildren<QWidget*>()) {
            part->setAttribute(Qt::WA_TransparentForMouseEvents, part != m_dial);
            part->setFocusPolicy(Qt::NoFocus);
        }
        for (Readout* each : {m_skyTitle, m_invitation})
            each->setVisible(m_isForPublic);
        m_logo->setAccessibleName(Words::tr("Logo"));
        if (m_isForPublic) addPublicParts();
        if (!live.isLocked()) addThemeAndLanguageShortcuts(*this, live);
        addShortcuts();
    }

protected:
    void resizeEvent(QResizeEvent*) override { arrange(); }

    /// The pointer is shown only while someone uses the mouse.
    bool eventFilter(QObject*, QEvent* event) override {
        if (event->type() == QEvent::MouseMove || event->type() == QEvent::MouseButtonPress) {
            unsetCursor();
            noteActivity();
        }
        return false;
    }

private:
    void addPublicParts() {
        m_dial->setForPublic();
        m_readouts->setForPublic();
        m_readouts->setExplanation(Words::tr(
            "Your watch follows the Sun. This clock follows the stars, which come back to the same place 4 minutes sooner each day. Those minutes add up."));
        m_invitation->setColour(theme().muted);
        m_invitation->setValue(Words::tr("Drag the sky to travel in time, or touch a star."));
        m_birthday = new BirthdayPanel{session(), this};
        m_birthday->used = [this] { noteActivity(); };
        m_birthdayButton = named(button({},
                                        [this] {
                                            noteActivity();
                                            m_state.showsBirthday = !m_state.showsBirthday;
                                            arrange();
                                        }),
                                 "birthday");
        m_birthdayButton->setParent(this);
        for (QPushButton* each : findChildren<QPushButton*>())
            each->setFocusPolicy(Qt::TabFocus);
        setMouseTracking(true);
        installEventFilter(this);
    }

    void addShortcuts() {
        const auto leave = [this] { session().setView(View::Pages); };
        new QShortcut{unlockChord(), this, leave};
        for (const Qt::Key key : {Qt::Key_Escape, Qt::Key_F11})
            if (!session().isLocked()) new QShortcut{key, this, leave};
        const auto add = [this](Qt::Key key, Duration timeout, const Action& action) {
            new QShortcut{key, this, [=, this] {
                              noteActivity();
                              if (timeout > 0s)
                                  session().returnToNowAfter(session().isLocked() ? visitorTimeout : timeout);
                              action();
                          }};
        };
        add(Qt::Key_N, 0s, [this] { session().goLive(); });
        add(Qt::Key_Left, visitorTimeout, [this] { session().report(session().step(StepSize::Hour, -1)); });
        add(Qt::Key_Right, visitorTimeout, [this] { session().report(session().step(StepSize::Hour, 1)); });
        add(Qt::Key_J, lectureTimeout, [this] { session().changeRate(-1); });
        add(Qt::Key_K, lectureTimeout, [this] { session().togglePause(); });
        add(Qt::Key_L, lectureTimeout, [this] { session().changeRate(1); });
        add(Qt::Key_Up, 0s, [this] { m_dial->selectNext(-1); });
        add(Qt::Key_Down, 0s, [this] { m_dial->selectNext(1); });
        for (const Qt::Key key : {Qt::Key_Return, Qt::Key_Enter})
            add(key, 0s, [this] { m_dial->togglePin(); });
    }

    void noteActivity() { m_state.idleAt = session().elapsed() + visitorTimeout; }

    /// Removes what the last visitor left on the wall.
    void tidyWhenIdle() {
        if (!m_state.idleAt || session().elapsed() < *m_state.idleAt) return;
        m_state.idleAt.reset();
        setCursor(Qt::BlankCursor);
        m_dial->closeCard();
        if (!m_birthday) return;
        m_state.showsBirthday = false;
        m_birthday->forgetDate();
        setFocus();
        arrange();
    }

    void showSiteAndDate() {
        const DayTime wall = moment().wallTime();
        const bool live = session().timeline().isLive();
        const std::tuple shown{wall.day, wall.time / 1min, live};
        if (std::exchange(m_shownMinute, shown) == shown) return;
        QStringList parts{capitalised(fullDate(wall.day, moment().calendar()))};
        if (!m_isForPublic)
            parts << clockText(wall).left(5) + ' ' + moment().observer().zone.abbreviationAt(moment().times().utc);
        if (!session().settings()[setting::wallHallName].isEmpty()) parts << moment().site().name();
        if (!live) parts.prepend(Words::tr("Not now"));
        m_site->setProperty("notNow", !live);
        m_site->setCaption(Words::tr("Site"), parts.join(" · "));
        if (!m_isForPublic) return;
        m_skyTitle->setValue(live ? Words::tr("The sky above you, now")
                                  : Words::tr("The sky above you, at another time"));
        m_skyTitle->setCaption(Words::tr("Sky dial"),
                               session().settings()[setting::face] == FaceKind::Dome
                                   ? Words::tr("Its centre is straight overhead, and its edge is the horizon.")
                                   : Words::tr("The oval is the part that is above the horizon."));
    }

    /// The facts take turns. One is computed again each minute, and none is shown while time runs too fast to read it.
    void showFact() {
        const bool isRacing = !session().timeline().isPaused() && std::abs(session().timeline().rate()) > 60;
        const std::int64_t turn = isRacing ? -1 : session().elapsed() / factTurnLength;
        const std::pair<std::int64_t, std::int64_t> shown{turn,
                                                          isRacing ? 0 : moment().times().utc.sinceJ2000() / 1min};
        if (m_fact->isHidden() || std::exchange(m_shownFact, shown) == shown) return;
        SkyFact fact;
        for (int tries = 0; tries < skyFactCount && fact.text.isEmpty() && !isRacing; ++tries)
            fact = skyFact(static_cast<int>((turn + tries) % skyFactCount), moment());
        m_fact->setValue(fact.text);
        m_dial->setHighlighted(fact.subjects);
    }

    void addOtherSites() {
        for (const QString& id : session().settings()[setting::wallSites].mid(0, maxWallSites)) {
            const auto site = session().sites().find(id);
            const auto zone = site ? Zone::named(site->zone) : site.error();
            if (!zone) continue;
            Observer observer = session().observer();
            observer.site = *site;
            observer.zone = *zone;
            m_otherSites.emplace_back(std::make_shared<Observer>(observer),
                                      named(new Readout{Readout::Tile, this}, "wall-" + site->id));
        }
    }

    void reload() override {
        m_dial->forgetSky();
        const auto& target = session().observer().target;
        m_dial->setTargets(target ? std::vector{*target} : std::vector<Target>{});
        m_shownFact.reset();
        m_readouts->forgetCaptions();
    }

    void refresh() override {
        showFact();
        m_dial->showMoment(moment(), session().siderealKind());
        m_readouts->showMoment(moment(), {Detail::Ticking});
        showSiteAndDate();
        tidyWhenIdle();
        const Angle greenwich = moment().greenwichSidereal(session().siderealKind());
        for (const auto& [observer, readout] : m_otherSites) {
            const DayTime utc = moment().times().utc;
            // Show only minutes, because each site's seconds would change at a different instant.
            readout->setValue(hoursText(greenwich + observer->site.longitude.east()).left(5) + ' ' +
                              (m_isForPublic ? Words::tr("star time") : Words::tr("LST")));
            readout->setCaption(observer->site.name(),
                                (m_isForPublic ? Words::tr("watch time %1") : Words::tr("civil time %1"))
                                    .arg(clockText(observer->zone.wallTime(utc)).left(5)));
        }
        if (const std::int64_t shift = session().timeline().now().sinceJ2000() / burnInShiftInterval;
            std::exchange(m_shift, shift) != shift)
            arrange();
    }

    void arrange() {
        const bool landscape = width() >= height();
        const double margin = std::min(width(), height()) * 0.025;
        const QPointF drift = QPointF{m_shift % 5 - 2.0, m_shift % 7 - 3.0} * std::max(1.0, margin / 20);
        QRectF rest = QRectF{rect()}.adjusted(margin, margin, -margin, -margin).translated(drift);
        const double room =
            landscape ? std::min(rest.height(), rest.width() * 0.56) : std::min(rest.width(), rest.height() * 0.54);
        const double titleUnit = m_isForPublic ? room / 46 : 0;
        const double titleHeight = 4 * titleUnit;
        const double side = std::min(room, (landscape ? rest.height() : room) - titleHeight);
        const QPointF corner = landscape ? QPointF{rest.left(), rest.center().y() - (side + titleHeight) / 2}
                                         : QPointF{rest.center().x() - side / 2, rest.top()};
        m_skyTitle->setGeometry(QRectF{corner, QSizeF{side, titleHeight}}.toRect());
        m_skyTitle->setUnit(titleUnit);
        m_dial->setGeometry(QRectF{corner + QPointF{0, titleHeight}, QSizeF{side, side}}.toRect());
        if (landscape)
            rest.setLeft(rest.left() + side + 2 * margin);
        else
            rest.setTop(rest.top() + side + titleHeight + margin);
        arrangeText(rest);
    }

    void arrangeText(QRectF area) {
        const int count = static_cast<int>(m_otherSites.size());
        const int tileColumns = count == 4 ? 2 : std::clamp(count, 1, 3);
        const int tileRows = (count + tileColumns - 1) / tileColumns;
        const auto captionLength = static_cast<double>(m_caption->value().size());
        const double captionUnits = captionLength == 0 ? 0 : std::min(9.0, 1 + 1.6 * std::ceil(captionLength / 46));
        const bool showsFacts = session().settings()[setting::wallEvents];
        // The birthday takes the room of the fact and the invitation.
        const double visitorUnits = m_isForPublic ? BirthdayPanel::heightInUnits : (showsFacts ? factUnits : 0);
        const double units = Readout::heightOf(Readout::Title) + m_readouts->heightInUnits() + visitorUnits +
                             (m_isForPublic ? buttonUnits : 0) + tileRows * Readout::heightOf(Readout::Tile) +
                             captionUnits;
        const double unit = std::min(area.width() / ReadoutPanel::widthInUnits, area.height() / units);
        const double textWidth = std::min(area.width(), 1.5 * unit * ReadoutPanel::widthInUnits);
        QPointF at = area.center() - QPointF{textWidth, unit * units} / 2;
        const auto stack = [&](QWidget* part, double heightUnits) {
            part->setGeometry(QRectF{at, QSizeF{textWidth, heightUnits * unit}}.toRect());
            at.ry() += heightUnits * unit;
        };
        stack(m_site, Readout::heightOf(Readout::Title));
        arrangeLogo(unit);
        stack(m_readouts, m_readouts->heightInUnits());
        if (m_isForPublic) {
            const QPointF top = at;
            stack(m_birthday, visitorUnits);
            m_birthday->setUnit(unit);
            m_birthday->setVisible(m_state.showsBirthday);
            m_invitation->setVisible(!m_state.showsBirthday);
            m_fact->setVisible(showsFacts && !m_state.showsBirthday);
            if (m_fact->isHidden()) m_dial->setHighlighted({});
            m_shownFact.reset();
            at = top + QPointF{0, unit};
            stack(m_fact, factUnits);
            stack(m_invitation, visitorUnits - factUnits - 1);
            m_birthdayButton->setText(m_state.showsBirthday ? Words::tr("Close")
                                                            : Words::tr("Find the number of your birthday"));
            m_birthdayButton->setFont(fontOfSize(std::max(1.0, 1.2 * unit)));
            stack(m_birthdayButton, buttonUnits);
            m_birthdayButton->setGeometry(
                m_birthdayButton->geometry().adjusted(qRound(unit / 2), 0, -qRound(unit / 2), -qRound(0.7 * unit)));
        } else {
            at.ry() += showsFacts ? unit : 0;
            stack(m_fact, showsFacts ? factUnits - 1 : 0);
        }
        const QSizeF tile{textWidth / tileColumns, unit * Readout::heightOf(Readout::Tile)};
        for (int i = 0; i < count; ++i) {
            const int line = i / tileColumns;
            m_otherSites[i].second->setGeometry(
                QRectF{at + QPointF{i % tileColumns * tile.width(), line * tile.height()}, tile}.toRect());
            m_otherSites[i].second->setUnit(unit);
        }
        at.ry() += tileRows * tile.height();
        stack(m_caption, captionUnits);
        for (Readout* each : {m_site, m_fact, m_invitation, m_caption})
            each->setUnit(unit);
    }

    /// The logo stands at the right end of the title.
    void arrangeLogo(double unit) {
        m_logo->setHidden(m_logoPicture.isNull());
        if (m_logoPicture.isNull()) return;
        QRect title = m_site->geometry();
        QPixmap scaled = m_logoPicture.scaled((QSizeF{7, 4.2} * unit * devicePixelRatioF()).toSize(),
                                              Qt::KeepAspectRatio, Qt::SmoothTransformation);
        scaled.setDevicePixelRatio(devicePixelRatioF());
        m_logo->setPixmap(scaled);
        m_logo->resize(scaled.deviceIndependentSize().toSize());
        title.setWidth(title.width() - m_logo->width() - qRound(unit / 2));
        m_site->setGeometry(title);
        m_logo->move(title.topRight());
    }

    static constexpr double factUnits = 6.7;
    static constexpr double buttonUnits = 3.5;
    const bool m_isForPublic = session().settings()[setting::wallSentences];

    Dial* m_dial = new Dial;
    ReadoutPanel* m_readouts = new ReadoutPanel;
    Readout* m_site = named(new Readout{Readout::Title, this}, "wallSite");
    Readout* m_skyTitle = named(new Readout{Readout::Title, this}, "wallSky");
    Readout* m_fact = named(new Readout{Readout::Prose, this}, "wallFact");
    Readout* m_invitation = named(new Readout{Readout::Prose, this}, "wallInvitation");
    Readout* m_caption = named(new Readout{Readout::Prose, this}, "wallCaption");
    QLabel* m_logo = named(new QLabel{this}, "wallLogo");
    QPixmap m_logoPicture;
    BirthdayPanel* m_birthday = nullptr;
    QPushButton* m_birthdayButton = nullptr;
    std::vector<std::pair<std::shared_ptr<const Observer>, Readout*>> m_otherSites;
    std::int64_t m_shift = 0;
    std::optional<std::pair<std::int64_t, std::int64_t>> m_shownFact; ///< Its turn, and the minute shown.
    std::optional<std::tuple<DayNumber, std::int64_t, bool>> m_shownMinute;
    WallState& m_state = session().state<WallState>();
};

} // namespace

QWidget* makeWallView(Session& session) {
    return new WallView{session};
}

} // namespace scaliger
