#pragma once

#include "observer/night.h"

#include <functional>

namespace scaliger {

/// A run of nights and, for a target, when it is high in a dark sky on each of them.
struct YearOfNights {
    std::vector<Night> nights;
    std::optional<Target> target;
    /// For each night, when the target is within the observer's limits.
    std::vector<TimeSpans> targetSpans;
};

/// Computes the nights that start from `first` to `last`, for the observer's target if there is one. It may run on any
/// thread. Once `isCancelled` returns true, it returns the nights that it has so far.
Checked<YearOfNights> yearOfNights(DayNumber first, DayNumber last, Observer observer,
                                   const std::function<bool()>& isCancelled);

} // namespace scaliger
