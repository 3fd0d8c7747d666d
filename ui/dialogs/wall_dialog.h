#pragma once

#include "ui/session/session.h"

#include <QKeySequence>
#include <QWidget>

namespace scaliger {

inline constexpr int maxWallSites = 6;

/// Opens the settings of the wall display: its screen, rows, caption and other observatories.
/// The only keys that leave a locked wall.
inline QKeySequence unlockChord() {
    return Qt::CTRL | Qt::SHIFT | Qt::Key_F11;
}
Message unreadableLogoMessage(const QString& path);

void openWallDialog(QWidget* parent, Session& session);

} // namespace scaliger
