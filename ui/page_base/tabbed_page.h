#pragma once

#include "ui/session/session.h"

#include <QWidget>

namespace scaliger {

struct TabSpec {
    QString id; ///< The object name of the tab's button.
    QString title;
    std::function<QWidget*(Session&)> make; ///< Called when the tab is first opened.
};

/// A page of tabs, with the margins that all pages share.
class TabbedPage : public QWidget {
public:
    /// The number of the open tab, from 0, is kept in `openTab`. `corner` goes at the right end of the row of tabs.
    void setTabs(Session& session, int& openTab, const QList<TabSpec>& specs, QWidget* corner = nullptr);

    const QStringList& tabIds() const { return m_tabIds; }

private:
    QStringList m_tabIds;
};

} // namespace scaliger
