#pragma once

#include "formulas/expression.h"

#include <optional>

namespace scaliger {

/// What a step of a worked calculation stands for. `meaningText` gives its label.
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
    DaysOfYears,
    DaysOfMonths,
    RightAscension,
    HourAngle,
    CenturiesOfDay,
    ShiftedDayNumber,
    WholeYears,
    DaysLeft,
    WholeMonths,
    KnownMinimum,
    Period,
    PeriodsNeeded,
    NextMinimum,
};

/// One step of a worked calculation, shown as: symbol = formula = formula with values substituted = value.
struct Step {
    Meaning meaning = Meaning::Term;
    std::string symbol;
    std::optional<Expression> formula; ///< Absent if the value is an input.
    std::optional<Expression> withNumbers;
    double value = 0;
};
/// The steps of a worked calculation, in order.
using Working = std::vector<Step>;

/// Evaluates a calculation step by step, and records the steps in `working` unless that is null.
class Sheet {
public:
    explicit Sheet(Working* working = nullptr, Rounding rounding = Rounding::Truncate)
        : m_working{working}, m_rounding{rounding} {}

    /// Sets a variable without recording a step.
    void remember(std::string_view symbol, double value) { m_variables[symbol] = value; }
    /// Sets a variable to an input value, records that as a step, and returns the value.
    double given(Meaning meaning, std::string_view symbol, double value);
    /// Sets a variable to the value of a formula, records that as a step, and returns the value.
    double derive(Meaning meaning, std::string_view symbol, const Expression& formula);
    double derive(Meaning meaning, std::string_view symbol, std::string_view formula);
    /// Works like `derive`, but also records a step for each term of the sum that is not a plain number or variable.
    double addUp(Meaning meaning, std::string_view symbol, const Expression& sum);
    /// Rounds the variable that the last step has set, as someone who works by hand would.
    void round(std::string_view symbol, int decimals);

private:
    Working* m_working;
    Rounding m_rounding;
    Variables m_variables;
};

/// Runs `calculate` on a new sheet, and returns the steps that it recorded.
template <class Calculate> Working workingOf(const Calculate& calculate) {
    Working working;
    Sheet sheet{&working};
    calculate(sheet);
    return working;
}

} // namespace scaliger
