#include "tests/support/test.h"
#include "time/rotation_table.h"

namespace scaliger {

using namespace std::chrono_literals;

namespace {

/// Returns a table that starts on day 2,460,000 + `first`, with the same UT1 − TAI on every day.
RotationTable levelTable(int first, std::size_t observedDays, std::size_t predictedDays, double ut1MinusTaiSeconds) {
    std::vector<RotationTable::Row> rows(observedDays, {ut1MinusTaiSeconds, 1e-4F});
    rows.resize(observedDays + predictedDays, {ut1MinusTaiSeconds, 1e-4F, Ut1Source::Predicted});
    return {2'460'000 + first, std::move(rows)};
}

} // namespace

class EarthRotationTest : public QObject {
    Q_OBJECT

private slots:
    void ut1MatchesAstropy() {
        const auto rows = referenceRows("ut1.tsv");
        QCOMPARE(rows.size(), 100);
        double worst = 0;
        for (const QStringList& row : rows) {
            const Times times = timesAt(row[0]);
            // Before 1972 astropy leaves out the day's drift of UTC, up to 2.6 ms; the table's own days have none.
            const double drift = *times.taiMinusUtcSeconds() - *timesAt(row[0].left(10)).taiMinusUtcSeconds();
            worst = largerError(worst, std::abs(toSeconds(times.ut1 - timesAt(row[1] + " UT1").ut1) + drift));
            QCOMPARE(times.ut1Source, Ut1Source::Observed);
        }
        qInfo("worst: %.6f s", worst);
        QCOMPARE_LT(worst, 0.0001);
    }

    void recentDaysAndPredictionsMatchAstropy() {
        const auto rows = referenceRows("ut1_recent.tsv");
        QCOMPARE(rows.size(), 60);
        double worst = 0;
        for (const QStringList& row : rows) {
            const Times times = timesAt(row[0]);
            worst = largerError(worst, std::abs(times.ut1MinusUtcSeconds() - row[1].toDouble()));
            QCOMPARE(times.ut1Source, row[2] == "predicted" ? Ut1Source::Predicted : Ut1Source::Observed);
        }
        qInfo("worst: %.6f s", worst);
        QCOMPARE_LT(worst, 0.0002);
    }

