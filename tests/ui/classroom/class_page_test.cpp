#include "teaching/course.h"
#include "tests/support/program.h"
#include "tests/support/window.h"
#include "ui/classroom/course_parts.h"
#include "ui/classroom/worksheet.h"
#include "ui/widgets/canvas.h"
#include "ui/widgets/month_grid.h"

#include <QLabel>
#include <QVariantAnimation>

#include <QScrollArea>
#include <QScrollBar>

namespace scaliger {
namespace {

struct ClassPageFixture : WindowFixture {
    explicit ClassPageFixture(const QString& lesson, int step = 1) : WindowFixture{"2024-05-05 10:00", "class"} {
        choose("lesson", static_cast<int>(coursePartNames().indexOf(lesson)));
        next(step - 1);
    }
    void next(int steps = 1) const {
        for (int step = 0; step < steps; ++step)
            press(Qt::Key_PageDown);
    }
    /// Checks that the text of the step has each of these, and goes to the next step.
    void expect(const QStringList& parts) const {
        for (const QString& part : parts)
            QVERIFY2(withPlainSpaces(text("stepText")).contains(part), qPrintable(part + " in " + text("stepText")));
        next();
    }
    void finishAnimation() const {
        auto* animation = get("orbit").findChild<QVariantAnimation*>();
        QCOMPARE(animation->state(), QAbstractAnimation::Running);
        animation->setCurrentTime(animation->duration());
    }
    QString figure() const { return withPlainSpaces(get("figure").accessibleDescription()); }
    void drag(QPointF from, QPointF to) const {
        auto& canvas = get<Canvas>("figure");
        QTest::mousePress(&canvas, Qt::LeftButton, {}, canvas.toWidget().map(from).toPoint());
        QMouseEvent move{QEvent::MouseMove, canvas.toWidget().map(to), QPointF{}, Qt::NoButton, Qt::LeftButton, {}};
        QCoreApplication::sendEvent(&canvas, &move);
        QTest::mouseRelease(&canvas, Qt::LeftButton);
    }
};

} // namespace

class ClassPageTest : public QObject {
    Q_OBJECT
private slots:
    /// The Julian days are Qt's: QDate::toJulianDay gives 2449330 and 2451545, a Saturday.
    void countingLessonWorksItsNumbers() {
        const ClassPageFixture fixture{"counting", 3};
        fixture.expect({"1 January 4713 BC", "it is 2 449 330."});
        fixture.expect({"6 / 24 = 0.25", "2 449 330.25"});
        QCOMPARE(fixture.figure(), "00:00 UT: Julian day 2 449 330.5");
        fixture.next();
        fixture.expect({QString{"%1 days"}.arg(QDate(1993, 12, 8).daysTo({2000, 1, 1}))});
        fixture.expect({"2 451 545 − 7 × 350 220 = 5"});
        fixture.expect({"is a Saturday"});
        fixture.enter("lessonTime", "1 May 2024");
        fixture.expect({"is 2 460 432,", "there are 4 days"});
        fixture.enter("lessonTime", "aujourd’hui");
        fixture.enter("lessonTime", "2000-01-01");
        QVERIFY(withPlainSpaces(fixture.text("stepText")).contains("51 544.5"));
        fixture.enter("lessonTime", "8 December 1993 19:00");
        fixture.drag({400, 120}, {160, 120});
        QVERIFY(fixture.utc().startsWith("1993-12-09"));
    }

    void periodLessonConvertsBetweenYearsAndCycles() {
        const ClassPageFixture fixture{"period"};
        fixture.expect({"14, 18 and 1"});
        fixture.next(5);
        fixture.expect({"= 7980 years"});
        QCOMPARE(fixture.figure(), "4713 BC (−4712)");
        fixture.enter("year", "3268");
        QCOMPARE(fixture.text("cycle28") + fixture.text("cycle19") + fixture.text("cycle15"), "111");
        fixture.enter("cycle28", "14");
        fixture.enter("cycle19", "18");
        QCOMPARE(fixture.figure(), "1993");
        fixture.enter("cycle15", "16");
        QVERIFY(fixture.text("cycleError").contains("from 1 to 15"));
    }

