#include "ui/widgets/typeset.h"

#include "teaching/formula_words.h"
#include "text/numbers.h"
#include "ui/look/theme.h"

namespace scaliger {
namespace {

using Shape = Expression::Kind;

Typeset typesetText(const QString& text, double size, bool italic = false, bool muted = false) {
    QFont font = fontOfSize(size);
    font.setItalic(italic);
    return {QFontMetricsF{font}.horizontalAdvance(text), 0.85 * size, 0.27 * size, {{{}, text, font, muted}}, {}};
}

Typeset joined(std::initializer_list<Typeset> parts) {
    Typeset line;
    for (const Typeset& part : parts)
        line.append(part);
    return line;
}

Typeset stacked(const Typeset& above, const Typeset& below, double size) {
    const double width = std::max(above.width, below.width) + 0.3 * size;
    const double axis = -0.32 * size;
    Typeset fraction{width};
    fraction.place(above, {(width - above.width) / 2, axis - 0.08 * size - above.descent});
    fraction.place(below, {(width - below.width) / 2, axis + 0.1 * size + below.ascent});
    fraction.rules << QLineF{0.05 * size, axis, width - 0.05 * size, axis};
    return fraction;
}

Typeset inBrackets(const Typeset& inside, double size) {
    if (inside.height() < 1.5 * size) return joined({typesetText("[", size), inside, typesetText("]", size)});
    const double serifLength = 0.2 * size;
    Typeset boxed{inside.width + 3.5 * serifLength};
    boxed.place(inside, {1.75 * serifLength, 0});
    for (const auto& [x, toward] :
         {std::pair{serifLength / 2, serifLength}, {boxed.width - serifLength / 2, -serifLength}})
        boxed.rules << QLineF{x, -inside.ascent, x, inside.descent}
                    << QLineF{x, -inside.ascent, x + toward, -inside.ascent}
                    << QLineF{x, inside.descent, x + toward, inside.descent};
    return boxed;
}

Typeset division(const Expression& expression, double size, int depth) {
    const Expression& top = expression.parts[0];
    if (depth <= 0)
        return joined({typeset(top, size, 0), typesetText("/", size), typeset(expression.parts[1], size, 0)});
    return stacked(typeset(top.kind == Shape::Group ? top.parts[0] : top, size, depth - 1),
                   typeset(expression.parts[1], size, depth - 1), size);
}

/// Typesets each term of a sum separately, because a line may break before any term.
std::vector<Typeset> termsOf(const Expression& expression, double size, int depth) {
    if (expression.kind != Shape::Sum) return {typeset(expression, size, depth)};
    std::vector<Typeset> terms;
    for (const Expression& term : expression.parts) {
        const QString sign = term.subtracted ? " − " : " + ";
        terms.push_back(joined({typesetText(terms.empty() ? QString{} : sign, size), typeset(term, size, depth)}));
    }
    return terms;
}

/// Returns the sides of a step's equation, each split into terms. A side that repeats the previous one is left out.
std::vector<std::vector<Typeset>> sidesOf(const Step& step, double size, Shown shown) {
    std::vector<std::vector<Typeset>> sides;
    QString previousText;
    std::array expressions{step.formula, step.withNumbers, std::optional{Expression::number(step.value)}};
    if (shown == Shown::Question) expressions = {step.formula, {}, Expression{.text = "?"}};
    const bool isFormulaAlone = shown == Shown::Formula || shown == Shown::FormulaWithSlashes;
    if (isFormulaAlone) expressions = {step.formula};
    for (const auto& side : expressions) {
        if (!side || std::exchange(previousText, expressionText(*side)) == expressionText(*side)) continue;
        std::vector<Typeset> terms = termsOf(*side, size, shown == Shown::FormulaWithSlashes ? 0 : 1);
        if (!sides.empty() || !step.symbol.empty()) terms.front() = joined({typesetText(" = ", size), terms.front()});
        sides.push_back(std::move(terms));
    }
    if (isFormulaAlone) return sides;
    for (Typeset::Run& run : sides.back().front().runs)
        run.font.setWeight(run.text == " = " ? QFont::Normal : QFont::Bold);
    sides.back().front().width *= 1.02;
    return sides;
}

} // namespace

void Typeset::place(const Typeset& part, QPointF at) {
    for (Run run : part.runs) {
        run.at += at;
        runs.push_back(std::move(run));
    }
    for (const QLineF& rule : part.rules)
        rules << rule.translated(at);
    for (const QLineF& line : part.writingLines)
        writingLines << line.translated(at);
    width = std::max(width, at.x() + part.width);
    ascent = std::max(ascent, part.ascent - at.y());
    descent = std::max(descent, part.descent + at.y());
}

void Typeset::paint(QPainter& painter, QPointF topLeft, const QColor& colour, const QColor& mutedColour) const {
    if (runs.empty()) return;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(topLeft + QPointF{0, ascent});
    for (const Run& run : runs) {
        painter.setPen(run.muted ? mutedColour : colour);
        painter.setFont(run.font);
        painter.drawText(run.at, run.text);
    }
    painter.setPen(QPen{colour, runs.back().font.pixelSize() / 16.0});
    painter.drawLines(rules);
    painter.setPen(QPen{blend(mutedColour, Qt::white, 0.55), 1.5});
    painter.drawLines(writingLines);
    painter.restore();
}

Typeset typeset(const Expression& expression, double size, int stackedDepth) {
    const auto part = [&](std::size_t index) { return typeset(expression.parts[index], size, stackedDepth); };
    switch (expression.kind) {
    case Shape::Number: return typesetText(grouped(expression.text), size);
    case Shape::Variable: return typesetText(toQString(expression.text), size, true);
    case Shape::Product:
        return joined(
            {part(0),
             typesetText(expression.parts[1].startsWithDigit() || expression.parts[0].kind == Shape::Variable ||
                                 expression.parts[0].text.find('.') != std::string::npos
                             ? " × "
                             : "\u200A",
                         size),
             part(1)});
    case Shape::Quotient: return inBrackets(division(expression, size, stackedDepth), size);
    case Shape::Fraction: return division(expression, size, stackedDepth);
    case Shape::WholePart: return inBrackets(part(0), size);
    case Shape::Remainder: return joined({part(0), typesetText(" mod ", size), part(1)});
    case Shape::Group:
        return joined({typesetText("(", size), typeset(expression.parts[0], size, 0), typesetText(")", size)});
    case Shape::Power: {
        Typeset power = part(0);
        power.place(typeset(expression.parts[1], 0.7 * size, 0), {power.width + 0.08 * size, -0.38 * size});
        return power;
    }
    case Shape::Sum: break;
    }
    Typeset line;
    for (const Typeset& term : termsOf(expression, size, stackedDepth))
        line.append(term);
    return line;
}

Typeset typeset(const Step& step, double size, double width, Shown shown) {
    Typeset block;
    if (step.meaning != Meaning::Term) block = typesetText(meaningText(step.meaning), 0.86 * size, false, true);
    Typeset line = typesetText(toQString(step.symbol), size, true);
    const double indent = std::max(line.width, 0.6 * size);
    const auto endLine = [&] {
        block.place(line, {0, block.descent + 0.2 * size + line.ascent});
        line = Typeset{indent};
    };
    for (const auto& side : sidesOf(step, size, shown)) {
        double sideWidth = 0;
        for (const Typeset& term : side)
            sideWidth += term.width;
        if (line.width > indent && line.width + sideWidth > width) endLine();
        for (const Typeset& term : side) {
            if (line.width > indent && line.width + term.width > width) {
                endLine();
                line.width += size;
            }
            line.append(term);
        }
    }
    endLine();
    return block;
}

} // namespace scaliger
