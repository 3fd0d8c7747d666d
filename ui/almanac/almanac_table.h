#pragma once

#include "almanac/almanac.h"

#include <QTableView>

namespace scaliger {

/// Shows the rows of an almanac. Only the visible ones cost anything.
class AlmanacTable : public QTableView {
public:
    /// `WithSiderealBars` adds a column in which each row's span is a bar, on an axis of 0 to 24 h of sidereal time.
    enum Columns { TextOnly, WithSiderealBars };

    explicit AlmanacTable(Columns columns);
    /// A null almanac empties the table.
    void showAlmanac(std::shared_ptr<const Almanac> almanac);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    class Model;
    void fitColumns();

    Model* m_model;
};

} // namespace scaliger
