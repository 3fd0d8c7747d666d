#include "ui/window/commands.h"

#include "ui/dialogs/clock_check_dialog.h"
#include "ui/dialogs/data_dialog.h"
#include "ui/dialogs/help.h"
#include "ui/dialogs/site_picker.h"
#include "ui/dialogs/wall_dialog.h"
#include "ui/window/pages.h"
#include "ui/window/time_bar.h"

#include <QSlider>
#include <QWidgetAction>

namespace scaliger {
namespace {

QAction* addSettingToggle(QMenu& menu, Session& session, const QString& text, const Setting<bool>& key,
                          const QKeySequence& shortcut = {}) {
    QAction* action =
        menu.addAction(text, shortcut, &menu, [&session, &key] { session.set(key, !session.settings()[key]); });
    action->setCheckable(true);
    QObject::connect(&menu, &QMenu::aboutToShow, action,
                     [action, &session, &key] { action->setChecked(session.settings()[key]); });
    return action;
}

void addFileCommands(QMenu& menu, Session& session, QWidget* owner) {
    menu.addAction(Words::tr("Choose a site…"), Qt::CTRL | Qt::Key_K, owner,
                   [&session, owner] { chooseSite(session, owner); });
    menu.addAction(Words::tr("Import…"), Qt::CTRL | Qt::Key_I, owner,
                   [&session, owner] { importDataFromFile(owner, session); });
    menu.addAction(Words::tr("Update Earth-rotation data"), owner, [&session, owner] {
        session.dataUpdates().start(DataKind::EarthRotation);
        openDataDialog(owner, session);
    });
    menu.addAction(Words::tr("Check this computer’s clock…"), owner,
                   [&session, owner] { openClockCheckDialog(owner, session); });
    menu.addAction(Words::tr("Accuracy and data") + "…", owner, [&session, owner] { openDataDialog(owner, session); });
    menu.addAction(Words::tr("Take a timestamp"), Qt::Key_F9, &session.observing(), &Observing::takeTimestamp)
        ->setAutoRepeat(false);
    menu.addSeparator();
    menu.addAction(Words::tr("Quit"), Qt::CTRL | Qt::Key_Q, owner, [owner] { owner->window()->close(); });
}

void addThemeCommands(QMenu& menu, Session& session) {
    const auto add = [&](const QString& text, const QKeySequence& key, Theme::Kind kind) {
        QAction* action = menu.addAction(text, key, &menu, [&session, kind] { session.set(setting::theme, kind); });
        action->setCheckable(true);
        QObject::connect(&menu, &QMenu::aboutToShow, action,
                         [action, kind] { action->setChecked(kind == theme().kind); });
    };
    add(Words::tr("Dark theme"), Qt::Key_F2, Theme::Dark);
    add(Words::tr("Light theme"), Qt::SHIFT | Qt::Key_F2, Theme::Light);
    add(Words::tr("Red theme"), Qt::Key_F3, Theme::Red);
    const auto changeBrightness = [&session](int change) {
        if (theme().kind == Theme::Red)
            session.set(setting::redPercent, session.settings()[setting::redPercent] + change);
    };
    menu.addSeparator();
    menu.addAction(Words::tr("Dimmer red"), Qt::Key_F7, &menu, [changeBrightness] { changeBrightness(-10); })
        ->setEnabled(theme().kind == Theme::Red);
    menu.addAction(Words::tr("Brighter red"), Qt::Key_F8, &menu, [changeBrightness] { changeBrightness(10); })
        ->setEnabled(theme().kind == Theme::Red);
    if (theme().kind != Theme::Red) return;

    auto* dimmer = named(new QSlider{Qt::Horizontal}, "dimmer");
    dimmer->setAccessibleName(Words::tr("Brightness"));
    dimmer->setRange(setting::redPercent.least / 10, setting::redPercent.most / 10);
    QObject::connect(&menu, &QMenu::aboutToShow, dimmer, [dimmer, &session] {
        const QSignalBlocker blocker{dimmer};
        dimmer->setValue(session.settings()[setting::redPercent] / 10);
    });
    QObject::connect(dimmer, &QSlider::valueChanged, &menu,
                     [&session](int tenths) { session.set(setting::redPercent, 10 * tenths); });
    auto* sliderAction = new QWidgetAction{&menu};
    sliderAction->setDefaultWidget(
        holder(padded(column({label(dimmer->accessibleName(), Tone::Muted), dimmer}), Gap::Wide, Gap::Normal)));
    menu.addAction(sliderAction);
}

void addLanguageCommand(QMenu& menu, Session& session) {
    menu.addAction(Words::tr("Français or English"), Qt::CTRL | Qt::Key_L, &menu,
                   [&session] { session.set(setting::language, inFrench() ? Language::English : Language::French); });
}

/// Returns the submenu of themes.
QMenu* addViewCommands(QMenu& menu, Session& session, QWidget* owner) {
    int number = 0;
    for (const PageKind& page : pageKinds())
        menu.addAction(page.title, QKeySequence{"Ctrl+" + QString::number(++number)}, owner,
                       [&session, id = page.id] { session.set(setting::page, id); });
    menu.addSeparator();
    menu.addAction(Words::tr("Wall display"), Qt::Key_F11, owner, [&session] { session.setView(View::Wall); });
    menu.addAction(Words::tr("Set up the wall display…"), owner, [&session, owner] { openWallDialog(owner, session); });
    menu.addAction(Words::tr("Present the lessons"), Qt::CTRL | Qt::Key_F5, owner, [&session] {
        session.set(setting::page, pageOfLessons().id);
        session.setView(View::Presentation);
    });
    menu.addAction(Words::tr("Small window, always on top"), Qt::Key_F12, owner,
                   [&session] { session.setView(View::Small); });
    addSettingToggle(menu, session, Words::tr("Full screen"), setting::fullScreen, Qt::SHIFT | Qt::Key_F11);
    menu.addSeparator();
    menu.addAction(Words::tr("Dome or astrolabe"), Qt::Key_A, owner, [&session] {
        session.set(setting::face,
                    session.settings()[setting::face] == FaceKind::Dome ? FaceKind::Astrolabe : FaceKind::Dome);
    });
    // One letter is easily typed by mistake, so the change is announced.
    QObject::connect(addSettingToggle(menu, session, Words::tr("Mean sidereal time"), setting::meanSidereal, Qt::Key_M),
                     &QAction::triggered, owner, [&session] {
                         session.showStatus(session.settings()[setting::meanSidereal]
                                                ? Words::tr("Sidereal time is now mean. The key M changes that.")
                                                : Words::tr("Sidereal time is now apparent. The key M changes that."));
                     });
    addSettingToggle(menu, session, Words::tr("Show milliseconds, however uncertain"), setting::allDecimals);
    menu.addSeparator();
    QMenu* themes = menu.addMenu(Words::tr("Theme"));
    addThemeCommands(*themes, session);
    addLanguageCommand(menu, session);
    const auto zoom = [&session](int change) {
        session.set(setting::textPercent, session.settings()[setting::textPercent] + change);
    };
    menu.addAction(Words::tr("Larger text"), owner, [zoom] { zoom(10); })
        ->setShortcuts({Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal});
    menu.addAction(Words::tr("Smaller text"), Qt::CTRL | Qt::Key_Minus, owner, [zoom] { zoom(-10); });
    menu.addAction(Words::tr("Normal text"), Qt::CTRL | Qt::Key_0, owner,
                   [&session] { session.set(setting::textPercent, 100); });
    return themes;
}

} // namespace

MainMenu makeMainMenu(Session& session, QWidget& owner, TimeBar& timeBar) {
    auto* menu = new QMenu{&owner};
    addFileCommands(*menu->addMenu(Words::tr("File")), session, &owner);
    QMenu* themes = addViewCommands(*menu->addMenu(Words::tr("View")), session, &owner);
    timeBar.addCommandsTo(*menu->addMenu(Words::tr("Time", "menu")));
    menu->addSeparator();
    menu->addAction(Words::tr("Help and keys"), Qt::Key_F1, &owner, [&owner, menu] { openHelp(&owner, *menu); });
    menu->addAction(Words::tr("About Scaliger"), &owner, [&owner] { openAbout(&owner); });
    owner.addActions(menu->actions());
    return {menu, themes};
}

void addThemeAndLanguageShortcuts(QWidget& owner, Session& session) {
    auto* menu = new QMenu{&owner};
    addThemeCommands(*menu, session);
    addLanguageCommand(*menu, session);
    owner.addActions(menu->actions());
}

void chooseSite(Session& session, QWidget* parent) {
    openSitePicker(parent, Words::tr("Choose a site"), session,
                   [&session](const Site& site) { session.chooseSite(site); });
}

} // namespace scaliger
