#pragma once

#include "tests/support/test.h"
#include "ui/widgets/readout.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QPushButton>
#include <QTableView>

namespace scaliger {

/// Opens the real main window with a fake clock, and drives it with simulated keys and clicks.
struct WindowFixture : ScratchHome {
    DayTime now;
    std::unique_ptr<Session> session;
    std::unique_ptr<MainWindow> window;

    explicit WindowFixture(const QString& start = "1993-12-08 19:00", const QString& page = "clock",
                           const QString& zone = "utc")
        : now{timesAt(start).utc} {
        putFile(home.config("settings.json"),
                QString{R"({"version": 2, "language": "en", "width": 1024, "height": 640, "page": "%1", "zone": "%2"})"}
                    .arg(page, zone)
                    .toUtf8());
        restart();
    }
    ~WindowFixture() { setLanguage(Language::English); }
    Q_DISABLE_COPY_MOVE(WindowFixture)

    void restart() {
        if (window) window->close();
        window.reset();
        session = std::make_unique<Session>(home, [this] { return now; });
        setLanguage(session->settings().language());
        window = std::make_unique<MainWindow>(*session);
        window->show();
        processPendingEvents();
    }

    /// Processes pending rebuilds, layouts and deletions, and gives the keyboard focus to the topmost window.
    void processPendingEvents() const {
        for (int iteration = 0; iteration < 3; ++iteration) {
            QCoreApplication::processEvents();
            QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        }
        // Newer Qt offers only `activateWindow`, which does not act at once.
        QT_WARNING_PUSH
        QT_WARNING_DISABLE_DEPRECATED
        QApplication::setActiveWindow(QApplication::activeModalWidget() ? QApplication::activeModalWidget()
                                                                        : window.get());
        QT_WARNING_POP
    }

    /// Advances the fake clock and updates the session.
    void advanceClock(Duration time) {
        now = now.shifted(time);
        session->tick();
    }

    /// Returns the visible widget with this object name, or null.
    template <class Widget = QWidget> Widget* find(const QString& name) const {
        for (QWidget* widget : QApplication::allWidgets())
            if (widget->objectName() == name && widget->isVisible())
                if (auto* found = dynamic_cast<Widget*>(widget)) return found;
        return nullptr;
    }
    /// Like `find`, but aborts the test if there is no such widget.
    template <class Widget = QWidget> Widget& get(const QString& name) const {
        auto* found = find<Widget>(name);
        if (!found) qFatal("No visible control is named %s", qPrintable(name));
        return *found;
    }
    /// Returns the text of a label, a field, a button or a readout, or an empty string if it is hidden.
    QString text(const QString& name) const {
        if (auto* readout = find<Readout>(name)) return readout->value();
        return find(name) ? find(name)->property("text").toString() : QString{};
    }
    QString utc() const { return isoText(session->moment().times().utc).chopped(7); }

    void click(const QString& name) const {
        QWidget& widget = get(name);
        QTest::mouseClick(&widget, Qt::LeftButton, {}, QPoint{10, widget.height() / 2});
        processPendingEvents();
    }
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) const {
        QWidget* focused = QApplication::focusWidget();
        QTest::keyClick(focused ? focused : window.get(), key, modifiers);
        processPendingEvents();
    }
    /// Types over the text of a field. `enter` also presses Return.
    void fill(const QString& name, const QString& typed) const {
        auto& field = get<QLineEdit>(name);
        field.setFocus();
        field.selectAll();
        if (typed.isEmpty()) QTest::keyClick(&field, Qt::Key_Delete);
        for (const QChar letter : typed)
            QTest::sendKeyEvent(QTest::Click, &field, Qt::Key_unknown, QString{letter}, Qt::NoModifier);
    }
    void enter(const QString& name, const QString& typed) const {
        fill(name, typed);
        press(Qt::Key_Return);
    }
    void choose(const QString& name, int index) const {
        auto& box = get<QComboBox>(name);
        for (int presses = 0; box.currentIndex() != index && presses < box.count(); ++presses)
            QTest::keyClick(&box, box.currentIndex() < index ? Qt::Key_Down : Qt::Key_Up);
        processPendingEvents();
    }
    QString cell(const QString& table, int row, int column) const {
        return get<QTableView>(table).model()->index(row, column).data().toString();
    }

    /// Enters a path in the open file dialog and accepts it.
    void chooseFile(const QString& path) const {
        auto* dialog = window->findChild<QFileDialog*>();
        QVERIFY(dialog);
        enter("fileNameEdit", path);
    }
    /// Triggers the menu action with this title.
    void command(const QString& title) const {
        for (QAction* action : window->findChildren<QAction*>())
            if (action->text() == title) {
                action->trigger();
                processPendingEvents();
                return;
            }
        QFAIL(qPrintable("No command " + title));
    }
};

/// Replaces no-break spaces with ordinary ones.
inline QString withPlainSpaces(QString text) {
    return text.replace(QChar{0x202F}, ' ').replace(QChar{0xA0}, ' ');
}

} // namespace scaliger
