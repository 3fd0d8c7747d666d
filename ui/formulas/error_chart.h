#pragma once

#include "formulas/error_sweep.h"
#include "ui/page_base/live_view.h"
#include "ui/widgets/canvas.h"
#include "ui/widgets/parts.h"

namespace scaliger {

/// Plots each formula's error against the year, with a switch between truncating and floor division. A click goes to
/// the day with the largest error near the clicked year.
class ErrorChart : public LiveView {
public:
    explicit ErrorChart(Session& live);

private:
    void refresh() override;
    void draw(QPainter& painter) const;
    void drawCurve(QPainter& painter, const ErrorCurve& curve, const QRectF& box) const;
    double xOf(double year) const;
    void goToBin(int bin) const;
    Rounding& rounding() const;

    Canvas* m_canvas;
    QRectF m_plot;
    std::vector<ErrorCurve> m_curves;
    std::optional<std::pair<Calendar, Rounding>> m_curvesCacheKey;
    QStringList m_currentErrorTexts;
    std::size_t m_chosenCurve = 0;
};

} // namespace scaliger
