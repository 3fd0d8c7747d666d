#include "catalogue/sky_background.h"
#include "tests/support/window.h"
#include "ui/dial/dial.h"
#include "ui/dial/equator_dial.h"
#include "ui/dial/labels.h"

#include <QtMath>

namespace scaliger {
namespace {

const DialScene::Mark& starMarkNamed(const DialScene& scene, const QString& name) {
    return *std::find_if(scene.stars.begin(), scene.stars.end(),
                         [&](const DialScene::Mark& mark) { return mark.target.name == name; });
}

void moveMouse(QWidget& widget, QPointF to, Qt::MouseButtons held) {
    QMouseEvent event{QEvent::MouseMove, to, widget.mapToGlobal(to), Qt::NoButton, held, {}};
    QCoreApplication::sendEvent(&widget, &event);
}

/// Where the dome must draw an altitude and an azimuth in degrees. North of the equator, north is up and east is left.
QPointF domePoint(double altitude, double azimuth, double latitude) {
    const double distance = std::tan(qDegreesToRadians(90 - altitude) / 2) * (latitude < 0 ? -1 : 1);
    return QPointF{-std::sin(qDegreesToRadians(azimuth)), -std::cos(qDegreesToRadians(azimuth))} * distance;
}

QString cardText(const WindowFixture& fixture) {
    const QWidget* card = fixture.find("objectCard");
    return card ? withPlainSpaces(card->accessibleName() + '\n' + card->accessibleDescription()) : QString{};
}

QPoint siriusOn(const WindowFixture& fixture) {
    const DialScene scene{FaceKind::Dome, fixture.session->moment(), SiderealKind::Apparent};
    return fixture.get<Dial>("dial").positionOf(starMarkNamed(scene, "Sirius").at).toPoint();
}

} // namespace

class DialTest : public QObject {
    Q_OBJECT
private slots:
    /// In 2000, Sirius has a right ascension of 6h45m, and Greenwich sidereal time is 6h40m at 0h on 1 January.
    void aStarAtTransitIsAtTheTopOfTheAstrolabe_data() {
        QTest::addColumn<double>("latitude");
        for (const double latitude : {45.7, 0.0, -24.6, -90.0})
            QTest::addRow("%g", latitude) << latitude;
    }
    void aStarAtTransitIsAtTheTopOfTheAstrolabe() {
        QFETCH(double, latitude);
        const auto sirius = [&](const QString& time) {
            return starMarkNamed({FaceKind::Astrolabe, momentAt(timesAt(time), 0, latitude), SiderealKind::Apparent},
                                 "Sirius");
        };
        const auto atTransit = sirius("2000-01-01 00:05:17");
        QVERIFY(atTransit.risen);
        VERIFY_NEAR(atTransit.at.x(), 0, 0.001);
        QCOMPARE_LT(atTransit.at.y(), -0.3);
        // Facing the north pole, east is on the right; facing the south pole, on the left.
        QCOMPARE_GT(sirius("1999-12-31 21:00").at.x() * (latitude < 0 ? -1 : 1), 0.2);
        QCOMPARE(sirius("2000-01-01 12:00").risen, latitude == -90);
    }

    void starPositionsAndRisenFlagsMatchPyEphem() {
        for (const QStringList& row : referenceRows("places.tsv").first(60)) {
            const DialScene scene{FaceKind::Astrolabe,
                                  momentAt(timesAt(row[1] + " UT1"), row[2].toDouble(), row[3].toDouble()),
                                  SiderealKind::Apparent};
            const QPointF expected = scene.map.pointOf(
                scene.map.local({Angle::fromDegrees(row[7].toDouble()), Angle::fromDegrees(row[8].toDouble())}));
            QCOMPARE(starMarkNamed(scene, row[0]).risen, row[7].toDouble() > 0);
            if (row[7].toDouble() > 0) QCOMPARE_LT(QLineF(expected, starMarkNamed(scene, row[0]).at).length(), 0.001);
        }
    }

    void labelsNeverCollide() {
        SeededRandom draws{4};
        const LanguageScope french;
        for (int iteration = 0; iteration < 160; ++iteration) {
            const Moment moment = momentAt(Times::from(Instant<Tt>{draws.reading(2'440'000, 2'470'000).sinceJ2000()}),
                                           0, iteration == 0 ? 90 : draws.real(-90, 90));
            LabelMemory memory;
            const auto labels =
                placeLabels({iteration % 4 == 3 ? FaceKind::Astrolabe : FaceKind::Dome, moment, SiderealKind::Mean},
                            draws.real(200, 900), memory);
            QCOMPARE_GT(labels.size(), 12U);
            QVERIFY(std::any_of(labels.begin(), labels.end(),
                                [](const DialLabel& label) { return label.kind == DialLabel::VernalPoint; }));
            for (const DialLabel& one : labels)
                for (const DialLabel& other : labels)
                    QVERIFY(&one == &other || !one.box.intersects(other.box));
        }
    }

