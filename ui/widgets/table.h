#pragma once

#include "ui/look/theme.h"
#include "ui/widgets/parts.h"

#include <QHeaderView>
#include <QTableWidget>

namespace scaliger {

/// Applies the look that all tables share. Cells cannot be edited, and Tab moves the focus out of the table.
inline void applyTableStyle(QTableView& table, const QString& name) {
    table.setAccessibleName(name);
    table.setFrameShape(QFrame::NoFrame);
    table.setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    table.setMinimumHeight(px(100));
    table.setShowGrid(false);
    table.setWordWrap(false);
    table.setTabKeyNavigation(false);
    table.setEditTriggers(QAbstractItemView::NoEditTriggers);
    table.setSelectionBehavior(QAbstractItemView::SelectRows);
    table.setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    table.verticalHeader()->hide();
    table.verticalHeader()->setMinimumSectionSize(1);
    table.verticalHeader()->setDefaultSectionSize(px(26));
    table.horizontalHeader()->setHighlightSections(false);
    table.horizontalHeader()->setFont(fontOf(TextSize::Caption));
    table.horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
}

/// A read-only table of plain text with column titles.
class TextTable : public QTableWidget {
public:
    explicit TextTable(const QString& name) {
        applyTableStyle(*this, name);
        setSelectionMode(SingleSelection);
        horizontalHeader()->setStretchLastSection(true);
    }

    /// `ids` says what each row stands for, if the rows can be acted on.
    void setRows(const QStringList& titles, const QList<QStringList>& rows, const QStringList& ids = {}) {
        const QSignalBlocker blocker{this};
        m_ids = ids;
        clearSpans();
        setRowCount(0);
        setColumnCount(static_cast<int>(titles.size()));
        setHorizontalHeaderLabels(titles);
        setRowCount(static_cast<int>(rows.size()));
        for (int rowIndex = 0; rowIndex < rowCount(); ++rowIndex)
            for (int columnIndex = 0; columnIndex < columnCount(); ++columnIndex)
                setItem(rowIndex, columnIndex, new QTableWidgetItem{rows[rowIndex].value(columnIndex)});
        fitColumns();
    }

    /// Returns the id of the current row, or an empty string if there is none.
    QString currentId() const { return m_ids.value(currentRow()); }
    /// Selects the row with this id, or else the first.
    void selectId(const QString& id) { setCurrentCell(static_cast<int>(std::max<qsizetype>(m_ids.indexOf(id), 0)), 0); }

    /// Writes a warning across a row, from this column to the last.
    void warnInRow(int rowIndex, int firstColumn, const QString& text) {
        if (firstColumn + 1 < columnCount()) setSpan(rowIndex, firstColumn, 1, columnCount() - firstColumn);
        item(rowIndex, firstColumn)->setText(text);
        item(rowIndex, firstColumn)->setToolTip(plainTip(text));
        item(rowIndex, firstColumn)->setForeground(theme().warning);
    }

protected:
    void changeEvent(QEvent* event) override {
        QTableWidget::changeEvent(event);
        if (event->type() == QEvent::FontChange) fitColumns();
    }

private:
    void fitColumns() {
        horizontalHeader()->setMaximumSectionSize(px(330));
        for (int columnIndex = 0; columnIndex < columnCount(); ++columnIndex)
            setColumnWidth(columnIndex,
                           std::max(sizeHintForColumn(columnIndex), horizontalHeader()->sectionSizeHint(columnIndex)) +
                               px(rowCount() == 0 ? 90 : 12));
    }

    QStringList m_ids;
};

} // namespace scaliger
