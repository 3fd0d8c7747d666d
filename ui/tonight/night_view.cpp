#include "catalogue/suggestions.h"
#include "notation/time_writer.h"
#include "ui/page_base/live_view.h"
#include "ui/tonight/night_chart.h"
#include "ui/tonight/night_plan.h"
#include "ui/tonight/views.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/parts.h"

#include <QFileInfo>
#include <QMenu>

namespace scaliger {
namespace {

class NightView : public LiveView {
public:
    explicit NightView(Session& live) : LiveView{live} {
        m_chart->picked = [&live](const Times& times) { live.goTo(times); };
        QBoxLayout* eventRow = row({});
        for (std::size_t i = 0; i < m_times.size(); ++i) {
            m_captions.at(i) = label({}, Tone::Muted);
            m_captions.at(i)->setFont(fontOf(TextSize::Caption));
            eventRow->addLayout(
                column({m_captions.at(i), m_times.at(i) = named(label(), "event" + QString::number(i))}, Gap::None), 1);
        }
        m_eventRow = holder(eventRow);
        m_eventRow->setFixedHeight(px(36));
        setLayout(column({row({{m_summary, 1}, m_print}), {m_chart, 1}, m_eventRow}, Gap::Tight));
        connect(&live.observing(), &Observing::selectionChanged, this, &NightView::markStale);
    }

private:
    void reload() override { m_shownDay.reset(); }

    void refresh() override {
        if (const DayNumber day = Night::currentNightDay(moment()); std::exchange(m_shownDay, day) != day)
            showNight(Night::startingOn(day, session().momentInChosenZone().sharedObserver()));
        m_chart->showInstant(moment().times().tt);
    }

    /// Returns the user's targets or, if there is none, the suggested ones.
    std::vector<Target> orSuggested(const std::vector<Target>& targets) const {
        return targets.empty() ? suggestedTargets(*m_night, suggestionCount) : targets;
    }

    void showNight(const Checked<Night>& night) {
        for (QWidget* each : std::initializer_list<QWidget*>{m_chart, m_eventRow, m_print})
            each->setVisible(static_cast<bool>(night));
        if (!night) return m_summary->setText(night.error().text);
        m_night = *night;
        m_summary->setText(Words::tr("Night of %1").arg(fullDate(night->day, moment().calendar())) + ". " +
                           night->summary());
        m_chart->showNight({*night, orSuggested(session().observing().targetsToDraw(20)),
                            session().observing().selected().has_value()});
        for (std::size_t i = 0; const auto& [caption, times] : nightEvents(*night)) {
            m_captions.at(i)->setText(caption);
            m_times.at(i++)->setText(times);
        }
    }

    PagedDocument plan() const {
        return makeNightPlan(*m_night, orSuggested(session().observing().targets()),
                             session().settings()[setting::letterPaper] ? QPageSize::Letter : QPageSize::A4);
    }

    QPushButton* makePrintButton() {
        auto* menu = new QMenu{this};
        QAction* print = menu->addAction(Words::tr("Print…"), QKeySequence::Print, this, [this] {
            plan().openPrintDialog(this, [this] {
                session().report(Message{Words::tr("The plan could not be printed. Save it as a PDF instead.")});
            });
        });
        menu->addAction(Words::tr("Save as PDF…"), this, [this] {
            const QString name = Words::tr("night-%1.pdf").arg(isoDate(moment().calendar().dateOf(m_night->day)));
            chooseFileToSave(
                this, Words::tr("Plan of the night"), name, [this, document = plan()](const QString& path) {
                    if (const Checked<> saved = document.saveAsPdf(path); !saved) return session().report(saved);
                    session().showStatus(
                        Words::tr("The plan is saved as %1.").arg(directionIsolated(QFileInfo{path}.fileName())));
                });
        });
        QPushButton* opener = named(button(Words::tr("Print the plan"), {}), "printPlan");
        openingMenu(opener, menu);
        opener->addAction(print);
        return opener;
    }

    std::optional<Night> m_night;
    QPushButton* m_print = makePrintButton();
    QLabel* m_summary = named(paragraph(), "summary");
    NightChart* m_chart = new NightChart;
    QWidget* m_eventRow;
    std::array<QLabel*, 5> m_captions{}, m_times{};
    std::optional<DayNumber> m_shownDay;
};

} // namespace

QWidget* makeNightView(Session& session) {
    return new NightView{session};
}

} // namespace scaliger
