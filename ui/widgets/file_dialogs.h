#pragma once

#include <QWidget>

#include <functional>

namespace scaliger {

using FileChosen = std::function<void(const QString& path)>;

// These functions return at once, and call `chosen` later. In the red theme they use Qt's own dialogs, because the
// desktop's would be white.
void chooseFileToOpen(QWidget* parent, const QString& title, const FileChosen& chosen);
void chooseFolder(QWidget* parent, const QString& title, const FileChosen& chosen);
void chooseFileToSave(QWidget* parent, const QString& title, const QString& suggestedName, const FileChosen& chosen);

} // namespace scaliger