    void calendarsLessonShowsReformsAndYearZero() {
        const ClassPageFixture fixture{"calendars", 4};
        QCOMPARE(fixture.text("monthName"), "October 1582");
        fixture.expect({"after 2 299 160 comes 2 299 161"});
        QCOMPARE(fixture.get<MonthGrid>("month").day(), 2'361'222);
        fixture.expect({"Wednesday 2 September 1752 was Thursday 14 September 1752"});
        QCOMPARE(withPlainSpaces(fixture.text("monthName")), "December 1 BC (0)");
    }

    /// These are the lines of Meeus's Astronomical Algorithms, chapter 7, worked with a calculator.
    void julianDayLessonAsksForEachLineAndThenGivesIt() {
        const ClassPageFixture fixture{"date-to-jd", 2};
        for (const QStringList& numbers : QList<QStringList>{{"19.93", "A = 19"},
                                                             {"4.75", "= −13"},
                                                             {"2 450 462.25", "Q = 2 450 462."},
                                                             {"397.8013", "R = 397"},
                                                             {"2 449 329.5", "= 2 449 330."},
                                                             {"0.792", "2 449 330.292"}}) {
            QVERIFY2(fixture.figure().endsWith("= ?"), qPrintable(fixture.figure()));
            fixture.next();
            fixture.expect(numbers);
        }
        fixture.next();
        fixture.expect({"Y = 2026 and M = 13"});
        fixture.expect({"2 461 420.375"});
        fixture.enter("lessonTime", "0333-01-27 12:00"); // Meeus's example 7.b.
        QVERIFY(fixture.figure().endsWith("= 1842713"));
    }

    void failuresLessonFindsTheFirstWrongDay() {
        const ClassPageFixture fixture{"failures", 3};
        QCOMPARE(fixture.figure(), "2 488 128; 2 488 128; 0 d");
        fixture.next();
        QCOMPARE(QDate(2100, 3, 1).toJulianDay(), 2'488'129);
        QCOMPARE(fixture.figure(), "2 488 130; 2 488 129; +1 d");
        fixture.next();
        fixture.drag({90, 230}, {90, 230});
        QVERIFY(fixture.utc().startsWith("165") && fixture.figure().endsWith("−3 d"));
    }

    /// PyEphem gives these sidereal times for Lyon, and 2 h 08.7 min and 4 h 37.5 min for Hamal and Aldebaran.
    void meridianLessonAddsThreeArcs() {
        const ClassPageFixture fixture{"meridian", 5};
        QVERIFY2(fixture.figure().startsWith("Hamal: 0 h 00 min ="), qPrintable(fixture.figure()));
        fixture.next();
        fixture.expect({"1 h 00 min"});
        fixture.next(2);
        QCOMPARE(fixture.figure(), "Hamal: 2 h 09 min = 2 h 09 min + 0 h 00 min");
        fixture.next();
        QCOMPARE(fixture.figure(), "Hamal: 5 h 00 min = 2 h 09 min + 2 h 51 min");
        fixture.click("earlier");
        fixture.drag({297, 53}, {297, 53});
        QVERIFY2(
            fixture.figure().contains(QRegularExpression{"Aldebaran: 4 h 00 min = 4 h 3[78] min . −0 h 3[78] min"}),
            qPrintable(fixture.figure()));
        fixture.drag({320, 108}, {634, 236}); // From the meridian to the west point, along the equator.
        QVERIFY2(fixture.figure().contains(QRegularExpression{": (9 h 5[89]|10 h 0[012])"}),
                 qPrintable(fixture.figure()));
    }

    void orbitLessonTurnsTheEarth() {
        const ClassPageFixture fixture{"orbit", 2};
        fixture.finishAnimation();
        QCOMPARE(fixture.figure(), "21 h 20 min 00 s; 1.000; 0.889");
        fixture.next();
        fixture.expect({"for 2 h 40 min", "only 21 h 20 min"});
        fixture.finishAnimation();
        QVERIFY(fixture.figure().endsWith("9.000; 8.000"));
        fixture.next();
        fixture.expect({"3 min 56 s", "23 h 56 min 04 s"});
        fixture.expect({"1 h 58 min"});
        QVERIFY(withPlainSpaces(fixture.text("stepText")).contains("1.002 737 9"));
        fixture.click("restart");
        fixture.click("siderealDay");
        fixture.finishAnimation();
        QCOMPARE(fixture.figure(), "23 h 56 min 04 s; 1.000; 0.997");
    }

