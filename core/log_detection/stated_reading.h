#pragma once

#include "log_detection/proposal.h"

namespace scaliger {

/// Makes a reading of the user's options alone. It looks at the file only for the names and the number of its columns.
Proposal statedReading(TableReader& reader, const LogOptions& options);

/// Sets the parts that the user stated, and that mean the same with detection as without: the rows, the first day, the
/// column of zones, the exposure and the observer.
Checked<> applyStatedParts(Proposal& proposal, const LogOptions& options);

/// Looks up columns by heading or by number, each with its form. A single heading may itself contain commas.
Checked<std::vector<TimeCell>> findGivenColumns(const QStringList& names, std::size_t width, const QStringList& given);

} // namespace scaliger
