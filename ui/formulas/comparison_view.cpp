#include "ui/formulas/comparison_view.h"

#include "notation/angles.h"
#include "notation/time_writer.h"
#include "tables/spreadsheet.h"
#include "teaching/formula_code.h"
#include "teaching/formula_words.h"
#include "teaching/lesson_text.h"
#include "text/numbers.h"
#include "ui/formulas/comparison_table.h"
#include "ui/page_base/live_view.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/working_view.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>
#include <QShortcut>

namespace scaliger {
namespace {

struct ComparisonState {
    /// The id of the selected formula.
    std::map<FormulaSubject, std::string_view> selected{{FormulaSubject::JulianDay, "meeus"},
                                                        {FormulaSubject::SiderealTime, "iau1982"}};
};

class ComparisonView : public LiveView {
public:
    ComparisonView(Session& live, FormulaSubject subject)
        : LiveView{live}, m_isSidereal{subject == FormulaSubject::SiderealTime},
          m_selected{live.state<ComparisonState>().selected[subject]} {
        QPushButton* symbols = named(button(Words::tr("Symbols…"), [this] { openSymbols(); }), "symbols");
        QPushButton* working = named(button(Words::tr("Show the working…"), [this] { openWorking(); }), "showWorking");
        new QShortcut{QKeySequence::Copy, m_table, [this] { copyFormulaTable(moment(), m_table); }, Qt::WidgetShortcut};
        m_question->setFont(fontOf(TextSize::Large));
        m_remark->setMinimumHeight(px(36));
        setLayout(column(
            {row({{m_question, 1}, m_answer}, Gap::Section), {m_table, 1}, row({{m_remark, 1}, symbols, working})},
            Gap::Wide));
        connect(m_table, &QTableWidget::currentCellChanged, this, &ComparisonView::showRemark);
        connect(m_table, &QTableWidget::activated, this, &ComparisonView::openWorking);
    }

private:
    void refresh() override {
        std::vector<FormulaRow> rows = formulaTable(moment());
        std::erase_if(rows, [this](const FormulaRow& row) { return row.sidereal != m_isSidereal; });
        // Formulas for the same calendar stand together.
        static const QStringList order{"exact",  "meeus",     "tpsider", "gregorian", "fliegel", "short",
                                       "julian", "julian_ad", "iau1982", "iau2006",   "apparent"};
        std::ranges::sort(rows, {}, [](const FormulaRow& row) { return order.indexOf(toQString(row.id)); });
        const DayTime utc = moment().times().utc;
        const QString date = longDate(moment().calendar().dateOf(utc.day));
        m_question->setText(
            m_isSidereal ? Words::tr("What is the local mean sidereal time L on %1 at %2 UT?").arg(date, clockText(utc))
                         : Words::tr("What is the Julian day N on %1 at noon UT?").arg(date));
        m_answer->setText(m_isSidereal ? "L = " + std::ranges::find(rows, "iau2006", &FormulaRow::id)->resultText()
                                       : "N = " + numberText(utc.day));
        const QSignalBlocker blocker{m_table};
        m_table->setRows(std::move(rows));
        if (!m_table->currentFormula()) m_table->selectFormula(m_selected);
        showRemark();
    }

    void showRemark() {
        const FormulaRow* row = m_table->currentFormula();
        if (!row) return;
        m_selected = row->id;
        m_remark->setText(
            Words::tr("%1: %2").arg(row->name(), row->valid ? formulaRangeText(*row) : formulaFault(*row, moment())));
        m_remark->setForegroundRole(row->valid ? QPalette::PlaceholderText : QPalette::BrightText);
    }

    QString symbolsText() const { return lessonText(m_isSidereal ? "symbols.sidereal" : "symbols.days"); }

    void openSymbols() {
        openDialogWithClose(this, Words::tr("Symbols"),
                            named(paragraph(symbolsText().replace(". ", ".\n")), "symbolsText"), 560);
    }

    void openWorking() {
        const FormulaRow* row = m_table->currentFormula();
        if (!row) return;
        WorkingView* working = named(new WorkingView, "working");
        working->setWorking(row->working);
        QBoxLayout* copies = scaliger::row({});
        for (const auto& [text, make] : {std::pair{Words::tr("Copy as Python"), &formulaAsPython},
                                         {Words::tr("Copy for a spreadsheet’s cell A1"), &formulaForSpreadsheet}})
            if (row->printed)
                copies->addWidget(button(text, [this, code = make(*row, moment())] { copyText(code, m_table); }));
        copies->addStretch();
        QWidget* content = holder(column({paragraph(m_question->text(), Tone::Heading),
                                          named(label(row->resultText(), Tone::Figure), "result"),
                                          paragraph(formulaRangeText(*row), Tone::Muted),
                                          paragraph(formulaFault(*row, moment()), Tone::Warning),
                                          copies,
                                          working,
                                          paragraph(formulaConventions(), Tone::Muted),
                                          {}}));
        content->setAccessibleName(Words::tr("Working"));
        QWidget* area = scrolling(content);
        area->setMinimumHeight(std::max(100, window()->height() - px(150)));
        openDialogWithClose(this, row->name(), area, 760);
    }

    const bool m_isSidereal;
    std::string_view& m_selected;
    ComparisonTable* m_table = named(new ComparisonTable, "comparison");
    QLabel* m_question = paragraph();
    QLabel* m_answer = named(label({}, Tone::Figure), "formulaAnswer");
    QLabel* m_remark = named(paragraph({}, Tone::Muted), "remark");
};

} // namespace

QWidget* makeComparisonView(Session& session, FormulaSubject subject) {
    return new ComparisonView{session, subject};
}

void copyFormulaTable(const Moment& moment, QWidget* source) {
    const QList<QStringList> rows = formulaSpreadsheet(formulaTable(moment));
    QString html = R"(<meta charset="utf-8"><table border="1">)";
    for (QString tag = "th"; const QStringList& cells : rows) {
        html += "<tr>";
        for (const QString& cell : cells)
            html += QString{"<%1>%2</%1>"}.arg(tag, cell.toHtmlEscaped());
        html += "</tr>";
        tag = "td";
    }
    auto* both = new QMimeData;
    both->setText(spreadsheetText(rows, '\t'));
    both->setHtml(html + "</table>");
    QGuiApplication::clipboard()->setMimeData(both);
    showCopiedTip(source);
}

} // namespace scaliger
