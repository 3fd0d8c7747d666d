#include "ui/tonight/tonight_page.h"

#include "notation/angles.h"
#include "ui/look/theme.h"
#include "ui/page_base/live_view.h"
#include "ui/page_base/tabbed_page.h"
#include "ui/tonight/views.h"
#include "ui/widgets/parts.h"

namespace scaliger {
namespace {

struct TonightState {
    int openTab = 0;
};

class SiderealCorner : public LiveView {
public:
    explicit SiderealCorner(Session& live) : LiveView{live, &Session::momentChanged} {
        m_digits->setFixedSize(m_digits->fontMetrics().horizontalAdvance("00:00:00") + px(Gap::Tight), px(34));
        m_digits->setContentsMargins({});
        setLayout(row({m_caption, m_digits}));
    }

private:
    void refresh() override {
        if (std::exchange(m_kind, session().siderealKind()) != session().siderealKind())
            m_caption->setText(m_kind == SiderealKind::Mean ? Words::tr("Mean sidereal time (LST)")
                                                            : Words::tr("Apparent sidereal time (LST)"));
        m_digits->setText(hoursText(moment().localSidereal(*m_kind)));
    }

    QLabel* m_caption = label({}, Tone::Muted);
    QLabel* m_digits = named(label({}, Tone::Figure), "sidereal");
    std::optional<SiderealKind> m_kind;
};

QWidget* makeNightAndTargets(Session& session) {
    return holder(column({{makeNightView(session), 1}, {makeTargetsView(session), 1}}));
}

} // namespace

QWidget* makeTonightPage(Session& session) {
    auto* page = new TabbedPage;
    const auto makeYear = [page](Session& live) { return makeYearView(live, [page] { page->openFirstTab(); }); };
    page->setTabs(session, session.state<TonightState>().openTab,
                  {{"night", Words::tr("Night and targets"), makeNightAndTargets},
                   {"yearTab", Words::tr("The year"), makeYear},
                   {"alarmsTab", Words::tr("Alarms"), makeAlarmsView},
                   {"polar", Words::tr("Polar scope"), makePolarView},
                   {"timestampsTab", Words::tr("Timestamps"), makeTimestampsView}},
                  new SiderealCorner{session});
    return page;
}

} // namespace scaliger
