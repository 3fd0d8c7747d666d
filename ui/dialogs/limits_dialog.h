#pragma once

#include "ui/session/session.h"

#include <QPushButton>

namespace scaliger {

/// Returns a button that opens the dialog of the observer's limits at the current site.
QPushButton* makeLimitsButton(Session& session);

} // namespace scaliger
