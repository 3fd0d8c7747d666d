#include "catalogue/presets.h"
#include "notation/angles.h"
#include "notation/time_writer.h"
#include "teaching/exercise.h"
#include "teaching/formula_words.h"
#include "teaching/lesson_text.h"
#include "text/numbers.h"
#include "ui/classroom/lesson.h"
#include "ui/look/style.h"
#include "ui/look/theme.h"
#include "ui/widgets/working_view.h"

#include <QBoxLayout>
#include <QPainter>

namespace scaliger {

// The two lessons that work out an example, line by line.

namespace {

/// Shows one line of a calculation in large type, under the results of the earlier lines.
class WorkedLesson : public Lesson {
protected:
    /// `plan` says what each step shows. It lists the symbols of its lines, and ends in "?" if the class is to work
    /// the last line out before the next step reveals it. "*" shows the whole calculation.
    WorkedLesson(Session& live, QStringList plan) : Lesson{live}, m_plan{std::move(plan)} {
        setLayout(column({{m_figure, 1}, makeTimeField()}, Gap::Tight));
    }

    virtual Working working() const = 0;
    virtual QString heading() const { return momentText(); }
    /// Returns a last line to show under the working, if this step has one.
    virtual QString conclusion() const { return {}; }
    QString planOfStep() const { return m_plan.value(step(), "*"); }

    static QString valueText(double value, int decimals = 9) {
        return grouped(Expression::number(value, decimals).text);
    }
    double valueOf(std::string_view symbol) const {
        for (const Step& line : working())
            if (line.symbol == symbol) return line.value;
        return 0;
    }

    LessonNumbers numbers() const override {
        LessonNumbers named{{"moment", momentText()}};
        for (const Step& line : working())
            named[toQString(line.symbol)] = valueText(line.value);
        return named;
    }

private:
    double bottomOfWorking() const { return conclusion().isEmpty() ? 300 : 270; }

    bool isInPlan(const Step& line) const {
        return planOfStep() == "*" || planOfStep().contains(toQString(line.symbol));
    }

    void drawEarlierResults(QPainter& painter, const Working& lines) const {
        QPointF at{0, 34};
        for (const Step& line : lines) {
            if (isInPlan(line) || (line.meaning == Meaning::NoCorrection && planOfStep().contains('A'))) break;
            const QString text = toQString(line.symbol) + " = " + valueText(line.value);
            const double width = QFontMetricsF{fontOfSize(17)}.horizontalAdvance(text) + 16;
            if (at.x() + width > figureSize.width()) at = {0, at.y() + 33};
            drawRoundedBox(painter, {at, QSizeF{width, 28}}, theme().raised);
            writeText(painter, at + QPointF{8, 20}, text, 17, theme().text);
            at.rx() += width + 6;
        }
    }

    void drawWhole(QPainter& painter, Working lines) const {
        Typeset page;
        Typeset row;
        for (Step& line : lines) {
            line.meaning = Meaning::Term;
            line.withNumbers.reset();
            if (line.formula || row.width > 500) page.place(std::exchange(row, {}), {0, page.descent + 4});
            const Typeset block = typeset(line, 19, 760);
            row.place(block, {row.runs.empty() ? 0 : row.width + 36, block.ascent});
            if (line.formula) page.place(std::exchange(row, {}), {0, page.descent});
        }
        drawFitted(painter, page, {0, 28, 640, bottomOfWorking() - 28}, theme().text);
    }

    void draw(QPainter& painter) const {
        writeText(painter, {320, 20}, heading(), 21, theme().accent, Qt::AlignHCenter, 640);
        Working lines = working();
        writeText(painter, {320, 294}, conclusion(), 23, theme().accent, Qt::AlignHCenter, 640);
        if (planOfStep() == "*") return drawWhole(painter, lines);
        drawEarlierResults(painter, lines);
        std::erase_if(lines, [this](const Step& line) { return !isInPlan(line); });
        if (lines.empty()) return; // A Julian date has no line for A.
        Typeset block;
        for (const Step& line : lines) {
            const bool asked = &line == &lines.back() && line.formula && planOfStep().endsWith('?');
            const Typeset part = typeset(line, 25, 630, asked ? Shown::Question : Shown::All);
            block.place(part, {0, block.descent + (block.runs.empty() ? 0 : 10) + part.ascent});
        }
        drawFitted(painter, block,
                   QRectF{0, 0, 640, bottomOfWorking()}.adjusted(
                       0, step() == 0 || isInPlan(working().front()) ? 34 : 100, 0, 0),
                   theme().text);
    }

