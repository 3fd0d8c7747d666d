#pragma once

#include "formulas/expression.h"

#include <optional>

namespace scaliger {

/// What a line of working stands for; `core/text` words it.
enum class Meaning {
    Term,
    Year,
    Month,
    Day,
    ShiftedYear,
    ShiftedMonth,
    Century,
    GregorianCorrection,
    NoCorrection,
    WinterMonths,
    NoonJulianDay,
    MidnightJulianDay,
    JulianDay,
    Centuries,
    GreenwichSeconds,
    GreenwichHours,
    UniversalTime,
    SinceMidnight,
    Longitude,
    Unreduced,
    LocalSiderealTime,
    RotationAngle,
    Precession,
    Equinoxes,
    FirstDay,
    SecondDay,
    Interval,
    Weekday,
    YearsElapsed,
    SolarCycle,
    GoldenNumber,
    Indiction,
};

/// One line of working: symbol = formula = the same with its numbers = value.
struct Step {
    Meaning meaning = Meaning::Term;
    std::string symbol;
    std::optional<Expression> formula; ///< None for a value that is given.
    std::optional<Expression> withNumbers;
    double value = 0;
};
using Working = std::vector<Step>;

/// Carries out a calculation, and writes its lines down if given somewhere to write.
class Sheet {
public:
    explicit Sheet(Working* working = nullptr, Rounding rounding = Rounding::Truncate)
        : m_working{working}, m_rounding{rounding} {}

    /// A value that needs no line of its own.
    void remember(std::string_view symbol, double value) { m_variables[symbol] = value; }
    double given(Meaning meaning, std::string_view symbol, double value);
    double derive(Meaning meaning, std::string_view symbol, const Expression& formula);
    double derive(Meaning meaning, std::string_view symbol, std::string_view formula);
    /// Like `derive`, with a line for each term of the sum that needs working out.
    double addUp(Meaning meaning, std::string_view symbol, const Expression& sum);

private:
    Working* m_working;
    Rounding m_rounding;
    Variables m_variables;
};

/// The lines that `calculate` writes on a sheet.
template <class Calculate> Working workingOf(const Calculate& calculate) {
    Working working;
    Sheet sheet{&working};
    calculate(sheet);
    return working;
}

} // namespace scaliger
