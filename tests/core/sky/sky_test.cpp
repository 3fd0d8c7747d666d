#include "catalogue/catalogue.h"
#include "observer/sighting.h"
#include "tests/support/test.h"

namespace scaliger {
namespace {

SkyObject objectCalled(const QString& name) {
    for (const Body body : allBodies)
        if (bodyName(body) == name) return body;
    return std::find_if(catalogueStars().begin(), catalogueStars().end(),
                        [&](const CatalogueEntry& star) { return star.englishName == name; })
        ->place;
}

double arcminutesBetween(Angle longitude, Angle latitude, const QString& otherLongitude, const QString& otherLatitude) {
    return Vector::towards(longitude, latitude)
               .angleTo(Vector::towards(Angle::fromDegrees(otherLongitude.toDouble()),
                                        Angle::fromDegrees(otherLatitude.toDouble())))
               .degrees() *
           60;
}

} // namespace

class SkyTest : public QObject {
    Q_OBJECT
private slots:
    void placesMatchPyEphem() {
        const auto rows = referenceRows("places.tsv");
        QCOMPARE(rows.size(), 240);
        QMap<QString, double> worst;
        for (const QStringList& row : rows) {
            const Moment moment = momentAt(timesAt(row[1] + " UT1"), row[2].toDouble(), row[3].toDouble());
            const SkyObject object = objectCalled(row[0]);
            const bool star = std::holds_alternative<FixedStar>(object);
            const Sighting seen = sight(object, moment).value();
            const double error =
                largerError(arcminutesBetween(seen.ofDate.rightAscension, seen.ofDate.declination, row[4], row[5]),
                            arcminutesBetween(seen.horizontal->azimuth, seen.horizontal->altitude, row[8], row[7]));
            QVERIFY2(error < (star               ? 0.022
                              : row[0] == "Sun"  ? 0.2
                              : row[0] == "Moon" ? 2
                                                 : 2.4),
                     qPrintable(row.join(' ')));
            worst[star ? "stars" : row[0]] = largerError(worst[star ? "stars" : row[0]], error);
            if (row[0] == "Moon") VERIFY_NEAR(moment.sky().moonLitFraction(), row[9].toDouble(), 0.012);
            if (star)
                VERIFY_NEAR(secondsBetweenHours(seen.hourAngle.hours(), row[6].toDouble() / 15), 0,
                            row[0] == "Polaris" ? 15 : 0.3);
        }
        qInfo() << "Worst, in arcminutes:" << worst;
    }

    /// Thuban was the pole star in 2830 BC. The declination is PyEphem's.
    void starsPrecessOverMillennia() {
        VERIFY_NEAR(
            sight(objectCalled("Thuban"), momentAt(timesAt("-2829-01-01"), 0, 45))->ofDate.declination.degrees(),
            89.793, 1.0 / 60);
    }

    void messierObjectsMatchOpenNgc() {
        std::vector<double> errors;
        for (const QStringList& row : referenceRows("messier.tsv")) {
            const Equatorial ours = Equatorial::of(messierObjects().at(row[0].toUInt() - 1).place.direction);
            errors.push_back(largerError({arcminutesBetween(ours.rightAscension, ours.declination, row[1], row[2])}));
        }
        QCOMPARE(errors.size(), 109U);
        std::sort(errors.begin(), errors.end());
        qInfo() << "Median and worst, in arcminutes:" << errors[54] << errors.back();
        QCOMPARE_LT(errors.back(), 0.01);
    }

    void bodiesEndWithTheirModels() {
        const Moment caesar = momentAt(timesAt("-0043-03-15"), 12, 42);
        QVERIFY(sight(Body::Sun, caesar));
        QVERIFY(!sight(Body::Moon, caesar));
        QVERIFY(!sight(Body::Sun, momentAt(timesAt("-9000-01-01"), 12, 42)));
    }

    void catalogueIsWhole() {
        QCOMPARE_GT(catalogueStars().size(), 900U);
        QCOMPARE(messierObjects().size(), 110U);
        QCOMPARE(constellations().size(), 89U); // Serpens is in two parts.
        for (const Constellation& figure : constellations())
            for (const auto& [from, to] : figure.lines)
                QCOMPARE_LT(catalogueStars()
                                .at(from)
                                .place.direction.angleTo(catalogueStars().at(to).place.direction)
                                .degrees(),
                            35);
    }
};

const bool skyTestIsRegistered = registerTest<SkyTest>(__FILE__);

} // namespace scaliger

#include "sky_test.moc"
