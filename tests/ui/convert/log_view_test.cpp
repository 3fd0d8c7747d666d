#include "tests/support/fits.h"
#include "tests/support/window.h"

#include <QClipboard>
#include <QDropEvent>
#include <QMimeData>
#include <QTableWidget>
#include <QTextDocumentFragment>

namespace scaliger {
namespace {

struct LogViewFixture : WindowFixture {
    LogViewFixture() : WindowFixture{"2020-01-01", "convert"} { click("log"); }
    bool waitUntilFinished() const {
        return QTest::qWaitFor([this] { return !session->logWork().isRunning(); }, 60'000);
    }
    void drop(const QString& name, const QByteArray& content) const {
        putFile(folder.filePath(name), content);
        dropPath(name);
    }
    void dropPath(const QString& name) const {
        QMimeData dropped;
        dropped.setUrls({QUrl::fromLocalFile(folder.filePath(name))});
        QDropEvent event{{}, Qt::CopyAction, &dropped, Qt::LeftButton, {}};
        static_cast<QObject&>(get("logView")).event(&event);
    }
    /// Follows a link of the sentence, which shows the controls of that part.
    void open(Part part) const {
        QVERIFY(waitUntilFinished());
        const QString address = QString::number(static_cast<int>(part));
        QVERIFY((text("logSentence") + text("logParts")).contains("href=\"" + address + '"'));
        emit get<QLabel>("logParts").linkActivated(address);
        processPendingEvents();
    }
    void answer(Part part, const QString& which) const {
        QVERIFY(waitUntilFinished());
        processPendingEvents();
        click("answer-" + QString::number(static_cast<int>(part)) + '-' + which);
        QVERIFY(waitUntilFinished());
    }
    QString questions() const {
        const bool isShown = waitUntilFinished() && find("logQuestions");
        return isShown ? get("logQuestions").accessibleDescription() : QString{};
    }
    QString sentence() const { return QTextDocumentFragment::fromHtml(text("logSentence")).toPlainText(); }
    QString cell(int row, int column) const { return get<QTableWidget>("logPreview").item(row, column)->text(); }
};

} // namespace

class LogViewTest : public QObject {
    Q_OBJECT
private slots:
    void aDroppedFileIsCorrectedAndSaved() {
        const LogViewFixture fixture;
        fixture.drop("a.csv", "start;end\n2025-01-03 21:00;2025-01-03 22:00\n");
        QVERIFY(fixture.waitUntilFinished());
        QCOMPARE(fixture.questions(), "Columns “start” and “end” could both be the time. Which column is the time?");
        QVERIFY(!fixture.get("saveLog").isEnabled());
        fixture.answer(Part::Column, "1");
        QCOMPARE(
            fixture.sentence(),
            "Column “end” holds calendar dates in UTC (assumed), each marking the moment of the observation; the target is not given, and the site Lyon Observatory, France.");
        fixture.open(Part::Scale);
        fixture.enter("logZone", "Europe/Paris");
        QVERIFY(fixture.waitUntilFinished());
        QVERIFY(fixture.sentence().contains("in Europe/Paris,"));
        fixture.open(Part::None);
        QVERIFY(fixture.get("logHow").accessibleDescription().contains(
            "Column: “end”, as you chose.\nForm: calendar dates, as the values show.\nTime zone: Europe/Paris, as you chose."));
        QCOMPARE(fixture.cell(0, 2), "2025-01-03 21:00:00");
        fixture.click("saveLog");
        fixture.chooseFile(fixture.folder.filePath("b.csv"));
        QVERIFY(fixture.waitUntilFinished());
        QVERIFY(contentOf(fixture.folder.filePath("b.csv"))
                    .startsWith("start;end;jd;last_h\n2025-01-03 21:00;2025-01-03 22:00;2460679,375"));
        QCOMPARE(fixture.text("logResult"), "Rows converted: 1 of 1.");
    }

    void theUsualKeyOpensAFile() {
        const LogViewFixture fixture;
        putFile(fixture.folder.filePath("a.csv"), "time\n2025-01-03 21:00\n");
        fixture.press(Qt::Key_O, Qt::ControlModifier);
        fixture.chooseFile(fixture.folder.filePath("a.csv"));
        QVERIFY(fixture.waitUntilFinished());
        QCOMPARE(fixture.cell(0, 2), "2025-01-03 21:00:00");
    }

