#include "teaching/formula_table.h"

#include "notation/angles.h"
#include "tables/spreadsheet.h"
#include "teaching/formula_words.h"
#include "text/numbers.h"

namespace scaliger {

QString FormulaRow::name() const {
    return formulaName(id);
}

Working FormulaRow::definition() const {
    if (!printed) return {};
    Working lines;
    const auto add = [&](std::string_view symbol, std::string_view formula) {
        lines.push_back({Meaning::Term, std::string{symbol}, Expression::parse(formula)});
    };
    lines.push_back({Meaning::Term, sidereal ? "L" : "N", printed});
    if (id == "fliegel") add("F", "(M-14)/12");
    if (!sidereal && (id == "meeus" || id == "tpsider")) {
        // These two give the Julian day at 0h. Half a day more makes it comparable with the others.
        lines.front().formula->parts.push_back(Expression::number(0.5));
        add("B", "2-Y/100+Y/400");
    }
    if (sidereal && (id == "tpsider" || id == "iau1982"))
        std::for_each(greenwichLines.rbegin(), greenwichLines.rend(),
                      [&](const auto& line) { add(line.symbol, line.formula); });
    if (id == "iau2006") {
        add("θ", "24((0.779057273264+1.00273781191135448d)%1)");
        add("p", "a:54000");
        add("a", "0.014506+4612.156534t+1.3915817t^2-0.00000044t^3-0.000029956t^4-0.0000000368t^5");
    }
    return lines;
}

QString FormulaRow::resultText() const {
    if (!sidereal) return numberText(result);
    return id == "tpsider" ? tpsiderHoursText(result).replace('-', u'−') : hoursText(Angle::fromHours(result), 3);
}

QString FormulaRow::errorText() const {
    return sidereal ? signedText(error, 3) + nbsp + "s" : signedText(error) + nbsp + Words::tr("d", "days");
}

QString FormulaRow::validityText() const {
    return valid ? Words::tr("in range") : Words::tr("out of range");
}

std::vector<FormulaRow> formulaTable(const Moment& moment) {
    const SiderealInput input{moment.times().utc, moment.site().longitude, moment.calendar()};
    std::vector<FormulaRow> rows;
    for (const DayFormula& formula : dayFormulas()) {
        Working working;
        Sheet sheet{&working};
        const DayNumber day = formula.run(input.ut.day, input.calendar, sheet);
        rows.push_back({formula.id, false, formula.printed, double(day), double(day - input.ut.day),
                        formula.isValidFor(input.ut.day, input.calendar), std::move(working)});
    }
    for (const SiderealFormula& formula : siderealFormulas()) {
        Working working;
        Sheet sheet{&working};
        const double hours = formula.run(input, sheet);
        rows.push_back({formula.id, true, formula.printed, hours, formula.errorSeconds(input),
                        formula.isValidFor(input), std::move(working)});
    }
    return rows;
}

QList<QStringList> formulaSpreadsheet(const std::vector<FormulaRow>& rows) {
    QList<QStringList> cells{{"id", Words::tr("Name"), Words::tr("Formula"), Words::tr("Result"), Words::tr("Unit"),
                              Words::tr("Error"), Words::tr("Unit"), Words::tr("Range"), Words::tr("Valid for")}};
    const QString days = Words::tr("d", "days");
    for (const FormulaRow& row : rows) {
        QStringList definition;
        for (const Step& line : row.definition())
            definition << toQString(line.symbol) + " = " + expressionText(*line.formula);
        cells.append({toQString(row.id), row.name(), definition.join(" · "),
                      spreadsheetNumber(row.result, row.sidereal ? 9 : 0), row.sidereal ? "h" : days,
                      spreadsheetNumber(row.error, row.sidereal ? 4 : 0), row.sidereal ? "s" : days, row.validityText(),
                      formulaValidFor(row)});
    }
    return cells;
}

QString tpsiderHoursText(double hours) {
    const auto seconds = static_cast<std::int64_t>(std::floor(hours * 3600));
    const std::int64_t inHour = floorRemainder(seconds, 3600);
    return QString{"%1h %2mn %3s"}.arg((seconds - inHour) / 3600).arg(inHour / 60).arg(inHour % 60);
}

} // namespace scaliger
