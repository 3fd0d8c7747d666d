#pragma once

#include "ui/look/icons.h"
#include "ui/session/session.h"

#include <QWidget>

namespace scaliger {

struct PageKind {
    QString id; ///< The name used by --page and in the settings.
    QString title;
    Icon icon;
    QWidget* (*make)(Session&); ///< Called when the page is first opened.
    bool showsLessons = false;
    bool canBePresented = showsLessons;
};

QList<PageKind> pageKinds();
/// Returns the page that the settings name, or else the first.
PageKind currentPage(const Settings& settings);
PageKind pageOfLessons();

} // namespace scaliger
