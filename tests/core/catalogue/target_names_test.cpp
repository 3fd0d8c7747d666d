#include "catalogue/catalogue.h"
#include "catalogue/object_tables.h"
#include "catalogue/presets.h"
#include "catalogue/target_names.h"
#include "catalogue/target_search.h"
#include "store/targets.h"
#include "target_lists/target_file.h"
#include "tests/support/program.h"

#include <QBuffer>

namespace scaliger {
namespace {

QString idOfName(const QString& name) {
    return targetNamed(name).value_or(Target{}).id;
}

QStringList completedNames(const QString& typed) {
    QStringList names;
    for (const TargetCompletion& each : completeTargetName(typed, 10))
        names << each.name;
    return names;
}

} // namespace

class TargetNamesTest : public QObject {
    Q_OBJECT
private slots:
    /// The places are SIMBAD's, ICRS at epoch J2000. Those of extended objects are rounded.
    void placesMatchSimbad_data() {
        QTest::addColumn<double>("raDegrees");
        QTest::addColumn<double>("decDegrees");
        QTest::addColumn<double>("arcseconds");
        QTest::newRow("HIP 87937") << 269.45207696 << 4.69336497 << 0.5;
        QTest::newRow("V2500 Oph") << 269.45207696 << 4.69336497 << 0.5;
        QTest::newRow("HD 10307") << 25.44642976 << 42.61345653 << 0.5;
        QTest::newRow("6 Lac") << 337.62191686 << 43.12337679 << 0.5;
        QTest::newRow("pi. Cas") << 10.86695345 << 47.02454904 << 0.5;
        QTest::newRow("ksi And") << 20.58507953 << 45.52878145 << 0.5;
        QTest::newRow("* gam01 And") << 30.97480121 << 42.32972842 << 0.5;
        QTest::newRow("RR Lyr") << 291.366 << 42.784 << 4.0;
        QTest::newRow("HD 189733") << 300.182 << 22.711 << 4.0;
        QTest::newRow("NGC 1365") << 53.40187 << -36.14065 << 5.0;
        QTest::newRow("ic342") << 56.702 << 68.096 << 10.0;
        QTest::newRow("Helix Nebula") << 337.411 << -20.837 << 10.0;
        QTest::newRow("Omega Centauri") << 201.697 << -47.479 << 60.0;
        QTest::newRow("Large Magellanic Cloud") << 80.894 << -69.756 << 60.0;
    }
    void placesMatchSimbad() {
        QFETCH(double, raDegrees);
        QFETCH(double, decDegrees);
        QFETCH(double, arcseconds);
        const auto target = targetNamed(QTest::currentDataTag());
        QVERIFY(target);
        const Vector expected = Vector::towards(Angle::fromDegrees(raDegrees), Angle::fromDegrees(decDegrees));
        VERIFY_NEAR(std::get<FixedStar>(target->object).direction.angleTo(expected).degrees() * 3600, 0, arcseconds);
    }

    /// SIMBAD gives −801.551 and 10362.394 mas a year, from Gaia. Hipparcos is within 1 % of that.
    void barnardsStarMoves() {
        const Equatorial place{Angle::fromDegrees(269.45207696), Angle::fromDegrees(4.69336497)};
        const Vector expected = FixedStar::at(place, -801.551, 10362.394).yearlyMotion;
        const Vector motion = std::get<FixedStar>(targetNamed("HIP 87937")->object).yearlyMotion;
        QCOMPARE_LT((motion - expected).length(), 0.01 * expected.length());
    }

    /// The owners are those of the IAU's list of star names.
    void aSharedNameBelongsToOneStar() {
        const QMap<QString, QString> owners{{"Atik", "HIP 17448"},       {"Beemim", "HIP 20535"},
                                            {"Terebellum", "HIP 98066"}, {"Tarazed", "HIP 97278"},
                                            {"Alnair", "HIP 109268"},    {"Propus", "HIP 29655"}};
        for (const auto& [name, number] : owners.asKeyValueRange())
            QCOMPARE(targetNamed(name)->id, targetNamed(number)->id);
        QCOMPARE(targetNamed("eta Aql")->name, "η Aql");
        QSet<QString> names;
        for (const CatalogueEntry& star : catalogueStars()) {
            QVERIFY2(!names.contains(star.name()), qPrintable(star.name()));
            names << star.name();
        }
    }

