#pragma once

#include "log_detection/log_sample.h"

namespace scaliger {

/// Chooses among the readings of several columns that could each be the time, if the first rows show how they relate:
/// they give the same instants, or the others are local times beside one in UTC, or are the start of each exposure
/// beside its middle. Returns nullopt if the user must choose.
std::optional<Proposal> chooseAmongTimes(const LogSample& sample, const std::vector<Proposal>& candidates);

} // namespace scaliger
