#pragma once

#include "ui/session/session.h"

#include <QWidget>

namespace scaliger {

/// The Tonight page: the night and its targets, the mount, alarms and timestamps.
QWidget* makeTonightPage(Session& session);

} // namespace scaliger
