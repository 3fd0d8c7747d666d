#include "tests/support/data_server.h"
#include "tests/support/program.h"
#include "updates/download.h"

namespace scaliger {

using namespace std::chrono_literals;

class DownloadTest : public QObject {
    Q_OBJECT

    DataServer m_server;
    Imported fetch(const QStringList& paths, const Home& home, std::chrono::milliseconds timeout = 30s) {
        RotationStore rotation{home};
        Sites sites{home};
        QStringList addresses;
        for (const QString& path : paths)
            addresses << m_server.address(path);
        QEventLoop loop;
        Imported outcome = QString{};
        const Download download{{addresses,
                                 [&](const QByteArray& content) {
                                     return importData(content, rotation, sites, mjdZeroDay + 71'000,
                                                       DataKind::EarthRotation);
                                 },
                                 [](qint64, qint64) {},
                                 [&](const Imported& result) {
                                     outcome = result;
                                     loop.quit();
                                 },
                                 timeout}};
        loop.exec();
        return outcome;
    }

private slots:
    void initTestCase() {
        const QByteArray good = DataServer::answer(madeUpFinals(100));
        m_server.answers = {{"good", good},
                            {"past", DataServer::answer(madeUpFinals(100, 61'200))},
                            {"cut", good.chopped(5000)},
                            {"missing", DataServer::answer("", "404 Not Found")},
                            {"portal", DataServer::answer("<html>Sign in</html>")},
                            {"sites", DataServer::answer(madeUpMpcList)},
                            {"huge", DataServer::answer(QByteArray(maxDataFileBytes + 1, 'x'))},
                            {"endless", "HTTP/1.1 200 OK\r\n\r\n" + QByteArray(3 * maxDataFileBytes, 'x')}};
    }

    void aFailedDownloadReportsItsCause_data() {
        QTest::addColumn<QString>("cause");
        QTest::newRow("cut") << "was cut";
        QTest::newRow("missing") << "404";
        QTest::newRow("portal") << "something other";
        QTest::newRow("sites") << "something other";
        QTest::newRow("huge") << "larger than 16";
        QTest::newRow("endless") << "larger than 16";
        QTest::newRow("silent") << "in time";
    }
    void aFailedDownloadReportsItsCause() {
        QFETCH(QString, cause);
        const ScratchHome scratch;
        const Imported outcome = fetch({QTest::currentDataTag()}, scratch.home, cause == "in time" ? 200ms : 5s);
        QVERIFY(!outcome);
        QVERIFY2(outcome.error().message.text.contains(cause), qPrintable(outcome.error().message.text));
        QVERIFY(!RotationStore{scratch.home}.hasImport());
    }

    void fallsBackOnTheMirror() {
        const ScratchHome scratch;
        QVERIFY(fetch({"cut", "portal", "good"}, scratch.home));
        QVERIFY(RotationStore{scratch.home}.hasImport());
    }

    void acceptsOnlyHttpsAddresses() {
        QVERIFY(checkAddress("https://example.org/finals"));
        QVERIFY(!checkAddress("http://example.org/finals") && !checkAddress("file:///finals") &&
                !checkAddress("finals"));
    }

    void theCommandLineDownloadsUpdates() {
        const Programs programs;
        QVERIFY(Settings{programs.home}.set(setting::rotationAddresses,
                                            {m_server.address("missing"), m_server.address("past")}));
        QCOMPARE(programs.cli({"data", "update", "--url", m_server.address("cut")}).code, 1);
        QVERIFY(programs.cli({"data", "update", "--url", m_server.address("good")}).errors.contains("claims"));
        QCOMPARE(programs.cli({"data", "status", "--json"}).json()["earth_rotation"]["source"], "bundled");
        QCOMPARE(programs.cli({"data", "update", "--json"}).json()["earth_rotation"]["observed_until"], "2026-09-16");
        QCOMPARE(programs.cli({"data", "update", "sites", "--json", "--url", m_server.address("sites")})
                     .json()["observatories"]["imported"],
                 2);
        VERIFY_NEAR(programs.cli({"at", "MJD 61298", "--json"}).json()["ut1_minus_utc_s"].toDouble(), 0.0902, 1e-5);
    }
};

const bool downloadTest = registerTest<DownloadTest>(__FILE__);

} // namespace scaliger

#include "download_test.moc"