    /// Paris is two hours ahead of UTC until 25 October 2026, when 02:30 comes twice.
    void theSitesZoneIsOfferedForTimesThatMayBeLocal() {
        const LogViewFixture fixture;
        for (const QByteArray heading : {"time", "local time"}) {
            fixture.drop("a.csv", heading + "\n2026-10-24 22:15\n2026-10-25 02:30\n");
            QVERIFY(fixture.waitUntilFinished());
            fixture.answer(Part::Zone, heading == "time" ? "1" : "0");
            QCOMPARE(fixture.cell(0, 2), "2026-10-24 20:15:00");
            QVERIFY(fixture.questions().startsWith("Line 3"));
        }
        for (const char* log :
             {"time (UTC)\n2026-10-24 22:15\n", "JD\n2461338.4\n", "DATE-OBS\n2026-10-24T22:15:00\n"}) {
            fixture.drop("a.csv", log);
            QCOMPARE(fixture.questions(), "");
        }
    }

    void eachRefusalIsAQuestionWithItsAnswers() {
        const LogViewFixture fixture;
        for (const auto& [file, part, answer, time] :
             {std::tuple{"UT\n01/03/2025 21:00\n", Part::Order, "1", "2025-01-03 21:00:00"},
              {"time\n60678.875\n", Part::Numbers, "0", "2025-01-03 21:00:00"},
              {"Date;UT\n13/01/99;21:00\n", Part::Years, "1", "1999-01-13 21:00:00"}}) {
            fixture.drop("a.csv", file);
            QVERIFY2(fixture.questions().endsWith('?') && !fixture.questions().contains("--"), file);
            fixture.answer(part, answer);
            QCOMPARE(fixture.cell(0, 2), time);
        }
        fixture.drop("a.csv", "UT\n21:00\n");
        QVERIFY(fixture.questions().endsWith("What is the date of the first row?"));
        fixture.enter("firstDay", "30 Feb 2025");
        QVERIFY(fixture.questions().startsWith("There is no 30 February") && !fixture.get("saveLog").isEnabled());
        fixture.enter("firstDay", "3 Jan 2025");
        QCOMPARE(fixture.questions(), "");
        QCOMPARE(fixture.cell(0, 2), "2025-01-03 21:00:00");
    }

    /// The HJD is astropy's, for 2021-01-15 22:00 UTC at Lyon.
    void anHjdAsksForItsStar() {
        const LogViewFixture fixture;
        fixture.drop("a.csv", "HJD,ra,dec\n2459230.420860651,05:35:17.3,-05:23:28\n");
        QVERIFY(fixture.questions().endsWith("What is the target?") && !fixture.get("saveLog").isEnabled());
        fixture.answer(Part::Target, "0");
        QVERIFY(fixture.cell(0, 3).startsWith("2459230.416666"));

        fixture.click("lightTime");
        fixture.enter("lightTarget", "05:35:17.3 -05:23:28");
        fixture.enter("hjdUtc", "2459230.42086065");
        VERIFY_NEAR(withPlainSpaces(fixture.text("bjdTdb")).remove(' ').toDouble(), 2459230.42168667, 2e-8);
    }

    /// The BJD is astropy's, for the middle of the exposure.
    void aBjdNeedsTheLogsOwnTargetAndTheMiddleOfTheExposure() {
        const LogViewFixture fixture;
        QVERIFY(fixture.session->observing().pin(fixture.session->observing().find("M81").value()));
        fixture.drop("a.csv", "OBJECT,DATE-OBS,EXPTIME\n19:04:09.8 +36:37:57,2025-09-12T20:30:00,300\n");
        QCOMPARE(fixture.questions(), "");
        fixture.click("add-bjd_tdb");
        QCOMPARE(fixture.questions(), "BJD (TDB) needs a target. What is the target?");
        QVERIFY(!fixture.get("saveLog").isEnabled());
        fixture.answer(Part::Target, "0");
        fixture.answer(Part::TimeMarks, "0");
        QCOMPARE(fixture.questions(), "");
        VERIFY_NEAR(fixture.cell(0, 5).toDouble(), 2460931.3584591835, 2e-8);
    }

