#pragma once

#include "observer/moment.h"

namespace scaliger {

/// One or two short sentences for someone who knows no astronomy.
struct SkyFact {
    QString text;                 ///< Empty if there is nothing to say at this moment.
    std::vector<Target> subjects; ///< What it speaks of in the sky.
};

inline constexpr int skyFactCount = 6;
/// Returns the fact of this number, from 0, as it is at the moment. Its times are in the observer's zone.
SkyFact skyFact(int number, const Moment& moment);

} // namespace scaliger
