#include "catalogue/presets.h"
#include "store/sites.h"
#include "tests/support/test.h"

#include <erfa.h>
#include <erfam.h>

namespace scaliger {

class SitesTest : public QObject {
    Q_OBJECT

private slots:
    void presetsAreCompleteAndCoverEveryContinent() {
        QCOMPARE_GE(presetSites().size(), 150U);
        QCOMPARE(presetSites().front().id, "lyon");
        VERIFY_NEAR(presetSites().front().longitude.east().hours(), 0.319033, 1e-12);
        QSet<QString> ids;
        QSet<QString> regions;
        for (const Site& site : presetSites()) {
            ids << site.id;
            regions << site.zone.section('/', 0, 0);
            QVERIFY2(!countryName(site.country).isEmpty() && !site.frenchName.isEmpty(), qPrintable(site.id));
        }
        QCOMPARE(static_cast<std::size_t>(ids.size()), presetSites().size());
        QVERIFY(regions.contains({"Africa", "America", "Antarctica", "Asia", "Australia", "Europe", "Pacific"}));
    }

    void eachZoneFitsItsLongitude() {
        for (const Site& site : presetSites()) {
            const auto zone = Zone::named(site.zone);
            QVERIFY2(zone, qPrintable(site.id));
            if (site.latitude.value_or(Latitude{}).degreesNorth() < -80)
                continue; // Near the pole, the zone is unrelated to longitude.
            const Duration winter =
                std::min(zone->offsetAt(timesAt("2024-01-15").utc), zone->offsetAt(timesAt("2024-07-15").utc));
            QVERIFY2(std::abs(std::remainder(toSeconds(winter) / 3600 - site.longitude.east().hours(), 24)) < 2.5,
                     qPrintable(site.id));
        }
    }

    void presetPositionsMatchTheMpcList() {
        if (outsideDataFile("ObsCodes.htm").isEmpty())
            QSKIP("SCALIGER_OUTSIDE_FILES has no list of the Minor Planet Center.");
        const QByteArray list = contentOf(outsideDataFile("ObsCodes.htm"));
        int checked = 0;
        for (const Site& site : presetSites()) {
            if (site.mpc.isEmpty()) continue;
            const QByteArray line = list.mid(list.indexOf('\n' + site.mpc.toLatin1() + ' ') + 1, 30);
            std::array<double, 3> ours{};
            eraGd2gc(ERFA_WGS84, site.longitude.east().radians, site.latitude.value_or(Latitude{}).north().radians,
                     site.heightMetres, ours.data());
            const double east = Angle::fromDegrees(line.mid(4, 9).toDouble()).radians;
            const double fromAxis = line.mid(13, 8).toDouble() * 6'378'137;
            const double metres = std::hypot(ours[0] - fromAxis * std::cos(east), ours[1] - fromAxis * std::sin(east),
                                             ours[2] - line.mid(21, 9).toDouble() * 6'378'137);
            QVERIFY2(metres < 2000, qPrintable(site.id));
            ++checked;
        }
        QCOMPARE_GE(checked, 140);
    }

    void searchesWithoutAccents() {
        const ScratchHome scratch;
        Sites sites{scratch.home};
        for (const char* query : {"513", "LYON", "observatoire de lyon"})
            QCOMPARE(sites.find(query)->id, "lyon");
        QCOMPARE(sites.search("besancon").front().id, "besancon");
        QCOMPARE(sites.search("pic du midi").front().mpc, "586");
        QCOMPARE(sites.search("etats-unis").size(), sites.search("united states").size());
        QVERIFY(sites.find("chile").error().text.contains("Several"));
        QVERIFY(sites.find("atlantis").error().text.contains("atlantis"));
        QVERIFY(!sites.find(""));
    }
};

const bool sitesTest = registerTest<SitesTest>(__FILE__);

} // namespace scaliger

#include "sites_test.moc"
