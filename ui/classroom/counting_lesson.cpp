#include "formulas/taught.h"
#include "notation/time_writer.h"
#include "text/numbers.h"
#include "ui/classroom/lesson.h"
#include "ui/look/style.h"
#include "ui/look/theme.h"
#include "ui/widgets/field.h"
#include "ui/widgets/working_view.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>

namespace scaliger {
namespace {

class CountingLesson : public Lesson {
public:
    explicit CountingLesson(Session& live) : Lesson{live} {
        m_figure->dragged = [this](QPointF from, QPointF to) {
            moveBy(std::chrono::minutes{std::lround((from.x() - to.x()) / dayWidth * 1440)});
        };
        m_figure->stepped = [this](int count) { moveBy(std::chrono::hours{count}); };
        m_figure->setCursor(Qt::SizeHorCursor);
        setLayout(column({{m_figure, 1}, makeTimeField(oneDay / 2)}, Gap::Tight));
    }

private:
    enum Step { Why, UniversalTime, Noon, Decimals, Midnight, Interval, Remainder, Weekday, Try, Modified };
    static constexpr double dayWidth = 240;
    static constexpr double centre = 320;
    static constexpr DayNumber exampleDay = 2'449'330; ///< 8 December 1993, from which intervals are counted.

    QString exampleTime(int step) const override {
        if (step == Noon) return "1993-12-08 12:00";
        if (step == Decimals) return "1993-12-08 18:00";
        if (step == Midnight) return "1993-12-09 00:00";
        return step < Noon ? "1993-12-08 12:00" : "2000-01-01 12:00";
    }

    LessonNumbers numbers() const override {
        const Duration sinceNoon = DayTime{utc().day, utc().time}.shifted(-oneDay / 2).time;
        const auto shortest = [](double value) { return grouped(Expression::number(value, 3).text); };
        return {{"moment", momentText()},
                {"date", longDate(moment().calendar().dateOf(utc().day))},
                {"jd", shortest(moment().times().julianDate().days())},
                {"mjd", shortest(moment().times().julianDate().days() - 2'400'000.5)},
                {"hours", shortest(toDays(sinceNoon) * 24)},
                {"fraction", shortest(toDays(sinceNoon))},
                {"N", numberText(utc().day)},
                {"interval", numberText(std::abs(utc().day - exampleDay))},
                {"from", longDate(moment().calendar().dateOf(std::min(exampleDay, utc().day)))},
                {"to", longDate(moment().calendar().dateOf(std::max(exampleDay, utc().day)))},
                {"lived", numberText(std::abs(session().now().wallTime().day - utc().day))},
                {"weeks", numberText(std::floor(utc().day / 7.0))},
                {"W", numberText(weekdayOf(utc().day) - 1)},
                {"weekday", weekdayName(weekdayOf(utc().day))}};
    }

    /// Draws one count of days as a row of boxes. `start` is the offset from midnight UT at which each of its days
    /// begins, and `name` returns the text for a day.
    void drawBand(QPainter& painter, double top, const QString& title, Duration start,
                  const std::function<QString(DayNumber)>& name) const {
        const DayTime bandTime = DayTime{utc().day, utc().time}.shifted(-start);
        writeText(painter, {0, top + 15}, title, 15, theme().muted, Qt::AlignLeft, centre - 10);
        for (int days = -2; days <= 2; ++days) {
            const QRectF box{centre + (days - toDays(bandTime.time)) * dayWidth + 1, top + 22, dayWidth - 2, 46};
            drawRoundedBox(painter, box, days == 0 ? palette().highlight().color() : theme().raised,
                           days == 0 ? theme().accent : Qt::transparent);
            const QRectF visiblePart = box & QRectF{{}, figureSize};
            if (visiblePart.width() > 130)
                writeText(painter, visiblePart.center() + QPointF{0, 7}, name(bandTime.day + days), 21,
                          days == 0 ? theme().text : theme().muted, Qt::AlignHCenter, visiblePart.width() - 8);
        }
        drawStroke(painter, {centre, top}, {centre, top + 29}, theme().accent, 2);
        drawStroke(painter, {centre, top + 62}, {centre, top + 74}, theme().accent, 2);
    }

    void draw(QPainter& painter) const {
        // The first steps show only what they have explained.
        if (step() >= Decimals && step() != Try)
            writeText(painter, {centre, 22}, m_figure->accessibleDescription(), 22, theme().accent, Qt::AlignHCenter);
        drawBand(painter, 32, Words::tr("The date changes at midnight"), {},
                 [this](DayNumber day) { return longDate(moment().calendar().dateOf(day)); });
        drawBand(painter, 106, step() < Noon ? Words::tr("Julian day") : Words::tr("The Julian day changes at noon"),
                 oneDay / 2, [](DayNumber day) { return numberText(day); });
        for (int hours = -36; hours <= 60 && step() > Why; hours += 6) {
            const double x = centre + (hours / 24.0 - toDays(utc().time)) * dayWidth;
            drawStroke(painter, {x, 177}, {x, 183}, theme().muted);
            if (std::abs(x - centre) < centre - 18)
                writeText(painter, {x, 199}, QString::number(floorRemainder(hours, 24)) + " h", 15, theme().muted,
                          Qt::AlignHCenter);
        }
        if (step() == Modified)
            return drawBand(painter, 216, Words::tr("The MJD changes at midnight"), {},
                            [](DayNumber day) { return numberText(day - mjdZeroDay); });
        if (step() < Interval) return;
        const Working working = workingOf([this](Sheet& sheet) {
            if (step() == Interval)
                workOutInterval(std::min(exampleDay, utc().day), std::max(exampleDay, utc().day), sheet);
            else
                workOutWeekday(utc().day, sheet);
        });
        drawFitted(painter, typeset(working.back(), 24, 640), {0, 215, 640, 85}, theme().text);
    }

    void refresh() override {
        const LessonNumbers shown = numbers();
        m_figure->setAccessibleDescription(Words::tr("%1 UT: Julian day %2").arg(spokenTimeText(utc()), shown["jd"]));
        m_figure->update();
    }

    Canvas* m_figure = makeFigure(Words::tr("Timeline"), [this](QPainter& painter) { draw(painter); });
};

} // namespace

Lesson* makeCountingLesson(Session& session) {
    return new CountingLesson{session};
}

} // namespace scaliger
