#pragma once

#include "time/earth_rotation.h"

#include <span>
#include <vector>

namespace scaliger {

/// UT1 − TAI at 0h UTC of consecutive days. Unlike UT1 − UTC, it does not jump at a leap second.
class RotationTable {
public:
    struct Row {
        double ut1MinusTaiSeconds = 0;
        float errorSeconds = 0;
        Ut1Source source = Ut1Source::Observed;
    };

    RotationTable(DayNumber first, std::vector<Row> days);

    DayNumber firstDay;
    std::span<const Row> rows;

    /// IERS EOP 14 C04, from 1962.
    static const RotationTable& bundled();

    DayNumber lastDay() const { return firstDay + static_cast<int>(rows.size()) - 1; }
    /// The day before `firstDay` if none was observed.
    DayNumber lastObservedDay() const;
    /// This table with `newer` in place of the days that both hold. A gap between them is bridged by a line.
    RotationTable overlaid(const RotationTable& newer) const;

private:
    std::shared_ptr<const std::vector<Row>> m_owned; ///< Empty for the bundled rows, which are in the program.
};

} // namespace scaliger
