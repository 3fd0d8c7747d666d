#include "teaching/formula_words.h"
#include "tests/support/test.h"

namespace scaliger {

class FormulasTest : public QObject {
    Q_OBJECT

    static SiderealInput inputAt(const QString& time, double longitudeHours = 0.319033) {
        return {timesAt(time).utc, *Longitude::fromDegreesEast(longitudeHours * 15)};
    }

private slots:
    void dayFormulasAreExactOverTheirStatedRanges_data() {
        QTest::addColumn<QString>("id");
        QTest::addColumn<bool>("gregorian");
        QTest::addColumn<QString>("first");
        QTest::addColumn<QString>("last");
        QTest::newRow("gregorian") << "gregorian" << true << "-0001-03-01"
                                   << "9999-12-31";
        QTest::newRow("julian") << "julian" << false << "-5001-03-01"
                                << "9999-12-31";
        QTest::newRow("julian_ad") << "julian_ad" << false << "-0001-03-01"
                                   << "9999-12-31";
        QTest::newRow("short") << "short" << true << "1900-03-01"
                               << "2100-02-28";
        QTest::newRow("tpsider, Julian") << "tpsider" << false << "0000-03-01"
                                         << "1582-10-15";
        QTest::newRow("tpsider, Gregorian") << "tpsider" << true << "1582-10-16"
                                            << "9999-12-31";
        QTest::newRow("meeus, Julian") << "meeus" << false << "-4716-03-01"
                                       << "9999-12-31";
        QTest::newRow("meeus, Gregorian") << "meeus" << true << "-0099-03-01"
                                          << "9999-12-31";
        QTest::newRow("fliegel") << "fliegel" << true << "-4800-03-01"
                                 << "9999-12-31";
    }
    void dayFormulasAreExactOverTheirStatedRanges() {
        QFETCH(QString, id);
        QFETCH(bool, gregorian);
        QFETCH(QString, first);
        QFETCH(QString, last);
        const Calendar calendar = gregorian ? Calendar::gregorian() : Calendar::julian();
        const DayFormula& formula = dayFormula(id.toStdString());
        const DayNumber from = *readDate(first, {calendar});
        const DayNumber to = *readDate(last, {calendar});
        Sheet sheet;
        DayNumber day = from;
        while (calendar.covers(day) && formula.run(day, calendar, sheet) == day && formula.isValidFor(day, calendar))
            ++day;
        QCOMPARE(day, to + 1);
        for (const DayNumber outside : {from - 1, to + 1})
            QVERIFY(!calendar.covers(outside) ||
                    (formula.run(outside, calendar) != outside && !formula.isValidFor(outside, calendar)));
    }

    void floorDivisionBreaksTheJulianFormula() {
        int wrong = 0;
        for (DayNumber day = 2'000'000; day < 2'001'461; ++day)
            wrong += dayFormula("julian").run(day, Calendar::julian(), Rounding::Floor) != day ? 1 : 0;
        QCOMPARE_GT(wrong, 1461 / 2);
    }

    void reproducesTheBugsOfThe1989Program() {
        const Calendar calendar = Calendar::historical();
        QCOMPARE(dayFormula("tpsider").run(2'299'161, calendar), 2'299'171);
        QCOMPARE(dayFormula("tpsider").run(1'705'426, calendar), 1'705'427);
        const SiderealFormula& program = siderealFormula("tpsider");
        QCOMPARE(tpsiderHoursText(program.hours(inputAt("2026-09-20 23:59:59"))), "24h 18mn 40s");
        VERIFY_NEAR(program.hours(inputAt("2026-09-25 01:00", -10.365)), -9.107, 0.001);
        VERIFY_NEAR(siderealFormula("iau1982").hours(inputAt("2026-09-25 01:00", -10.365)), 14.893, 0.001);
        QVERIFY(!program.isValidFor(inputAt("2026-09-20 23:59:59")));
        QVERIFY(program.isValidFor(inputAt("1993-12-08 19:00")));
    }

    void givesTheWorkedExample() {
        for (const auto& [id, seconds] : {std::pair{"iau1982", 17.923}, {"iau2006", 17.925}, {"apparent", 18.816}})
            VERIFY_NEAR(siderealFormula(id).hours(inputAt("1993-12-08 19:00")) * 3600, 29 * 60 + seconds, 0.001);
        Working working;
        Sheet sheet{&working};
        QCOMPARE(dayFormula("short").run(2'449'330, Calendar::historical(), sheet), 2'449'330);
        QCOMPARE(stepText(working.at(4)), "[7(Y + [(M + 9)/12])/4] = [7(1993 + [(12 + 9)/12])/4] = 3489");
        QCOMPARE(stepText(working.back()), "N = 731431 − 3489 + 366 + 8 + 1721014 = 2449330");
    }

    void iau1982IsWithinAQuarterSecondFrom1000To3000() {
        double worst = 0;
        for (int year = 1000; year <= 3000; year += 10)
            worst = largerError(
                worst, std::abs(siderealFormula("iau1982").errorSeconds(inputAt(QString::number(year) + "-06-01"))));
        qInfo("worst: %.3f s", worst);
        QCOMPARE_LT(worst, 0.25);
    }
};

const bool formulasTest = registerTest<FormulasTest>(__FILE__);

} // namespace scaliger

#include "formulas_test.moc"
