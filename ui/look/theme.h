#pragma once

#include <QColor>
#include <QFont>

namespace scaliger {

/// Every colour of the window. No widget has one of its own.
struct Theme {
    enum Kind { Dark, Light, Red };
    Kind kind = Dark;
    QColor window;
    QColor panel;  ///< Bars and cards.
    QColor raised; ///< Buttons and the selection.
    QColor line;
    QColor text;
    QColor muted;
    QColor accent;
    QColor warning;

    static Theme of(Kind kind);
    /// "dark", "light" or "red"; dark for anything else.
    static Kind named(const QString& name);
};

const Theme& theme();
/// Sets the application's style, palette and font. Widgets made before it keep their old sizes.
void applyTheme(Theme::Kind kind, double zoom = 1);

/// A length that is given for a zoom of 1.
int px(double length);
/// Its digits all have the same width.
QFont fontOfSize(double pixels, QFont::Weight weight = QFont::Normal);
QColor faded(QColor colour, double opacity);
QColor blend(const QColor& from, const QColor& to, double share);

} // namespace scaliger