    void theMisspeltIdOfRelease1StillOpens() {
        QCOMPARE(idOfName("undefined3 Eri"), "υ3 Eri");
        QCOMPARE(idOfName("HIP 20535"), "υ3 Eri");
    }

    void everyNameOfAnObjectGivesOneId() {
        const QList<QStringList> names{
            {"β Per", "bet Per", "beta Per", "Beta Persei", "betaPer", "26 Per", "HD 19356", "hip14576", "Algol"},
            {"α2 CVn", "alpha2 Canum Venaticorum", "α² CVn", "alf 2 cvn", "Cor Caroli"},
            {"HIP 95497", "RR Lyr", "rr lyrae", "V* RR Lyr", "RRLyr", "HD 182989"},
            {"HIP 87937", "Barnard's star", "l’étoile de Barnard", "v2500 oph"},
            {"M31", "NGC 224", "ngc0224", "Andromeda Galaxy"},
            {"C14", "Caldwell 14", "the Double Cluster", "Double amas"},
            {"NGC 7000", "C 20", "North America", "Amérique du Nord"},
            {"NGC 5139", "Omega Centauri", "ω Cen", "Oméga du Centaure", "C80"},
            {"NGC 104", "47 Tuc", "47 Tucanae"},
            {"NGC 6543", "Cat's Eye Nebula", "Nébuleuse de l'oeil de chat"},
            {"LMC", "lmc", "Grand Nuage de Magellan"},
            {"saturn", "Saturn"}};
        for (const QStringList& same : names)
            for (const QString& name : same)
                QVERIFY2(idOfName(name) == same.front(), qPrintable(name + " gives " + idOfName(name)));
    }

    void caseTellsAVariableStarFromABayerLetter() {
        QCOMPARE(idOfName("NU Ori"), idOfName("HD 37061"));
        QCOMPARE(targetNamed("NU Ori")->name, "NU Ori");
        QCOMPARE(idOfName("nu Ori"), "ν Ori");
        QCOMPARE(idOfName("Nu Orionis"), "ν Ori");
        QCOMPARE(idOfName("mu Cep"), idOfName("HD 206936"));
        QVERIFY(targetNamed("MU Cas") && targetNamed("mu Cas") && idOfName("MU Cas") != idOfName("mu Cas"));
        QVERIFY(targetNamed("U Her") && idOfName("u Her") == idOfName("68 Her") &&
                idOfName("U Her") != idOfName("u Her"));
    }

    void anUnknownNameIsRefusedAndNamed() {
        for (const char* name : {"NGC 99999",  "NGC 0",  "IC 5387",       "C110",        "M111",   "M 2-9",  "HIP 672",
                                 "HIP 120417", "HIP 0",  "HD 4294967297", "HD 189733 b", "MU Cep", "NU Cep", "nu Aps",
                                 "999 Peg",    "3C 295", "Vegaa",         "Helix Nebul", "Orion",  "γ2 And"}) {
            const auto target = readTarget(name);
            QVERIFY2(!target && target.error().text.contains(name) && isUnknownName(name), name);
        }
        for (const char* text : {"", "05:35:17 +95", "5h35m 95deg", "Nova = 1", "Vega"})
            QVERIFY2(!isUnknownName(text), text);
    }

    void anAmbiguousNameListsItsObjects() {
        QVERIFY(readTarget("pi Ori").error().text.contains("π1 Ori, π2 Ori, π3 Ori, π4 Ori, π5 Ori, π6 Ori"));
        QVERIFY(readTarget("Spindle Galaxy").error().text.contains("NGC 3115, M102"));
        QVERIFY(!isUnknownName("Spindle Galaxy"));
    }

