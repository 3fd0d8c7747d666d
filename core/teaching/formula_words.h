#pragma once

#include "teaching/formula_table.h"

namespace scaliger {

QString formulaName(std::string_view id);
/// Describes the dates for which the formula is really right, and what its source claims.
QString formulaRangeText(const FormulaRow& row);
/// Gives the same dates in a few words, for a cell of the table.
QString formulaValidFor(const FormulaRow& row);
/// Explains why the formula is wrong or out of range at this moment. Returns an empty string if the row is valid.
QString formulaFault(const FormulaRow& row, const Moment& moment);
/// Returns the note on the conventions that apply to all the formulas.
QString formulaConventions();

QString meaningText(Meaning meaning);
/// Formats an expression on one line. Square brackets take the whole part, and "/" is exact division.
QString expressionText(const Expression& expression);
QString stepText(const Step& step);
/// Puts a step into words that a screen reader says truly, whatever it does with brackets and signs.
QString spokenStepText(const Step& step);

} // namespace scaliger
