#include "notation/time_writer.h"
#include "teaching/exercise.h"
#include "text/numbers.h"
#include "ui/classroom/lesson.h"
#include "ui/look/sky_colours.h"
#include "ui/look/style.h"
#include "ui/look/theme.h"

#include <QBoxLayout>
#include <QPainter>
#include <QPushButton>
#include <QVariantAnimation>

namespace scaliger {
namespace {

struct OrbitState {
    double goalDays = 0; ///< Where the animation ends.
};

/// Shows the Earth from the north, as it turns and goes round the Sun. Time starts at noon, when the observer faces
/// both the Sun and a distant star, which are on the left.
class OrbitLesson : public Lesson {
public:
    explicit OrbitLesson(Session& live) : Lesson{live} {
        m_figure->stepped = [this](int count) { runTo(std::max(0.0, m_goalDays + count / 24.0)); };
        m_animation.setEasingCurve(QEasingCurve::InOutSine);
        connect(&m_animation, &QVariantAnimation::valueChanged, this, [this](const QVariant& days) {
            m_days = days.toDouble();
            refresh();
        });
        setLayout(column(
            {{m_figure, 1},
             row({{},
                  named(button("+ " + Words::tr("1 sidereal day"), [this] { runTo(m_goalDays + siderealDay()); }),
                        "siderealDay"),
                  named(button("+ " + Words::tr("1 solar day"), [this] { runTo(m_goalDays + 1); }), "solarDay"),
                  named(button(Words::tr("Start again"), [this] { jumpTo(0); }), "restart"),
                  {}})},
            Gap::Tight));
    }

private:
    enum Step { Noon, OneTurn, Wedge, ShortYear, RealDay, RealMonth, Rate };
    static constexpr QPointF sun{212, 150};
    static constexpr double left = 0.75; ///< The direction of the star, in turns clockwise from the top.

    QString exampleTime(int) const override { return {}; }
    double yearDays() const { return step() < RealDay ? 8 : 1 / (siderealRate - 1); }
    double siderealDay() const { return yearDays() / (yearDays() + 1); }

    void stepChanged() override {
        const std::array<std::pair<double, double>, 7> fromAndTo{
            {{0, 0}, {0, siderealDay()}, {siderealDay(), 1}, {1, 8}, {0, 1}, {30, 30}, {30, 30}}};
        jumpTo(fromAndTo.at(step()).first);
        runTo(fromAndTo.at(step()).second);
    }

    void jumpTo(double days) {
        m_animation.stop();
        m_days = m_goalDays = days;
        refresh();
    }

    void runTo(double days) {
        if (days == m_days || window()->testAttribute(Qt::WA_DontShowOnScreen)) return jumpTo(days);
        const double from = m_days;
        m_animation.stop();
        m_goalDays = days;
        m_animation.setKeyValues({{0, from}, {1, days}});
        m_animation.setDuration(qRound(4000 * std::sqrt(std::abs(days - from))));
        m_animation.start();
    }

    void drawEarth(QPainter& painter) const {
        const SkyColours day = SkyColours::forSunAt(20);
        const double orbitTurns = m_days / yearDays();
        const QPointF earth = onCircle(sun, 104, 0.25 - orbitTurns);
        drawCircle(painter, sun, 104, Qt::NoBrush, QPen{theme().line, 1.5});
        if (orbitTurns > 0.04)
            drawCircle(painter, onCircle(sun, 104, 0.25), 22, Qt::NoBrush, QPen{theme().muted, 1, Qt::DotLine});
        painter.setPen(Qt::NoPen);
        painter.setBrush(faded(theme().accent, 0.4));
        if (step() >= Wedge)
            painter.drawPie(QRectF{earth - QPointF{66, 66}, QSizeF{132, 132}}, 2880,
                            qRound(std::fmod(orbitTurns + 1e-9, 1) * 5760));
        drawCircle(painter, sun, 30, faded(day.gold, 0.2));
        drawCircle(painter, sun, 20, day.gold);
        writeText(painter, sun + QPointF{0, 48}, Words::tr("Sun"), 15, theme().muted, Qt::AlignHCenter);
        drawStroke(painter, earth, sun, theme().accent, 1.2, Qt::DashLine);
        drawStroke(painter, earth, {22, earth.y()}, theme().text, 1.2, Qt::DashLine);
        QPolygonF star;
        for (int point = 0; point < 10; ++point)
            star << onCircle({11, earth.y()}, point % 2 == 0 ? 10 : 4, point / 10.0);
        painter.setPen(Qt::NoPen);
        painter.setBrush(theme().text);
        painter.drawPolygon(star);
        writeText(painter, {0, earth.y() - 15}, Words::tr("to a distant star"), 15, theme().text, Qt::AlignLeft, 100);

        drawCircle(painter, earth, 22, SkyColours::forSunAt(-90).horizon);
        painter.setBrush(day.horizon);
        painter.drawPie(QRectF{earth - QPointF{22, 22}, QSizeF{44, 44}}, qRound(std::fmod(0.25 + orbitTurns, 1) * 5760),
                        2880);
        const double facing = left - m_days / siderealDay();
        const QPointF tip = onCircle(earth, 46, facing);
        drawCircle(painter, onCircle(earth, 22, facing), 4.5, theme().warning);
        for (const QPointF from :
             {onCircle(earth, 22, facing), onCircle(tip, 9, facing + 0.42), onCircle(tip, 9, facing - 0.42)})
            drawStroke(painter, from, tip, theme().warning, 3);
    }

    void draw(QPainter& painter) const {
        drawEarth(painter);
        writeText(painter, {400, 30},
                  step() < RealDay ? Words::tr("An imaginary year of 8 days") : Words::tr("The real year of 365 days"),
                  18, theme().accent, Qt::AlignLeft, 240);
        const QStringList titles{Words::tr("Time gone by"), Words::tr("Turns, counted by the star"),
                                 Words::tr("Turns, counted by the Sun")};
        for (int i = 0; const QString& value : values()) {
            writeText(painter, {400, 78 + 78.0 * i}, titles.at(i), 16, theme().muted, Qt::AlignLeft, 240);
            writeText(painter, {400, 110 + 78.0 * i++}, value, 28, theme().text, Qt::AlignLeft, 240);
        }
    }

    /// Returns the time gone by, then the turns as the star and the Sun count them.
    QStringList values() const {
        const std::int64_t days = std::llround(m_days * 86'400) / 86'400;
        const QString elapsed =
            (days > 0 ? numberText(static_cast<double>(days)) + nbsp + Words::tr("d", "days") + ' ' : QString{}) +
            hoursMinutesSecondsText(m_days * 24);
        return {elapsed, numberText(m_days / siderealDay(), 3), numberText(m_days, 3)};
    }

    void refresh() override {
        m_figure->setAccessibleDescription(values().join("; "));
        m_figure->update();
    }

    Canvas* m_figure = makeFigure(Words::tr("The Earth on its orbit"), [this](QPainter& painter) { draw(painter); });
    QVariantAnimation m_animation{this};
    double& m_goalDays = session().state<OrbitState>().goalDays;
    double m_days = m_goalDays; ///< The solar days since the start.
};

} // namespace

Lesson* makeOrbitLesson(Session& session) {
    return new OrbitLesson{session};
}

} // namespace scaliger
