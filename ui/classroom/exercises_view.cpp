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
    int tries = 0; ///< Until the first right answer.
    bool wasRight = false;
    bool askedForHelp = false; ///< Before the first right answer.
};

struct ExercisesState {
    int index = 0;                    ///< After the last exercise comes the summary.
    QHash<QString, Attempt> attempts; ///< By the exercise's key.
    Attempt current;                  ///< It goes into `attempts` when the pupil moves on.
    QString currentKey;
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
        m_figure->setFocusPolicy(Qt::NoFocus);
        m_figure->setMinimumWidth(px(300));
        m_figure->draw = [this](QPainter& painter) {
            if (const auto figure = SkyFigure::of(m_exercise)) drawSkyFigure(painter, *figure, false);
        };
        for (QLabel* each : {m_summary, m_reasoning})
            each->setFont(fontOf(TextSize::Large));
        m_area = scrolling(holder(column({m_hint, m_working, m_reasoning, m_correctAnswer, m_summary, {}})));
        m_area->setFocusPolicy(Qt::TabFocus);
        // It would otherwise go on asking for the height of what it first held, and push the buttons out of the window.
        m_area->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
        m_area->setMinimumHeight(px(70));
        m_area->setAccessibleName(Words::tr("Solution"));
        // The newest line of the working stays in view.
        connect(m_area->verticalScrollBar(), &QScrollBar::rangeChanged, this,
                [this](int, int most) { m_area->verticalScrollBar()->setValue(most); });
        m_answerRow =
            holder(column({row({{m_answer, 1}, check}),
                           row({m_help,
                                named(button(Words::tr("Show the answer"), [this] { askForHelp(1000); }), "solution"),
                                {}})}));
        m_next = named(button(Words::tr("Next exercise"), [this] { moveTo(index() + 1); }), "next");
        const Action restart = [this] { moveTo(0); };
        QBoxLayout* card =
            row({{column({m_heading, m_question, m_answerRow, m_verdict, {m_area, 1}}, Gap::Wide), 1}, {m_figure, 1}},
                Gap::Section);
        setLayout(column({{panel(padded(card, Gap::Section, Gap::Wide)), 1},
                          row({m_ticks, {}, m_next}),
                          row({makeSubjectChoice(live, restart),
                               makeLevelChoice(live, restart),
                               label(seed->accessibleName(), Tone::Muted),
                               seed,
                               {}}),
                          error}));
    }

    bool turnInside(int by) override {
        if (index() + by < 0 || index() + by > count()) return false;
        moveTo(index() + by);
        return true;
    }

