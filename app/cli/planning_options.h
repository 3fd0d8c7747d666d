#pragma once

#include "app/cli/command.h"
#include "target_lists/target_file.h"

namespace scaliger {

// The options that `night`, `nights` and `events` share.

QList<Option> limitOptions();
/// Gives the observer the limits that are kept for the site, with any that the options change.
Checked<> applyLimitOptions(Invocation& call);

QList<Option> targetListOptions();
/// Reads the list of --targets, and prints its warnings and its bad rows.
Checked<TargetFile> readTargetsOption(const Arguments& arguments);

} // namespace scaliger
