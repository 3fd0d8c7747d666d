#include "catalogue/presets.h"
#include "notation/angles.h"
#include "notation/time_writer.h"
#include "ui/dial/dial.h"
#include "ui/dialogs/wall_dialog.h"
#include "ui/look/theme.h"
#include "ui/page_base/live_view.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/readout_panel.h"
#include "ui/window/commands.h"
#include "ui/window/views.h"
#include "ui/window/wall_events.h"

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

struct WallState {
    std::optional<Target> card;
    std::optional<Duration> idleAt; ///< When to remove what the last visitor left, by the system clock.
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
            session().returnToNowAfter(visitorTimeout);
            session().goTo(times);
        };
        m_readouts->setParent(this);
        m_readouts->setRows(live.siderealKind(), live.settings()[setting::wallRows]);
        if (live.settings()[setting::wallSentences]) m_readouts->setExplanation(m_dial->explanation());
        if (live.settings()[setting::wallEvents] && live.observer().site.latitude) m_events.emplace(this);
        m_site->setValue(nameWithCountry(live.observer().site));
        m_caption->setValue(live.settings()[setting::wallCaption]);
        addOtherSites();
        for (QWidget* part : findChildren<QWidget*>()) {
            part->setAttribute(Qt::WA_TransparentForMouseEvents, part != m_dial);
            part->setFocusPolicy(Qt::NoFocus);
        }

        addThemeAndLanguageShortcuts(*this, live);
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
    void addShortcuts() {
        for (const Qt::Key key : {Qt::Key_Escape, Qt::Key_F11})
            new QShortcut{key, this, [this] { session().setView(View::Pages); }};
        const auto add = [this](Qt::Key key, Duration timeout, const Action& action) {
            new QShortcut{key, this, [=, this] {
                              noteActivity();
                              if (timeout > 0s) session().returnToNowAfter(timeout);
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

    void noteActivity() { m_state.idleAt = session().timeline().now().sinceJ2000() + visitorTimeout; }

    /// Removes what the last visitor left on the wall.
    void tidyWhenIdle() {
        if (!m_state.idleAt || session().timeline().now().sinceJ2000() < *m_state.idleAt) return;
        m_state.idleAt.reset();
        setCursor(Qt::BlankCursor);
        m_dial->closeCard();
    }

    void showSiteAndDate() {
        const DayTime wall = moment().wallTime();
        const bool live = session().timeline().isLive();
        const std::tuple shown{wall.day, wall.time / 1min, live};
        if (std::exchange(m_shownMinute, shown) == shown) return;
        const QString when = capitalised(fullDate(wall.day, moment().calendar())) + " · " + spokenTimeText(wall) + ' ' +
                             moment().observer().zone.abbreviationAt(moment().times().utc);
        m_site->setProperty("notNow", !live);
        m_site->setCaption(Words::tr("Site"), live ? when : Words::tr("Not now") + " · " + when);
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
        m_readouts->forgetCaptions();
    }

    void refresh() override {
        m_dial->showMoment(moment(), session().siderealKind());
        m_readouts->showMoment(moment(), {Detail::Ticking});
        showSiteAndDate();
        if (m_events) m_events->showMoment(moment());
        tidyWhenIdle();
        const Angle greenwich = moment().greenwichSidereal(session().siderealKind());
        for (const auto& [observer, readout] : m_otherSites) {
            const DayTime utc = moment().times().utc;
            // Show only minutes, because each site's seconds would change at a different instant.
            readout->setValue(hoursText(greenwich + observer->site.longitude.east()).left(5) + ' ' + Words::tr("LST"));
            readout->setCaption(observer->site.name(),
                                Words::tr("civil time %1").arg(clockText(observer->zone.wallTime(utc)).left(5)));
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
        const double side =
            landscape ? std::min(rest.height(), rest.width() * 0.56) : std::min(rest.width(), rest.height() * 0.54);
        if (landscape) {
            m_dial->setGeometry(QRectF{rest.left(), rest.center().y() - side / 2, side, side}.toRect());
            rest.setLeft(rest.left() + side + 2 * margin);
        } else {
            m_dial->setGeometry(QRectF{rest.center().x() - side / 2, rest.top(), side, side}.toRect());
            rest.setTop(rest.top() + side + margin);
        }
        arrangeText(rest);
    }

    void arrangeText(QRectF area) {
        const int count = static_cast<int>(m_otherSites.size());
        const int tileColumns = count == 4 ? 2 : std::clamp(count, 1, 3);
        const int tileRows = (count + tileColumns - 1) / tileColumns;
        const double captionUnits = m_caption->value().isEmpty() ? 0 : Readout::heightOf(Readout::Line);
        const double eventUnits = m_events ? 2 * Readout::heightOf(Readout::Row) : 0;
        const double units = Readout::heightOf(Readout::Title) + eventUnits + m_readouts->heightInUnits() +
                             tileRows * Readout::heightOf(Readout::Tile) + captionUnits;
        const double unit = std::min(area.width() / ReadoutPanel::widthInUnits, area.height() / units);
        const double textWidth = std::min(area.width(), 1.5 * unit * ReadoutPanel::widthInUnits);
        QPointF at = area.center() - QPointF{textWidth, unit * units} / 2;
        const auto stack = [&](QWidget* part, double heightUnits) {
            part->setGeometry(QRectF{at, QSizeF{textWidth, heightUnits * unit}}.toRect());
            at.ry() += heightUnits * unit;
        };
        stack(m_site, Readout::heightOf(Readout::Title));
        stack(m_readouts, m_readouts->heightInUnits());
        if (m_events)
            for (Readout* line : {m_events->star, m_events->sun}) {
                stack(line, Readout::heightOf(Readout::Row));
                line->setUnit(unit);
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
        m_site->setUnit(unit);
        m_caption->setUnit(unit);
    }

    Dial* m_dial = new Dial;
    ReadoutPanel* m_readouts = new ReadoutPanel;
    Readout* m_site = named(new Readout{Readout::Title, this}, "wallSite");
    Readout* m_caption = named(new Readout{Readout::Line, this}, "wallCaption");
    std::vector<std::pair<std::shared_ptr<const Observer>, Readout*>> m_otherSites;
    std::int64_t m_shift = 0;
    std::optional<WallEvents> m_events;
    std::optional<std::tuple<DayNumber, std::int64_t, bool>> m_shownMinute;
    WallState& m_state = session().state<WallState>();
};

} // namespace

QWidget* makeWallView(Session& session) {
    return new WallView{session};
}

} // namespace scaliger
