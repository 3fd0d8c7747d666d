#pragma once

#include "planning/windows.h"

namespace scaliger {

/// The most events that one list may hold.
inline constexpr qint64 mostEvents = 100'000;

/// One minimum or transit, as it is seen at the telescope.
struct PeriodicEvent {
    qint64 cycle = 0;
    Moment middle;
    TimeSpan span; ///< It has no length if the elements give no duration.
};

/// Returns the target's elements, or says why it has no events.
Checked<Elements> elementsOf(const Target& target);

/// Returns the periods from the epoch to the moment, in the epoch's own count, or nullopt if the target has no events.
std::optional<double> periodsSinceEpoch(const Target& target, const Moment& moment);

/// Returns the events whose middle is in the range.
Checked<std::vector<PeriodicEvent>> eventsIn(TimeSpan range, const Target& target,
                                             const std::shared_ptr<const Observer>& observer,
                                             const IsCancelled& isCancelled = {});

/// Returns the first event whose middle is after the moment.
Checked<PeriodicEvent> nextEvent(const Target& target, const Moment& moment);

/// Says where the elements come from, how old they are at the moment, and how far off they may be then.
QString elementsNote(const Target& target, const Moment& moment);

Message tooManyEventsMessage();

} // namespace scaliger
