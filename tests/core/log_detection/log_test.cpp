#include "tests/support/log.h"
#include "tests/support/program.h"

namespace scaliger {
namespace {

QByteArray encodeUtf16(const QString& text, QStringConverter::Encoding encoding, bool withByteOrderMark) {
    return QStringEncoder{encoding}(withByteOrderMark ? QChar::ByteOrderMark + text : text);
}

} // namespace

class LogTest : public QObject {
    Q_OBJECT
private slots:
    /// Every file holds 2025-01-03 21:00 and 2025-01-25 04:30 UTC. MJD 60000 is 2023-02-25.
    void everyLayoutGivesTheSameMjds_data() {
        QTest::addColumn<QByteArray>("file");
        const QString clean =
            "object,time,exposure\nBételgeuse,2025-01-03T21:00:00,30.5\nM 42,2025-01-25T04:30:00,30.5\n";
        const auto add = [](const char* name, const QByteArray& file) { QTest::newRow(name) << file; };
        add("clean", clean.toUtf8());
        add("byte-order mark", "\xEF\xBB\xBF" + clean.toUtf8());
        add("UTF-16", encodeUtf16(clean, QStringConverter::Utf16LE, true));
        add("UTF-16, big-endian and unmarked", encodeUtf16(clean, QStringConverter::Utf16BE, false));
        add("Windows-1252",
            "Objet;Dur\xE9\x65;Instant\r\n\x80;1,5;3 janvier 2025 21h00\r\nx;2;25\xA0janv. 2025 4h30\r\n");
        add("CR", clean.toUtf8().replace('\n', '\r'));
        add("no last line end", clean.toUtf8().chopped(1));
        add("sep= line", "sep=|\nx|time\na,b|2025-01-03 21:00\nc,d|2025-01-25 04:30\n");
        add("tabs", "file\tDATE-OBS\na\t2025-01-03T21:00:00.000\nb\t2025-01-25T04:30:00.000\n");
        add("quoted line breaks", "note,time\n\"a,\n\"\"b\"\"\",\"2025-01-03 21:00\"\nc,2025-01-25 04:30\n");
        add("a stray quotation mark", "note,time\n\"12 inch,2025-01-03 21:00\n8\" SCT,2025-01-25 04:30\n");
        add("title, comments and gaps",
            "Log of 2025-01-03, Lyon\n\n# by us\nobject,time\n\na,2025-01-03 21:00\n# clouds\nSecond night\n,\nobject,time\nb,2025-01-25 04:30\n\nEnd of log\n");
        add("a preamble of pairs",
            "Site;Lyon\nDate;2025-01-03\n\nObjet;Date;Heure\na;03/01/2025;21:00\nb;25/01/2025;04:30\n");
        add("no header", "a,2025-01-03 21:00,1\nb,2025-01-25 04:30,2\n");
        add("two columns beside a right ascension",
            "DATE,RA,UT\n2025-01-03,05:35:17,21:00:00\n2025-01-25,05:35:17,04:30:00\n");
        add("month first, with AM and PM", "Date,Time\n1/3/2025,9:00 PM\n1/25/2025,4:30 AM\n");
        add("AM and PM in a column", "1/3/2025 9:00:00 PM 7.41\n1/25/2025 4:30:00 AM 7.42\n");
        add("aligned, with spaces in names",
            "object      date        time   mag\nM 42        2025-01-03  21:00  7.4\nBetelgeuse  2025-01-25  04:30  0.5\n");
        add("single spaces, with spaces in names", "M 42 2025-01-03 21:00\nVega 2025-01-25 04:30\n");
        add("single spaces, before an MJD", "object mjd\nM 42 60678.875\nVega 60700.1875\n");
        add("dates in words", "a 3 Jan 2025 21:00 7.4\nb 25 Jan 2025 04:30 7.5\n");
        add("one column with commas", "Jan 3, 2025 9:00 pm\nJan 25, 2025 4:30 am\n");
        add("offsets", "time\n2025-01-03T22:00+01:00\n2025-01-24T23:30-05:00\n");
        add("JD under a comment", "# JD mag\n2460679.375   7.41\n2460700.6875   7.41\n");
        add("JD with decimal commas, alone", "2460679,375\n2460700,6875\n");
        add("JD with decimal commas, aligned", "JJ  mag\n2460679,375  7,41\n2460700,6875  7,41\n");
        add("JD with decimal commas, semicolons", "2460679,375;7,41\n2460700,6875;7,41\n");
        add("MJD", "frame,MJD-OBS\n1000001,60678.875\n1000002,60700.1875\n");
        add("Unix time", "unix,x\n1735938000,1\n1737779400,2\n");
        add("a scale in the header", "x,Time (TAI)\n1,2025-01-03 21:00:37\n2,2025-01-25 04:30:37\n");
        add("an exposure's start",
            "Date;Début de pose;Temps de pose;Day\n03/01/2025;21:00;00:05:00;3\n25/01/2025;04:30;00:05:00;25\n");
        add("dates with a midnight", "Date,Time\n2025-01-03 00:00:00,21:00:00\n2025-01-25 00:00:00,04:30:00\n");
        add("aligned under one heading",
            "Object Timestamp           Exp Notes\na.fits 2025-01-03 21:00:00 30  thin cloud\na.fits 2025-01-25 04:30:00 30\n");
        add("aligned, with a number in a name",
            "Object MJD        Exp Notes\nVega   60678.875  30  ok\nM 42   60700.1875 30\n");
        add("aligned, with a name that fills its column",
            "Object     time\nM 42       2025-01-03T21:00:00\nBételgeuse 2025-01-25T04:30:00\nEnd of the log\n");
        add("an offset in the header", "Date,Time (UTC+1),o\n2025-01-03,22:00,a\n2025-01-25,05:30,a\n");
        add("a row of units", "time,mag\n(TAI),(mag)\n2025-01-03 21:00:37,1\n2025-01-25 04:30:37,1\n");
        add("initials and filters", "Date,Time,Observer,Filter\n2025-01-03,21:00,PM,z\n2025-01-25,04:30,PM,g\n");
        add("a title with a comma", "Vega,Lyon\nJJ\n2460679,375\n2460700,6875\n");
        add("a comment about time", "# time in UTC\n2025-01-03 21:00:00 30.5\n2025-01-25 04:30:00 30.5\n");
        add("trailing separators", "MJD,x\n60678.875,30,\n60700.1875,30,\n");
        add("a title with a date",
            "Cahier du 03/01/2025\n2025 observing log\n\n2025-01-03 21:00:00,30\n2025-01-25 04:30:00,30\n");
        add("a long preamble", "Date,2025-01-03\n" + QByteArray{"Gain,100\n"}.repeated(10) +
                                   "object,time,x\na,2025-01-03 21:00,1\nb,2025-01-25 04:30,1\n");
        add("a footer under one column", "time\n2025-01-03 21:00\n2025-01-25 04:30\n\nEnd of log\n");
        add("a French name for MJD", "Date julienne modifiée;mag\n60678,875;7,4\n60700,1875;7,4\n");
        add("aligned under a title with a year",
            "Observing log, January 2025\n\na.fits  03/01/2025 21:00:00\na.fits  25/01/2025 04:30:00\n");
        add("as NumPy saves it", "# MJD mag\n6.067887500000000000e+04 7.41e+00\n6.070018750000000000e+04 7.41e+00\n");
        add("remarks after semicolons", "; Lyon\n; clear\ntime,mag\n2025-01-03 21:00,1\n2025-01-25 04:30,1\n");
        add("a rule of hashes", "########,,\n#NAME,DATE,MAG\n#1,2460679.375,1\n#2,2460700.6875,1\n####\n");
        add("a shortened JD", "J.D.-2400000\tmag\n60679.375\t7\n60700.6875\t7\n");
        add("a shortened JD beside a whole one", "J.D.-2400000,JD_UTC\n1.5,2460679.375\n2.5,2460700.6875\n");
        add("an MJD by its definition", "JD - 2400000.5,mag\n60678.875,7\n60700.1875,7\n");
        add("a column for each part",
            "Jour;Mois;Année;h;min;s;ADU\n3;1;2025;21;0;0;1234567\n25;1;2025;4;30;0;1234567\n");
        add("parts with a fraction of the day", "Vega 2025 01 03.875 7.4\nVega 2025 01 25.1875 7.4\n");
        add("times with a dummy date", "Date;Heure\n03/01/2025;30/12/1899 21:00:00\n25/01/2025;30/12/1899 04:30:00\n");
        add("AM and PM far from the time", "Date,Time,x,AM/PM\n2025-01-03,9:00,a,PM\n2025-01-25,4:30,a,AM\n");
        add("aligned initials", "Date        Time   Observer\n2025-01-03  21:00  PM\n2025-01-25  04:30  PM\n");
        add("a temperature after the time", "2025-01-03  21:00  -10\n2025-01-25  04:30  -05\n");
        add("a Messier number after the time", "03/01/2025 21h00 M42\n25/01/2025 04h30 M31\n");
        add("a program's stamps", "[2025-01-03 21:00:00] start\n[2025-01-25 04:30:00] stop\n");
        add("ditto marks", "Time\tScope\tx\n2025-01-03 21:00\t\"\ta\n2025-01-25 04:30\t\"\tb\n");
        add("a cell wrapped in line breaks", "time,note\n2025-01-03 21:00,\"\nclear, 21:30\n\"\n2025-01-25 04:30,b\n");
        add("ditto marks at both ends", "x,time,y\n\",2025-01-03 21:00,\"\n\",2025-01-25 04:30,3\"\n");
        add("a ditto mark above arcseconds", "time,seeing\n2025-01-03 21:00,\"\n2025-01-25 04:30,3\"\n");
        add("a title as wide as the rows", "Betelgeuse (Alpha Ori)\n2025-01-03 21:00 0.5\n2025-01-25 04:30 0.6\n");
        add("a title with a season", "Winter observing log\n\n2025-01-03 21:00 M42\n2025-01-25 04:30 M1\n");
        add("a zone of the Moon", "Date;Heure;Zone\n03/01/2025;21:00;Tycho\n25/01/2025;04:30;\n");
        add("a night's date and a right ascension",
            "Date,UTC,R.A.\n2025-01-03,2025-01-03T21:00,05:35:00\n2025-01-24,2025-01-25T04:30,05:35:00\n");
        add("a total time", "Date,Time (AM/PM),Total time\n1/3/2025,9:00 PM,2:30\n1/25/2025,4:30 AM,1:30\n");
        add("PM before a colon", "1/3/2025 9:00 PM: M42\n1/25/2025 4:30 AM, M1\n");
        add("a temperature under its heading", "UTC              Temp\n2025-01-03 21:00 -5\n2025-01-25 04:30 -5\n");
        add("a shortened JD between spaces", "JD-2460000  mag\n679.375     5.1\n700.6875    5.2\n");
        add("a preamble of three times",
            "Date:,2025-01-03\nStart:,2025-01-03 20:00\nEnd:,2025-01-25 05:00\n\nTime,x\n2025-01-03 21:00,a\n2025-01-25 04:30,b\n");
        add("French units", "Date;Heure\n03/01/2025;21 h 00 min 00\n25/01/2025;4 h 30 min 00 s\n");
        add("ditto marks at the end", "2025-01-03  21:00  \"\n2025-01-25  04:30  \"\n");
        add("the Lyon form", "2025.0103210000\n2025.0125043000\n");
    }
    void everyLayoutGivesTheSameMjds() {
        QFETCH(QByteArray, file);
        const ConvertedLog result = convertLogBytes(file, true);
        QCOMPARE(result.messages, QStringList{});
        QCOMPARE(result.out, "{\"mjd\": 60678.87500000000}\n{\"mjd\": 60700.18750000000}\n");
    }

