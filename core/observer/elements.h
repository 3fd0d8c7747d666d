#pragma once

#include "text/words.h"
#include "time/times.h"

#include <optional>

namespace scaliger {

/// The elements of a periodic event, such as a star's minimum or a planet's transit: one event, and the period.
struct Elements {
    bool isBarycentric = false; ///< The epoch is a BJD, and otherwise an HJD.
    Scale scale = Scale::Utc;
    JulianDate epoch;
    double periodDays = 1;
    std::optional<double> epochErrorDays, periodErrorDays;
    std::optional<Duration> duration;
    QString source;

    /// Returns how far the event of this cycle may be off, or nullopt if the elements have no errors.
    std::optional<double> uncertaintySeconds(qint64 cycle) const;
    /// Returns the elements, without their source, as `readElements` reads them in any language.
    QString text() const;
};

/// Parses elements as people write them: "HJD 2457675.72 + 2.867343 E", or "T0 = 2455001.1234(4) BJD_TDB, P = 3.52 d".
/// An error follows its number, in brackets or after ±. "duration 3 h" may come last.
Checked<Elements> readElements(const QString& text);

/// Parses a length of time with its unit, such as "10 min", "3h", "1 h 30" or "45 s".
Checked<Duration> readDuration(const QString& text);

/// Returns Algol's minima.
Elements elementsOfAlgol();

} // namespace scaliger
