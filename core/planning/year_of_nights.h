#pragma once

#include "observer/night.h"

#include <functional>

namespace scaliger {

/// A run of nights and, for a target, when it is high in a dark sky on each of them.
struct YearOfNights {
    std::vector<Night> nights;
    std::optional<Target> target;
    /// One altitude serves all nights, so that they can be compared. It is lower for a target that never climbs high.
    double altitudeDegrees = 0;
    /// For each night, when the target is above that altitude in a sky that is dark enough.
    std::vector<TimeSpans> targetSpans;
};

/// Computes the nights that start from `first` to `last`, for the observer's target if there is one. It may run on any
/// thread. Once `isCancelled` returns true, it returns the nights that it has so far.
Checked<YearOfNights> yearOfNights(DayNumber first, DayNumber last, Observer observer,
                                   const std::function<bool()>& isCancelled);

} // namespace scaliger
