#include "ui/tonight/target_table.h"

#include "tables/spreadsheet.h"
#include "ui/charts/night_picture.h"
#include "ui/widgets/canvas.h"
#include "ui/widgets/table.h"

#include <QKeyEvent>

namespace scaliger {

TargetTable::TargetTable(const Moment& moment, TargetTableState& state)
    : m_state{state}, m_model{new TargetModel{moment, this}} {
    applyTableStyle(*this, Words::tr("Targets"));
    setModel(m_model);
    if (state.sortColumn) m_model->sort(*state.sortColumn, state.sortOrder);
    connect(horizontalHeader(), &QHeaderView::sectionClicked, this,
            [this](int column) { sortBy(static_cast<TargetModel::Column>(column)); });
    // A click on a heading sorts, and must not select its whole column.
    disconnect(horizontalHeader(), &QHeaderView::sectionPressed, this, nullptr);
    connect(m_model, &QAbstractItemModel::modelReset, this, &TargetTable::restoreSelection);
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, &TargetTable::noteSelection);
    connect(selectionModel(), &QItemSelectionModel::currentRowChanged, this, &TargetTable::noteSelection);
}

void TargetTable::showMoment(const Moment& moment) {
    m_now = moment.times().tt;
    if (m_model->setMoment(moment))
        viewport()->update();
    else if (!m_showsBars)
        viewport()->update(columnViewportPosition(TargetModel::HourAngle), 0, columnWidth(TargetModel::HourAngle),
                           viewport()->height());
    if (std::exchange(m_fitsTwoBestSpans, m_model->hasTwoBestSpans()) != m_model->hasTwoBestSpans()) fitColumns();
}

void TargetTable::showAsBars(bool asBars) {
    m_showsBars = asBars;
    horizontalHeader()->setHidden(asBars);
    setHorizontalScrollBarPolicy(asBars ? Qt::ScrollBarAlwaysOff : Qt::ScrollBarAsNeeded);
    setMinimumHeight(px(56));
    fitColumns();
    viewport()->update();
}

void TargetTable::paintEvent(QPaintEvent* event) {
    if (!m_showsBars || !m_model->night()) return QTableView::paintEvent(event);
    QPainter painter{viewport()};
    painter.fillRect(event->rect(), theme().window);
    NightPicture picture{*m_model->night()};
    picture.resize(size());
    const ChartColours colours = ChartColours::forScreen();
    ChartColours chosenColours = colours;
    chosenColours.bar = colours.highlight;
    double bottom = 0;
    for (int row = rowAt(0); row >= 0 && row < m_model->rowCount() && bottom < viewport()->height(); ++row) {
        const QRectF line{0, 1.0 * rowViewportPosition(row), picture.plot().right(), 1.0 * rowHeight(row)};
        const bool isSelected = m_state.selectedKeys.contains(m_model->key(row));
        bottom = line.bottom();
        picture.drawSky(painter, line, colours);
        if (isSelected) painter.fillRect(line, faded(theme().accent, hasFocus() ? 0.2 : 0.12));
        writeText(painter, {1.0 * px(Gap::Tight), line.center().y() + px(5)},
                  m_model->index(row, TargetModel::Name).data().toString(), px(TextSize::Body),
                  isSelected ? theme().accent : theme().text, Qt::AlignLeft, picture.plot().left() - px(12));
        picture.drawBar(painter, line, *m_model->nightOf(row), isSelected ? chosenColours : colours);
    }
    if (picture.contains(m_now))
        painter.fillRect(QRectF{picture.xOf(m_now) - px(1), 0, 2.0 * px(1), bottom}, ChartColours::ofPresent());
}

void TargetTable::sortBy(TargetModel::Column column) {
    const bool reverses = m_state.sortColumn == column && m_state.sortOrder == Qt::AscendingOrder;
    m_state.sortColumn = column;
    m_state.sortOrder = reverses ? Qt::DescendingOrder : Qt::AscendingOrder;
    m_model->sort(column, m_state.sortOrder);
}