private:
    QString exampleTime(int) const override { return {}; }
    int index() const { return m_state.index; }

    void moveTo(int next) {
        m_state.index = next;
        refresh();
        const QWidget* focused = window()->focusWidget();
        const bool isChoosingSheet = qobject_cast<const QComboBox*>(focused) || qobject_cast<const QLineEdit*>(focused);
        if (index() < count() && !isChoosingSheet) m_answer->setFocus();
    }

    int count() const { return static_cast<int>(m_exercises.size()); }
    /// The same exercise has the same key in both languages.
    QString keyOf(int at) const {
        const WorksheetOptions series = chosenSeries(session());
        return QString{"%1 %2 %3 %4 %5"}
            .arg(series.seed)
            .arg(series.level)
            .arg(series.subject)
            .arg(at)
            .arg(at < count() ? m_exercises.at(at).kind : -1);
    }
    Attempt attemptAt(int at) const { return at == index() ? m_state.current : m_state.attempts.value(keyOf(at)); }

    /// Shows a button for each exercise, with its mark, and one for the summary.
    void showTicks() {
        while (m_ticks->count() <= count()) {
            const int at = m_ticks->count();
            QPushButton* tick = named(button({}, [this, at] { moveTo(at); }), "tick" + QString::number(at));
            tick->setCheckable(true);
            tick->setFlat(true);
            tick->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
            m_ticks->addWidget(tick);
        }
        for (int at = 0; at < m_ticks->count(); ++at) {
            auto* tick = static_cast<QPushButton*>(m_ticks->itemAt(at)->widget());
            const Attempt attempt = attemptAt(at);
            tick->setHidden(at > count());
            tick->setChecked(at == index());
            tick->setText(at >= count()
                              ? Words::tr("Summary")
                              : QString::number(at + 1) + (attempt.wasRight ? " ✓" : (attempt.tries > 0 ? " ✗" : "")));
            tick->setAccessibleName(at < count() ? Words::tr("Exercise %1").arg(tick->text()) : QString{});
        }
    }

    void showSummary() {
        QStringList lines;
        int right = 0;
        for (int at = 0; at < count(); ++at) {
            const Attempt attempt = attemptAt(at);
            right += attempt.wasRight ? 1 : 0;
            QString outcome = attempt.tries == 0 ? Words::tr("not done") : Words::tr("not right yet");
            if (attempt.wasRight)
                outcome = attempt.tries == 1 ? Words::tr("right at the first try")
                                             : Words::tr("right at try %1").arg(attempt.tries);
            if (attempt.wasRight && attempt.askedForHelp) outcome += ", " + Words::tr("with help");
            lines << QString{"%1  %2. %3 · %4"}.arg(attempt.wasRight ? "✓" : "–", QString::number(at + 1),
                                                    exerciseKindName(m_exercises.at(at).kind), outcome);
        }
        m_heading->setText(Words::tr("Summary"));
        m_question->setText(Words::tr("Right: %1 of %2").arg(right).arg(count()));
        m_summary->setText(lines.join('\n'));
        for (QWidget* each :
             std::initializer_list<QWidget*>{m_verdict, m_hint, m_working, m_reasoning, m_correctAnswer, m_figure})
            each->hide();
    }

    void checkAnswer() {
        m_state.current.checkedAnswer = m_answer->text();
        m_state.current.habitsWhenChecked = session().readingHabits();
        if (const auto verdict = mark(m_exercise, m_answer->text(), session().readingHabits());
            verdict && !m_state.current.wasRight) {
            ++m_state.current.tries;
            m_state.current.wasRight = *verdict == Verdict::Right;
        }
        showVerdict();
        showTicks();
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

    void askForHelp(int count) {
        m_state.current.askedForHelp |= !m_state.current.wasRight;
        showHelp(count);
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
        const QStringList sentences = m_exercise.reasoning();
        showText(m_reasoning, sentences.mid(0, std::max(0, count - 1)).join('\n'));
        const bool complete = shown.size() == whole.size() && count > sentences.size();
        showText(m_hint, count > 0 ? Words::tr("Hint: %1").arg(m_exercise.hint()) : QString{});
        m_working->setWorking(shown);
        m_working->setVisible(!shown.empty());
        showText(m_correctAnswer, complete ? Words::tr("Answer: %1").arg(m_exercise.answer()) : QString{});
        m_help->setText(count == 0 ? Words::tr("A hint") : Words::tr("One more line"));
        if (complete && m_help->hasFocus()) m_answer->setFocus();
        m_help->setEnabled(!complete);
    }

    void refresh() override {
        WorksheetOptions series = chosenSeries(session());
        series.pupils.clear();
        m_exercises = series.exercises(0);
        m_state.index = std::min(index(), count());
        const QString key = keyOf(index());
        if (const QString left = std::exchange(m_state.currentKey, key); !left.isEmpty() && left != key) {
            m_state.attempts[left] = m_state.current;
            m_state.current = m_state.attempts.value(key);
            m_state.current.answer.putIn(*m_answer);
        }
        const bool isAtEnd = index() == count();
        const bool movesFocus = isAncestorOf(focusWidget()) && qobject_cast<QPushButton*>(focusWidget());
        if (isAtEnd && (movesFocus || m_answer->hasFocus())) m_area->setFocus();
        m_answerRow->setHidden(isAtEnd);
        m_summary->setVisible(isAtEnd);
        m_next->setEnabled(!isAtEnd);
        showTicks();
        if (isAtEnd) return showSummary();
        m_exercise = m_exercises.at(index());
        const auto figure = SkyFigure::of(m_exercise);
        m_figure->setVisible(figure.has_value());
        m_figure->setAccessibleDescription(figure ? figure->description : QString{});
        m_figure->update();
        m_heading->setText(QString::number(index() + 1) + " · " + exerciseKindName(m_exercise.kind));
        m_question->setText(m_exercise.question());

        m_answer->setPlaceholderText(m_exercise.example());
        showHelp(m_state.current.helpShown);
        showVerdict();
    }

    std::vector<Exercise> m_exercises;
    Exercise m_exercise;
    QBoxLayout* m_ticks = row({}, Gap::None);
    QWidget* m_answerRow;
    QPushButton* m_next;
    Canvas* m_figure = new Canvas{Words::tr("The sky, facing south"), {SkyFigure::width, SkyFigure::height}};
    QLabel* m_reasoning = named(paragraph(), "reasoning");
    QLabel* m_summary = named(paragraph(), "exerciseSummary");
    ExercisesState& m_state = session().state<ExercisesState>();
    QScrollArea* m_area;
    QLabel* m_heading = label({}, Tone::Heading);
    QLabel* m_question = named(paragraph(), "question");
    QLineEdit* m_answer = named(keepingText(lineEdit(Words::tr("Your answer")), m_state.current.answer), "answer");
    QPushButton* m_help = named(button({}, [this] { askForHelp(m_state.current.helpShown + 1); }), "help");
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
