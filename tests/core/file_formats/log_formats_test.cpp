#include "catalogue/target_names.h"
#include "tests/support/log.h"
#include "tests/support/program.h"

namespace scaliger {

namespace {

/// The star of every HJD and BJD below, seen from Lyon.
LogOptions withOrion() {
    return {.observer = {.site = defaultSite(), .target = readTarget("05:35:17.3 -05:23:28").value()}};
}

/// Checks that the log holds 2021-01-15 22:00 and 2021-01-16 04:30 UTC.
void verifyTheTwoTimes(const QByteArray& file, const LogOptions& options, double toleranceSeconds = 0.002) {
    const ConvertedLog result = convertLogBytes(file, true, options);
    QCOMPARE(result.messages, QStringList{});
    const QList<QByteArray> lines = result.out.trimmed().split('\n');
    QCOMPARE(lines.size(), 2);
    for (int row = 0; const double mjd : {59'229 + 22.0 / 24, 59'230 + 4.5 / 24}) {
        const double found = QJsonDocument::fromJson(lines[row++])["mjd"].toDouble();
        VERIFY_NEAR((found - mjd) * 86'400, 0, toleranceSeconds);
    }
}

} // namespace

class LogFormatsTest : public QObject {
    Q_OBJECT
private slots:
    /// The HJDs, the BJDs and the other time scales were computed with astropy.
    void publishedFormatsAreRead_data() {
        QTest::addColumn<QByteArray>("file");
        const auto add = [](const char* name, const char* file) { QTest::newRow(name) << QByteArray{file}; };
        add("AAVSO visual, no column names",
            "#TYPE=VISUAL\n#OBSCODE=TST01\n#SOFTWARE=Notepad\n#DELIM=,\n#DATE=JD\n#OBSTYPE=Visual\nT ORI,2459230.41666667,<11.1,na,110,113,070613,Haze, then clear\nT ORI,2459230.68750000,10.9,B,110,113,070613,na\n");
        add("AAVSO visual, Excel dates and bars",
            "#TYPE=Visual\n#OBSCODE=TST01\n#DELIM=|\n#DATE=EXCEL\nT ORI|1/15/2021 10:00:00 PM|10.1|na|110|113|070613|na\nT ORI|1/16/2021 4:30:00 a.m|10.2|na|110|113|070613|na\n");
        add("AAVSO extended, HJD and tabs",
            "#TYPE=EXTENDED\n#OBSCODE=TST01\n#DELIM=tab\n#DATE=HJD\n#OBSTYPE=CCD\n#NAME\tDATE\tMAG\tMERR\tFILT\nT ORI\t2459230.42086065\t10.1\t0.01\tV\nT ORI\t2459230.69168082\t10.2\t0.01\tV\n");
        add("AAVSO extended, saved by a French spreadsheet",
            "#TYPE=EXTENDED;;;\r\n#OBSCODE=TST01;;;\r\n\"#DELIM=,\";;;\r\n#DATE=JD;;;\r\n;;;\r\nT ORI;2459230,41666667;10,1;0,01\r\nT ORI;2459230,68750000;10,2;0,01\r\n");
        add("AAVSO exoplanet, BJD_UTC",
            "#TYPE=EXOPLANET\n#OBSCODE=TST01\n#DELIM=,\n#DATE_TYPE=BJD_UTC\n#STAR_NAME=Example-1\n#EXPOSURE_TIME=60\n#PRIORS=Period=3.5 +/- 1e-6\n#NOTES=Dusk at 18:10 local time\n#DATE,DIFF,ERR,DETREND_1\n2459230.42088593,1.001,0.002,1.6\n2459230.69170609,0.998,0.002,1.7\n");
        add("MPC, with its header and an unnumbered object",
            "COD 513\nCON An observatory, Lyon\nOBS The club\nTEL 0.30-m f/5 reflector + CCD\nNET Gaia DR3\nACK Batch 2021 01 16\n\n     K21A01B* C2021 01 15.91666705 35 17.300-05 23 28.00         19.1 G      513\n     K21A01B KC2021 01 16.18750 05 35 18.30 -05 23 20.0          19.2 G      513\n");
        add("ADES, two blocks with other fields",
            "# version=2022\n# observatory\n! mpcCode 513\npermID|mode|stn|obsTime|ra|dec\n433|CCD|513|2021-01-15T22:00:00Z|83.8|-5.4\n# observatory\n! mpcCode 511\ntrkSub|provID|mode|stn|prog|obsTime|ra|dec\nab1|2021 AB1|CMO|511|01|2021-01-16T04:30:00.000Z|83.8|-5.4\n");
        add("ECSV from astropy, MJD in TT",
            "# %ECSV 1.0\n# ---\n# datatype:\n# - {name: name, datatype: string}\n# - {name: time, datatype: float64}\n# - {name: flux, datatype: float64}\n# meta: !!omap\n# - __serialized_columns__:\n#     time:\n#       __class__: astropy.time.core.Time\n#       format: mjd\n#       in_subfmt: '*'\n#       out_subfmt: '*'\n#       precision: 3\n#       scale: tt\n#       value: !astropy.table.SerializedColumn {name: time}\n# schema: astropy-2.0\nname time flux\n\"M 42\" 59229.91746740741 1.0\n\"M 42\" 59230.18830074074 2.0\n");
        add("ECSV from astropy, commas and TAI",
            "# %ECSV 1.0\n# ---\n# datatype:\n# - {name: start, datatype: string}\n# - {name: exptime, unit: s, datatype: float64}\n# delimiter: ','\n# meta: !!omap\n# - __serialized_columns__:\n#     start:\n#       __class__: astropy.time.core.Time\n#       format: isot\n#       in_subfmt: '*'\n#       out_subfmt: '*'\n#       precision: 3\n#       scale: tai\n#       value: !astropy.table.SerializedColumn {name: start}\n# schema: astropy-2.0\nstart,exptime\n2021-01-15T22:00:37.000,30.0\n2021-01-16T04:30:37.000,30.0\n");
        add("ECSV with a described column",
            "# %ECSV 1.0\n# ---\n# datatype:\n# - {name: t, unit: d, datatype: float64, description: BJD_TDB - 2457000}\n# - {name: flux, datatype: float64}\n# schema: astropy-2.0\nt flux\n2230.42168667 1.0\n2230.69250683 1.1\n");
        add("a FITS header as comments",
            "# TIMEREF = 'SOLARSYSTEM'        / barycentric correction applied to times\n# TIMESYS = 'TDB     '           / time system is Barycentric Dynamical Time (TDB)\n# BJDREFI =              2457000 / integer part of BTJD reference date\nTIME,PDCSAP_FLUX\n2230.42168667,1501.2\n2230.69250683,1500.9\n");
        add("a French notebook by nights",
            "Cahier du club\nHeures en TU+1\n\nNuit du;Heure;Objet\n15/01/2021;23h00;M42\n15/01/2021;5h30;M13\n");
    }
    void publishedFormatsAreRead() {
        QFETCH(QByteArray, file);
        const double tolerance = file.startsWith("COD") ? 0.05 : 0.002; // The MPC's days have six decimals at most.
        verifyTheTwoTimes(file, withOrion(), tolerance);
        verifyTheTwoTimes(QByteArray{file}.replace("\r", "").replace("\n", "\r\n\r\n"), withOrion(), tolerance);
        verifyTheTwoTimes(
            QStringEncoder{QStringConverter::Utf16LE}(QChar::ByteOrderMark + ("My log\n" + QString::fromUtf8(file))),
            withOrion(), tolerance);
        verifyTheTwoTimes(QByteArray{file}.replace("\n", "  \n"), withOrion(), tolerance);
        QCOMPARE(convertLogBytes(file, false, withOrion()).out.count('\n'), file.count('\n'));
    }

