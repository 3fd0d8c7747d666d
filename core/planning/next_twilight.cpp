#include "planning/next_twilight.h"

namespace scaliger {

std::optional<ComingTwilight> comingTwilight(const Moment& moment) {
    // A clock asks several times a second, so the two nights are kept.
    thread_local std::vector<Night> nights;
    const Instant<Tt> now = moment.times().tt;
    const DayNumber day =
        moment.times().ut1.reading().shifted(fromSeconds((moment.site().longitude.east().hours() - 12) * 3600)).day;
    if (nights.empty() || nights[0].day != day || nights[0].noon.sharedObserver() != moment.sharedObserver()) {
        nights.clear();
        for (const DayNumber each : {day, day + 1})
            if (const auto night = Night::startingOn(each, moment.sharedObserver())) nights.push_back(*night);
    }
    std::optional<ComingTwilight> next;
    for (const Night& night : nights)
        for (std::size_t event = 0; event < twilightKeys.size(); ++event)
            if (const Night::When when = twilightEvent(night, event);
                when && now < *when && (!next || *when < next->when))
                next = {event, *when};
    return next;
}

} // namespace scaliger
