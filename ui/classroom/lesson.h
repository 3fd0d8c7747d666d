#pragma once

#include "teaching/course.h"
#include "ui/page_base/live_view.h"
#include "ui/widgets/canvas.h"
#include "ui/widgets/parts.h"

namespace scaliger {

class Field;

/// The base class of the lessons. A lesson is a figure with its controls, and a series of steps. Each step has a line
/// of text in resources/lessons, which the Class page shows under the figure.
class Lesson : public LiveView {
public:
    /// Shows a step, counted from 0. The time goes to the step's example if the lesson has just been `opened`, or if
    /// the example differs from the previous step's. Otherwise a time that the user has chosen stays.
    void showStep(int step, bool opened);
    /// Shows the step that the previous view of this lesson was at, and leaves what the user has changed as it is.
    void resumeStep(int step);
    /// Returns the text of the step, given its line in resources/lessons.
    virtual QString textOfStep(const QString& line) const { return withNumbers(line, numbers()); }
    /// Returns false if the lesson is about particular dates, and so ignores `--at`.
    virtual bool suitsAnyDate() const { return true; }
    /// Moves forward or back inside a part that has no steps. Returns false at either of its ends.
    virtual bool turnInside(int /*by*/) { return false; }
    /// The size that every figure is drawn at, before it is scaled. Text of 14 or more can be read across a room.
    static constexpr QSizeF figureSize{640, 300};

    /// Called when the text has changed, though neither the step nor the time has.
    Action textChanged;

protected:
    explicit Lesson(Session& live) : LiveView{live} {}

    /// Returns the time, in UT, that the step works on. It is empty if the step needs none.
    virtual QString exampleTime(int step) const = 0;
    /// Returns the numbers in the text that depend on the time.
    virtual LessonNumbers numbers() const { return {}; }
    virtual void stepChanged() {}
    int step() const { return m_step; }

    /// Returns a canvas of `figureSize`.
    Canvas* makeFigure(const QString& name, std::function<void(QPainter&)> draw);
    /// Returns a field that takes any date and time, for a presentation has no time bar.
    /// A date that is typed with no time is taken at `defaultTime`.
    QLayout* makeTimeField(Duration defaultTime = {});
    void useCalendar(Calendar calendar) const;
    /// Pauses the session at this time. Does nothing if it is outside the calendar's range.
    void goTo(DayTime utc) const;
    void moveBy(Duration time) const { goTo(DayTime{utc().day, utc().time}.shifted(time)); }
    DayTime utc() const { return moment().times().utc; }
    /// Returns the moment as "8 December 1993 at 19:00 UT".
    QString momentText() const;

private:
    int m_step = -1;
    Field* m_timeField = nullptr;
};

Lesson* makeCountingLesson(Session& session);
Lesson* makePeriodLesson(Session& session);
Lesson* makeCalendarsLesson(Session& session);
Lesson* makeJulianDayLesson(Session& session);
Lesson* makeFailuresLesson(Session& session);
Lesson* makeMeridianLesson(Session& session);
Lesson* makeOrbitLesson(Session& session);
Lesson* makeSiderealLesson(Session& session);
Lesson* makeAlgolLesson(Session& session);
Lesson* makeDigitsLesson(Session& session);
Lesson* makeLyonLesson(Session& session);
Lesson* makeExercisesView(Session& session);
Lesson* makeWorksheetView(Session& session);

} // namespace scaliger
