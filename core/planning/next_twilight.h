#pragma once

#include "observer/night.h"

namespace scaliger {

struct ComingTwilight {
    std::size_t event; ///< An index into `twilightKeys`.
    Instant<Tt> when;
};

/// Returns the next sunset, end or start of a twilight, or sunrise, if there is one in this night or the next.
std::optional<ComingTwilight> comingTwilight(const Moment& moment);

} // namespace scaliger
