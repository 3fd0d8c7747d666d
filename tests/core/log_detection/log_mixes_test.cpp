// Tests random logs that combine the usual formats of dates and times with various other columns and separators.
#include "tests/support/log.h"
#include "tests/support/program.h"

#include <QRandomGenerator>

namespace scaliger {
namespace {

struct RandomLog {
    QByteArray file;
    QByteArray expected;
};

class RandomLogGenerator {
public:
    RandomLog next() {
        const QString delimiter = pick({",", ";", "\t", " ", "  ", "aligned"});
        const QString dateFormat =
            pick({"yyyy-MM-dd", "dd/MM/yyyy", "M/d/yyyy", "dd.MM.yyyy", "d MMM yyyy", "dd-MMM-yyyy", "MMM d yyyy"});
        const QString timeFormat =
            pick({"HH:mm", "H:mm:ss", "HH:mm:ss.zzz", "HH'h'mm", "H'h' mm'm'", "H 'h' mm", "h:mm AP", "h:mm:ss ap"});
        const bool separateColumns = randomBelow(2) == 0;
        const QList<QStringList> before = otherColumns(randomBelow(3));
        const QList<QStringList> after = otherColumns(randomBelow(3));
        const auto rowOf = [&](const QStringList& time, bool heading) {
            QStringList cells;
            for (const QStringList& column : before + after)
                cells << (heading ? column.front() : pick(column.mid(1)));
            // With single spaces as separators, multi-word cells on both sides of the time would make its position
            // ambiguous.
            for (qsizetype i = 0; delimiter == " " && !after.isEmpty() && i < before.size(); ++i)
                cells[i].remove(' ');
            return cells.mid(0, before.size()) + time + cells.mid(before.size());
        };
        QList<QStringList> rows;
        // With no header, "21:15:00,300" and "21:15 -5" could be one cell or two.
        if (randomBelow(3) > 0 || ((delimiter == "," || delimiter == " ") && before.isEmpty()))
            rows << rowOf(separateColumns ? QStringList{"Date", "Time"} : QStringList{"Timestamp"}, true);
        RandomLog log;
        for (int count = 2 + randomBelow(5), row = 0; row < count; ++row) {
            // MJD 60676 is 2025-01-01. The first row's day is above 12, which fixes the order of day and month.
            const int day = row == 0 ? 12 + randomBelow(19) : randomBelow(365);
            const int step = randomBelow(32);
            const QStringList time{QLocale::c().toString(QDate{2025, 1, 1}.addDays(day), dateFormat),
                                   QLocale::c().toString(QTime{0, 0}.addSecs(step * 2700), timeFormat)};
            rows << rowOf(separateColumns ? time : QStringList{time.join(' ')}, false);
            log.expected += "{\"mjd\": " + QByteArray::number(60676 + day + step / 32.0, 'f', 11) + "}\n";
        }
        if (delimiter == "aligned") padColumns(rows);
        for (const QStringList& row : rows)
            log.file += row.join(delimiter == "aligned" ? "  " : delimiter).toUtf8() + '\n';
        return log;
    }

private:
    int randomBelow(int limit) { return m_random.bounded(limit); }
    QString pick(const QStringList& choices) { return choices[randomBelow(static_cast<int>(choices.size()))]; }

    /// Returns random columns to put beside the time. Each is a heading followed by the possible values.
    QList<QStringList> otherColumns(int count) {
        static const QList<QStringList> all{{"Object", "M42", "M 1", "NGC 7000", "Vega", "Saturn"},
                                            {"Exposure", "30", "45", "5", "300"},
                                            {"Mag", "7.41", "12.3", "-1.46"},
                                            {"Temp", "-10", "-5", "3", "12"},
                                            {"ADU", "1234567", "7654321"},
                                            {"Filter", "V", "R", "Ha", "z"},
                                            {"Notes", "good", "thin cloud", "poor seeing at first"}};
        QList<QStringList> chosen;
        while (chosen.size() < count)
            chosen << all[randomBelow(static_cast<int>(all.size()))];
        return chosen;
    }

    static void padColumns(QList<QStringList>& rows) {
        for (qsizetype column = 0; column + 1 < rows.front().size(); ++column) {
            qsizetype width = 0;
            for (const QStringList& row : rows)
                width = std::max(width, row[column].size());
            for (QStringList& row : rows)
                row[column] = row[column].leftJustified(width);
        }
    }

    QRandomGenerator m_random{1989};
};

} // namespace

class LogMixesTest : public QObject {
    Q_OBJECT
private slots:
    void randomLogsGiveTheExpectedMjds() {
        RandomLogGenerator generator;
        for (int round = 0; round < 600; ++round) {
            const RandomLog log = generator.next();
            const ConvertedLog result = convertLogBytes(log.file, true);
            QVERIFY2(result.out == log.expected, log.file + result.out + result.messages.join('\n').toUtf8());
        }
    }
};

const bool logMixesTestIsRegistered = registerTest<LogMixesTest>(__FILE__);

} // namespace scaliger

#include "log_mixes_test.moc"
