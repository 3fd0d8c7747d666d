#pragma once

// The level and the seed, which the exercises and the worksheet share.
#include "ui/classroom/worksheet.h"
#include "ui/session/session.h"
#include "ui/widgets/form.h"

namespace scaliger {

int seriesLevel(Session& session);
int seriesSeed(Session& session);
QPageSize::PageSizeId seriesPaper(Session& session);

/// Adds their controls. `changed` is called after either is, and the function returned shows them anew.
Action addSeriesControls(Form& form, Session& session, const Action& changed);

} // namespace scaliger
