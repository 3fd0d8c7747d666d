#pragma once

#include "ui/session/session.h"
#include "ui/widgets/lazy_stack.h"
#include "ui/widgets/tabs.h"

#include <QMenu>

#include <QTimer>

namespace scaliger {

class TimeBar;

/// The pages, between the site above and the time bar below. A change of language, theme or text size builds its
/// contents anew from the session, so no widget has to know how to change.
class MainWindow : public QWidget {
public:
    explicit MainWindow(Session& session);

    void showPage(const QString& id);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    void rebuild();
    QWidget* makeSidebar();
    QLayout* makeHeader(QMenu* menu);
    QWidget* makeNoticeBar();
    double wantedZoom() const;

    Session& m_session;
    QWidget* m_content = nullptr;
    LazyStack* m_pages = nullptr;
    Tabs* m_tabs = nullptr;
    QStringList m_notices;
    QTimer m_rebuildSoon;
    QTimer m_resizeSettles;
    double m_zoom = 1;
};

} // namespace scaliger
