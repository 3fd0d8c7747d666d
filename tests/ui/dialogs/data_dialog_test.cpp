#include "tests/support/data_server.h"
#include "tests/support/sntp_server.h"
#include "tests/support/window.h"

#include <QListWidget>

namespace scaliger {

class DataDialogTest : public QObject {
    Q_OBJECT

    DataServer m_server;

private slots:
    void initTestCase() { m_server.answers["good"] = DataServer::answer(madeUpFinals(100)); }

    void theAccuracyNoteLeadsToADataUpdate() {
        const WindowFixture fixture{"2050-10-19"};
        fixture.session->set(setting::rotationAddresses, {m_server.address("silent")});
        QVERIFY(fixture.text("accuracy").contains("estimated") && fixture.text("accuracy").contains("System clock"));
        fixture.click("accuracyButton");
        fixture.click("update");
        fixture.click("cancel");
        QVERIFY(!fixture.session->dataUpdates().isRunning());
        fixture.session->set(setting::rotationAddresses, {m_server.address("good")});
        fixture.click("update");
        QTRY_VERIFY(fixture.text("dataStatus").contains("observed until 20 October 2050"));
        QVERIFY(
            withPlainSpaces(fixture.text("accuracy")).startsWith("Accuracy: ± 0.0002 s (Earth’s rotation measured)"));
    }

    void updatesWeeklyOnlyWhenEnabled() {
        WindowFixture fixture{"2050-10-19"};
        fixture.session->set(setting::rotationAddresses, {m_server.address("good")});
        fixture.advanceClock(oneDay);
        QVERIFY(!fixture.session->dataUpdates().isRunning());
        fixture.session->set(setting::weeklyUpdate, true);
        for (const auto& [days, due] : {std::pair{1, true}, {6, false}, {1, true}}) {
            fixture.advanceClock(days * oneDay);
            QCOMPARE(fixture.session->dataUpdates().isRunning(), due);
            QTRY_VERIFY(!fixture.session->dataUpdates().isRunning());
        }
        QVERIFY(!QApplication::activeModalWidget());
    }

    void saysThatAnOlderFileAddsNothing() {
        const WindowFixture fixture{"2026-12-21"};
        putFile(fixture.folder.filePath("old"), madeUpFinals(100, 60'000));
        fixture.press(Qt::Key_I, Qt::ControlModifier);
        fixture.chooseFile(fixture.folder.filePath("old"));
        const QStringList lines = fixture.text("dataStatus").split('\n');
        QCOMPARE(lines.size(), 4);
        QVERIFY(lines[0].contains("adds nothing") && lines[1].contains("the bundled table"));
        QCOMPARE(fixture.text("dataError"), "");
        QVERIFY(fixture.text("accuracy").contains("predicted"));
    }

    void checksTheClockOnlyOnRequest() {
        WindowFixture fixture{"2026-12-21 20:00"};
        SntpServer server;
        server.seconds = SntpServer::on20261221 + 20 * 3600 + 7200;
        fixture.session->set(setting::timeServer, server.name());
        fixture.click("accuracyButton");
        fixture.click("checkClock");
        QCOMPARE(fixture.text("timeServer"), server.name());
        fixture.enter("timeServer", "127.0.0.1:99999");
        QVERIFY(fixture.get("timeServer").property("refused").toBool());
        QCOMPARE(fixture.session->settings()[setting::timeServer], server.name());
        QCOMPARE(server.requests.size(), 0);

        fixture.enter("timeServer", server.name());
        QTRY_VERIFY(fixture.text("clockResult").contains("slow"));
        server.tamper = [](QByteArray& reply) { reply.chop(1); };
        fixture.click("confirm");
        QTRY_VERIFY(fixture.text("clockError").contains("too short"));
        QCOMPARE(fixture.text("clockResult"), "");
        QCOMPARE(server.requests.size(), 2);
    }

    void aSilentTimeServerBlocksNothingAndIsRemembered() {
        WindowFixture fixture;
        SntpServer server;
        server.isSilent = true;
        fixture.command("Check this computer’s clock…");
        fixture.enter("timeServer", server.name());
        QTRY_COMPARE(server.requests.size(), 1);
        QVERIFY(fixture.text("clockResult").contains(server.name()));
        fixture.press(Qt::Key_Escape);
        QVERIFY(!QApplication::activeModalWidget());
        fixture.restart();
        fixture.command("Check this computer’s clock…");
        QCOMPARE(fixture.text("timeServer"), server.name());
    }

    void importsAFileAndShowsThatZonesAreGuessed() {
        const WindowFixture fixture;
        putFile(fixture.folder.filePath("list"), madeUpMpcList);
        fixture.press(Qt::Key_I, Qt::ControlModifier);
        fixture.chooseFile(fixture.folder.filePath("list"));
        QVERIFY(fixture.text("dataStatus").contains("list of 2."));
        fixture.press(Qt::Key_Escape);
        fixture.click("site");
        fixture.enter("query", "desert hill");
        QVERIFY(fixture.text("place").contains("zone guessed"));
    }

    void chosenClockRowsPersistAfterRestart() {
        WindowFixture fixture;
        fixture.click("display");
        auto* list = fixture.window->findChild<QListWidget*>();
        list->setCurrentItem(list->findItems("TAI", Qt::MatchExactly).front());
        QTest::keyClick(list, Qt::Key_Space);
        fixture.click("close");
        fixture.restart();
        QCOMPARE(fixture.text("tai"), "19:00:28");
    }
};

const bool dataDialogTest = registerTest<DataDialogTest>(__FILE__);

} // namespace scaliger

#include "data_dialog_test.moc"
