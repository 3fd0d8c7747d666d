#include "ui/classroom/course_parts.h"

#include "text/numbers.h"
#include "ui/classroom/lesson.h"

namespace scaliger {

const QList<CoursePart>& courseParts() {
    static const QList<CoursePart> parts{{"counting", makeCountingLesson, false, 1},
                                         {"date-to-jd", makeJulianDayLesson},
                                         {"algol", makeAlgolLesson},
                                         {"meridian", makeMeridianLesson},
                                         {"orbit", makeOrbitLesson, false, 5},
                                         {"exercises", makeExercisesView, true, 9},
                                         {"sidereal", makeSiderealLesson, false, 6, true},
                                         {"period", makePeriodLesson, false, 2, true},
                                         {"calendars", makeCalendarsLesson, false, 3, true},
                                         {"failures", makeFailuresLesson, false, 4, true},
                                         {"digits", makeDigitsLesson, false, 7, true},
                                         {"lyon", makeLyonLesson, false, 8, true},
                                         {"worksheet", makeWorksheetView, true, 10}};
    return parts;
}

QStringList coursePartNames() {
    QStringList names;
    for (const CoursePart& part : courseParts())
        names << part.name;
    return names;
}

Checked<QString> readLessonName(const QString& text) {
    const auto number = readInteger(text, 1, 99);
    for (const CoursePart& part : courseParts())
        if (number ? part.fixedNumber == *number : part.name == text.toLower()) return part.name;
    return Message{
        Words::tr("%1 is not a lesson. The lessons are: %2.").arg(inQuotes(text), coursePartNames().join(", "))};
}

} // namespace scaliger
