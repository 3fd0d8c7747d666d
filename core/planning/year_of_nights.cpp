#include "planning/year_of_nights.h"

#include "planning/windows.h"

namespace scaliger {

Checked<YearOfNights> yearOfNights(DayNumber first, DayNumber last, Observer observer,
                                   const std::function<bool()>& isCancelled) {
    observer.ephemeris = std::make_shared<Ephemeris>();
    const auto shared = std::make_shared<const Observer>(std::move(observer));
    YearOfNights year{.target = shared->target};

    for (DayNumber day = first; day <= last && !isCancelled(); ++day) {
        const auto night = Night::startingOn(day, shared);
        if (!night) return night.error();
        year.nights.push_back(*night);
        year.targetSpans.push_back(year.target ? windowsOf(year.target->object, *night) : TimeSpans{});
    }
    return year;
}

} // namespace scaliger
