#include "ui/formulas/comparison_table.h"

#include "teaching/formula_words.h"
#include "ui/widgets/table.h"
#include "ui/widgets/typeset.h"

#include <QPainter>
#include <QStyledItemDelegate>
#include <numeric>

namespace scaliger {
namespace {

enum ComparisonColumn { NameColumn, Formula, Outcome, Error, ComparisonColumnCount };

/// Typesets the formula, and the definitions of its symbols after it, on the same line where they fit. A long one
/// wraps, and none is shrunk.
Typeset typesetDefinition(const FormulaRow& row, double width) {
    Typeset block;
    double top = 0;
    double left = 0;
    for (const Step& line : row.definition()) {
        const double size = px(TextSize::Body);
        Typeset part = typeset(line, size, width, block.runs.empty() ? Shown::Formula : Shown::FormulaWithSlashes);
        for (Typeset::Run& run : part.runs)
            run.muted = !block.runs.empty();
        if (left > 0 && (left + part.width > width || block.descent - top > part.height() + 1)) {
            top = block.descent;
            left = 0;
        }
        block.place(part, {left, top + part.ascent});
        left += part.width + 2 * size;
    }
    return block;
}

class FormulaDelegate : public QStyledItemDelegate {
public:
    FormulaDelegate(const std::vector<FormulaRow>& rows, QObject* parent) : QStyledItemDelegate{parent}, m_rows{rows} {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const FormulaRow& row = m_rows.at(index.row());
        if (option.state & QStyle::State_Selected) painter->fillRect(option.rect, theme().raised);
        painter->fillRect(QRect{option.rect.topLeft(), QSize{option.rect.width(), 1}}, theme().line);
        const QRectF box = QRectF{option.rect}.adjusted(px(Gap::Normal), 0, -px(Gap::Normal), 0);
        if (index.column() == Formula && row.printed) {
            const Typeset block = typesetDefinition(row, box.width());
            return block.paint(*painter, {box.left(), box.center().y() - block.height() / 2 - px(1)}, theme().text,
                               theme().muted);
        }
        const QColor usual = index.column() == Formula ? theme().muted : theme().text;
        painter->setPen(!row.valid && index.column() == Error ? theme().warning : usual);
        painter->setFont(fontOf(TextSize::Body, index.column() == NameColumn ? QFont::Bold : QFont::Normal));
        painter->drawText(
            box, Qt::AlignVCenter | Qt::TextWordWrap | (index.column() >= Outcome ? Qt::AlignRight : Qt::AlignLeft),
            index.data().toString());
    }

private:
    const std::vector<FormulaRow>& m_rows;
};

} // namespace

ComparisonTable::ComparisonTable() {
    applyTableStyle(*this, Words::tr("Formulas"));
    setSelectionMode(SingleSelection);
    setVerticalScrollMode(ScrollPerPixel);
    setItemDelegate(new FormulaDelegate{m_rows, this});
    setColumnCount(ComparisonColumnCount);
    setHorizontalHeaderLabels({Words::tr("Name"), Words::tr("Formula"), Words::tr("Result"), Words::tr("Error")});
    horizontalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    for (const int column : {Outcome, Error})
        horizontalHeaderItem(column)->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
}

void ComparisonTable::setRows(std::vector<FormulaRow> rows) {
    const bool otherFormulas = rows.size() != m_rows.size();
    if (otherFormulas) setRowCount(0);
    m_rows = std::move(rows);
    setRowCount(static_cast<int>(m_rows.size()));
    for (int index = 0; const FormulaRow& row : m_rows) {
        const QStringList cells{row.name(),
                                row.printed ? expressionText(*row.printed)
                                            : Words::tr("The days are counted through the calendar itself."),
                                row.resultText(), (row.valid ? "" : "✗ ") + row.errorText()};
        for (int column = 0; column < ComparisonColumnCount; ++column) {
            if (!item(index, column)) setItem(index, column, new QTableWidgetItem);
            item(index, column)->setText(cells[column]);
            item(index, column)
                ->setToolTip(plainTip(Words::tr("%1: %2").arg(Words::tr("Valid for"), formulaValidFor(row))));
        }
        ++index;
    }
    if (otherFormulas) fitCells();
}

const FormulaRow* ComparisonTable::currentFormula() const {
    return currentRow() < 0 ? nullptr : &m_rows.at(currentRow());
}

void ComparisonTable::selectFormula(std::string_view id) {
    const auto found = std::ranges::find(m_rows, id, &FormulaRow::id);
    setCurrentCell(found == m_rows.end() ? 0 : static_cast<int>(found - m_rows.begin()), 0);
}

void ComparisonTable::fitCells() {
    if (m_rows.empty()) return;
    const bool sidereal = m_rows.front().sidereal;
    const std::array widths{px(100), 0, px(sidereal ? 116 : 82), px(sidereal ? 104 : 68)};
    const int formulaWidth = std::max(px(420), viewport()->width() - std::accumulate(widths.begin(), widths.end(), 0));
    for (int column = 0; column < ComparisonColumnCount; ++column)
        setColumnWidth(column, column == Formula ? formulaWidth : widths.at(column));
    std::vector<int> heights;
    for (const FormulaRow& row : m_rows)
        heights.push_back(std::max(px(38), qRound(typesetDefinition(row, formulaWidth - 2 * px(Gap::Normal)).height()) +
                                               px(Gap::Normal)));
    const int spare =
        std::clamp((viewport()->height() - std::accumulate(heights.begin(), heights.end(), 0)) / rowCount(), 0, px(22));
    for (int index = 0; index < rowCount(); ++index)
        setRowHeight(index, heights.at(index) + spare);
}

void ComparisonTable::resizeEvent(QResizeEvent* event) {
    QTableWidget::resizeEvent(event);
    fitCells();
}

} // namespace scaliger