    void headingsAndRemarksAreObeyed_data() {
        QTest::addColumn<QByteArray>("file");
        const auto add = [](const char* name, const char* file) { QTest::newRow(name) << QByteArray{file}; };
        add("# All times UT (local = UT+2)",
            "# All times UT (local = UT+2)\ndate,time\n2021-01-15,22:00\n2021-01-16,04:30\n");
        add("# Heures en TU (France : TU+2)",
            "# Heures en TU (France : TU+2)\ndate,time\n2021-01-15,22:00\n2021-01-16,04:30\n");
        add("# Times in UT; my time zone is UTC-5",
            "# Times in UT; my time zone is UTC-5\ndate,time\n2021-01-15,22:00\n2021-01-16,04:30\n");
        add("# Site: a hill, UTC+12. All times UT.",
            "# Site: a hill, UTC+12. All times UT.\ndate,time\n2021-01-15,22:00\n2021-01-16,04:30\n");
        add("# Toutes les heures sont en TU (ajouter 2h pour l'heure locale)",
            "# Toutes les heures sont en TU (ajouter 2h pour l'heure locale)\ndate,time\n2021-01-15,22:00\n2021-01-16,04:30\n");
        add("a remark under the header",
            "JD V-C s1\nAperture: 1, Filter: V, JD: heliocentric\n2459230.42086065 0.12 0.01\n2459230.69168082 0.13 0.01\n");
        add("JJ☉", "JJ☉,mag\n2459230.42086065,9\n2459230.69168082,9\n");
        add("# HELCOR = yes JD", "# HELCOR = yes\nJD,mag\n2459230.42086065,9\n2459230.69168082,9\n");
        add("# Dates corrigées au centre du Soleil JD",
            "# Dates corrigées au centre du Soleil\nJD,mag\n2459230.42086065,9\n2459230.69168082,9\n");
        add("H.J.D.", "H.J.D.,mag\n2459230.42086065,1\n2459230.69168082,1\n");
        add("HJD_UTC", "HJD_UTC,mag\n2459230.42086065,1\n2459230.69168082,1\n");
        add("Heliocentric Julian Date", "Heliocentric Julian Date,mag\n2459230.42086065,1\n2459230.69168082,1\n");
        add("JJH", "JJH,mag\n2459230.42086065,1\n2459230.69168082,1\n");
        add("JDhel", "JDhel,mag\n2459230.42086065,1\n2459230.69168082,1\n");
        add("bjdtdb", "bjdtdb,mag\n2459230.42168667,1\n2459230.69250683,1\n");
        add("BJD (TDB)", "BJD (TDB),mag\n2459230.42168667,1\n2459230.69250683,1\n");
        add("BJD", "BJD,mag\n2459230.42168667,1\n2459230.69250683,1\n");
        add("BTJD", "BTJD,mag\n2230.42168667,1\n2230.69250683,1\n");
        add("Time - 2457000 [BTJD days]", "Time - 2457000 [BTJD days],mag\n2230.42168667,1\n2230.69250683,1\n");
        add("BKJD", "BKJD,mag\n4397.42168667,1\n4397.69250683,1\n");
        add("BJD_TDB-2450000", "BJD_TDB-2450000,mag\n9230.42168667,1\n9230.69250683,1\n");
        add("BMJD_TDB", "BMJD_TDB,mag\n59229.92168667,1\n59230.19250683,1\n");
        add("JDE", "JDE,mag\n2459230.41746741,1\n2459230.68830074,1\n");
        add("JD(TT)", "JD(TT),mag\n2459230.41746741,1\n2459230.68830074,1\n");
        add("JD 2450000+", "JD 2450000+,mag\n9230.41666667,1\n9230.68750000,1\n");
        add("MJD-59000", "MJD-59000,mag\n229.91666667,1\n230.18750000,1\n");
        add("RJD", "RJD,mag\n59230.41666667,1\n59230.68750000,1\n");
        add("Heure (TU+1h)", "Heure (TU+1h),mag\n2021-01-15 23:00:00,1\n2021-01-16 05:30:00,1\n");
        add("time utc+0100", "time utc+0100,mag\n2021-01-15 23:00:00,1\n2021-01-16 05:30:00,1\n");
        add("Time (+01:00)", "Time (+01:00),mag\n2021-01-15 23:00:00,1\n2021-01-16 05:30:00,1\n");
        add("Time [UTC + 1]", "Time [UTC + 1],mag\n2021-01-15 23:00:00,1\n2021-01-16 05:30:00,1\n");
        add("time (europe/paris)", "time (europe/paris),mag\n2021-01-15 23:00:00,1\n2021-01-16 05:30:00,1\n");
        add("Time (Etc/GMT-1)", "Time (Etc/GMT-1),mag\n2021-01-15 23:00:00,1\n2021-01-16 05:30:00,1\n");
        add("Time (UTC+5.5)", "Time (UTC+5.5),mag\n2021-01-16 03:30,1\n2021-01-16 10:00,1\n");
        add("GPST", "GPST,mag\n2021-01-15 22:00:18,1\n2021-01-16 04:30:18,1\n");
        add("Date et heure", "Date et heure,mag\n2021-01-15 22:00:00,1\n2021-01-16 04:30:00,1\n");
        add("TIME_START", "TIME_START,mag\n2021-01-15 22:00:00,1\n2021-01-16 04:30:00,1\n");
        add("Date (ISO)", "Date (ISO),mag\n2021-01-15 22:00:00,1\n2021-01-16 04:30:00,1\n");
        add("Time", "Time,mag\n2021:01:15 22:00:00,1\n2021-016T04:30:00,1\n");
        add("Date", "Date,mag\n20210115.91666667,1\n20210116.1875,1\n");
        add("Timestamp", "Timestamp,mag\n20210115220000,1\n20210116043000,1\n");
        add("# All times are UTC+1", "# All times are UTC+1\ntime,mag\n2021-01-15 23:00:00,1\n2021-01-16 05:30:00,1\n");
        add("Time zone,Europe/Paris",
            "Time zone,Europe/Paris\ntime,mag\n2021-01-15 23:00:00,1\n2021-01-16 05:30:00,1\n");
        add("# UTC offset: +1", "# UTC offset: +1\ntime,mag\n2021-01-15 23:00:00,1\n2021-01-16 05:30:00,1\n");
        add("# TIMESYS = 'TAI'", "# TIMESYS = 'TAI'\ntime,mag\n2021-01-15 22:00:37,1\n2021-01-16 04:30:37,1\n");
        add("# Times are HJD", "# Times are HJD\ntime,mag\n2459230.42086065,1\n2459230.69168082,1\n");
        add("# Times are MJD", "# Times are MJD\ntime,mag\n59229.91666667,1\n59230.18750000,1\n");
        add("# Times are JD, not HJD", "# Times are JD, not HJD\ntime,mag\n2459230.41666667,1\n2459230.68750000,1\n");
        add("# Heliocentric correction: none",
            "# Heliocentric correction: none\ntime,mag\n2459230.41666667,1\n2459230.68750000,1\n");
        add("# Ephemeris: HJD 2450000.12 + 0.137 E",
            "# Ephemeris: HJD 2450000.12 + 0.137 E\ntime,mag\n2459230.41666667,1\n2459230.68750000,1\n");
        add("# TT Ari time series", "# TT Ari time series\ntime,mag\n2459230.41666667,1\n2459230.68750000,1\n");
        add("# Local sidereal time at the start was 6 h",
            "# Local sidereal time at the start was 6 h\ntime,mag\n2021-01-15 22:00:00,1\n2021-01-16 04:30:00,1\n");
        add("# Sunset 17:20 local time",
            "# Sunset 17:20 local time\ntime,mag\n2021-01-15 22:00:00,1\n2021-01-16 04:30:00,1\n");
        add("# Time from GPS", "# Time from GPS\ntime,mag\n2021-01-15 22:00:00,1\n2021-01-16 04:30:00,1\n");
        add("# Exposure time 30 s, local seeing good",
            "# Exposure time 30 s, local seeing good\ntime,mag\n2021-01-15 22:00:00,1\n2021-01-16 04:30:00,1\n");
        add("# Observed from Paris, winter 2021",
            "# Observed from Paris, winter 2021\ntime,mag\n2021-01-15 22:00:00,1\n2021-01-16 04:30:00,1\n");
        add("a star for a title", "# TT Ari\n2459230.41666667 10.8\n2459230.68750000 10.7\n");
        add("a sentence as wide as the rows", "# Times in TT\n2459230.41746741 10.8 0.1\n2459230.68830074 10.7 0.1\n");
        add("decimal hours", "Date,UT,mag\n2021-01-15,22.0,8\n2021-01-16,4.5,8\n");
        add("packed dates and times", "Date UT mag\n20210115 2200 8\n20210116 0430 8\n");
        add("a zone beside a column of UTC",
            "# Time zone: Europe/Paris\nUTC,mag\n2021-01-15 22:00:00,1\n2021-01-16 04:30:00,1\n");
        add("an HJD beside the night", "Date,HJD\n2021-01-15,2459230.42086065\n2021-01-15,2459230.69168082\n");
        add("offsets with no seconds", "time\n2021-01-15 17:00-05:00\n2021-01-15 23:30-05:00\n");
    }
    void headingsAndRemarksAreObeyed() {
        QFETCH(QByteArray, file);
        verifyTheTwoTimes(file, withOrion());
    }