    void outputKeepsTheFormatAndEncoding() {
        QCOMPARE(
            convertLogBytes(
                "Cahier;;\r\nObjet;Instant;Dur\xE9\x65\r\n\"a;b\";2025-01-03 21:00;1,5\r\nc;2025-01-03 21:00\r\n;;\r\n",
                false)
                .out,
            "Cahier;;\r\nObjet;Instant;Dur\xE9\x65;mjd\r\n\"a;b\";2025-01-03 21:00;1,5;60678,87500000000\r\nc;2025-01-03 21:00;;60678,87500000000\r\n;;\r\n");
        QCOMPARE(convertLogBytes(encodeUtf16("é\t2025-01-03 21:00\n", QStringConverter::Utf16LE, true), false).out,
                 encodeUtf16("é\t2025-01-03 21:00\t60678.87500000000\n", QStringConverter::Utf16LE, true));
    }

    void alignedCellsStayAligned() {
        QCOMPARE(convertLogBytes("Time              Name  Err\n2025-01-03 21:00  Véga  0.02\n2025-01-03 21:00  Véga\n",
                                 false)
                     .out,
                 "Time              Name  Err   mjd\n"
                 "2025-01-03 21:00  Véga  0.02  60678.87500000000\n"
                 "2025-01-03 21:00  Véga        60678.87500000000\n");
    }

