#include "ui/classroom/class_page.h"
#include "ui/window/commands.h"
#include "ui/window/views.h"

#include <QShortcut>

namespace scaliger {

QWidget* makePresentationView(Session& session) {
    QWidget* view = makeClassPage(session);
    addThemeAndLanguageShortcuts(*view, session);
    new QShortcut{Qt::Key_Escape, view, [&session] { session.setView(View::Pages); }};

    return view;
}

} // namespace scaliger
