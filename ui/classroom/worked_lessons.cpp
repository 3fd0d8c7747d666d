#include "catalogue/presets.h"
#include "catalogue/target_names.h"
#include "notation/angles.h"
#include "notation/time_writer.h"
#include "planning/periodic_events.h"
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

// The lessons that work out an example, line by line.

namespace {

/// Shows one line of a calculation in large type, under the results of the earlier lines.
class WorkedLesson : public Lesson {
protected:
    /// `plan` says what each step shows. It lists the symbols of its lines, and ends in "?" if the class is to work
    /// the last line out before the next step reveals it. "*" shows the whole calculation.
    WorkedLesson(Session& live, QStringList plan, bool hasPicture = false)
        : Lesson{live}, m_plan{std::move(plan)}, m_textWidth{hasPicture ? 460.0 : 640.0} {
        setLayout(column({{m_figure, 1}, makeTimeField()}, Gap::Tight));
    }

    virtual Working working() const = 0;
    /// Draws in the right-hand 170 pixels, if the lesson has a picture.
    virtual void drawPicture(QPainter&) const {}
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
        return planOfStep() == "*" || planOfStep().contains(toQString(line.symbol)) ||
               (line.meaning == Meaning::NoCorrection && planOfStep().contains('A'));
    }

    void drawEarlierResults(QPainter& painter, const Working& lines) const {
        QPointF at{0, 34};
        for (const Step& line : lines) {
            if (isInPlan(line)) break;
            const QString text = toQString(line.symbol) + " = " + valueText(line.value);
            const double width = QFontMetricsF{fontOfSize(17)}.horizontalAdvance(text) + 16;
            if (at.x() + width > m_textWidth) at = {0, at.y() + 33};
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
        drawFitted(painter, page, {0, 28, m_textWidth, bottomOfWorking() - 28}, theme().text);
    }

    void draw(QPainter& painter) const {
        writeText(painter, {320, 20}, heading(), 21, theme().accent, Qt::AlignHCenter, 640);
        drawPicture(painter);
        Working lines = working();
        writeText(painter, {320, 294}, conclusion(), 23, theme().accent, Qt::AlignHCenter, 640);
        if (planOfStep() == "*") return drawWhole(painter, lines);
        drawEarlierResults(painter, lines);
        std::erase_if(lines, [this](const Step& line) { return !isInPlan(line); });

        Typeset block;
        for (const Step& line : lines) {
            const bool asked = &line == &lines.back() && line.formula && planOfStep().endsWith('?');
            const Typeset part = typeset(line, 25, m_textWidth - 10, asked ? Shown::Question : Shown::All);
            block.place(part, {0, block.descent + (block.runs.empty() ? 0 : 10) + part.ascent});
        }
        drawFitted(painter, block,
                   QRectF{0, 0, m_textWidth, bottomOfWorking()}.adjusted(
                       0, step() == 0 || isInPlan(working().front()) ? 34 : 100, 0, 0),
                   theme().text);
    }

    void refresh() override {
        QStringList shown{heading()};
        for (const Step& line : working())
            if (isInPlan(line))
                shown << (planOfStep().endsWith('?') && line.formula
                              ? toQString(line.symbol) + " = " + expressionText(*line.formula) + " = ?"
                              : stepText(line));
        m_figure->setAccessibleDescription(shown.join('\n'));
        m_figure->update();
    }

    QStringList m_plan;
    double m_textWidth;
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
        : WorkedLesson{
              live, {"J", "J", "T?", "T", "S?", "S", "G?", "G", "UV?", "UV", "λ?", "λ", "L?", "L", "L", "*"}, true} {}

private:
    static constexpr int minutesAndSecondsStep = 14;

    QString exampleTime(int) const override { return "2027-01-14 21:00"; }

    /// Draws a dial of 24 h, on which G, V and λ follow each other as they are found.
    void drawPicture(QPainter& painter) const override {
        constexpr QPointF centre{556, 150};
        drawCircle(painter, centre, 60, theme().panel, QPen{theme().muted, 1});
        for (int hour = 0; hour < 24; ++hour) {
            drawStroke(painter, onCircle(centre, 56, hour / 24.0), onCircle(centre, 60, hour / 24.0), theme().muted);
            if (hour % 6 == 0)
                writeText(painter, onCircle(centre, 73, hour / 24.0) + QPointF{0, 5}, QString::number(hour), 14,
                          theme().muted, Qt::AlignHCenter);
        }
        double hours = 0;
        QPointF key{484, 256};
        for (double radius = 50;
             const auto& [symbol, firstStep, colour] :
             {std::tuple{"G", 7, theme().muted}, {"V", 9, theme().accent}, {"λ", 11, theme().warning}}) {
            if (step() < firstStep) break;
            const QRectF box{centre - QPointF{radius, radius}, QSizeF{2 * radius, 2 * radius}};
            painter.setPen(QPen{colour, 7, Qt::SolidLine, Qt::FlatCap});
            painter.drawArc(box, qRound((90 - 15 * hours) * 16), qRound(-15 * valueOf(symbol) * 16));
            key.rx() += 8 + writeText(painter, key, (hours == 0 ? "" : "+ ") + QString{symbol}, 22, colour);
            hours += valueOf(symbol);
            radius -= 10;
        }
        drawStroke(painter, centre, onCircle(centre, 58, hours / 24), theme().text, 2);
    }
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

/// Predicts Algol's next minimum, from today.
class AlgolLesson : public WorkedLesson {
public:
    explicit AlgolLesson(Session& live) : WorkedLesson{live, {"p", "mp", "J", "k?", "k", "X?", "X", "*"}, true} {}

private:
    QString exampleTime(int) const override {
        return isoDate(Calendar::historical().dateOf(session().now().wallTime().day));
    }
    /// The method counts forward from the known minimum, so an earlier date gives way, and the heading says so.
    DayNumber firstDay() const { return std::max(utc().day, elementsOfAlgol().epoch.whole + 2); }
    QString heading() const override {
        return (firstDay() == utc().day ? Words::tr("When is Algol next faintest, after %1?")
                                        : Words::tr("Your date is too early, so this is for %1."))
            .arg(longDate(Calendar::historical().dateOf(firstDay())));
    }
    Working working() const override {
        const Elements algol = elementsOfAlgol();
        return workingOf(
            [&](Sheet& sheet) { workOutNextMinimum(algol.epoch.days(), algol.periodDays, firstDay(), sheet); });
    }

    /// Draws Algol's brightness over some days.
    void drawPicture(QPainter& painter) const override {
        QPolygonF curve;
        for (int x = 0; x <= 160; ++x)
            curve << QPointF{476.0 + x, 110 + 80 * std::exp(-std::pow(std::remainder(x - 40, 80) / 4, 2))};
        painter.setPen(QPen{theme().accent, 2});
        painter.drawPolyline(curve);
        writeText(painter, {556, 96}, Words::tr("Algol’s brightness"), 16, theme().muted, Qt::AlignHCenter, 168);
        drawStroke(painter, {516, 204}, {596, 204}, theme().text, 1.5);
        writeText(painter, {556, 224}, "p", 20, theme().text, Qt::AlignHCenter);
    }

    LessonNumbers numbers() const override {
        const auto whenText = [](DayTime time) {
            return Words::tr("%1 at %2 UT")
                .arg(longDate(Calendar::historical().dateOf(time.day)), spokenTimeText(time));
        };
        const DayTime byHand = DayTime{0}.shifted(fromSeconds((valueOf("X") + 0.5) * 86'400));
        const Moment dayBefore = moment().at(Times::from(Instant<Ut1>{byHand.sinceJ2000() - oneDay}));
        LessonNumbers named = WorkedLesson::numbers();
        named.insert(
            {{"periods", valueText((valueOf("J") - valueOf("m")) / valueOf("p"), 2)},
             {"byHand", whenText(byHand)},
             {"almanac",
              whenText(
                  nextEvent(*targetNamed("Algol"), dayBefore)->middle.times().utc.shifted(std::chrono::seconds{30}))}});
        return named;
    }
};

} // namespace

Lesson* makeAlgolLesson(Session& session) {
    return new AlgolLesson{session};
}

Lesson* makeJulianDayLesson(Session& session) {
    return new JulianDayLesson{session};
}

Lesson* makeSiderealLesson(Session& session) {
    return new SiderealLesson{session};
}

} // namespace scaliger
