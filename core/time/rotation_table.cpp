#include "time/rotation_table.h"

#include "time/delta_t_model.h"

#include <algorithm>
#include <array>
#include <cstdint>

namespace scaliger {
namespace {

#include "earth/ut1_table.inc"

RotationTable unpackBundled() {
    RotationTable table{ut1FirstDay, {}};
    table.rows.reserve(ut1DailySteps.size());
    int tenthsOfMs = ut1StartTenthsOfMs;
    for (const auto step : ut1DailySteps) {
        tenthsOfMs += step;
        const auto error = static_cast<float>(ut1YearlyErrorsSeconds.at(table.rows.size() * 4 / 1461));
        table.rows.push_back({tenthsOfMs * 1e-4, error, Ut1Source::Observed});
    }
    return table;
}

} // namespace

const RotationTable& RotationTable::bundled() {
    static const RotationTable table = unpackBundled();
    return table;
}

DayNumber RotationTable::lastObservedDay() const {
    const auto last =
        std::find_if(rows.rbegin(), rows.rend(), [](const Row& row) { return row.source == Ut1Source::Observed; });
    return lastDay() - static_cast<int>(last - rows.rbegin());
}

RotationTable RotationTable::overlaid(const RotationTable& newer) const {
    if (rows.empty() || newer.firstDay <= firstDay) return newer;
    RotationTable merged = *this;
    const int gap = newer.firstDay - lastDay();
    const double from = rows.back().ut1MinusTaiSeconds;
    for (int day = 1; day < gap; ++day) {
        const double error = forecastUncertaintySeconds(std::min(day, gap - day) / 365.25);
        merged.rows.push_back({std::lerp(from, newer.rows.front().ut1MinusTaiSeconds, double(day) / gap),
                               static_cast<float>(error), Ut1Source::Model});
    }
    merged.rows.resize(static_cast<std::size_t>(newer.firstDay - firstDay));
    merged.rows.insert(merged.rows.end(), newer.rows.begin(), newer.rows.end());
    return merged;
}

} // namespace scaliger
