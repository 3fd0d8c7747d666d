#include "ui/page_base/tabbed_page.h"

#include "ui/widgets/lazy_stack.h"
#include "ui/widgets/tabs.h"

namespace scaliger {

void TabbedPage::setTabs(Session& session, int& openTab, const QList<TabSpec>& specs, QWidget* corner) {
    QList<std::function<QWidget*()>> factories;
    QStringList titles;
    for (const TabSpec& spec : specs) {
        factories << [&session, make = spec.make] { return make(session); };
        titles << spec.title;
        m_tabIds << spec.id;
    }
    auto* views = new LazyStack{factories};
    const auto show = [&openTab, views](int index) {
        openTab = index;
        views->showWidget(index);
    };
    auto* tabs = new Tabs{titles, Tabs::WrappingRow, show};
    for (int index = 0; index < specs.size(); ++index)
        named(tabs->tab(index), specs[index].id);

    tabs->setCurrent(openTab);
    show(openTab);
    QBoxLayout* top = row({{tabs, 1}});
    if (corner) top->addWidget(corner);
    setLayout(withPageMargins(column({top, {views, 1}}, Gap::Wide)));
}

} // namespace scaliger