    void optionsResolveAmbiguousLogs() {
        const QByteArray expected = "{\"mjd\": 60678.87500000000}\n";
        const QByteArray twice = "Date,Time,jd\n2025-01-03,21:00,2460679.375\n";
        QCOMPARE(convertLogBytes(twice, true, {.columns = {"Date"}}).out, expected);
        QVERIFY(convertLogBytes("Date,Start,End\n2025-01-03,21:00,22:00\n", true, {.columns = {"Date"}})
                    .messages.value(0)
                    .contains("--column Date,Start"));
        QCOMPARE(convertLogBytes("2025 01 03 21 00 00\n", true, {.columns = {"1", "4"}}).out, expected);
        QCOMPARE(convertLogBytes("2025-01-03 21 00 12\n", true, {.columns = {"1", "2", "3"}}).out, expected);

        const LogOptions inParis{{.zone = Zone::named("Europe/Paris").value()}, true};
        QCOMPARE(convertLogBytes("Fri Jan  3 22:00:00 CET 2025\n", true, inParis).out, expected);
        const ConvertedLog late =
            convertLogBytes(QByteArray{"2025-01-03 21:00:00\n"}.repeated(99) + "2025-01-03 22:00:00 CET\n", true);
        QVERIFY(late.out.endsWith("null}\n") && late.messages.value(0).contains("abbreviation"));

        // MJD 51544 is 2000-01-01.
        const LogOptions since1950{{.yearsFrom = 1950}};
        QCOMPARE(convertLogBytes("31/12/99 12:00\n01/01/00 12:00\n3-Jan-25 21:00\n", true, since1950).out,
                 "{\"mjd\": 51543.50000000000}\n{\"mjd\": 51544.50000000000}\n" + expected);
        QCOMPARE(convertLogBytes("25-01-03 21:00\n", true, since1950).out, "");
    }

