#pragma once

#include <QWidget>

#include <functional>

namespace scaliger {

using FileChosen = std::function<void(const QString& path)>;

// Neither blocks. In the red theme they are Qt's own dialogs, since the desktop's would be white.
void chooseFileToOpen(QWidget* parent, const QString& title, const FileChosen& chosen);
void chooseFileToSave(QWidget* parent, const QString& title, const QString& suggestedName, const FileChosen& chosen);

} // namespace scaliger
