#include "ui/almanac/almanac_page.h"

#include "ui/almanac/list_view.h"
#include "ui/dialogs/target_field.h"
#include "ui/page_base/tabbed_page.h"

namespace scaliger {
namespace {

struct AlmanacPageState {
    int openTab = 0;
    QString blockText = "22:30-02:00"; ///< A range of sidereal time, or a target.
    FieldDraft blockDraft;
};

class BlocksView : public AlmanacListView {
public:
    explicit BlocksView(Session& live)
        : AlmanacListView{live, Words::tr("sidereal-blocks"), AlmanacTable::WithSiderealBars} {
        auto* subject =
            new Field{Words::tr("Sidereal times, or a target"), errorLabel(), [this](const QString& text) -> Checked<> {
                          if (const auto read = readSubject(text); !read) return read.error();
                          m_state.blockText = text;
                          markStale();
                          return {};
                      }};
        named(subject->keepingDraft(m_state.blockDraft), "blockSubject")->showValue(m_state.blockText);
        connect(&live, &Session::secondChanged, subject, [this, subject] { subject->showValue(m_state.blockText); });
        setForm(row({label(subject->accessibleName(), Tone::Muted), {subject, 1}}));
    }

private:
    using Subject = std::variant<SiderealBlock, Target>;

    Checked<Subject> readSubject(const QString& text) const {
        const auto block = readSiderealBlock(text);
        if (block) return Subject{*block};
        const auto target = session().observing().find(text);
        if (target) return Subject{*target};
        return std::ranges::count_if(text, [](QChar each) { return each.isLetter(); }) == 0 ? block.error()
                                                                                            : target.error();
    }

    Checked<Job> job() override {
        const auto subject = readSubject(m_state.blockText);
        if (!subject) return subject.error();
        return Job{[subject = *subject, zones = utcSiteAndComputerZones(session().observer().zone)](
                       DayRange days, const Observer& observer, const IsCancelled& isCancelled) {
            return almanacOfBlocks(days, subject, zones, observer, isCancelled);
        }};
    }

    AlmanacPageState& m_state = session().state<AlmanacPageState>();
};

class NightsView : public AlmanacListView {
public:
    explicit NightsView(Session& live) : AlmanacListView{live, Words::tr("nights")} { setForm(row({})); }

private:
    Checked<Job> job() override {
        return Job{[](DayRange days, const Observer& observer, const IsCancelled& isCancelled) {
            return almanacOfNights(days, {}, observer.zone, observer, isCancelled);
        }};
    }
};

} // namespace

QWidget* makeAlmanacPage(Session& session) {
    auto* page = new TabbedPage;
    page->setTabs(session, session.state<AlmanacPageState>().openTab,
                  {{"eventsTab", Words::tr("Minima and transits"), makeEventsView},
                   {"blocksTab", Words::tr("Sidereal blocks"), [](Session& live) { return new BlocksView{live}; }},
                   {"nightsTab", Words::tr("Nights"), [](Session& live) { return new NightsView{live}; }},
                   {"yearTab", Words::tr("The year"), makeYearView}});
    return page;
}

} // namespace scaliger
