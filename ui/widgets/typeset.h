#pragma once

#include "formulas/sheet.h"

#include <QFont>
#include <QPainter>

namespace scaliger {

/// Typeset mathematics, ready to paint on a screen or on paper. Its origin is the left end of its baseline.
struct Typeset {
    /// A piece of text in one font. `at` is the left end of its baseline.
    struct Run {
        QPointF at;
        QString text;
        QFont font;
        bool muted = false;
    };
    double width = 0;
    double ascent = 0;
    double descent = 0;
    std::vector<Run> runs;
    QList<QLineF> rules;        ///< Straight lines, such as fraction bars and tall brackets.
    QList<QLineF> writingLines; ///< Faint lines for a pupil to write on.

    double height() const { return ascent + descent; }
    /// Adds `part` with its origin at `at`, and grows the bounds to include it.
    void place(const Typeset& part, QPointF at);
    void append(const Typeset& part) { place(part, {width, 0}); }
    void paint(QPainter& painter, QPointF topLeft, const QColor& colour, const QColor& mutedColour) const;
};

/// Typesets an expression. Fractions are stacked up to `stackedDepth` levels of nesting, and deeper ones use a slash.
Typeset typeset(const Expression& expression, double size, int stackedDepth = 1);
/// How much of a step to show: all of it, its formula followed by "= ?", or its formula alone, with stacked
/// fractions or with slashes.
enum class Shown { All, Question, Formula, FormulaWithSlashes };

/// Typesets one step under its caption, wrapped to `width` at equals signs and between terms.
Typeset typeset(const Step& step, double size, double width, Shown shown = Shown::All);

} // namespace scaliger
