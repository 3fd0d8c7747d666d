#include "almanac/almanac_files.h"
#include "catalogue/target_names.h"
#include "tests/support/test.h"

namespace scaliger {

class AlmanacFilesTest : public QObject {
    Q_OBJECT
private slots:
    /// RFC 5545, sections 3.1 and 3.3.11.
    void aCalendarFoldsAndEscapesItsText() {
        Target star = readTarget("Algol").value();
        star.name = "a,b;c\\ " + QString{60, u'é'};
        const DayNumber first = timesAt("2021-01-01").utc.day;
        const Almanac almanac =
            almanacOfEvents({first, first + 9}, star, false, momentAt({}, 5, 45).observer()).value();
        QByteArray file = almanacCalendar(almanac, {first}).value();
        QCOMPARE(file.count('\n'), file.count("\r\n"));
        for (const QByteArray& line : file.split('\n'))
            QVERIFY(line.size() <= 76 && QString::fromUtf8(line).toUtf8() == line);
        QVERIFY(file.replace("\r\n ", "").contains(R"(SUMMARY:a\,b\;c\\ )" + star.name.right(60).toUtf8()));
        QCOMPARE(file.count("BEGIN:VEVENT"), std::ssize(almanac.rows));
    }

    /// At 45° north, the pole star is always above 30°.
    void aWindowOfSeveralDaysGivesTheDayOfItsEnd() {
        Observer observer = momentAt({}, 5, 45).observer();
        observer.limits.sunBelowDegrees = 90;
        const DayNumber first = timesAt("2021-01-01").utc.day;
        const auto almanac = almanacOfBlocks({first, first + 2}, readTarget("Polaris").value(), {Zone{}}, observer);
        QCOMPARE(almanac->rows.at(0).cells[0].simplified(), "Fri 1 Jan, 00:00 – Mon 4 Jan, 00:00");
    }
};

const bool almanacFilesTestIsRegistered = registerTest<AlmanacFilesTest>(__FILE__);

} // namespace scaliger

#include "almanac_files_test.moc"
