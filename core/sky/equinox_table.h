#pragma once

#include <cstdint>
#include <span>

namespace scaliger {

/// The equation of the equinoxes in radians, at each of `EvenSamples`' steps from 1950 to 2100. The build makes it
/// with ERFA (app/tables), so that the fits of those years wait for no nutation.
struct EquinoxTable {
    static constexpr std::int64_t firstStep = -11'500;
    static constexpr std::int64_t stepCount = 34'600;
    static std::span<const double> values();
};

} // namespace scaliger
