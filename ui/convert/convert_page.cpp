#include "ui/convert/convert_page.h"

#include "ui/convert/convert_views.h"
#include "ui/page_base/live_view.h"
#include "ui/page_base/tabbed_page.h"

namespace scaliger {

namespace {

struct ConvertState {
    int openTab = 0;
};

} // namespace

QWidget* makeConvertPage(Session& session) {
    auto* page = new TabbedPage;
    page->setTabs(session, session.state<ConvertState>().openTab,
                  {{"moment", Words::tr("One moment"), makeMomentView},
                   {"interval", Words::tr("Interval"), makeIntervalView},
                   {"lightTime", Words::tr("HJD and BJD"), makeLightTimeView},
                   {"log", Words::tr("Observing log"), makeLogView}});
    return page;
}

} // namespace scaliger
