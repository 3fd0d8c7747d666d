#pragma once

#include "log_detection/log_sample.h"

namespace scaliger {

/// Looks up `options.targetColumns`, and finds the unit and the equinox of their coordinates.
std::optional<Doubt> addTargetColumns(Proposal& proposal, const LogSample& sample, const FileStart& start,
                                      const LogOptions& options, AscensionUnit unitOfFormat);

/// Returns the columns that the headings suggest for each row's target: its coordinates, then its name.
std::vector<std::vector<std::size_t>> suggestedTargetColumns(const QStringList& header);

/// Warns if a column of names has a star that is not the user's target.
void checkTargetAgainstNames(Proposal& proposal, const LogSample& sample);

} // namespace scaliger
