#pragma once

#include <QColor>
#include <QFont>

#include "store/choices.h"

namespace scaliger {

/// All the colours of the interface. Widgets take their colours from here and define none themselves.
struct Theme {
    using Kind = ThemeKind;
    using enum ThemeKind;
    Kind kind = Dark;
    QColor window;
    QColor panel;  ///< The background of bars and cards.
    QColor raised; ///< The background of buttons and of the selection.
    QColor line;   ///< Borders and separators.
    QColor text;
    QColor muted; ///< Secondary text.
    QColor accent;
    QColor warning;

    static Theme of(Kind kind);
};

/// Returns the current theme.
const Theme& theme();
/// Sets the application's style, palette, font and zoom. Widgets that already exist keep their old sizes.
void applyTheme(Theme::Kind kind, double zoom = 1);
/// Changes the zoom, and with it the fonts, margins and fixed sizes of all that is in `window`.
void changeZoom(QWidget& window, double zoom);
double currentZoom();

/// The margins and gaps that all pages share, in pixels at a zoom of 1.
enum class Gap { None = 0, Tight = 4, Normal = 8, Wide = 16, Section = 24 };
/// The sizes of type that all pages share, in pixels at a zoom of 1.
enum class TextSize {
    Caption = 12,
    Small = 13,
    Body = 14,
    Large = 17,
    Title = 20,
    Headline = 26,
    Figure = 32,
    Display = 54
};

/// Scales a length in pixels by the current zoom, and rounds it.
int px(double length);
inline int px(Gap gap) {
    return px(static_cast<double>(gap));
}
inline int px(TextSize size) {
    return px(static_cast<double>(size));
}

/// Returns the interface font at one of the shared sizes, scaled by the zoom.
QFont fontOf(TextSize size, QFont::Weight weight = QFont::Normal);
/// Returns the font for a large number. It is light, except in red, where that would be too faint.
QFont figureFont(TextSize size);
/// Returns the interface font at this size, which is not scaled by the zoom. All its digits have the same width.
QFont fontOfSize(double pixels, QFont::Weight weight = QFont::Normal);
/// Returns the colour with this opacity, from 0 (transparent) to 1.
QColor faded(QColor colour, double opacity);
/// Interpolates between two colours: a `fraction` of 0 gives `from`, and 1 gives `to`. The result is opaque.
QColor blend(const QColor& from, const QColor& to, double fraction);

} // namespace scaliger
