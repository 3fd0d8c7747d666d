#include "tests/support/program.h"

namespace scaliger {

class CliTest : public QObject {
    Q_OBJECT

    Programs m_programs;

private slots:
    void printsTheWorkedExample() {
        const QJsonDocument at = m_programs.cli({"at", "1993-12-08", "19:00", "--dut1=0", "--json"}).json();
        VERIFY_NEAR(at["jd"].toDouble(), 2'449'330.2916666665, 1e-9);
        VERIFY_NEAR(at["last_h"].toDouble() * 3600, 29 * 60 + 18.816, 0.001);
        QCOMPARE(at["julian_period"]["golden_number"], 18);
        QCOMPARE(at["ut1_source"], "given");
        QVERIFY(
            m_programs.cli({"at", "-0762-06-15", "--longitude", "-70.4", "--json"}).json()["tai_minus_utc_s"].isNull());
        QCOMPARE(m_programs.cli({"formulas", "1582-10-15", "--json"}).json()["julian_day"]["tpsider"]["error_days"],
                 10);
        QCOMPARE(m_programs.cli({"--json", "sites", "513"}).json()[0]["zone"], "Europe/Paris");
    }

    void aFormatGivesOneLineAndAWatchEndsWithItsPipe() {
        QVERIFY(m_programs.cli({"at", "--format", "%H:%M"}).errors.contains("holds no key"));
        QCOMPARE(m_programs.cli({"at", "1993-12-08 19:00", "--format", "{{LST}} {last_h} {utc}"}).out,
                 "{LST} 00:29:19 19:00:00\n");
        for (const char* key : {"lst", "airmass"}) {
            const Outcome refused = m_programs.cli({"at", "--format", QString{"{%1}"}.arg(key)});
            QVERIFY(refused.code == 2 && refused.errors.contains(key) && refused.out.isEmpty());
        }
#ifdef Q_OS_LINUX
        const Outcome watched = m_programs.run(
            "/bin/bash", {"-c", "set -o pipefail; scaliger-cli at --site lyon --watch --format {utc} | head -n 2"});
        const QByteArrayList lines = watched.out.split('\n');
        QVERIFY(watched.code == 0 && watched.errors.isEmpty() && lines.size() == 3 && lines[0] != lines[1]);
#endif
    }

    void translatesTextButNotJson() {
        const QString text =
            QString::fromUtf8(m_programs.cli({"at", "08/12/1993 19h", "--lang", "fr", "--dut1", "0"}).out);
        QVERIFY2(text.contains("Mercredi 8 décembre 1993") && text.contains("00:29:18,816"), qPrintable(text));
        QCOMPARE(m_programs.cli({"at", "J2000", "--json", "--lang", "fr"}).out,
                 m_programs.cli({"at", "J2000", "--json"}).out);
#ifdef Q_OS_LINUX
        Programs french;
        french.environment[0] = "LANG=fr_FR.UTF-8";
        QVERIFY(french.cli({"--help"}).out.contains("Exemples"));
#endif
    }

    void refusesBadInputOnStandardError_data() {
        QTest::addColumn<QString>("cause");
        QTest::newRow("at 1582-10-10") << "1582";
        QTest::newRow("at --site atlantis") << "atlantis";
        QTest::newRow("at --zone Mars") << "Europe/Paris";
        QTest::newRow("at --scale tcx") << "tcb";
        QTest::newRow("at --lang de") << "fr";
        QTest::newRow("at --dut1 x") << "number";
        QTest::newRow("at --dut1") << "needs a value";
        QTest::newRow("at --height 1e9") << "metres";
        QTest::newRow("at --reform xx") << "gb";
        QTest::newRow("at --reform fr --calendar julian") << "historical";
        QTest::newRow("at --longitude 3 --zone site") << "no zone";
        QTest::newRow("at --working") << "no option";
        QTest::newRow("fly") << "no command";
    }
    void refusesBadInputOnStandardError() {
        QFETCH(QString, cause);
        const Outcome outcome = m_programs.cli(QString{QTest::currentDataTag()}.split(' '));
        QCOMPARE(outcome.code, 2);
        QCOMPARE(outcome.out, "");
        QVERIFY2(outcome.errors.contains(cause), qPrintable(outcome.errors));
    }

    void ignoresTheDesktopSettings() {
        const Programs other;
        putFile(other.home.config("settings.json"),
                R"({"version": 1, "site": "paranal", "calendar": "julian", "language": "fr"})");
        QCOMPARE(other.cli({"at", "2000-01-01"}).out, m_programs.cli({"at", "2000-01-01"}).out);
    }

    void desktopProgramHandlesItsOptions() {
        QCOMPARE(
            m_programs
                .desktop({"--page", "formulas", "--at", "1582-10-15", "--size", "1024x640", "--screenshot", "a.png"})
                .code,
            0);
        QCOMPARE(contentOf(m_programs.folder.filePath("a.png")).mid(16, 8), QByteArray::fromHex("0000040000000280"));
        QVERIFY(!QFile::exists(m_programs.home.config("settings.json")));
        QCOMPARE(m_programs.desktop({"--page", "moon"}).code, 2);
        QCOMPARE(m_programs.desktop({"--screenshot", "nowhere/a.png"}).code, 1);
#ifdef Q_OS_LINUX
        QVERIFY(m_programs.desktop({}).errors.contains("no display"));
#endif
        QCOMPARE(m_programs.desktop({"--version"}).out, "scaliger " SCALIGER_VERSION "\n");
    }
};

const bool cliTest = registerTest<CliTest>(__FILE__);

} // namespace scaliger

#include "cli_test.moc"
