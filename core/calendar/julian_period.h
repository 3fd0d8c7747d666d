#pragma once

#include "calendar.h"

namespace scaliger {

/// A year's place in Scaliger's period of 28 × 19 × 15 = 7980 Julian years. Every count starts at 1.
struct JulianPeriod {
    int year = 1;
    int solarCycle = 1;
    int goldenNumber = 1;
    int indiction = 1;
    bool operator==(const JulianPeriod&) const = default;
};

/// The period's year 1 is −4712 (4713 BC); it starts again in 3268.
constexpr JulianPeriod julianPeriodOf(int year) {
    const int elapsed = floorRemainder(year + 4712, 7980);
    return {elapsed + 1, elapsed % 28 + 1, elapsed % 19 + 1, elapsed % 15 + 1};
}

/// The one year from −4712 to 3267 that has these three numbers.
constexpr int yearOfCycles(int solarCycle, int goldenNumber, int indiction) {
    // Each factor leaves 1 when divided by its own cycle's length, and 0 by the two others.
    return floorRemainder(4845 * solarCycle + 4200 * goldenNumber + 6916 * indiction - 1, 7980) - 4712;
}

} // namespace scaliger
