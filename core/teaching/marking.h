#pragma once

#include "teaching/exercise.h"

namespace scaliger {

/// `Wrong` is an answer that no known mistake explains. Each of the others after it names one mistake.
enum class Verdict {
    Right,
    Wrong,
    TooFewDigits,
    HalfDayOut,
    WrongCalendar,
    CorrectionLeftOut,
    CorrectionSign,
    YearZero,
    WinterMonthNotMoved,
    BracketsRounded,
    HoursLeftOut,
    HoursNotDivided,
    MinutesAsDecimals,
    DecimalsAsMinutes,
    WrongOrder,
    BothEndsCounted,
    WeekStart,
    CountsFromOne,
    HourAngleSubtracted,
    RateLeftOut,
    CenturiesRounded,
    HoursCountedTwice,
    LongitudeInDegrees,
    LongitudeLeftOut,
    LongitudeSign,
    NotReduced
};

/// Marks a pupil's answer. It names a mistake by computing the answer that the mistake would give. Returns an error if
/// the text cannot be parsed as an answer to this question.
Checked<Verdict> mark(const Exercise& exercise, const QString& typed, ReadingHabits habits = {});
QString verdictText(Verdict verdict);

} // namespace scaliger
