#include "teaching/formula_code.h"

#include "teaching/formula_words.h"

#include <QLocale>

namespace scaliger {
namespace {

struct CodeStyle {
    bool isPython;
    QHash<QString, QString> names{}; ///< What stands for each variable so far.

    QString number(const QString& text) const {
        return !isPython && inFrench() ? QString{text}.replace('.', ',') : text;
    }
    QString whole(const QString& inside) const {
        return (isPython ? "int(" : (inFrench() ? "TRONQUE(" : "TRUNC(")) + inside + ')';
    }
};

QString codeOf(const Expression& expression, const CodeStyle& style) {
    using Kind = Expression::Kind;
    const auto part = [&](std::size_t index) { return codeOf(expression.parts[index], style); };
    switch (expression.kind) {
    case Kind::Number: return style.number(toQString(expression.text));
    case Kind::Variable: return style.names.value(toQString(expression.text));
    case Kind::Product: return part(0) + " * " + part(1);
    case Kind::Quotient: return style.whole(part(0) + " / " + part(1));
    case Kind::Fraction: return part(0) + " / " + part(1);
    case Kind::WholePart: return style.whole(part(0));
    case Kind::Power: return part(0) + (style.isPython ? "**" : "^") + part(1);
    case Kind::Remainder:
        return style.isPython ? part(0) + " % " + part(1) : "MOD(" + part(0) + (inFrench() ? ';' : ',') + part(1) + ')';
    case Kind::Group: return '(' + part(0) + ')';
    case Kind::Sum: break;
    }
    QString text = part(0);
    for (std::size_t i = 1; i < expression.parts.size(); ++i)
        text += (expression.parts[i].subtracted ? " - " : " + ") + part(i);
    return text;
}

struct CodeLine {
    std::string symbol;
    Expression value;
    QString remark{};
};

/// Returns the inputs, then each formula. No line depends on a choice that was made for this one date.
std::vector<CodeLine> codeLines(const FormulaRow& row, const Moment& moment) {
    std::vector<CodeLine> lines;
    const auto addInput = [&](const std::string& symbol, double value, const QString& remark) {
        lines.push_back(
            {symbol, {.text = QString::number(value, 'f', QLocale::FloatingPointShortest).toStdString()}, remark});
    };
    Working formulas = row.definition();
    std::ranges::reverse(formulas);
    const bool startsInMarch = !row.sidereal && (row.id == "meeus" || row.id == "tpsider");
    for (const Step& step : row.working)
        if (!step.formula && std::ranges::count(formulas, step.symbol, &Step::symbol) == 0)
            addInput(step.symbol, step.value, meaningText(step.meaning));
    if (row.id == "iau2006") {
        const Times times = Times::from(Instant<Ut1>{moment.times().utc.sinceJ2000()});
        addInput("d", toDays(moment.times().utc.sinceJ2000()), Words::tr("Days since noon on 1 January 2000, in UT"));
        addInput("t", (times.tt.julianYear() - 2000) / 100, Words::tr("Centuries since 1 January 2000"));
    }
    if (startsInMarch) {
        const bool isCorrected = std::ranges::count(row.working, Meaning::NoCorrection, &Step::meaning) == 0;
        addInput("g", isCorrected ? 1 : 0, Words::tr("1 for a Gregorian date, and 0 for a Julian one"));
        lines.push_back({"w", Expression::parse("(14-M)/12"), Words::tr("1 in January and February")});
        lines.push_back({"Y", Expression::parse("Y-w")});
        lines.push_back({"M", Expression::parse("M+12w")});
        formulas.front().formula = Expression::parse("g*(2-Y/100+Y/400)");
    }
    for (const Step& step : formulas)
        lines.push_back({step.symbol, *step.formula});
    lines.back().remark =
        meaningText(row.sidereal ? (row.id == "tpsider" ? Meaning::Unreduced : Meaning::LocalSiderealTime)
                                 : Meaning::NoonJulianDay);
    return lines;
}

} // namespace

QString formulaAsPython(const FormulaRow& row, const Moment& moment) {
    CodeStyle style{true};
    QString code = "# " + row.name() + ". " + formulaRangeText(row) + '\n';
    QString name;
    for (const CodeLine& line : codeLines(row, moment)) {
        name = toQString(line.symbol);
        code += name + " = " + codeOf(line.value, style) + (line.remark.isEmpty() ? QString{} : "  # " + line.remark) +
                '\n';
        style.names[name] = name;
    }
    return code + "print(" + name + ")\n";
}

QString formulaForSpreadsheet(const FormulaRow& row, const Moment& moment) {
    CodeStyle style{false};
    QString cells;
    for (int number = 1; const CodeLine& line : codeLines(row, moment)) {
        const QString name = toQString(line.symbol);
        cells += (line.remark.isEmpty() ? name : Words::tr("%1: %2").arg(name, line.remark)) +
                 "\t=" + codeOf(line.value, style).remove(' ') + '\n';
        style.names[name] = 'B' + QString::number(number++);
    }
    return cells;
}

} // namespace scaliger
