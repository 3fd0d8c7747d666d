#pragma once

// The parts of the Tonight page.
#include "ui/session/session.h"

#include <QWidget>

namespace scaliger {

QWidget* makeNightView(Session& session);
QWidget* makeTargetsView(Session& session);
QWidget* makeAlarmsView(Session& session);
QWidget* makePolarView(Session& session);
QWidget* makeTimestampsView(Session& session);

/// Asks for the unit of the right ascensions if the file does not tell, and lists the rows that it could not read.
void importTargets(QWidget* parent, Session& session, const QString& path, AscensionUnit unit = AscensionUnit::Unknown);

} // namespace scaliger
