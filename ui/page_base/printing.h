#pragma once

#include "ui/session/session.h"
#include "ui/widgets/paged_document.h"

#include <QMenu>

namespace scaliger {

/// A document that is ready to print, with the name to suggest for its file, without ".pdf".
struct Printable {
    PagedDocument document;
    QString fileName;
};

/// Adds "Print…" and "Save as PDF…" to the menu. Ctrl+P works while `owner` is shown.
void addPrintActions(QMenu& menu, QWidget& owner, Session& session,
                     const std::function<Checked<Printable>(QPageSize::PageSizeId)>& make);

/// Asks for a file's name, calls `save` with it, and tells the user how that went.
void saveToChosenFile(QWidget& owner, Session& session, const QString& suggestedName,
                      const std::function<Checked<>(const QString& path)>& save);

} // namespace scaliger
