#pragma once

#include "ui/look/theme.h"
#include "ui/widgets/parts.h"

#include <QHeaderView>
#include <QTableWidget>

namespace scaliger {

/// The look that every table shares. Its cells cannot be edited, and Tab leaves it.
inline void dressTable(QTableView& table, const QString& name) {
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
    table.horizontalHeader()->setFont(fontOfSize(px(12)));
    table.horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
}

/// Plain rows of text under their titles.
class TextTable : public QTableWidget {
public:
    explicit TextTable(const QString& name) {
        dressTable(*this, name);
        setSelectionMode(SingleSelection);
        horizontalHeader()->setStretchLastSection(true);
        horizontalHeader()->setMaximumSectionSize(px(330));
    }

    void setRows(const QStringList& titles, const QList<QStringList>& rows) {
        clearSpans();
        setRowCount(0);
        setColumnCount(static_cast<int>(titles.size()));
        setHorizontalHeaderLabels(titles);
        setRowCount(static_cast<int>(rows.size()));
        for (int line = 0; line < rowCount(); ++line)
            for (int place = 0; place < columnCount(); ++place)
                setItem(line, place, new QTableWidgetItem{rows[line].value(place)});
        for (int place = 0; place < columnCount(); ++place)
            setColumnWidth(place, std::max(sizeHintForColumn(place), horizontalHeader()->sectionSizeHint(place)) +
                                      px(rows.isEmpty() ? 90 : 12));
    }

    /// Writes a warning across a row, from this column to the last.
    void warnInRow(int line, int from, const QString& text) {
        if (from + 1 < columnCount()) setSpan(line, from, 1, columnCount() - from);
        item(line, from)->setText(text);
        item(line, from)->setToolTip(plainTip(text));
        item(line, from)->setForeground(theme().warning);
    }
};

} // namespace scaliger
