#include "ui/almanac/almanac_table.h"

#include "ui/widgets/canvas.h"
#include "ui/widgets/table.h"

#include <QStyledItemDelegate>

#include <numeric>

namespace scaliger {
namespace {

constexpr int siderealRangeRole = Qt::UserRole;

double xOfSiderealHour(const QRect& cell, double hours) {
    return cell.left() + px(14) + (cell.width() - px(32)) * hours / 24;
}

class SiderealBarDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        QStyledItemDelegate::paint(painter, option, index);
        const QVariant range = index.data(siderealRangeRole);
        if (!range.isValid()) return;
        const QRect& cell = option.rect;
        for (int hour = 0; hour <= 24; hour += 6)
            painter->fillRect(QRectF{xOfSiderealHour(cell, hour), 1.0 * cell.top(), 1, 1.0 * cell.height()},
                              theme().line);
        for (const double shift : {0, -24}) {
            const double left = xOfSiderealHour(cell, std::clamp(range.toPointF().x() + shift, 0.0, 24.0));
            const double right = xOfSiderealHour(cell, std::clamp(range.toPointF().y() + shift, 0.0, 24.0));
            painter->fillRect(QRectF{left, cell.center().y() - 1.0 * px(5), right - left, 1.0 * px(12)},
                              theme().accent);
        }
    }
};

class SiderealAxisHeader : public QHeaderView {
public:
    SiderealAxisHeader() : QHeaderView{Qt::Horizontal} {}

protected:
    void paintSection(QPainter* painter, const QRect& cell, int section) const override {
        painter->save();
        QHeaderView::paintSection(painter, cell, section);
        painter->restore();
        for (int hour = 0; hour <= 24 && section == count() - 1; hour += 6)
            writeText(*painter, {xOfSiderealHour(cell, hour), cell.center().y() + 1.0 * px(5)},
                      QString::number(hour) + " h", px(TextSize::Caption), theme().accent, Qt::AlignHCenter);
    }
};

} // namespace

class AlmanacTable::Model : public QAbstractTableModel {
public:
    Model(bool withBars, QObject* parent) : QAbstractTableModel{parent}, hasBars{withBars} {}

    void setAlmanac(std::shared_ptr<const Almanac> almanac) {
        beginResetModel();
        m_almanac = std::move(almanac);
        endResetModel();
    }
    int rowCount(const QModelIndex& parent) const override {
        return m_almanac && !parent.isValid() ? static_cast<int>(m_almanac->rows.size()) : 0;
    }
    int columnCount(const QModelIndex& parent) const override {
        return m_almanac && !parent.isValid() ? static_cast<int>(m_almanac->titles.size()) + (hasBars ? 1 : 0) : 0;
    }
    QVariant headerData(int section, Qt::Orientation, int role) const override {
        return m_almanac && role == Qt::DisplayRole ? m_almanac->titles.value(section) : QVariant{};
    }
    QVariant data(const QModelIndex& index, int role) const override {
        if (!index.isValid()) return {};
        const Almanac::Row& row = m_almanac->rows.at(static_cast<std::size_t>(index.row()));
        if (role == Qt::DisplayRole) return row.cells.value(index.column());
        if (role == Qt::ForegroundRole && !row.isObservable) return theme().muted;
        if (role != siderealRangeRole || index.column() != row.cells.size()) return {};
        const double from = row.values["start_lst_h"].toDouble();
        return QPointF{from, from + toSeconds(row.span.length()) / 3600 * siderealRate};
    }

    const bool hasBars;

private:
    std::shared_ptr<const Almanac> m_almanac;
};

AlmanacTable::AlmanacTable(Columns columns) : m_model{new Model{columns == WithSiderealBars, this}} {
    if (m_model->hasBars) {
        setHorizontalHeader(new SiderealAxisHeader);
        setItemDelegate(new SiderealBarDelegate{this});
    }
    applyTableStyle(*this, Words::tr("Almanac"));
    setSelectionMode(SingleSelection);
    horizontalHeader()->setResizeContentsPrecision(60);
    horizontalHeader()->setSectionsClickable(false);
    setModel(m_model);
}

void AlmanacTable::showAlmanac(std::shared_ptr<const Almanac> almanac) {
    if (almanac && almanac->titles.size() > 10) setFont(fontOf(TextSize::Small));
    m_model->setAlmanac(std::move(almanac));
    fitColumns();
}

void AlmanacTable::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    fitColumns();
}

/// The bars take the spare width. With no bars, all the columns share it.
void AlmanacTable::fitColumns() {
    const int count = m_model->columnCount({});
    if (count == 0) return;
    QList<int> widths;
    for (int each = 0; each < count; ++each)
        widths << std::max(sizeHintForColumn(each), horizontalHeader()->sectionSizeHint(each)) +
                      (m_model->hasBars ? px(4) : 0);
    const int spare = std::max(0, viewport()->width() - std::accumulate(widths.begin(), widths.end(), 0));
    if (m_model->hasBars) widths.back() = std::max(widths.back() + spare, px(150));
    for (int each = 0; each < count; ++each)
        setColumnWidth(each, widths[each] + (m_model->hasBars ? 0 : spare / count));
}

} // namespace scaliger
