#include "sky/sidereal.h"
#include "tests/support/test.h"

namespace scaliger {

class SiderealTest : public QObject {
    Q_OBJECT

    template <class A, class B> static constexpr bool givesSiderealTime = requires(A a, B b) {
        meanSiderealTime(a, b);
    };

private slots:
    void swappedScalesDoNotCompile() {
        static_assert(givesSiderealTime<Instant<Ut1>, Instant<Tt>>);
        static_assert(!givesSiderealTime<Instant<Tt>, Instant<Ut1>>);
        QVERIFY(!(std::is_convertible_v<Instant<Tt>, Instant<Ut1>>));
    }

    void matchesSkyfield() {
        const auto rows = referenceRows("sidereal.tsv");
        QCOMPARE(rows.size(), 150);
        double worst = 0;
        for (const QStringList& row : rows) {
            const Times times = timesAt(row[0] + " UT1");
            worst = largerError(
                {worst,
                 std::abs(secondsBetweenHours(siderealTime(times, SiderealKind::Mean).hours(), row[1].toDouble())),
                 std::abs(secondsBetweenHours(siderealTime(times, SiderealKind::Apparent).hours(), row[2].toDouble())),
                 std::abs(secondsBetweenHours(earthRotationAngle(times.ut1).hours(), row[3].toDouble()))});
        }
        qInfo("worst: %.7f s", worst);
        QCOMPARE_LT(worst, 5e-6);
    }

    void apparentStaysNearMeanInAnyYear() {
        SeededRandom draws{1};
        for (int i = 0; i < 500; ++i) {
            const Instant<Tt> tt{draws.reading(firstCommonDay, lastCommonDay).sinceJ2000()};
            QCOMPARE_LT(std::abs(equationOfEquinoxes(tt).hours()) * 3600, 1.3);
        }
    }

    void uncertaintyFollowsWhatIsKnown() {
        QCOMPARE_LT(siderealUncertaintySeconds(timesAt("2010-01-01")), 0.001);
        QCOMPARE_LT(siderealUncertaintySeconds(timesAt("1900-01-01")), 0.001); // Civil time is UT1 then.
        QCOMPARE_GT(siderealUncertaintySeconds(timesAt("0001-01-01 00:00 TT")), 80);
        QCOMPARE_GT(siderealUncertaintySeconds(timesAt("2100-01-01")), 9);
        QCOMPARE_LT(siderealUncertaintySeconds(timesAt("2100-01-01 00:00 UT1")), 0.001);
        // The known errors of the precession polynomial are covered, and not grossly overstated.
        for (const auto& [time, knownError] :
             {std::pair{"3000-01-01 00:00 UT1", 0.01}, {"JD 0", 2.5}, {"9999-01-01 00:00 UT1", 16}}) {
            QCOMPARE_GE(siderealUncertaintySeconds(timesAt(time)), knownError);
            QCOMPARE_LT(siderealUncertaintySeconds(timesAt(time)), 3.5 * knownError);
        }
    }
};

const bool siderealTest = registerTest<SiderealTest>(__FILE__);

} // namespace scaliger

#include "sidereal_test.moc"
