// A second window is played by a second `Targets` or `Alarms` on the same files.
#include "catalogue/target_names.h"
#include "tests/support/window.h"
#include "ui/tonight/night_plan.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QSignalSpy>
#include <QTextLayout>

namespace scaliger {

class TwoWindowsTest : public QObject {
    Q_OBJECT
private slots:
    void removeTakesTheAlarmThatIsSelected() {
        WindowFixture fixture{"2021-01-15 12:00", "tonight"};
        fixture.click("alarmsTab");
        fixture.choose("alarmKind", 1);
        for (const char* time : {"14:00", "22:00", "20:00"})
            fixture.enter("alarmAngle", time);
        Alarms other{fixture.home};
        QVERIFY(other.remove(other.all().front().id));
        fixture.advanceClock(std::chrono::hours{1}); // The first would ring now, so the file is read again.
        fixture.click("removeAlarm");
        const std::vector<Alarm> left = Alarms{fixture.home}.all();
        QCOMPARE(left.size(), 1U);
        QCOMPARE(left[0].description(), "Civil time 22:00:00");
        QVERIFY(other.remove(left[0].id));
        fixture.click("removeAlarm");
        QCOMPARE(fixture.cell("alarms", 0, 0), "");
    }

    void anEditOfATargetThatWasRenamedElsewhereIsNotDropped() {
        const WindowFixture fixture{"2021-01-15 22:00", "tonight"};
        fixture.enter("newTarget", "Nova = 06:00:00 +10:00:00");
        QVERIFY(Targets{fixture.home}.replace(fixture.session->observing().targets()[0],
                                              *readTarget("Theirs = 06:00:00 +10:00:00")));
        fixture.click("editTarget");
        fixture.enter("targetName", "Mine");
        QCOMPARE(fixture.text("targetName"), "Mine");
        QCOMPARE(fixture.cell("targets", 0, 0), "Theirs");
        fixture.click("confirm");
        QCOMPARE(fixture.cell("targets", 1, 0), "Mine");
    }

    void aCataloguesStarThatWasRenamedElsewhereIsNotOverwrittenInSilence() {
        const WindowFixture fixture{"2021-01-15 22:00", "tonight"};
        fixture.enter("newTarget", "Vega");
        Target theirs = fixture.session->observing().targets()[0];
        theirs.name = "Theirs";
        fixture.click("editTarget");
        QVERIFY(Targets{fixture.home}.replace(fixture.session->observing().targets()[0], theirs));
        fixture.enter("targetName", "Mine");
        QCOMPARE(fixture.text("targetName"), "Mine");
        QCOMPARE(Targets{fixture.home}.all().at(0).name, "Theirs");
        fixture.click("confirm");
        QCOMPARE(Targets{fixture.home}.all().at(0).name, "Mine");
    }

    void comingBackToAWindowShowsWhatTheOtherHasDone() {
        const WindowFixture fixture{"2021-01-15 22:00", "tonight"};
        QVERIFY(Targets{fixture.home}.add({*readTarget("Theirs = 06:00:00 +10:00:00")}));
        emit qGuiApp->applicationStateChanged(Qt::ApplicationActive);
        fixture.processPendingEvents();
        QCOMPARE(fixture.cell("targets", 0, 0), "Theirs");
    }

    void copyingWorksWithAndWithoutARow() {
        const WindowFixture fixture{"2021-01-15 22:00", "tonight"};
        QVERIFY(fixture.session->observing().addTargets({*readTarget("x = 06:00:00 +10:00:00")}));
        fixture.processPendingEvents();
        QGuiApplication::clipboard()->setText("before");
        QWidget* cells = fixture.get<QTableView>("targets").viewport();
        QTest::mouseClick(cells, Qt::LeftButton, {}, {20, cells->height() - 4});
        fixture.press(Qt::Key_C, Qt::ControlModifier);
        QCOMPARE(QGuiApplication::clipboard()->text(), "before");
        QTest::mouseClick(cells, Qt::LeftButton, {}, {20, 8});
        fixture.press(Qt::Key_C, Qt::ControlModifier);
        QVERIFY(QGuiApplication::clipboard()->text().startsWith("x\t06h00"));
    }

