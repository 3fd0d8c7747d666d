#include "teaching/marking.h"
#include "ui/classroom/lesson.h"
#include "ui/classroom/series.h"
#include "ui/widgets/working_view.h"

#include <QComboBox>
#include <QScrollArea>
#include <QScrollBar>

namespace scaliger {
namespace {

/// What a pupil has done with one exercise.
struct Attempt {
    TypedText answer;
    std::optional<QString> checkedAnswer;
    ReadingHabits habitsWhenChecked; ///< So that a change of language does not change the verdict.
    int helpShown = 0;
};

struct ExercisesState {
    int index = 0;
    std::map<std::tuple<int, int, int>, Attempt> attempts; ///< By sheet number, level and index.
    Attempt current;                                       ///< It goes into `attempts` when the pupil moves on.
    std::optional<std::tuple<int, int, int>> currentKey;
};

class ExercisesView : public Lesson {
public:
    explicit ExercisesView(Session& live) : Lesson{live} {
        QLabel* error = paragraph({}, Tone::Warning);
        QLineEdit* seed = named(makeSeriesNumberField(live.state<SeriesState>().seed, Words::tr("Sheet number"),
                                                      {0, Exercise::largestSeed}, error, [this] { moveTo(0); }),
                                "seed");
        seed->setToolTip(Words::tr("The same level and sheet number give the same exercises as on the printed sheet."));
        QPushButton* check = named(button(Words::tr("Check"), [this] { checkAnswer(); }), "check");
        check->setProperty("primary", true);
        connect(m_answer, &QLineEdit::returnPressed, check, &QPushButton::click);
        for (QWidget* each : std::initializer_list<QWidget*>{m_answer, m_question})
            each->setFont(fontOf(TextSize::Title));
        for (QLabel* each : {m_verdict, m_hint})
            each->setFont(fontOf(TextSize::Large));
        m_area = scrolling(holder(column({m_hint, m_working, m_correctAnswer, {}})));
        m_area->setFocusPolicy(Qt::TabFocus);
        m_area->setAccessibleName(Words::tr("Solution"));
        // The newest line of the working stays in view.
        connect(m_area->verticalScrollBar(), &QScrollBar::rangeChanged, this,
                [this](int, int most) { m_area->verticalScrollBar()->setValue(most); });
        setLayout(column({row({makeLevelChoice(live, [this] { moveTo(0); }),
                               label(seed->accessibleName(), Tone::Muted),
                               seed,
                               {},
                               named(iconButton(icons::left, Words::tr("Previous exercise"),
                                                [this] { moveTo(std::max(0, index() - 1)); }),
                                     "previous"),
                               named(button(Words::tr("Next exercise"),
                                            [this] {
                                                moveTo(index() + 1);
                                                m_answer->setFocus();
                                            }),
                                     "next")}),
                          error,
                          m_heading,
                          m_question,
                          row({{m_answer, 1},
                               check,
                               m_help,
                               named(button(Words::tr("Show the answer"), [this] { showHelp(1000); }), "solution")}),
                          m_verdict,
                          {m_area, 1}}));
    }

private:
    QString exampleTime(int) const override { return {}; }
    int index() const { return m_state.index; }

    void moveTo(int next) {
        m_state.index = next;
        refresh();
    }

    void checkAnswer() {
        m_state.current.checkedAnswer = m_answer->text();
        m_state.current.habitsWhenChecked = session().readingHabits();
        showVerdict();
    }

    void showVerdict() {
        const Attempt& attempt = m_state.current;
        if (!attempt.checkedAnswer) return m_verdict->hide();
        const auto verdict = mark(m_exercise, *attempt.checkedAnswer, attempt.habitsWhenChecked);
        const bool right = verdict && *verdict == Verdict::Right;
        m_verdict->setForegroundRole(right ? QPalette::Link : QPalette::BrightText);
        showText(m_verdict, verdict ? (right ? "✓ " : "✗ ") + verdictText(*verdict) : verdict.error().text);
        if (verdict && *verdict == Verdict::Wrong && m_state.current.helpShown == 0) showHelp(1);
    }

    /// At 1 it shows the hint. Each count beyond that adds a computed line of the working, and the last gives the
    /// answer.
    void showHelp(int count) {
        m_state.current.helpShown = count;
        const Working whole = m_exercise.solution();
        Working shown;
        for (int computed = 1; const Step& line : whole) {
            if (computed >= count) break;
            shown.push_back(line);
            computed += line.formula ? 1 : 0;
        }
        const bool complete = shown.size() == whole.size();
        showText(m_hint, count > 0 ? Words::tr("Hint: %1").arg(m_exercise.hint()) : QString{});
        m_working->setWorking(shown);
        m_working->setVisible(!shown.empty());
        showText(m_correctAnswer, complete ? Words::tr("Answer: %1").arg(m_exercise.answer()) : QString{});
        m_help->setText(count == 0 ? Words::tr("A hint") : Words::tr("One more line"));
        if (complete && m_help->hasFocus()) m_answer->setFocus();
        m_help->setEnabled(!complete);
    }

    void refresh() override {
        const WorksheetOptions series = chosenSeries(session());
        m_exercise = Exercise::make(series.seed, series.level, index(), series.classroom);
        const std::tuple key{series.seed, series.level, index()};
        if (const auto left = std::exchange(m_state.currentKey, key); left && left != key) {
            m_state.attempts[*left] = m_state.current;
            m_state.current = m_state.attempts[key];
            m_state.current.answer.putIn(*m_answer);
        }
        m_heading->setText(QString::number(index() + 1) + " · " + exerciseKindName(m_exercise.kind));
        m_question->setText(m_exercise.question());

        m_answer->setPlaceholderText(m_exercise.example());
        showHelp(m_state.current.helpShown);
        showVerdict();
    }

    Exercise m_exercise;
    ExercisesState& m_state = session().state<ExercisesState>();
    QScrollArea* m_area;
    QLabel* m_heading = label({}, Tone::Heading);
    QLabel* m_question = named(paragraph(), "question");
    QLineEdit* m_answer = named(keepingText(lineEdit(Words::tr("Your answer")), m_state.current.answer), "answer");
    QPushButton* m_help = named(button({}, [this] { showHelp(m_state.current.helpShown + 1); }), "help");
    QLabel* m_verdict = named(paragraph(), "verdict");
    QLabel* m_hint = named(paragraph(), "hint");
    WorkingView* m_working = named(new WorkingView, "working");
    QLabel* m_correctAnswer = named(label({}, Tone::Title), "right");
};

} // namespace

Lesson* makeExercisesView(Session& session) {
    return new ExercisesView{session};
}

} // namespace scaliger
