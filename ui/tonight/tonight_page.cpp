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

} // namespace

QWidget* makeTonightPage(Session& session) {
    auto* page = new TabbedPage;

    page->setTabs(session, session.state<TonightState>().openTab,
                  {{"night", Words::tr("Night"), makeNightView},
                   {"mount", Words::tr("Mount"), makeMountView},
                   {"alarmsTab", Words::tr("Alarms"), makeAlarmsView},
                   {"timestampsTab", Words::tr("Timestamps"), makeTimestampsView}},
                  new SiderealCorner{session});
    return page;
}

} // namespace scaliger
