#pragma once

#include <QAbstractTableModel>

#include "planning/target_night.h"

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

    /// Computes everything again at the next `setMoment`. Call it when the site, the zone or the limits change.
    void forgetNight(std::optional<Duration> flipDelay) {
        m_nightDay.reset();
        m_flipDelay = flipDelay;
    }
    const std::optional<Night>& night() const { return m_night; }
    /// Returns null if the night cannot be computed.
    const TargetNight* nightOf(int row) const { return nightOf(m_rows.at(static_cast<std::size_t>(row))); }
    /// Returns true if all columns need repainting, and false if only the hour angle does.
    bool setMoment(const Moment& moment);
    const Target& target(int row) const { return m_rows.at(static_cast<std::size_t>(row)).target; }
    const QString& key(int row) const { return m_rows.at(static_cast<std::size_t>(row)).key; }
    /// Returns whether one of the first rows has best hours both in the evening and in the morning.
    bool hasTwoBestSpans() const;
    /// Returns whether one of the first rows has a minimum or a transit in this night.
    bool hasEvents() const;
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
        mutable std::optional<TargetNight> night;
    };
    std::vector<std::size_t> sortedOrder() const;
    void reorder(const std::vector<std::size_t>& order);
    const TargetNight* nightOf(const Row& row) const;
    const TimeSpans& bestSpansOf(const Row& row) const;

    /// Returns a cell's value in the column's unit. Times are in seconds from the moment.
    std::optional<double> valueOf(const Row& row, int column) const;
    QString textOf(const Row& row, int column) const;

    Moment m_moment;
    Instant<Tt> m_lastFullRefresh;
    std::optional<DayNumber> m_nightDay;
    std::optional<Night> m_night;
    std::optional<Duration> m_flipDelay;
    std::vector<Row> m_rows;
    int m_sortColumn = -1;
    Qt::SortOrder m_sortOrder = Qt::AscendingOrder;
};

} // namespace scaliger
