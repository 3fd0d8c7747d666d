#pragma once

#include "fits/fits_header.h"
#include "log_detection/log_options.h"
#include "log_reading/doubt.h"

namespace scaliger {

/// When a frame was taken, as its header says.
struct FrameTime {
    Times middle;
    std::optional<double> exposureSeconds;
    QString keyword;                  ///< The one that gave the time.
    QString written;                  ///< Its value.
    TimeMark marks = TimeMark::Start; ///< What that keyword marks.
    Decision clock;                   ///< Its scale or its zone.
    QList<Doubt> warnings;
};

/// Returns the user's length of the exposure, or else the header's.
std::optional<double> exposureSecondsIn(const FitsHeader& header, const LogOptions& options);

/// Finds the middle of the exposure. A keyword for the middle comes first, then one for the start, then one for the
/// end. The others are checked against it. The keywords are those of the FITS standard 4.0, section 9, and a few that
/// cameras' programs write.
Result<FrameTime, Doubt> frameTimeIn(const FitsHeader& header, const LogOptions& options);

} // namespace scaliger
