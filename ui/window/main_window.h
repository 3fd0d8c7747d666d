#pragma once

#include "ui/look/theme.h"
#include "ui/session/keep_awake.h"
#include "ui/session/session.h"
#include "ui/window/reading_place.h"

#include <QTimer>
#include <QWidget>

namespace scaliger {

/// The program's only window, which shows the pages, the wall display, the small clock or a presentation. A change of
/// view, language or theme builds its contents again from the session, so no widget has to handle such a change. A
/// change of size only rescales them.
class MainWindow : public QWidget {
public:
    explicit MainWindow(Session& session);

    /// Hides the views first, because their hide events can change the session and signal this window.
    ~MainWindow() override { hide(); }

    /// Shows the window with the size, screen and full-screen state that the current view needs.
    void present();

protected:
    void resizeEvent(QResizeEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void changeEvent(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void rebuild();
    void switchView();
    void resetSizeAndFlags();
    void applyZoom();
    /// Says for a while that this desktop cannot do something.
    void showSystemLimit(const QString& text);
    void applyRedLight() const;
    void rememberSize();
    QScreen* screenToFill();
    bool fillsScreen() const { return m_view == View::Wall || m_view == View::Presentation; }
    double wantedZoom() const;
    Theme::Kind wantedTheme() const;
    Language wantedLanguage() const;

    Session& m_session;
    View m_view;
    QWidget* m_content = nullptr;
    QTimer m_rebuildTimer;
    std::map<View, ReadingPlace> m_readingPlaces;
    QRect m_pagesGeometry; ///< Where the pages were before another view took the window.
    bool m_pagesWereMaximised = false;
    std::unique_ptr<KeepAwake> m_keepAwake; ///< It exists while the window fills a screen.
    bool m_saidNotOnTop = false;
    bool m_systemIsQuitting = false;
    QString m_screenName; ///< The screen that the wall or the presentation should fill, even while it is unplugged.
};

} // namespace scaliger
