#pragma once

#include "text/words.h"

#include <QStringList>

namespace scaliger {

class Lesson;
class Session;

/// A lesson, or one of the two practical parts.
struct CoursePart {
    QString name; ///< What `--lesson` takes, and the heading of its text in resources/lessons.
    Lesson* (*make)(Session&);
    bool isPractical = false;
    /// `--lesson` also takes this number, if it is not 0. It never changes, whatever the order of the parts.
    int fixedNumber = 0;
    bool isFurther = false; ///< It is not on the course's main path.
};

/// Returns the parts in the order in which they are taught: the main path, the exercises, then the further lessons.
const QList<CoursePart>& courseParts();
QStringList coursePartNames();
/// Reads the name or the fixed number of a part, and returns its name.
Checked<QString> readLessonName(const QString& text);

/// Where the class is in the course.
struct ClassState {
    struct Place {
        QString part;
        int step = 0;
        bool operator==(const Place&) const = default;
    };

    Place place{courseParts().front().name};
    /// The place whose example last set the time. A view that is only built again leaves the time alone.
    std::optional<Place> prepared;
    bool keepsGivenTime = false; ///< The first lesson works on the time that `--at` gave.

    void goTo(const QString& part) { place = {part}; }
};

} // namespace scaliger
