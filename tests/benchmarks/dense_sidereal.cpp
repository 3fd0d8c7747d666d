// Apparent sidereal time at instants spread over a year, by our fits and by ERFA's own call. Prints JSON.
#include "sky/ephemeris.h"
#include "sky/sidereal.h"

#include <cstdio>
#include <erfa.h>
#include <erfam.h>

using namespace scaliger;

namespace {

template <class Work> double nanosecondsEach(int count, const Work& work) {
    volatile double sink = 0;
    const auto start = std::chrono::steady_clock::now();
    for (int i = 0; i < count; ++i)
        sink = sink + work(9000 * oneDay + 365 * oneDay / count * i);
    return std::chrono::duration<double, std::nano>{std::chrono::steady_clock::now() - start}.count() / count;
}

} // namespace

int main() {
    constexpr Duration deltaT = std::chrono::seconds{69};
    const double direct = nanosecondsEach(
        20'000, [&](Duration ut1) { return eraGst06a(ERFA_DJ00, toDays(ut1), ERFA_DJ00, toDays(ut1 + deltaT)); });
    Ephemeris ephemeris;
    const double fitted = nanosecondsEach(1'000'000, [&](Duration ut1) {
        return (meanSiderealTime({ut1}, {ut1 + deltaT}) + ephemeris.equationOfEquinoxes({ut1 + deltaT}))
            .reduced()
            .radians;
    });
    std::printf("{\"direct_ns\": %f, \"fitted_ns\": %f}\n", direct, fitted);
}
