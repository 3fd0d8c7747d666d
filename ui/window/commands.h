#pragma once

#include "ui/session/session.h"

#include <QMenu>

namespace scaliger {

class TimeBar;

/// The window's menu. The keys of its commands work wherever `owner` is shown.
QMenu* makeCommands(Session& session, QWidget& owner, TimeBar& timeBar);

/// The keys of the themes and the dimmer, for a view that has no menu.
void addThemeKeys(QWidget& owner, Session& session);

void chooseSite(Session& session, QWidget* parent);
/// The choice of a theme, which the header's button opens too.
QMenu* themeMenuOf(const QMenu& menu);

} // namespace scaliger
