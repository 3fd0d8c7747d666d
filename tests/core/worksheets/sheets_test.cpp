#include "teaching/marking.h"
#include "tests/support/test.h"
#include "worksheets/sheet_files.h"

#include <QRegularExpression>

namespace scaliger {
namespace {

/// Returns each time of a question in minutes, and each other number as it is.
QList<double> numbersOfQuestion(const Exercise& exercise) {
    static const QRegularExpression number{R"((\d+)(?::| h )(\d\d)|\d[\d.]*\d|\d)"};
    QList<double> found;
    for (const auto& match : number.globalMatch(exercise.question().replace(QChar{0xA0}, ' ').remove(QChar{0x202F})))
        found << (match.hasCaptured(1) ? match.captured(1).toInt() * 60 + match.captured(2).toInt()
                                       : match.captured().toDouble());
    return found;
}

QString clockOfMinutes(double minutes) {
    return QTime{0, 0}.addSecs(qRound(minutes * 60)).toString("h:mm");
}

Checked<QList<Pupil>> pupilsIn(const QByteArray& content, ReadingHabits habits = {}) {
    const ScratchHome scratch;
    putFile(scratch.folder.filePath("class.csv"), content);
    return readPupils(scratch.folder.filePath("class.csv"), habits);
}

} // namespace

class SheetsTest : public QObject {
    Q_OBJECT
private slots:
    void aPupilMayBeKnownByANumber() {
        const QList<Pupil> pupils = pupilsIn("name,date\nPupil 12,8 Dec 1993\n").value();
        QVERIFY(pupils.at(0).name == "Pupil 12" && pupils[0].date == 2'449'330);
        QVERIFY(!pupilsIn("name,date\n,8 Dec 1993\n"));
    }

    /// Each question is read and solved here as a pupil would, and then with a slip.
    void skyExercisesAreSolvedFromTheirOwnWords() {
        for (int seed = 0; seed < 100; ++seed) {
            const std::vector<Exercise> sheet = SheetSet{.seed = seed, .subject = SheetSet::Sky}.exercises(0);
            for (const Exercise& exercise : sheet)
                QCOMPARE(mark(exercise, exercise.answer()).value(), Verdict::Right);
            QList<double> given = numbersOfQuestion(sheet[1]);
            const QStringList stars = answerKeyOf(sheet[1]).choices;
            QCOMPARE(*mark(sheet[1], stars.at(given.indexOf(given[1], 2) - 2)), Verdict::Right);
            QCOMPARE(*mark(sheet[1], stars.at(given.indexOf(given[0], 2) - 2)), Verdict::WatchTakenForStars);
            given = numbersOfQuestion(sheet[2]);
            QCOMPARE(*mark(sheet[2], clockOfMinutes(given[0] + (given[2] - given[1]) / 1.0027379)), Verdict::Right);
            QCOMPARE(*mark(sheet[2], "6h45"), Verdict::StarsTakenForWatch);
            given = numbersOfQuestion(sheet[3]);
            QCOMPARE(*mark(sheet[3], clockOfMinutes(given[0] - given[1] * 236 / 60)), Verdict::Right);
            QCOMPARE(*mark(sheet[3], clockOfMinutes(given[0] + given[1] * 4)), Verdict::LaterEachDay);
            given = numbersOfQuestion(sheet[5]);
            while (given[1] < given.back())
                given[1] += given[0];
            QCOMPARE(*mark(sheet[5], QString::number(given[1], 'f', 2)), Verdict::Right);
            QCOMPARE(*mark(sheet[5], QString::number(given[1] - given[0], 'f', 2)), Verdict::LastMinimum);
        }
    }

    void theMarkingReadsCalculatorsAndNamesMoreSlips() {
        const auto verdict = [](Exercise::Kind kind, const QString& when, const QString& typed, int level = 2) {
            return mark({kind, level, timesAt(when).utc, 0, Longitude::fromDegreesEast(4.785495).value()}, typed,
                        {true})
                .value();
        };
        QCOMPARE(verdict(Exercise::JulianDayToDate, "2018-01-16 07:30", "7h30 le 16 janvier 2018"), Verdict::Right);
        QCOMPARE(verdict(Exercise::JulianDayToDate, "-0435-04-15 01:30", "15/04/-435 1h30"), Verdict::Right);
        QCOMPARE(verdict(Exercise::JulianDayToDate, "-0435-04-15 01:30", "15/04/-436 1h30"), Verdict::YearZero);
        QCOMPARE(verdict(Exercise::DateToJulianDay, "JD 2462820.625", "19702565/8"), Verdict::Right);
        QCOMPARE(verdict(Exercise::SiderealTime, "2027-01-14 21:00", "4°55'32\""), Verdict::Right);
        QCOMPARE(verdict(Exercise::SiderealTime, "2027-01-14 21:00", "7.54903"), Verdict::StoppedAtGreenwich);
        QCOMPARE(verdict(Exercise::SiderealTime, "2027-01-14 21:00", "4,55"), Verdict::MinutesAfterPoint);
        QCOMPARE(verdict(Exercise::SiderealTime, "2027-01-14 21:00", "4:55:35"), Verdict::TooFewDigits);
        QCOMPARE(verdict(Exercise::Cycles, "-0435-04-15", "4277", 3), Verdict::StoppedAtCount);
    }

    /// 15 March 2010 is Julian day 2,455,271.
    void aListOfPupilsIsReadInManyForms() {
        for (const char* file :
             {"Zoé Martin,2010-03-15\nLi Na,\n",
              "Seconde 4\r\nPr\xE9nom;Nom;N\xE9(e) le;Classe\r\nZo\xE9;Martin;15/03/2010;2A\r\nLi;Na;01/02/2010;2A\r\n",
              "```\nName,Remark,Born\nZoé Martin,absent,2010-03-15\nLi Na,,\n```\n",
              "# class\nZoé Martin 15 March 2010\nLi Na\n", "\uFEFF1\t3/15/2010\t\"Zoé Martin\"\n2\t\tLi Na\n"}) {
            const auto pupils = pupilsIn(file);
            QVERIFY2(pupils && pupils->size() == 2, file);
            QCOMPARE(pupils->at(0).name + pupils->at(1).name, "Zoé MartinLi Na");
            QCOMPARE(pupils->at(0).date, 2'455'271);
        }
        for (const char* file : {"", "Li,01/02/2010\n", "Li,31/02/2010\n", ",2010-03-15\n"})
            QVERIFY2(!pupilsIn(file), file);
    }

    void theKeyHasNamesAndIntermediateValues() {
        const QString key =
            QString::fromUtf8(sheetsKeyAsCsv({.subject = SheetSet::JulianDay, .pupils = {{"=Li", 2'449'330}}}))
                .replace(QChar{0xA0}, ' ');
        QVERIFY2(key.contains("1,'=Li,4,") && key.contains("A = 19; B = −13; Q = 2450462; R = 397"), qPrintable(key));
    }
};

const bool sheetsTestIsRegistered = registerTest<SheetsTest>(__FILE__);

} // namespace scaliger

#include "sheets_test.moc"
