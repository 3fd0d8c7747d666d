#pragma once

#include "teaching/formula_table.h"

namespace scaliger {

// A formula as code that runs, with the moment's values as its inputs. The row must have a printed formula.

/// Returns a program that prints the result.
QString formulaAsPython(const FormulaRow& row, const Moment& moment);
/// Returns two columns to paste at the cell A1 of a spreadsheet in the current language. The result is in the last row.
QString formulaForSpreadsheet(const FormulaRow& row, const Moment& moment);

} // namespace scaliger
