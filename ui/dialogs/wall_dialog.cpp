#include "ui/dialogs/wall_dialog.h"

#include "system/autostart.h"
#include "ui/dialogs/quantity_picker.h"
#include "ui/dialogs/site_picker.h"
#include "ui/session/keep_awake.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/form.h"

#include <QFileInfo>
#include <QGuiApplication>
#include <QScreen>

namespace scaliger {
namespace {

QWidget* otherSitesEditor(Session& session) {
    auto* list = named(new QListWidget, "wallSites");
    list->setAccessibleName(Words::tr("Other observatories"));
    const auto ids = [&session] { return session.settings()[setting::wallSites]; };
    QPushButton* add =
        named(button(Words::tr("Add…"),
                     [=, &session] {
                         openSitePicker(list, Words::tr("Choose a site"), session, [=, &session](const Site& site) {
                             if (!ids().contains(site.id)) session.set(setting::wallSites, ids() << site.id);
                         });
                     }),
              "addWallSite");
    QPushButton* remove = named(button(Words::tr("Remove"),
                                       [=, &session] {
                                           QStringList kept = ids();
                                           if (list->currentItem())
                                               kept.removeAll(list->currentItem()->data(Qt::UserRole).toString());
                                           session.set(setting::wallSites, kept);
                                       }),
                                "removeWallSite");
    const auto show = [=, &session] {
        list->clear();
        for (const QString& id : ids()) {
            const auto site = session.sites().find(id);
            (new QListWidgetItem{site ? site->name() : id, list})->setData(Qt::UserRole, id);
        }
        list->setCurrentRow(list->count() - 1);
        add->setEnabled(list->count() < maxWallSites);
        remove->setEnabled(list->count() > 0);
    };
    session.whenChanged(setting::wallSites, list, show);
    show();
    return holder(
        column({label(Words::tr("Other observatories, up to six"), Tone::Muted), list, row({add, remove, {}})}));
}

QPushButton* makeLogoButton(Session& session, QLabel* error) {
    QPushButton* logo = named(button({}, {}), "logo");
    const auto show = [logo, &session] {
        logo->setText(session.settings()[setting::wallLogo].isEmpty() ? Words::tr("Add a logo…")
                                                                      : Words::tr("Remove the logo"));
    };
    QObject::connect(logo, &QPushButton::clicked, logo, [logo, error, &session] {
        if (!session.settings()[setting::wallLogo].isEmpty()) return session.set(setting::wallLogo, {});
        chooseFileToOpen(logo, Words::tr("Logo"), [error, &session](const QString& path) {
            const bool isPicture = !QImage{path}.isNull();
            showFailure(error, isPicture ? Checked<>{} : unreadableLogoMessage(path));
            if (isPicture) session.set(setting::wallLogo, QFileInfo{path}.absoluteFilePath());
        });
    });
    session.whenChanged(setting::wallLogo, logo, show);
    show();
    return logo;
}

QCheckBox* makeAutostartBox(QLabel* error) {
    QCheckBox* box =
        named(checkBox(Words::tr("Open it, locked, when the computer starts"), startsWithComputer(), [](bool) {}),
              "autostart");
    QObject::connect(box, &QCheckBox::clicked, box, [box, error](bool starts) {
        showFailure(error, setStartsWithComputer(starts, QCoreApplication::applicationFilePath()));
        box->setChecked(startsWithComputer());
    });
    return box;
}

/// Returns a label with what a locked wall would not tell its public.
QLabel* makeWallNotices(Session& session) {
    QLabel* notices = named(paragraph({}, Tone::Warning), "wallNotices");
    QStringList lines = session.notices();
    if (const QString path = session.settings()[setting::wallLogo]; !path.isEmpty() && QImage{path}.isNull())
        lines << unreadableLogoMessage(path).text;
    showText(notices, lines.join('\n'));
    if (QGuiApplication::platformName() != "offscreen")
        (new KeepAwake{[notices] {
            showText(notices, (notices->text() + '\n' + KeepAwake::refusalText()).trimmed());
        }})->setParent(notices);
    return notices;
}

} // namespace

Message unreadableLogoMessage(const QString& path) {
    return {Words::tr("The logo %1 cannot be read as a picture. Use a PNG file.").arg(inQuotes(path))};
}

void openWallDialog(QWidget* parent, Session& session) {
    const Settings& settings = session.settings();
    QStringList screens{Words::tr("The window’s screen")};
    for (const QScreen* screen : QGuiApplication::screens())
        screens
            << QString{"%1 · %2 × %3 · "}.arg(screens.size()).arg(screen->size().width()).arg(screen->size().height()) +
                   screen->name();
    auto* form = new Form;
    form->setVerticalSpacing(px(2));
    QLabel* error = named(paragraph({}, Tone::Warning), "wallError");
    form->add(Words::tr("Screen"),
              choice({}, screens, settings[setting::wallScreen] < screens.size() ? settings[setting::wallScreen] : 0,
                     [&session](int index) { session.set(setting::wallScreen, index); }));
    QLineEdit* hallName =
        named(form->addLine(Words::tr("Name of the hall"), settings[setting::wallHallName]), "hallName");
    form->addWidget(makeLogoButton(session, error), form->rowCount() - 2, 2);
    QLineEdit* caption = named(form->addLine(Words::tr("Caption"), settings[setting::wallCaption]), "caption");
    const auto makeSwitch = [&](const QString& text, const Setting<bool>& key) {
        return named(checkBox(text, settings[key], [&session, &key](bool on) { session.set(key, on); }), key.key);
    };
    QBoxLayout* switches =
        row({{column({makeSwitch(Words::tr("Use everyday words, for the public"), setting::wallSentences),
                      makeSwitch(Words::tr("Show short facts about the sky, in turn"), setting::wallEvents),
                      makeSwitch(Words::tr("Alternate French and English"), setting::wallBothLanguages)},
                     Gap::Tight),
              1},
             {column({makeSwitch(Words::tr("Turn red from sunset to sunrise"), setting::wallRedAtDusk),
                      makeSwitch(Words::tr("Lock it against visitors"), setting::wallLocked), makeAutostartBox(error)},
                     Gap::Tight),
              1}},
            Gap::Wide);
    auto* rows = new QuantityPicker{Words::tr("Other values to show"), settings[setting::wallRows],
                                    [&session](const QStringList& keys) { session.set(setting::wallRows, keys); }};
    rows->setMinimumHeight(px(150));
    const auto saveCaption = [=, &session] {
        if (!form->check(caption, checkLength(caption->text())) ||
            !form->check(hallName, checkLength(hallName->text())))
            return false;
        session.set(setting::wallHallName, hallName->text().simplified());
        session.set(setting::wallCaption, caption->text().simplified());
        return true;
    };
    for (QLineEdit* line : {hallName, caption})
        QObject::connect(line, &QLineEdit::editingFinished, line, saveCaption);
    openFormDialog(
        parent, Words::tr("Wall display"),
        column(
            {form, switches,
             row({{column({label(rows->accessibleName(), Tone::Muted), rows}), 1}, {otherSitesEditor(session), 1}},
                 Gap::Wide),
             paragraph(
                 Words::tr(
                     "F11 opens the wall display, and Escape closes it. When it is locked, only %1 closes it. The desktop’s own keys, such as the Windows key, still work: keep the keyboard out of reach.")
                     .arg(unlockChord().toString(QKeySequence::NativeText))),
             error, makeWallNotices(session)}),
        Words::tr("Open the wall display"),
        [=, &session] {
            if (!saveCaption()) return false;
            session.setView(View::Wall);
            return true;
        },
        740, Words::tr("Close"));
}

} // namespace scaliger
