#pragma once

#include "observer/night.h"
#include "observer/target.h"
#include "ui/widgets/paged_document.h"

namespace scaliger {

/// Returns the night's plan on one page: its twilights, its chart, and the targets in the order of their best hours.
/// Targets that do not fit are counted at the foot of the table.
PagedDocument makeNightPlan(const Night& night, const std::vector<Target>& targets, QPageSize::PageSizeId paper,
                            std::optional<Duration> flipDelay = {});

/// Returns the line under the plan's title: the site, its coordinates and the zone of the times.
QString nightPlanPlaceText(const Site& site, const Zone& zone);

/// Returns a caption and its times for sunset and sunrise, for each twilight, and for the Moon.
std::array<std::pair<QString, QString>, 5> nightEvents(const Night& night);

/// Formats a target's J2000 coordinates to the arcminute, as "05h35.3 −05°23′". For a body they are those at the
/// moment.
QString shortCoordinatesText(const SkyObject& object, const Moment& moment);
/// Formats an object's distance from the Moon in whole degrees, or returns a dash.
QString moonDistanceText(const SkyObject& object, const Moment& moment);

} // namespace scaliger
