#include "catalogue/target_names.h"
#include "store/alarms.h"
#include "store/targets.h"
#include "store/timestamps.h"
#include "target_lists/target_file.h"
#include "tests/support/test.h"

#include <QBuffer>

namespace scaliger {
namespace {

Checked<TargetFile> targetsFrom(QByteArray bytes, AscensionUnit unit = AscensionUnit::Unknown) {
    QBuffer file{&bytes};
    file.open(QIODevice::ReadOnly);
    return readTargetTable(file, {unit});
}

double arcsecondsFromOrion(const Target& target) {
    return std::get<FixedStar>(target.object)
               .direction.angleTo(Vector::towards(Angle::fromDegrees(83.822083), Angle::fromDegrees(-5.391111)))
               .degrees() *
           3600;
}

} // namespace

class TargetsTest : public QObject {
    Q_OBJECT
private slots:
    void namesAreFoundInBothLanguages() {
        const QList<QStringList> names{{"α Ori", "Betelgeuse", "bételgeuse", "alpha Orionis", "ALPHA ORI"},
                                       {"α Vir", "l’Épi", "Spica"},
                                       {"α UMi", "Étoile polaire", "pole star"},
                                       {"σ Oct", "sigma Octantis"},
                                       {"α1 Cen", "alpha Centauri"},
                                       {"M42", "m 42", "Messier 42", "Nébuleuse d'Orion"},
                                       {"moon", "la Lune"},
                                       {"venus", "Vénus"}};
        for (const QStringList& same : names)
            for (const QString& name : same)
                QCOMPARE(targetNamed(name).value_or(Target{}).id, same.front());
        QVERIFY(readTarget("Krypton").error().text.contains("J2000"));
    }

    void readsCoordinatesInCommonNotations() {
        for (const char* text :
             {"05:35:17.3 -05:23:28", "5h35m17.3s −5°23′28″", "05 35 17,3 -05 23 28", "83.822083, -5.391111",
              "83,822083 -5,391111", "83.822083,-5.391111", "5.5881389h 5.391111 S", "Nova = 05:35:17.3-05:23:28"}) {
            const auto target = readTarget(text);
            QVERIFY2(target && arcsecondsFromOrion(*target) < 0.1, text);
        }
        VERIFY_NEAR(readCoordinates("12 30 00 00 30 00")->declination.degrees(), 0.5, 1e-9);
        VERIFY_NEAR(readCoordinates("12:30:00 -00:30:00")->declination.degrees(), -0.5, 1e-9);
        for (const char* text : {"5.588 -5.39", "25:00:00 +10", "05:35:17 +95", "05:35:17", ""})
            QVERIFY2(!readTarget(text), text);
    }

    void readsTargetListsInCommonLayouts() {
        for (const char* file :
             {"name,ra,dec\nOri,05:35:17.3,-05:23:28\n",
              "Mes cibles\r\n\r\nD\xE9\x63linaison;Nom;AD (\xB0)\r\n-5,391111;Ori;83,822083\r\n;;\r\n",
              "Ori\t83.822083\t-5.391111", "# name ra dec\nOri   05 35 17.3   -05 23 28\n",
              "Ori 05:35:17.3 -05:23:28\n", "Ori 05 35 17.3 -05 23 28\n",
              "name,ra,dec\nOri,8.3822083E+01,-5391.111E-03\n",
              "Object,Mag,RA (h),Dec (deg)\nOri,4,5.5881389,-5.391111\n"}) {
            const auto read = targetsFrom(file);
            QVERIFY2(read && read->targets.size() == 1 && read->badRows.isEmpty(), file);
            QVERIFY2(read->targets[0].name == "Ori" && arcsecondsFromOrion(read->targets[0]) < 0.1, file);
        }
        QCOMPARE(targetsFrom("A 05:35:17 -05:23:28\nM 31 00 42 44 +41 16 09\n")->targets.at(1).key(),
                 "M 31 00:42:44.0 +41°16′09″");
        QCOMPARE(targetsFrom("Vega\nM 31\nKaus Australis\nLune\n")->targets.size(), 4U);
    }

