#include "tests/support/window.h"
#include "ui/look/theme.h"

namespace scaliger {
namespace {

using namespace std::chrono_literals;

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
        QCOMPARE(fixture.text("wall-greenwich"), "00:10 LST");
        for (const auto* each : fixture.window->findChildren<QAbstractButton*>())
            QVERIFY(!each->isVisible());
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
    void announcesTheNextBrightStarAndTheSun() {
        WindowFixture fixture{"2027-01-04 20:30"};
        fixture.press(Qt::Key_F11);
        const auto line = [&](const char* name) {
            return fixture.get(name).accessibleName() + ' ' + fixture.text(name);
        };
        QCOMPARE(line("wallStar"), "Aldebaran crosses the meridian 22:21");
        QCOMPARE(line("wallSun"), "Next sunrise 08:22");
        fixture.advanceClock(52min);
        QCOMPARE(line("wallStar"), "Rigel crosses the meridian 23:00");
        fixture.advanceClock(11h);
        QVERIFY(line("wallSun").startsWith("Next sunset 17:1"));
    }

    void aControlRoomTurnsOffTheSentencesAndTheEvents() {
        const WindowFixture fixture;
        fixture.press(Qt::Key_F11);
        QVERIFY(fixture.text("explanation").contains("gold arc"));
        QCOMPARE(fixture.get("last_h").accessibleName(), "Sidereal time (local, apparent)");
        fixture.press(Qt::Key_Escape);
        fixture.command("Set up the wall display…");
        for (const char* control : {"wall_sentences", "wall_events", "confirm"})
            fixture.click(control);
        QVERIFY(fixture.find("wall") && !fixture.find("explanation") && !fixture.find("wallStar"));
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
