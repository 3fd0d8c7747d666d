#pragma once

#include "teaching/exercise.h"

#include <QLineF>

namespace scaliger {

/// A drawing of the sky towards the south, with the dial of sidereal hours, for a screen, paper or a web page.
struct SkyFigure {
    static constexpr int width = 360, height = 210, textSize = 14;

    struct Line {
        QLineF line;
        enum Kind { Constellation, Dial, Meridian } kind;
    };
    struct Dot {
        QPointF at;
        double radius;
    };
    struct Text {
        QPointF at; ///< The middle of its baseline.
        QString text;
        bool isOnDial = false;
    };

    /// Returns the figure of an exercise, if it has one.
    static std::optional<SkyFigure> of(const Exercise& exercise);
    QString svg() const;

    std::vector<Line> lines;
    std::vector<Dot> stars;
    std::vector<Text> texts;
    QString description; ///< What it shows, for someone who cannot see it.
};

} // namespace scaliger
