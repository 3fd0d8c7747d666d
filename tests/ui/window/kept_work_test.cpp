// What the user has typed or chosen must survive all that the window does to itself.
#include "catalogue/target_names.h"
#include "tests/support/window.h"
#include "ui/page_base/tabbed_page.h"
#include "ui/window/pages.h"

#include <QHeaderView>
#include <QLabel>
#include <QPointer>
#include <QScrollArea>
#include <QScrollBar>

namespace scaliger {
namespace {

using namespace std::chrono_literals;

using Disturbance = void (*)(WindowFixture&);

void addDisturbances() {
    QTest::addColumn<Disturbance>("disturb");
    QTest::newRow("a larger window") << Disturbance{[](WindowFixture& fixture) {
        fixture.window->resize(1920, 1080);
        fixture.processPendingEvents();
    }};
    QTest::newRow("larger text") << Disturbance{
        [](WindowFixture& fixture) { fixture.press(Qt::Key_Plus, Qt::ControlModifier); }};
    QTest::newRow("red") << Disturbance{[](WindowFixture& fixture) { fixture.press(Qt::Key_F3); }};
    QTest::newRow("French and back") << Disturbance{[](WindowFixture& fixture) {
        fixture.press(Qt::Key_L, Qt::ControlModifier);
        fixture.press(Qt::Key_L, Qt::ControlModifier);
    }};
    QTest::newRow("the small window and back") << Disturbance{[](WindowFixture& fixture) {
        fixture.press(Qt::Key_F12);
        fixture.press(Qt::Key_F12);
    }};
}

QList<QLineEdit*> editableFields(const WindowFixture& fixture) {
    QList<QLineEdit*> fields = fixture.window->findChildren<QLineEdit*>();
    fields.removeIf(
        [](const QLineEdit* each) { return !each->isVisible() || each->isReadOnly() || !each->isEnabled(); });
    return fields;
}

/// Starts typing in each field of the view in turn, and checks that the text, the cursor and the focus survive.
void checkEachField(WindowFixture& fixture, Disturbance disturb, int& checked) {
    for (qsizetype index = 0; index < editableFields(fixture).size(); ++index) {
        QLineEdit* field = editableFields(fixture).at(index);
        const QString name = field->objectName();
        if ((name == "date" || name == "time") && checked > 2) continue;
        field->setFocus();
        field->selectAll();
        QTest::keyClicks(field, "12 zq");
        QTest::keyClick(field, Qt::Key_Left, Qt::ShiftModifier);
        disturb(fixture);
        field = editableFields(fixture).at(index);
        QVERIFY2(field->text() == "12 zq" && field->hasFocus(), qPrintable(name + ": " + field->text()));
        QVERIFY2(field->selectedText() == "q" && field->cursorPosition() == 4, qPrintable(name));
        fixture.press(Qt::Key_Escape);
        ++checked;
    }
}

} // namespace

class KeptWorkTest : public QObject {
    Q_OBJECT
private slots:
    void unfinishedTextSurvivesInEveryField_data() { addDisturbances(); }
    void unfinishedTextSurvivesInEveryField() {
        QFETCH(Disturbance, disturb);
        WindowFixture fixture;
        fixture.press(Qt::Key_F9);
        int checked = 0;
        for (const PageKind& page : pageKinds()) {
            fixture.click("tab-" + page.id);
            const auto* tabs = dynamic_cast<const TabbedPage*>(fixture.get<QScrollArea>("page-" + page.id).widget());
            for (const QString& tab : QStringList{tabs ? tabs->tabIds() : QStringList{"tab-" + page.id}}) {
                fixture.click(tab);
                checkEachField(fixture, disturb, checked);
            }
        }
        for (const char* lesson : {"period", "lyon", "exercises", "worksheet"}) {
            fixture.session->openLesson(lesson);
            fixture.processPendingEvents();
            checkEachField(fixture, disturb, checked);
        }
        QCOMPARE_GE(checked, 25);
    }

    void anAnswerKeepsItsVerdictAndItsHints_data() { addDisturbances(); }
    void anAnswerKeepsItsVerdictAndItsHints() {
        QFETCH(Disturbance, disturb);
        WindowFixture fixture{"2020-01-01", "class"};
        fixture.click("lesson-exercises");
        fixture.enter("answer", "1234");
        fixture.click("help");
        const auto shown = [&] {
            return QStringList{fixture.text("answer"), fixture.text("verdict"), fixture.text("hint"),
                               fixture.text("help")};
        };
        const QStringList before = shown();
        QVERIFY(!before.contains(QString{}));
        disturb(fixture);
        QCOMPARE(shown(), before);
        fixture.click("next");
        QCOMPARE(fixture.text("answer"), "");
        fixture.click("tick0");
        QCOMPARE(shown(), before);
    }

