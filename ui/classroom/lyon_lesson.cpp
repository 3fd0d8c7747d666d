#include "catalogue/presets.h"
#include "formulas/sidereal_formulas.h"
#include "notation/time_writer.h"
#include "teaching/formula_table.h"
#include "teaching/lesson_text.h"
#include "text/numbers.h"
#include "ui/classroom/lesson.h"
#include "ui/look/icons.h"
#include "ui/look/style.h"
#include "ui/look/theme.h"
#include "ui/widgets/field.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>

namespace scaliger {
namespace {

struct LyonState {
    TypedText input;
    bool wasRefused = false;
    /// With no input, the program reads a clock at Lyon, which is this far ahead of UT.
    Duration clockAhead{};
    DayTime clockReadAt;
};

/// Runs TPSIDER1, the 1989 program, and shows its steps beside its output.
class LyonLesson : public Lesson {
public:
    explicit LyonLesson(Session& live) : Lesson{live} {
        m_figure->setFocusPolicy(Qt::NoFocus);
        const auto runTyped = [this] {
            const Checked<> outcome = run(m_input->text());
            m_state.wasRefused = !outcome;
            showFailure(m_error, outcome);
        };
        connect(m_input, &QLineEdit::textChanged, this, [this] { m_state.wasRefused = false; });
        if (m_state.wasRefused) QMetaObject::invokeMethod(this, runTyped, Qt::QueuedConnection);
        connect(m_input, &QLineEdit::returnPressed, this, runTyped);
        setLayout(
            column({{m_figure, 1},
                    row({label("AAAA.MMJJHHMMSS", Tone::Muted), {m_input, 1}, button(Words::tr("Run"), runTyped)}),
                    m_error},
                   Gap::Tight));
    }

    bool suitsAnyDate() const override { return false; }

private:
    enum Step { Intro, Method, Reform, YearBc, Past48Hours, Negative, SummerTime, Try };

    QString exampleTime(int step) const override {
        const QStringList typed{"1582.1015", "-043.0315", "2026.0920235959", "2026.0925010000", "2026.0714200000"};
        return typed.value(step - Reform, "1993.1208190000");
    }

    void stepChanged() override {
        m_error->hide();
        m_input->setText(step() == SummerTime ? QString{} : exampleTime(step()));
        m_state.clockAhead = std::chrono::hours{step() == SummerTime ? 2 : 0};
        m_state.clockReadAt = utc();
    }

    Checked<> run(const QString& text) {
        m_state.clockAhead = {};
        if (text.trimmed().isEmpty()) {
            session().goTo(session().now().times());
            m_state.clockAhead = Zone::named(defaultSite().zone).value().offsetAt(utc());
            m_state.clockReadAt = utc();
        } else {
            const auto read = readTime(text, {Calendar::historical(), session().observer().rotation});
            if (!read && text.contains('.')) return read.error();
            if (!read || read->form != TimeForm::Lyon)
                return Message{Words::tr("The program takes only AAAA.MMJJHHMMSS, like 1993.1208190000.")};
            if (Calendar::historical().dateOf(read->times.utc.day).year < -999)
                return Message{Words::tr("Its year has four characters, so it takes nothing before −999.")};
            session().goTo(read->times);
        }
        refresh();
        return {};
    }

    static QStringList resultsOf(const SiderealFormula& formula, const SiderealInput& input) {
        const Working working = workingOf([&](Sheet& sheet) { formula.run(input, sheet); });
        const auto valueOf = [&](Meaning meaning) {
            return std::find_if(working.begin(), working.end(),
                                [&](const auto& line) { return line.meaning == meaning; })
                ->value;
        };
        return {QString::number(valueOf(Meaning::MidnightJulianDay), 'f', 1),
                QString::number(valueOf(Meaning::GreenwichHours), 'f', 6), tpsiderHoursText(working.back().value)};
    }

    void drawProgramSteps(QPainter& painter) const {
        constexpr std::array faultyLineAtStep{-1, -1, 1, 2, 5, 5, 0, -1};
        for (int i = 0; const QString& line : lessonText("lyon.program").split('\n')) {
            const QRectF box{0, 50.0 * i, 296, 47};
            const bool faulty = faultyLineAtStep.at(step()) == i;
            drawRoundedBox(painter, box, faulty ? faded(theme().warning, 0.14) : theme().panel,
                           faulty ? theme().warning : Qt::transparent);
            writeText(painter, {9, box.top() + 30}, QString::number(++i), 18, theme().accent);
            painter.setPen(theme().text);
            painter.setFont(fontOfSize(15));
            painter.drawText(box.adjusted(28, 0, -4, 0), Qt::AlignVCenter | Qt::TextWordWrap, line);
        }
    }

    void draw(QPainter& painter) const {
        drawProgramSteps(painter);
        // These are TPSIDER1's original captions, which were in French and had no accent on "sideral".
        const QStringList captions{"JJ (à 0h TU) =", "TS GM 0h", "Temps sideral"};
        const Theme screen = theme().kind == Theme::Light ? Theme::of(Theme::Dark) : theme();
        drawRoundedBox(painter, {308, 0, 332, 172}, Qt::black, theme().line);
        QFont font{"monospace"};
        font.setStyleHint(QFont::Monospace, QFont::NoSubpixelAntialias);
        font.setPixelSize(18);
        const auto print = [&](double y, const QString& text, const QColor& colour) {
            painter.setFont(font);
            painter.setPen(colour);
            painter.drawText(QPointF{320, y}, text);
        };
        print(28, "TPSIDER1", screen.muted);
        print(54, "? " + m_inputText, screen.muted);
        writeText(painter, {320, 204},
                  step() == Negative ? Words::tr("The right answers, for Hawaii")
                                     : Words::tr("The right answers, for Lyon"),
                  16, theme().accent);
        for (int line = 0; line < m_printed.size(); ++line) {
            const bool same = m_printed[line] == m_correct[line];
            print(96 + 29 * line, captions[line].leftJustified(15) + m_printed[line],
                  same ? screen.text : screen.warning);
            print(232 + 29 * line, captions[line].leftJustified(15) + m_correct[line], theme().text);
        }
    }

    void refresh() override {
        const Longitude longitude =
            step() == Negative ? Longitude::fromDegreesEast(15 * -10.365).value() : defaultSite().longitude;
        const SiderealInput programInput{utc().shifted(m_state.clockReadAt == utc() ? m_state.clockAhead : Duration{}),
                                         longitude};
        m_printed = resultsOf(siderealFormula("tpsider"), programInput);
        m_correct = resultsOf(siderealFormula("iau1982"), {utc(), longitude});
        m_inputText = programInput.ut == utc() ? lyonText(utc(), programInput.calendar) : QString{};
        m_figure->setAccessibleDescription((m_printed + m_correct).join("; "));
        m_figure->update();
    }

    LyonState& m_state = session().state<LyonState>();
    QLineEdit* m_input =
        named(keepingText(lineEdit("AAAA.MMJJHHMMSS", {}, Words::tr("Leave it empty to use the computer’s clock")),
                          m_state.input),
              "typed");
    QLabel* m_error = named(paragraph({}, Tone::Warning), "lyonError");
    Canvas* m_figure = makeFigure("TPSIDER1", [this](QPainter& painter) { draw(painter); });

    QString m_inputText;
    QStringList m_printed, m_correct;
};

} // namespace

Lesson* makeLyonLesson(Session& session) {
    return new LyonLesson{session};
}

} // namespace scaliger
