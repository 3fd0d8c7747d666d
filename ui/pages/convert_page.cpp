#include "ui/pages/convert_views.h"
#include "ui/widgets/lazy_stack.h"
#include "ui/widgets/tabs.h"

namespace scaliger {

QWidget* makeConvertPage(Session& session) {
    auto* views = new LazyStack{
        {[&session] { return makeMomentView(session); }, [&session] { return makeIntervalView(session); }}};
    const auto show = [&session, views](int index) {
        session.pageMemory()["convertTab"] = index;
        views->showPart(index);
    };
    auto* tabs = new Tabs{{Words::tr("One moment"), Words::tr("Interval")}, Qt::Horizontal, show};
    named(tabs->tab(1), "interval");
    const int first = session.pageMemory()["convertTab"].toInt();
    tabs->setCurrent(first);
    show(first);
    return holder(padded(column({row({tabs, {}}), {views, 1}}), 18, 4));
}

} // namespace scaliger
