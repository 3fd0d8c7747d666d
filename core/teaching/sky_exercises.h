#pragma once

#include "teaching/marking.h"

#include <functional>

namespace scaliger {

// The parts of `Exercise` and of its marking for the kinds from `ReadSky` on.

inline constexpr double algolPeriodDays = 2.8673;

/// `between` returns a random whole number, both ends included.
Exercise makeSkyExercise(Exercise::Kind kind, const std::function<int(int, int)>& between);
QString skyQuestion(const Exercise& exercise);
QString skyAnswer(const Exercise& exercise);
QStringList skyReasoning(const Exercise& exercise);
AnswerKey skyAnswerKey(const Exercise& exercise);
/// Returns the Julian day of the minimum that an `AlgolMinimum` exercise gives.
double knownMinimumOf(const Exercise& exercise);

/// Formats minutes as "4 h 05 min".
QString hoursMinutesText(int minutes);

} // namespace scaliger
