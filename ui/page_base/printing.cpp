#include "ui/page_base/printing.h"

#include "ui/widgets/file_dialogs.h"

#include <QFileInfo>

namespace scaliger {

void addPrintActions(QMenu& menu, QWidget& owner, Session& session,
                     const std::function<Checked<Printable>(QPageSize::PageSizeId)>& make) {
    const auto prepare = [&session, make] {
        Checked<Printable> printable =
            make(session.settings()[setting::letterPaper] ? QPageSize::Letter : QPageSize::A4);
        session.report(printable);
        return printable;
    };
    owner.addAction(menu.addAction(Words::tr("Print…"), QKeySequence::Print, &owner, [&owner, &session, prepare] {
        if (const auto printable = prepare())
            printable->document.openPrintDialog(&owner, [&session] {
                session.report(Message{Words::tr("The page could not be printed. Save it as a PDF instead.")});
            });
    }));
    menu.addAction(Words::tr("Save as PDF…"), &owner, [&owner, &session, prepare] {
        if (const auto printable = prepare())
            saveToChosenFile(
                owner, session, printable->fileName + ".pdf",
                [document = printable->document](const QString& path) { return document.saveAsPdf(path); });
    });
}

void saveToChosenFile(QWidget& owner, Session& session, const QString& suggestedName,
                      const std::function<Checked<>(const QString& path)>& save) {
    chooseFileToSave(&owner, Words::tr("Save"), suggestedName, [&session, save](const QString& path) {
        if (const Checked<> saved = save(path); !saved) return session.report(saved);
        session.showStatus(Words::tr("Saved as %1.").arg(directionIsolated(QFileInfo{path}.fileName())));
    });
}

} // namespace scaliger
