#pragma once

#include <QStringList>
#include <string>

#include "log_reading/time_cells.h"

namespace scaliger {

/// Returns the form of a column, from its heading and its first cells.
CellForm formOfColumn(const QString& heading, const QStringList& cells);

} // namespace scaliger
