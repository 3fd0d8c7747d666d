#include "tests/support/data_server.h"
#include "updates/data_import.h"
#include "updates/finals_file.h"

namespace scaliger {

class DataImportTest : public QObject {
    Q_OBJECT

    struct Stores : ScratchHome {
        RotationStore rotation{home};
        Sites sites{home};
        DayNumber today = mjdZeroDay + 71'000;
        Imported import(const QByteArray& content) { return importData(content, rotation, sites, today); }
    };

private slots:
    void importsTheRealIersAndMpcFiles() {
        if (outsideDataFile("finals2000A.all").isEmpty()) QSKIP("SCALIGER_OUTSIDE_FILES has no IERS and MPC files.");
        Stores stores;
        QVERIFY(importDataFile(outsideDataFile("finals2000A.all"), stores.rotation, stores.sites, stores.today));
        QVERIFY(importDataFile(outsideDataFile("ObsCodes.htm"), stores.rotation, stores.sites, stores.today));
        const EarthRotation rotation = RotationStore{stores.home}.rotation();
        // The file is older than the bundled table, whose prediction is kept.
        QCOMPARE(timesAt("2026-12-21", rotation).ut1, timesAt("2026-12-21").ut1);
        const auto file = readFinals(contentOf(outsideDataFile("finals2000A.all")));
        QCOMPARE(file->lastObservedDay() - mjdZeroDay, 61'265);
        QCOMPARE(file->lastDay() - mjdZeroDay, 61'638);
        const Times older = timesAt("2026-12-21", EarthRotation{std::make_shared<RotationTable>(*file)});
        VERIFY_NEAR(older.ut1MinusUtcSeconds(), -0.0746571, 1e-5);
        const Times newer = timesAt("2026-12-21");
        VERIFY_NEAR(older.ut1MinusUtcSeconds(), newer.ut1MinusUtcSeconds(),
                    std::hypot(older.ut1UncertaintySeconds, newer.ut1UncertaintySeconds));
        QCOMPARE(timesAt("2026-12-21", rotation).ut1Source, Ut1Source::Predicted);
        VERIFY_NEAR(timesAt("1973-01-02", rotation).deltaTSeconds(),
                    timesAt("1973-01-01 23:00", rotation).deltaTSeconds(), 0.001);
        QCOMPARE(Sites{stores.home}.imported().size(), 2683U);
        QCOMPARE(stores.sites.find("513")->id, "lyon");
        QCOMPARE(stores.sites.find("Crowborough")->zone, "Europe/London");
        QVERIFY(!stores.import(contentOf(outsideDataFile("finals2000A.all")).left(188 * 19'700)));
    }

    /// MJD 70172 is 1 January 2051.
    void aNewLeapSecondIsApplied() {
        for (const int leap : {1, -1}) {
            Stores stores;
            QVERIFY(!stores.import(madeUpFinals(400, 70'000, 70175, leap)));
            QVERIFY(stores.import(madeUpFinals(400, 70'000, 70172, leap)).value().contains("end of 31 December 2050"));
            // A short file that starts after the leap second does not show it.
            QVERIFY(stores.import(madeUpFinals(100, 70'400, 0, leap)));
            const EarthRotation rotation = RotationStore{stores.home}.rotation();
            const Times before = timesAt("2050-12-31 23:59:58", rotation);
            const Times after = timesAt("2051-01-01", rotation);
            QCOMPARE(toSeconds(after.tt - before.tt), 2 + leap);
            VERIFY_NEAR(toSeconds(after.ut1 - before.ut1), 2 + leap, 1e-5);
            VERIFY_NEAR(after.ut1MinusUtcSeconds(), 0.1 - 172 * 1e-4 + leap, 1e-5);
            QCOMPARE(timesAt("2052-01-01", rotation).taiMinusUtcSeconds(), 37 + leap);
            VERIFY_NEAR(timesAt("MJD 70450", rotation).ut1MinusUtcSeconds(), 0.095 + leap, 1e-5);
            QCOMPARE(Times::from(after.tt, rotation).utc, after.utc);
            QCOMPARE(static_cast<bool>(readTime("2050-12-31 23:59:60", {Calendar::historical(), rotation})), leap > 0);
            QCOMPARE(Times::from(Scale::Utc, before.julianDate(), rotation).utc, before.utc);
        }
    }

    void readsThePageWithLinksAndLeavesPoorHeightsUnknown() {
        Stores stores;
        QVERIFY(stores.import("<html><body><pre>Code  Long.    cos       sin     Name\n"
                              "A00  10.00000 0.708293 +0.703552 <a href=\"x\">Rock &amp; Sky</a>\n"
                              "A01                              A Spacecraft 2.0\n"
                              "A02   9.96    0.598    +0.797    Few Digits\n</pre></body></html>\n"));
        const std::vector<Site> sites = Sites{stores.home}.imported();
        QCOMPARE(sites.size(), 2U);
        QVERIFY(sites[0].name() == "Rock & Sky" && sites[0].heightIsKnown);
        VERIFY_NEAR(sites[0].latitude->degreesNorth(), 45, 0.001);
        QVERIFY(siteJson(sites[1])["height_m"].isNull());
    }

    void oneOddRowDoesNotRefuseTheList() {
        Stores stores;
        QVERIFY(stores.import(QByteArray{madeUpMpcList}.replace("</pre>", "B00  11.000000.708293+0.703552\n"
                                                                          "A00  12.000000.708293+0.703552Again\n"
                                                                          "C49\n</pre>")));
        QCOMPARE(stores.sites.imported().size(), 3U);
        QCOMPARE(stores.sites.find("B00")->name(), "B00");
        VERIFY_NEAR(stores.sites.find("A00")->longitude.east().degrees(), 10, 1e-9);
    }

    void observationsOfTheFutureAreRefused() {
        Stores stores;
        stores.today = mjdZeroDay + 70'097;
        const Imported refused = stores.import(madeUpFinals(100));
        QVERIFY(!refused && refused.error().message.text.contains("claims observations until 20 October 2050"));
        QVERIFY(!QFileInfo::exists(stores.home.data("earth-rotation.json")));
        ++stores.today;
        QVERIFY(stores.import(madeUpFinals(100)));
    }

    void readsTheListOfObservatories() {
        Stores stores;
        QVERIFY(stores.import(QByteArray{madeUpMpcList}.replace("\n", "\r\n")));
        QCOMPARE(stores.sites.imported().size(), 2U);
        const Site site = *Sites{stores.home}.find("a00");
        QCOMPARE(site.name(), "Rock & <b>Sky");
        QCOMPARE(site.origin, Site::Origin::Imported);
        VERIFY_NEAR(site.latitude.value_or(Latitude{}).degreesNorth(), 45, 0.001); // Its geocentric latitude is 44.81°.
        QCOMPARE(stores.sites.find("desert hill")->zone, "America/Santiago");
    }

    void aBadImportKeepsThePreviousData_data() {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("cause");
        const QByteArray newer = madeUpFinals(200);
        QTest::newRow("cut in a line") << newer.left(188 * 300 + 64) << "Line 301";
        QTest::newRow("cut between lines") << newer.left(188 * 300) << "cut short";
        QTest::newRow("a day missing") << QByteArray{newer}.remove(188 * 9, 188) << "Line 10";
        QTest::newRow("a wild value") << QByteArray{newer}.replace(188 * 9 + 61, 1, "7") << "Line 10";
        QTest::newRow("an error page") << QByteArray{"<html>404</html>"} << "neither";
        QTest::newRow("empty") << QByteArray{} << "neither";
        QTest::newRow("a cut list") << madeUpMpcList.chopped(7) << "cut short";
        QTest::newRow("a shorter list") << QByteArray{madeUpMpcList}.replace("289.0000 0.86675 -0.49707",
                                                                             QByteArray(25, ' '))
                                        << "older";
    }
    void aBadImportKeepsThePreviousData() {
        QFETCH(QByteArray, content);
        QFETCH(QString, cause);
        Stores stores;
        QVERIFY(stores.import(madeUpFinals(100)) && stores.import(madeUpMpcList));
        const auto onDisk = [&] {
            return contentOf(stores.home.data("earth-rotation.json")) + contentOf(stores.home.data("mpc-sites.json"));
        };
        const QByteArray before = onDisk();
        const Imported outcome = stores.import(content);
        QVERIFY(!outcome);
        QVERIFY2(outcome.error().message.text.contains(cause), qPrintable(outcome.error().message.text));
        QCOMPARE(onDisk(), before);
        VERIFY_NEAR(timesAt("MJD 70010", stores.rotation.rotation()).ut1MinusUtcSeconds(), 0.099, 2e-6);
    }

    void aFileThatAddsNothingIsNoErrorAndChangesNothing() {
        Stores stores;
        const QString path = stores.home.data("earth-rotation.json");
        QVERIFY(stores.import(madeUpFinals(100, 60'000)).value().contains("4 June 2023, adds nothing"));
        QVERIFY(!stores.rotation.hasImport() && !QFileInfo::exists(path));
        QVERIFY(stores.import(madeUpFinals(100)).value().contains("bundled and imported"));
        const QByteArray before = contentOf(path);
        stores.rotation = RotationStore{stores.home};
        for (const int observedDays : {99, 100})
            QVERIFY(stores.import(madeUpFinals(observedDays)).value().contains("adds nothing"));
        QCOMPARE(contentOf(path), before);
    }

    void anOlderFileFillsTheDaysThatWereMissing() {
        Stores stores;
        QVERIFY(stores.import(madeUpFinals(100)));
        QCOMPARE(timesAt("MJD 69010", stores.rotation.rotation()).ut1Source, Ut1Source::Model);
        QVERIFY(stores.import(madeUpFinals(100, 69'000)));
        const EarthRotation rotation = RotationStore{stores.home}.rotation();
        for (const char* day : {"MJD 69010", "MJD 70010"}) {
            QCOMPARE(timesAt(day, rotation).ut1Source, Ut1Source::Observed);
            VERIFY_NEAR(timesAt(day, rotation).ut1MinusUtcSeconds(), 0.099, 2e-6);
        }
        QCOMPARE(timesAt("2025-01-15", rotation).ut1, timesAt("2025-01-15").ut1);
    }

    void dataStoredByRelease1DoesNotSpoilALaterImport() {
        const ScratchHome scratch;
        putFile(scratch.home.data("earth-rotation.json"), contentOf(SOURCE_DIR "/tests/formats/1/earth-rotation.json"));
        RotationStore store{scratch.home};
        QVERIFY(store.import(*readFinals(madeUpFinals(100))));
        const RotationTable& table = store.rotation().table();
        QCOMPARE(table.lastObservedDay() - mjdZeroDay, 70'099);
        QCOMPARE(timesAt("MJD 60010", store.rotation()).ut1, timesAt("MJD 60010").ut1);
        for (DayNumber day = mjdZeroDay + 59'900; day <= table.lastDay(); ++day)
            VERIFY_NEAR(table.rowOf(day)->ut1MinusTaiSeconds, table.rowOf(day - 1)->ut1MinusTaiSeconds, 0.002);
    }

    void aCorruptStoredTableIsReportedAndNotUsed() {
        Stores stores;
        QVERIFY(stores.import(madeUpFinals(100)));
        QByteArray stored = contentOf(stores.home.data("earth-rotation.json"));
        stored[500] = stored[500] == 'A' ? 'B' : 'A';
        putFile(stores.home.data("earth-rotation.json"), stored);
        RotationStore again{stores.home};
        QVERIFY(!again.hasImport() && again.takeNotices().join(' ').contains("damaged"));
    }
};

const bool dataImportTest = registerTest<DataImportTest>(__FILE__);

} // namespace scaliger

#include "data_import_test.moc"
