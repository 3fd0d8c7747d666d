// Sends seeded random keys and clicks to every view. It finds crashes and, under the sanitizers, misuse of memory.
#include "catalogue/target_names.h"
#include "tests/support/data_server.h"
#include "tests/support/window.h"
#include "ui/classroom/course_parts.h"
#include "ui/page_base/tabbed_page.h"
#include "ui/window/pages.h"

#include <QDir>
#include <QScrollArea>

namespace scaliger {
namespace {

class RandomUser {
public:
    RandomUser(WindowFixture& fixture, unsigned seed) : m_fixture{fixture}, m_random{seed} {}

    /// Does `count` random things. `openView` brings the view back, since many keys lead away from it.
    void use(int count, const std::function<void()>& openView) {
        qInfo() << "Actions so far:" << actions;
        for (int done = 0; done < count; ++done, ++actions) {
            if (done % 12 == 0) {
                closeDialogs(true);
                openView();
            }
            const auto kind = m_random.between(0, 19);
            if (kind < 9)
                click();
            else if (kind < 16)
                pressKey();
            else if (kind < 18)
                type();
            else if (kind < 19)
                m_fixture.advanceClock(std::chrono::seconds{m_random.between(1, 7200)});
            else
                m_fixture.window->resize(static_cast<int>(m_random.between(520, 1300)),
                                         static_cast<int>(m_random.between(520, 800)));
            m_fixture.processPendingEvents();
            closeDialogs(false);
            if (!m_fixture.window->isVisible()) m_fixture.window->present(); // After Quit.
        }
    }

    int actions = 0;

private:
    template <class List> auto anyOf(const List& list) {
        return *(std::begin(list) + m_random.between(0, std::ssize(list) - 1));
    }

    QWidget* topWindow() const {
        if (QWidget* popup = QApplication::activePopupWidget()) return popup;
        return QApplication::activeModalWidget() ? QApplication::activeModalWidget() : m_fixture.window.get();
    }

    /// Dialogs that could write a file, print or reach the network are always closed.
    void closeDialogs(bool all) const {
        for (QWidget* top = topWindow(); top != m_fixture.window.get(); top = topWindow()) {
            const bool reachesOutside = top->inherits("QFileDialog") || top->inherits("QPrintDialog") ||
                                        top->findChild<QWidget*>("timeServer") ||
                                        top->findChild<QWidget*>("dataStatus");
            if (!all && !reachesOutside) return;
            top->close();
            m_fixture.processPendingEvents();
        }
    }

    void click() {
        QWidget* top = topWindow();
        QWidgetList controls = top->findChildren<QWidget*>();
        controls.removeIf([top](const QWidget* each) {
            return !each->isVisible() || each->window() != top || each->focusPolicy() == Qt::NoFocus ||
                   each->objectName() == "trySound";
        });
        const QWidget* control = controls.isEmpty() ? top : anyOf(controls);
        const auto somewhere = [&] {
            return control->mapTo(top, QPoint{static_cast<int>(m_random.between(0, control->width())),
                                              static_cast<int>(m_random.between(0, control->height()))});
        };
        const QPoint at = somewhere();
        const QPoint to = m_random.between(0, 5) == 0 ? somewhere() : at;
        if (!top->rect().contains(at) || !top->rect().contains(to)) return;
        const QPointer<QWindow> window = top->windowHandle();
        const Qt::KeyboardModifiers held =
            anyOf(std::array{Qt::NoModifier, Qt::NoModifier, Qt::NoModifier, Qt::ControlModifier});
        QTest::mousePress(window, Qt::LeftButton, held, at);
        if (window) QTest::mouseMove(window, to);
        QTest::mouseRelease(window ? window.data() : m_fixture.window->windowHandle(), Qt::LeftButton, held, to);
    }

    void pressKey() {
        static const QList<QKeySequence> keys = QKeySequence::listFromString(
            "Ctrl+C; Ctrl+V; Ctrl+X; Ctrl+A; Ctrl+Z; Del; Backspace; Return; Return; Space; Esc; Tab; Tab; Shift+Tab; Up; Down; Left; Right; "
            "Shift+Down; Home; End; PgUp; PgDown; Ctrl+End; Alt+Left; Alt+Right; F1; F2; F3; F5; F6; F7; F9; F10; F11; Shift+F11; F12; Ctrl+F5; "
            "Ctrl+L; Ctrl+K; Ctrl+D; Ctrl+T; Ctrl+G; Ctrl+F; Ctrl+Q; Ctrl+=; Ctrl+-; A; J; K; L; M; N; S; U");
        const QKeyCombination key = anyOf(keys)[0];
        m_fixture.press(key.key(), key.keyboardModifiers());
    }

    void type() {
        static const QStringList texts{
            "Vega",  "Moon",   "-9999-01-01", "9999-12-31 23:59", "1582-10-10", "2026-10-25 02:30", "12:30", "JD 0",
            "1e308", "%1 <b>", "7",           "x = 1 2",          "90, 0",      "1993.1208"};
        const QString text = anyOf(texts);
        const QPointer<QLineEdit> field = qobject_cast<QLineEdit*>(QApplication::focusWidget());
        if (!field) return;
        field->selectAll();
        for (const QChar letter : text)
            if (field) QTest::sendKeyEvent(QTest::Click, field, Qt::Key_unknown, QString{letter}, Qt::NoModifier);
        m_fixture.press(Qt::Key_Return);
    }

    WindowFixture& m_fixture;
    SeededRandom m_random;
};

} // namespace

class RandomInputTest : public QObject {
    Q_OBJECT
private slots:
    /// SCALIGER_TEST_SEED picks another run.
    void noKeyOrClickEndsTheProgramOrDamagesAFile() {
        const DataServer server;
        WindowFixture fixture{"2026-12-21 20:00", "clock", "site"};
        Session& session = *fixture.session;
        session.set(setting::sesameAddress, server.address("missing"));
        session.set(setting::rotationAddresses, {server.address("missing")});
        QVERIFY(session.observing().addTargets({*readTarget("M42"), *readTarget("Moon"), *readTarget("Sun")}));
        const auto show = [&](View view, const QString& page) {
            session.set(setting::page, page);
            if (session.view() != view) session.setView(view);
            fixture.processPendingEvents();
        };
        RandomUser user{fixture, static_cast<unsigned>(qEnvironmentVariableIntValue("SCALIGER_TEST_SEED"))};
        for (const PageKind& page : pageKinds()) {
            show(View::Pages, page.id);
            const auto* tabs = dynamic_cast<const TabbedPage*>(fixture.get<QScrollArea>("page-" + page.id).widget());
            for (const QString& tab : QStringList{tabs ? tabs->tabIds() : QStringList{"tab-" + page.id}})
                user.use(120, [&] {
                    show(View::Pages, page.id);
                    fixture.get<QAbstractButton>(tab).click();
                });
        }
        for (const QString& lesson : coursePartNames())
            user.use(60, [&] {
                show(View::Pages, pageOfLessons().id);
                session.openLesson(lesson);
            });
        for (const View view : {View::Wall, View::Small, View::Presentation})
            user.use(60, [&] { show(view, pageOfLessons().id); });
        user.use(1, [] {});
        QCOMPARE_GT(user.actions, 2500);
        for (const QString& folder : {fixture.home.configFolder, fixture.home.dataFolder})
            QCOMPARE(QDir{folder}.entryList({"*.damaged*"}), QStringList{});
    }
};

const bool randomInputTestIsRegistered = registerTest<RandomInputTest>(__FILE__);

} // namespace scaliger

#include "random_input_test.moc"
