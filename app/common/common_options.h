#pragma once

#include "app/common/arguments.h"
#include "store/sites.h"
#include "text/moment.h"
#include "text/time_reader.h"

namespace scaliger {

/// The options that both programs take.
QList<Option> commonOptions();

/// Where the user is, and how to read what they type.
struct Circumstances {
    Observer observer;
    TimeContext context;
};

/// The options, applied over what holds when none is given.
Checked<Circumstances> readCommonOptions(const Arguments& arguments, Sites& sites, const Observer& fallback);

} // namespace scaliger
