#include "almanac/sky_facts.h"
#include "system/autostart.h"
#include "tests/support/window.h"
#include "ui/look/theme.h"

#include <QDirIterator>
#include <QPointingDevice>

#include <memory>

namespace scaliger {
namespace {

using namespace std::chrono_literals;

QMap<QString, QByteArray> filesUnder(const QString& folder) {
    QMap<QString, QByteArray> files;
    for (QDirIterator each{folder, QDir::Files | QDir::Hidden, QDirIterator::Subdirectories}; each.hasNext();) {
        const QString path = each.next();
        files.insert(path, contentOf(path));
    }
    return files;
}

void openLockedWall(const WindowFixture& fixture) {
    fixture.command("Set up the wall display…");
    fixture.click("wall_locked");
    fixture.click("confirm");
}

} // namespace

class WallTest : public QObject {
    Q_OBJECT
private slots:
    void showsTheChosenRowsAndSites() {
        WindowFixture fixture;
        fixture.command("Set up the wall display…");
        fixture.fill("caption", "<b>Hall</b>");
        fixture.click("addWallSite");
        fixture.enter("query", "greenwich");
        fixture.click("confirm");
        QVERIFY(fixture.window->isFullScreen());
        QCOMPARE(fixture.text("last_h"), "00:29:19");
        QCOMPARE(fixture.text("wallCaption"), "<b>Hall</b>");
        QCOMPARE(fixture.text("wall-greenwich"), "00:10 star time");
        QCOMPARE(fixture.text("civil") + ' ' + fixture.get("civil").accessibleName(), "20:00:00 Watch time");
        QCOMPARE(fixture.get("dial").cursor().shape(), Qt::BlankCursor);
        fixture.press(Qt::Key_Escape);
        QVERIFY(!fixture.window->isFullScreen());
        QVERIFY(fixture.find("site"));
    }

    void returnsToLiveTimeAfterAnIdleMinute() {
        WindowFixture fixture;
        fixture.session->set(setting::wallRows, {"utc"});
        fixture.press(Qt::Key_F11);
        fixture.advanceClock(10min);
        fixture.press(Qt::Key_Right);
        fixture.advanceClock(59s);
        QCOMPARE(fixture.text("utc"), "20:10:00");
        QVERIFY(fixture.session->untilNextTick());
        fixture.advanceClock(1s);
        QCOMPARE(fixture.text("utc"), "19:11:00");
    }

    /// The times are PyEphem's.
    void factsTakeTurns() {
        WindowFixture fixture{"2027-01-04 20:30"};
        fixture.press(Qt::Key_F11);
        QString facts;
        for (int turn = 0; turn < skyFactCount; ++turn, fixture.advanceClock(10s))
            facts += withPlainSpaces(fixture.text("wallFact"));
        for (const char* part : {"At 22:21, the star Aldebaran", "will rise at 08:22", "Saturn now", "Jupiter from",
                                 "day 2 461 410", "20 of 28", "14 of 19", "5 of 15", "Algol"})
            QVERIFY2(facts.contains(part), part + facts.toUtf8());
    }

    /// 1 January 2000 is Julian day 2,451,545.
    void aVisitorFindsTheirBirthdayAndLeavesNothingBehind() {
        WindowFixture fixture{"2020-01-01 12:00"};
        openLockedWall(fixture);
        fixture.click("birthday");
        for (int years = 0; years < 10; ++years)
            fixture.click("birthday2Down");
        QCOMPARE(withPlainSpaces(fixture.text("birthdayAnswer")),
                 "At noon on that date: day 2 451 545.\nDays since that date: 7305.");
        fixture.click("birthday0Down"); // The day turns alone, to 31 January.
        QVERIFY(withPlainSpaces(fixture.text("birthdayAnswer")).contains("2 451 575"));
        fixture.press(Qt::Key_L);
        fixture.advanceClock(30s);
        fixture.advanceClock(-1h);
        fixture.advanceClock(30s);
        QVERIFY(fixture.session->timeline().isLive() && !fixture.find("birthdayAnswer"));
    }

