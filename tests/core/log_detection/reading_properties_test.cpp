// Seeded logs whose true times are known, because the test writes them.
#include "tests/support/log.h"
#include "tests/support/program.h"

#include <QDateTime>

namespace scaliger {

namespace {

/// One way to write a log's times, and all that its author could say of it.
struct LogStyle {
    QString remark, heading, format; ///< The format is Qt's, or "jd" followed by the days that were subtracted.
    int secondsAhead = 0;            ///< Of UTC.
    QString zone = "UTC";
    QString numbers;
};

const QList<LogStyle> logStyles{
    {"", "time", "yyyy-MM-dd hh:mm:ss"},
    {"", "Date (UTC+2)", "yyyy-MM-dd'T'hh:mm:ss", 7200, "UTC+2"},
    {"", "local time", "yyyy-MM-dd hh:mm:ss", 3600, "Europe/Paris"},
    {"", "Time (Grenoble)", "yyyy-MM-dd hh:mm:ss", 3600, "Europe/Paris"},
    {"All times are local (CET)", "time", "yyyy-MM-dd hh:mm:ss", 3600, "Europe/Paris"},
    {"Times are UTC-5", "time", "dd/MM/yyyy hh:mm:ss", -18'000, "UTC-5"},
    {"Heures en Europe/Paris", "date", "dd.MM.yy hh:mm:ss", 3600, "Europe/Paris"},
    {"Times are in TAI", "time", "yyyy-MM-dd hh:mm:ss", 37},
    {"TAI timestamps", "time", "yyyy-MM-dd hh:mm:ss", 37},
    {"TIMESYS = 'TAI'", "date", "yyyyMMddhhmmss", 37},
    {"", "UT", "hh:mm:ss"},
    {"", "JD", "jd0"},
    {"", "JD", "jd2450000", 0, "UTC", "JD-2450000"},
    {"", "time", "jd2400000.5", 0, "UTC", "mjd"},
    {"", "MJD_TAI", "jd2400000.5", 37},
};

struct SeededLog {
    LogStyle style;
    QString body;
    QList<double> trueMjds;

    SeededLog(SeededRandom& random, LogStyle chosen) : style{std::move(chosen)} {
        const QString gap = QStringList{",", ";", "\t", "   "}[random.between(0, 3)];
        const bool isTimeFirst = random.between(0, 1) == 0;
        const auto line = [&](const QString& time, const QString& other) {
            return (isTimeFirst ? time + gap + other : other + gap + time) + '\n';
        };
        body = line(style.heading, "mag");
        // 2025-01-03 20:00 UTC, which is MJD 60678 and 20 hours.
        QDateTime time = QDateTime::fromString("2025-01-03T20:00:00Z", Qt::ISODate);
        for (qint64 row = random.between(2, 6), seconds = 0; row > 0; --row) {
            seconds += random.between(1, 9000);
            trueMjds << 60'678 + static_cast<double>(72'000 + seconds) / 86'400;
            const double days =
                trueMjds.back() + style.secondsAhead / 86'400.0 + (2'400'000.5 - style.format.sliced(2).toDouble());
            body +=
                line(style.format.startsWith("jd") ? QString::number(days, 'f', 8)
                                                   : time.addSecs(seconds + style.secondsAhead).toString(style.format),
                     "9.5");
        }
    }

    QByteArray text(const QString& preamble) const { return (preamble + body).toUtf8(); }
    QByteArray text() const { return text(style.remark.isEmpty() ? QString{} : "# " + style.remark + '\n'); }

    bool isRight(const ConvertedLog& result) const {
        const QList<QByteArray> lines = result.out.trimmed().split('\n');
        return std::ranges::equal(lines, trueMjds, [](const QByteArray& line, double mjd) {
            return std::abs(QJsonDocument::fromJson(line)["mjd"].toDouble() - mjd) < 1e-7;
        });
    }

    /// Gives the true answer to each refusal that names an option, until there is none.
    LogOptions optionsFromHints() const {
        LogOptions options;
        for (int round = 0; round < 6; ++round) {
            const auto refusal = convertLogBytes(text(), true, options).refusal;
            const Part part = refusal ? refusal->part : Part::None;
            options.zoneGiven |= part == Part::Zone;
            if (part == Part::Zone) options.context.zone = Zone::named(style.zone).value();
            if (part == Part::Order) options.context.order = DateOrder::DayFirst;
            if (part == Part::Years) options.context.yearsFrom = 2000;
            if (part == Part::FirstDay) options.firstDay = 2'460'679;
            if (part == Part::Numbers && !stateNumbers(options, style.numbers)) break;
            if (part == Part::Column) options.columns = {body.startsWith("mag") ? "2" : "1"};
        }
        return options;
    }
};

QString harmlessWords(SeededRandom& random) {
    static const QStringList words{"exported from NINA", "period 0.56 d",
                                   "sunset 17:05",       "created by hand",
                                   "no clouds",          "not binned",
                                   "T0 = 2459000.5",     "sans filtre",
                                   "flat: none",         "dark not applied",
                                   "radial velocity",    "LST not given",
                                   "seeing 2.5",         QString{"very "}.repeated(70) + "windy"};
    return words[random.between(0, words.size() - 1)];
}

} // namespace

class ReadingPropertiesTest : public QObject {
    Q_OBJECT
private slots:
    void followingHintsGivesTheRightTimesOrARefusal() {
        SeededRandom random{21};
        int right = 0;
        for (int round = 0; round < 150; ++round) {
            const SeededLog log{random, logStyles[round % logStyles.size()]};
            const ConvertedLog result = convertLogBytes(log.text(), true, log.optionsFromHints());
            QVERIFY2(result.refusal || log.isRight(result), log.text() + result.out);
            right += result.refusal ? 0 : 1;
        }
        QCOMPARE_GT(right, 140);
    }

