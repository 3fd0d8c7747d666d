#include "tests/support/window.h"

namespace scaliger {

class ConvertPageTest : public QObject {
    Q_OBJECT

private slots:
    void everyFieldFollowsTheOneEdited() {
        const WindowFixture fixture{"2020-01-01", "convert"};
        fixture.click("allForms");
        fixture.enter("mjd", "49329.5");
        QCOMPARE(fixture.text("utc"), "1993-12-08 12:00:00");
        QCOMPARE(fixture.text("date_julian"), "1993-11-25");
        fixture.enter("tai", "2017-01-01 00:00:36");
        QCOMPARE(fixture.text("civil"), "2017-01-01 00:59:60 +01:00");
        fixture.enter("last_h", "06:00:00");
        QCOMPARE(fixture.text("last_h"), "06:00:00.000");
        fixture.enter("date_julian", "1900-02-29");
        QCOMPARE(fixture.text("date_gregorian"), "1900-03-13");
        fixture.enter("jd", "soon");
        QVERIFY(fixture.text("error-jd").contains("cannot be read"));
        fixture.click("copy-date_gregorian");
        QCOMPARE(QGuiApplication::clipboard()->text(), "1900-03-13");
    }

    void saysHowItReadAPastedTime() {
        const WindowFixture fixture{"2020-01-01", "convert"};
        fixture.click("allForms");
        fixture.enter("any", "J2000.0");
        QCOMPARE(fixture.text("how"),
                 "Read as a Julian epoch: Saturday 1 January 2000, 12:00:00 TT (Gregorian calendar).");
        QCOMPARE(fixture.text("utc"), "2000-01-01 11:58:55.816000");
        fixture.enter("any", "08/12/1993");
        QVERIFY(fixture.text("anyError").contains("could come first"));
    }

    void countsAnIntervalInDaysAndSeconds() {
        const WindowFixture fixture{"2020-01-01", "convert"};
        fixture.click("interval");
        fixture.fill("intervalTo", "2024-01-01");
        QCOMPARE(fixture.text("days"), "8766");
        QCOMPARE(withPlainSpaces(fixture.text("seconds")), "757 382 405");
        fixture.fill("intervalFrom", "1000-01-01");
        QVERIFY(fixture.text("seconds").contains("±"));
    }
};

const bool convertPageTest = registerTest<ConvertPageTest>(__FILE__);

} // namespace scaliger

#include "convert_page_test.moc"
