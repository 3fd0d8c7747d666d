#include "text/numbers.h"
#include "ui/convert/added_columns.h"
#include "ui/convert/convert_views.h"
#include "ui/convert/log_questions.h"
#include "ui/convert/log_settings.h"
#include "ui/page_base/live_view.h"
#include "ui/widgets/decision_list.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/flow_layout.h"
#include "ui/widgets/table.h"

#include <QClipboard>
#include <QDir>
#include <QDropEvent>
#include <QGuiApplication>
#include <QMimeData>
#include <QProgressBar>
#include <QScrollArea>
#include <QShortcut>

namespace scaliger {
namespace {

struct LogState {
    QStringList paths;
    QString pasted;
    LogChoices choices;
    std::optional<Part> openPart;  ///< The part whose controls are shown. `Part::None` stands for all.
    std::optional<LogTally> tally; ///< Of the last conversion, until anything about the log changes.
};

class LogView : public LiveView {
public:
    explicit LogView(Session& live) : LiveView{live, &Session::observerChanged} {
        setObjectName("logView");
        setAcceptDrops(true);
        m_dropHint->setAlignment(Qt::AlignCenter);
        m_dropHint->setFont(fontOf(TextSize::Large));
        m_dropHint->setFrameShape(QFrame::StyledPanel);
        m_dropHint->setMargin(px(60));
        m_sentence->setFont(fontOf(TextSize::Large));
        m_source->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        m_preview->setMinimumHeight(px(130));
        m_progress->setAccessibleName(Words::tr("Progress"));
        m_copy = named(button(Words::tr("Copy the result"), [this] { start(LogWork::Purpose::Copy); }), "copyResult");
        m_save = named(button(Words::tr("Save as…"), [this] { saveAs(); }), "saveLog");
        m_save->setProperty("primary", true);
        m_progressRow =
            holder(row({{m_progress, 1}, named(button(Words::tr("Cancel"), [this] { work().cancel(); }), "cancel")}));
        QPushButton* done = named(button(Words::tr("Close"), [this] { openPart(std::nullopt); }), "closeParts");
        m_partPanel =
            panel(padded(row({{column({m_decisions, m_settings}), 1}, column({done, {}})}), Gap::Wide, Gap::Normal));
        m_reading = holder(column({column({m_sentence, m_otherParts}, Gap::Tight),
                                   m_questions,
                                   m_partPanel,
                                   makeAddedColumnsRow(live),
                                   {m_preview, 1},
                                   m_furtherWarnings},
                                  Gap::Wide));
        m_readingArea = scrolling(m_reading);
        m_sourceRow = makeSourceRow();
        setLayout(column({row({m_sourceRow, {m_source, 1}, m_result, {m_progressRow, 1}, m_copy, m_save}),
                          {m_dropHint, 1},
                          {m_readingArea, 1}},
                         Gap::Wide));

        live.whenChanged(setting::logColumns, this, [this] { showChange(); });
        connect(&work(), &LogWork::progressed, this, &LogView::showProgress);
        connect(&work(), &LogWork::finished, this, [this] {
            showOutcome(work().outcome());
            if (work().outcome().purpose == LogWork::Purpose::Copy && !work().outcome().failure) showCopiedTip(m_copy);
        });
        showOutcome(work().outcome());
    }

protected:
    void dragEnterEvent(QDragEnterEvent* event) override {
        event->setAccepted(!work().isConverting() && (event->mimeData()->hasUrls() || event->mimeData()->hasText()));
    }
    void dropEvent(QDropEvent* event) override { loadMimeData(*event->mimeData()); }

private:
    LogWork& work() const { return session().logWork(); }
    bool hasSource() const { return !m_state.paths.isEmpty() || !m_state.pasted.isEmpty(); }

    QWidget* makeSourceRow() {
        const auto take = [this](const QString& path) { setSource({path}, {}); };
        QPushButton* open = named(button(Words::tr("Open a log…"),
                                         [this, take] { chooseFileToOpen(this, Words::tr("Observing log"), take); }),
                                  "openLog");
        QPushButton* folder =
            named(button(Words::tr("FITS folder…"),
                         [this, take] { chooseFolder(this, Words::tr("Folder of FITS files"), take); }),
                  "openFrames");
        QPushButton* paste = named(button(Words::tr("Paste"),
                                          [this] {
                                              if (const QMimeData* copied = QGuiApplication::clipboard()->mimeData())
                                                  loadMimeData(*copied);
                                          }),
                                   "paste");
        new QShortcut{QKeySequence::Open, this, open, &QPushButton::click};
        new QShortcut{QKeySequence::Paste, this, paste, &QPushButton::click};
        return holder(row({open, folder, paste}));
    }

