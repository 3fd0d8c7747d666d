#include "tests/support/test.h"
#include "time/utc.h"

namespace scaliger {

using namespace std::chrono_literals;

class ScalesTest : public QObject {
    Q_OBJECT

    static double secondsApart(const Times& a, const Times& b) { return std::abs(toSeconds(a.tt - b.tt)); }

private slots:
    void matchesAstropyBothWays() {
        const auto rows = referenceRows("scales.tsv");
        QCOMPARE(rows.size(), 158);
        double worst = 0;
        for (const QStringList& row : rows) {
            const Times times = timesAt(row[0]);
            for (int column = 1; const Scale scale : {Scale::Tai, Scale::Tt, Scale::Tdb, Scale::Tcg, Scale::Tcb}) {
                const DayTime expected = timesAt(row[column++] + " TT").tt.reading();
                worst =
                    largerError({worst, std::abs(toSeconds(times.reading(scale).sinceJ2000() - expected.sinceJ2000())),
                                 secondsApart(*Times::from(scale, expected), times)});
            }
            const JulianDate date = times.julianDate();
            VERIFY_NEAR((date.whole - row[6].toDouble() + date.fraction - row[7].toDouble()) * 86'400, 0, 1e-6);
            QCOMPARE(Times::from(Scale::Utc, date).utc, times.utc);
            QCOMPARE(isoText(Times::from(times.tt).utc), isoText(times.utc));
        }
        qInfo("worst: %.7f s", worst);
        QCOMPARE_LT(worst, 2.1e-6);
    }

    void everyScaleRoundTrips() {
        SeededRandom draws{2};
        for (int i = 0; i < 600; ++i) {
            const DayTime reading =
                i % 2 ? draws.reading(firstCommonDay, lastCommonDay) : draws.reading(2'436'000, 2'470'000);
            const Times start = *Times::from(static_cast<Scale>(i / 2 % 8), reading);
            VERIFY_NEAR(toSeconds(start.reading(static_cast<Scale>(i / 2 % 8)).sinceJ2000() - reading.sinceJ2000()), 0,
                        1.1e-6);
            for (int other = 0; other < 8; ++other) {
                const auto scale = static_cast<Scale>(other);
                VERIFY_NEAR(secondsApart(*Times::from(scale, start.reading(scale)), start), 0, 2.1e-6);
            }
        }
    }

    void secondSixtyExistsOnTheDaysThatHadOne() {
        int leaps = 0;
        for (DayNumber day = 2'441'318; day < 2'470'000; ++day)
            if (Times::from(Scale::Utc, DayTime{day, oneDay - 1s, true})) ++leaps;
        QCOMPARE(leaps, 27);
        QCOMPARE(Times::from(Scale::Tt, DayTime{2'457'754, oneDay - 1s, true}).error(), InputError::NoLeapSecond);
        QCOMPARE(Times::from(Scale::Utc, DayTime{2'457'754, 1h, true}).error(), InputError::NoLeapSecond);
        QCOMPARE(Times::from(Scale::Utc, DayTime{2'437'512, oneDay - 10ms}).error(),
                 InputError::NoSuchTime); // 1961-07-31
        QCOMPARE(timesAt("2024-01-01").tt - timesAt("2000-01-01").tt, 757'382'405s);
        QCOMPARE(isoText(timesAt("1980-01-06").reading(Scale::Gps)), "1980-01-06T00:00:00.000000");
    }

    void aGivenUt1ReplacesTheTable() {
        const EarthRotation rotation = EarthRotation{}.withUt1MinusUtc(-250ms);
        const Times times = timesAt("2016-12-31 23:59:60.5", rotation);
        QCOMPARE(isoText(times.ut1.reading()), "2017-01-01T00:00:00.250000");
        QCOMPARE(times.ut1Source, Ut1Source::Given);
        QCOMPARE(isoText(timesAt("2020-01-01 00:00 UT1", rotation).utc), "2020-01-01T00:00:00.250000");
    }
};

const bool scalesTest = registerTest<ScalesTest>(__FILE__);

} // namespace scaliger

#include "scales_test.moc"
