#include "ui/classroom/class_page.h"

#include "teaching/lesson_text.h"
#include "text/numbers.h"
#include "ui/classroom/course_parts.h"
#include "ui/classroom/lesson.h"
#include "ui/look/theme.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFontDatabase>
#include <QKeyEvent>
#include <QLabel>
#include <QPushButton>
#include <QShortcut>

namespace scaliger {
namespace {

/// Shows one step of one lesson: its title, its figure and its text. It is also the whole of a presentation.
class ClassPage : public LiveView {
public:
    explicit ClassPage(Session& live) : LiveView{live}, m_presenting{live.view() == View::Presentation} {
        setAccessibleName(Words::tr("Class"));
        m_text->setFont(m_presenting ? fontOfSize(px(19)) : fontOf(TextSize::Large));
        m_text->setAlignment(Qt::AlignTop);
        m_text->setContentsMargins(0, px(4), 0, 0); // An accent on a capital rises above its line.
        QFont fixed = QFontDatabase::systemFont(QFontDatabase::FixedFont);
        fixed.setPixelSize(px(TextSize::Body));
        m_code->setFont(fixed);
        m_code->setForegroundRole(QPalette::Link);
        m_next->setProperty("primary", true);
        m_back->setFlat(false);
        m_counter->setAlignment(Qt::AlignCenter);
        m_counter->setMinimumWidth(px(48));
        if (m_presenting)
            arrangeForProjector();
        else
            arrangeInWindow();
        new QShortcut{Qt::Key_PageDown, this, [this] { turn(1); }};
        new QShortcut{Qt::Key_PageUp, this, [this] { turn(-1); }};
        connect(&live, &Session::lessonRequested, this, [this] {
            if (isVisible()) showLesson();
        });
    }

protected:
    void showEvent(QShowEvent*) override {

        session().enterClass();
        showLesson();
    }

    void resizeEvent(QResizeEvent*) override { refresh(); }

    /// Some clickers send the arrow keys.
    void keyPressEvent(QKeyEvent* event) override {
        if (event->key() == Qt::Key_Right || event->key() == Qt::Key_Down || event->key() == Qt::Key_Space)
            return turn(1);
        if (event->key() == Qt::Key_Left || event->key() == Qt::Key_Up) return turn(-1);
        LiveView::keyPressEvent(event);
    }

private:
    const QString& lessonName() const { return m_state.place.part; }
    int lessonIndex() const { return static_cast<int>(coursePartNames().indexOf(lessonName())); }
    const CoursePart& part() const { return courseParts().at(lessonIndex()); }
    int step() const { return m_state.place.step; }

    void arrangeInWindow() {
        QStringList titles;
        for (const CoursePart& each : courseParts())
            titles << (each.isFurther ? Words::tr("Further: %1").arg(lessonTitle(each.name)) : lessonTitle(each.name));
        m_chooser = named(choice(Words::tr("Lesson"), titles, 0,
                                 [this](int index) { session().openLesson(courseParts().at(index).name); }),
                          "lesson");
        m_chooser->setFont(fontOf(TextSize::Large));
        m_chooser->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        QBoxLayout* top = row({{m_chooser, 1}}, Gap::Tight);
        for (const CoursePart& each : courseParts()) {
            if (!each.isPractical) continue;
            QPushButton* opener =
                named(button(lessonTitle(each.name), [this, &each] { session().openLesson(each.name); }),
                      "lesson-" + each.name);
            opener->setFlat(true);
            top->addWidget(opener);
        }
        QPushButton* present =
            named(button(Words::tr("Present"), [this] { session().setView(View::Presentation); }), "present");
        present->setToolTip(Words::tr("Fill the screen, for a projector. Page Down and Page Up go through the steps."));
        top->addWidget(present);
        m_footer = holder(
            row({{m_text, 1}, column({row({m_back, m_next}, Gap::Tight), m_counter, {}}, Gap::Tight)}, Gap::Wide));
        setLayout(withPageMargins(column({top, {m_lessonBox, 1}, m_code, m_footer})));
    }

