#include "formulas/precision.h"
#include "notation/angles.h"
#include "notation/time_writer.h"
#include "text/numbers.h"
#include "ui/classroom/lesson.h"
#include "ui/look/style.h"

#include <QSlider>

namespace scaliger {
namespace {

QString smallErrorText(double seconds) {
    const double size = std::abs(seconds);
    if (size >= 60) return spanText(fromSeconds(size));
    if (size >= 1) return numberText(size, 1) + " s";
    if (size >= 1e-3) return numberText(size * 1e3, 1) + " ms";
    return size >= 1e-7 ? numberText(size * 1e6, 1) + " µs" : numberText(size * 1e9, 2) + " ns";
}

class DigitsLesson : public Lesson {
public:
    explicit DigitsLesson(Session& live) : Lesson{live} {
        m_figure->stepped = [this](int count) { moveBy(std::chrono::minutes{10 * count}); };
        m_time->setAccessibleName(Words::tr("Time of day, UT"));
        m_time->setRange(0, 86'399);
        m_time->setSingleStep(601);
        m_time->setPageStep(3600);
        connect(m_time, &QSlider::valueChanged, this, [this](int seconds) {
            goTo({utc().day, std::chrono::seconds{seconds}});
        });
        setLayout(column({{m_figure, 1}, row({label(m_time->accessibleName(), Tone::Muted), {m_time, 1}}, Gap::Wide)},
                         Gap::Tight));
    }

private:
    QString exampleTime(int) const override { return "1993-12-08 19:00"; }

    /// Writes `text`. From the first character that differs from `correct`, it is underlined and in the warning colour.
    static void writeComparedDigits(QPainter& painter, QPointF at, const QString& text, const QString& correct,
                                    double size) {
        const qsizetype matchingLength =
            std::mismatch(text.begin(), text.end(), correct.begin(), correct.end()).first - text.begin();
        at.rx() += writeText(painter, at, text.left(matchingLength), size, theme().text);
        const double wrongWidth = writeText(painter, at, text.mid(matchingLength), size, theme().warning);
        if (wrongWidth > 0)
            drawStroke(painter, at + QPointF{0, 4}, at + QPointF{wrongWidth, 4}, theme().warning, 1, Qt::DotLine);
    }

    void draw(QPainter& painter) const {
        // Each step of the lesson adds a row. These are indices into `m_trials`.
        constexpr std::array order{3, 0, 2, 1};
        const QStringList names{Words::tr("Single precision"), Words::tr("Single precision, days apart"),
                                Words::tr("Double precision"), Words::tr("The exact result")};
        writeText(painter, {0, 16}, momentText(), 15, theme().accent, Qt::AlignLeft, 182);
        writeText(painter, {192, 16}, Words::tr("Julian day"), 15, theme().muted);
        writeText(painter, {376, 16}, Words::tr("Sidereal time"), 15, theme().muted);
        writeText(painter, {630, 16}, Words::tr("Error"), 15, theme().muted, Qt::AlignRight);
        const auto timeOf = [](const PrecisionTrial& trial) { return hoursText(Angle::fromHours(trial.hours), 6); };
        for (int row = 0; row <= std::min(step(), 3); ++row) {
            const PrecisionTrial& trial = m_trials.at(order.at(row));
            const double top = 26 + 69.0 * row;
            drawRoundedBox(painter, {0, top, 640, 63}, theme().panel);
            painter.setPen(theme().accent);
            painter.setFont(fontOfSize(18));
            painter.drawText(QRectF{10, top, 172, 63}, Qt::AlignVCenter | Qt::TextWordWrap, names[order.at(row)]);
            writeComparedDigits(painter, {192, top + 38}, numberText(trial.julianDay, 6),
                                numberText(m_trials.back().julianDay, 6), 19);
            writeComparedDigits(painter, {376, top + 38}, timeOf(trial), timeOf(m_trials.back()), 19);
            if (row > 0)
                writeText(painter, {630, top + 38}, smallErrorText(trial.errorSeconds), 19, theme().text,
                          Qt::AlignRight, 96);
        }
    }

    void refresh() override {
        m_trials = precisionTrials({utc(), moment().site().longitude, moment().calendar()});
        const QSignalBlocker blocker{m_time};
        m_time->setValue(static_cast<int>(toSeconds(utc().time)));
        QStringList errors;
        for (const PrecisionTrial& trial : m_trials)
            errors << smallErrorText(trial.errorSeconds);
        m_figure->setAccessibleDescription(errors.join("; "));
        m_figure->update();
    }

    Canvas* m_figure = makeFigure(Words::tr("Four kinds of number"), [this](QPainter& painter) { draw(painter); });
    QSlider* m_time = named(new QSlider{Qt::Horizontal}, "timeOfDay");
    std::array<PrecisionTrial, 4> m_trials{};
};

} // namespace

Lesson* makeDigitsLesson(Session& session) {
    return new DigitsLesson{session};
}

} // namespace scaliger
