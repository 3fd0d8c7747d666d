#include "quantities/quantities.h"
#include "tests/support/program.h"

namespace scaliger {
namespace {

/// Times in dense runs, alone, and repeated, inside and outside the years of the build's equinox table.
QByteArrayList mixedTimes(SeededRandom& draws) {
    QByteArrayList times;
    for (const DayNumber night : {2'460'700, 2'457'753, 2'411'000, 2'500'000})
        for (int i = 0; i < 700; ++i)
            times << isoText(draws.reading(night, night + 20)).toUtf8();
    for (int i = 0; i < 40; ++i)
        times << isoText(draws.reading(2'300'000, 2'600'000)).toUtf8();
    return times << times.front() << times.front();
}

QStringList everyKey() {
    QStringList keys;
    for (const Quantity& quantity : quantities())
        keys << toQString(quantity.key);
    return keys;
}

/// Returns the rows with every quantity added, without their header.
QByteArrayList convertedRows(const Programs& programs, const QByteArrayList& times, bool throughPipe) {
    const QByteArray log = "time\n" + times.join('\n');
    putFile(programs.folder.filePath("log.csv"), log);
    const QStringList arguments{"convert", throughPipe ? "-" : "log.csv", "--target", "Algol",
                                "--add",   everyKey().join(',')};
    return programs.cli(arguments, throughPipe ? log : QByteArray{}).out.split('\n').mid(1);
}

} // namespace

class RepeatableTest : public QObject {
    Q_OBJECT
private slots:
    void aRowGetsTheSameBytesWhenShuffledThinnedOrPiped() {
        const Programs programs;
        SeededRandom draws{12};
        const QByteArrayList times = mixedTimes(draws);
        const QByteArrayList rows = convertedRows(programs, times, false);
        QCOMPARE(rows.size(), times.size());
        QCOMPARE(rows.front().count(','), everyKey().size());
        QCOMPARE(rows.back(), rows.front());
        QCOMPARE(convertedRows(programs, times, true), rows);

        std::vector<qsizetype> order(times.size());
        std::iota(order.begin(), order.end(), 0);
        for (const std::size_t kept : {order.size(), order.size() / 30, std::size_t{1}}) {
            std::shuffle(order.begin(), order.end(), std::mt19937_64{kept});
            QByteArrayList chosen;
            QByteArrayList expected;
            for (const qsizetype index : std::span{order}.first(kept)) {
                chosen << times[index];
                expected << rows[index];
            }
            QCOMPARE(convertedRows(programs, chosen, false), expected);
        }
    }

    void oneMomentGetsTheDigitsOfItsRowInALog() {
        const Programs programs;
        SeededRandom draws{13};
        const QByteArrayList times = mixedTimes(draws);
        const QByteArrayList rows = convertedRows(programs, times, false);
        for (qsizetype i = 350; i < times.size(); i += 700) {
            const QByteArray json = programs.cli({"at", times[i], "--target", "Algol", "--json"}).out;
            for (const QByteArray key : {"last_h", "bjd_tdb", "altitude_deg", "apparent_solar_h"}) {
                const QByteArray cell = rows[i].split(',').at(1 + everyKey().indexOf(key));
                QVERIFY2(json.contains('"' + key + "\": " + cell), key + ' ' + cell);
            }
        }
    }
};

const bool repeatableTestIsRegistered = registerTest<RepeatableTest>(__FILE__);

} // namespace scaliger

#include "repeatable_test.moc"