    void uncertaintyGrowsSteadilyAfterTheLastObservation() {
        const EarthRotation rotation;
        const DayNumber last = rotation.table().lastObservedDay();
        const auto after = [&](int days) {
            return rotation.deltaT({DayTime{last + days, 12h}.sinceJ2000()}).uncertaintySeconds;
        };
        for (int days = 1; days < 10'000; ++days)
            QVERIFY2(after(days) > after(days - 1) && after(days) < after(days - 1) + 0.001,
                     qPrintable(QString::number(days)));
        // IERS Bulletin A gives 0.00025 n^0.75 seconds as the accuracy of a prediction n days ahead.
        for (const int days : {1, 10, 100, 365})
            QCOMPARE_GE(after(days), 0.00025 * std::pow(days, 0.75));
    }

    void deltaTMatchesSkyfield() {
        const auto rows = referenceRows("delta_t.tsv");
        QCOMPARE(rows.size(), 63);
        double worst = 0;
        for (const QStringList& row : rows)
            worst = largerError(worst, std::abs(timesAt("JD " + row[0] + " TT").deltaTSeconds() - row[1].toDouble()));
        qInfo("worst: %.6f s", worst);
        QCOMPARE_LT(worst, 0.0001);
    }

    void hasNoJumpAtAnyJoin() {
        const EarthRotation rotation;
        const auto at = [&](Duration since) { return rotation.deltaT({since}).seconds; };
        int days = 0;
        // The spline's pieces are printed to the millisecond, so a day's change may differ by that much from the last.
        for (Duration since = DayTime{1'000'000}.sinceJ2000(); since < DayTime{2'900'000}.sinceJ2000();
             since += oneDay, ++days)
            if (std::abs(at(since + oneDay) - 2 * at(since) + at(since - oneDay)) > 0.0035)
                QFAIL(qPrintable(isoText(DayTime::fromJ2000(since))));
        QCOMPARE(days, 1'900'000);
        for (const DayNumber join : {rotation.table().firstDay, rotation.table().lastDay()})
            VERIFY_NEAR(at(DayTime{join}.sinceJ2000() - 1s), at(DayTime{join}.sinceJ2000() + 1s), 1e-6);
        VERIFY_NEAR(toSeconds(timesAt("1960-01-01").tt - timesAt("1959-12-31 23:59:59").tt), 1, 2e-6);
        VERIFY_NEAR(toSeconds(timesAt("2017-01-01").ut1 - timesAt("2016-12-31 23:59:59").ut1), 2, 2e-6);
    }

    void mergingKeepsTheBetterDayAndLeavesNoStep_data() {
        // The first table is observed on days 0 to 99, and predicted until day 464. The second is 30 ms above it.
        QTest::addColumn<int>("first");
        QTest::addColumn<int>("observedDays");
        QTest::addColumn<int>("predictedDays");
        QTest::addColumn<int>("lastObserved");
        QTest::addColumn<int>("last");
        QTest::newRow("older") << 10 << 50 << 365 << 99 << 464;
        QTest::newRow("as old") << 10 << 90 << 365 << 99 << 464;
        QTest::newRow("newer, and in disagreement") << 10 << 150 << 365 << 159 << 524;
        QTest::newRow("short, within the predictions") << 200 << 90 << 90 << 289 << 464;
        QTest::newRow("just after the end") << 465 << 90 << 90 << 554 << 644;
        QTest::newRow("after a gap") << 900 << 90 << 90 << 989 << 1079;
    }
    void mergingKeepsTheBetterDayAndLeavesNoStep() {
        QFETCH(int, first);
        QFETCH(int, observedDays);
        QFETCH(int, predictedDays);
        QFETCH(int, lastObserved);
        QFETCH(int, last);
        const RotationTable own = levelTable(0, 100, 365, -37);
        const RotationTable other = levelTable(first, observedDays, predictedDays, -36.97);
        QCOMPARE(own.isImprovedBy(other), lastObserved > 99);
        const RotationTable merged = own.mergedWith(other);
        QCOMPARE(merged.lastObservedDay() - merged.firstDay, lastObserved);
        QCOMPARE(merged.lastDay() - merged.firstDay, last);
        for (int day = 1; day <= last; ++day) {
            const RotationTable::Row& before = merged.rows[day - 1];
            const RotationTable::Row& row = merged.rows[day];
            const bool isObservedByOther = day >= first && day < first + observedDays;
            QCOMPARE(row.source == Ut1Source::Observed, day < 100 || isObservedByOther);
            if (row.source == Ut1Source::Observed) QCOMPARE(row.ut1MinusTaiSeconds, day < 100 ? -37 : -36.97);
            VERIFY_NEAR(row.ut1MinusTaiSeconds, before.ut1MinusTaiSeconds,
                        1e-6 + std::max(row.errorSeconds, before.errorSeconds));
            if (day > lastObserved) QCOMPARE_GE(row.errorSeconds, before.errorSeconds);
        }
        VERIFY_NEAR(merged.rows.back().ut1MinusTaiSeconds, lastObserved > 99 ? -36.97 : -37, 1e-9);
    }

    void bridgesTheGapBeforeANewerTable() {
        const RotationTable merged = levelTable(0, 2, 0, -37).mergedWith(levelTable(102, 2, 1, -37.01));
        VERIFY_NEAR(merged.rows[51].ut1MinusTaiSeconds, -37.005, 1e-9);
        QCOMPARE(merged.rows[51].source, Ut1Source::Model);
        QCOMPARE_GT(merged.rows[51].errorSeconds,
                    10 * std::max(merged.rows[2].errorSeconds, merged.rows[101].errorSeconds));
    }
};

const bool earthRotationTest = registerTest<EarthRotationTest>(__FILE__);

} // namespace scaliger

#include "earth_rotation_test.moc"
