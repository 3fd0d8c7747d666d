#include "log_convert/log_converter.h"
#include "log_detection/prepared_log.h"
#include "tables/spreadsheet.h"
#include "tests/support/program.h"

#include <QBuffer>

namespace scaliger {
namespace {

constexpr int rowCount = 30'000;

/// Builds a log whose rows are seven seconds apart. `row` is given each row's number and its time.
QByteArray logOf(QByteArray top, const std::function<QByteArray(int, const QByteArray&)>& row) {
    for (int i = 0; i < rowCount; ++i)
        top += row(i, isoText(DayTime{2'460'000}.shifted(i * std::chrono::seconds{7})).toUtf8());
    return top;
}

struct BatchResult {
    QByteArray out;
    QStringList messages;
    LogTally tally;
    std::vector<qint64> progress;
};

BatchResult convertLog(QIODevice& log, qint64 cancelAt = std::numeric_limits<qint64>::max()) {
    log.open(QIODevice::ReadOnly);
    BatchResult result;
    const LogJob job{{findQuantity("jd")},

                     false,
                     [&](const QByteArray& part) {
                         result.out.append(QByteArrayView{part});
                         return true;
                     },
                     [&](const Message& why) { result.messages << why.text; },
                     {},
                     [&](qint64 bytes, qint64) {
                         result.progress.push_back(bytes);
                         return bytes < cancelAt;
                     }};
    const PreparedLog prepared = prepareLog(log, {}, job.added);
    if (const auto tally = prepared.converter ? prepared.converter->convert(job) : LogTally{}) result.tally = *tally;
    return result;
}

} // namespace

class BatchConverterTest : public QObject {
    Q_OBJECT
private slots:
    void batchesKeepEveryRowInOrder_data() {
        QTest::addColumn<QByteArray>("log");
        QTest::addColumn<int>("unread");
        const QByteArray note = "a note that is neither short nor long,";
        const auto add = [](const char* name, const QByteArray& log, int unread) {
            QTest::newRow(name) << log << unread;
        };
        const auto withRow = [&](int every, const QByteArray& odd) {
            return logOf(utf8ByteOrderMark + "note,time\r\n", [&](int i, const QByteArray& time) {
                return (i % every == every - 1 ? QByteArray{odd}.replace("TIME", time) : note + time) + "\r\n";
            });
        };
        add("bad rows", withRow(2999, "a,soon"), 10);
        add("rows inside quoted cells", withRow(2, "\"" + QByteArray{"a,2000-01-01\n"}.repeated(4) + "\",TIME"), 0);
        add("rows longer than a batch", withRow(10'000, QByteArray(100'000, 'x') + ",TIME"), 0);
        add("a wider last row", withRow(rowCount, "a,TIME,clouds"), 0);
        add("a late order of day and month", withRow(rowCount / 2, "a,03/01/2025 21:00") + "a,25/01/2025 21:00", 0);
        add("headers, and CR alone", withRow(500, "note,time\r\na,TIME").replace("\r\n", "\r"), 0);
        add("remarks under empty lines",
            logOf(
                "time\n",
                [](int i, const QByteArray& time) { return time + (i % 2 ? "\n\nThe clouds came and went\n" : "\n"); }),
            0);
        add("aligned",
            logOf("object      time                        mag\n",
                  [](int i, const QByteArray& time) {
                      return (i % 2 ? "M 42        " : "Betelgeuse  ") + time + "  7.4\n";
                  }),
            0);
    }
    void batchesKeepEveryRowInOrder() {
        QFETCH(QByteArray, log);
        QFETCH(int, unread);
        QBuffer file{&log};
        const BatchResult result = convertLog(file);
        QVERIFY(result.tally.finished);
        QCOMPARE(result.tally.unread, unread);
        QCOMPARE(result.messages.size(), unread);
        for (int i = 0; i < unread; ++i)
            QVERIFY2(result.messages[i].startsWith(QString{"Line %1:"}.arg(2999 * (i + 1) + 1)),
                     qPrintable(result.messages[i]));
        QCOMPARE_GE(result.tally.rows, rowCount);

        // Each line starts as the input's line does, and each Julian day is the one of the time on its line.
        const auto linesOf = [](QByteArray text) { return text.replace("\r\n", "\n").replace('\r', '\n').split('\n'); };
        const QByteArrayList before = linesOf(log);
        const QByteArrayList after = linesOf(result.out);
        QCOMPARE(after.size(), before.size());
        int checked = 0;
        for (qsizetype i = 0; i < before.size(); ++i) {
            QVERIFY2(after[i].startsWith(before[i]), after[i]);
            const qsizetype start = before[i].indexOf("2023-");
            if (start < 0) continue;
            const QDateTime time = QDateTime::fromString(before[i].mid(start, 19) + 'Z', Qt::ISODate);
            VERIFY_NEAR(after[i].last(19).toDouble(), time.toSecsSinceEpoch() / 86'400.0 + 2'440'587.5, 1e-8);
            ++checked;
        }
        QCOMPARE_GE(checked, rowCount - 10);
    }

    void itCanBeCancelledToTheEnd() {
        const QTemporaryDir folder;
        const QByteArray log = logOf("time,note\n", [](int, const QByteArray& time) { return time + ",thin cloud\n"; });
        putFile(folder.filePath("log"), log);
        for (const qint64 cancelAt : {qint64{1}, qint64{log.size() * 9 / 10}}) {
            QFile file{folder.filePath("log")};
            const BatchResult result = convertLog(file, cancelAt);
            QVERIFY(!result.tally.finished && result.progress.back() >= cancelAt);
        }
    }

    void aLargeFileIsConvertedOntoItselfAsThroughAPipe() {
        const Programs programs;
        const QByteArray log = logOf("time,note\n", [](int, const QByteArray& time) { return time + ",thin cloud\n"; });
        putFile(programs.folder.filePath("log.csv"), log);
        QCOMPARE(programs.cli({"convert", "log.csv", "--add", "jd,lmst_h", "-o", "log.csv"}).code, 0);
        const QByteArray piped = programs.cli({"convert", "-", "--add", "jd,lmst_h"}, log).out;
        QCOMPARE(piped.count('\n'), rowCount + 1);
        QVERIFY(contentOf(programs.folder.filePath("log.csv")) == piped);
    }
};

const bool batchConverterTestIsRegistered = registerTest<BatchConverterTest>(__FILE__);

} // namespace scaliger

#include "batch_converter_test.moc"
