#include "ui/dialogs/help.h"

#include "ui/widgets/parts.h"

#include <QGridLayout>

namespace scaliger {
namespace {

QLayout* makeShortcutTable(const QMenu& menu) {
    auto* grid = new QGridLayout;
    grid->setVerticalSpacing(px(Gap::Tight));
    grid->addWidget(label(menu.title(), Tone::Heading), 0, 0, 1, 2);
    QList<QAction*> actions;
    for (QAction* action : menu.actions())
        actions += action->menu() ? action->menu()->actions() : QList{action};
    for (const QAction* action : actions) {
        if (action->shortcuts().isEmpty()) continue;
        grid->addWidget(
            label(QKeySequence::listToString(action->shortcuts(), QKeySequence::NativeText).replace(';', ','),
                  Tone::Muted),
            grid->rowCount(), 0);
        grid->addWidget(label(action->text().remove("…")), grid->rowCount() - 1, 1);
    }
    grid->setColumnStretch(1, 1);
    grid->setColumnMinimumWidth(0, px(90));
    return grid;
}

} // namespace

void openHelp(QWidget* parent, const QMenu& menu) {
    // Each submenu's keys go in the shorter column.
    const std::array columns{column({}, Gap::Wide), column({}, Gap::Wide)};
    std::array<qsizetype, 2> lengths{};
    for (const QAction* action : menu.actions()) {
        if (!action->menu()) continue;
        const std::size_t shorter = lengths[1] < lengths[0] ? 1 : 0;
        columns.at(shorter)->addLayout(makeShortcutTable(*action->menu()));
        lengths.at(shorter) += action->menu()->actions().size();
    }
    for (QBoxLayout* each : columns)
        each->addStretch(1);
    QWidget* content = holder(column(
        {paragraph(Words::tr(
             "One site and one moment drive every page. Choose the site at the top, and the moment at the bottom. The date field takes any time: 1993-12-08 19:00, 15 June 763 BC, JD 2449330.29. Single-letter keys work outside the text fields; F10 opens the menu.")),
         row({{columns[0], 1}, {columns[1], 1}}, Gap::Section)},
        Gap::Wide));
    content->setAccessibleName(Words::tr("Help and keys"));
    QWidget* area = scrolling(content);
    area->setMinimumHeight(std::min(px(440), parent->height() - px(90)));
    openDialogWithClose(parent, content->accessibleName(), area, 820);
}

void openAbout(QWidget* parent) {
    QWidget* content = holder(column(
        {label("Scaliger " SCALIGER_VERSION, Tone::Title),
         paragraph(Words::tr(
             "A planetarium clock: the Julian day and the local sidereal time, exact and explained. Free software under the MIT licence.")),
         label(Words::tr("With thanks to"), Tone::Heading),
         paragraph(Words::tr(
             "The Observatoire de Lyon, for its note on the Julian day and Ph. Merlin’s program TPSIDER1 (1989), from which Scaliger grew.")),
         paragraph(Words::tr(
             "ERFA, derived from the IAU’s SOFA library, for the astronomy; Qt, for the window; the Lato typeface.")),
         paragraph(Words::tr(
             "The IERS, for the Earth’s rotation; Morrison, Stephenson, Hohenkerk and Zawilski, for ΔT; ESA’s Hipparcos mission and Olaf Frohn’s d3-celestial, for the stars; José R. Vieira, for the Milky Way; Stellarium, KStars and the Minor Planet Center, for the observatories; IANA, for the time zones.")),
         paragraph(Words::tr(
             "GeoNames (CC BY 4.0), OpenStreetMap’s contributors (ODbL) and Unicode CLDR, for the towns; Mattia Verga’s OpenNGC (CC BY-SA 4.0) and the General Catalogue of Variable Stars, for the objects; the CDS in Strasbourg, for looking up names.")),
         paragraph(Words::tr("None of them endorses Scaliger or answers for it."), Tone::Muted)}));
    openDialogWithClose(parent, Words::tr("About Scaliger"), content, 540);
}

} // namespace scaliger
