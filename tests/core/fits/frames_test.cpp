// 2025-09-12 is MJD 60930, and TAI − UTC is 37 s.
#include "tests/support/fits.h"
#include "tests/support/program.h"

namespace scaliger {

namespace {

const QByteArray startAndLength = "DATE-OBS='2025-09-12T20:30:00'|EXPTIME=300|";
const QByteArray inLyra = "OBJCTRA='19 04 09.8'|OBJCTDEC='+36 37 57'|";

struct FramesFixture : Programs {
    Outcome convert(const QByteArray& file, const QString& options) const {
        putFile(folder.filePath("a.fits"), file);
        return cli(QProcess::splitCommand("convert a.fits --json " + options));
    }
};

} // namespace

class FramesTest : public QObject {
    Q_OBJECT
private slots:
    void theMiddleIsFound_data() {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<QString>("options");
        const auto add = [](const char* name, const QByteArray& file, const char* options = "") {
            QTest::newRow(name) << file << options;
        };
        add("the start", fitsHeader(startAndLength + "DATE='2026-01-05T10:00:00'|DATE-LOC='2025-09-12T22:30:00'"));
        add("a time apart", fitsHeader("DATE-OBS='2025-09-12'|UT='20:30:00'|EXPOSURE=3.0D2"));
        add("a time apart, after a dummy midnight",
            fitsHeader("DATE-OBS='2025-09-12T00:00:00.0'|TIME-OBS='20:30:00'|EXPTIME=300"));
        add("an MJD", fitsHeader("DATE-OBS='2025-09-12'|MJD-OBS=60930.854166666667|EXPTIME=300"));
        add("both ends", fitsHeader("DATE-BEG='2025-09-12T20:30:00'|DATE-END='2025-09-12T20:35:00'"));
        add("milliseconds", fitsHeader("DATE-OBS='2025-09-12T20:32:29'|EXPTIME=2000 / [ms] length"));
        add("compressed, in TAI",
            fitsHeader("") + fitsHeader("TIMESYS='TAI'|DATE-AVG='2025-09-12T20:33:07'", "XTENSION='BINTABLE'"));
        add("the end, as the user says", fitsHeader("DATE-OBS='2025-09-12T20:35:00'|EXPTIME=300"), "--time-marks end");
        add("a camera on local time", fitsHeader("DATE-OBS='2025-09-12T22:30:00'"),
            "--zone Europe/Paris --exposure 300");
    }
    void theMiddleIsFound() {
        QFETCH(QByteArray, file);
        QFETCH(QString, options);
        const Outcome outcome = FramesFixture{}.convert(file, "--add mjd " + options);
        QCOMPARE(outcome.errors, "");
        VERIFY_NEAR((outcome.json()["mjd"].toDouble() - 60'930) * 86'400, 20 * 3600 + 32 * 60 + 30, 1e-4);
    }

    /// The BJD is astropy's, for Lyon.
    void theHeaderGivesTheTargetAndTheSite() {
        const FramesFixture fixture;
        for (const QByteArray& cards : {inLyra + "SITELAT='45 41 41.2'|SITELONG=4.785495",
                                        QByteArray{"RA=286.040833|DEC=36.6325|OBSGEO-B=45.69479|OBSGEO-L=4.785495"}}) {
            const Outcome outcome = fixture.convert(fitsHeader(startAndLength + cards), "--add bjd_tdb");
            VERIFY_NEAR(outcome.json()["bjd_tdb"].toDouble(), 2460931.3584591835, 2e-8);
            QVERIFY(!outcome.errors.contains("Lyon") && outcome.errors.contains("where the telescope pointed"));
        }
    }

    /// From Kitt Peak, at 111.6° W, astropy puts the target 84.46° high.
    void theAltitudeSettlesTheSignOfTheLongitude() {
        const Outcome outcome = FramesFixture{}.convert(
            fitsHeader("DATE-AVG='2025-09-12T03:20:00'|" + inLyra + "SITELAT=31.96|SITELONG=111.6|CENTALT=84"),
            "--add altitude_deg");
        VERIFY_NEAR(outcome.json()["altitude_deg"].toDouble(), 84.46, 0.01);
        QVERIFY(outcome.errors.contains("counted westward"));
    }

    void disagreementsAreWarnings_data() {
        QTest::addColumn<QByteArray>("cards");
        QTest::addColumn<QString>("options");
        QTest::addColumn<QString>("warning");
        const auto add = [](const char* warning, const QByteArray& cards, const char* options) {
            QTest::newRow(warning) << cards << options << warning;
        };
        add("DATE-OBS and MJD-OBS disagree by 7", startAndLength + "MJD-OBS=60930.9375", "--add jd");
        add("but you chose Vega", startAndLength + inLyra, "--add bjd_tdb --target Vega");
        add("but you chose Paranal", startAndLength + "SITELAT=45.7|SITELONG=4.8", "--add last_h --site paranal");
        add("did not point at “M 81”", startAndLength + inLyra + "OBJECT='M 81'", "--add airmass");
        add("some programs count longitudes westward", startAndLength + "SITELAT=45.7|SITELONG=4.8", "--add last_h");
        add("those of Lyon", startAndLength, "--add last_h");
        add("--time-marks", "DATE-OBS='2025-09-12T20:30:00' / end of exposure|EXPTIME=1", "--add jd");
        add("so Europe/Paris is ignored", startAndLength + "DATE-LOC='2025-09-12T22:30:00'",
            "--add jd --zone Europe/Paris");
        add("a stack", startAndLength + "NCOMBINE=12", "--add jd");
    }
    void disagreementsAreWarnings() {
        QFETCH(QByteArray, cards);
        QFETCH(QString, options);
        QFETCH(QString, warning);
        const Outcome outcome = FramesFixture{}.convert(fitsHeader(cards), options);
        QVERIFY2(outcome.code == 0 && outcome.errors.contains(warning), qPrintable(outcome.errors));
    }

    void aBadFileCostsItsOwnRow() {
        const Programs programs;
        const QByteArray good = fitsHeader(startAndLength + "OBJECT='=1+1, O''Neil'|FILTER='V  '");
        const QList<std::pair<QByteArray, QString>> bad{
            {"\xFF\xD8\xFF JPEG", "not a FITS file"},
            {fitsHeader("DATE-OBS='2025-09-12T20:3|EXPTIME=1"), "cannot be read"},
            {good.first(400), "ends before its header"},
            {fitsHeader("DATE='2025-09-12T20:30:00'|DATE-OBS='2025-09-12'|EXPTIME=1"),
             "does not give the date and the time"},
            {fitsHeader(startAndLength + "TIMEREF='SOLARSYSTEM'"), "not those at the telescope"},
            {good.first(80) + QByteArray{3'000'000, ' '}, "36,000 cards"}};
        for (const auto& [content, cause] : bad) {
            putFile(programs.folder.filePath("night/b.FIT"), good);
            putFile(programs.folder.filePath("night/a.fits"), content);
            putFile(programs.folder.filePath("night/notes.txt"), "clouds");
            const Outcome outcome = programs.cli({"convert", "night", "--add", "utc"});
            QCOMPARE(outcome.code, 3);
            QVERIFY2(outcome.errors.contains("a.fits: ") && outcome.errors.contains(cause) &&
                         outcome.errors.contains("notes.txt"),
                     qPrintable(outcome.errors));
            QVERIFY(outcome.out.startsWith("file,object,filter,exposure_s,utc\na.fits,"));
            QVERIFY2(outcome.out.contains(",\nb.FIT,\"'=1+1, O'Neil\",V,300,2025-09-12T20:32:30"), outcome.out);
        }
        QCOMPARE(programs.cli({"convert", "night", "--add", "jd", "-o", "night/b.FIT"}).code, 2);
        QCOMPARE(contentOf(programs.folder.filePath("night/b.FIT")), good);
    }
};

const bool framesTestIsRegistered = registerTest<FramesTest>(__FILE__);

} // namespace scaliger

#include "frames_test.moc"