    /// Returns a label whose links open the controls of a part.
    QLabel* linkedParagraph(const QString& name) {
        QLabel* text = named(paragraph(), name);
        text->setTextFormat(Qt::RichText);
        text->setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
        connect(text, &QLabel::linkActivated, this, [this](const QString& address) {
            const auto part = static_cast<Part>(address.toInt());
            openPart(m_state.openPart == part ? std::nullopt : std::optional{part});
        });
        return text;
    }

    void openPart(std::optional<Part> part) {
        m_state.openPart = part;
        showParts();
        if (part) m_settings->focusFirstControl();
    }

    void showChange() {
        m_state.tally.reset();
        markStale();
    }

    void loadMimeData(const QMimeData& dropped) {
        QStringList paths;
        for (const QUrl& url : dropped.urls())
            if (url.isLocalFile()) paths << url.toLocalFile();
        if (!work().isConverting() && (!paths.isEmpty() || dropped.hasText()))
            setSource(paths, paths.isEmpty() ? dropped.text() : QString{});
    }

    /// The choices made for another log could silently give wrong results for this one.
    void setSource(const QStringList& paths, const QString& pasted) {
        m_state = {paths, pasted, {session().readingHabits()}};
        m_settings->discardDrafts();
        showChange();
    }

    void start(LogWork::Purpose purpose, const QString& savePath = {}) {
        const auto options = logOptionsOf(m_state.choices, session());
        if (!options) {
            work().abandon();
            return showOutcome(
                {.failure = options.error(), .columns = m_shown.columns, .areFrames = m_shown.areFrames});
        }
        LogWork::Request request{m_state.paths, m_state.pasted.toUtf8(), *options};
        for (const QString& key : session().settings()[setting::logColumns])
            if (const Quantity* quantity = findQuantity(key.toStdString())) request.added.push_back(quantity);
        work().start(request, purpose, savePath);
    }

    void saveAs() {
        const QFileInfo source{m_state.paths.value(0, "log.csv")};
        const QString suggested =
            m_shown.areFrames
                ? (source.isDir() ? QDir::cleanPath(source.filePath()) : source.absolutePath()) + "-scaliger.csv"
                : source.path() + '/' + source.completeBaseName() + "-scaliger." + source.suffix();
        chooseFileToSave(this, Words::tr("Save the converted log"), suggested,
                         [this](const QString& path) { start(LogWork::Purpose::Save, path); });
    }

    void refresh() override {
        const QStringList& paths = m_state.paths;
        const QString name = paths.size() > 1 ? Words::tr("Files: %1").arg(paths.size())
                                              : QDir::cleanPath(paths.value(0)).section('/', -1);
        m_source->setText(m_state.pasted.isEmpty() ? name : Words::tr("Pasted text"));
        m_dropHint->setHidden(hasSource());
        m_readingArea->setVisible(hasSource());
        if (hasSource() && !work().isConverting()) start(LogWork::Purpose::Preview);
    }

    void showProgress() {
        m_progress->setValue(work().percent());
        m_progressRow->setVisible(work().isRunning() && work().percent() > 0);
        for (QWidget* control : {m_sourceRow, m_reading})
            control->setEnabled(!work().isConverting());
        const bool isRefused = m_shown.failure && m_shown.purpose == LogWork::Purpose::Preview;
        for (QPushButton* action : {m_copy, m_save})
            action->setEnabled(!isRefused && !work().isConverting());
        m_copy->setHidden(m_state.pasted.isEmpty());
        m_save->setVisible(hasSource());
    }

    void showPreview(const LogPreview& preview) {
        QList<QStringList> rows;
        for (const LogPreview::Row& each : preview.rows)
            rows << each.cells;
        m_preview->setRows(preview.titles.isEmpty() ? QStringList{}
                                                    : preview.titles + session().settings()[setting::logColumns],
                           rows);
        for (int line = 0; line < preview.rows.size(); ++line)
            if (const auto& fault = preview.rows[line].fault) m_preview->warnInRow(line, 2, fault->text);
    }

