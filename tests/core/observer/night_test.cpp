#include "observer/light_time.h"
#include "observer/night.h"
#include "quantities/quantities.h"
#include "tests/support/program.h"

namespace scaliger {

class NightTest : public QObject {
    Q_OBJECT
private slots:
    /// PyEphem, sampled every 10 s from one mean noon to the next.
    void darkHoursWithAndWithoutTheMoon() {
        struct Row {
            const char* date;
            double east, north, dark, moonless;
        };
        for (const Row& row : std::initializer_list<Row>{{"2026-12-23", 4.8, 45.7, 11.711, 0.000},
                                                         {"2027-01-15", 4.8, 45.7, 11.389, 4.872},
                                                         {"2027-03-01", -70.4, -24.6, 8.844, 4.911},
                                                         {"2026-06-21", 10.75, 59.9, 0.000, 0.000},
                                                         {"2026-12-10", 15.6, 78.2, 15.050, 15.050}}) {
            const QJsonObject night = Programs{}
                                          .cli({"night", row.date, "--longitude", QString::number(row.east),
                                                "--latitude", QString::number(row.north), "--json"})
                                          .json()
                                          .object();
            VERIFY_NEAR(night["dark_h"].toDouble(-1), row.dark, 0.008);
            VERIFY_NEAR(night["moonless_dark_h"].toDouble(-1), row.moonless, 0.008);
        }
    }

    void theNightStartsOnItsDateBesideTheDateLine() {
        const DayNumber day = timesAt("2026-12-21").utc.day;
        for (const auto& [longitude, zone] : {std::pair{-171.8, "Pacific/Apia"},
                                              {-157.4, "Pacific/Kiritimati"},
                                              {-170.7, "Pacific/Pago_Pago"},
                                              {178.4, "Pacific/Fiji"}}) {
            auto observer = std::make_shared<Observer>(momentAt({}, longitude, -13).observer());
            observer->zone = Zone::named(zone).value();
            const Night night = Night::startingOn(day, observer).value();
            QCOMPARE(night.noon.at(night.dusk[0].value()).wallTime().day, day);
            QCOMPARE(Night::currentNightDay(night.midnight()), day);
        }
    }

    void eventsMatchPyEphem() {
        const auto rows = referenceRows("nights.tsv");
        QCOMPARE(rows.size(), 60);
        std::array<double, 2> worst{};
        for (const QStringList& row : rows) {
            const Moment place = momentAt(timesAt(row[0]), row[1].toDouble(), row[2].toDouble());
            const Night night = Night::startingOn(place.times().utc.day, place.sharedObserver()).value();
            const std::array events{night.dusk[0], night.dawn[0], night.dusk[1], night.dawn[1], night.dusk[2],
                                    night.dawn[2], night.dusk[3], night.dawn[3], night.moonset, night.moonrise};
            for (int i = 0; const Night::When& when : events) {
                const QString& expected = row[3 + i];
                QVERIFY2(when.has_value() == (expected != "-"), qPrintable(row.join(' ')));
                double& error = worst.at(i++ / 8);
                if (when)
                    error = largerError(error, std::abs(toSeconds(place.at(*when).times().ut1.sinceJ2000 -
                                                                  timesAt(expected).utc.sinceJ2000())));
            }
        }
        qInfo() << "Worst, in seconds: Sun" << worst[0] << "Moon" << worst[1];
        QCOMPARE_LT(worst[0], 4.2);
        QCOMPARE_LT(worst[1], 6.8);
    }

    void strangeNightsAreSaidInWords() {
        const auto summary = [](const QString& date, double latitude) {
            const Moment place = momentAt(timesAt(date), 15, latitude);
            return Night::startingOn(place.times().utc.day, place.sharedObserver())->summary();
        };
        QVERIFY(summary("2026-06-21", 70).startsWith("Midnight Sun"));
        QVERIFY(summary("2026-12-21", 70)
                    .contains(QRegularExpression{"^Polar night: the Sun does not rise. 13.h.+ without twilight"}));
        QVERIFY(summary("2026-06-21", 59.9).endsWith("no darker than nautical twilight."));
        QVERIFY(summary("2026-06-21", -90).contains("no twilight at any hour."));
    }

