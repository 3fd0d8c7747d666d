#include "catalogue/catalogue.h"
#include "catalogue/presets.h"
#include "catalogue/site_search.h"
#include "catalogue/target_names.h"
#include "store/targets.h"
#include "tests/support/program.h"

namespace scaliger {

class WholeTablesTest : public QObject {
    Q_OBJECT
private slots:
    void noObjectIsAtZeroZero() {
        int count = 0;
        for (const QStringList& row : bundledTable("objects/designations.tsv")) {
            if (row[2].isEmpty()) continue;
            QVERIFY2(std::hypot(row[2].toDouble(), row[3].toDouble()) > 0.01, qPrintable(row[0]));
            QCOMPARE(targetNamed(row[0]).has_value(), row[1] != "?");
            ++count;
        }
        QCOMPARE_GT(count, 13'000);
        for (const auto* entries : {&catalogueStars(), &messierObjects()})
            for (const CatalogueEntry& entry : *entries)
                QCOMPARE_GT(entry.place.direction.angleTo({1, 0, 0}).degrees(), 0.01);
        for (const Site& site : presetSites())
            QVERIFY2(site.latitude->degreesNorth() != 0, qPrintable(site.id));
    }

    /// The IAU's genitives, in the order of its abbreviations.
    void everyConstellationWorksByItsGenitiveAndItsAbbreviation() {
        const QStringList pairs =
            QString{
                "And Andromedae,Ant Antliae,Aps Apodis,Aql Aquilae,Aqr Aquarii,Ara Arae,Ari Arietis,Aur Aurigae,Boo Bootis,CMa Canis Majoris,"
                "CMi Canis Minoris,CVn Canum Venaticorum,Cae Caeli,Cam Camelopardalis,Cap Capricorni,Car Carinae,Cas Cassiopeiae,Cen Centauri,"
                "Cep Cephei,Cet Ceti,Cha Chamaeleontis,Cir Circini,Cnc Cancri,Col Columbae,Com Comae Berenices,CrA Coronae Australis,"
                "CrB Coronae Borealis,Crt Crateris,Cru Crucis,Crv Corvi,Cyg Cygni,Del Delphini,Dor Doradus,Dra Draconis,Equ Equulei,"
                "Eri Eridani,For Fornacis,Gem Geminorum,Gru Gruis,Her Herculis,Hor Horologii,Hya Hydrae,Hyi Hydri,Ind Indi,"
                "LMi Leonis Minoris,Lac Lacertae,Leo Leonis,Lep Leporis,Lib Librae,Lup Lupi,Lyn Lyncis,Lyr Lyrae,Men Mensae,"
                "Mic Microscopii,Mon Monocerotis,Mus Muscae,Nor Normae,Oct Octantis,Oph Ophiuchi,Ori Orionis,Pav Pavonis,Peg Pegasi,"
                "Per Persei,Phe Phoenicis,Pic Pictoris,PsA Piscis Austrini,Psc Piscium,Pup Puppis,Pyx Pyxidis,Ret Reticuli,"
                "Scl Sculptoris,Sco Scorpii,Sct Scuti,Ser Serpentis,Sex Sextantis,Sge Sagittae,Sgr Sagittarii,Tau Tauri,Tel Telescopii,"
                "TrA Trianguli Australis,Tri Trianguli,Tuc Tucanae,UMa Ursae Majoris,UMi Ursae Minoris,Vel Velorum,Vir Virginis,"
                "Vol Volantis,Vul Vulpeculae"}
                .split(',');
        QCOMPARE(pairs.size(), 88);
        for (const QString& pair : pairs) {
            int found = 0;
            for (const QString letter : {"alpha ", "beta ", "gamma ", "delta ", "epsilon ", "zeta ", "eta "}) {
                const auto star = targetNamed(letter + pair.first(3));
                QVERIFY2(targetNamed(letter + pair.sliced(4)).value_or(Target{}).id == star.value_or(Target{}).id,
                         qPrintable(letter + pair));
                found += star ? 1 : 0;
            }
            QVERIFY2(found > 0, qPrintable(pair));
        }
        QCOMPARE(targetNamed("alpha Crux")->id, targetNamed("alpha Crucis")->id);
    }

    /// The places are SIMBAD's.
    void radioSourcesAndMendedNamesAreInPlace() {
        for (const auto& [name, place] : {std::pair{"Cas A", "23:23:24 +58:48:54"},
                                          {"Cygnus A", "19:59:28.4 +40:44:02"},
                                          {"Sgr A*", "17:45:40.0 -29:00:28"},
                                          {"3C273", "12:29:06.7 +02:03:09"},
                                          {"3C 286", "13:31:08.3 +30:30:33"},
                                          {"Intergalactic Wanderer", "07:38:08.5 +38:52:55"},
                                          {"NGC 4410", "12:26:29 +09:01:10"},
                                          {"Cocoon Galaxy", "12:30:36 +41:38:38"}}) {
            const auto target = readTarget(name);
            QVERIFY2(target && std::get<FixedStar>(target->object)
                                       .direction.angleTo(FixedStar::at(*readCoordinates(place)).direction)
                                       .degrees() < 0.01,
                     name);
        }
    }

    void aDisputedNumberIsRefusedButStaysInAStoredList() {
        QVERIFY(readTarget("NGC 6766").error().text.contains("disagree"));
        QCOMPARE(targetOfJson({{"id", "NGC 6766"}})->id, "NGC 6766");
    }

    void everyOtherNameOfATelescopeFindsItOrListsIt() {
        int count = 0;
        for (const Site& preset : presetSites())
            for (const QString& name : preset.otherNames) {
                const auto site = findSite(presetSites(), name);
                QVERIFY2(site ? site->id == preset.id
                              : !name.isUpper() && site.error().text.contains('(' + preset.id + ')'),
                         qPrintable(name));
                ++count;
            }
        QCOMPARE_GT(count, 50);
    }

    void aFamousNameIsNoSmallNamesake() {
        for (const auto& [name, found] : {std::pair{"Praha", "Prague"},
                                          {"Madras", "Chennai, Tamil Nadu, India"},
                                          {"Moskva", "Moscow, Russia"},
                                          {"Washington, DC", "Washington"},
                                          {"Astana", "Nur-Sultan"},
                                          {"Madras, Oregon", "Madras, Oregon"},
                                          {"Apex, NC", "Apex, North Carolina"}}) {
            const auto site = findSite(presetSites(), name);
            QVERIFY2(site && nameWithCountry(*site).startsWith(found), name);
        }
        for (const auto& [name, choice] : {std::pair{"Tenerife", "Santa Cruz de Tenerife"},
                                           {"Tenerife", "Teide Observatory"},
                                           {"Newcastle, UK", "Newcastle upon Tyne"},
                                           {"Bruges", "Brugge"},
                                           {"Apex", "APEX Telescope"},
                                           {"Colorado", "Denver"}}) {
            const auto site = findSite(presetSites(), name);
            QVERIFY2(!site && site.error().text.contains(choice), name);
        }
        for (const char* numbers : {"45,5", "5 13", "0,45"}) {
            const auto site = findSite(presetSites(), numbers);
            QVERIFY2(!site || site->mpc.isEmpty(), numbers);
        }
    }

    void anAnswerNamesItsSiteAndItsCountry() {
        const Programs programs;
        const QJsonValue site = programs.cli({"at", "--site", "Nantes", "--json"}).json()["site"];
        QCOMPARE(site, (QJsonObject{{"id", "town-2990969"}, {"name", "Nantes"}, {"country", "FR"}}));
        for (const QStringList& command : {QStringList{"at"}, {"night"}, {"when", "6:00"}, {"formulas"}})
            QVERIFY(programs.cli(command + QStringList{"--site", "ALMA"})
                        .out.startsWith("Chajnantor Plateau (ALMA), Chile\n"));
    }

    void theCommandLineKnowsTheUsersTargets() {
        const Programs programs;
        QVERIFY(Targets{programs.home}.add(
            {readTarget("My nova = 83.82 -5.39").value(), readTarget("Vega = 30.5 10.5").value()}));
        const auto declinationOf = [&](const QString& name) {
            return programs.cli({"at", "--json", "--target", name}).json()["target_dec_deg"].toDouble();
        };
        VERIFY_NEAR(declinationOf("my NOVA"), -5.39, 1e-6);
        VERIFY_NEAR(declinationOf("Vega"), 38.78, 0.01);
        QCOMPARE(programs
                     .cli({"convert", "-", "--add", "airmass", "--target-column", "star"},
                          "star,time\nMy nova,2025-01-03 21:00\n")
                     .code,
                 0);
    }

    void anotherBodyOfTheSolarSystemIsRefusedAsThat() {
        for (const char* name :
             {"Pluto", "Pluton", "Cérès", "4 Vesta", "(433) Eros", "C/2023 A3", "12P", "2024 YR4", "comet Halley"})
            QVERIFY2(readTarget(name).error().text.contains("Solar System") && !isUnknownName(name), name);
        for (const char* name : {"SN 2011fe", "2023ixf", "WASP-12", "Vesta Nebula"})
            QVERIFY2(isUnknownName(name), name);
        const Outcome outcome = Programs{}.cli({"data", "look-up", "Pluto", "--url", "http://127.0.0.1:9/"});
        QVERIFY(outcome.code == 2 && outcome.errors.contains("Solar System"));
    }
};

const bool wholeTablesTestIsRegistered = registerTest<WholeTablesTest>(__FILE__);

} // namespace scaliger

#include "whole_tables_test.moc"
