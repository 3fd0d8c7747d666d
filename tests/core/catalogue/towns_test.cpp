#include "catalogue/presets.h"
#include "catalogue/town_search.h"
#include "store/sites.h"
#include "tests/support/test.h"

namespace scaliger {

class TownsTest : public QObject {
    Q_OBJECT
private slots:
    /// The coordinates are those of each town's article in Wikipedia, to a tenth of a degree or so.
    void findsTownsAsPeopleTypeThem() {
        struct Row {
            const char* typed;
            double north, east;
            const char* zone;
        };
        const ScratchHome scratch;
        Sites sites{scratch.home};
        for (const Row& row :
             std::initializer_list<Row>{{"Nantes", 47.22, -1.55, "Europe/Paris"},
                                        {"trois rivieres", 46.35, -72.55, "America/Toronto"},
                                        {"Dunedin, NZ", -45.87, 170.50, "Pacific/Auckland"},
                                        {"dunedin nouvelle-zélande", -45.87, 170.50, "Pacific/Auckland"},
                                        {"Springfield, IL", 39.80, -89.65, "America/Chicago"},
                                        {"ST ETIENNE", 45.43, 4.39, "Europe/Paris"},
                                        {"Valence 26", 44.93, 4.89, "Europe/Paris"},
                                        {"Londres, UK", 51.51, -0.13, "Europe/London"},
                                        {"Lodz", 51.78, 19.46, "Europe/Warsaw"},
                                        {"Pau", 43.30, -0.37, "Europe/Paris"},
                                        {"Forcalquier", 43.96, 5.78, "Europe/Paris"},
                                        {"Paris, Texas", 33.66, -95.56, "America/Chicago"},
                                        {"33°52'07.7\"S 151°12'33.5\"E", -33.87, 151.21, "Australia/Sydney"}}) {
            const auto site = sites.find(row.typed);
            QVERIFY2(site && site->latitude, row.typed);
            QVERIFY2(std::hypot(site->latitude->degreesNorth() - row.north, site->longitude.degreesEast() - row.east) <
                             0.1 &&
                         site->zone == row.zone,
                     row.typed);
            QCOMPARE(site->zoneIsGuess(), site->origin == Site::Origin::MapPoint);
            QCOMPARE(sites.find(site->id)->name(), site->name());
        }
    }

    void guessesNoTownAmongSeveral() {
        const ScratchHome scratch;
        Sites sites{scratch.home};
        QVERIFY(sites.find("Springfield").error().text.contains("Springfield, Illinois, United States (town-"));
        for (const char* typed : {"Dunedin", "Valence", "Brest", "Jamaica", "Nantez", "Nantes, Japan", "town-99999999"})
            QVERIFY2(!sites.find(typed), typed);
    }

    void anObservatoryWinsOverItsTown() {
        const ScratchHome scratch;
        Sites sites{scratch.home};
        QVERIFY(sites.keep(sites.find("Paris, FR").value()));
        for (const char* name : {"Lyon", "Paris", "Besançon", "Sydney", "paran"})
            QVERIFY2(sites.find(name)->origin == Site::Origin::Preset, name);
        const std::vector<Site> found = sites.search("lyon");
        QVERIFY(found[0].id == "lyon" && found[1].origin == Site::Origin::Town && found[1].name() == "Lyon");
        QCOMPARE(sites.search("").size(), presetSites().size() + 1);
    }

    void aChosenTownIsKeptOnce() {
        const ScratchHome scratch;
        Sites sites{scratch.home};
        const Site town = sites.find("Nantes").value();
        const QString id = sites.keep(town)->id;
        QCOMPARE(sites.keep(town)->id, id);
        QCOMPARE(Sites{scratch.home}.find(id)->name(), "Nantes, France");
    }

    void theTablesAgreeWithTheSearch() {
        QSet<QString> zones;
        std::size_t count = 0;
        std::vector<Town> sample;
        forEachTownContaining("", [&](const Town& town) {
            if (count++ % 7 == 0) sample.push_back(town);
        });
        for (const Town& town : sample) {
            const Site site = town.site();
            QVERIFY2(placeKey(site.englishName) == town.keys().substr(0, town.keys().find('|')) ||
                         placeKey(site.englishName).empty(),
                     qPrintable(site.englishName));
            QVERIFY2(!countryName(site.country).isEmpty(), qPrintable(site.country));
        }
        QCOMPARE_GT(count, 130'000U);
        for (const QStringList& area : bundledTable("towns/areas.tsv"))
            zones << area[4];
        for (const QString& zone : zones)
            QVERIFY2(Zone::named(zone), qPrintable(zone));
    }

    void presetsThatNoTableConfirmsAreApproximate() {
        const ScratchHome scratch;
        Sites sites{scratch.home};
        QVERIFY(!sites.find("lyon")->positionIsApproximate && !sites.find("lyon")->heightIsApproximate);
        QVERIFY(sites.find("lille")->positionIsApproximate && sites.find("meudon")->heightIsApproximate);
    }
};

const bool townsTestIsRegistered = registerTest<TownsTest>(__FILE__);

} // namespace scaliger

#include "towns_test.moc"
