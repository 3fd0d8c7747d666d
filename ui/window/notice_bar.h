#pragma once

#include "ui/session/session.h"

#include <QWidget>

namespace scaliger {

/// Returns the strip that shows the session's notices until they are dismissed. It takes its own room in a layout, so
/// it covers nothing, and a long notice scrolls.
QWidget* makeNoticeBar(Session& session);

/// The wall and the presentation show no notices, so this floats a box over the view while an alarm rings.
void addAlarmBox(QWidget& view, Session& session);

} // namespace scaliger
