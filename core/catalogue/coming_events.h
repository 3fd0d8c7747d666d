#pragma once

#include "catalogue/catalogue.h"
#include "observer/moment.h"

namespace scaliger {

struct StarTransit {
    const CatalogueEntry* star;
    Instant<Tt> when;
};

/// Returns the next star of magnitude 2 or brighter to cross the meridian at its highest, at least 5° above the
/// horizon. A pole star is left out, because it hardly moves. The site must have a latitude.
std::optional<StarTransit> nextBrightTransit(const Moment& moment);

/// Returns the star of magnitude 3 or brighter that is nearest to the object, is not the object itself, and is at least
/// 5° above the horizon. The site must have a latitude.
const CatalogueEntry* nearestBrightStar(const SkyObject& object, const Moment& moment);

struct SunEvent {
    enum Kind { Rise, Set, StaysUp, StaysDown, OutsideModel };
    Kind kind;
    Instant<Tt> when; ///< Only for `Rise` and `Set`.
};

/// Returns the next sunrise or sunset within about a day. The site must have a latitude.
SunEvent nextSunEvent(const Moment& moment);

} // namespace scaliger
