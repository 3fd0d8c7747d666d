#include "catalogue/target_names.h"
#include "tests/support/window.h"
#include "ui/charts/night_picture.h"
#include "ui/tonight/target_model.h"

#include <QPlainTextEdit>
#include <QSignalSpy>
#include <QTableView>

namespace scaliger {
namespace {

using namespace std::chrono_literals;

struct TonightPageFixture : WindowFixture {
    explicit TonightPageFixture(const QString& start = "2021-01-15 22:00") : WindowFixture{start, "tonight", "site"} {}
    void add(const QString& target) const {
        fill("newTarget", target);
        get<QLineEdit>("newTarget").returnPressed();
        closePopups();
    }
    void closePopups() const {
        if (QApplication::activePopupWidget()) QApplication::activePopupWidget()->close();
        processPendingEvents();
    }
};

} // namespace

class TonightPageTest : public QObject {
    Q_OBJECT
private slots:
    /// The expected times come from PyEphem.
    void theSameNightIsShownAcrossMidnight() {
        TonightPageFixture fixture{"2026-12-21 22:59:58"};
        QCOMPARE(fixture.text("headline"), "Dark from 18:48 to 06:31");
        fixture.click("fullTable");
        for (int iteration = 0; iteration < 2; ++iteration) {
            QVERIFY(fixture.text("summary").startsWith("Night of Monday 21 December 2026"));
            QCOMPARE(fixture.text("event0"), "↓ 16:59   ↑ 08:19");
            QCOMPARE(fixture.text("event3"), "↓ 18:48   ↑ 06:31");
            fixture.advanceClock(2h);
        }
        fixture.advanceClock(5h);
        QVERIFY(fixture.text("summary").startsWith("Night of Tuesday 22"));
    }

    void summerTimeChangeShiftsNeitherEventsNorSiderealTime() {
        TonightPageFixture fixture{"2027-03-28 00:59:59"};
        fixture.click("fullTable");
        QCOMPARE(fixture.text("event0"), "↓ 19:02   ↑ 07:29");
        const QString before = fixture.text("sidereal");
        fixture.advanceClock(1s);
        QCOMPARE(fixture.text("event0"), "↓ 19:02   ↑ 07:29");
        QCOMPARE(QTime::fromString(before).secsTo(QTime::fromString(fixture.text("sidereal"))), 1);
    }

    /// PyEphem: hour angle 0.41807 h, altitude 38.62°, azimuth 188.00°. astropy: BJD 2459230.42169.
    void aTargetIsTrackedAndPinned() {
        TonightPageFixture fixture;
        fixture.click("fullTable");
        fixture.add("<b>x = 05:35:17.3 -05:23:28");
        QCOMPARE(fixture.cell("targets", 0, TargetModel::Name), "<b>x");
        QVERIFY(fixture.cell("targets", 0, TargetModel::HourAngle).contains("00:25:04"));
        QCOMPARE(fixture.cell("targets", 0, TargetModel::Altitude) + fixture.cell("targets", 0, TargetModel::Azimuth) +
                     fixture.cell("targets", 0, TargetModel::Airmass),
                 "38.6°188.0°1.60");
        QVERIFY(withPlainSpaces(fixture.text("lightTimes")).contains("BJD (TDB)  2 459 230.4217"));
        fixture.add("Krypton");
        QVERIFY(fixture.text("targetError").contains("Krypton"));
        fixture.click("pin");
        fixture.advanceClock(1h);
        fixture.restart();
        fixture.click("tab-clock");
        QVERIFY(fixture.text("hour_angle_h").contains("01:25:14"));
        fixture.press(Qt::Key_F12);
        QVERIFY(fixture.text("hour_angle_h").contains("01:25:14"));
    }

