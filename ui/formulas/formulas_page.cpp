#include "ui/formulas/formulas_page.h"

#include "tables/spreadsheet.h"
#include "teaching/formula_table.h"
#include "ui/formulas/comparison_view.h"
#include "ui/formulas/error_chart.h"
#include "ui/page_base/tabbed_page.h"
#include "ui/widgets/file_dialogs.h"

namespace scaliger {
namespace {

struct FormulasState {
    int openTab = 0;
};

void saveFormulaTable(Session& session, QWidget* parent) {
    const QString table = spreadsheetText(formulaSpreadsheet(formulaTable(session.moment())), csvSeparator());
    chooseFileToSave(parent, Words::tr("Save the table"), Words::tr("formulas.csv"),
                     [&session, table](const QString& path) {
                         session.report(writeAtomically(path, utf8ByteOrderMark + table.toUtf8()));
                     });
}

} // namespace

QWidget* makeFormulasPage(Session& session) {
    auto* page = new TabbedPage;
    QPushButton* copy = named(button(Words::tr("Copy the table"), {}), "copy");
    QObject::connect(copy, &QPushButton::clicked, copy, [&session, copy] { copyFormulaTable(session.moment(), copy); });
    QPushButton* save =
        named(button(Words::tr("Save as CSV…"), [&session, page] { saveFormulaTable(session, page); }), "save");
    QPushButton* present =
        named(button(Words::tr("Present"), [&session] { session.setView(View::Presentation); }), "presentFormulas");
    if (session.view() == View::Presentation) present->hide();
    for (QPushButton* each : {copy, save, present})
        each->setFlat(true);
    page->setTabs(session, session.state<FormulasState>().openTab,
                  {{"days", Words::tr("Julian day"),
                    [](Session& live) { return makeComparisonView(live, FormulaSubject::JulianDay); }},
                   {"sidereal", Words::tr("Sidereal time"),
                    [](Session& live) { return makeComparisonView(live, FormulaSubject::SiderealTime); }},
                   {"errors", Words::tr("Errors over the years"), [](Session& live) { return new ErrorChart{live}; }}},
                  holder(row({copy, save, present}, Gap::None)));
    return page;
}

} // namespace scaliger
