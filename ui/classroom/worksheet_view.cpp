#include "ui/classroom/lesson.h"
#include "ui/classroom/series.h"
#include "ui/widgets/file_dialogs.h"

#include <QCheckBox>
#include <QComboBox>
#include <QPainter>

namespace scaliger {
namespace {

struct WorksheetState {
    int page = 0; ///< The first of the two pages in the preview.
};

class WorksheetView : public Lesson {
public:
    explicit WorksheetView(Session& live) : Lesson{live} {
        const Action changed = [this] { remake(); };
        const WorksheetOptions options = chosenSeries(live);
        QLabel* error = named(paragraph({}, Tone::Warning), "sheetError");
        auto& series = live.state<SeriesState>();
        auto* form = new Form;
        form->add(Words::tr("Sheet number"),
                  named(makeSeriesNumberField(series.seed, {}, {0, Exercise::largestSeed}, error, changed), "seed"));
        form->add(Words::tr("Different sheets"),
                  named(makeSeriesNumberField(series.copies, {}, {1, WorksheetOptions::mostCopies}, error, changed),
                        "copies"));
        named(form->add(Words::tr("Paper"), choice({}, {"A4", "Letter"}, options.paper == QPageSize::Letter ? 1 : 0,
                                                   [this](int index) {
                                                       session().set(setting::letterPaper, index == 1);
                                                       remake();
                                                   })),
              "paper");
        QCheckBox* answers = named(checkBox(Words::tr("Add the answers at the end"), options.withAnswers,
                                            [this](bool checked) {
                                                session().state<SeriesState>().withAnswers = checked;
                                                remake();
                                            }),
                                   "answers");
        QPushButton* save = named(button(Words::tr("Save as PDF…"), [this] { saveAsPdf(); }), "savePdf");
        save->setProperty("primary", true);
        QPushButton* print =
            named(button(Words::tr("Print…"),
                         [this] {
                             m_sheets->openPrintDialog(this, [this] {
                                 session().report(Message{
                                     Words::tr("The worksheet could not be printed. Save it as a PDF instead.")});
                             });
                         }),
                  "print");
        m_preview->setMinimumSize(200, 140);
        m_preview->draw = [this](QPainter& painter) { draw(painter); };
        m_preview->stepped = [this](int count) { showPages(m_page + 2 * count); };
        setLayout(row(
            {{column(
                  {makeLevelChoice(live, changed),
                   form,
                   error,
                   answers,
                   row({save, print, {}}),
                   paragraph(
                       Words::tr(
                           "Each sheet number gives other exercises. To give each pupil a sheet of their own, ask for as many different sheets as there are pupils. One list then gives all the answers."),
                       Tone::Muted),
                   {}}),
              1},
             {column({{m_preview, 1},
                      row({{},
                           iconButton(icons::left, Words::tr("Previous page"), [this] { m_preview->stepped(-1); }),
                           m_pageNumbers,
                           iconButton(icons::right, Words::tr("Next page"), [this] { m_preview->stepped(1); }),
                           {}})},
                     Gap::Tight),
              2}},
            Gap::Wide));
        connect(&live, &Session::observerChanged, this, changed);
        remake();
    }

private:
    QString exampleTime(int) const override { return {}; }
    void refresh() override {} // The sheets do not depend on the time.

    void remake() {
        m_sheets = makeWorksheet(chosenSeries(session()));
        showPages(m_page);
    }

    void showPages(int first) {
        m_page = std::clamp(first, 0, (m_sheets->pageCount() - 1) / 2 * 2);
        m_pageNumbers->setText(Words::tr("Page %1 of %2").arg(m_page + 1).arg(m_sheets->pageCount()));
        m_preview->update();
    }

    void saveAsPdf() {
        chooseFileToSave(this, Words::tr("Worksheet"), Words::tr("worksheet-%1.pdf").arg(chosenSeries(session()).seed),
                         [this](const QString& path) { session().report(m_sheets->saveAsPdf(path)); });
    }

    void draw(QPainter& painter) const {
        for (int side = 0; side < 2 && m_page + side < m_sheets->pageCount(); ++side) {
            const double scale = 274 / m_sheets->pageSize().width();
            painter.save();
            painter.translate(1 + 284 * side, 1);
            painter.setPen(theme().line);
            painter.setBrush(Qt::white);
            painter.drawRect(QRectF{{}, m_sheets->pageSize() * scale});
            painter.scale(scale, scale);
            m_sheets->paintPage(painter, m_page + side);
            painter.restore();
        }
    }

    Canvas* m_preview = new Canvas{Words::tr("Preview"), {560, 390}};
    QLabel* m_pageNumbers = named(label({}, Tone::Muted), "pages");
    std::optional<PagedDocument> m_sheets;
    int& m_page = session().state<WorksheetState>().page;
};

} // namespace

Lesson* makeWorksheetView(Session& session) {
    return new WorksheetView{session};
}

} // namespace scaliger
