#pragma once

#include "observer/best_hours.h"
#include "observer/sighting.h"

#include <QAbstractTableModel>

namespace scaliger {

/// The table of targets at one moment. A row is computed only when the view asks for it, so a long list costs nothing
/// until it is sorted.
class TargetModel : public QAbstractTableModel {
public:
    enum Column {
        Name,
        Coordinates,
        Best,
        MoonDistance,
        HourAngle,
        Altitude,
        Azimuth,
        Airmass,
        Rise,
        Transit,
        Set,
        ToTransit,
        ColumnCount
    };

    TargetModel(Moment moment, QObject* parent) : QAbstractTableModel{parent}, m_moment{std::move(moment)} {}
    void setTargets(const std::vector<Target>& targets, const QString& pinnedKey, const Moment& moment);

    /// Computes everything again at the next `setMoment`. Call it when the site or the zone changes.
    void forgetNight() { m_nightDay.reset(); }
    /// Returns true if all columns need repainting, and false if only the hour angle does.
    bool setMoment(const Moment& moment);
    const Target& target(int row) const { return m_rows.at(static_cast<std::size_t>(row)).target; }
    const QString& key(int row) const { return m_rows.at(static_cast<std::size_t>(row)).key; }
    /// Returns whether one of the first rows has best hours both in the evening and in the morning.
    bool hasTwoBestSpans() const;
    int rowOf(const QString& key) const;

    int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
    }
    int columnCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : ColumnCount; }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    /// Resets the model if the order changes. Moving a large selection row by row would take time that grows as the
    /// square of its size, so the view selects its targets again by their keys.
    void sort(int column, Qt::SortOrder order) override;

private:
    struct Row {
        Target target;
        QString key;
        bool pinned = false;
        mutable std::optional<Passages> passages;
        mutable std::optional<BestHours> best;
    };
    std::vector<std::size_t> sortedOrder() const;
    void reorder(const std::vector<std::size_t>& order);
    const Passages& passagesOf(const Row& row) const;
    const TimeSpans& bestSpansOf(const Row& row) const;

    /// Returns a cell's value in the column's unit. Times are in seconds from the moment.
    std::optional<double> valueOf(const Row& row, int column) const;
    QString textOf(const Row& row, int column) const;

    Moment m_moment;
    Instant<Tt> m_lastFullRefresh;
    std::optional<DayNumber> m_nightDay;
    std::optional<Night> m_night;
    std::vector<Row> m_rows;
    int m_sortColumn = -1;
    Qt::SortOrder m_sortOrder = Qt::AscendingOrder;
};

} // namespace scaliger