    void everyBundledNameResolves() {
        const QList<QStringList> rows = bundledTable("objects/designations.tsv");
        QCOMPARE_GT(rows.size(), 24'000);
        for (const QStringList& row : rows)
            QVERIFY2(objectRow(row[0]) && objectRow(row[0])->sameAs == QString{row[1]}.remove('?'), qPrintable(row[0]));
        for (qsizetype i = 0; i < rows.size(); i += 7)
            QVERIFY2(rows[i][1].contains('?') ? !readTarget(rows[i][0])
                                              : idOfName(rows[i][0]) == rows[i][rows[i][1].isEmpty() ? 0 : 1],
                     qPrintable(rows[i][0]));
        for (int number = 1; number <= 109; ++number)
            QVERIFY(targetNamed(QString{"Caldwell %1"}.arg(number)));
        QCOMPARE_GT(commonObjectNames().size(), 1000U);
        for (const CommonName& each : commonObjectNames())
            QVERIFY2(idOfName(each.name) == each.designation || readTarget(each.name).error().text.contains("several"),
                     qPrintable(each.name));
    }

    /// Release 1 stored these designations as ids.
    void storedIdsKeepTheirObjects() {
        QCOMPARE_GT(catalogueStars().size() + messierObjects().size(), 1000U);
        for (const auto* entries : {&catalogueStars(), &messierObjects()})
            for (const CatalogueEntry& entry : *entries) {
                const auto target = targetOfJson({{"id", entry.designation}});
                QVERIFY2(target && target->id == entry.designation, qPrintable(entry.designation));
                QCOMPARE((std::get<FixedStar>(target->object).direction - entry.place.direction).length(), 0.0);
            }
    }

    void aTargetKeepsTheNameItWasAskedBy() {
        const Target star = *targetNamed("rr lyrae");
        QCOMPARE(targetOfJson(targetJson(star))->name, "RR Lyr");
        QByteArray exported = targetsCsv({star});
        QBuffer file{&exported};
        file.open(QIODevice::ReadOnly);
        QCOMPARE(readTargetTable(file)->targets.at(0).name, "RR Lyr");
    }

    void completesNamesAndDesignations() {
        QCOMPARE(completedNames("ngc 700").first(2), (QStringList{"NGC 700", "NGC 7000"}));
        QCOMPARE(completedNames("bet pe"), (QStringList{"β Peg", "β Per"}));
        QCOMPARE(completedNames("NU Or"), QStringList{"NU Ori"});
        QCOMPARE(completedNames("jup").front(), "Jupiter");
        QVERIFY(completedNames("HD 18973").contains("HD 189733"));
        QVERIFY(completedNames("magell").contains("Large Magellanic Cloud"));
        QVERIFY(completedNames("spindle").contains("NGC 3115"));
        QCOMPARE(completeTargetName("NGC 7293", 1).at(0).remark, "Helix Nebula");
        for (const char* typed : {"", " ", "05:35:17 -05", "Vega = 1", "NGC 99999"})
            QVERIFY2(completedNames(typed).isEmpty(), typed);
        const LanguageScope french;
        QCOMPARE(completedNames("doub").front(), "Double amas");
    }

    void theCommandLineGivesThePlaceUsed() {
        const Programs programs;
        const QJsonDocument star = programs.cli({"at", "--target", "HIP 87937", "--json"}).json();
        VERIFY_NEAR(star["target_ra_deg"].toDouble(), 269.45208, 1e-4);
        VERIFY_NEAR(star["target_dec_deg"].toDouble(), 4.69336, 1e-4);
        QVERIFY(programs.cli({"at", "--target", "Mars", "--json"}).json()["target_ra_deg"].isNull());
    }
};

const bool targetNamesTestIsRegistered = registerTest<TargetNamesTest>(__FILE__);

} // namespace scaliger

#include "target_names_test.moc"
