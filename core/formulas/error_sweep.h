#pragma once

#include "formulas/day_formulas.h"
#include "formulas/sidereal_formulas.h"

namespace scaliger {

/// A formula's error over the years, twenty at a time.
struct ErrorCurve {
    static constexpr int fromYear = -5000;
    static constexpr int toYear = 3000;
    static constexpr int yearsPerBin = 20;

    struct Bin {
        double least = 0;
        double most = 0;
        DayNumber worstDay = 0;
        bool valid = true; ///< On most of its days.
    };
    std::string_view id;
    bool sidereal = false; ///< Then its errors are in seconds, not days.
    std::vector<Bin> bins;
};

/// Every day formula, then the sidereal ones that have an error.
std::vector<ErrorCurve> errorCurves(Calendar calendar, Rounding rounding);

} // namespace scaliger