    /// In each of these minutes the sky turns by 2 pixels at most, and a label may slide a little more.
    void labelsNeverJumpNorStandBesideAnotherStar() {
        constexpr double radius = 310;
        const Moment start = momentAt(timesAt("2026-12-24 19:30"), 4.785, 45.695);
        LabelMemory memory;
        QHash<QString, QPointF> before;
        for (int minute = 0; minute < 180; ++minute) {
            const DialScene scene{FaceKind::Dome, start.at(start.times().tt + std::chrono::minutes{minute}),
                                  SiderealKind::Apparent};
            QHash<QString, QPointF> now;
            for (const DialLabel& label : placeLabels(scene, radius, memory)) {
                const QPointF centre = now[label.text] = label.box.center();
                QVERIFY2(QLineF(centre, before.value(label.text, centre)).length() < 0.11 * label.box.width() + 8,
                         qPrintable(label.text));
                if (label.kind != DialLabel::Star) continue;
                const auto gapTo = [&](const DialScene::Mark& star) {
                    const QPointF at = star.at * radius;
                    return star.magnitude >= 2 || !star.risen
                               ? INFINITY
                               : QLineF{at,
                                        {std::clamp(at.x(), label.box.left(), label.box.right()),
                                         std::clamp(at.y(), label.box.top(), label.box.bottom())}}
                                     .length();
                };
                QCOMPARE(std::ranges::min_element(scene.stars, {}, gapTo)->target.name, label.text);
            }
            before = now;
        }
    }

    void theDomePlacesStarsAndBodiesAsPyEphemDoes() {
        QSet<QString> checked;
        for (const QStringList& row : referenceRows("places.tsv")) {
            const double latitude = row[3].toDouble();
            const DialScene scene{FaceKind::Dome, momentAt(timesAt(row[1] + " UT1"), row[2].toDouble(), latitude),
                                  SiderealKind::Apparent};
            for (const auto* marks : {&scene.stars, &scene.bodies})
                for (const DialScene::Mark& mark : *marks) {
                    if (mark.target.name != row[0]) continue;
                    QCOMPARE(mark.isOnDisc(), row[7].toDouble() > 0);
                    if (!mark.isOnDisc()) continue;
                    // A quarter of a pixel, on a wall of 1080 lines.
                    QCOMPARE_LT(QLineF(mark.at, domePoint(row[7].toDouble(), row[8].toDouble(), latitude)).length(),
                                0.0005);
                    checked << row[0] + (latitude < 0 ? " south" : " north");
                }
        }
        for (const char* wanted : {"Sirius north", "Sirius south", "Polaris north", "Moon north", "Moon south"})
            QVERIFY2(checked.contains(wanted), wanted);
    }

    void thePictureHasSiriusWherePyEphemSeesIt_data() {
        QTest::addColumn<QString>("site");
        QTest::addColumn<QString>("time");
        QTest::addColumn<double>("altitude");
        QTest::addColumn<double>("azimuth");
        QTest::newRow("lyon") << "lyon"
                              << "2027-01-04 20:30" << 15.424 << 135.299;
        QTest::newRow("paranal") << "paranal"
                                 << "2027-01-04 07:30" << 48.094 << 272.064;
    }

    void thePictureHasSiriusWherePyEphemSeesIt() {
        QFETCH(QString, site);
        QFETCH(QString, time);
        QFETCH(double, altitude);
        QFETCH(double, azimuth);
        const WindowFixture fixture{time};
        fixture.session->chooseSite(*fixture.session->sites().find(site));
        auto& dial = fixture.get<Dial>("dial");
        const QImage picture = dial.grab().toImage();
        const QPointF at = dial.positionOf(domePoint(altitude, azimuth, site == "lyon" ? 1 : -1));
        const QColor star = picture.pixelColor(qFloor(at.x()), qFloor(at.y()));
        QVERIFY(star.lightness() > 200 && star.blue() > star.red());
        QCOMPARE_LT(picture.pixelColor(at.toPoint() + QPoint{-2, 14}).lightness(), 120);
    }

    /// An evening crescent is lit from the west and from below. Lyon has west on the right, and Paranal on the left.
    void theMoonIsLitTowardsTheSun() {
        for (const auto& [time, longitude, latitude] :
             {std::tuple{"2027-04-10 19:30", 4.79, 45.69}, {"2027-04-10 23:30", -70.4, -24.6}}) {
            const DialScene scene{FaceKind::Dome, momentAt(timesAt(time), longitude, latitude), SiderealKind::Apparent};
            QCOMPARE_GT(scene.moonLitSide.x() * (latitude < 0 ? -1 : 1), 0.6);
            QCOMPARE_GT(QPointF::dotProduct(scene.moonLitSide, scene.bodies.at(1).at), 0.3);
            QCOMPARE_LT(scene.moonLitFraction, 0.25);
        }
    }

