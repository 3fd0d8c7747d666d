#pragma once

#include "teaching/formula_table.h"

#include <QTableWidget>

namespace scaliger {

/// The table that compares the formulas: one row each, with the formula typeset, its result and its error.
class ComparisonTable : public QTableWidget {
public:
    ComparisonTable();

    void setRows(std::vector<FormulaRow> rows);
    /// Returns the selected row, or null if there is none.
    const FormulaRow* currentFormula() const;
    /// Selects the formula with this id, or else the first.
    void selectFormula(std::string_view id);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void fitCells();

    std::vector<FormulaRow> m_rows;
};

} // namespace scaliger
