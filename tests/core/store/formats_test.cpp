// tests/formats holds a sample of every format that has been released. Add to it; never change what is there.
#include "catalogue/kept_names.h"
#include "store/alarms.h"
#include "store/limits_store.h"
#include "store/rotation_store.h"
#include "store/settings.h"
#include "store/sites.h"
#include "store/targets.h"
#include "store/timestamps.h"
#include "tests/support/test.h"

#include <QJsonArray>

namespace scaliger {

/// A home folder with a copy of the samples of one version.
struct FormatSamples {
    QDir originals;
    QTemporaryDir copy;
    Home home{copy.path(), copy.path()};

    explicit FormatSamples(int version) : originals{SOURCE_DIR "/tests/formats/" + QString::number(version)} {
        for (const QString& name : originals.entryList(QDir::Files))
            QFile::copy(originals.filePath(name), copy.filePath(name));
    }
    bool noneWasSetAside() const {
        return QDir{copy.path()}.entryList(QDir::Files) == originals.entryList(QDir::Files);
    }
};

/// Removes the coordinates that version 3 stores beside each catalogue id.
inline QJsonValue withoutAddedCoordinates(const QJsonValue& value) {
    if (value.isArray()) {
        QJsonArray rows;
        for (const auto& row : value.toArray())
            rows << withoutAddedCoordinates(row);
        return rows;
    }
    QJsonObject row = value.toObject();
    if (row.contains("target")) row["target"] = withoutAddedCoordinates(row.value("target"));
    for (const char* key : {"ra_deg", "dec_deg", "pm_ra_mas", "pm_dec_mas"})
        if (row.contains("id")) row.remove(key);
    return row;
}

class FormatsTest : public QObject {
    Q_OBJECT
private slots:
    void version1FilesLoadCompletely() {
        const FormatSamples samples{1};
        const Home& home = samples.home;

        const Settings settings{home};
        QCOMPARE(settings[setting::site], "own-1a2b3c4d");
        QCOMPARE(settings.language(), Language::French);
        QCOMPARE(settings[setting::wallSites], (QStringList{"paranal", "mpc-a00"}));
        QCOMPARE(settings[setting::zone], ZoneChoice::Site);
        QVERIFY(settings[setting::meanSidereal] && settings[setting::redPercent] == 60);

        Sites sites{home};
        const Site garden = sites.find("own-1a2b3c4d").value();
        QVERIFY(garden.name() == "Jardin d’été" && garden.longitude.degreesEast() == -4.5 &&
                garden.latitude->degreesNorth() == 48.25 && garden.heightMetres == 30 && garden.zone == "Europe/Paris");
        QVERIFY(!sites.find("own-5e6f7a8b")->latitude);
        QCOMPARE(sites.imported().size(), 2U);
        QCOMPARE(LimitsStore{home}.at(garden.id),
                 (Limits{20, -12, {{-4, 3.5}}, 900, Horizon::read("0 10\n180 30").value()}));
        QCOMPARE(LimitsStore{home}.at("lyon"), Limits{});

        // The sample's made-up days are all in the bundled table, whose measurement (IERS EOP 20 C04) wins.
        RotationStore rotation{home};
        QVERIFY(rotation.takeNotices().isEmpty() && rotation.statusText().contains("imported earlier adds nothing"));
        VERIFY_NEAR(timesAt("MJD 60000", rotation.rotation()).ut1MinusUtcSeconds(), -0.0151458, 1e-4);

        Targets targets{home};
        QCOMPARE(targets.all().size(), 4U);
        QCOMPARE(targets.all()[0].name + targets.all()[1].name + targets.all()[2].name, "BetelgeuseM42Moon");
        QCOMPARE(targets.pinned()->key(), targets.all()[3].key());
        VERIFY_NEAR(Equatorial::of(std::get<FixedStar>(targets.pinned()->object).direction).declination.degrees(),
                    -5.25, 1e-9);

        const std::vector<Alarm> alarms = Alarms{home}.all();
        QCOMPARE(alarms.size(), 3U);
        QCOMPARE(alarms[0].description() + alarms[1].description() + alarms[2].description(),
                 "Local apparent sidereal time 06:30:00M42 at hour angle −00:30:00Astronomical dusk");
        QVERIFY(alarms[0].state == Alarm::Rang && alarms[1].state == Alarm::Missed &&
                alarms[2].state == Alarm::Waiting);
        QCOMPARE(isoText(alarms[2].due.reading()), "2000-01-02T12:00:00.000000");

        QCOMPARE(Timestamps{home}.lines()->at(0).at(Timestamps::Note), "=1+1; \"voilé\"");
        QVERIFY(samples.noneWasSetAside());
    }

