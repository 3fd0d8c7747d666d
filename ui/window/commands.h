#pragma once

#include "ui/session/session.h"

#include <QMenu>

namespace scaliger {

class TimeBar;

struct MainMenu {
    QMenu* all;
    QMenu* themes; ///< The submenu that the theme button in the header opens too.
};

/// Creates the window's menu. Its keyboard shortcuts work whenever `owner` is shown.
MainMenu makeMainMenu(Session& session, QWidget& owner, TimeBar& timeBar);

/// Adds the keyboard shortcuts for the themes, the red brightness and the language to a view that has no menu.
void addThemeAndLanguageShortcuts(QWidget& owner, Session& session);

/// Opens the site picker, and makes the picked site the session's site.
void chooseSite(Session& session, QWidget* parent);

} // namespace scaliger
