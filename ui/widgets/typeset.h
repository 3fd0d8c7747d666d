#pragma once

#include "formulas/sheet.h"

#include <QFont>
#include <QPainter>

namespace scaliger {

/// Typeset mathematics, ready to paint on a screen or on paper. Its origin is the left end of its baseline.
struct Typeset {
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
    QList<QLineF> rules;

    double height() const { return ascent + descent; }
    void place(const Typeset& part, QPointF at);
    void append(const Typeset& part) { place(part, {width, 0}); }
    void paint(QPainter& painter, QPointF topLeft, const QColor& colour, const QColor& mutedColour) const;
};

/// Fractions are stacked to the given depth, and written with a slash below it.
Typeset typeset(const Expression& expression, double size, int stackedDepth = 1);
/// One step under its caption, wrapped to `width` at equals signs and between terms.
Typeset typeset(const Step& step, double size, double width);

} // namespace scaliger