    void badRowsAreReportedAndGoodOnesKept() {
        const auto read = targetsFrom("name,ra,dec\n\"A\nB\",01:00:00,+10\nC,01:00:00,+95\nD,02:00:00,+20\n");
        QCOMPARE(read->targets.size(), 2U);
        QVERIFY(read->badRows.size() == 1 && read->badRows[0].startsWith("Line 4"));
        QVERIFY(!targetsFrom("name,ra,dec\nM 42,x,-5.39\n"));
        QVERIFY(targetsFrom("name,ra,dec\nA,5.5,1\n")->needsUnit);
        QVERIFY(!targetsFrom("name,ra,dec\nA,5.5,1\nB,200,1\n")->needsUnit);
    }

    void exportedTargetsImportUnchanged() {
        for (const Language language : {Language::English, Language::French}) {
            const LanguageScope scope{language};
            const std::vector<Target> targets{
                *readTarget("Moon"), *readTarget("Sirius"), fixedTarget("=1+1", {{0.1}, {-0.2}}),
                fixedTarget("a \"b\"; c, d", {{0.2}, {1}}), fixedTarget("# 1", {{0.3}, {0}})};
            const auto read = targetsFrom(targetsCsv(targets));
            QVERIFY(targetsCsv(targets).contains("'=1+1"));
            QCOMPARE(read->targets.size(), targets.size());
            for (std::size_t i = 0; i < targets.size(); ++i)
                QCOMPARE(read->targets[i].key(), targets[i].key());
        }
    }

    void twoInstancesKeepEachOthersChanges() {
        const ScratchHome scratch;
        Targets one{scratch.home};
        Targets other{scratch.home};
        QVERIFY(one.add({*readTarget("Vega")}) && other.add({*readTarget("Mars"), *readTarget("Véga")}) &&
                one.pin("mars"));
        QCOMPARE(Targets{scratch.home}.all().size(), 2U);
        QCOMPARE(Targets{scratch.home}.pinned()->name, "Mars");

        const Moment now = momentAt(timesAt("2026-12-21 12:00"), 4.785495, 45.69479);
        Alarms first{scratch.home};
        QVERIFY(first.set({Alarm::Twilight}, now));
        Alarms second{scratch.home};
        QCOMPARE(first.takeDue(first.all()[0].due).size() + second.takeDue(second.all()[0].due).size(), 1U);
    }

    void timestampsHandleDamagedAndNewerFiles() {
        const ScratchHome scratch;
        Timestamps log{scratch.home};
        const Moment now = momentAt(timesAt("1993-12-08 19:00"), 0, 0);
        putFile(log.path(), QByteArray{"\0\1\2", 3});
        QVERIFY(log.append(now, "<b>x", "=1+1"));
        QCOMPARE(contentOf(log.path() + ".damaged").size(), 3);
        QVERIFY(!log.takeNotices().isEmpty());
        QVERIFY(contentOf(log.path()).contains("1993-12-08T19:00:00.000Z,2449330.29166667,00:10:10.5,,<b>x,'=1+1,1"));
        QVERIFY(Timestamps{scratch.home}.append(now, {}, "two\nlines, \"quoted\""));
        QCOMPARE(log.lines()->at(0)[Timestamps::Note], "=1+1");
        QCOMPARE(log.lines()->at(1)[Timestamps::Note], "two\nlines, \"quoted\"");

        const QByteArray newer = "when;what;a;b;c;d;format\nx;;;;;;2\n";
        putFile(log.path(), newer);
        QVERIFY(log.append(now, {}, {}).error().text.contains("newer"));
        QCOMPARE(contentOf(log.path()), newer);
    }
};

const bool targetsTestIsRegistered = registerTest<TargetsTest>(__FILE__);

} // namespace scaliger

#include "targets_test.moc"