    /// PyEphem, with its horizon at −34′ and no refraction of its own.
    void aStarRisesTransitsAndSets() {
        const Moment moment = momentAt(timesAt("2021-01-15 12:00"), 4.785495, 45.69479);
        const Passages next = nextPassages(FixedStar::at(readCoordinates("05:35:17.3 -05:23:28").value()), moment);
        const auto secondsFrom = [&](const Night::When& when, const QString& time) {
            return toSeconds(*when - timesAt(time).tt);
        };
        VERIFY_NEAR(secondsFrom(next.rise, "2021-01-15T15:54:47.385"), 0, 2);
        VERIFY_NEAR(secondsFrom(next.transit, "2021-01-15T21:34:59.054"), 0, 2);
        VERIFY_NEAR(secondsFrom(next.set, "2021-01-16T03:15:10.722"), 0, 2);
        QVERIFY(!nextPassages(FixedStar::at({{}, Angle::fromDegrees(80)}), moment).set);
    }

    void lightTimesMatchAstropy() {
        const auto rows = referenceRows("light_times.tsv");
        QCOMPARE(rows.size(), 40);
        std::array<double, 2> worst{};
        for (const QStringList& row : rows) {
            auto observer = std::make_shared<Observer>(momentAt({}, row[1].toDouble(), row[2].toDouble()).observer());
            observer->target = Target{
                {}, FixedStar::at({Angle::fromDegrees(row[3].toDouble()), Angle::fromDegrees(row[4].toDouble())})};
            for (int i = 0; i < 2; ++i) {
                const auto days = std::get<JulianDate>(
                    findQuantity(i == 0 ? "hjd_utc" : "bjd_tdb")->get({timesAt(row[0]), observer}));
                worst.at(i) = largerError(
                    worst.at(i), std::abs(days.whole - 2'450'000 + days.fraction - row[5 + i].toDouble()) * 86'400);
                const auto secondsAfterUndoing = [&](JulianDate corrected) {
                    const Times back = withoutLightTime(corrected, std::get<FixedStar>(observer->target->object),
                                                        i == 0 ? LightTime::Heliocentric : LightTime::Barycentric,
                                                        i == 0 ? Scale::Utc : Scale::Tdb, observer);
                    return toSeconds(back.tt - timesAt(row[0]).tt);
                };
                const double astropy = row[5 + i].toDouble();
                VERIFY_NEAR(secondsAfterUndoing(days), 0, 3e-6);
                VERIFY_NEAR(secondsAfterUndoing(
                                {2'450'000 + static_cast<int>(std::floor(astropy)), astropy - std::floor(astropy)}),
                            0, 15e-6);
            }
        }
        qInfo() << "Worst, in seconds: HJD" << worst[0] << "BJD" << worst[1];
        QCOMPARE_LT(worst[0], 12e-6);
        QCOMPARE_LT(worst[1], 12e-6);
    }

    void theCommandLineAsksForWhatItLacks() {
        const Programs programs;
        for (const QStringList& arguments :
             {QStringList{"night", "--longitude", "5"}, {"at", "--target", "Vega", "--longitude", "5"}}) {
            const Outcome outcome = programs.cli(arguments);
            QVERIFY(outcome.code == 2 && outcome.out.isEmpty() && outcome.errors.contains("--latitude"));
        }
        putFile(programs.folder.filePath("t.csv"), "name,ra,dec\nA,5.588,-5.39\nB,x,0\n");
        QVERIFY(programs.cli({"night", "--targets", "t.csv"}).errors.contains("--ra-unit"));
        const Outcome outcome = programs.cli({"night", "2021-01-15", "--targets", "t.csv", "--ra-unit", "h", "--json"});
        QVERIFY(outcome.code == 3 && outcome.errors.contains("Line 3"));
        QVERIFY(outcome.json()["targets"][0]["transit"].toString().startsWith("2021-01-15T21:34"));
    }
};

const bool nightTestIsRegistered = registerTest<NightTest>(__FILE__);

} // namespace scaliger

#include "night_test.moc"