    void theArcPassesUnderTheVisiblePoleAndHasNoGap() {
        for (const double latitude : {90.0, 45.7, 0.0, -24.6, -90.0}) {
            const EquatorDial equator{{FaceKind::Dome, Latitude::fromDegreesNorth(latitude).value()}};
            QCOMPARE_GE(equator.pointAt({}).y(), -1e-9);
            QCOMPARE_LT(equator.pointAt(Angle::fromHours(12)).y(), -0.999);
            VERIFY_NEAR(equator.pointAt(Angle::fromHours(6)).x(), latitude < 0 ? -1 : 1, 1e-3);
            const QPolygonF whole = equator.arc(0, 24);
            for (qsizetype i = 1; i < whole.size(); ++i)
                QCOMPARE_LT(QLineF(whole[i - 1], whole[i]).length(), 0.05);
        }
    }

    void theMilkyWayIsWhereAtlasesHaveIt() {
        const auto brightnessAt = [](double hours, double degrees) {
            return milkyWayBrightness(icrsToGalactic *
                                      Vector::towards(Angle::fromHours(hours), Angle::fromDegrees(degrees)));
        };
        QCOMPARE_GT(brightnessAt(18.05, -29), 0.7);                       // The Great Sagittarius Star Cloud.
        QCOMPARE_GT(brightnessAt(5.39, -69.75), 0.6);                     // The Large Magellanic Cloud.
        QCOMPARE_LT(brightnessAt(12.85, -63), brightnessAt(13.4, -61.5)); // The Coalsack, and its edge.
        QCOMPARE(brightnessAt(14.26, 19.2), 0);                           // Arcturus.
    }

    /// PyEphem gives an altitude of 26.11°.
    void pointingDescribesAStarAndAClickPinsIt() {
        WindowFixture fixture{"1999-12-31 22:46:11", "clock", "site"};
        auto& dial = fixture.get<Dial>("dial");
        moveMouse(dial, siriusOn(fixture), {});
        QVERIFY2(cardText(fixture).contains(
                     QRegularExpression{"Sirius\nstar\n.*horizon 26\\.1°\n.*highest 00:46 CET\nHour angle −01:00"}),
                 qPrintable(cardText(fixture)));
        QTest::mouseClick(&dial, Qt::LeftButton, {}, siriusOn(fixture));
        moveMouse(dial, {1, 1}, {});
        QVERIFY(fixture.session->timeline().isLive() && cardText(fixture).contains("Pinned"));
        fixture.restart();
        QVERIFY(fixture.text("hour_angle_h").startsWith("−01:00"));
        QTest::mouseClick(&fixture.get("dial"), Qt::LeftButton, {}, siriusOn(fixture));
        QVERIFY(!fixture.find("hour_angle_h"));
    }

    void theKeyboardDescribesAndPinsToo() {
        const WindowFixture fixture{"2027-01-14 17:10"};
        fixture.get("dial").setFocus();
        fixture.press(Qt::Key_Down);
        QVERIFY(cardText(fixture).startsWith("Moon\n"));
        fixture.press(Qt::Key_Return);
        QCOMPARE(fixture.session->observer().target->id, "moon");
        fixture.press(Qt::Key_Down);
        QVERIFY(cardText(fixture).startsWith("Saturn\nplanet\n"));
        fixture.press(Qt::Key_Escape);
        QCOMPARE(cardText(fixture), "");
    }

    void draggingAQuarterTurnTakesSixSiderealHours() {
        const WindowFixture fixture{"2020-01-01 00:00"};
        auto& dial = fixture.get<Dial>("dial");
        // From where the equator crosses Lyon's meridian, at tan(45.69° / 2), to the west point.
        QTest::mousePress(&dial, Qt::LeftButton, {}, dial.positionOf({0, 0.4213}).toPoint());
        moveMouse(dial, dial.positionOf({1, 0}), Qt::LeftButton);
        QTest::mouseRelease(&dial, Qt::LeftButton);
        QVERIFY(fixture.session->timeline().isPaused());
        VERIFY_NEAR(toSeconds(fixture.session->moment().times().utc.time), 21'541, 60);
    }

    void notesWhenTheMoonAndPlanetsAreOmitted() {
        const WindowFixture fixture;
        fixture.enter("date", "0500-01-01");
        QVERIFY(fixture.get<Dial>("dial").notes().contains("No Moon or planets"));
    }

    /// The Moon rises when its centre is at −0.83°. Astropy puts it at −1.2° and −0.4° at these times in Lyon.
    void notesThatTheMoonIsDownOnlyUntilItRises() {
        const WindowFixture fixture;
        fixture.enter("date", "2026-12-24");
        fixture.enter("time", "16:18:00");
        QVERIFY(fixture.get<Dial>("dial").notes().contains("below the horizon"));
        fixture.enter("time", "16:24:00");
        QVERIFY(!fixture.get<Dial>("dial").notes().contains("below the horizon"));
    }
};

const bool dialTestIsRegistered = registerTest<DialTest>(__FILE__);

} // namespace scaliger

#include "dial_test.moc"
