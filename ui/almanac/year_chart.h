#pragma once

#include "planning/year_of_nights.h"
#include "ui/charts/night_picture.h"

#include <QPixmap>
#include <QWidget>

namespace scaliger {

/// A chart of many nights side by side, with the date across and civil time down. It shows the twilights, the
/// moonlight and, for a target, when it is high in a dark sky.
class YearChart : public QWidget {
public:
    YearChart();

    void showYear(YearOfNights year);
    /// Marks the night that the other pages show.
    void markNight(DayNumber day);

    /// Called with the description of the night under the pointer or the keyboard's cursor.
    std::function<void(const QString&)> described;
    /// Called with the middle of the best hours of the night that the user chooses.
    std::function<void(const Times&)> picked;

    double xOf(DayNumber day) const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent*) override { m_cache = {}; }
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QRectF plot() const;
    /// Returns the civil time in hours from the start of the night's first day, so that the morning is after 24.
    static double clockHours(const Night& night, Instant<Tt> tt);
    double yOf(double hours) const {
        return plot().top() + plot().height() * (hours - m_firstHour) / (m_lastHour - m_firstHour);
    }
    void moveCursorTo(double index);
    void pickNight() const;
    void drawNights(QPainter& painter, const ChartColours& colours) const;
    void drawAxes(QPainter& painter, const ChartColours& colours) const;

    YearOfNights m_year;
    double m_firstHour = 12, m_lastHour = 36;
    DayNumber m_markedDay = 0;
    std::size_t m_cursor = 0;
    QPixmap m_cache;
};

} // namespace scaliger
