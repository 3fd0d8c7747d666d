#pragma once

// The parts of the Tonight page.
#include "ui/session/session.h"

#include <QWidget>

namespace scaliger {

/// How many targets are suggested at a time.
inline constexpr std::size_t suggestionCount = 4;

QWidget* makeNightView(Session& session);
QWidget* makeTargetsView(Session& session);
/// Returns a row of buttons that each add a suggested target. It hides itself once the list has a few targets.
QWidget* makeSuggestionsView(Session& session);

QWidget* makeAlarmsView(Session& session);
QWidget* makeMountView(Session& session);
QWidget* makePolarView(Session& session);
QWidget* makeTimestampsView(Session& session);

/// Opens a dialog to change a target's name, coordinates and elements.
void editTarget(QWidget* parent, Session& session, const Target& target);

/// Shows how the list will be read, and imports it if the user agrees.
void importTargets(QWidget* parent, Session& session, const QString& path);

} // namespace scaliger