    void version2FilesLoadCompletely() {
        const FormatSamples samples{2};
        Targets targets{samples.home};
        QCOMPARE(targets.all().size(), 2U);
        QVERIFY(targets.pinned()->id == "M42" && targets.pinned()->name == "Épée d’Orion");
        QVERIFY(!Sites{samples.home}.find("A02")->heightIsKnown);
        VERIFY_NEAR(timesAt("2051-01-01", RotationStore{samples.home}.rotation()).ut1MinusUtcSeconds(), 38 - 36.9002,
                    1e-6);
        QStringList descriptions;
        const Alarms alarms{samples.home};
        for (const Alarm& alarm : alarms.all())
            descriptions << alarm.description();
        QCOMPARE(descriptions.join('|'),
                 "Civil time 23:30:00|M42 rises|M42 sets|M42 climbs past 30.0°|M42 sinks past −5.0°");

        useKeptNames(samples.home);
        const QJsonObject kept = fixedTargetJson(keptTarget("Sample-1").value());
        for (const auto& [key, value] :
             {std::pair{"ra_deg", 97.5}, {"dec_deg", 29.5}, {"pm_ra_mas", -1.5}, {"pm_dec_mas", -6.8}})
            VERIFY_NEAR(kept[key].toDouble(), value, 1e-9);
        QVERIFY(samples.noneWasSetAside());
    }

    void version1FilesLoseNothingWhenSavedAgain() {
        const FormatSamples samples{1};
        QVERIFY(Targets{samples.home}.pin("") && Alarms{samples.home}.remove("a3"));
        for (const auto& [file, key] : {std::pair{"targets.json", "targets"}, {"alarms.json", "alarms"}}) {
            const QJsonDocument saved = QJsonDocument::fromJson(contentOf(samples.home.data(file)));
            QCOMPARE(saved["version"], 3);
            QJsonArray kept = QJsonDocument::fromJson(contentOf(samples.originals.filePath(file)))[key].toArray();
            if (kept.last().toObject()["id"] == "a3") kept.removeLast();
            QCOMPARE(withoutAddedCoordinates(saved[key]), kept);
        }
        const QJsonValue betelgeuse =
            QJsonDocument::fromJson(contentOf(samples.home.data("targets.json")))["targets"][0];
        VERIFY_NEAR(betelgeuse["ra_deg"].toDouble(), 88.7929, 1e-3); // SIMBAD
        VERIFY_NEAR(betelgeuse["dec_deg"].toDouble(), 7.4071, 1e-3);
    }

    void version1KeepsItsChoiceOfUtcAndVersion2HasThreeZones() {
        const ScratchHome scratch;
        putFile(scratch.home.config("settings.json"), R"({"version": 1, "pick_in_site_zone": false})");
        QCOMPARE(Settings{scratch.home}[setting::zone], ZoneChoice::Utc);
        QCOMPARE(Settings{FormatSamples{2}.home}[setting::zone], ZoneChoice::Computer);
    }

    /// The sample has an id that no catalogue has, once with its coordinates and once without.
    void version3FilesKeepUnknownIds() {
        const FormatSamples samples{3};
        Targets targets{samples.home};
        QCOMPARE(targets.all().size(), 2U);
        QCOMPARE(targets.all()[0].elements->periodDays, 3.5);
        QCOMPARE(targets.all()[0].elements->source, "A sample");
        QCOMPARE(targets.all()[1].name, "Gone 1");
        VERIFY_NEAR(Equatorial::of(std::get<FixedStar>(targets.all()[1].object).direction).declination.degrees(), 20,
                    1e-9);
        QCOMPARE(targets.unplacedIds(), QStringList{"Gone 2"});
        QVERIFY(targets.takeNotices().join(' ').contains("“Gone 1”, “Gone 2”"));
        QVERIFY(targets.pin("M42"));
        QCOMPARE(Targets{samples.home}.unplacedIds(), QStringList{"Gone 2"});

        Alarms alarms{samples.home};
        QCOMPARE(alarms.all().at(1).description(), "Gone 2 sets");
        QVERIFY(!alarms.set(alarms.all().at(1), momentAt(timesAt("2020-01-01"), 0, 45)));
        QCOMPARE(alarms.all().at(2).description() + alarms.all().at(3).description() + alarms.all().at(5).description(),
                 "Meridian flip for M42Minimum or transit of AlgolM42 leaves your limits");
        QVERIFY(alarms.remove("a1"));
        QCOMPARE(Alarms{samples.home}.all().at(0).description(), "Gone 2 sets");
        QVERIFY(samples.noneWasSetAside());
    }
};

const bool formatsTestIsRegistered = registerTest<FormatsTest>(__FILE__);

} // namespace scaliger

#include "formats_test.moc"