    void whatIsNotUnderstoodIsRefused_data() {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<QString>("cause");
        const auto add = [](const char* file, const char* cause) {
            QTest::newRow(QByteArray{file}.simplified()) << QByteArray{file} << cause;
        };
        add("Time (WIB),mag\n2021-01-15 22:00:00,1\n2021-01-16 04:30:00,1\n", "WIB");
        add("Time (UTC+25),mag\n2021-01-15 22:00:00,1\n2021-01-16 04:30:00,1\n", "UTC+25");
        add("Time (UTC+1/+2),mag\n2021-01-15 22:00:00,1\n2021-01-16 04:30:00,1\n", "UTC+1/+2");
        add("Time (ET),mag\n2021-01-15 22:00:00,1\n2021-01-16 04:30:00,1\n", "ET");
        add("Time UT2,mag\n2021-01-15 22:00:00,1\n2021-01-16 04:30:00,1\n", "UT2");
        add("Time (Europe/Lyon),mag\n2021-01-15 22:00:00,1\n2021-01-16 04:30:00,1\n", "Europe/Lyon");
        add("Time (Chile),mag\n2021-01-15 22:00:00,1\n2021-01-16 04:30:00,1\n", "local");
        add("Time UTC TT,mag\n2021-01-15 22:00:00,1\n2021-01-16 04:30:00,1\n", "UTC, TT");
        add("# All times are local (CET)\ntime,mag\n2021-01-15 22:00:00,1\n2021-01-16 04:30:00,1\n", "line 1");
        add("Heure locale\n\ntime,mag\n2021-01-15 22:00:00,1\n2021-01-16 04:30:00,1\n", "line 1");
        add("# Times: EST\ntime,mag\n2021-01-15 22:00:00,1\n2021-01-16 04:30:00,1\n", "local");
        add("# TIMESYS = 'UT2'\ntime,mag\n2021-01-15 22:00:00,1\n2021-01-16 04:30:00,1\n", "UT2");
        add("# Times are UTC\n# Times are TAI\ntime,mag\n2021-01-15 22:00:00,1\n2021-01-16 04:30:00,1\n",
            "but also TAI");
        add("time,mag\n2021-01-15 22:00:00,1\n2021-01-16 04:30:00,1\n# All times are local\n", "Line 4");
        add("H.J.D.,mag\n2459230.42086065,1\n2459230.69168082,1\n", "--target");
        add("name,HJD\nT Ori,2459230.42086065\n", "--target-column name");
        add("TJD,mag\n2230.42168667,1\n2230.69250683,1\n", "shortened");
        add("time,flux\n1712.0918,1\n1712.1015,1\n", "shortened");
        add("time,flux\n2012.0918,1\n2012.1015,1\n", "shortened");
        add("Night,UT\n2021-01-15,02:00\n", "--mornings");
        add("Night,UT\n2021-01-16,22:00\n2021-01-16,02:00\n2021-01-15,22:00\n", "--mornings");
        add("Date,UT\n2021-01-15,21.30\n2021-01-15,22.15\n", "Line 2");
        add("# Heure française\ndate,time\n2021-01-15,22:00\n2021-01-16,04:30\n", "--zone");
        add("Date;Heure française\n25/07/2024;22h30\n", "--zone");
        add("# Clock was 1 hour ahead of UT\ndate,time\n2021-01-15,22:00\n2021-01-16,04:30\n", "--zone");
        add("# Local time = UT+2\ndate,time\n2021-01-15,22:00\n2021-01-16,04:30\n", "--zone");
        add("date,time\n2021-01-15,22:00\n2021-01-16,04:30\n# From here on times are UTC+2\n2021-01-16,07:00\n",
            "Line 4");
        add("Start,StartUTC\n2024-07-11 00:30,2024-07-10T22:30:00Z\n", "--column StartUTC");
        add("DATE,DATE-OBS\n2021-01-17T10:00,2021-01-15T22:00\n", "--column DATE-OBS");
        add("#TYPE=EXTENDED\n#DATE=JD\nT ORI,2459230.41666667,10\n#DATE=HJD\nT ORI,2459230.69168082,10\n", "Line 4");
        add("#TYPE=EXTENDED\nT ORI,2459230.41666667,10\n", "#DATE");
    }
    void whatIsNotUnderstoodIsRefused() {
        QFETCH(QByteArray, file);
        QFETCH(QString, cause);
        const ConvertedLog result = convertLogBytes(file, true);
        QVERIFY2(result.out.isEmpty() && result.messages.value(0).contains(cause),
                 qPrintable(result.out + result.messages.value(0)));
    }