    void aBadRowIsKeptAndReported() {
        const ConvertedLog result = convertLogBytes(
            "x,date,time\na,2025-02-30,21:00\n\"b\nb\",2025-01-03,21:00\nc,2025-01-03,\nd,soon,21:00\n", false);
        QCOMPARE(
            result.out,
            "x,date,time,mjd\na,2025-02-30,21:00,\n\"b\nb\",2025-01-03,21:00,60678.87500000000\nc,2025-01-03,,\nd,soon,21:00,\n");
        QCOMPARE(result.messages.size(), 3);
        QVERIFY(result.messages[0].startsWith("Line 2: There is no 30 February") &&
                result.messages[1].startsWith("Line 5") && result.messages[2].startsWith("Line 6"));
    }

    void aBadRowIsNotMistakenForARemark() {
        for (
            const char* file :
            {"object,time\nM 42,2025-01-03 21:00\nM 42,\nM 42,2025-01-04 21:00\n",
             "Date,Time\n2025-01-03,21:15\n,22:15\n", "object,time,filter\nVega,,V\nVega,2025-01-03 21:00,V\n",
             "JD,mag\n2460679.375,7\n#N/A,7\n", "JJ;mag\n2460679,375;7\n#VALEUR!;7\n", "MJD\n60678.8\n#DIV/0!",
             "time,mag\n2025-01-03 21:00,7\n########,7\n", "object,time\nVega,cloudy\nVega,2025-01-03 21:00\n",
             "object  time              mag\nVega    2025-01-03 21:00  1\nDeneb   cloudy            1\nVega    2025-01-03 22:00  1\n"})
            QVERIFY2(convertLogBytes(file, true).out.count("null") == 1, file);
        QCOMPARE(convertLogBytes("Date,Time,AM/PM\n1/13/2025,9:00,PM\n1/13/2025,9:00,PM\n1/14/2025,2:15,?\n", true).out,
                 QByteArray{"{\"mjd\": 60688.87500000000}\n"}.repeated(2) + "{\"mjd\": null}\n");
        QCOMPARE(convertLogBytes("Date,RAJ2000\n2025-01-03,05:35:17\n", true).out, "{\"mjd\": 60678.00000000000}\n");
        QCOMPARE(convertLogBytes("time\n2025-01-03 21:00:00,864\n2025-01-03 21:00:08,64\n", true).out,
                 "{\"mjd\": 60678.87501000000}\n{\"mjd\": 60678.87510000000}\n");
    }

