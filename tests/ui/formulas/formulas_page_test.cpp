#include "teaching/formula_table.h"
#include "tests/support/window.h"
#include "ui/widgets/canvas.h"

#include <QListWidget>
#include <QMimeData>
#include <QTableWidget>

namespace scaliger {

class FormulasPageTest : public QObject {
    Q_OBJECT

private slots:
    void showsAFormulasStepsAndWhyItFails() {
        const WindowFixture fixture{"1582-10-15", "formulas"};
        auto& table = fixture.get<QTableWidget>("comparison");
        QStringList cells;
        for (const int column : {0, 2, 3})
            cells << table.horizontalHeaderItem(column)->text() + ": " + withPlainSpaces(table.item(2, column)->text());
        QCOMPARE(cells, QStringList({"Name: TPSIDER1", "Result: 2 299 171", "Error: ✗ +10 d"}));
        QVERIFY(table.item(2, 0)->toolTip().contains("From 1 March 1 BC, except 15 October 1582"));
        QTest::mouseClick(table.viewport(), Qt::LeftButton, {}, table.visualItemRect(table.item(2, 1)).center());
        QVERIFY(fixture.text("remark").contains("≤"));
        fixture.click("showWorking");
        QVERIFY(fixture.get("working").accessibleDescription().contains("B = 0"));
        fixture.click("close");

        fixture.enter("date", "2026-09-20 23:59:59");
        fixture.click("sidereal");
        auto& sidereal = fixture.get<QTableWidget>("comparison");
        QTest::keyClick(&sidereal, Qt::Key_Up);
        QCOMPARE(sidereal.item(0, 2)->text(), "24h 18mn 40s");
        QVERIFY(fixture.text("remark").contains("only once"));
    }

    /// The result of IAU 2006 comes from ERFA, so this checks the formulas that are printed beside it.
    void thePrintedFormulasGiveTheResultsBesideThem() {
        for (const FormulaRow& row : formulaTable(momentAt(timesAt("2700-06-01 19:00"), 4.785495, 45))) {
            if (!row.printed || row.id == "apparent") continue;
            Variables values;
            for (const Step& step : row.working)
                if (!step.symbol.empty()) values[step.symbol] = step.value;
            values["d"] = QDate{2000, 1, 1}.daysTo({2700, 6, 1}) + 7 / 24.0;
            values["t"] = values["d"] / 36'525;
            const Working lines = row.definition();
            std::for_each(lines.rbegin(), lines.rend(),
                          [&](const auto& line) { values[line.symbol] = line.formula->evaluate(values); });
            // TPSIDER1 does not reduce its sum in the same way, and t leaves out ΔT, which is worth 3 ms here.
            VERIFY_NEAR(row.sidereal ? secondsBetweenHours(values["L"], row.result) : values["N"] - row.result, 0,
                        0.006);
        }
    }

    void theChartOfErrorsGoesToTheWorstDay() {
        const WindowFixture fixture{"1993-12-08 19:00", "formulas"};
        fixture.click("errors");
        auto& chart = fixture.get<Canvas>("figure");
        QVERIFY(
            chart.accessibleDescription().contains(QRegularExpression{R"(^[^;]+ 0 d; [^;]+ \+13 d; [^;]+ \+13 d;)"}));
        QTest::mouseClick(&chart, Qt::LeftButton, {},
                          chart.toWidget().map(QPointF{128 + 610 * 6590 / 8000.0, 182}).toPoint());
        QCOMPARE(fixture.utc(), "1582-10-15T12:00:00");
        fixture.enter("date", "1500-04-05");
        fixture.click("floor"); // 7 × 6501 / 4 = 11376 becomes 7 × 6500 / 4 = 11375.
        QVERIFY(chart.accessibleDescription().split("; ").at(1).endsWith(" +1 d"));
    }

    void copiesAndSavesTheTable() {
        const WindowFixture fixture{"1993-12-08 19:00", "formulas"};
        fixture.click("copy");
        const QStringList lines = QGuiApplication::clipboard()->text().trimmed().split("\r\n");
        QCOMPARE(lines.size(), 13);
        QVERIFY(lines[3].contains("\t2449343\td\t13\td\tout of range\tJulian dates"));
        QCOMPARE(QGuiApplication::clipboard()->mimeData()->html().count("<tr>"), 13);
        fixture.click("french");
        fixture.click("save");
        fixture.chooseFile(fixture.folder.filePath("table"));
        QVERIFY(contentOf(fixture.folder.filePath("table.csv")).contains(";0,488312"));
    }
};

const bool formulasPageTest = registerTest<FormulasPageTest>(__FILE__);

} // namespace scaliger

#include "formulas_page_test.moc"
