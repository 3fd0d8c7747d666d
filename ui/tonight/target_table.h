#pragma once

#include "ui/tonight/target_model.h"

#include <QSet>
#include <QTableView>
#include <functional>

namespace scaliger {

/// How the user has sorted the targets, and which ones they have selected.
struct TargetTableState {
    std::optional<TargetModel::Column> sortColumn;
    Qt::SortOrder sortOrder = Qt::AscendingOrder;
    QSet<QString> selectedKeys;
    QString currentKey;
};

/// The targets, as a table or as bars under the chart of the night. Its selection follows the targets, whatever happens
/// to the list or to its order.
class TargetTable : public QTableView {
public:
    TargetTable(const Moment& moment, TargetTableState& state);

    TargetModel& targets() const { return *m_model; }
    void showMoment(const Moment& moment);
    void showAsBars(bool asBars);
    /// Sorts by this column, in reverse if it is already sorted so.
    void sortBy(TargetModel::Column column);
    /// Selects this target alone.
    void selectTarget(const QString& key);

    /// Called with the current target when the user changes the selection, or with nothing if none is selected.
    std::function<void(const std::optional<Target>&)> selected;

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void fitColumns();
    void noteSelection();
    void restoreSelection();

    TargetTableState& m_state;
    TargetModel* m_model;
    bool m_fitsTwoBestSpans = false;
    bool m_isRestoring = false;
    bool m_showsBars = false;
    Instant<Tt> m_now;
};

} // namespace scaliger
