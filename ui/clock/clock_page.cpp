#include "ui/clock/clock_page.h"

#include "ui/clock/accuracy_status.h"
#include "ui/clock/clock_popups.h"
#include "ui/dial/dial.h"
#include "ui/dialogs/data_dialog.h"
#include "ui/page_base/live_view.h"
#include "ui/widgets/flow_layout.h"
#include "ui/widgets/readout_panel.h"

namespace scaliger {
namespace {

struct ClockState {
    std::optional<Target> card;
};

class ClockPage : public LiveView {
public:
    explicit ClockPage(Session& live) : LiveView{live, &Session::momentChanged} {
        m_dial->turned = [this](const Times& times) { session().goTo(times); };
        m_dial->pinChanged = [this](const std::optional<Target>& target) {
            session().report(target ? session().observing().pin(*target) : session().observing().unpin());
        };
        m_dial->keepCardIn(live.state<ClockState>().card);
        m_readouts->helpRequested = [this](const Quantity& quantity, QWidget* source) {
            openQuantityHelp(source, session(), quantity);
        };
        QPushButton* accuracy =
            named(button(Words::tr("Accuracy…"), [this] { openDataDialog(this, session()); }), "accuracyButton");
        QPushButton* display =
            named(button(Words::tr("Display…"), [this] { openDisplayDialog(this, session()); }), "display");
        QPushButton* wall =
            named(button(Words::tr("Wall display"), [this] { session().setView(View::Wall); }), "showWall");
        for (QPushButton* each : {accuracy, display, wall})
            each->setFlat(true);
        m_values = holder(
            column({{m_readouts, 1}, new AccuracyStatus{live}, new FlowLayout{accuracy, display, wall}}, Gap::Tight));
        m_mainLayout = row({{m_dial, 13}, {m_values, 9}}, Gap::Wide);
        setLayout(withPageMargins(m_mainLayout));

        live.whenChanged(setting::clockRows, this, [this] { markStale(); });
        live.whenChanged(setting::meanSidereal, this, [this] { markStale(); });
        live.whenChanged(setting::face, this, [this] { markStale(); });
        connect(&live.observing(), &Observing::selectionChanged, this, &ClockPage::markStale);
    }

protected:
    void resizeEvent(QResizeEvent*) override { arrange(); }

    /// Watches the scroll area, which may change its size while this page keeps its own.
    bool eventFilter(QObject*, QEvent* event) override {
        if (event->type() == QEvent::Resize) arrange();
        return false;
    }

private:
    /// The values fill the room that the dial leaves. With enlarged text they claim more, and the page scrolls, but the
    /// dial always fits the part of the page that is in view.
    void arrange() {
        const QSize inView = parentWidget()->size().shrunkBy(m_mainLayout->contentsMargins());
        const bool enlarged = session().settings()[setting::textPercent] > 100;
        const double unit = std::min<double>(enlarged ? px(TextSize::Caption) : 6,
                                             (inView.width() - px(26)) / ReadoutPanel::widthInUnits);
        const QSize values{qRound(unit * ReadoutPanel::widthInUnits) + px(25),
                           qRound(unit * m_readouts->heightInUnits())};
        const bool dialFitsBeside = inView.width() - values.width() - px(Gap::Wide) >= inView.height() * 0.6;
        const bool sideBySide = window()->width() > window()->height() && dialFitsBeside;
        const auto stacked = enlarged ? QBoxLayout::BottomToTop : QBoxLayout::TopToBottom;
        m_mainLayout->setDirection(sideBySide ? QBoxLayout::LeftToRight : stacked);
        m_readouts->setMinimumSize(values);
        const int leastSide =
            std::min({inView.width(), inView.height(), enlarged && !sideBySide ? inView.height() : 120});
        m_dial->setMinimumSize(leastSide, leastSide);
        m_dial->setMaximumHeight(enlarged && !sideBySide ? leastSide : QWIDGETSIZE_MAX);
        m_dial->setGreatestSide(inView.height());
    }

    void reload() override {
        m_dial->forgetSky();
        m_dial->setFace(session().settings()[setting::face]);
        m_dial->setTargets(session().observing().targetsToDraw(60));
        QStringList keys = session().settings()[setting::clockRows];
        if (session().observer().target) keys.prepend("hour_angle_h");
        // New rows would take the focus from the old ones.
        if (const std::tuple wanted{keys, session().siderealKind()}; std::exchange(m_shownRows, wanted) != wanted)
            m_readouts->setRows(session().siderealKind(), keys);
        m_readouts->setExplanation(m_dial->explanation());
        arrange();
    }

    void showEvent(QShowEvent* event) override {
        parentWidget()->installEventFilter(this);
        LiveView::showEvent(event);
        m_dial->drawAhead();
    }

    void refresh() override {
        m_dial->showMoment(session().momentInChosenZone(), session().siderealKind());
        m_readouts->showMoment(moment(), session().detail());
    }

    Dial* m_dial = new Dial;
    ReadoutPanel* m_readouts = new ReadoutPanel;
    QWidget* m_values;
    QBoxLayout* m_mainLayout;
    std::optional<std::tuple<QStringList, SiderealKind>> m_shownRows;
};

} // namespace

QWidget* makeClockPage(Session& session) {
    return new ClockPage{session};
}

} // namespace scaliger
