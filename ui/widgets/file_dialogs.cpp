#include "ui/widgets/file_dialogs.h"

#include "text/words.h"
#include "ui/look/theme.h"

#include <QFileDialog>
#include <QFileSystemModel>
#include <QHeaderView>
#include <QStyledItemDelegate>
#include <QTreeView>

namespace scaliger {
namespace {

/// Qt writes sizes and dates in the system's language. This writes them in the window's.
class FileDetailsDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    enum Column { Name, Size, Type, Date };

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
        QStyledItemDelegate::initStyleOption(option, index);
        const auto* files = qobject_cast<const QFileSystemModel*>(index.model());
        if (!files || option->text.isEmpty()) return;
        if (index.column() == Size)
            option->text = QLocale{}.formattedDataSize(files->size(index), 1, QLocale::DataSizeSIFormat);
        if (index.column() == Date) option->text = QLocale{}.toString(files->lastModified(index), "d MMM yyyy HH:mm");
    }
};

QFileDialog* fileDialog(QWidget* parent, const QString& title, const FileChosen& chosen) {
    auto* dialog = new QFileDialog{parent->window(), title};
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setOption(QFileDialog::DontUseNativeDialog, theme().kind == Theme::Red);
    dialog->setWindowFlag(Qt::FramelessWindowHint, theme().kind == Theme::Red);
    dialog->resize(px(720), px(460));
    // Qt's own dialog has columns for the name, the size, the type and the date, which it makes too narrow.
    if (auto* files = dialog->findChild<QTreeView*>()) {
        files->header()->setStretchLastSection(false);
        files->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
        files->header()->setSectionResizeMode(0, QHeaderView::Stretch);
        files->hideColumn(FileDetailsDelegate::Type);
        for (const int column : {FileDetailsDelegate::Size, FileDetailsDelegate::Date})
            files->setItemDelegateForColumn(column, new FileDetailsDelegate{files});
    }
    // Qt's own French lacks some of these, depending on its version.
    dialog->setLabelText(QFileDialog::LookIn, Words::tr("Folder:"));
    dialog->setLabelText(QFileDialog::FileType, Words::tr("Kind of file:"));
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, chosen);
    return dialog;
}

} // namespace

void chooseFileToOpen(QWidget* parent, const QString& title, const FileChosen& chosen) {
    QFileDialog* dialog = fileDialog(parent, title, chosen);
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->open();
}

void chooseFolder(QWidget* parent, const QString& title, const FileChosen& chosen) {
    QFileDialog* dialog = fileDialog(parent, title, chosen);
    dialog->setFileMode(QFileDialog::Directory);
    dialog->open();
}

void chooseFileToSave(QWidget* parent, const QString& title, const QString& suggestedName, const FileChosen& chosen) {
    QFileDialog* dialog = fileDialog(parent, title, chosen);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(QFileInfo{suggestedName}.suffix());
    dialog->selectFile(suggestedName);
    dialog->open();
}

} // namespace scaliger