    void refresh() override {
        QStringList shown;
        for (const Step& line : working())
            if (isInPlan(line))
                shown << (planOfStep().endsWith('?') && line.formula
                              ? toQString(line.symbol) + " = " + expressionText(*line.formula) + " = ?"
                              : stepText(line));
        m_figure->setAccessibleDescription(shown.join('\n'));
        m_figure->update();
    }

    QStringList m_plan;
    Canvas* m_figure = makeFigure(Words::tr("Working"), [this](QPainter& painter) { draw(painter); });
};

class JulianDayLesson : public WorkedLesson {
public:
    explicit JulianDayLesson(Session& live)
        : WorkedLesson{
              live,
              {"YMD", "A?", "A", "B?", "B", "Q?", "Q", "R?", "R", "J?", "J", "UX?", "UX", "*", "YMD", "*", "*"}} {}

    QString textOfStep(const QString& line) const override {
        if (utc().day < 0) return lessonText("date-to-jd.early");
        const bool aboutCorrection = planOfStep().contains('A') || planOfStep().contains('B');
        return aboutCorrection && !Calendar::historical().isGregorian(utc().day) ? lessonText("date-to-jd.julian")
                                                                                 : Lesson::textOfStep(line);
    }

private:
    static constexpr int firstStepInJanuary = 14;
    QString exampleTime(int step) const override {
        return step < firstStepInJanuary ? "1993-12-08 19:00" : "2027-01-14 21:00";
    }
    Working working() const override {
        return workingOf([this](Sheet& sheet) { workOutJulianDay(utc(), sheet); });
    }
    LessonNumbers numbers() const override {
        LessonNumbers named = WorkedLesson::numbers();
        named.insert({{"hundreds", valueText(valueOf("Y") / 100)},
                      {"quarter", valueText(valueOf("A") / 4)},
                      {"wholeQuarter", valueText(std::trunc(valueOf("A") / 4))},
                      {"years", valueText(365.25 * (valueOf("Y") + 4716))},
                      {"months", valueText(30.6001 * (valueOf("M") + 1))},
                      {"N", numberText(utc().day)},
                      {"fraction", valueText(valueOf("U") / 24, 3)}});
        return named;
    }
};

class SiderealLesson : public WorkedLesson {
public:
    explicit SiderealLesson(Session& live)
        : WorkedLesson{live, {"J", "J", "T?", "T", "S?", "S", "G?", "G", "UV?", "UV", "λ?", "λ", "L?", "L", "L", "*"}} {
    }

private:
    static constexpr int minutesAndSecondsStep = 14;

    QString exampleTime(int) const override { return "2027-01-14 21:00"; }
    QString conclusion() const override {
        return step() < minutesAndSecondsStep ? QString{} : "L = " + hoursMinutesSecondsText(valueOf("L"));
    }
    QString heading() const override {
        return momentText() + " · " + directionIsolated(nameWithCountry(moment().site()));
    }
    Working working() const override {
        return workingOf([this](Sheet& sheet) { workOutSiderealTime({utc(), moment().site().longitude}, sheet); });
    }
    LessonNumbers numbers() const override {
        const double days = std::floor(valueOf("S") / 86'400);
        const double hours = valueOf("L");
        const double minutes = 60 * (hours - std::floor(hours));
        const double degrees = moment().site().longitude.degreesEast();
        LessonNumbers named = WorkedLesson::numbers();
        named.insert(
            {{"days", days < 0 ? '(' + valueText(days) + ')' : valueText(days)},
             {"rest", valueText(valueOf("S") - 86'400 * days, 1)},
             {"longitude",
              (degrees < 0 ? Words::tr("%1° west") : Words::tr("%1° east")).arg(valueText(std::abs(degrees), 4))},
             {"sum", valueText(valueOf("G") + valueOf("V") + valueOf("λ"), 5)},
             {"hourDecimals", valueText(minutes / 60, 5)},
             {"minutes", valueText(minutes, 4)},
             {"minuteDecimals", valueText(minutes - std::floor(minutes), 4)},
             {"seconds", valueText(60 * (minutes - std::floor(minutes)), 1)},
             {"time", hoursMinutesSecondsText(hours)}});
        return named;
    }
};

} // namespace

Lesson* makeJulianDayLesson(Session& session) {
    return new JulianDayLesson{session};
}

Lesson* makeSiderealLesson(Session& session) {
    return new SiderealLesson{session};
}

} // namespace scaliger
