#include "catalogue/target_names.h"
#include "planning/mount.h"
#include "planning/target_night.h"
#include "target_lists/target_file.h"
#include "tests/support/test.h"

#include <QBuffer>

namespace scaliger {
namespace {

Target plannedStar(const QString& elements = {}) {
    Target star = readTarget("07:00:00 +10:00:00").value();
    if (!elements.isEmpty()) star.elements = std::make_shared<Elements>(readElements(elements).value());
    return star;
}

std::shared_ptr<const Observer> observerWithLimits(const Limits& limits) {
    Observer observer = momentAt({}, 5, 45).observer();
    observer.limits = limits;
    return std::make_shared<const Observer>(observer);
}

double secondsAfter(const char* expected, Instant<Tt> found) {
    return toSeconds(found - timesAt(expected).tt);
}

} // namespace

class PlanningTest : public QObject {
    Q_OBJECT
private slots:
    /// The times come from astropy's `light_travel_time`.
    void eventsAgreeWithAstropy() {
        const TimeSpan range{timesAt("2021-01-12").tt, timesAt("2021-01-17").tt};
        for (const auto& [count, first, second] :
             {std::tuple{"HJD", "2021-01-12T22:40:05.236", "2021-01-16T01:04:09.336"},
              {"BJD_TDB", "2021-01-12T22:38:52.418", "2021-01-16T01:02:56.523"}}) {
            const Target star = plannedStar(count + QString{" 2459221.25 + 3.1 E"});
            const auto events = eventsIn(range, star, observerWithLimits({})).value();
            QCOMPARE(events.size(), 2U);
            QCOMPARE(events[0].cycle, 2);
            VERIFY_NEAR(secondsAfter(first, events[0].middle.times().tt), 0, 0.01);
            VERIFY_NEAR(secondsAfter(second, events[1].middle.times().tt), 0, 0.01);
            VERIFY_NEAR(*periodsSinceEpoch(star, momentAt(timesAt(second), 5, 45)), 3, 1e-7);
        }
    }

    /// Sky & Telescope gives a minimum on 18 October 2026 at 01:52 UT.
    void algolComesWithItsElements() {
        const auto event = nextEvent(readTarget("Algol").value(), momentAt(timesAt("2026-10-17"), 5, 45)).value();
        VERIFY_NEAR(secondsAfter("2026-10-18 01:52", event.middle.times().tt), 0, 300);
    }

