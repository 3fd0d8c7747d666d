#pragma once

#include "sky/angle.h"
#include "time/instant.h"

#include <functional>
#include <vector>

namespace scaliger {

using AngleAt = std::function<Angle(Instant<Tt>)>;

/// The instant nearest to `guess` at which an angle that turns about once a day has the wanted value.
Instant<Tt> nearestPassage(const AngleAt& angleAt, Angle wanted, Instant<Tt> guess);
/// The first one after `from`.
Instant<Tt> nextPassage(const AngleAt& angleAt, Angle wanted, Instant<Tt> from);

} // namespace scaliger
