#pragma once

#include <QColor>
#include <QPainter>

#include "planning/target_night.h"

namespace scaliger {

/// The colours of the charts of the night and of the year.
struct ChartColours {
    /// The sky by day, in each of the three twilights, and at night with the Moon down.
    std::array<QColor, 5> sky;
    QColor moonlitSky;
    QColor ink, lines, highlight; ///< Drawn on the sky.
    QColor bar, onBar;            ///< A target's best hours, and what is written on them.
    QColor text, muted, accent;   ///< Drawn around it.

    static QColor ofPresent(); ///< The line at the moment shown.
    static ChartColours forScreen();
    static ChartColours forPaper();
};

/// The drawing of one night from sunset to sunrise, with civil time below and sidereal time above. It shows the
/// twilights, the moonlight, and one target's altitude against the observer's limit. It also draws bars for other
/// targets, on the same axis of time.
class NightPicture {
public:
    explicit NightPicture(Night night, std::optional<Target> target = {});

    const Night& night() const { return m_night; }
    const std::optional<Target>& target() const { return m_target; }

    void resize(QSizeF size) { m_size = size; }
    /// Returns the area inside the axes.
    QRectF plot() const;
    double xOf(Instant<Tt> tt) const;
    double yOf(double altitudeDegrees) const { return plot().bottom() - plot().height() * altitudeDegrees / 90; }
    Instant<Tt> instantAt(double x) const;
    bool contains(Instant<Tt> tt) const { return m_shown.from < tt && tt < m_shown.to; }

    /// Draws the sky, the curves and both axes.
    void draw(QPainter& painter, const ChartColours& colours) const;
    /// These draw between the top and the bottom of `rows`, and across the plot's width.
    void drawSky(QPainter& painter, const QRectF& rows, const ChartColours& colours) const;
    void drawBar(QPainter& painter, const QRectF& rows, const TargetNight& target, const ChartColours& colours) const;
    void drawTimeAxes(QPainter& painter, const ChartColours& colours) const;

private:
    QPolygonF curveOf(const AltitudeCurve& curve, TimeSpan span) const;
    void drawMoonCurve(QPainter& painter, const ChartColours& colours) const;
    void drawLimit(QPainter& painter, const ChartColours& colours) const;
    void drawTarget(QPainter& painter, const ChartColours& colours) const;

    Night m_night;
    std::optional<Target> m_target;
    TimeSpan m_shown;
    QSizeF m_size;
};

/// Explains the marks on the bars.
QString barMarksText(bool hasFlip, bool hasEvents);

/// Returns the name of a part of the night, with the colour that the charts give it, for their keys.
std::vector<std::pair<QString, QColor>> skyKey(const ChartColours& colours);

/// Draws a row of coloured squares with their names. `at` is the left end of its baseline.
void drawKey(QPainter& painter, QPointF at, const std::vector<std::pair<QString, QColor>>& entries,
             const ChartColours& colours);

} // namespace scaliger
