#include "ui/dialogs/wall_dialog.h"

#include "ui/dialogs/quantity_picker.h"
#include "ui/dialogs/site_picker.h"
#include "ui/widgets/form.h"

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

} // namespace

void openWallDialog(QWidget* parent, Session& session) {
    const Settings& settings = session.settings();
    QStringList screens{Words::tr("The window’s screen")};
    for (const QScreen* screen : QGuiApplication::screens())
        screens
            << QString{"%1 · %2 × %3 · "}.arg(screens.size()).arg(screen->size().width()).arg(screen->size().height()) +
                   screen->name();
    auto* form = new Form;
    form->add(Words::tr("Screen"),
              choice({}, screens, settings[setting::wallScreen] < screens.size() ? settings[setting::wallScreen] : 0,
                     [&session](int index) { session.set(setting::wallScreen, index); }));
    QLineEdit* caption = named(form->addLine(Words::tr("Caption"), settings[setting::wallCaption]), "caption");
    const auto addSwitch = [&](const QString& text, const Setting<bool>& key) {
        form->add({},
                  named(checkBox(text, settings[key], [&session, &key](bool on) { session.set(key, on); }), key.key));
    };
    addSwitch(Words::tr("Explain the sidereal time in two sentences"), setting::wallSentences);
    addSwitch(Words::tr("Show the next bright star, and the next sunrise or sunset"), setting::wallEvents);
    addSwitch(Words::tr("Alternate French and English"), setting::wallBothLanguages);
    addSwitch(Words::tr("Turn red from sunset to sunrise"), setting::wallRedAtDusk);
    auto* rows = new QuantityPicker{Words::tr("Other values to show"), settings[setting::wallRows],
                                    [&session](const QStringList& keys) { session.set(setting::wallRows, keys); }};
    rows->setMinimumHeight(px(200));
    const auto saveCaption = [=, &session] {
        if (!form->check(caption, checkLength(caption->text()))) return false;
        session.set(setting::wallCaption, caption->text().simplified());
        return true;
    };
    QObject::connect(caption, &QLineEdit::editingFinished, caption, saveCaption);
    openFormDialog(
        parent, Words::tr("Wall display"),
        column(
            {form,
             row({{column({label(rows->accessibleName(), Tone::Muted), rows}), 1}, {otherSitesEditor(session), 1}},
                 Gap::Wide),
             paragraph(
                 Words::tr(
                     "F11 opens the wall display, and Escape closes it. While it is open, L speeds time up, J slows it, K pauses it and N returns to now."),
                 Tone::Muted)}),
        Words::tr("Open the wall display"),
        [=, &session] {
            if (!saveCaption()) return false;
            session.setView(View::Wall);
            return true;
        },
        680, Words::tr("Close"));
}

} // namespace scaliger
