#pragma once

#include "log_detection/prepared_log.h"

namespace scaliger {

/// Returns whether the paths are to be read as FITS files: they are several, or a folder, or a FITS file.
bool areFrames(const QStringList& paths);

/// Reads the header of each file, and of each FITS file in each folder, in the order of their names. A file that
/// cannot be read gets an empty row.
PreparedLog prepareFrames(const QStringList& paths, const LogOptions& options,
                          const std::vector<const Quantity*>& added, const LogProgress& progress = {});

} // namespace scaliger