    void theFileWinsOverAnOptionUnlessItIsOverridden() {
        const QByteArray utc = "UTC\n2021-01-15 22:00\n2021-01-16 04:30\n";
        LogOptions inParis{{.zone = Zone::named("Europe/Paris").value()}, true};
        for (const LogOptions& options : {inParis, LogOptions{{.scale = Scale::Tai}}}) {
            verifyTheTwoTimes(utc, options);
            QVERIFY(convertLogBytes(utc, true, options).warnings.value(0).contains("--override-file"));
        }
        verifyTheTwoTimes("Time (WIB)\n2021-01-15 23:00\n2021-01-16 05:30\n", inParis);
        inParis.overridesFile = true;
        verifyTheTwoTimes("UTC\n2021-01-15 23:00\n2021-01-16 05:30\n", inParis);
    }

    void aRowThatCannotMeanWhatItSeemsGetsNoValue() {
        for (const char* file :
             {"JD,m\n2460612.38,9\n60612.39,9\n2460612.40,9\n", "MJD\n60612.3\n2460612.3\n60612.4\n",
              "2460612.38\n1712.0918\n2460612.40\n", "date,UT\n2025-01-13,00:30\n2025-01-13,01:00–02:00\n"})
            QVERIFY2(convertLogBytes(file, true).out.count("null") == 1, file);
    }

