#include "ui/pages/tabbed.h"

#include "ui/widgets/lazy_stack.h"
#include "ui/widgets/tabs.h"

namespace scaliger {

QWidget* makeTabbedPage(Session& session, const QString& key, const QList<TabKind>& kinds, QWidget* corner) {
    QList<std::function<QWidget*()>> makers;
    QStringList titles;
    for (const TabKind& kind : kinds) {
        makers << [&session, make = kind.make] { return make(session); };
        titles << kind.title;
    }
    auto* views = new LazyStack{makers};
    const auto show = [&session, key, views](int index) {
        session.pageMemory()[key] = index;
        views->showPart(index);
    };
    auto* tabs = new Tabs{titles, Qt::Horizontal, show};
    for (int index = 0; index < kinds.size(); ++index)
        named(tabs->tab(index), kinds[index].id);
    const int first = session.pageMemory()[key].toInt();
    tabs->setCurrent(first);
    show(first);
    QBoxLayout* top = row({{tabs, 1}});
    if (corner) top->addWidget(corner);
    return holder(padded(column({top, {views, 1}}, 6), 18, 4));
}

} // namespace scaliger
