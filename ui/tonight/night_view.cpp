#include "catalogue/suggestions.h"
#include "notation/time_writer.h"
#include "text/numbers.h"
#include "ui/dialogs/limits_dialog.h"
#include "ui/page_base/live_view.h"
#include "ui/page_base/printing.h"
#include "ui/tonight/night_chart.h"
#include "ui/tonight/night_plan.h"
#include "ui/tonight/views.h"
#include "ui/widgets/parts.h"

namespace scaliger {
namespace {

class NightView : public LiveView {
public:
    explicit NightView(Session& live) : LiveView{live} {
        m_chart->picked = [&live](const Times& times) { live.goTo(times); };
        m_headline->setFont(figureFont(TextSize::Headline));
        m_headline->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        m_summary->setContentsMargins(0, 0, 0, px(Gap::Normal));
        QBoxLayout* eventRow = row({});
        for (std::size_t i = 0; i < m_times.size(); ++i) {
            m_captions.at(i) = label({}, Tone::Muted);
            m_captions.at(i)->setFont(fontOf(TextSize::Caption));
            eventRow->addLayout(
                column({m_captions.at(i), m_times.at(i) = named(label(), "event" + QString::number(i))}, Gap::None), 1);
        }
        m_twilights = holder(padded(column({m_details, eventRow}), Gap::None, Gap::Tight));
        QPushButton* toggle = named(
            button(Words::tr("Table"), [&live] { live.set(setting::fullTable, !live.settings()[setting::fullTable]); }),
            "fullTable");
        toggle->setCheckable(true);
        toggle->setChecked(live.settings()[setting::fullTable]);
        toggle->setToolTip(Words::tr("Show every twilight, and all the figures of each target."));
        setLayout(column({row({{m_headline, 1}, toggle, makeLimitsButton(live), m_print}, Gap::Tight),
                          m_summary,
                          {m_chart, 2},
                          m_twilights,
                          {makeTargetsView(live), 3}},
                         Gap::Tight));
        connect(&live.observing(), &Observing::selectionChanged, this, &NightView::markStale);
        live.whenChanged(setting::fullTable, this, [this] { markStale(); });
    }

private:
    void reload() override { m_shownDay.reset(); }

    void refresh() override {
        if (const DayNumber day = Night::currentNightDay(moment()); std::exchange(m_shownDay, day) != day)
            showNight(Night::startingOn(day, session().momentInChosenZone().sharedObserver()));
        m_chart->showInstant(moment().times().tt);
        m_chart->showRemarks(remarks());
    }

    QStringList remarks() const {
        const auto seen = m_target ? sight(m_target->object, moment()) : std::nullopt;
        if (!seen || !seen->horizontal) return {};
        const double degrees = seen->horizontal->altitude.degrees();
        QStringList lines{degrees < 0 ? Words::tr("below the horizon")
                                      : Words::tr("%1° high").arg(numberText(degrees))};
        if (m_turningPoint) {
            const QString countdown = countdownText(*m_turningPoint - moment().times().tt);
            lines << (session().flipDelay() ? Words::tr("flip %1") : Words::tr("transit %1")).arg(countdown);
        }
        return lines;
    }

    /// Returns the user's targets or, if there is none, the suggested ones.
    std::vector<Target> orSuggested(const std::vector<Target>& targets) const {
        return targets.empty() ? suggestedTargets(*m_night, suggestionCount) : targets;
    }

    void showNight(const Checked<Night>& night) {
        const bool showsTable = session().settings()[setting::fullTable];
        m_chart->setVisible(night && !showsTable);
        m_twilights->setVisible(night && showsTable);
        m_print->setEnabled(static_cast<bool>(night));
        m_headline->setText(night ? night->headline() : QString{});
        m_target.reset();
        m_night.reset();
        if (!night) return m_summary->setText(night.error().text);
        m_night = *night;
        QStringList parts{Words::tr("Night of %1").arg(fullDate(night->day, moment().calendar())),
                          night->moonHeadline(), Words::tr("times in %1").arg(session().chosenZone().name())};
        parts.removeAll(QString{});
        m_summary->setText(parts.join(" · "));
        m_details->setText(night->summary());
        if (const auto targets = orSuggested(session().observing().targetsToDraw(1)); !targets.empty()) {
            m_target = targets.front();
            const TargetNight planned{*m_target, *night, session().flipDelay()};
            m_turningPoint = planned.flip ? planned.flip : planned.passages.transit;
        }
        m_chart->showNight(NightPicture{*night, m_target});
        for (std::size_t i = 0; const auto& [caption, times] : nightEvents(*night)) {
            m_captions.at(i)->setText(caption);
            m_times.at(i++)->setText(times);
        }
    }

    QPushButton* makePrintButton() {
        auto* menu = new QMenu{this};
        addPrintActions(*menu, *this, session(), [this](QPageSize::PageSizeId paper) -> Checked<Printable> {
            if (!m_night) return Message{m_summary->text()};
            return Printable{
                makeNightPlan(*m_night, orSuggested(session().observing().targets()), paper, session().flipDelay()),
                Words::tr("night-%1").arg(isoDate(moment().calendar().dateOf(m_night->day)))};
        });
        return openingMenu(named(button(Words::tr("Print the plan"), {}), "printPlan"), menu);
    }

    std::optional<Night> m_night;
    std::optional<Target> m_target;
    std::optional<Instant<Tt>> m_turningPoint; ///< The target's flip, or its transit if the mount does not flip.
    QPushButton* m_print = makePrintButton();
    QLabel* m_headline = named(label(), "headline");
    QLabel* m_summary = named(paragraph({}, Tone::Muted), "summary");
    QLabel* m_details = named(paragraph(), "nightDetails");
    NightChart* m_chart = new NightChart;
    QWidget* m_twilights;
    std::array<QLabel*, 5> m_captions{}, m_times{};
    std::optional<DayNumber> m_shownDay;
};

} // namespace

QWidget* makeNightView(Session& session) {
    return new NightView{session};
}

} // namespace scaliger
