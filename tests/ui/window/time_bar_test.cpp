#include "tests/support/window.h"
#include "ui/widgets/month_grid.h"

namespace scaliger {

using namespace std::chrono_literals;

class TimeBarTest : public QObject {
    Q_OBJECT

private slots:
    void acceptsTypedDatesAndTimes() {
        WindowFixture fixture;
        fixture.enter("date", "15 June 763 BC");
        QCOMPARE(fixture.text("date"), "-0762-06-15 (763 BC)");
        QCOMPARE(fixture.text("state"), "Not now");
        fixture.enter("time", "7:30 am");
        QCOMPARE(fixture.utc(), "-0762-06-15T07:30:00");
        fixture.enter("date", "JD 2451545");
        fixture.advanceClock(1h);
        QCOMPARE(fixture.utc(), "2000-01-01T12:00:00");
        fixture.press(Qt::Key_F5);
        QCOMPARE(fixture.utc(), "1993-12-08T20:00:00");
    }

    void invalidInputStaysInTheFieldAndDoesNotSetTheTime() {
        WindowFixture fixture;
        fixture.enter("date", "1582-10-10");
        fixture.advanceClock(1s);
        QVERIFY(fixture.text("timeError").contains("never existed"));
        QCOMPARE(fixture.text("date"), "1582-10-10");
        QCOMPARE(fixture.utc(), "1993-12-08T19:00:01");
        fixture.press(Qt::Key_Escape);
        QCOMPARE(fixture.text("date"), "1993-12-08");
        QCOMPARE(fixture.text("timeError"), "");
    }

    void aLetterThatChangesASettingSaysSo() {
        const WindowFixture fixture{"2021-01-15 22:00", "tonight", "site"};
        const auto says = [&](const char* words) {
            return std::ranges::any_of(fixture.window->findChildren<QLabel*>(), [&](const QLabel* each) {
                return each->isVisible() && each->text().contains(words);
            });
        };
        fixture.click("timestampsTab");
        QVERIFY(!fixture.find("note"));
        fixture.press(Qt::Key_U);
        QVERIFY(says("Times are now in UTC"));
        fixture.press(Qt::Key_M);
        QVERIFY(says("Sidereal time is now mean"));
    }

    void arrowKeysStepEachField() {
        const WindowFixture fixture;
        fixture.enter("date", "1582-10-04");
        fixture.press(Qt::Key_End);
        fixture.press(Qt::Key_Up);
        QCOMPARE(fixture.text("date"), "1582-10-15");
        fixture.enter("date", "0001-01-31");
        fixture.press(Qt::Key_Home);
        fixture.press(Qt::Key_Down);
        fixture.press(Qt::Key_Down);
        QCOMPARE(fixture.text("date"), "-0001-01-31 (2 BC)");
        fixture.enter("date", "2016-12-31 23:59:59");
        fixture.get("time").setFocus();
        fixture.press(Qt::Key_End);
        fixture.press(Qt::Key_Up);
        QCOMPARE(fixture.text("time"), "23:59:60");
        QCOMPARE(fixture.text("civil"), "00:59:60");
    }

    void theMonthGridSkipsTheDaysDroppedIn1582() {
        const WindowFixture fixture;
        fixture.enter("date", "1993-10-01");
        fixture.click("grid");
        fixture.enter("year", "1582");
        auto* grid = fixture.window->findChild<MonthGrid*>();
        QCOMPARE(grid->cellOf(2'299'160).topRight(), grid->cellOf(2'299'161).topLeft());
        QTest::mouseClick(grid, Qt::LeftButton, {}, grid->cellOf(2'299'161).center().toPoint());
        fixture.processPendingEvents();
        QCOMPARE(fixture.utc(), "1582-10-15T19:00:00");
        fixture.click("grid");
        fixture.choose("calendar", 3);
        QCOMPARE(fixture.text("date"), "1582-10-05"); // Britain was still Julian.
        fixture.enter("year", "44 BC");
        fixture.press(Qt::Key_Right);
        fixture.press(Qt::Key_Return);
        QCOMPARE(fixture.text("date"), "-0043-10-06 (44 BC)");
    }

    void refusesASkippedHourAndOffersBothRepeatedOnes() {
        const WindowFixture fixture{"2025-03-30 12:00"};
        fixture.choose("zone", 0);
        fixture.enter("time", "02:30");
        QVERIFY(fixture.text("timeError").contains("skipped"));
        fixture.press(Qt::Key_Escape);
        fixture.enter("date", "2025-10-26");
        fixture.enter("time", "02:30");
        const auto offers = fixture.window->findChildren<QPushButton*>("offer");
        QCOMPARE(offers.size(), 2);
        QCOMPARE(offers[0]->text(), "02:30:00 CEST (+02:00)");
        QTest::mouseClick(offers[1], Qt::LeftButton);
        QCOMPARE(fixture.utc(), "2025-10-26T01:30:00");
        QVERIFY(!fixture.find("offer") && !fixture.find("timeError"));
    }