    /// Skyfield gives 7.549037 h at Greenwich at 0h, and 4.925566 h at Lyon.
    void siderealLessonAsksForEachLineAndThenGivesIt() {
        const ClassPageFixture fixture{"sidereal", 3};
        for (const QStringList& numbers : QList<QStringList>{{"T = 0.270 349 076."},
                                                             {"S = 2 359 976.5"},
                                                             {"27 × 86 400 = 27 176.5", "G = 7.549 03"},
                                                             {"V = 21.0575"},
                                                             {"λ = 0.319 03"},
                                                             {"28.925 56", "L = 4.925 56"}}) {
            QVERIFY2(fixture.figure().endsWith("= ?"), qPrintable(fixture.figure()));
            fixture.next();
            fixture.expect(numbers);
        }
        fixture.expect({"= 55.5336 minutes", "4 h 55 min 32 s"});
    }

    /// At this Julian day, a float has a resolution of 6 hours, so it stores 19:00 as 18:00. A double has 40 µs.
    void digitsLessonShowsRoundingErrors() {
        const ClassPageFixture fixture{"digits", 2};
        fixture.expect({"jumps of 6 hours"});
        fixture.expect({"40 millionths", "Python"});
        const QStringList errors = fixture.figure().split("; ");
        QCOMPARE(errors[0], "1 h 00 min");
        QVERIFY(errors[1].endsWith("ms") || errors[1].endsWith("µs"));
        QVERIFY(errors[2].endsWith("µs") && errors[2].section(' ', 0, 0).toDouble() <= 20.2);
        QVERIFY(errors[3].endsWith("ns"));
    }

    void lyonLessonReproducesThe1989ProgramAtLyon() {
        const ClassPageFixture fixture{"lyon", 2};
        fixture.session->chooseSite(*fixture.session->sites().find("paranal"));
        QVERIFY(fixture.figure().startsWith("2449329.5; 5.117259; 0h 29mn 17s"));
        for (const QStringList& fault : QList<QStringList>{{"2299170.5", "2299160.5"},
                                                           {"1705426.5", "1705425.5"},
                                                           {"24h 18mn 40s", "; 0h 18mn 40s"},
                                                           {"-10h 53mn 34s", "14h 53mn 34s"}}) {
            fixture.next();
            for (const QString& figure : fault)
                QVERIFY2(fixture.figure().contains(figure), qPrintable(fixture.figure()));
        }
        fixture.next(2);
        fixture.enter("typed", "-1000.0101");
        QVERIFY(fixture.text("lyonError").contains("four characters"));
    }

    void famousDatesSetTheTime() {
        const ClassPageFixture fixture{"counting"};
        const QStringList expected{"-4712-01-01T12",      "-0043-03-15",        "1582-10-04", "1582-10-15",
                                   "1858-11-17T00",       "1957-10-04",         "1969-07-20", "1993-12-08",
                                   "2000-01-01T11:58:55", "2016-12-31T23:59:60"};
        for (int i = 0; i < expected.size(); ++i) {
            fixture.choose("famous", i + 1);
            QVERIFY2(fixture.utc().startsWith(expected[i]), qPrintable(fixture.utc()));
        }
    }

    void leavingTheClassRestoresTheUsersMoment() {
        const WindowFixture fixture{"2024-05-05 10:00"};
        fixture.click("tab-class");
        QVERIFY(fixture.utc().startsWith("1993"));
        fixture.click("tab-clock");
        QVERIFY(fixture.session->timeline().isLive());
        fixture.session->chooseCalendar(Calendar::julian());
        fixture.enter("date", "1700-02-29");
        const QString own = fixture.utc();
        fixture.click("tab-class");
        fixture.enter("lessonTime", "2010-01-01 00:00");
        fixture.click("french");
        fixture.click("present");
        QCOMPARE(fixture.utc(), "2010-01-01T00:00:00");
        fixture.press(Qt::Key_Escape);
        fixture.click("tab-tonight");
        QCOMPARE(fixture.utc(), own);
        QVERIFY(fixture.session->moment().calendar() == Calendar::julian());
    }

