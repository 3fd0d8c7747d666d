#include "formulas/day_formulas.h"
#include "notation/time_writer.h"
#include "text/numbers.h"
#include "ui/classroom/lesson.h"
#include "ui/look/style.h"
#include "ui/look/theme.h"
#include "ui/widgets/working_view.h"

#include <QBoxLayout>
#include <QPainter>

namespace scaliger {
namespace {

/// Follows the short formula, which lacks the Gregorian rule for century years.
class FailuresLesson : public Lesson {
public:
    explicit FailuresLesson(Session& live) : Lesson{live} {
        m_figure->pressed = [this](QPointF at) {
            if (step() >= Chart && at.y() > plot.top() - 10)
                goToYear(qRound(firstYearShown + (at.x() - plot.left()) / plot.width() * yearsShown));
        };
        m_figure->dragged = [this](QPointF, QPointF to) { m_figure->pressed(to); };
        m_figure->stepped = [this](int count) { goToYear(moment().calendar().dateOf(utc().day).year + 50 * count); };
        setLayout(column({{m_figure, 1}, makeTimeField()}, Gap::Tight));
    }

    bool suitsAnyDate() const override { return false; }

private:
    enum Step { Works, LeapTerm, LastGoodDay, FirstBadDay, Chart, Moral };
    static constexpr QRectF plot{56, 178, 560, 98};
    static constexpr int firstYearShown = 1600;
    static constexpr int yearsShown = 900;

    QString exampleTime(int step) const override {
        if (step < LastGoodDay) return "1993-12-08 12:00";
        return step == LastGoodDay ? "2100-02-28 12:00" : "2100-03-01 12:00";
    }

    static DayNumber midsummerOf(int year) { return Calendar::historical().dayOf({year, 7, 1}).value(); }
    static DayNumber answerFor(DayNumber day) { return dayFormula("short").run(day, Calendar::historical()); }
    void goToYear(int year) const {
        goTo({midsummerOf(std::clamp(year, firstYearShown, firstYearShown + yearsShown)), oneDay / 2});
    }

    void drawFormula(QPainter& painter) const {
        const Expression& formula = *dayFormula("short").printed;
        const auto widthOfTerms = [&](std::size_t count) {
            Expression start = formula;
            start.parts.resize(count);
            return typeset(start, 21).width;
        };
        const Typeset line = typeset(formula, 21);
        const double left = (figureSize.width() - line.width) / 2;
        if (step() >= LeapTerm) {
            const double from = widthOfTerms(1) + 21;
            const QRectF box{left + from, 2, widthOfTerms(2) - from + 2, line.height() + 10};
            drawRoundedBox(painter, box, faded(theme().warning, 0.14), theme().warning);
            writeText(painter, {box.center().x(), box.bottom() + 17}, Words::tr("one leap day every 4 years"), 15,
                      theme().warning, Qt::AlignHCenter);
        }
        line.paint(painter, {left, 7}, theme().text, theme().muted);
    }

    void drawChart(QPainter& painter) const {
        const auto pointOf = [](double year, double error) {
            return QPointF{plot.left() + plot.width() * (year - firstYearShown) / yearsShown,
                           plot.bottom() - plot.height() * (error + 3) / 7};
        };
        for (const int error : {-3, 0, 3}) {
            drawStroke(painter, pointOf(firstYearShown, error), pointOf(firstYearShown + yearsShown, error),
                       theme().line);
            writeText(painter, pointOf(firstYearShown, error) + QPointF{-8, 5},
                      signedText(error) + nbsp + Words::tr("d", "days"), 14, theme().muted, Qt::AlignRight);
        }
        double previous = -3;
        for (int year = firstYearShown; year < firstYearShown + yearsShown; year += 100) {
            const double error = answerFor(midsummerOf(year)) - midsummerOf(year);
            drawStroke(painter, pointOf(year, std::exchange(previous, error)), pointOf(year, error), theme().muted);
            drawStroke(painter, pointOf(year, error), pointOf(year + 100, error),
                       error == 0 ? theme().text : theme().warning, 3);
            writeText(painter, pointOf(year, -3) + QPointF{0, 20}, QString::number(year), 14, theme().muted,
                      Qt::AlignHCenter);
        }
        const QPointF here = pointOf(moment().times().tt.julianYear(), answerFor(utc().day) - utc().day);
        if (plot.adjusted(-2, -2, 2, 2).contains(here)) drawCircle(painter, here, 6, theme().accent);
    }

    void draw(QPainter& painter) const {
        drawFormula(painter);
        const int error = answerFor(utc().day) - utc().day;
        const QStringList titles{Words::tr("The formula gives"), Words::tr("The true Julian day"), Words::tr("Error")};
        const double top = step() >= Chart ? 118 : 200;
        if (step() < Chart)
            writeText(painter, {320, 148},
                      Words::tr("%1, at noon").arg(longDate(Calendar::historical().dateOf(utc().day))), 26,
                      theme().accent, Qt::AlignHCenter);
        for (int i = 0; const QString& value : values()) {
            const double x = 120 + 205.0 * i;
            writeText(painter, {x, top}, titles.value(i++), 17, theme().muted, Qt::AlignHCenter);
            writeText(painter, {x, top + 32}, value, 29, error != 0 && i != 2 ? theme().warning : theme().text,
                      Qt::AlignHCenter);
        }
        if (step() >= Chart) drawChart(painter);
    }

    /// Returns what the formula gives, the true day, and the error.
    QStringList values() const {
        const DayNumber answer = answerFor(utc().day);
        return {numberText(answer), numberText(utc().day),
                signedText(answer - utc().day) + nbsp + Words::tr("d", "days")};
    }

    void refresh() override {
        m_figure->setAccessibleDescription(values().join("; "));
        m_figure->update();
    }

    Canvas* m_figure =
        makeFigure(Words::tr("The short formula and its error"), [this](QPainter& painter) { draw(painter); });
};

} // namespace

Lesson* makeFailuresLesson(Session& session) {
    return new FailuresLesson{session};
}

} // namespace scaliger
