#pragma once

#include "ui/session/session.h"

#include <QWidget>

namespace scaliger {

/// The Almanac page: what happens over a range of dates.
QWidget* makeAlmanacPage(Session& session);

// Its tabs.
QWidget* makeEventsView(Session& session);
QWidget* makeYearView(Session& session);

} // namespace scaliger
