#pragma once

#include "text/words.h"

namespace scaliger {

/// Returns whether the locked wall opens when the user logs in.
bool startsWithComputer();
/// Makes `program --kiosk` run when the user logs in, or removes that.
Checked<> setStartsWithComputer(bool starts, const QString& program);

} // namespace scaliger
