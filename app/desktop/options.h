#pragma once

#include "app/common/common_options.h"
#include "ui/session/session.h"

namespace scaliger {

QList<Option> desktopOptions();
QString desktopHelp();
/// Applies the options to this run only: none of them is saved.
Checked<> applyOptions(const Arguments& arguments, Session& session);

} // namespace scaliger
