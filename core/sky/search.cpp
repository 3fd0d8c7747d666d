#include "sky/search.h"

#include "sky/sidereal.h"

namespace scaliger {
namespace {

Duration timeToTurn(Angle angle) {
    return fromSeconds(angle.hours() * 3600 / siderealRate);
}

} // namespace

Instant<Tt> nearestPassage(const AngleAt& angleAt, Angle wanted, Instant<Tt> guess) {
    // Even the Moon turns within 5 % of the sidereal rate, so each turn gains more than a digit.
    for (int turn = 0; turn < 12; ++turn) {
        const Duration step = timeToTurn((wanted - angleAt(guess)).centred());
        if (step == Duration{}) break;
        guess = guess + step;
    }
    return guess;
}

Instant<Tt> nextPassage(const AngleAt& angleAt, Angle wanted, Instant<Tt> from) {
    return nearestPassage(angleAt, wanted, from + timeToTurn((wanted - angleAt(from)).reduced()));
}

} // namespace scaliger
