#pragma once

#include "notation/time_grammar.h"
#include "notation/zone.h"

namespace scaliger {

/// The defaults for everything that the text of a time does not specify.
struct TimeContext {
    Calendar calendar = Calendar::historical();
    EarthRotation rotation;
    Zone zone;
    /// The default time scale. If not set, it is TT for an epoch and UTC for anything else.
    std::optional<Scale> scale;
    /// If it is unknown, `habits` may still put the day first.
    DateOrder order = DateOrder::Unknown;
    /// The form of a number that has no prefix such as "JD".
    std::optional<TimeForm> bareNumber;
    /// The time that "now" stands for. If not set, "now" is rejected.
    std::optional<DayTime> now;
    /// See `DateRules::yearsFrom`.
    std::optional<int> yearsFrom;
    /// The days to add back to a shortened Julian day, such as 2400000 for a column named "JD-2400000".
    int julianDayOffset = 0;
    /// True if the user has confirmed that an abbreviation such as CET stands for `zone`.
    bool abbreviationsMeanZone = false;
    /// True if a date is that of a night's evening, so that a time before noon falls on the next day.
    bool morningIsNextDay = false;
    ReadingHabits habits;
};

/// An instant, and how its text was understood.
struct ReadTime {
    Times times;
    TimeForm form = TimeForm::Calendar;
    Scale scale = Scale::Utc;
    Duration offset{};
};

/// Parses a time. The window, the command line and the log converter all use it. docs/input.md lists the forms.
Checked<ReadTime> readTime(const QString& text, const TimeContext& context);
Checked<ReadTime> readTimeUtf8(std::string_view text, const TimeContext& context);
/// Turns the result of `parseTime` into an instant. The form must not be `TimeForm::Now`.
Checked<ReadTime> resolveTime(const TypedTime& typed, const TimeContext& context);

/// Parses a calendar date with no time of day.
Checked<DayNumber> readDate(const QString& text, const TimeContext& context);

/// Parses a year such as "1582", "-762" or "763 BC".
Checked<int> readYear(const QString& text);
Checked<TimeOfDay> readTimeOfDay(const QString& text);

/// Returns the day number of a date, or a message that explains why the date never existed.
Checked<DayNumber> checkedDay(Date date, Calendar calendar);
/// Converts a wall-clock time to an instant. If no offset is given, a time that a clock change skipped or repeated is
/// rejected.
Checked<ReadTime> checkedWallTime(const DayTime& wall, const std::optional<Duration>& givenOffset, Scale scale,
                                  const TimeContext& context);
Message outOfRangeMessage();

/// Returns a note if the context has a zone that its time scale does not use, since no wall clock follows TT or TAI.
std::optional<QString> ignoredZoneNote(const TimeContext& context);

} // namespace scaliger