    void noKeyOrTouchLeavesALockedWallOrChangesAFile() {
        WindowFixture fixture{"2026-12-24 20:00"};
        openLockedWall(fixture);
        const auto before = filesUnder(fixture.folder.path());
        SeededRandom draws{24};
        const std::unique_ptr<QPointingDevice> screen{QTest::createTouchDevice()};
        const auto anyPoint = [&] {
            return QPointF{draws.real(0, fixture.window->width()), draws.real(0, fixture.window->height())}.toPoint();
        };
        for (int input = 0; input < 4000; ++input) {
            QWindow* window = fixture.window->windowHandle();
            const std::array keys{
                draws.between(Qt::Key_Space, Qt::Key_Z), draws.between(Qt::Key_Escape, Qt::Key_Delete),
                draws.between(Qt::Key_Home, Qt::Key_PageDown), draws.between(Qt::Key_F1, Qt::Key_F12)};
            const auto key = static_cast<Qt::Key>(keys.at(draws.between(0, 3)));
            const auto modifiers = Qt::KeyboardModifiers::fromInt(
                static_cast<int>(draws.between(0, 1) * draws.between(0, 15)) * Qt::ShiftModifier);
            if (input % 20 == 0) {
                const QPoint end = anyPoint();
                QTest::touchEvent(window, screen.get()).press(0, input % 40 == 0 ? end : anyPoint());
                QTest::touchEvent(window, screen.get()).move(0, end);
                QTest::touchEvent(window, screen.get()).release(0, end);
            } else if (input % 20 == 1) {
                QTest::mouseDClick(window, input % 40 == 1 ? Qt::RightButton : Qt::LeftButton, {}, anyPoint());
            } else if (key != Qt::Key_F11 || modifiers != (Qt::ControlModifier | Qt::ShiftModifier)) {
                QTest::keyClick(window, key, modifiers);
            }
            QVERIFY(fixture.session->isLocked() && !QApplication::activeModalWidget() &&
                    !QApplication::activePopupWidget());
        }
        QVERIFY(!fixture.window->close());
        fixture.advanceClock(60s);
        fixture.processPendingEvents();
        QVERIFY(fixture.session->timeline().isLive() && theme().kind == Theme::Dark && !fixture.find("objectCard"));
        QVERIFY(filesUnder(fixture.folder.path()) == before);
        fixture.press(Qt::Key_F11, Qt::ControlModifier | Qt::ShiftModifier);
        QVERIFY(fixture.find("site"));
    }

    void theSystemCanCloseALockedWall() {
        const WindowFixture fixture;
        openLockedWall(fixture);
        QEvent quit{QEvent::Quit};
        QCoreApplication::sendEvent(qApp, &quit);
        QVERIFY(!fixture.window->isVisible());
    }

    void oneBoxStartsItWithTheComputer() {
        const WindowFixture fixture;
        const QByteArray usual = qgetenv("XDG_CONFIG_HOME");
        qputenv("XDG_CONFIG_HOME", fixture.folder.path().toUtf8());
        fixture.command("Set up the wall display…");
        fixture.click("autostart");
        QVERIFY(startsWithComputer());
#ifdef Q_OS_LINUX
        QVERIFY(setStartsWithComputer(true, "/a b/$5%/scaliger"));
        QVERIFY(contentOf(fixture.folder.filePath("autostart/scaliger-kiosk.desktop"))
                    .contains(R"(Exec="/a b/\\$5%%/scaliger" --kiosk)"));
#endif
        fixture.click("autostart");
        QVERIFY(!startsWithComputer());
        qputenv("XDG_CONFIG_HOME", usual);
    }

