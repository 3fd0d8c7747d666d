#include "ui/widgets/parts.h"
#include "ui/window/commands.h"
#include "ui/window/pages.h"
#include "ui/window/views.h"

#include <QShortcut>

namespace scaliger {

QWidget* makePresentationView(Session& session) {
    const PageKind page = currentPage(session.settings());
    QWidget* view = page.canBePresented && !page.showsLessons
                        ? scrolling(holder(padded(column({page.make(session)}), Gap::None, Gap::Normal)))
                        : pageOfLessons().make(session);
    const auto zoom = [&session](int change) {
        session.set(setting::projectorPercent, session.settings()[setting::projectorPercent] + change);
    };
    for (const Qt::Key key : {Qt::Key_Plus, Qt::Key_Equal, Qt::Key_Minus})
        new QShortcut{Qt::CTRL | key, view, [=] { zoom(key == Qt::Key_Minus ? -10 : 10); }};
    addThemeAndLanguageShortcuts(*view, session);
    new QShortcut{Qt::Key_Escape, view, [&session] { session.setView(View::Pages); }};

    return view;
}

} // namespace scaliger