    void aLongListIsImportedAndSorted() {
        const TonightPageFixture fixture;
        QByteArray file = "name,ra,dec\nbad,1,100\n";
        for (int i = 0; i < 10'000; ++i)
            file += QString{"T%1,%2,%3\n"}.arg(i).arg(i * 0.002).arg(i % 160 - 80).toUtf8();
        putFile(fixture.folder.filePath("t.csv"), file);
        fixture.command("Import targets…");
        fixture.chooseFile(fixture.folder.filePath("t.csv"));
        QVERIFY(fixture.text("listProblem").contains("hours or in degrees"));
        fixture.choose("unit", 1);
        QVERIFY(fixture.get<QPlainTextEdit>("badRows").toPlainText().startsWith("Line 2"));
        QVERIFY(fixture.get("listHow").accessibleDescription().contains("Equinox: J2000"));
        fixture.click("confirm");
        QCOMPARE(fixture.get<QTableView>("targets").model()->rowCount(), 10'000);
        fixture.get<QTableView>("targets").selectRow(7);
        fixture.command("Airmass");
        QCOMPARE(fixture.cell("targets", 0, TargetModel::Airmass), "1.00");
        fixture.click("remove");
        fixture.click("confirm");
        QVERIFY(!contentOf(fixture.home.data("targets.json")).contains("\"T7\""));
        QCOMPARE(fixture.get<QTableView>("targets").model()->rowCount(), 9999);
    }

    /// Local sidereal time is 00:29:19 at 19:00 UTC.
    void anAlarmRingsOnceByTheRealClock() {
        TonightPageFixture fixture{"1993-12-08 19:00"};
        const QSignalSpy rang{&fixture.session->observing(), &Observing::alarmRang};
        fixture.click("alarmsTab");
        fixture.enter("alarmAngle", "00:30");
        fixture.session->runAt(600);
        fixture.advanceClock(1s);
        fixture.session->goTo(timesAt("1900-01-01"));
        QVERIFY(fixture.session->untilNextTick());
        fixture.advanceClock(39s);
        QCOMPARE(rang.size(), 0);
        fixture.advanceClock(2s);
        QCOMPARE(fixture.text("notice"), "Alarm: Local apparent sidereal time 00:30:00.");
        fixture.advanceClock(24h - 236s);
        QCOMPARE(rang.size(), 1);
        QCOMPARE(fixture.cell("alarms", 0, 2), "has rung");
    }

    /// PyEphem, in UTC: the target rises at 15:54:47, passes 30° at 19:13:55 and 23:56:03, and sets at 03:15:11.
    void alarmsAtACivilTimeAndAtATargetsAltitudes() {
        const TonightPageFixture fixture{"2021-01-15 12:00"};
        fixture.click("alarmsTab");
        fixture.choose("alarmKind", 1);
        fixture.enter("alarmAngle", "12:30");
        for (int kind = 3; kind <= 6; ++kind) {
            fixture.choose("alarmKind", kind);
            fixture.fill("alarmTarget", "05:35:17.3 -05:23:28");
            if (kind >= 5) fixture.fill("alarmAngle", "30");
            fixture.click("setAlarm");
        }
        const std::vector<Alarm> alarms = Alarms{fixture.home}.all();
        QCOMPARE(alarms.size(), 5U);
        for (std::size_t i = 0; const char* due : {"2021-01-15 15:54:47", "2021-01-15 19:13:55", "2021-01-15 23:56:03",
                                                   "2021-01-16 03:15:11", "2021-01-16 11:30:00"}) {
            const Alarm& alarm = alarms.at(i++);
            VERIFY_NEAR(toSeconds(alarm.due - timesAt(due).tt), 0, 3);
        }
        fixture.enter("alarmAngle", "60");
        QVERIFY(fixture.text("alarmError").contains("stays between"));
    }

    /// PyEphem: above 30° from 20:12:46 to 03:46:23 civil time, and 133.1° from the Moon.
    void aTargetShowsItsBestHoursAndCanBeEdited() {
        TonightPageFixture fixture;
        fixture.add("x = 07:00:00 +10:00:00");
        QCOMPARE(fixture.cell("targets", 0, TargetModel::Best), "20:13–03:46");
        QCOMPARE(fixture.cell("targets", 0, TargetModel::MoonDistance), "133°");
        fixture.click("editTarget");
        fixture.fill("targetCoordinates", "25:00:00 +10:00:00");
        fixture.click("confirm");
        QVERIFY(fixture.get("targetCoordinates").property("refused").toBool());
        fixture.fill("targetCoordinates", "06:00:00 +10:00:00");
        fixture.click("confirm");
        fixture.add("Vega");
        fixture.click("editTarget");
        fixture.fill("targetName", "My star");
        fixture.click("confirm");
        fixture.restart();
        QCOMPARE(withPlainSpaces(fixture.cell("targets", 0, TargetModel::Coordinates)), "06h00.0m +10°00′");
        QCOMPARE(fixture.cell("targets", 1, TargetModel::Name), "My star");
        QCOMPARE(fixture.session->observing().targets().at(1).id, readTarget("Vega")->id);
    }

    /// A star near the pole stays within a degree or so of Lyon's latitude, 45.7°, and one at −60° never rises.
    void theChartReadsOutTheChosenTarget() {
        const TonightPageFixture fixture;
        fixture.add("south = 01:00:00 -60:00:00");
        fixture.add("pole = 00:00:00 +89:55:00");
        for (int row = 0; const char* line : {"south below the horizon", "pole 46°"}) {
            fixture.get<QTableView>("targets").selectRow(row++);
            fixture.get("nightChart").setFocus();
            fixture.press(Qt::Key_Right);
            QCOMPARE(fixture.get("nightChart").accessibleDescription().split('\n').value(1), line);
        }
    }

    void aNewAlarmIsTheOneSelected() {
        const TonightPageFixture fixture{"2021-01-15 12:00"};
        fixture.click("alarmsTab");
        fixture.choose("alarmKind", 1);
        for (const char* time : {"20:00", "22:00"})
            fixture.enter("alarmAngle", time);
        fixture.click("removeAlarm");
        QCOMPARE(fixture.cell("alarms", 0, 0), "Civil time 20:00:00");
    }

    void anEmptyListOffersTargetsThatAreUp() {
        const TonightPageFixture fixture;
        fixture.click("suggestion0");
        QVERIFY(fixture.cell("targets", 0, TargetModel::Best).contains(':'));
    }

    /// PyEphem: the transit is at 22:59:35 UTC, and the declination of date is +9°58′10″.
    void allTimesAreThisNightsAndOneSettingGivesTheFlips() {
        TonightPageFixture fixture{"2021-01-15 23:03"};
        fixture.add("x = 07:00:00 +10:00:00");
        QCOMPARE(fixture.cell("targets", 0, TargetModel::Transit), "00:00");
        QCOMPARE(withPlainSpaces(fixture.cell("targets", 0, TargetModel::ToTransit)), "3 min ago");
        fixture.click("mount");
        QVERIFY(fixture.text("circleHourAngle").startsWith("+00:03:2"));
        QVERIFY(fixture.text("circleDeclination").startsWith("+9°58′"));
        fixture.enter("flip", "soon");
        QVERIFY(fixture.text("mountError").contains("10 min"));
        fixture.enter("flip", "10 min");
        QCOMPARE(withPlainSpaces(fixture.cell("flips", 0, 1) + ' ' + fixture.cell("flips", 0, 2)), "00:10 in 7 min");
        for (int clicks = 0; clicks < 2; ++clicks)
            fixture.click("flipAlarms");
        QCOMPARE(fixture.session->observing().alarms().size(), 1U);
        VERIFY_NEAR(toSeconds(fixture.session->observing().alarms()[0].due - timesAt("2021-01-15 23:09:35").tt), 0, 2);
        fixture.enter("flip", "15");
        VERIFY_NEAR(toSeconds(fixture.session->observing().alarms()[0].due - timesAt("2021-01-15 23:14:35").tt), 0, 2);
    }

    void limitsAreKeptForEachSiteAndRuleTheBestHours() {
        TonightPageFixture fixture;
        fixture.add("x = 07:00:00 +10:00:00");
        fixture.click("limits");
        fixture.fill("leastAltitude", "95");
        fixture.fill("hourAngles", "-1, 2");
        fixture.click("confirm");
        QVERIFY(fixture.get("leastAltitude").property("refused").toBool());
        fixture.fill("leastAltitude", "10");
        QTest::mouseClick(&fixture.get("panorama"), Qt::LeftButton, {}, {60, 100});
        QCOMPARE(fixture.get<QPlainTextEdit>("horizonText").toPlainText().count('\n'), 2);
        fixture.click("confirm");
        fixture.restart();
        // One sidereal hour before the transit of 23:59:35, and two after it.
        QCOMPARE(fixture.cell("targets", 0, TargetModel::Best), "23:00–01:59");
        fixture.session->chooseSite(fixture.session->sites().find("paranal").value());
        QCOMPARE(fixture.session->observer().limits, Limits{});
    }

    void inRedTheSkyDarkensFromDayToNight() {
        const TonightPageFixture fixture;
        fixture.press(Qt::Key_F3);
        const ChartColours colours = ChartColours::forScreen();
        QVERIFY(std::ranges::is_sorted(colours.sky, std::greater{}, &QColor::red));
        QVERIFY(colours.moonlitSky.red() < colours.sky[3].red() && colours.moonlitSky.red() > colours.sky[4].red());
    }

    void thePlanFitsOnOnePage() {
        const TonightPageFixture fixture;
        std::vector<Target> targets;
        for (int number = 1; number <= 110; ++number)
            targets.push_back(readTarget("M" + QString::number(number)).value());
        QVERIFY(fixture.session->observing().addTargets(targets));
        fixture.command("Save as PDF…");
        fixture.chooseFile(fixture.folder.filePath("plan.pdf"));
        QCOMPARE(contentOf(fixture.folder.filePath("plan.pdf")).count("/Type /Page\n"), 1);
    }

    void anAlarmDueDuringSuspendIsReportedAsMissed() {
        TonightPageFixture fixture{"2021-01-15 12:00"};
        const QSignalSpy rang{&fixture.session->observing(), &Observing::alarmRang};
        fixture.click("alarmsTab");
        fixture.choose("alarmKind", 7);
        fixture.fill("alarmTarget", "05:35:17.3 -05:23:28");
        fixture.enter("alarmAngle", "0:25:05");
        QVERIFY(fixture.cell("alarms", 0, 1).startsWith("2021-01-15 23:00:00"));
        fixture.advanceClock(12h);
        QCOMPARE(rang.size(), 0);
        QVERIFY(fixture.text("notice").startsWith("Missed alarm"));
    }

    /// PyEphem gives an hour angle of −0.80089 h. In the inverted view, a star that is still east of the meridian is
    /// below the pole and to its left.
    void thePolarScopeShowsPolaris() {
        const TonightPageFixture fixture{"2026-12-21 20:00"};
        fixture.click("mount");
        QVERIFY(fixture.text("poleFacts").startsWith("Hour angle 23:11:5"));
        QCOMPARE(fixture.text("polePosition"), "06:24");
        fixture.click("inverted");
        QCOMPARE(fixture.text("polePosition"), "00:24");
        fixture.session->chooseSite(fixture.session->sites().find("paranal").value());
        QVERIFY(fixture.text("poleStar").startsWith("σ Octantis"));
    }

    void tabReachesThePageBeforeTheTimeBar() {
        const TonightPageFixture fixture;
        QStringList stops;
        for (int presses = 0; presses < 20; ++presses) {
            fixture.press(Qt::Key_Tab);
            stops << QApplication::focusWidget()->objectName();
        }
        QVERIFY2(stops.contains("newTarget") && stops.indexOf("newTarget") < stops.indexOf("date"),
                 qPrintable(stops.join(' ')));
    }

    void f9SavesATimestampOfTheRealTime() {
        TonightPageFixture fixture{"1993-12-08 19:00"};
        fixture.enter("date", "2000-01-01");
        fixture.advanceClock(250ms);
        fixture.click("timestampsTab");
        fixture.press(Qt::Key_F9);
        QVERIFY(contentOf(fixture.home.data("timestamps.csv"))
                    .contains("1993-12-08T19:00:00.250Z,2449330.29166956,00:29:19.3,Lyon Observatory"));
        fixture.enter("note", "=SUM(A1)");
        QCOMPARE(fixture.cell("timestamps", 0, 5), "=SUM(A1)");
        QVERIFY(contentOf(fixture.home.data("timestamps.csv")).contains(",'=SUM(A1),"));

        for (const char* note : {"second", "third"}) {
            fixture.advanceClock(1s);
            fixture.press(Qt::Key_F9);
            QCOMPARE(fixture.text("note"), "");
            fixture.fill("note", note);
        }
        fixture.press(Qt::Key_Return);
        QCOMPARE(fixture.cell("timestamps", 0, 5) + fixture.cell("timestamps", 1, 5), "thirdsecond");
    }
};

const bool tonightPageTestIsRegistered = registerTest<TonightPageTest>(__FILE__);

} // namespace scaliger

#include "tonight_page_test.moc"
