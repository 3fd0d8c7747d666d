#include "catalogue/suggestions.h"
#include "planning/windows.h"
#include "ui/page_base/live_view.h"
#include "ui/tonight/views.h"
#include "ui/widgets/flow_layout.h"
#include "ui/widgets/parts.h"

namespace scaliger {

namespace {

class SuggestionsView : public LiveView {
public:
    explicit SuggestionsView(Session& live) : LiveView{live} {
        auto* flow = new FlowLayout{m_caption};
        for (std::size_t i = 0; i < suggestionCount; ++i) {
            m_buttons.at(i) =
                named(button({}, [this, i] { session().report(session().observing().addTargets({m_offered.at(i)})); }),
                      "suggestion" + QString::number(i));
            flow->addWidget(m_buttons.at(i));
        }
        m_caption->setFixedHeight(m_buttons[0]->sizeHint().height());
        setLayout(flow);
    }

private:
    void reload() override { m_shownDay.reset(); }

    void refresh() override {
        const DayNumber day = Night::currentNightDay(moment());
        if (std::exchange(m_shownDay, day) == day) return;
        const std::vector<Target>& listed = session().observing().targets();
        const auto night = Night::startingOn(day, session().momentInChosenZone().sharedObserver());
        m_offered.clear();
        if (night && listed.size() < 3) m_offered = suggestedTargets(*night, suggestionCount + listed.size());
        for (const Target& target : listed)
            std::erase_if(m_offered, [&](const Target& offered) { return offered.key() == target.key(); });
        m_caption->setHidden(m_offered.empty());
        for (std::size_t i = 0; i < suggestionCount; ++i) {
            m_buttons.at(i)->setHidden(i >= m_offered.size());
            if (i >= m_offered.size()) continue;
            const Target& target = m_offered[i];
            m_buttons.at(i)->setText("+ " + target.name);
            setPlainTip(*m_buttons.at(i),
                        Words::tr("Add %1 to the list. Best hours: %2.")
                            .arg(target.name, wallSpansText(bestHoursOf(target.object, *night).spans, night->noon)));
        }
    }

    QLabel* m_caption = label(Words::tr("Well placed tonight:"), Tone::Muted);
    std::array<QPushButton*, suggestionCount> m_buttons{};
    std::vector<Target> m_offered;
    std::optional<DayNumber> m_shownDay;
};

} // namespace

QWidget* makeSuggestionsView(Session& session) {
    return new SuggestionsView{session};
}

} // namespace scaliger