    /// PyEphem: at Lyon, the Sun sets at 15:59:16 UTC.
    void theSmallWindowCountsDownAndKeepsItsPlace() {
        WindowFixture fixture{"2026-12-21 15:58"};
        fixture.session->set(setting::smallRows, {"until_twilight_s"});
        fixture.press(Qt::Key_F12);
        QVERIFY2(fixture.text("until_twilight_s").startsWith("00:01:1"), qPrintable(fixture.text("until_twilight_s")));
        fixture.click("smallChoices");
        fixture.fill("smallTarget", "Vega");
        fixture.click("confirm");
        QVERIFY(fixture.find("hour_angle_h"));
        QVERIFY(fixture.session->observing().setAlarm({.kind = Alarm::Twilight, .id = "a"}));
        fixture.advanceClock(80s);
        QCOMPARE(fixture.get("smallAlarm").size(), fixture.window->size());
        fixture.press(Qt::Key_Escape);
        QVERIFY(!fixture.find("smallAlarm"));
        fixture.window->setGeometry(40, 50, 300, 200);
        fixture.restart();
        fixture.press(Qt::Key_F12);
        QCOMPARE(fixture.window->geometry(), QRect(40, 50, 300, 200));
    }

    void aControlRoomTurnsOffTheSentencesAndTheEvents() {
        const WindowFixture fixture;
        fixture.press(Qt::Key_F11);
        QVERIFY(fixture.text("explanation").contains("4 minutes"));
        QVERIFY(fixture.get("last_h").accessibleName().startsWith("Star time"));
        fixture.press(Qt::Key_Escape);
        fixture.command("Set up the wall display…");
        for (const char* control : {"wall_sentences", "wall_events", "confirm"})
            fixture.click(control);
        QVERIFY(fixture.find("wall") && !fixture.find("explanation") && !fixture.find("wallFact"));
        QCOMPARE(fixture.get("last_h").accessibleName(), "Local apparent sidereal time");
    }

    void alternatesItsLanguagesAndThenRestoresTheUsers() {
        WindowFixture fixture;
        fixture.session->set(setting::wallBothLanguages, true);
        fixture.press(Qt::Key_F11);
        for (const char* site : {"Lyon Observatory, France", "Observatoire de Lyon, France"}) {
            fixture.advanceClock(30s);
            fixture.processPendingEvents();
            QCOMPARE(fixture.text("wallSite"), site);
        }
        fixture.press(Qt::Key_Escape);
        QCOMPARE(fixture.text("site"), "Lyon Observatory");
    }

    void aLecturerRunsAYearAtTheSameHour() {
        WindowFixture fixture{"2026-01-01 21:00"};
        fixture.press(Qt::Key_F11);
        for (int presses = 0; presses < 5; ++presses)
            fixture.press(Qt::Key_L);
        fixture.advanceClock(12'180ms);
        QCOMPARE(fixture.utc(), "2027-01-01T21:00:00");
    }

    void movesSlightlyToPreventBurnIn() {
        WindowFixture fixture;
        fixture.press(Qt::Key_F11);
        const QPoint before = fixture.get("dial").pos();
        fixture.advanceClock(3min);
        const int moved = (fixture.get("dial").pos() - before).manhattanLength();
        QVERIFY(moved > 0 && moved < 20);
    }

    /// According to PyEphem, the Sun sets at Lyon at 15:59:16 UTC that day.
    void turnsRedAtDusk() {
        WindowFixture fixture{"2026-12-21 15:58"};
        fixture.session->set(setting::wallRedAtDusk, true);
        fixture.press(Qt::Key_F11);
        QCOMPARE(theme().kind, Theme::Dark);
        for (const auto& [wait, kind] : {std::pair{2min, Theme::Red}, {16h, Theme::Dark}}) {
            fixture.advanceClock(wait);
            fixture.processPendingEvents();
            QCOMPARE(theme().kind, kind);
        }
    }

    void theSmallWindowStaysOnTop() {
        const WindowFixture fixture;
        fixture.press(Qt::Key_F12);
        QVERIFY(fixture.window->windowFlags().testFlag(Qt::WindowStaysOnTopHint));
        QCOMPARE_LT(fixture.window->width(), 400);
        QCOMPARE(withPlainSpaces(fixture.text("jd")), "2 449 330.291 67");
        fixture.click("leave");
        QVERIFY(!fixture.window->windowFlags().testFlag(Qt::WindowStaysOnTopHint));
    }
};

const bool wallTestIsRegistered = registerTest<WallTest>(__FILE__);

} // namespace scaliger

#include "wall_test.moc"
