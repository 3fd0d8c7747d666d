#pragma once

#include "ui/session/session.h"

#include <QWidget>

namespace scaliger {

enum class FormulaSubject { JulianDay, SiderealTime };

/// Shows the right answer for the moment, over the table of what each formula gives.
QWidget* makeComparisonView(Session& session, FormulaSubject subject);

/// Copies the results of all formulas. A spreadsheet takes them as text, and a word processor as HTML.
void copyFormulaTable(const Moment& moment, QWidget* source);

} // namespace scaliger