void TargetTable::selectTarget(const QString& key) {
    if (const int row = m_model->rowOf(key); row >= 0)
        selectionModel()->setCurrentIndex(m_model->index(row, 0),
                                          QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
}

void TargetTable::noteSelection() {
    if (m_isRestoring) return;
    m_state.selectedKeys.clear();
    // `selectedRows` would look each row up in each range.
    for (const QItemSelectionRange& range : selectionModel()->selection())
        for (int row = range.top(); row <= range.bottom(); ++row)
            m_state.selectedKeys << m_model->key(row);
    const int row = currentIndex().row();
    const QString key = row < 0 || m_state.selectedKeys.isEmpty() ? QString{} : m_model->key(row);
    if (std::exchange(m_state.currentKey, key) != key)
        selected(key.isEmpty() ? std::nullopt : std::optional{m_model->target(row)});
}

void TargetTable::restoreSelection() {
    QItemSelection ranges;
    QSet<QString> stillListed;
    for (int first = 0, row = 0; row <= m_model->rowCount(); ++row) {
        if (row < m_model->rowCount() && m_state.selectedKeys.contains(m_model->key(row))) {
            stillListed << m_model->key(row);
            continue;
        }
        if (row > first)
            ranges.append(
                QItemSelectionRange{m_model->index(first, 0), m_model->index(row - 1, TargetModel::ColumnCount - 1)});
        first = row + 1;
    }
    m_state.selectedKeys = stillListed;
    m_isRestoring = true;
    setAutoScroll(false);
    selectionModel()->setCurrentIndex(m_model->index(m_model->rowOf(m_state.currentKey), 0),
                                      QItemSelectionModel::NoUpdate);
    selectionModel()->select(ranges, QItemSelectionModel::ClearAndSelect);
    setAutoScroll(true);
    m_isRestoring = false;
}

void TargetTable::keyPressEvent(QKeyEvent* event) {
    if (!event->matches(QKeySequence::Copy)) return QTableView::keyPressEvent(event);
    QList<QStringList> rows;
    for (int row = 0; row < m_model->rowCount(); ++row) {
        if (!m_state.selectedKeys.contains(m_model->key(row))) continue;
        rows << QStringList{m_model->target(row).name, m_model->index(row, TargetModel::Coordinates).data().toString()};
    }
    if (!rows.isEmpty()) copyText(spreadsheetText(rows, '\t'), this);
}

void TargetTable::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    fitColumns();
}

/// The name takes the spare width. A narrow table leaves out the columns that others imply.
void TargetTable::fitColumns() {
    for (int each = TargetModel::Coordinates; each < TargetModel::ColumnCount; ++each)
        setColumnHidden(each, m_showsBars && each != TargetModel::Best);
    if (m_showsBars) {
        setColumnWidth(TargetModel::Name, px(160));
        return setColumnWidth(TargetModel::Best, viewport()->width() - px(160));
    }
    const QStringList widest{{},
                             "00h00.0m +00°00′",
                             m_fitsTwoBestSpans ? "00:00–00:00, 00:00–00:00" : "00:00–00:00",
                             "000°",
                             "+00:00:00",
                             "−00.0°",
                             "000.0°",
                             "00.00",
                             Words::tr("always up"),
                             "00:00",
                             "00:00",
                             countdownText(-std::chrono::minutes{671})};
    std::array<int, TargetModel::ColumnCount> widths{};
    int spare = width() - style()->pixelMetric(QStyle::PM_ScrollBarExtent);
    for (int each = TargetModel::Coordinates; each < TargetModel::ColumnCount; ++each) {
        const QString title = m_model->headerData(each, Qt::Horizontal, Qt::DisplayRole).toString();
        widths.at(each) = px(Gap::Wide) + std::max(fontMetrics().horizontalAdvance(widest[each]),
                                                   horizontalHeader()->fontMetrics().horizontalAdvance(title));
        spare -= widths.at(each);
    }
    for (const int each : {TargetModel::Airmass, TargetModel::ToTransit}) {
        setColumnHidden(each, spare < px(140));
        if (isColumnHidden(each)) spare += widths.at(each);
    }
    widths[TargetModel::Name] = std::max(spare, px(110));
    for (int each = 0; each < TargetModel::ColumnCount; ++each)
        setColumnWidth(each, widths.at(each));
}

} // namespace scaliger