    void dateOrderIsDecidedFromTheWholeColumn() {
        const QByteArray ambiguous = "time\n" + QByteArray{"01/03/2025 21:00\n"}.repeated(20'000);
        QVERIFY(convertLogBytes(ambiguous, true).messages[0].contains("--date-order"));
        QVERIFY(convertLogBytes(ambiguous + "01/25/2025 04:30\n", true).out.startsWith("{\"mjd\": 60678.875"));
        QVERIFY(convertLogBytes(ambiguous + "01/25/2025 04:30\n25/01/2025 04:30\n", true)
                    .messages[0]
                    .contains("--date-order"));
    }

    void lastRowsAffectDateOrderAndWidth() {
        const QByteArray top = "x,time\n" + QByteArray{"a,2025-01-03 21:00\n"}.repeated(3000);
        QVERIFY(convertLogBytes(top + "a,01/03/2025 21:00\na,01/25/2025 04:30\n", true)
                    .out.endsWith("60678.87500000000}\n{\"mjd\": 60700.18750000000}\n"));
        QVERIFY(convertLogBytes(top + "a,01/03/2025 21:00\n", true).messages.value(0).contains("--date-order"));
        const QByteArray out = convertLogBytes(top + "a,2025-01-03 21:00,clouds\n", false).out;
        QVERIFY(out.startsWith("x,time,,mjd\na,2025-01-03 21:00,,60678.875"));
        QVERIFY(out.endsWith("a,2025-01-03 21:00,clouds,60678.87500000000\n"));
    }

    void cellsSplitTheSameAtAnyByteOffset() {
        for (int shift = 0; shift < 9; ++shift) {
            QByteArray bytes =
                ";" + QByteArray{shift, 'a'} + "; b\t;\té ;8\" SCT\rc;  \"d;e\" ;f\r\n" + QByteArray{20, '#'};
            QBuffer file{&bytes};
            file.open(QIODevice::ReadOnly);
            TableReader reader{file};
            reader.start(';');
            const std::string name(static_cast<std::size_t>(shift), 'a');
            QVERIFY((reader.next()->cells == std::vector<std::string_view>{"", name, "b", "é", "8\" SCT"}));
            QVERIFY((reader.next()->cells == std::vector<std::string_view>{"c", "d;e", "f"}));
            QCOMPARE(reader.next()->line, 3);
        }
    }

    void ambiguousOrInvalidLogsAreRefusedWithAReason() {
        const QList<std::pair<QByteArray, QString>> files{
            {"start,end\n2025-01-03 21:00,2025-01-03 22:00\n", "--column start"},
            {"2025-01-03,21:00,22:00\n", "--column 1,2"},
            {"a,b\n60678.875,1\n", "--numbers"},
            {"60678.875 7.4\n", "--numbers"},
            {"time,mag\n60678.875,7.4\n", "--numbers"},
            {"Date;Heure\n45660;0,875\n", "format its column as dates"},
            {"JD,mag\n60679.385,7.4\n", "shortened"},
            {"Date,Total\n45660.88,1234567\n45661.88,1234568\n", "format its column as dates"},
            {"Date;Heure;ADU\n13/01/25;21:15;1234567\n14/01/25;21:15;1234568\n", "--years-from"},
            {"03/01/25 21:15\n", "--years-from"},
            {"Object,Date\nM42,13-Jan-25\n", "--years-from"},
            {"2025-01-15 21 50 00 M42\n2025-01-15 22 10 00 M1\n", "--column 1,2,3,4"},
            {"Objet;Heure\nM42;21:50\n", "no column gives its date"},
            {"x;Date\na;2025-01-03 21:00 soon\nb;2025-01-03 22:00 soon\n", "“2025-01-03 21:00 soon”"},
            {"JDHEL V-C\n2460679.385 1\n", "light time"},
            {"#DATE=HJD\n#NAME,DATE,MAG\nSS CYG,2450702.1234,11.2\nSS CYG,2450702.1254,11.1\n", "--target-column NAME"},
            {"DATE-LOC,EXPTIME\n2025-01-15T22:50:00,60\n", "--zone"},
            {"Date;Heure d’hiver\n2025-01-15;22:50\n", "--zone"},
            {"2025-01-15 21:50 EST M42\n2025-01-15 22:10 EST M1\n", "--zone"},
            {"HJD,mag\n2460679.375,1\n", "--target"},
            {"heure locale\n2025-01-03 22:00\n", "--zone"},
            {"date,ut\n2025-01-03,21.50\n", "Line 2"},
            {"Date,Time\n2025-01-03,21:15 CET\n", "--zone"},
            {"Time (EST)\n2025-01-03 21:15\n", "--zone"},
            {"time,Zone\n2025-01-03 21:15,CET\n", "--zone"},
            {"PK\3\4xl/", "as CSV"},
            {QByteArray{"\x7F"
                        "ELF\2\1\1\0\0\0\0\0\3",
                        13},
             "not a text file"},
            {"", "no row"},
            {"time\n" + QByteArray{"2025-01-03 21:00\n"}.repeated(999) + QByteArray{(1 << 20) + 1, 'x'},
             "Line 1001 is longer than 1 MiB"}};
        for (const auto& [file, reason] : files) {
            const ConvertedLog result = convertLogBytes(file, false);
            QVERIFY2(result.out.isEmpty() && result.messages.value(0).contains(reason),
                     qPrintable(reason + " / " + result.messages.value(0)));
        }
        QVERIFY(convertLogBytes(files[0].first, true, {.columns = {"END"}}).out.contains("60678.9166"));
        QVERIFY(convertLogBytes("Date,Start,End\n2025-01-03,21:00,22:00\n", true, {.columns = {"End"}})
                    .out.contains("60678.9166"));
        QVERIFY(convertLogBytes("01/03/2025 21:15:00 M42\n01/04/2025 9:00:00 PM Vega\n01/25/2025 04:00:59 M31\n", true)
                    .out.contains("60679.875"));
        QCOMPARE(convertLogBytes("object,date\nM 42,2025-01-03\n", true).out, "{\"mjd\": 60678.00000000000}\n");
    }

    void rowsSpanningReadChunksStayIntact() {
        const QByteArray row = "\"a\r\n\"\"é\",2025-01-03 21:00";
        for (int shift = 0; shift < 30; shift += 3) {
            const QByteArray top = QByteArray{shift, '#'} + "\r\n";
            QCOMPARE(convertLogBytes(top + (row + "\r\n").repeated(5000), false).out,
                     top + (row + ",60678.87500000000\r\n").repeated(5000));
        }
    }

    void theCommandConvertsPipesAndFilesInPlace() {
        const Programs programs;
        const Outcome piped =
            programs.cli({"convert", "-", "--add", "jd", "--json", "--zone", "site"}, "time\n2025-01-03 22:00\nsoon\n");
        QCOMPARE(piped.out, "{\"jd\": 2460679.37500000000}\n{\"jd\": null}\n");
        QVERIFY(piped.code == 3 && piped.errors.contains("Line 3"));
        const QString path = programs.folder.filePath("log.csv");
        putFile(path, "time\n2021-01-15T22:00:00\n");
        QCOMPARE(programs.cli({"convert", path, "--add", "bjd_tdb", "-o", path}).code, 2);
        QCOMPARE(programs.cli({"convert", path, "--add", "nope", "-o", path}).code, 2);
        QCOMPARE(programs.cli({"convert", path, "--add", "jd", "--json", "-o", path}).code, 2);
        QCOMPARE(programs.cli({"convert", path, "--add", "jd", "--years-from", "25"}).code, 2);
        QVERIFY(programs.cli({"convert", programs.folder.path(), "--add", "jd"}).errors.contains("no FITS file"));
        QCOMPARE(programs.cli({"convert", "-", "--add", "jd", "--years-from", "2000"}, "13/01/25 12:00\n").out,
                 "13/01/25 12:00,2460689.00000000000\n");
        QCOMPARE(
            programs.cli({"convert", path, "--add", "bjd_tdb", "--target", "05:35:17.3 -05:23:28", "-o", path}).code,
            0);
        QVERIFY(contentOf(path).startsWith("time,bjd_tdb\n2021-01-15T22:00:00,2459230.4216866"));
    }
};

const bool logTestIsRegistered = registerTest<LogTest>(__FILE__);

} // namespace scaliger

#include "log_test.moc"
