#pragma once

#include "almanac/almanac.h"

namespace scaliger {

/// Returns the titles, and then each row's cells.
QList<QStringList> almanacTable(const Almanac& almanac);

/// Returns the rows' values as CSV, for a spreadsheet in the current language.
QByteArray almanacCsv(const Almanac& almanac);

/// Returns a calendar file (RFC 5545), with its times in UTC. The same event always gets the same id, so that importing
/// the file again adds nothing twice. `nowUtc` is when the file is made.
Checked<QByteArray> almanacCalendar(const Almanac& almanac, DayTime nowUtc);

} // namespace scaliger
