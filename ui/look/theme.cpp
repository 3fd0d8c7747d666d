#include "ui/look/theme.h"

#include "ui/look/rescale.h"
#include "ui/look/style.h"

#include <QApplication>
#include <QPalette>
#include <QToolTip>

#include <cmath>

namespace scaliger {
namespace {

Theme themeInUse = Theme::of(Theme::Dark);
double zoomInUse = 1;

QPalette paletteOf(const Theme& colours) {
    QPalette palette{colours.text, colours.raised,  colours.line,   colours.line,  colours.line,
                     colours.text, colours.warning, colours.window, colours.window};
    palette.setColor(QPalette::AlternateBase, colours.panel);
    palette.setColor(QPalette::Midlight, colours.line);
    palette.setColor(QPalette::Shadow, colours.window);
    palette.setColor(QPalette::PlaceholderText, colours.muted);
    palette.setColor(QPalette::Link, colours.accent);
    palette.setColor(QPalette::LinkVisited, colours.accent);
    palette.setColor(QPalette::Highlight, blend(colours.window, colours.accent, 0.2));
    palette.setColor(QPalette::HighlightedText, colours.text);
    palette.setColor(QPalette::ToolTipBase, colours.raised);
    palette.setColor(QPalette::ToolTipText, colours.text);
    for (const auto role : {QPalette::Text, QPalette::WindowText, QPalette::ButtonText})
        palette.setColor(QPalette::Disabled, role, blend(colours.window, colours.muted, 0.6));
    return palette;
}

void setZoom(double zoom) {
    zoomInUse = zoom;
    QApplication::setFont(fontOf(TextSize::Body));
    QToolTip::setFont(fontOf(TextSize::Small));
}

} // namespace

Theme Theme::of(Kind kind) {
    if (kind == Light) return {kind, 0xFBF9F4, 0xF2EEE5, 0xE8E2D5, 0xD2CBBB, 0x1B2333, 0x565E6E, 0x7C4F06, 0xA32A15};
    if (kind == Red) return {kind, Qt::black, 0x120000, 0x280000, 0x500000, 0xF00000, 0xC00000, 0xFF0000, 0xFF0000};
    return {kind, 0x0B101B, 0x111827, 0x1C2538, 0x2A354C, 0xECE9E1, 0x9AA5BA, 0xE6B85C, 0xFF9D85};
}

const Theme& theme() {
    return themeInUse;
}

void applyTheme(Theme::Kind kind, double zoom) {
    themeInUse = Theme::of(kind);
    static const bool styled = [] {
        QApplication::setStyle(new Style);
        return true;
    }();
    Q_UNUSED(styled)
    QApplication::setPalette(paletteOf(themeInUse));
    QToolTip::setPalette(QApplication::palette());
    setZoom(zoom);
}

void changeZoom(QWidget& window, double zoom) {
    rescaleContents(window, zoomInUse, zoom, [zoom] { setZoom(zoom); });
}

double currentZoom() {
    return zoomInUse;
}

QFont fontOf(TextSize size, QFont::Weight weight) {
    return fontOfSize(px(size), weight);
}

QFont figureFont(TextSize size) {
    return fontOf(size, themeInUse.kind == Theme::Red ? QFont::Normal : QFont::Light);
}

int px(double length) {
    return static_cast<int>(std::lround(length * zoomInUse));
}

QFont fontOfSize(double pixels, QFont::Weight weight) {
    QFont font{"Lato"};
    font.setStyleHint(QFont::SansSerif, QFont::NoSubpixelAntialias);
    font.setHintingPreference(QFont::PreferNoHinting); // Hinting each size would delay the first frame.
    font.setPixelSize(std::max(1, static_cast<int>(std::lround(pixels))));
    font.setWeight(weight);
    return font;
}

QColor faded(QColor colour, double opacity) {
    colour.setAlphaF(static_cast<float>(std::clamp(opacity, 0.0, 1.0)));
    return colour;
}

QColor blend(const QColor& from, const QColor& to, double fraction) {
    const auto mix = [fraction](int a, int b) {
        return static_cast<int>(std::lround(std::lerp(a, b, std::clamp(fraction, 0.0, 1.0))));
    };
    return {mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue())};
}

} // namespace scaliger