    void harmlessWordsNeverChangeATimeInSilence() {
        SeededRandom random{22};
        int right = 0;
        for (int round = 0; round < 300; ++round) {
            const SeededLog log{random, logStyles[round % logStyles.size()]};
            const QString joint = QStringList{", ", ". ", " ", "; ", " - "}[random.between(0, 4)];
            const QString remark = random.between(0, 1) == 0 ? log.style.remark + joint + harmlessWords(random)
                                                             : harmlessWords(random) + joint + log.style.remark;
            QString preamble = "# " + remark + '\n';
            for (qint64 lines = random.between(0, 3); lines > 0; --lines)
                preamble.insert(random.between(0, 1) * preamble.size(), "# " + harmlessWords(random) + '\n');
            const ConvertedLog result = convertLogBytes(log.text(preamble), true, log.optionsFromHints());
            const bool isSaid = result.refusal || !result.warnings.filter("mentions").isEmpty();
            QVERIFY2(isSaid || log.isRight(result), log.text(preamble) + result.out);
            right += log.isRight(result) ? 1 : 0;
        }
        QCOMPARE_GT(right, 200);
    }

    void theExplainedOptionsGiveTheSameBytesWithNoDetection() {
        const Programs programs;
        SeededRandom random{23};
        QList<std::pair<QByteArray, QString>> logs{
            {"#TYPE=EXTENDED\n#DELIM=!\n#DATE=HJD\nRR LYR!2460679.375!10.1\n", "--target-column 1"},
            {" Date__(UT)__HR:MN     R.A._(ICRF)_DEC\n$$SOE\n 2025-Jan-03 21:00 Am  171.0   6.2\n$$EOE\n", ""},
            {"00433         C2026 03 07.39538 17 06 15.89 -19 00 27.6          14.2 V      XXX\n", "--site paranal"},
            {"VARLIST: MJD FLT\nOBS: 60678.875 g\nOBS: 60678.9 g\nEND:\n", "--longitude 12 --latitude 40"},
            {"|     mjd|   mag|\n|  double|double|\n 60678.875   14.2\n", ""},
            {"Nuit du;UT;Pose (ms);AD;Déc\n03/01/2025;2130;500,5;83,82;-5,39\n03/01/2025;0130;2;83,82;-5,39\n",
             "--lang fr --time-marks end --target-column AD,Déc"},
            {"# Times are UTC+1\n2,time,tz\nx,2025-01-03 21:00,0\n", "--longitude 12 --header-line 2"},
            {"time,UTC offset\n2025-01-03 21:00,0\n2025-01-03 21:00,5.5\n", ""},
            {"1993.1208190000\n2449330.5\n1993.1208200000\n", ""}};
        for (int round = 0; round < 30; ++round) {
            const SeededLog log{random, logStyles[round % logStyles.size()]};
            QString options = "--date-order dmy --years-from 2000 --zone " + log.style.zone;
            if (!log.style.numbers.isEmpty())
                options += " --column " + log.style.heading + " --numbers " + log.style.numbers;
            logs.append({log.text(), options + (log.style.heading == "UT" ? " --date 2025-01-03" : "")});
        }
        for (const auto& [log, options] : logs) {
            const QStringList command{"convert", "-", "--add", "jd,last_h,civil"};
            const Outcome detected = programs.cli(command + QProcess::splitCommand(options + " --explain"), log);
            const QString stating =
                detected.errors.mid(detected.errors.indexOf("\n--no-detection") + 1).section('\n', 0, 0);
            QVERIFY2(detected.code == 0 && stating.startsWith("--no-detection"), log + detected.errors.toUtf8());
            const Outcome stated = programs.cli(command + QProcess::splitCommand(stating), log);
            QVERIFY2(stated.code == 0 && stated.out == detected.out,
                     detected.out + stating.toUtf8() + '\n' + stated.out + stated.errors.toUtf8());
        }
    }
};

const bool readingPropertiesTestIsRegistered = registerTest<ReadingPropertiesTest>(__FILE__);

} // namespace scaliger

#include "reading_properties_test.moc"
