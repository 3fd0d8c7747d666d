#pragma once

#include "ui/session/session.h"

#include <QWidget>

namespace scaliger {

struct TabKind {
    QString id; ///< Its button's name.
    QString title;
    std::function<QWidget*(Session&)> make; ///< Called when the tab is first opened.
};

/// A page of tabs, which remembers the open one under `key`. `corner` goes at the end of their row.
QWidget* makeTabbedPage(Session& session, const QString& key, const QList<TabKind>& kinds, QWidget* corner = nullptr);

} // namespace scaliger
