#include "planning/year_of_nights.h"

#include "observer/best_hours.h"

namespace scaliger {

Checked<YearOfNights> yearOfNights(DayNumber first, DayNumber last, Observer observer,
                                   const std::function<bool()>& isCancelled) {
    observer.ephemeris = std::make_shared<Ephemeris>();
    const auto shared = std::make_shared<const Observer>(std::move(observer));
    YearOfNights year{.target = shared->target};
    std::vector<AltitudeCurve> curves;
    double highest = 0;
    for (DayNumber day = first; day <= last && !isCancelled(); ++day) {
        const auto night = Night::startingOn(day, shared);
        if (!night) return night.error();
        year.nights.push_back(*night);
        if (!year.target) continue;
        curves.push_back(altitudeCurve(year.target->object, night->noon));
        for (const AltitudeCurve::Point& point : curves.back().points())
            highest = std::max(highest, point.degrees);
    }
    year.altitudeDegrees = std::floor(std::clamp(highest - 10, 0.0, BestHours::goodAltitude));
    year.targetSpans.resize(year.nights.size());
    for (std::size_t i = 0; i < curves.size(); ++i)
        year.targetSpans[i] =
            overlapOf(darkEnoughFor(year.target->object, year.nights[i]), spansAbove(curves[i], year.altitudeDegrees));
    return year;
}

} // namespace scaliger
