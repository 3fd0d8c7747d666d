#pragma once

#include "ui/look/theme.h"
#include "ui/session/session.h"

#include <QTimer>
#include <QWidget>

namespace scaliger {

/// The program's one window: the pages, the wall or the small clock. A change of view, language, theme or text size
/// builds its contents anew from the session, so no widget has to know how to change.
class MainWindow : public QWidget {
public:
    explicit MainWindow(Session& session);

    /// Hides its views while it can still hear what they undo.
    ~MainWindow() override { hide(); }

    /// Shows it in the shape that its view needs.
    void present();

protected:
    void resizeEvent(QResizeEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    void rebuild();
    void reshape();
    void dim() const;
    void rememberSize();
    double wantedZoom() const;
    Theme::Kind wantedTheme() const;

    Session& m_session;
    View m_view;
    QWidget* m_content = nullptr;
    QTimer m_rebuildSoon;
    QTimer m_resizeSettles;
    double m_zoom = 1;
    QByteArray m_pagesGeometry;
};

} // namespace scaliger