    void sortingAndSelectionSurvive_data() { addDisturbances(); }
    void sortingAndSelectionSurvive() {
        QFETCH(Disturbance, disturb);
        WindowFixture fixture{"2021-01-15 22:00", "tonight"};
        QVERIFY(fixture.session->observing().addTargets({*readTarget("M2"), *readTarget("M10"), *readTarget("M1")}));
        fixture.click("fullTable");
        QWidget* heading = fixture.get<QTableView>("targets").horizontalHeader()->viewport();
        QTest::mouseClick(heading, Qt::LeftButton, {}, {20, 5});
        fixture.get<QTableView>("targets").selectRow(1);
        QTest::keyClick(&fixture.get("targets"), Qt::Key_Down, Qt::ShiftModifier);
        disturb(fixture);
        QStringList rows;
        for (int row = 0; row < 3; ++row)
            rows << fixture.cell("targets", row, 0) +
                        (fixture.get<QTableView>("targets").selectionModel()->isRowSelected(row) ? "*" : "");
        QCOMPARE(rows, (QStringList{"M1", "M2*", "M10*"}));
    }

    void aRefusedDateStaysRefusedInTheNewLanguage() {
        const WindowFixture fixture;
        fixture.enter("date", "32 May 2000");
        fixture.press(Qt::Key_L, Qt::ControlModifier);
        QCOMPARE(fixture.text("date"), "32 May 2000");
        QVERIFY2(fixture.text("timeError").contains("mai"), qPrintable(fixture.text("timeError")));
    }

    void aTimeChosenInALessonSurvives() {
        const WindowFixture fixture{"2020-01-01", "class"};
        fixture.session->openLesson("calendars");
        for (int step = 1; step < 5; ++step)
            fixture.click("nextStep");
        fixture.choose("country", 1);
        fixture.press(Qt::Key_F3);
        QCOMPARE(fixture.text("monthName"), "December 1582");
    }

    void aScrolledPageStaysScrolled() {
        const WindowFixture fixture{"2020-01-01", "convert"};
        fixture.click("allForms");
        const auto bar = [&] { return fixture.get("page-convert").findChild<QScrollArea*>()->verticalScrollBar(); };
        bar()->setValue(300);
        fixture.press(Qt::Key_F3);
        QCOMPARE(bar()->value(), 300);
    }

    void aNoteThatIsBeingTypedIsSavedWhenTheWindowCloses() {
        WindowFixture fixture{"2020-01-01", "tonight"};
        fixture.click("timestampsTab");
        fixture.press(Qt::Key_F9);
        fixture.fill("note", "half a no");
        fixture.restart();
        QCOMPARE(Timestamps{fixture.home}.lines()->at(0).at(Timestamps::Note), "half a no");
    }

    void aResizeRescalesTheSameWidgetsAsANewWindowWouldSizeThem() {
        WindowFixture fixture{"2020-01-01", "convert"};
        const QPointer<QWidget> field = &fixture.get("jd");
        const QRect atFirst{field->mapTo(fixture.window.get(), QPoint{}), field->size()};
        const auto resized = [&](int width, int height) {
            fixture.window->resize(width, height);
            fixture.processPendingEvents();
            return QRect{fixture.get("jd").mapTo(fixture.window.get(), QPoint{}), fixture.get("jd").size()};
        };
        resized(1500, 900);
        resized(2560, 1440);
        QCOMPARE(resized(1024, 640), atFirst);
        const QRect rescaled = resized(1920, 1080);
        QVERIFY(field && field->font().pixelSize() == 44);
        fixture.press(Qt::Key_F2, Qt::ShiftModifier);
        QVERIFY(!field);
        const QRect rebuilt = resized(1920, 1080);
        QVERIFY(rebuilt.size() == rescaled.size() && (rebuilt.topLeft() - rescaled.topLeft()).manhattanLength() <= 2);
    }

    void anAlarmStaysOnAWallThatChangesLanguage() {
        WindowFixture fixture{"1993-12-08 19:00:20"};
        QVERIFY(fixture.session->observing().setAlarm({Alarm::CivilTime, Angle::fromHours(20 + 25 / 3600.0)}));
        fixture.session->set(setting::wallBothLanguages, true);
        fixture.press(Qt::Key_F11);
        fixture.advanceClock(6s);
        fixture.processPendingEvents();
        QVERIFY(fixture.text("alarmNotice").startsWith("Alarme"));
        fixture.advanceClock(10s);
        fixture.processPendingEvents();
        QCOMPARE(fixture.text("alarmNotice"), "Alarm: Civil time 20:00:25.");
        fixture.press(Qt::Key_Escape);
        QCOMPARE(fixture.session->view(), View::Pages);
        QCOMPARE(fixture.text("notice"), "Alarm: Civil time 20:00:25.");
    }
};

const bool keptWorkTestIsRegistered = registerTest<KeptWorkTest>(__FILE__);

} // namespace scaliger

#include "kept_work_test.moc"
