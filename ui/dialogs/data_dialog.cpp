#include "ui/dialogs/data_dialog.h"

#include "system/platform.h"
#include "text/cursor.h"
#include "ui/dialogs/clock_check_dialog.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/flow_layout.h"
#include "ui/widgets/form.h"

#include <QProgressBar>

namespace scaliger {
namespace {

void openAddressEditor(QWidget* parent, Session& session) {
    auto* form = new Form;
    QLineEdit* rotation =
        form->addLine(Words::tr("Earth’s rotation"), session.settings()[setting::rotationAddresses].join(' '));
    QLineEdit* sites =
        form->addLine(Words::tr("Observatories"), session.settings()[setting::observatoryAddresses].join(' '));
    rotation->setCursorPosition(0);
    QLabel* help = paragraph(
        Words::tr("Addresses are tried in order. Separate them with spaces; an empty line brings back the usual ones."),
        Tone::Muted);
    openFormDialog(parent, Words::tr("Addresses"), column({help, form}), Words::tr("Save"), [=, &session] {
        const auto addressesIn = [](const QLineEdit* field) { return field->text().split(' ', Qt::SkipEmptyParts); };
        bool allValid = true;
        for (QLineEdit* field : {rotation, sites}) {
            Checked<> checked = checkLength(field->text());
            for (const QString& address : addressesIn(field))
                if (checked) checked = checkAddress(address);
            allValid = form->check(field, checked) && allValid;
        }
        if (!allValid) return false;
        for (const auto& [field, key] :
             {std::pair{rotation, &setting::rotationAddresses}, {sites, &setting::observatoryAddresses}})
            session.set(*key, addressesIn(field).isEmpty() ? key->fallback : addressesIn(field));
        return true;
    });
}

QLayout* makeSystemClockSection(Session& session) {
    QLabel* state = paragraph(synchronisationText());
    QPushButton* check = named(
        button(Words::tr("Check this computer’s clock…"), [state, &session] { openClockCheckDialog(state, session); }),
        "checkClock");
    QBoxLayout* lines = column({label(Words::tr("System clock"), Tone::Heading), row({{state, 1}, check})});
    if (systemClockSynchronisation() == Synchronisation::Synchronised) return lines;
    lines->addWidget(paragraph(
        Words::tr("Scaliger is no more exact than the system clock. Turn on network time in the system’s settings."),
        Tone::Muted));
    if (const QString command = commandToSynchroniseClock(); !command.isEmpty()) {
        QLabel* shown = label(command);
        lines->addLayout(row(
            {shown, iconButton(icons::copy, Words::tr("Copy the command"), [=] { copyText(command, shown); }), {}}));
    }
    return lines;
}

} // namespace

QString synchronisationText() {
    const QStringList texts{Words::tr("System clock: synchronisation unknown"), Words::tr("System clock: synchronised"),
                            Words::tr("System clock: not synchronised")};
    return texts.at(static_cast<int>(systemClockSynchronisation()));
}

void openDataDialog(QWidget* parent, Session& session) {
    DataUpdates& updates = session.dataUpdates();
    QLabel* status = named(paragraph(), "dataStatus");
    QLabel* error = named(paragraph({}, Tone::Warning), "dataError");
    auto* progress = new QProgressBar;
    progress->setAccessibleName(Words::tr("Progress"));
    QWidget* progressRow =
        holder(row({{progress, 1}, named(button(Words::tr("Cancel"), [&updates] { updates.cancel(); }), "cancel")}));
    QPushButton* update =
        named(button(Words::tr("Update Earth-rotation data"), [&updates] { updates.start(DataKind::EarthRotation); }),
              "update");
    update->setProperty("primary", true);
    QWidget* actions = holder(new FlowLayout{
        update,
        button(Words::tr("Download the observatory list"), [&updates] { updates.start(DataKind::Observatories); }),
        named(button(Words::tr("Import a file…"),
                     [&updates, status] {
                         chooseFileToOpen(status, Words::tr("Import a data file"),
                                          [&updates](const QString& path) { updates.importFile(path); });
                     }),
              "import")});
    QCheckBox* weekly =
        checkBox(Words::tr("Update the Earth-rotation data every week"), session.settings()[setting::weeklyUpdate],
                 [&session](bool on) { session.set(setting::weeklyUpdate, on); });
    QPushButton* close = button(Words::tr("Close"), {});
    QDialog* dialog = openDialog(
        parent, Words::tr("Accuracy and data"),
        column(
            {label(Words::tr("Data"), Tone::Heading),
             paragraph(
                 Words::tr(
                     "The Earth turns unevenly, so sidereal time is exact only with recent measurements. Scaliger uses the network only when you ask it to."),
                 Tone::Muted),
             status,
             actions,
             progressRow,
             error,
             named(weekly, "weekly"),
             {},
             makeSystemClockSection(session),
             row({button(Words::tr("Addresses…"), [status, &session] { openAddressEditor(status, session); }),
                  {},
                  close})}),
        700);
    const auto refresh = [=, &session, &updates] {
        const auto& outcome = updates.outcome();
        QStringList lines = outcome && *outcome ? outcome->value().split('\n') : QStringList{};
        // An import's description ends with one of the two lines of status, which both follow.
        if (!lines.isEmpty()) lines.removeLast();
        lines << session.rotationStore().statusText() << observatoriesStatusText(session.sites()) << zoneDatabaseText();
        status->setText(lines.join('\n'));
        showText(error, outcome && !*outcome ? outcome->error().message.text : QString{});
        progress->setValue(updates.percent());
        progressRow->setVisible(updates.isRunning());
        actions->setEnabled(!updates.isRunning());
        fitHeight(*dialog);
    };
    QObject::connect(&updates, &DataUpdates::changed, dialog, refresh);
    QObject::connect(close, &QPushButton::clicked, dialog, &QDialog::accept);
    refresh();
}

void importDataFromFile(QWidget* parent, Session& session) {
    chooseFileToOpen(parent, Words::tr("Import a data file"), [parent, &session](const QString& path) {
        session.dataUpdates().importFile(path);
        openDataDialog(parent, session);
    });
}

} // namespace scaliger
