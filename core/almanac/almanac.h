#pragma once

#include "planning/periodic_events.h"

#include <QJsonObject>
#include <QStringList>

namespace scaliger {

/// Some whole days in a zone.
struct DayRange {
    DayNumber first = 0, last = 0;

    /// Returns the time from the start of the first day to the end of the last, in the observer's zone.
    Checked<TimeSpan> spanFor(const Observer& observer) const;
};

/// A list of times over a range of dates, ready for a screen, paper, a spreadsheet, a calendar or a program.
struct Almanac {
    struct Row {
        QStringList cells;  ///< For people, under `titles`.
        QJsonObject values; ///< For programs, under `keys`.
        TimeSpan span;      ///< What a calendar shows. It may have no length.
        Instant<Tt> middle; ///< The moment to go to.
        QString summary;    ///< Its title in a calendar, or empty to leave it out.
        bool isObservable = true;
    };

    QString title;
    QString answer;    ///< What the list comes to, in one line.
    QString place;     ///< The site, the dates and the zone.
    QStringList notes; ///< The other inputs, and how far to trust the times.
    QStringList titles, keys;
    std::vector<Row> rows;
    DayRange dates;
    std::shared_ptr<const Observer> observer;
};

// In these, the observer's zone is that of the dates and of the times. They may run on any thread, and return what they
// have so far once `isCancelled` returns true.

/// Lists a target's minima or transits.
Checked<Almanac> almanacOfEvents(DayRange dates, const Target& target, bool onlyObservable, const Observer& observer,
                                 const IsCancelled& isCancelled = {});

/// Lists the blocks of a range of sidereal time, or a target's windows within the limits, in each of the `zones`.
Checked<Almanac> almanacOfBlocks(DayRange dates, const std::variant<SiderealBlock, Target>& subject,
                                 const std::vector<Zone>& zones, const Observer& observer,
                                 const IsCancelled& isCancelled = {});

inline constexpr int mostNights = 3660;
/// Lists the nights that start on these dates. The times of `values` are written in `zoneOfValues`.
Checked<Almanac> almanacOfNights(DayRange dates, const std::vector<Target>& targets, const Zone& zoneOfValues,
                                 const Observer& observer, const IsCancelled& isCancelled = {});

/// Returns all that the command line's JSON says of one night.
QJsonObject nightJson(const Night& night, const std::vector<Target>& targets, const Zone& zone);

/// Formats a day as "Sat 26 Dec", with no year.
QString shortDayText(DayNumber day, Calendar calendar);

/// Returns UTC, the site's zone and this computer's, without any that is the same as an earlier one.
std::vector<Zone> utcSiteAndComputerZones(const Zone& ofSite);

} // namespace scaliger
