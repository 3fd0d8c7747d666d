// Prints the events of 2021 for the same 100 targets as almanac.py, with the altitudes of the target, the Sun and the
// Moon.
#include "catalogue/presets.h"
#include "catalogue/target_names.h"
#include "planning/periodic_events.h"

#include <cstdio>

using namespace scaliger;

int main() try {
    const auto observer = std::make_shared<const Observer>(Observer{defaultSite()});
    const Instant<Tt> start = Times::from(Scale::Utc, DayTime{2'459'216}, observer->rotation).value().tt;
    for (int index = 0; index < 100; ++index) {
        Target target = fixedTarget({}, {Angle::fromDegrees(3.5 * index), Angle::fromDegrees(index - 30)});
        target.elements = std::make_shared<Elements>(Elements{
            .isBarycentric = true, .scale = Scale::Tdb, .epoch = {2'459'000, 0.25}, .periodDays = 1 + index * 0.04});
        const auto events = eventsIn({start, start + 365 * oneDay}, target, observer);
        for (const PeriodicEvent& event : events.value()) {
            const auto altitudeOf = [&](const SkyObject& object) {
                return sight(object, event.middle)->horizontal->altitude.degrees();
            };
            std::printf("%d %lld %.9f %.3f %.3f %.3f\n", index, event.cycle, event.middle.times().julianDate().days(),
                        altitudeOf(target.object), altitudeOf(Body::Sun), altitudeOf(Body::Moon));
        }
    }
} catch (const std::exception& error) {
    qFatal("%s", error.what());
}
