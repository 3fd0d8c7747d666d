#include "sky/ephemeris.h"
#include "sky/nutation.h"
#include "tests/support/test.h"
#include "time/relativistic.h"

#include <erfa.h>
#include <erfam.h>

namespace scaliger {
namespace {

constexpr double secondsPerRadian = 86'400 / Angle::turn;

/// The largest error of the ephemeris at this instant, in seconds of time, against ERFA's direct calls.
double interpolationErrorSeconds(Ephemeris& ephemeris, Instant<Tt> tt) {
    const double days = toDays(tt.sinceJ2000);
    // NOLINTBEGIN(modernize-avoid-c-arrays): ERFA's own types.
    double fromSun[2][3];
    double fromBarycentre[2][3];
    double precession[3][3];
    double nutation[3][3];
    double toDate[3][3];
    eraEpv00(ERFA_DJ00, days, fromSun, fromBarycentre);
    eraLtpb(tt.julianYear(), precession);
    eraNum06a(ERFA_DJ00, days, nutation);
    eraRxr(nutation, precession, toDate);
    const auto distance = [](Vector ours, const double* erfa) {
        return (ours - Vector{erfa[0], erfa[1], erfa[2]}).length();
    };
    // NOLINTEND(modernize-avoid-c-arrays)
    const Angle sidereal = meanSiderealTime({tt.sinceJ2000}, tt) + equationOfEquinoxes(tt);
    return largerError({std::abs((ephemeris.apparentSiderealTime({tt.sinceJ2000}, tt) - sidereal).centred().radians) *
                            secondsPerRadian,
                        distance(ephemeris.earth(tt).fromBarycentre, fromBarycentre[0]) * ERFA_AULT,
                        distance(ephemeris.toDate(tt).rows[0], toDate[0]) * secondsPerRadian});
}

} // namespace

class EphemerisTest : public QObject {
    Q_OBJECT
private slots:
    void interpolationMatchesTheDirectCallsInEveryYear() {
        SeededRandom draws{7};
        Ephemeris ephemeris;
        double worst = 0;
        for (int place = 0; place < 60; ++place) {
            const Instant<Tt> start{draws.reading(firstCommonDay, lastCommonDay).sinceJ2000()};
            for (int i = 0; i < 24; ++i) {
                const Instant<Tt> tt = start + Duration{draws.between(0, 16 * oneDay.count())};
                worst = largerError(worst, interpolationErrorSeconds(ephemeris, tt));
                QCOMPARE_LE(std::abs((ephemeris.tdb(tt) - tdbOf(tt)).count()), 1);
            }
        }
        qInfo() << "Worst, in seconds:" << worst;
        QCOMPARE_LT(worst, 8e-7);
    }

    void theNutationTableAndItsEdgesAgreeWithErfa() {
        Ephemeris ephemeris;
        SeededRandom draws{9};
        for (const DayNumber day :
             {NutationTable::firstDay, j2000Day, NutationTable::firstDay + NutationTable::dayCount})
            for (int i = 0; i < 200; ++i) {
                const Duration since = draws.reading(day - 15, day + 15).sinceJ2000();
                const Angle erfa{eraGst06a(ERFA_DJ00, toDays(since), ERFA_DJ00, toDays(since))};
                VERIFY_NEAR((ephemeris.apparentSiderealTime({since}, {since}) - erfa).centred().hours() * 3600, 0,
                            1e-6);
                QCOMPARE_LT(interpolationErrorSeconds(ephemeris, {since}), 8e-7);
            }
    }

    void aValueDoesNotDependOnEarlierCalls() {
        SeededRandom draws{8};
        Ephemeris used;
        for (int i = 0; i < 60; ++i) {
            const DayNumber day = i % 2 == 0 ? 2'460'000 : 2'410'000;
            const Instant<Tt> tt{draws.reading(day, day + 5).sinceJ2000()};
            Ephemeris fresh;
            // QCOMPARE would allow doubles to differ in their last bits.
            QVERIFY(used.apparentSiderealTime({}, tt).radians == fresh.apparentSiderealTime({}, tt).radians);
            QVERIFY(used.earth(tt).fromSun.x == fresh.earth(tt).fromSun.x);
            QVERIFY(used.toDate(tt).rows[0].y == fresh.toDate(tt).rows[0].y);
        }
    }

    void denseInstantsCostOneCallADay() {
        static int calls = 0;
        GridInterpolator<1> wave{[](Instant<Tt> tt) {
            ++calls;
            return std::array{std::sin(toDays(tt.sinceJ2000) / 2)};
        }};
        for (int hour = 0; hour < 100 * 24; ++hour)
            VERIFY_NEAR(wave({hour * oneDay / 24})[0], std::sin(hour / 48.0), 1e-7);
        QCOMPARE(calls, 100 + 11);
    }
};

const bool ephemerisTestIsRegistered = registerTest<EphemerisTest>(__FILE__);

} // namespace scaliger

#include "ephemeris_test.moc"
