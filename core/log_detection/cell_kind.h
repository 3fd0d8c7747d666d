#pragma once

#include <QString>
#include <optional>

namespace scaliger {

/// What a cell of a log appears to hold. The order matters: callers test for a time with the range from `Instant` to
/// `JulianDay`, and for data with the range from `Instant` to `Number`.
enum class CellKind {
    Other,
    Instant,   ///< A complete time, such as a date with a time of day, or "MJD 60678.875".
    Date,      ///< A date with no time of day.
    TimeOfDay, ///< A time of day with no date.
    JulianDay, ///< A bare number that could be a Julian day.
    Number,    ///< Any other number.
    Suffix     ///< AM or PM, a time scale, a zone abbreviation or a UTC offset.
};

/// Classifies a cell by its text alone. `yearsFrom` allows two-digit years, as in `DateRules`.
CellKind kindOfCell(const QString& text, std::optional<int> yearsFrom);

/// Returns whether the text contains something shaped like 13/01/25 or 21:15, even if it cannot be parsed.
bool looksLikeTime(const QString& text);

} // namespace scaliger
