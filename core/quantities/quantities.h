#pragma once

#include "notation/time_grammar.h"
#include "observer/moment.h"

#include <span>

namespace scaliger {

/// A date and time, with its UTC offset if it is the time of a zone.
struct Stamp {
    DayTime reading;
    std::optional<Duration> offset;
};

/// The value of a quantity. It is `std::monostate` if the quantity does not exist at that moment.
using Value = std::variant<std::monostate, int, double, JulianDate, Date, Stamp, Ut1Source, std::string>;

enum class Unit {
    None,
    Weekday,
    SiderealHours,
    SolarHours,
    HourAngle,
    Degrees,
    LongitudeDegrees,
    Seconds,
    Uncertainty,
    Minutes,
    JulianYears,
    BesselianYears,
    UnixSeconds,
    Ratio,
    Phase,
    Days,
    Countdown
};

/// A group of quantities.
struct Topic {
    int rank; ///< Its place on the Convert page, where the most used come first. No two have the same.
    const char* englishName;
    const char* lesson; ///< The name of the lesson that explains it.

    QString name() const { return Words::tr(englishName); }
    bool operator==(const Topic& other) const { return rank == other.rank; }
};

namespace topics {
inline constexpr Topic calendar{1, QT_TRANSLATE_NOOP("scaliger::Words", "Calendars"), "calendars"};
inline constexpr Topic days{2, QT_TRANSLATE_NOOP("scaliger::Words", "Counts of days"), "counting"};
inline constexpr Topic sidereal{3, QT_TRANSLATE_NOOP("scaliger::Words", "Sidereal time"), "meridian"};
inline constexpr Topic sun{4, QT_TRANSLATE_NOOP("scaliger::Words", "Solar time"), "orbit"};
inline constexpr Topic scales{5, QT_TRANSLATE_NOOP("scaliger::Words", "Time scales"), "counting"};
inline constexpr Topic rotation{6, QT_TRANSLATE_NOOP("scaliger::Words", "Earth’s rotation"), "meridian"};
inline constexpr Topic period{7, QT_TRANSLATE_NOOP("scaliger::Words", "Julian period"), "period"};
inline constexpr Topic epochs{8, QT_TRANSLATE_NOOP("scaliger::Words", "Epochs and rarer forms"), "counting"};
inline constexpr Topic target{9, QT_TRANSLATE_NOOP("scaliger::Words", "Target"), "meridian"};
} // namespace topics

/// How to parse text that is typed into a quantity's input field.
struct TypedAs {
    TimeForm form = TimeForm::Calendar;
    Scale scale = Scale::Utc;
    std::optional<Calendar> calendar;
};

/// A value that Scaliger can compute for a moment. The clock's rows, the converter, the JSON output and the columns of
/// a log all read the table `quantities()`, so a new quantity is added only there: see "How to add" in
/// docs/architecture.md.
struct Quantity {
    /// Users' programs depend on this key, so it must not change. A dot in it makes a nested JSON object.
    std::string_view key;
    Topic topic;
    Unit unit;
    Value (*get)(const Moment&);
    QString label;
    QString explanation;
    /// Set if a value of this quantity identifies a single instant.
    std::optional<TypedAs> typedAs;
};

/// Returns all quantities, labelled in the current language. Pointers to them stay valid until the process exits.
std::span<const Quantity> quantities();
/// Returns whether the quantity has a value only for a target that has elements.
inline bool needsElements(const Quantity* quantity) {
    return quantity->key == "cycle" || quantity->key == "phase" || quantity->key == "o_minus_c_d" ||
           quantity->key == "until_event_s";
}

/// Returns the quantity with this key, or null if there is none.
const Quantity* findQuantity(std::string_view key);

} // namespace scaliger