    void aClickerGoesThroughEveryStepOnAProjector_data() {
        QTest::addColumn<QString>("language");
        QTest::addRow("English") << "english";
        QTest::addRow("French") << "french";
    }

    void aClickerGoesThroughEveryStepOnAProjector() {
        QFETCH(QString, language);
        const ClassPageFixture fixture{"counting"};
        fixture.click(language);
        fixture.click("present");
        fixture.window->showNormal();
        fixture.window->resize(1024, 768);

        fixture.processPendingEvents();
        QStringList texts;
        for (const QString& name : coursePartNames()) {
            if (name == "exercises") {
                fixture.next(12);
                QCOMPARE(fixture.text("question").right(1), "8"); // The main path ends at the summary.
                fixture.session->openLesson("sidereal");
            }
            for (qsizetype step = 0; step < lessonSteps(name).size(); ++step, fixture.next()) {
                const auto& text = fixture.get<QLabel>("stepText");
                texts << text.text();
                QVERIFY2(!text.text().contains('{') &&
                             text.heightForWidth(text.width()) <= 4 * text.fontMetrics().lineSpacing() + px(8),
                         qPrintable(text.text()));
                QCOMPARE_GE(text.font().pixelSize(), 30);
                QCOMPARE_GT(fixture.get(name).height(), 430);
            }
        }
        QCOMPARE(texts.size(), 107);
        while (!texts.isEmpty()) {
            fixture.press(Qt::Key_PageUp);
            if (!fixture.find("question")) QCOMPARE(fixture.text("stepText"), texts.takeLast());
        }
    }

    void lessonNumbersKeepTheirMeaning() {
        QStringList names;
        for (int number = 1; number <= 10; ++number)
            names << *readLessonName(QString::number(number));
        QCOMPARE(names.join(' '), "counting period calendars failures orbit sidereal digits lyon exercises worksheet");
        const Programs programs;
        QCOMPARE(programs.desktop({"--lesson", "meridian", "--present", "--step", "13", "--screenshot", "a.png"}).code,
                 0);
        for (const QStringList& wrong : QList<QStringList>{{"--lesson", "11"},
                                                           {"--lesson", "moon"},
                                                           {"--step", "11"},
                                                           {"--present", "--wall"},
                                                           {"--copies", "0"}})
            QCOMPARE(programs.desktop(wrong + QStringList{"--screenshot", "a.png"}).code, 2);
    }

    void anExerciseGivesAVerdictThenAHintThenItsLines() {
        const ClassPageFixture fixture{"exercises"};
        fixture.choose("level", 2);
        fixture.fill("seed", "7");
        fixture.enter("answer", "1260853.299");
        QVERIFY(fixture.text("verdict").contains("half a day out") && !fixture.find("hint"));
        fixture.enter("answer", "5");
        QVERIFY(fixture.text("hint").contains("January and February") && !fixture.find("working"));
        for (const char* symbol : {"Q", "R", "J", "X"}) {
            QVERIFY(!fixture.find("right"));
            fixture.click("help");
            QVERIFY(fixture.get("working").accessibleDescription().section('\n', -1).startsWith(symbol));
        }
        QCOMPARE(withPlainSpaces(fixture.text("right")), "Answer: 1 260 852.799");
        fixture.enter("answer", "X = 1260852.799");
        QCOMPARE(fixture.text("verdict"), "✓ That is right.");
        fixture.click("next");
        QVERIFY(!fixture.find("working") && fixture.text("answer").isEmpty());
        fixture.click("solution");
        QVERIFY(fixture.find("right"));
    }

