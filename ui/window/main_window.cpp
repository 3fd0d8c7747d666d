#include "ui/window/main_window.h"

#include "observer/sighting.h"
#include "ui/classroom/course_parts.h"
#include "ui/look/red_light.h"
#include "ui/widgets/floating_message.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/screen_reader.h"
#include "ui/window/notice_bar.h"
#include "ui/window/pages.h"
#include "ui/window/views.h"

#include <QApplication>
#include <QCloseEvent>
#include <QScreen>

namespace scaliger {

MainWindow::MainWindow(Session& session) : m_session{session}, m_view{session.view()} {
    describeWidgetsToScreenReaders();
    setWindowTitle("Scaliger");
    setLayout(column({}));
    resetSizeAndFlags();

    // Rebuild from a timer, because a rebuild deletes the control that asked for it. Wait while a dialog is open.
    m_rebuildTimer.setSingleShot(true);
    connect(&m_rebuildTimer, &QTimer::timeout, this, [this] {
        if (QApplication::activeModalWidget()) return m_rebuildTimer.start(200);
        if (wantedLanguage() != currentLanguage()) {
            setLanguage(wantedLanguage());
            m_session.observing().translateSelected();
            m_session.setObserver(m_session.observer()); // Reload the pinned target, whose name is translated.
        }
        rebuild();
    });
    session.whenChanged(setting::language, this, [this] { m_rebuildTimer.start(0); });
    session.whenChanged(setting::theme, this, [this] { m_rebuildTimer.start(0); });
    session.whenChanged(setting::textPercent, this, [this] { applyZoom(); });
    session.whenChanged(setting::projectorPercent, this, [this] { applyZoom(); });
    session.whenChanged(setting::redPercent, this, [this] { applyRedLight(); });
    session.whenChanged(setting::fullScreen, this, [this] { present(); });
    session.whenChanged(setting::page, this, [&session] {
        if (!currentPage(session.settings()).showsLessons) session.leaveClass();
    });
    connect(&session, &Session::lessonRequested, this, [&session](const QString& name) {
        session.state<ClassState>().goTo(name);
        session.set(setting::page, pageOfLessons().id);
    });
    connect(&session.observing(), &Observing::alarmRang, this, [this] { QApplication::alert(this); });
    connect(qGuiApp, &QGuiApplication::applicationStateChanged, this, [&session](Qt::ApplicationState state) {
        if (state == Qt::ApplicationActive) session.observing().takeUpOtherWindowsChanges();
    });
    connect(&session, &Session::viewChanged, this, [this] { m_rebuildTimer.start(0); });
    connect(&session, &Session::secondChanged, this, [this] {
        if (m_view == View::Wall && (wantedTheme() != theme().kind || wantedLanguage() != currentLanguage()))
            m_rebuildTimer.start(0);
    });
    // A screen that comes back has no size yet when it is announced.
    for (const auto changed : {&QGuiApplication::screenAdded, &QGuiApplication::screenRemoved})
        connect(qGuiApp, changed, this, [this] {
            QTimer::singleShot(std::chrono::seconds{1}, this, [this] {
                if (fillsScreen() && isVisible()) present();
            });
        });
    rebuild();
}

double MainWindow::wantedZoom() const {
    if (m_view == View::Presentation) {
        const double neededWidth = currentPage(m_session.settings()).showsLessons ? 640 : 880;
        return std::floor(std::min(width() / neededWidth, height() / 480.0) *
                          m_session.settings()[setting::projectorPercent] / 5) /
               20;
    }
    if (m_view != View::Pages) return 1; // The other views choose their own text sizes.
    // In a window that has room to spare for its text, the text grows about half as fast as the window, in steps.
    const double chosen = m_session.settings()[setting::textPercent] / 100.0;
    const double spareRoom = std::min(width() / 1024.0, height() / 640.0) / std::max(1.0, chosen);
    return chosen * std::max(1.0, std::floor((1 + (spareRoom - 1) * 0.55) * 8) / 8);
}

void MainWindow::applyZoom() {
    if (m_content && wantedZoom() != currentZoom()) changeZoom(*this, wantedZoom());
}

Theme::Kind MainWindow::wantedTheme() const {
    if (m_view == View::Wall && m_session.settings()[setting::wallRedAtDusk]) {
        // Use the real current time, whatever time a visitor has set.
        const Moment now = m_session.timeline().isLive() ? m_session.moment() : m_session.now();
        if (daylightOf(now).value_or(Daylight::Day) != Daylight::Day) return Theme::Red;
    }
    return m_session.settings()[setting::theme];
}

Language MainWindow::wantedLanguage() const {
    if (m_session.view() != View::Wall || !m_session.settings()[setting::wallBothLanguages])
        return m_session.settings().language();
    // The language stays while a visitor is moving the time, because a change rebuilds the wall.
    if (!m_session.timeline().isLive()) return currentLanguage();
    constexpr std::chrono::seconds turnLength{30};
    return m_session.timeline().now().time / turnLength % 2 == 0 ? Language::French : Language::English;
}

void MainWindow::applyRedLight() const {
    setRedLight(theme().kind == Theme::Red, m_session.settings()[setting::redPercent] / 100.0);
}

void MainWindow::rebuild() {
    if (m_content) {
        m_readingPlaces[m_view] = ReadingPlace{*m_content};
        m_content->hide(); // Views keep their unfinished text when they are hidden.
        delete std::exchange(m_content, nullptr);
    }
    // The desktop's window frame is not red, so the small window has no frame in the red theme.
    const bool frameless = m_session.view() == View::Small && wantedTheme() == Theme::Red;
    const bool newView = m_view != m_session.view();
    const bool frameChanged = frameless != windowFlags().testFlag(Qt::FramelessWindowHint) && isVisible();
    if (newView) switchView();
    setWindowFlag(Qt::FramelessWindowHint, frameless);
    if (!fillsScreen()) m_keepAwake.reset();
    if (fillsScreen() && !m_keepAwake)
        m_keepAwake = std::make_unique<KeepAwake>([this] { showSystemLimit(KeepAwake::refusalText()); });
    if (m_session.isLocked())
        qApp->installEventFilter(this);
    else
        qApp->removeEventFilter(this);
    applyTheme(wantedTheme(), wantedZoom());
    applyRedLight();
    setFont({}); // Take the theme's font at once, or the new content would first be laid out with the old one.
    m_content = std::array{makePagesView, makeWallView, makeSmallView, makePresentationView}.at(
        static_cast<std::size_t>(m_view))(m_session);
    m_content->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    // A click on the background takes the focus from a text field, so that single-key shortcuts work again.
    m_content->setFocusPolicy(Qt::ClickFocus);
    if (m_content->accessibleName().isEmpty()) m_content->setAccessibleName(windowTitle());
    layout()->addWidget(m_content);
    if (fillsScreen() && !m_session.isLocked()) addAlarmBox(*m_content, m_session);
    if (isVisible()) m_content->show();
    if (newView || frameChanged) present();
    m_readingPlaces[m_view].restoreIn(*m_content);
    if (m_view == View::Small && QGuiApplication::platformName().startsWith("wayland") &&
        !std::exchange(m_saidNotOnTop, true))
        showSystemLimit(
            Words::tr("Under Wayland, this window cannot keep itself on top. Ask for that in its title bar’s menu."));
}

void MainWindow::showSystemLimit(const QString& text) {
    if (testAttribute(Qt::WA_DontShowOnScreen) || QGuiApplication::platformName() == "offscreen") return;
    if (m_session.isLocked()) return m_session.report(Message{text});
    QLabel* message = named(paragraph(text), "systemLimit");
    // At the bottom of a full screen, because a ringing alarm is shown at the top.
    const auto anchor = [view = m_content, atBottom = fillsScreen()] {
        const int width = std::min(view->width() - px(16), px(520));
        return FloatingMessage::Anchor{
            {(view->width() - width) / 2, atBottom ? view->height() - px(8) : px(8)}, width, atBottom};
    };
    (new FloatingMessage{m_content, row({message}), {message}, anchor, [message] { message->hide(); }})->arrange();
    QTimer::singleShot(std::chrono::seconds{20}, message, &QWidget::hide);
}

void MainWindow::switchView() {
    rememberSize();
    if (m_view == View::Pages) {
        m_pagesGeometry = normalGeometry();
        m_pagesWereMaximised = isMaximized();
    }
    hide();
    // Each view gets a new native window. The window manager would give a reused one some of its old size and state.
    destroy();
    m_view = m_session.view();
    resetSizeAndFlags();
}

void MainWindow::resetSizeAndFlags() {
    setWindowState(Qt::WindowNoState);
    m_screenName.clear();
    setWindowFlag(Qt::WindowStaysOnTopHint, m_view == View::Small || m_session.isLocked());
    if (m_view == View::Small) {
        setMinimumSize(200, 130);
        const QStringList kept = m_session.settings()[setting::smallPlace];
        const QRect place{kept.value(0).toInt(), kept.value(1).toInt(), kept.value(2).toInt(), kept.value(3).toInt()};
        const QScreen* under = place.isValid() ? QGuiApplication::screenAt(place.center()) : nullptr;
        return under ? setGeometry({place.topLeft(), place.size().boundedTo(under->size())}) : resize(340, 220);
    }
    setMinimumSize(setting::width.least, setting::height.least);
    resize(m_session.settings()[setting::width], m_session.settings()[setting::height]);
}

void MainWindow::present() {
    if (m_view == View::Pages) {
        if (m_pagesGeometry.isValid())
            setGeometry(std::exchange(m_pagesGeometry, {}));
        else if (!isVisible())
            resize(size().boundedTo(screen()->availableSize()));
        if (std::exchange(m_pagesWereMaximised, false)) setWindowState(Qt::WindowMaximized);
        setWindowState(windowState().setFlag(Qt::WindowFullScreen, m_session.settings()[setting::fullScreen]));
    }
    if (!fillsScreen()) {
        setVisible(true);
        activateWindow();
        return;
    }
    QScreen* chosen = screenToFill();
    setScreen(chosen);
    setGeometry(chosen->geometry());
    showFullScreen();
    activateWindow();
}

QScreen* MainWindow::screenToFill() {
    const QList<QScreen*> screens = QGuiApplication::screens();
    if (const auto known = std::ranges::find(screens, m_screenName, &QScreen::name);
        known != screens.end() && !m_screenName.isEmpty())
        return *known;
    const int number = m_session.settings()[setting::wallScreen];
    QScreen* chosen = screens.value(number - 1, screen());
    if (m_screenName.isEmpty() && number <= screens.size()) m_screenName = chosen->name();
    return chosen;
}

void MainWindow::rememberSize() {
    if (const QRect place = geometry(); m_view == View::Small && isVisible())
        m_session.set(setting::smallPlace, {QString::number(place.x()), QString::number(place.y()),
                                            QString::number(place.width()), QString::number(place.height())});
    if (m_view != View::Pages) return;
    const QSize size = normalGeometry().isValid() ? normalGeometry().size() : this->size();
    m_session.set(setting::width, size.width());
    m_session.set(setting::height, size.height());
}

void MainWindow::resizeEvent(QResizeEvent*) {
    applyZoom();
}

/// When the system shuts down, Qt asks the application to quit, and that closes each window.
bool MainWindow::eventFilter(QObject* watched, QEvent* event) {
    if (watched == qApp && event->type() == QEvent::Quit) m_systemIsQuitting = true;
    return false;
}

void MainWindow::changeEvent(QEvent* event) {
    if (event->type() != QEvent::WindowStateChange) return QWidget::changeEvent(event);
    QTimer::singleShot(std::chrono::seconds{1}, this, [this] {
        if (m_session.isLocked() && isVisible() && (isMinimized() || !isFullScreen())) present();
    });
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (m_session.isLocked() && !m_systemIsQuitting && !qGuiApp->isSavingSession()) return event->ignore();
    rememberSize();
}

} // namespace scaliger
