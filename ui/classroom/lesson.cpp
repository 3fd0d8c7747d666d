#include "ui/classroom/lesson.h"

#include "notation/time_writer.h"
#include "teaching/lesson_text.h"
#include "text/cursor.h"
#include "ui/widgets/field.h"

#include <QComboBox>
#include <QLabel>
#include <QRegularExpression>

namespace scaliger {

namespace {

struct LessonTimeState {
    FieldDraft draft;
    int famousDate = 0; ///< Counted from 1, while the time is that date's.
};

} // namespace

void Lesson::resumeStep(int step) {
    m_step = step;
    refresh();
}

void Lesson::showStep(int step, bool opened) {
    if (opened) session().state<LessonTimeState>().famousDate = 0;
    const QString example = exampleTime(step);
    const bool newExample = m_step >= 0 && example != exampleTime(m_step);
    m_step = step;
    if (m_timeField) m_timeField->revert();
    if (opened || newExample) {
        useCalendar(Calendar::historical());
        if (!example.isEmpty())
            session().report(session().goTo(example, {Calendar::historical(), session().observer().rotation}));
    }
    stepChanged();
    refresh();
}

Canvas* Lesson::makeFigure(const QString& name, std::function<void(QPainter&)> draw) {
    auto* figure = new Canvas{name, figureSize};
    // In the window, larger text makes the page scroll, and never makes the figure smaller.
    figure->setMinimumSize(256, session().view() == View::Pages ? px(240) : 120);
    figure->draw = std::move(draw);
    return figure;
}

QLayout* Lesson::makeTimeField(Duration defaultTime) {
    QLabel* error = named(paragraph({}, Tone::Warning), "lessonError");
    auto& state = session().state<LessonTimeState>();

    const auto submit = [this, defaultTime](const QString& text) -> Checked<> {
        const std::string word = fold(text.trimmed());
        const auto day = word == "today" || word.starts_with("aujourd") ? session().now().wallTime().day
                                                                        : readDate(text, session().timeContext());
        if (!day || text.contains(QRegularExpression{R"(:|\d\s*h\b|\dh\d)"}))
            return session().goTo(text, session().timeContext());
        goTo({*day, defaultTime});
        return {};
    };
    Field* field = m_timeField = named(new Field{Words::tr("Date and time, UT"), error, submit}, "lessonTime");
    field->keepingDraft(state.draft)->setWidthToFit("28 septembre 2000 00:00  ");
    const auto show = [this, field] {
        field->showValue(longDate(moment().calendar().dateOf(utc().day)) + ' ' + clockText(utc()).left(5));
    };
    connect(&session(), &Session::secondChanged, field, show);
    connect(&session(), &Session::timeChosen, error, &QWidget::hide);
    show();

    QStringList names{Words::tr("Famous dates…")};
    QStringList times;
    for (const QString& line : lessonText("famous").split('\n')) {
        times << line.section(" = ", 0, 0);
        names << line.section(" = ", 1);
    }
    QComboBox* famous = named(choice(names.front(), names, state.famousDate, {}), "famous");
    famous->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    famous->setMinimumContentsLength(14);
    famous->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    connect(famous, &QComboBox::activated, this, [this, famous, times, &state](int index) {
        if (index > 0)
            session().report(
                session().goTo(times.at(index - 1), {Calendar::historical(), session().observer().rotation}));
        famous->setCurrentIndex(state.famousDate = index);
    });
    connect(&session(), &Session::timeChosen, famous,
            [famous, &state] { famous->setCurrentIndex(state.famousDate = 0); });
    return column({row({label(field->accessibleName(), Tone::Muted), field, {famous, 1}}), error}, Gap::Tight);
}

void Lesson::useCalendar(Calendar calendar) const {
    Observer observer = session().observer();
    if (std::exchange(observer.calendar, calendar) != calendar) session().setObserver(observer);
}

void Lesson::goTo(DayTime utc) const {
    if (const auto read = checkedWallTime(utc, Duration{}, Scale::Utc, session().timeContext()))
        session().goTo(read->times);
}

QString Lesson::momentText() const {
    return Words::tr("%1 at %2 UT").arg(longDate(Calendar::historical().dateOf(utc().day)), spokenTimeText(utc()));
}

} // namespace scaliger
