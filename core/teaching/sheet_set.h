#pragma once

#include "teaching/exercise.h"

#include <variant>

namespace scaliger {

struct Pupil {
    QString name;
    std::optional<DayNumber> date{}; ///< Their own date to work on, such as their birthday.
};

/// A rule to know, with a worked example.
struct Method {
    QString title;
    QStringList rules;
    std::optional<Exercise> example;
};

/// The sheets of exercises for a class. Paper, the web page, the Moodle bank and the window all take them from here.
struct SheetSet {
    enum Subject { Everything, JulianDay, SiderealTime, Sky, OwnChoice };
    /// The names that `--topic` takes, for the subjects from `JulianDay` on.
    static inline const QStringList subjectIds{"julian-day", "sidereal-time", "sky"};
    static constexpr int mostCopies = 200;

    int seed = 1;
    int level = 1;
    int copies = 1; ///< The number of different sheets, whose seeds run upward from `seed`, if there are no `pupils`.
    Subject subject = Everything;
    QList<Exercise::Kind> ownKinds{}; ///< For `OwnChoice`.
    QList<Pupil> pupils{};
    Longitude classroom{};

    int sheetCount() const { return pupils.isEmpty() ? copies : static_cast<int>(pupils.size()); }
    /// Returns the seed of a sheet, counted from 0. After the largest seed comes 0.
    int seedOf(int copy) const { return (seed + copy) % (Exercise::largestSeed + 1); }
    /// Returns the sheet's number, with its pupil's name.
    QString nameOf(int copy) const;
    QString title() const;
    std::vector<Exercise> exercises(int copy) const;
    /// Returns the exercises, with each method before the first one that needs it.
    std::vector<std::variant<Method, Exercise>> outline(int copy) const;
};

/// Returns a method, by its name in resources/lessons.
Method methodNamed(const QString& name, int level = 1);

/// One line of a solution, as text.
struct SolutionLine {
    QString caption; ///< It may be empty.
    QString text, spoken;
    bool isGiven = false;
};
std::vector<SolutionLine> solutionLines(const Exercise& exercise);
/// Returns the results on the way to the answer, such as "A = 19; B = −13".
QString intermediateValues(const Exercise& exercise);

} // namespace scaliger
