#include "planning/next_twilight.h"

#include <deque>
#include <mutex>

namespace scaliger {
namespace {

/// The events of the night that starts on `day`, and of the next.
struct TwoNights {
    std::shared_ptr<const Observer> observer;
    DayNumber day;
    std::vector<ComingTwilight> events;
};

/// A clock asks several times a second, and a log's threads each ask for their own night, so the last few are kept.
/// They are not `thread_local`, because MinGW frees such a variable's memory before it runs its destructor.
std::vector<ComingTwilight> eventsOfTwoNights(DayNumber day, const std::shared_ptr<const Observer>& observer) {
    constexpr std::size_t mostKept = 8;
    static std::mutex guard;
    static std::deque<TwoNights> kept;
    std::unique_lock lock{guard};
    for (const TwoNights& each : kept)
        if (each.day == day && each.observer == observer) return each.events;
    lock.unlock();
    std::vector<ComingTwilight> events;
    for (const DayNumber each : {day, day + 1}) {
        const auto night = Night::startingOn(each, observer);
        for (std::size_t event = 0; night && event < twilightKeys.size(); ++event)
            if (const Night::When when = twilightEvent(*night, event)) events.push_back({event, *when});
    }
    lock.lock();
    kept.push_front({observer, day, events});
    if (kept.size() > mostKept) kept.pop_back();
    return events;
}

} // namespace

std::optional<ComingTwilight> comingTwilight(const Moment& moment) {
    const Instant<Tt> now = moment.times().tt;
    const DayNumber day =
        moment.times().ut1.reading().shifted(fromSeconds((moment.site().longitude.east().hours() - 12) * 3600)).day;
    std::optional<ComingTwilight> next;
    for (const ComingTwilight& each : eventsOfTwoNights(day, moment.sharedObserver()))
        if (now < each.when && (!next || each.when < next->when)) next = each;
    return next;
}

} // namespace scaliger
