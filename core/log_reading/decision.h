#pragma once

#include "text/words.h"

#include <QList>

namespace scaliger {

/// A part of the way in which a file is read.
enum class Part {
    None,
    Format, ///< A published format, or else the separator.
    Rows,   ///< The header's line, and the first and the last row.
    Column,
    Numbers, ///< The form of the times, and what was subtracted from a count of days.
    LightTime,
    Scale,
    Zone,
    Order, ///< Whether the day or the month comes first.
    Years, ///< The century of two-digit years.
    Mornings,
    FirstDay,  ///< The date of a log that has only times of day.
    TimeMarks, ///< The point of each exposure that its time marks.
    Exposure,  ///< The length of each exposure.
    Target,
    AscensionUnit,
    Equinox,
    Site
};

/// Where a part of a reading comes from.
struct Origin {
    enum Source { Default, Convention, Format, FirstLines, Heading, Line, Values, FitsHeaders, User };

    Source source = Default;
    qint64 line = 0; ///< Used if the source is `Line`.

    /// Returns words such as "as line 4 says".
    QString text() const;
};

/// One part of a reading, worded for the user.
struct Decision {
    Part part = Part::None;
    QString choice; ///< Such as "TDB".
    Origin origin;

    /// Returns the name of the part, such as "Scale".
    QString topic() const;
    QString text() const { return Words::tr("%1: %2, %3.").arg(topic(), choice, origin.text()); }
};

/// Returns the warning for an option that contradicts the file. The option wins only if it `overrides` the file.
QString contradictionWarning(const QString& stated, Origin origin, const QString& given, bool overrides);

} // namespace scaliger