    void theExercisesKeepTheirTicksAndEndWithASummary() {
        const ClassPageFixture fixture{"exercises"};
        fixture.choose("subject", SheetSet::Sky);
        const QString right = SheetSet{.subject = SheetSet::Sky}.exercises(0)[0].answer();
        for (const QString& typed : {QString{"0h"}, right})
            fixture.enter("answer", typed);
        fixture.next(6);
        QCOMPARE(fixture.text("question") + fixture.text("tick0"), "Right: 1 of 61 ✓");
        QVERIFY(fixture.text("exerciseSummary").contains("right at try 2"));
        fixture.click("tick0");
        QVERIFY(fixture.text("answer") == right && fixture.get("answer").hasFocus());
    }

    void onlyHelpBeforeTheRightAnswerCounts() {
        const ClassPageFixture fixture{"exercises"};
        const std::vector<Exercise> exercises = SheetSet{}.exercises(0);
        fixture.enter("answer", exercises[0].answer());
        fixture.click("solution");
        fixture.click("next");
        fixture.click("help");
        fixture.enter("answer", exercises[1].answer());
        fixture.click("tick8");
        const QStringList lines = fixture.text("exerciseSummary").split('\n');
        QVERIFY(lines[0].endsWith("right at the first try") && lines[1].endsWith("with help"));
    }

    void theButtonsStayInViewAfterTheSummary() {
        const ClassPageFixture fixture{"exercises"};
        for (const char* control : {"tick8", "french", "tab-clock", "tab-class", "tick0"})
            fixture.click(control);
        QCOMPARE(fixture.get<QScrollArea>("page-class").verticalScrollBar()->maximum(), 0);
    }

    void noGreyExampleIsTheAnswer() {
        for (int seed = 0; seed < 200; ++seed)
            for (const Exercise& exercise : SheetSet{.seed = seed}.exercises(0))
                QVERIFY2(exercise.example() != "Like " + exercise.answer().section(" (", 0, 0),
                         qPrintable(exercise.question()));
    }

    /// The elements are the AAVSO's, and 5 May 2024 starts at Julian day 2,460,435.5.
    void theAlgolLessonAgreesWithTheAlmanac() {
        const ClassPageFixture fixture{"algol", 7};
        const double next = 2'457'675.72 + 2.867343 * std::ceil((2'460'435.5 - 2'457'675.72) / 2.867343);
        QVERIFY2(fixture.text("stepText").remove(QChar{0x202F}).contains(QString::number(next, 'f', 2)),
                 qPrintable(fixture.text("stepText")));
        QCOMPARE(fixture.text("stepText").count("May 2024"), 2);
        fixture.enter("date", "1993-12-08");
        QVERIFY2(fixture.figure().contains("too early"), qPrintable(fixture.figure()));
    }

    void aSubjectFitsOneLeafAndTheSummaryOnePage() {
        const WindowFixture fixture;
        for (const Language language : {Language::English, Language::French})
            for (const QPageSize::PageSizeId paper : {QPageSize::A4, QPageSize::Letter}) {
                const LanguageScope scope{language};
                QCOMPARE(makeCourseSummary(paper).pageCount(), 1);
                for (int level = 1; level <= 3; ++level)
                    for (const SheetSet::Subject subject : {SheetSet::JulianDay, SheetSet::SiderealTime, SheetSet::Sky})
                        QCOMPARE(makeWorksheet({{.level = level, .copies = 3, .subject = subject}, false, false, paper})
                                     .pageCount(),
                                 6);
            }
    }

    void worksheetsAreSaved() {
        const ClassPageFixture fixture{"worksheet"};
        fixture.command("Save as PDF…");
        fixture.chooseFile(fixture.folder.filePath("a.pdf"));
        QVERIFY(contentOf(fixture.folder.filePath("a.pdf")).contains("/MediaBox [0 0 595"));
        const Programs programs;
        QCOMPARE(programs.desktop({"--worksheet", "b.pdf", "--seed", "7", "--paper", "letter"}).code, 0);
        QVERIFY(contentOf(programs.folder.filePath("b.pdf")).contains("/MediaBox [0 0 612"));
        QCOMPARE(programs.desktop({"--worksheet", "b.pdf", "--seed", "x"}).code, 2);
        QCOMPARE(programs.desktop({"--worksheet", "no/such/b.pdf"}).code, 1);
    }
};

const bool classPageTestIsRegistered = registerTest<ClassPageTest>(__FILE__);

} // namespace scaliger

#include "class_page_test.moc"
