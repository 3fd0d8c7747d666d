#pragma once

#include "text/words.h"

#include <optional>

namespace scaliger {

/// The point of an exposure that a log's time marks.
enum class TimeMark { Start, Middle, End };

/// What is needed to move a log's times to the middle of each exposure.
struct Exposure {
    std::optional<TimeMark> marks; ///< If it is not set, each time is taken as it is.
    std::optional<double> seconds; ///< The length of all exposures. It is used in place of `column`.
    std::optional<std::size_t> column;
    double unitSeconds = 1; ///< The unit of the column's plain numbers.

    bool movesTimes() const { return marks && marks != TimeMark::Middle; }
};

/// Returns the seconds in a unit such as "ms" or "min", or nullopt if the word is none.
std::optional<double> secondsInUnit(const QString& word);
/// Returns the seconds in the unit that ends a heading, as in "Exposure (ms)", or else 1.
double secondsInUnitOfHeading(const QString& heading);

/// Parses a length such as "300", "2.5 s", "5 min" or "1/250", and returns it in seconds. It is at most a day.
Checked<double> readExposureLength(const QString& text, double unitSeconds = 1);
/// Returns the seconds from the point that a time marks to the middle of an exposure of this length.
double secondsToMiddle(TimeMark marks, double lengthSeconds);
/// Returns words such as "the start of the exposure".
QString timeMarkText(TimeMark marks);

} // namespace scaliger