    void arrangeForProjector() {
        m_title = paragraph({}, Tone::Title);
        m_title->setForegroundRole(QPalette::Link);
        m_next->setText({});
        m_next->setIcon(iconOf(icons::right));
        m_next->setAccessibleName(Words::tr("Next step"));
        m_next->setProperty("primary", false);
        for (QPushButton* each : {m_back, m_next})
            each->setFlat(true);
        QPushButton* leave = named(iconButton(icons::cross,
                                              Words::tr("End the presentation") + " (" +
                                                  QKeySequence{Qt::Key_Escape}.toString(QKeySequence::NativeText) + ')',
                                              [this] { session().setView(View::Pages); }),
                                   "leave");
        m_footer = m_text;
        setLayout(padded(
            column(
                {row({{m_title, 1}, m_back, m_counter, m_next, leave}, Gap::None), {m_lessonBox, 1}, m_code, m_text}),
            Gap::Wide, Gap::Normal));
    }

    /// Goes to the next or the previous step, which may be in another lesson.
    void turn(int by) {
        if (m_lesson->turnInside(by)) return;
        if (step() + by >= 0 && step() + by < m_steps.size()) {
            m_state.place.step += by;
        } else if (by < 0 ? lessonIndex() > 0 : !part().isPractical) {
            const QString& next = courseParts().at(lessonIndex() + by).name;
            m_state.place = {next, by > 0 ? 0 : std::max(0, static_cast<int>(lessonSteps(next).size()) - 1)};
        } else {
            return;
        }
        showLesson();
    }

    void showLesson() {
        if (std::exchange(m_builtPart, lessonName()) != lessonName()) replaceLesson();
        const auto before = std::exchange(m_state.prepared, m_state.place);
        const bool keepsTime = std::exchange(m_state.keepsGivenTime, false) && m_lesson->suitsAnyDate();
        const bool isSameLesson = before && before->part == lessonName();
        if (before == m_state.place)
            m_lesson->resumeStep(step());
        else
            m_lesson->showStep(step(), !isSameLesson && !keepsTime);
        m_lesson->show();
        m_counter->setText(m_steps.isEmpty() ? QString{} : QString{"%1 / %2"}.arg(step() + 1).arg(m_steps.size()));
        m_back->setEnabled(lessonIndex() > 0 || step() > 0);
        m_next->setEnabled(!part().isPractical);
        showText(m_code, lessonText(lessonName() + ".code").section('\n', step(), step()));
        refresh();
    }

    void replaceLesson() {
        if (m_lesson && m_lesson->isAncestorOf(focusWidget())) setFocus();
        delete m_lesson;
        m_lesson = named(part().make(session()), lessonName());
        m_lesson->textChanged = [this] { refresh(); };
        m_lessonBox->layout()->addWidget(m_lesson);
        m_steps = lessonSteps(lessonName());
        m_footer->setHidden(m_steps.isEmpty());
        if (m_chooser) m_chooser->setCurrentIndex(lessonIndex());
        if (m_title) m_title->setText(lessonTitle(lessonName()));
    }

    void refresh() override {
        if (m_steps.isEmpty()) return;
        m_text->setText(m_lesson->textOfStep(m_steps.value(step())));
        // The figure must not change its size from one step to the next.
        m_text->setMinimumHeight(m_text->fontMetrics().lineSpacing() * (m_presenting && width() < px(760) ? 4 : 3) +
                                 px(8));
    }

    const bool m_presenting;
    ClassState& m_state = session().state<ClassState>();
    QString m_builtPart;
    Lesson* m_lesson = nullptr;
    QStringList m_steps;
    QWidget* m_lessonBox = holder(column({}));
    QWidget* m_footer = nullptr;
    QComboBox* m_chooser = nullptr; ///< Only in the window.
    QLabel* m_title = nullptr;      ///< Only on the projector.
    QLabel* m_text = named(paragraph(), "stepText");
    QLabel* m_code =
        named(paragraph(), "stepCode"); ///< The step as a line of a program, in the lessons for programmers.
    QLabel* m_counter = named(label({}, Tone::Muted), "stepCounter");
    QPushButton* m_back =
        named(iconButton(icons::left, Words::tr("Previous step"), [this] { turn(-1); }), "previousStep");
    QPushButton* m_next = named(button(Words::tr("Next"), [this] { turn(1); }), "nextStep");
};

} // namespace

QWidget* makeClassPage(Session& session) {
    return new ClassPage{session};
}

} // namespace scaliger
