#pragma once

#include "ui/session/session.h"

#include <QWidget>

namespace scaliger {

/// Returns a row of check boxes for the columns that most people add to a log, and for any other that is ticked. A
/// button opens the whole list.
QWidget* makeAddedColumnsRow(Session& session);

} // namespace scaliger
