#pragma once

#include "log_detection/log_sample.h"

namespace scaliger {

/// Proposes the length of the exposures, from a column or else from a keyword above the table, and says whether the
/// times are already those of their middle. It never moves the times: only the user's word does.
void proposeExposure(Proposal& proposal, const LogSample& sample, const FileStart& start, const KnownLog& format,
                     std::optional<TimeMark> usersMark);

/// Returns the length of a sampled row's exposure, if the reading gives one.
std::optional<double> exposureSecondsOf(const LogSample::Row& row, const Exposure& exposure);

} // namespace scaliger
