#include "teaching/formula_words.h"

#include "notation/time_writer.h"
#include "text/numbers.h"

namespace scaliger {
namespace {

QString rangeText(const DateRange& range) {
    if (range.last.year == lastYear) return Words::tr("from %1").arg(longDate(range.first));
    return Words::tr("from %1 to %2").arg(longDate(range.first), longDate(range.last));
}

QString dayFault(std::string_view id, DayNumber day, Calendar calendar) {
    const DayFormula& formula = dayFormula(id);
    const Date date = calendar.dateOf(day);
    const bool gregorian = calendar.isGregorian(day);
    if (!(gregorian ? formula.gregorianRange : formula.julianRange))
        return gregorian ? Words::tr("It counts the days of the Julian calendar, and this date is Gregorian.")
                         : Words::tr("It counts the days of the Gregorian calendar, and this date is Julian.");
    if (id == "short")
        return Words::tr("It has no rule for century years, so it slips by a day at each one that is not a leap year.");
    if (id == "tpsider" && gregorian && date == Date{1582, 10, 15})
        return Words::tr(
            "The program tests “≤” where it means “<”, and takes the first Gregorian day for a Julian one.");
    if (id == "tpsider" && (gregorian || date.year > 0))
        return Words::tr("The program changes calendar in October 1582, whichever calendar is in force.");
    return Words::tr(
        "Here it takes the whole part of a negative number. That rounds toward zero instead of down, and miscounts the leap days.");
}

QString siderealFault(const FormulaRow& row, const Moment& moment) {
    const DayNumber day = moment.times().utc.day;
    if (row.id == "tpsider") {
        if (dayFormula(row.id).run(day, moment.calendar()) != day) return dayFault(row.id, day, moment.calendar());
        if (row.result >= 24) return Words::tr("The sum passed 48 h, and the program subtracts 24 h only once.");
        if (row.result < 0) return Words::tr("The sum is negative, and the program never adds 24 h.");
    }
    return Words::tr("Its polynomial was fitted to our own times, and drifts this far from them.");
}

} // namespace

QString formulaName(std::string_view id) {
    if (id == "exact") return Words::tr("Exact count");
    if (id == "gregorian") return Words::tr("Gregorian");
    if (id == "julian") return Words::tr("Julian");
    if (id == "julian_ad") return Words::tr("Julian, AD");
    if (id == "short") return Words::tr("Short form");
    if (id == "tpsider") return "TPSIDER1";
    if (id == "meeus") return "Meeus";
    if (id == "fliegel") return "Fliegel–Van Flandern";
    if (id == "iau1982") return Words::tr("Mean, IAU 1982");
    return id == "iau2006" ? Words::tr("Mean, IAU 2006") : Words::tr("Apparent");
}

QString formulaRangeText(const FormulaRow& row) {
    if (row.id == "exact")
        return Words::tr(
            "This program’s own count of days, which is right on every date. The others are measured against it.");
    if (row.id == "iau2006")
        return Words::tr("Today’s definition of mean sidereal time. The others are measured against it.");
    if (row.id == "apparent")
        return Words::tr(
            "IAU 2006/2000A. Its difference from mean sidereal time is the equation of the equinoxes, not an error.");
    if (row.id == "iau1982")
        return Words::tr(
            "The polynomial of the 1989 program, done right. It keeps within 0.25 s of IAU 2006 from 1000 to 3000.");
    if (row.sidereal) return Words::tr("The 1989 program of the Observatoire de Lyon, faults included.");
    const DayFormula& formula = dayFormula(row.id);
    QStringList sentences;
    if (row.id == "short") sentences << Words::tr("Printed as “Julian”, for 1901 to 2099.");
    if (row.id == "julian") sentences << Words::tr("Printed as valid for any year.");
    if (formula.julianRange) sentences << Words::tr("Right for Julian dates %1.").arg(rangeText(*formula.julianRange));
    if (formula.gregorianRange)
        sentences << Words::tr("Right for Gregorian dates %1.").arg(rangeText(*formula.gregorianRange));
    return sentences.join(' ');
}

QString formulaValidFor(const FormulaRow& row) {
    if (row.id == "exact") return Words::tr("Every date");
    if (row.sidereal)
        return row.id == "tpsider" ? Words::tr("Years 1000 to 3000, if the sum is from 0 to 48 h")
                                   : Words::tr("Years 1000 to 3000");
    const auto years = [](const DateRange& range) {
        const QString first = longDate(range.first).section(" (", 0, 0);
        return range.last.year == lastYear ? Words::tr("from %1").arg(first) : rangeText(range);
    };
    const DayFormula& formula = dayFormula(row.id);
    if (!formula.gregorianRange) return Words::tr("Julian dates %1").arg(years(*formula.julianRange));
    if (!formula.julianRange) return Words::tr("Gregorian dates %1").arg(years(*formula.gregorianRange));
    return (row.id == "tpsider" ? Words::tr("From %1, except 15 October 1582") : Words::tr("Historical dates from %1"))
        .arg(longDate(formula.julianRange->first).section(" (", 0, 0));
}

QString formulaFault(const FormulaRow& row, const Moment& moment) {
    if (row.valid) return {};
    if (row.sidereal) return siderealFault(row, moment);
    const QString fault = dayFault(row.id, moment.times().utc.day, moment.calendar());
    return row.error == 0 ? fault + ' ' + Words::tr("On this day it is right by luck.") : fault;
}

QString formulaConventions() {
    return Words::tr(
        "Square brackets drop the decimals. The time given is taken as UT1, the time by the Earth’s rotation.");
}

QString meaningText(Meaning meaning) {
    switch (meaning) {
    case Meaning::Term: break;
    case Meaning::Year: return Words::tr("Year");
    case Meaning::Month: return Words::tr("Month");
    case Meaning::Day: return Words::tr("Day");
    case Meaning::ShiftedYear: return Words::tr("Year, less 1 in January and February");
    case Meaning::ShiftedMonth: return Words::tr("Month: January is 13 and February is 14");
    case Meaning::Century: return Words::tr("Hundreds in the year");
    case Meaning::GregorianCorrection: return Words::tr("Correction for the Gregorian calendar");
    case Meaning::NoCorrection: return Words::tr("No correction in the Julian calendar");
    case Meaning::WinterMonths: return Words::tr("−1 in January and February");
    case Meaning::NoonJulianDay: return Words::tr("Julian day at noon");
    case Meaning::MidnightJulianDay: return Words::tr("Julian day at 0h UT");
    case Meaning::JulianDay: return Words::tr("Julian day");
    case Meaning::Centuries: return Words::tr("Centuries since 1 January 2000");
    case Meaning::GreenwichSeconds: return Words::tr("Sidereal time at Greenwich at 0h UT, in seconds");
    case Meaning::GreenwichHours: return Words::tr("Sidereal time at Greenwich at 0h UT, in hours");
    case Meaning::UniversalTime: return Words::tr("Universal Time, in hours");
    case Meaning::SinceMidnight: return Words::tr("Sidereal hours since 0h UT");
    case Meaning::Longitude: return Words::tr("Longitude in hours, positive to the east");
    case Meaning::Unreduced: return Words::tr("Sum, before it is brought between 0 and 24 h");
    case Meaning::LocalSiderealTime: return Words::tr("Local sidereal time, in hours");
    case Meaning::RotationAngle: return Words::tr("Earth rotation angle, in hours");
    case Meaning::Precession: return Words::tr("Precession since J2000, in hours");
    case Meaning::FirstDay: return Words::tr("Julian day of the first date, at noon");
    case Meaning::SecondDay: return Words::tr("Julian day of the second date, at noon");
    case Meaning::Interval: return Words::tr("Days between the two dates");
    case Meaning::Weekday: return Words::tr("Weekday, 0 for Monday");
    case Meaning::YearsElapsed: return Words::tr("Years since the period began");
    case Meaning::SolarCycle: return Words::tr("Solar cycle");
    case Meaning::GoldenNumber: return Words::tr("Golden number");
    case Meaning::Indiction: return Words::tr("Indiction");
    case Meaning::DaysOfYears: return Words::tr("Days that the years contribute");
    case Meaning::DaysOfMonths: return Words::tr("Days that the months contribute");
    case Meaning::RightAscension: return Words::tr("Right ascension, in hours");
    case Meaning::HourAngle: return Words::tr("Hour angle, in hours");
    case Meaning::CenturiesOfDay: return Words::tr("Whole centuries since the year 400");
    case Meaning::ShiftedDayNumber: return Words::tr("Day number, adjusted for the calendar");
    case Meaning::WholeYears: return Words::tr("Whole years in that number");
    case Meaning::DaysLeft: return Words::tr("Days left over");
    case Meaning::WholeMonths: return Words::tr("Whole months in those days");
    case Meaning::KnownMinimum: return Words::tr("Julian day of a known minimum");
    case Meaning::Period: return Words::tr("Days from one minimum to the next");
    case Meaning::PeriodsNeeded: return Words::tr("Periods needed to pass the date");
    case Meaning::NextMinimum: return Words::tr("Julian day of the next minimum");
    case Meaning::Equinoxes: return Words::tr("Equation of the equinoxes, in hours");
    }
    return {};
}

QString expressionText(const Expression& expression) {
    using Kind = Expression::Kind;
    const auto part = [&](std::size_t index) { return expressionText(expression.parts[index]); };
    switch (expression.kind) {
    case Kind::Number: return localised(expression.text);
    case Kind::Variable: return toQString(expression.text);
    case Kind::Product:
        return part(0) +
               (expression.parts[1].startsWithDigit() || expression.parts[0].kind == Kind::Variable ? " × " : "") +
               part(1);
    case Kind::Quotient: return "[" + part(0) + "/" + part(1) + "]";
    case Kind::Fraction: return part(0) + "/" + part(1);
    case Kind::WholePart: return "[" + part(0) + "]";
    case Kind::Power: return part(0) + QString{"⁰¹²³⁴⁵"}.at(qRound(expression.parts[1].value));
    case Kind::Remainder: return part(0) + " mod " + part(1);
    case Kind::Group: return "(" + part(0) + ")";
    case Kind::Sum: break;
    }
    QString text = part(0);
    for (std::size_t i = 1; i < expression.parts.size(); ++i)
        text += (expression.parts[i].subtracted ? " − " : " + ") + part(i);
    return text;
}

namespace {

QString spokenExpression(const Expression& expression) {
    using Kind = Expression::Kind;
    const auto part = [&](std::size_t index) { return spokenExpression(expression.parts[index]); };
    switch (expression.kind) {
    case Kind::Number:
    case Kind::Variable:
        return expression.value < 0 ? Words::tr("minus %1").arg(expressionText(expression).mid(1))
                                    : expressionText(expression);
    case Kind::Product: return Words::tr("%1 times %2").arg(part(0), part(1));
    case Kind::Fraction: return Words::tr("%1 divided by %2").arg(part(0), part(1));
    case Kind::Quotient:
        return Words::tr("the whole part of, %1, end of the whole part,")
            .arg(Words::tr("%1 divided by %2").arg(part(0), part(1)));
    case Kind::WholePart: return Words::tr("the whole part of, %1, end of the whole part,").arg(part(0));
    case Kind::Power: return Words::tr("%1 to the power %2").arg(part(0), part(1));
    case Kind::Remainder: return Words::tr("the remainder of %1 divided by %2,").arg(part(0), part(1));
    case Kind::Group: return Words::tr("open bracket, %1, close bracket,").arg(part(0));
    case Kind::Sum: break;
    }
    QString text = part(0);
    for (std::size_t i = 1; i < expression.parts.size(); ++i)
        text += ' ' + (expression.parts[i].subtracted ? Words::tr("minus %1") : Words::tr("plus %1")).arg(part(i));
    return text;
}

QString sidesOfStep(const Step& step, QString (*textOf)(const Expression&), const QString& equals) {
    QStringList sides;
    if (!step.symbol.empty()) sides << toQString(step.symbol);
    if (step.formula) sides << textOf(*step.formula);
    if (step.withNumbers) sides << textOf(*step.withNumbers);
    sides << textOf(Expression::number(step.value));
    sides.removeDuplicates();
    return sides.join(' ' + equals + ' ');
}

} // namespace

QString stepText(const Step& step) {
    return sidesOfStep(step, expressionText, "=");
}

QString spokenStepText(const Step& step) {
    return sidesOfStep(step, spokenExpression, Words::tr("equals"));
}

} // namespace scaliger