    void unlikelyRowsAreReported() {
        for (const auto& [file, warning] : {std::pair{"time\n2021-01-15 21:00\n2012-01-15 22:00\n2021-01-15 23:00\n",
                                                      "Line 3: This row is 3288 days away"},
                                            {"time\n2021-01-15 21:00\n2021-01-15 22:00\n2012-01-15 23:00\n", "Line 4"},
                                            {"time\n1021-01-15 21:00\n", "year 1021"},
                                            {"Date,UT\n2021-01-15,23:50\n2021-01-15,00:10\n", "midnight"},
                                            {"2021-01-15 21:15:00,300\n", "add a header"},
                                            {"2021-01-15 21:15 -5\n", "add a header"},
                                            {"Date,Heure sidérale\n2021-01-15,18:05\n", "read as 00:00"},
                                            {"BJD\n2459230.4\n", "TDB is assumed"}})
            QVERIFY2(convertLogBytes(file, true, withOrion()).warnings.join(' ').contains(warning), file);
        QVERIFY(
            convertLogBytes("time\n2021-01-15 21:00\n2021-02-20 22:00\n2021-06-15 23:00\n", true).warnings.isEmpty());
    }

    void eachRowMayHaveItsOwnTarget() {
        verifyTheTwoTimes("star,HJD\nAlgol,2459230.41932969\nSirius,2459230.69178344\n", {.targetColumns = {"star"}},
                          0.06); // astropy was given no proper motion.
        verifyTheTwoTimes(
            "RA (B1950),Dec (B1950),BJD_TDB\n05:32:49.85,-05:25:21.3,2459230.42168667\n05:32:49.85,-05:25:21.3,2459230.69250683\n",
            {.targetColumns = {"1", "2"}});
        QVERIFY(convertLogBytes("star,HJD\nKrypton,2459230.4\n", true, {.targetColumns = {"star"}})
                    .messages.value(0)
                    .contains("Krypton"));
    }

    void theCommandExplainsAndWarnsOnStandardErrorOnly() {
        const Programs programs;
        const QByteArray log = "# TIMESYS = 'TAI'\nMJD\n59229.5\n";
        const QStringList command{"convert", "-", "--add", "bjd_tdb", "--target", "Mars"};
        const Outcome plain = programs.cli(command, log);
        const Outcome explained = programs.cli(command + QStringList{"--explain"}, log);
        QVERIFY(plain.code == 0 && plain.errors.contains("Mars has no HJD") && !plain.errors.contains("TAI"));
        QCOMPARE(explained.out, plain.out);
        QVERIFY(explained.errors.contains("Scale: TAI, as line 1 says.") &&
                explained.errors.contains("2021-01-15 11:59:23"));
    }
};

const bool logFormatsTestIsRegistered = registerTest<LogFormatsTest>(__FILE__);

} // namespace scaliger

#include "log_formats_test.moc"
