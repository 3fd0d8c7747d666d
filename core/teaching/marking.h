#pragma once

#include "teaching/exercise.h"
#include "teaching/verdict.h"

namespace scaliger {

/// All that it takes to mark an exercise. The window, the web page and the Moodle bank all use it: each reads the
/// answer as one number, and takes the verdict of the first rule that the number fits.
struct AnswerKey {
    /// What the pupil gives, and so how it becomes a number.
    enum Form {
        Days,
        WholeDays,
        Hours,      ///< Hours, minutes and seconds, as hours.
        ClockTime,  ///< Hours and minutes, as hours.
        Choice,     ///< An index into `choices`.
        Year,       ///< An astronomical year.
        Cycles,     ///< Three numbers, by `cycleWeights`.
        DateAndTime ///< A day, a month, a year and hours, by `dateWeights`.
    };
    static constexpr std::array<double, 3> cycleWeights{10'000, 100, 1};
    static constexpr std::array<double, 3> dateWeights{24, 32 * 24, 13 * 32 * 24};

    struct Rule {
        double value;
        Verdict verdict;
        double tolerance = 0;
    };

    /// Times that are 24 h apart are the same, though a right one must be between 0 and 24 h.
    bool wrapsAt24() const { return form == Hours || form == ClockTime; }
    Verdict verdictOf(double answer) const;

    Form form;
    std::vector<Rule> rules; ///< The right answer, then what each known mistake would give.
    QStringList choices{};
};

AnswerKey answerKeyOf(const Exercise& exercise);

/// Marks a pupil's answer. Returns an error if the text cannot be parsed as an answer to this question.
Checked<Verdict> mark(const Exercise& exercise, const QString& typed, ReadingHabits habits = {});

} // namespace scaliger
