#include <scaliger/sky/sidereal.h>

#include <cstdio>

int main() try {
    using namespace scaliger;
    const DayNumber day = Calendar::historical().dayOf({1993, 12, 8}).value();
    const Times times = Times::from(Scale::Utc, DayTime{day, std::chrono::hours{19}}).value();
    const Longitude lyon = Longitude::fromDegreesEast(4.785495).value();
    const Angle sidereal = siderealTime(times, SiderealKind::Apparent, lyon);
    std::printf("JD %.5f, LST %.6f h\n", times.julianDate().days(), sidereal.hours());
} catch (const std::exception&) {
    return 1; // value() throws if the input was refused.
}