    QWidget* questionWidget(const LogQuestion& asked) {
        QLabel* cause = named(paragraph(asked.cause, Tone::Warning), "logDoubt");
        if (asked.question.isEmpty()) return cause;
        auto* answers = new FlowLayout{label(asked.question, Tone::Heading)};
        const QString id = "answer-" + QString::number(static_cast<int>(asked.part)) + '-';
        for (int index = 0; const LogQuestion::Answer& answer : asked.answers)
            answers->addWidget(named(button(QString{answer.text}.replace("&", "&&"),
                                            [this, apply = answer.apply] {
                                                apply(m_state.choices);
                                                m_state.openPart.reset();
                                                m_preview->setFocus();
                                                showChange();
                                            }),
                                     id + QString::number(index++)));
        const bool hasEveryAnswer = asked.part == Part::TimeMarks || asked.part == Part::Order ||
                                    asked.part == Part::Mornings || asked.part == Part::AscensionUnit ||
                                    asked.part == Part::LightTime || asked.part == Part::Years;
        if (!hasEveryAnswer)
            answers->addWidget(named(button(asked.answers.isEmpty() ? Words::tr("Answer…") : Words::tr("Another…"),
                                            [this, part = asked.part] { openPart(part); }),
                                     id + "other"));
        return holder(column({cause, holder(answers)}, Gap::Tight));
    }

    void showQuestions() {
        for (const QWidget* list : {m_questions, m_furtherWarnings})
            while (const std::unique_ptr<QLayoutItem> item{list->layout()->takeAt(0)}) {
                item->widget()->hide();
                item->widget()->deleteLater(); // One of its buttons may have caused this.
            }
        const QList<LogQuestion> questions = questionsAbout(m_shown, session().observer().site.zone);
        QStringList texts;
        for (const LogQuestion& each : questions) {
            // Beyond a few, they would push the rows out of sight.
            (texts.size() < 3 || !each.question.isEmpty() ? m_questions : m_furtherWarnings)
                ->layout()
                ->addWidget(questionWidget(each));
            texts << (each.cause + ' ' + each.question).trimmed();
        }
        m_questions->setAccessibleDescription(texts.join('\n'));
        m_questions->setHidden(questions.isEmpty());
        m_furtherWarnings->setHidden(m_furtherWarnings->layout()->count() == 0);
        // A refusal that needs typing shows its controls at once.
        if (m_shown.failure && !questions[0].question.isEmpty() && questions[0].answers.isEmpty() &&
            m_state.openPart != Part::None)
            m_state.openPart = questions[0].part;
    }

    void showParts() {
        const std::optional<Part> part = m_state.openPart;
        QList<Decision> decisions = m_shown.decisions;
        decisions.removeIf([part](const Decision& each) { return part != Part::None && each.part != part; });
        m_decisions->setDecisions(decisions);
        m_settings->showPart(part.value_or(Part::None), m_shown);
        m_partPanel->setVisible(part.has_value());
    }

    void showOutcome(const LogWork::Outcome& outcome) {
        m_shown = outcome;
        const auto [sentence, otherParts] = readingSentence(outcome);
        showText(m_sentence, sentence);
        m_otherParts->setText(otherParts);
        showQuestions();
        showParts();
        showPreview(outcome.preview);
        if (outcome.purpose != LogWork::Purpose::Preview)
            m_state.tally = outcome.failure ? std::nullopt : std::optional{outcome.tally};
        const auto& tally = m_state.tally;
        showText(m_result, tally ? Words::tr("Rows converted: %1 of %2.")
                                       .arg(numberText(static_cast<double>(tally->rows - tally->unread)),
                                            numberText(static_cast<double>(tally->rows)))
                                 : QString{});
        showProgress();
    }

    LogState& m_state = session().state<LogState>();
    LogWork::Outcome m_shown;
    QLabel* m_dropHint = paragraph(
        Words::tr(
            "Drop a log here, or a folder of FITS images, or paste a column of times. Scaliger shows how it reads them, and adds the columns that you tick."),
        Tone::Muted);
    QLabel* m_source = label();
    QLabel* m_result = named(label(), "logResult");
    QLabel* m_sentence = linkedParagraph("logSentence");
    QLabel* m_otherParts = linkedParagraph("logParts");
    QWidget* m_questions = named(holder(column({})), "logQuestions");
    QWidget* m_furtherWarnings = holder(column({}));
    DecisionList* m_decisions = named(new DecisionList, "logHow");
    LogSettings* m_settings = new LogSettings{m_state.choices, [this] { showChange(); }};
    TextTable* m_preview = named(new TextTable{Words::tr("Preview")}, "logPreview");
    QProgressBar* m_progress = new QProgressBar;
    QPushButton *m_copy, *m_save;
    QWidget *m_sourceRow, *m_progressRow, *m_partPanel, *m_reading, *m_readingArea;
};

} // namespace

QWidget* makeLogView(Session& session) {
    return new LogView{session};
}

} // namespace scaliger
