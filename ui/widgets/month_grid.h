#pragma once

#include "calendar/calendar.h"

#include <QWidget>

namespace scaliger {

/// A month as it was, with the days that a reform dropped left out. Arrows move by days and weeks, Page Up and
/// Page Down by months, and with Shift by years.
class MonthGrid : public QWidget {
    Q_OBJECT
public:
    /// `withDayNumbers` writes the Julian day under each date.
    explicit MonthGrid(bool withDayNumbers = false);

    void showDay(DayNumber day, Calendar calendar);
    DayNumber day() const { return m_day; }
    /// Does nothing past the calendar's ends.
    void moveByMonths(int months);
    /// Where a day of the month that is shown stands.
    QRectF cellOf(DayNumber day) const;
    QSize sizeHint() const override;

signals:
    void moved(DayNumber day);
    /// By a click or Enter.
    void picked(DayNumber day);

protected:
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    std::pair<DayNumber, DayNumber> monthEnds() const;
    void moveTo(DayNumber day);

    bool m_withDayNumbers;
    DayNumber m_day = 0;
    Calendar m_calendar = Calendar::historical();
};

} // namespace scaliger