    void elementsAreReadAsPeopleWriteThem() {
        for (const char* text : {"HJD 2457675.72 + 2.867343 E", "Min I = HJD 2457675.72 + 2.867343*E",
                                 "2457675,72 (HJD) + 2,867343 × E", "T0 = 2457675.72 HJD, P = 2.867343 d",
                                 "HJD-2450000 7675.72, 2.867343", "JD hel 2457675.72 + 2d.867343 E"}) {
            const auto read = readElements(text);

            QVERIFY2(read, text);
            QCOMPARE(read->text(), "HJD 2457675.72 + 2.867343 E");
        }
        QCOMPARE(readElements("HJD 2457675.72 TT + 2.8 E")->text(), "HJD_TT 2457675.72 + 2.8 E");
        QCOMPARE(readElements("BJD 2457675.72 + 2.8 E (UTC)")->text(), "BJD_UTC 2457675.72 + 2.8 E");
        QVERIFY(readElements("BJD_TCB 2457675.72 + 2.8 E").error().text.contains("not in TCB"));
        const Elements withErrors = readElements("BJD_TDB 2455001.1234(4) + 3.524749(2) E; duration 3 h").value();
        VERIFY_NEAR(*withErrors.uncertaintySeconds(150), 86'400 * 0.0005, 1e-6);
        QCOMPARE(readElements(withErrors.text())->text(), withErrors.text());
        for (const char* text : {"2457675.72 + 2.867343 E", "HJD 57675.72 + 2.8 E", "HJD 2457675.72 + 0 E",
                                 "HJD 2457675.72", "HJD 2457675.72 + 2.8 E + 1e-9 E^2", "HJD 2457675.72 - 2.8 E + 5"})
            QVERIFY2(!readElements(text), text);
    }

    void aListBringsItsElementsAndGivesThemBack() {
        QByteArray bytes = "name,ra,dec,T0 (BJD_TDB),period (d)\nx,07:00:00,+10:00:00,2459221.25,3.1\n";
        for (int pass = 0; pass < 2; ++pass) {
            QBuffer file{&bytes};
            file.open(QIODevice::ReadOnly);
            const std::vector<Target> targets = readTargetTable(file).value().targets;
            QCOMPARE(targets.at(0).elements->text(), "BJD_TDB 2459221.25 + 3.1 E");
            bytes = targetsCsv(targets);
        }
    }

    /// PyEphem, sampled at each second.
    void theHorizonAndTheHourAnglesRuleTheWindows() {
        const Limits behindTrees{.horizon = Horizon::read("# trees\r\n0 50\r\n140 50\r\n150 20\r\n359 20\r\n").value()};
        const Limits smallMount{.hourAngleHours = std::pair{-1.0, 2.0}};
        for (const auto& [limits, from, to] : {std::tuple{behindTrees, "2021-01-15 21:18:05", "2021-01-16 02:46:47"},
                                               {smallMount, "2021-01-15 21:58:54", "2021-01-16 00:58:25"}}) {
            const Night night = Night::startingOn(timesAt("2021-01-15").utc.day, observerWithLimits(limits)).value();
            const TimeSpans windows = windowsOf(plannedStar().object, night);
            QCOMPARE(windows.size(), 1U);
            VERIFY_NEAR(secondsAfter(from, windows[0].from), 0, 2);
            VERIFY_NEAR(secondsAfter(to, windows[0].to), 0, 2);
            QVERIFY(isWithinLimits(plannedStar().object, night.noon.at(windows[0].from + std::chrono::seconds{2})));
            QVERIFY(!isWithinLimits(plannedStar().object, night.noon.at(windows[0].from - std::chrono::seconds{2})));
        }
        for (const char* broken : {"10 20 30", "400 10", "10 95", "north high"})
            QVERIFY2(!Horizon::read(broken), broken);
    }

    void aHorizonFileIsReadAsProgramsWriteIt() {
        const QTemporaryDir folder;
        const auto horizonIn = [&](const QByteArray& bytes) {
            QFile file{folder.filePath("horizon.csv")};
            if (file.open(QIODevice::WriteOnly)) file.write(bytes);
            file.close();
            const auto horizon = Horizon::readFile(file.fileName());
            return horizon ? horizon->text() : horizon.error().text;
        };
        for (const char* same :
             {"0 12.5\n180 30\n", "0.000e+00 1.250e+01\n1.800e+02 3.000e+01\n",
              "sep=,\nAltitude,Azimuth\n12.5,0\n,\n30,180\n", "azimut;hauteur\n0;1,25E+01\n180;30\n"})
            QCOMPARE(horizonIn(same), "0 12.5\n180 30\n");
        QVERIFY(horizonIn("0 0.218\n3.142 0.524\n6.2 0.1\n").contains("radians"));
    }

    /// astropy's apparent sidereal time.
    void aBlockOfSiderealTimePassesMidnight() {
        const TimeSpans blocks = siderealBlocksIn({timesAt("2021-01-15").tt, timesAt("2021-01-16").tt},
                                                  readSiderealBlock("22:30-02:00").value(), observerWithLimits({}));
        QCOMPARE(blocks.size(), 1U);
        VERIFY_NEAR(secondsAfter("2021-01-15T14:28:58.089", blocks[0].from), 0, 0.005);
        VERIFY_NEAR(secondsAfter("2021-01-15T17:58:23.685", blocks[0].to), 0, 0.005);
    }

    /// PyEphem.
    void theParallacticAngleIsNegativeInTheEast() {
        const Moment moment = momentAt(timesAt("2021-01-15 22:00"), 5, 45);
        VERIFY_NEAR(parallacticAngle(*sight(plannedStar().object, moment), *moment.site().latitude).degrees(), -17.283,
                    0.02);
    }
};

const bool planningTestIsRegistered = registerTest<PlanningTest>(__FILE__);

} // namespace scaliger

#include "planning_test.moc"