    void nReturnsToNowFromEveryFieldThatShowsTheTime() {
        const WindowFixture fixture{"1993-12-08 19:00", "convert"};
        for (const auto& [field, text] : {std::pair{"date", "2001-02-03"}, {"time", "04:05"}, {"jd", "2451545"}})
            for (const bool escapeFirst : {false, true}) {
                fixture.enter(field, text);
                QVERIFY(!fixture.session->timeline().isLive());
                if (escapeFirst) fixture.press(Qt::Key_Escape);
                QCOMPARE(fixture.get(field).hasFocus(), !escapeFirst);
                fixture.press(Qt::Key_N);
                QVERIFY2(fixture.session->timeline().isLive() && !fixture.text(field).contains('n'), field);
            }
    }

    void aDateCanStillStartWithNovember() {
        const WindowFixture fixture;
        fixture.press(Qt::Key_D, Qt::ControlModifier);
        QTest::keyClicks(&fixture.get("date"), "Nov 3 1957");
        fixture.press(Qt::Key_Return);
        QCOMPARE(fixture.utc(), "1957-11-03T19:00:00");
    }

    void choosingAnotherTimeClearsARefusal() {
        const WindowFixture fixture{"1993-12-08 19:00", "convert"};
        for (const auto& [field, error] : {std::pair{"date", "timeError"}, {"time", "timeError"}, {"jd", "error-jd"}})
            for (const char* control : {"now", "forward", "pause"}) {
                fixture.enter(field, "soon");
                QVERIFY(fixture.find(error));
                fixture.click(control);
                QVERIFY2(!fixture.find(error) && fixture.text(field) != "soon", control);
                QVERIFY(!fixture.get(field).property("refused").toBool());
            }
    }

    void theRepeatedHoursQuestionAndItsButtonsGoTogether() {
        WindowFixture fixture{"2025-10-25 00:30"};
        fixture.choose("zone", 0);
        const auto ask = [&](bool typed) {
            if (typed) return fixture.enter("date", "2025-10-26");
            fixture.click("grid");
            fixture.press(Qt::Key_Right);
            fixture.press(Qt::Key_Return);
        };
        for (const bool typed : {true, false}) {
            ask(typed);
            fixture.advanceClock(1s);
            QVERIFY(fixture.text("timeError").contains("twice") && fixture.find("offer"));
            fixture.press(Qt::Key_Escape);
            QVERIFY(!fixture.find("timeError") && !fixture.find("offer"));
        }
        ask(true);
        fixture.enter("date", "soon");
        QVERIFY(fixture.find("timeError") && !fixture.find("offer"));
    }

    void noMessageOfTheTimeBarMovesThePage() {
        const WindowFixture fixture;
        const auto dialBox = [&] {
            return QRect{fixture.get("dial").mapToGlobal(QPoint{}), fixture.get("dial").size()};
        };
        const QRect before = dialBox();

        fixture.enter("date", "1582-10-10");
        QVERIFY(fixture.find("timeError") && dialBox() == before);
        fixture.choose("zone", 0);
        fixture.enter("date", "1800-01-01");
        QVERIFY(fixture.find("zoneNote") && dialBox() == before);
    }

    void shortcutsStepRunAndPauseTheTime() {
        WindowFixture fixture;
        fixture.press(Qt::Key_S);
        fixture.press(Qt::Key_Right, Qt::AltModifier);
        QCOMPARE(fixture.utc(), "1993-12-09T18:56:04");
        QVERIFY(fixture.text("last_h").startsWith("00:29:19"));
        fixture.press(Qt::Key_N);
        fixture.press(Qt::Key_L);
        fixture.advanceClock(2s);
        QCOMPARE(fixture.utc(), "1993-12-08T19:02:00");
        fixture.press(Qt::Key_J);
        fixture.press(Qt::Key_J);
        fixture.advanceClock(5s);
        fixture.press(Qt::Key_K);
        fixture.advanceClock(5s);
        QCOMPARE(fixture.utc(), "1993-12-08T19:01:55");
        QVERIFY(!fixture.session->untilNextTick());
    }

    void ticksThroughALeapSecondAndStopsAtTheEnd() {
        WindowFixture fixture;
        fixture.enter("date", "2016-12-31 23:59:59");
        fixture.click("pause");
        for (const char* expected : {"23:59:60", "00:00:00"}) {
            fixture.advanceClock(1s);
            QCOMPARE(fixture.text("utc"), expected);
        }
        fixture.enter("date", "9999-12-31 23:59:59");
        fixture.click("forward");
        QVERIFY(fixture.text("timeError").contains("outside the years"));
        fixture.click("pause");
        fixture.advanceClock(2s);
        QVERIFY(fixture.session->timeline().isPaused());
    }
};

const bool timeBarTest = registerTest<TimeBarTest>(__FILE__);

} // namespace scaliger

#include "time_bar_test.moc"