    void anUnknownIdIsKeptAndNamed() {
        WindowFixture fixture{"2021-01-15 22:00", "tonight"};
        putFile(fixture.home.data("targets.json"),
                R"({"version": 2, "targets": [{"id": "NGC 99999"}, {"id": "M42"}]})");
        fixture.restart();
        QCOMPARE(fixture.cell("targets", 0, 0), "M42");
        QVERIFY(fixture.text("notice").contains("NGC 99999") && fixture.text("unplaced").contains("NGC 99999"));
        fixture.enter("newTarget", "Vega");
        QVERIFY(contentOf(fixture.home.data("targets.json")).contains("NGC 99999"));
        fixture.click("removeUnplaced");
        QVERIFY(!contentOf(fixture.home.data("targets.json")).contains("NGC 99999"));
    }

    void manyMissedAlarmsMakeOneChangeAndOneShortNotice() {
        WindowFixture fixture{"2021-01-15 22:00", "tonight"};
        QJsonArray rows;
        for (int number = 0; number < 1000; ++number)
            rows << QJsonObject{
                {"id", QString::number(number)}, {"kind", "sidereal"}, {"state", "waiting"}, {"due_tt_s", number}};
        putFile(fixture.home.data("alarms.json"), QJsonDocument{{{"version", 2}, {"alarms", rows}}}.toJson());
        fixture.restart();
        fixture.click("alarmsTab");
        const QSignalSpy changes{&fixture.session->observing(), &Observing::alarmsChanged};
        fixture.advanceClock(std::chrono::seconds{1});
        QCOMPARE(changes.size(), 1);
        QVERIFY(fixture.text("notice").endsWith("997."));
        QCOMPARE(fixture.cell("alarms", 999, 2), "missed");
    }

    void aSelectionFollowsItsTargetsThroughSortingAndRemoval() {
        const WindowFixture fixture{"2021-01-15 22:00", "tonight"};
        std::vector<Target> targets;
        targets.reserve(2000);
        for (int number = 0; number < 2000; ++number)
            targets.push_back(
                fixedTarget(QString::number(number), {Angle::fromDegrees(number * 7919 % 2000 * 0.1), {}}));
        QVERIFY(fixture.session->observing().addTargets(targets));
        auto& table = fixture.get<QTableView>("targets");
        table.selectionModel()->select({table.model()->index(0, 0), table.model()->index(999, 0)},
                                       QItemSelectionModel::Select | QItemSelectionModel::Rows);
        table.selectionModel()->setCurrentIndex(table.model()->index(0, 0), QItemSelectionModel::NoUpdate);
        fixture.command("Coordinates (J2000)");
        fixture.click("remove");
        fixture.click("confirm");
        QCOMPARE(fixture.session->observing().targets().size(), 1000U);
        QCOMPARE(fixture.session->observing().targets().front().name, "1000");
    }

    void anArabicNameLeavesTheLatitudeAfterItInOrder() {
        const QString line = nightPlanPlaceText({.englishName = "مرصد القطامية",
                                                 .longitude = *Longitude::fromDegreesEast(31.8),
                                                 .latitude = *Latitude::fromDegreesNorth(29.9)},
                                                {});
        QTextLayout layout{line};
        layout.beginLayout();
        const QTextLine laidOut = layout.createLine();
        layout.endLayout();
        const auto xOf = [&](const QString& part) {
            return laidOut.cursorToX(static_cast<int>(line.indexOf(part)) + 1);
        };
        QVERIFY(xOf("مرصد") < xOf("29") && xOf("29") < xOf("54") && xOf("54") < xOf("31"));
    }
};

const bool twoWindowsTestIsRegistered = registerTest<TwoWindowsTest>(__FILE__);

} // namespace scaliger

#include "two_windows_test.moc"