    void aFolderOfFramesBecomesALog() {
        const LogViewFixture fixture;
        putFile(fixture.folder.filePath("night/a.fits"),
                fitsHeader("DATE-OBS='2025-09-12T20:30:00'|EXPTIME=300|OBJECT='<b>M 57'"));
        fixture.dropPath("night");
        QCOMPARE(fixture.questions(), "");
        QCOMPARE(fixture.cell(0, 2), "2025-09-12 20:32:30");
        fixture.click("saveLog");
        fixture.chooseFile(fixture.folder.filePath("b.csv"));
        QVERIFY(fixture.waitUntilFinished());
        QVERIFY(contentOf(fixture.folder.filePath("b.csv"))
                    .startsWith("file,object,filter,exposure_s,jd,last_h\na.fits,<b>M 57,,300,2460931.3559027"));
    }

    void aChangeOfLanguageChangesNoTime() {
        const LogViewFixture fixture;
        fixture.drop("a.csv", "UT\n01/03/2025 21:00\n");
        fixture.press(Qt::Key_L, Qt::ControlModifier);
        QVERIFY(inFrench() && !fixture.questions().isEmpty());
    }

    void aHeadingStaysTextInTheSentence() {
        const LogViewFixture fixture;
        fixture.drop("a.csv", "<b>time</b> %2,x\n2025-01-03 21:00,1\n");
        QVERIFY(fixture.waitUntilFinished());
        QVERIFY(fixture.sentence().startsWith("Column “<b>time</b> %2” holds"));
    }

    void theNextLogDoesNotInheritCorrections() {
        const LogViewFixture fixture;
        fixture.drop("a.csv", "local time\n2025-01-03 21:00\n");
        fixture.answer(Part::Zone, "other");
        fixture.enter("logZone", "Europe/Paris");
        fixture.choose("scale", 3);
        fixture.drop("b.csv", "UT\n2025-01-03 21:00\n");
        fixture.open(Part::Scale);
        QCOMPARE(fixture.cell(0, 2), "2025-01-03 21:00:00");
        QCOMPARE(fixture.get<QLineEdit>("logZone").text(), "");
    }

    void aBadRowShowsItsCauseInPlace() {
        const LogViewFixture fixture;
        fixture.drop("a.csv", "time\n2025-01-03 21:00\n2025-02-30 21:00\n");
        QVERIFY(fixture.waitUntilFinished());
        QVERIFY(fixture.cell(1, 2).startsWith("There is no 30 February"));
        QCOMPARE(fixture.get<QTableWidget>("logPreview").columnSpan(1, 2), 3);
    }

    void aPastedColumnGoesBackToTheClipboard() {
        const LogViewFixture fixture;
        QGuiApplication::clipboard()->setText("2025-01-03 21:00\n");
        fixture.click("paste");
        QVERIFY(fixture.waitUntilFinished());
        fixture.click("copyResult");
        QVERIFY(fixture.waitUntilFinished());
        QVERIFY(QGuiApplication::clipboard()->text().startsWith("2025-01-03 21:00\t2460679.375"));
    }

    void cancellingLeavesTheOldFile() {
        const LogViewFixture fixture;
        const QByteArray content = QByteArray{"2025-01-03 21:00:00\n"}.repeated(50'000);
        fixture.drop("a.csv", content);
        QVERIFY(fixture.waitUntilFinished());
        LogWork& work = fixture.session->logWork();
        connect(
            &work, &LogWork::progressed, &work,
            [&work] {
                if (work.percent() > 30) work.cancel();
            },
            Qt::DirectConnection);
        work.start({{fixture.folder.filePath("a.csv")}, {}, {}, {findQuantity("jd")}}, LogWork::Purpose::Save,
                   fixture.folder.filePath("a.csv"));
        QVERIFY(fixture.waitUntilFinished());
        QCOMPARE(fixture.questions(), "Cancelled.");
        QCOMPARE(contentOf(fixture.folder.filePath("a.csv")), content);
        QCOMPARE(QDir{fixture.folder.path()}.entryList(QDir::Files).size(), 1);
    }
};

const bool logViewTestIsRegistered = registerTest<LogViewTest>(__FILE__);

} // namespace scaliger

#include "log_view_test.moc"
