#pragma once

#include "formulas/sheet.h"
#include "sky/sidereal.h"

#include <span>

namespace scaliger {

/// What a textbook starts from. It takes the civil time for UT1.
struct SiderealInput {
    DayTime ut;
    Longitude longitude;
    Calendar calendar = Calendar::historical();
};

struct SiderealFormula {
    std::string_view id;
    Expression printed;
    /// Local sidereal time in hours. The 1989 program's can leave 0 to 24.
    double (*run)(const SiderealInput& input, Sheet& sheet);

    double hours(const SiderealInput& input) const;
    /// Against IAU 2006 mean sidereal time, reduced to ±12 h.
    double errorSeconds(const SiderealInput& input) const;
    /// The 1989 program is out of its range wherever its day or its reduction to 24 h is wrong. The IAU 1982
    /// polynomial keeps within 0.25 s of IAU 2006 from 1000 to 3000.
    bool isValidFor(const SiderealInput& input) const;
};

/// The start of the IAU 1982 method. It leaves G on the sheet: mean sidereal time at Greenwich at 0h, in hours.
void workOutGreenwichAtMidnight(DayNumber day, Sheet& sheet);

std::span<const SiderealFormula> siderealFormulas();
const SiderealFormula& siderealFormula(std::string_view id);

} // namespace scaliger
