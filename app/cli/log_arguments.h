#pragma once

#include "app/cli/command.h"
#include "log_detection/prepared_log.h"

namespace scaliger {

/// Returns the options of `convert` that say how a log is read.
QList<Option> logOptionList();

Checked<LogOptions> readLogOptions(const Invocation& call);

/// Returns the options that state the reading in full. With them, `convert` gives the same bytes with no detection.
QStringList statingOptions(const PreparedLog& prepared, const Arguments& given);

} // namespace scaliger
