#include "calendar/julian_period.h"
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

struct PeriodState {
    FieldDraft year;
    std::array<FieldDraft, 3> cycles;
};

class PeriodLesson : public Lesson {
public:
    explicit PeriodLesson(Session& live) : Lesson{live} {
        m_wheels->stepped = [this](int count) { session().report(session().step(StepSize::Year, count)); };
        m_wheels->dragged = [this](QPointF from, QPointF to) {
            m_pendingDragYears += 28 * std::remainder(turnsAt(wheelCentre, from) - turnsAt(wheelCentre, to), 1);
            const auto years = static_cast<int>(m_pendingDragYears);
            m_pendingDragYears -= years;
            if (years != 0) session().report(session().step(StepSize::Year, years));
        };
        m_wheels->setCursor(Qt::OpenHandCursor);
        QLabel* error = named(paragraph({}, Tone::Warning), "cycleError");
        m_year = named(new Field{Words::tr("Year"), error,
                                 [this](const QString& text) {
                                     const auto typed = readYear(text);
                                     return typed ? goToYear(*typed) : typed.error();
                                 }},
                       "year");
        auto& state = live.state<PeriodState>();
        m_year->keepingDraft(state.year)->setWidthToFit(bcText(-4712) + ' ');
        QBoxLayout* fields = row({label(m_year->accessibleName(), Tone::Muted), m_year});
        for (int i = 0; i < 3; ++i) {
            m_fields.at(i) =
                named(new Field{m_names[i], error, [this, i](const QString& text) { return setCount(i, text); }},
                      "cycle" + QString::number(cycleLengths.at(i)));
            m_fields.at(i)->keepingDraft(state.cycles.at(i))->setWidthToFit("00");
            fields->addStretch(1);
            fields->addWidget(label(m_names[i], Tone::Muted));
            fields->addWidget(m_fields.at(i));
        }
        setLayout(column({{m_wheels, 1}, fields, error}, Gap::Tight));
    }

private:
    enum Step { Wheels, Solar, SolarName, LunarYear, Golden, Indiction, Together, Start, Name, Compute, Reverse };
    static constexpr QPointF wheelCentre{152, 151};
    static constexpr std::array cycleLengths{28, 19, 15};

    QString exampleTime(int step) const override { return step == Start || step == Name ? "JD 0" : "1993-12-08 19:00"; }

    LessonNumbers numbers() const override {
        const auto [solar, golden, indiction] = counts();
        return {{"year", yearText(year())},
                {"s", numberText(solar)},
                {"g", numberText(golden)},
                {"i", numberText(indiction)}};
    }

    int year() const { return moment().calendar().dateOf(utc().day).year; }
    std::array<int, 3> counts() const {
        const JulianPeriod period = julianPeriodOf(year());
        return {period.solarCycle, period.goldenNumber, period.indiction};
    }
    Checked<> goToYear(int wanted) const { return session().step(StepSize::Year, wanted - year()); }

    Checked<> setCount(int cycle, const QString& text) const {
        const auto count = readInteger(text, 1, cycleLengths.at(cycle));
        if (!count) return count.error();
        std::array<int, 3> wanted = counts();
        wanted.at(cycle) = *count;
        return goToYear(yearOfCycles(wanted[0], wanted[1], wanted[2]));
    }

    bool isDiscussed(int wheel) const {
        const std::array discussed{step() == Solar || step() == SolarName, step() == LunarYear || step() == Golden,
                                   step() == Indiction};
        return discussed.at(wheel);
    }

    void drawWheel(QPainter& painter, int wheel) const {
        const int shown = counts().at(wheel);
        const double radius = 133 - 30.0 * wheel;
        drawCircle(painter, wheelCentre, radius, Qt::NoBrush,
                   QPen{isDiscussed(wheel) ? palette().highlight().color() : theme().raised, 27});
        for (int count = 1; count <= cycleLengths.at(wheel); ++count) {
            // The current number stands on the right, beside the wheel's name.
            const QPointF at = onCircle(wheelCentre, radius, 0.25 + 1.0 * (count - shown) / cycleLengths.at(wheel));
            if (count == 1) drawCircle(painter, at, 11, theme().accent);
            const QColor colour = count == shown ? theme().text : theme().muted;
            writeText(painter, at + QPointF{0, 5}, QString::number(count), count == shown ? 17 : 14,
                      count == 1 ? theme().window : colour, Qt::AlignHCenter);
        }
        if (step() >= Compute) return;
        const double y = 50 + 104.0 * wheel;
        const QColor colour = isDiscussed(wheel) ? theme().accent : theme().text;

        const double baseline = y;
        const QStringList places{Words::tr("outer wheel, of %1 years"), Words::tr("middle wheel, of %1 years"),
                                 Words::tr("inner wheel, of %1 years")};
        writeText(painter, {346, baseline}, Words::tr("%1: %2").arg(m_names[wheel], numberText(shown)), 24, colour,
                  Qt::AlignLeft, 290);
        writeText(painter, {346, baseline + 24}, places[wheel].arg(cycleLengths.at(wheel)), 17, theme().muted);
    }

    void draw(QPainter& painter) const {
        for (int wheel = 0; wheel < 3; ++wheel)
            drawWheel(painter, wheel);
        painter.setPen(QPen{theme().accent, 1.5});
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(QRectF{wheelCentre.x() + 57, wheelCentre.y() - 14, 92, 28}, 9, 9);
        writeText(painter, wheelCentre + QPointF{0, 9}, yearText(year()).section(" (", 0, 0), 26, theme().accent,
                  Qt::AlignHCenter, 108);
        if (step() < Compute) return;
        const Working working = workingOf([this, shown = counts()](Sheet& sheet) {
            if (step() == Compute)
                workOutCycles(year(), sheet);
            else if (const int found = workOutYear(shown[0], shown[1], shown[2], sheet); found != year())
                sheet.derive(Meaning::Term, "Y", found < year() ? "Y+7980" : "Y-7980");
        });
        drawFitted(painter, typeset(working, 17, 320), {316, 0, 324, 270}, theme().text);
        if (step() == Reverse && working.back().meaning == Meaning::Term)
            writeText(painter, {478, 290}, Words::tr("The same numbers come back every 7980 years."), 16, theme().muted,
                      Qt::AlignHCenter, 324);
    }

    void refresh() override {
        const std::array<int, 3> shown = counts();
        for (std::size_t i = 0; i < 3; ++i)
            m_fields.at(i)->showValue(QString::number(shown.at(i)));
        m_year->showValue(yearText(year()).section(" (", 0, 0));
        m_wheels->setAccessibleDescription(yearText(year()));
        m_wheels->update();
    }

    const QStringList m_names{Words::tr("Solar cycle"), Words::tr("Golden number"), Words::tr("Indiction")};
    Canvas* m_wheels = makeFigure(Words::tr("The three cycles"), [this](QPainter& painter) { draw(painter); });
    Field* m_year;
    std::array<Field*, 3> m_fields{};
    double m_pendingDragYears = 0; ///< The part of a drag that is not applied yet: less than one year.
};

} // namespace

Lesson* makePeriodLesson(Session& session) {
    return new PeriodLesson{session};
}

} // namespace scaliger
