#include "core/catalogue/suggestions.h"

#include "catalogue/target_names.h"
#include "planning/windows.h"

#include <algorithm>

namespace scaliger {

namespace {

struct Showpiece {
    const char* name;
    bool needsDarkSky;
};

/// The most rewarding come first. They are spread over all seasons and both hemispheres.
constexpr std::array showpieces{Showpiece{"Moon", false},    Showpiece{"Saturn", false},   Showpiece{"Jupiter", false},
                                Showpiece{"M42", false},     Showpiece{"NGC 5139", false}, Showpiece{"NGC 104", false},
                                Showpiece{"NGC 3372", true}, Showpiece{"M45", false},      Showpiece{"M31", true},
                                Showpiece{"M13", false},     Showpiece{"NGC 869", false},  Showpiece{"NGC 4755", false},
                                Showpiece{"NGC 2070", true}, Showpiece{"M8", true},        Showpiece{"M57", true},
                                Showpiece{"M27", true},      Showpiece{"M44", false},      Showpiece{"M51", true},
                                Showpiece{"M81", true},      Showpiece{"Mars", false},     Showpiece{"M7", false},
                                Showpiece{"M11", false},     Showpiece{"M104", true},      Showpiece{"M3", false},
                                Showpiece{"M35", false},     Showpiece{"Albireo", false},  Showpiece{"Mizar", false},
                                Showpiece{"α Cen", false}};

} // namespace

std::vector<Target> suggestedTargets(const Night& night, std::size_t count) {
    const Moment midnight = night.midnight();
    const bool brightMoon = night.moonless && midnight.sky().moonLitFraction() > 0.25;
    std::vector<Target> evening;
    std::vector<Target> morning;
    for (const Showpiece& showpiece : showpieces) {
        if (evening.size() == count) break;
        const auto target = targetNamed(QString::fromUtf8(showpiece.name));
        if (!target) continue;
        const BestHours best = bestHoursOf(target->object, night);
        TimeSpans spans = best.spans;
        if (showpiece.needsDarkSky) spans = overlapOf(spans, brightMoon ? *night.moonless : night.dark());
        if (totalHours(spans) < 1) continue;
        if (const bool isStar = std::holds_alternative<FixedStar>(target->object); isStar && brightMoon) {
            const auto distance = distanceFromMoon(target->object, midnight.at(best.highest.tt));
            if (distance && distance->degrees() < 20) continue;
        }
        (spans.front().from < midnight.times().tt ? evening : morning).push_back(*target);
    }
    evening.insert(evening.end(), morning.begin(), morning.end());
    evening.resize(std::min(evening.size(), count));
    return evening;
}

} // namespace scaliger
