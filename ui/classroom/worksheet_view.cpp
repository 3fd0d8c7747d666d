#include "ui/classroom/lesson.h"
#include "ui/classroom/series.h"
#include "ui/page_base/printing.h"
#include "ui/widgets/file_dialogs.h"
#include "worksheets/sheet_files.h"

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
        form->setVerticalSpacing(px(2));
        form->add(Words::tr("Sheet number"),
                  named(makeSeriesNumberField(series.seed, {}, {0, Exercise::largestSeed}, error, changed), "seed"));
        m_copies =
            form->add(Words::tr("Different sheets"),
                      named(makeSeriesNumberField(series.copies, {}, {1, WorksheetOptions::mostCopies}, error, changed),
                            "copies"));
        named(form->add(Words::tr("Paper"), choice({}, {"A4", "Letter"}, options.paper == QPageSize::Letter ? 1 : 0,
                                                   [this](int index) {
                                                       session().set(setting::letterPaper, index == 1);
                                                       remake();
                                                   })),
              "paper");
        const auto makeSwitch = [this](const QString& text, bool& kept) {
            return checkBox(text, kept, [this, &kept](bool checked) {
                kept = checked;
                remake();
            });
        };
        m_pupils = named(button({}, [this, error] { choosePupils(error); }), "pupils");
        m_pupils->setToolTip(Words::tr("A file with a name on each line, and a date such as a birthday if you like."));
        QPushButton* page =
            named(button(Words::tr("Save a web page for phones…"), [this] { saveAs(".html"); }), "saveWebPage");
        page->setProperty("primary", true);
        m_preview->setMinimumSize(200, 140);
        m_preview->draw = [this](QPainter& painter) { draw(painter); };
        m_preview->stepped = [this](int count) { showPages(m_page + 2 * count); };
        setLayout(row(
            {{column({makeSubjectChoice(live, changed),
                      makeLevelChoice(live, changed),
                      form,
                      m_pupils,
                      error,
                      named(makeSwitch(Words::tr("Add the answers at the end"), series.choices.withAnswers), "answers"),
                      named(makeSwitch(Words::tr("Large, well-spaced type"), series.choices.isLarge), "large"),
                      {},
                      page,
                      makeOtherFormsButton()}),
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
        const WorksheetOptions options = chosenSeries(session());
        m_copies->setEnabled(options.pupils.isEmpty());
        m_pupils->setText(options.pupils.isEmpty()
                              ? Words::tr("Use a list of pupils…")
                              : Words::tr("Remove the list (names: %1)").arg(options.pupils.size()));
        m_sheets = makeWorksheet(options);
        showPages(m_page);
    }

    void showPages(int first) {
        m_page = std::clamp(first, 0, (m_sheets->pageCount() - 1) / 2 * 2);
        m_pageNumbers->setText(Words::tr("Page %1 of %2").arg(m_page + 1).arg(m_sheets->pageCount()));
        m_preview->update();
    }

    QString fileName() const { return Words::tr("worksheet-%1").arg(chosenSeries(session()).seed); }

    void saveAs(const QString& ending) {
        saveToChosenFile(
            *this, session(), fileName() + ending, [options = chosenSeries(session()), ending](const QString& path) {
                if (ending == ".html") return writeAtomically(path, sheetsAsWebPage(options));
                return writeAtomically(path, ending == ".xml" ? sheetsAsMoodleBank(options) : sheetsKeyAsCsv(options));
            });
    }

    QPushButton* makeOtherFormsButton() {
        auto* menu = new QMenu{this};
        addPrintActions(*menu, *this, session(), [this](QPageSize::PageSizeId) {
            return Printable{*m_sheets, fileName()};
        });
        menu->addAction(Words::tr("Save a Moodle question bank…"), this, [this] { saveAs(".xml"); });
        menu->addAction(Words::tr("Save the answers for a spreadsheet…"), this, [this] { saveAs(".csv"); });
        menu->addAction(Words::tr("Save the course’s summary…"), this, [this] {
            saveToChosenFile(*this, session(), Words::tr("summary") + ".pdf",
                             [paper = chosenSeries(session()).paper](const QString& path) {
                                 return makeCourseSummary(paper).saveAsPdf(path);
                             });
        });
        return openingMenu(named(button(Words::tr("Paper, Moodle and more…"), {}), "otherForms"), menu);
    }

    void choosePupils(QLabel* error) {
        QList<Pupil>& pupils = session().state<SeriesState>().choices.pupils;
        if (!std::exchange(pupils, {}).isEmpty()) return remake();
        chooseFileToOpen(this, Words::tr("List of pupils"), [this, error, &pupils](const QString& path) {
            const auto read = readPupils(path, session().readingHabits());
            showFailure(error, read);
            if (!read) return;
            pupils = *read;
            session().showStatus(
                Words::tr("The web page holds every name and date of the list. Give it to this class only."));
            remake();
        });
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
    QLineEdit* m_copies;
    QPushButton* m_pupils;
    std::optional<PagedDocument> m_sheets;
    int& m_page = session().state<WorksheetState>().page;
};

} // namespace

Lesson* makeWorksheetView(Session& session) {
    return new WorksheetView{session};
}

} // namespace scaliger
