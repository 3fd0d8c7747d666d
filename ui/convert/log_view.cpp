#include "text/numbers.h"
#include "ui/convert/convert_views.h"
#include "ui/convert/log_settings.h"
#include "ui/dialogs/quantity_picker.h"
#include "ui/page_base/live_view.h"
#include "ui/widgets/decision_list.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/table.h"

#include <QClipboard>
#include <QDropEvent>
#include <QFileInfo>
#include <QGuiApplication>
#include <QMimeData>
#include <QProgressBar>
#include <QShortcut>

namespace scaliger {
namespace {

struct LogState {
    QString path;
    QString pasted;
    LogChoices choices;
    std::optional<LogConverter::Tally> tally; ///< Of the last conversion, until anything about the log changes.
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
        QPushButton* open = named(button(Words::tr("Open a file…"),
                                         [this] {
                                             chooseFileToOpen(this, Words::tr("Observing log"),
                                                              [this](const QString& path) { setSource(path, {}); });
                                         }),
                                  "openLog");
        QPushButton* paste = named(button(Words::tr("Paste"),
                                          [this] {
                                              if (const QMimeData* copied = QGuiApplication::clipboard()->mimeData())
                                                  loadMimeData(*copied);
                                          }),
                                   "paste");
        new QShortcut{QKeySequence::Open, this, open, &QPushButton::click};
        new QShortcut{QKeySequence::Paste, this, paste, &QPushButton::click};
        m_source->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        auto* picker = named(new QuantityPicker{Words::tr("Columns to add"), live.settings()[setting::logColumns],
                                                [this](const QStringList& keys) {
                                                    session().set(setting::logColumns, keys);
                                                    showChange();
                                                }},
                             "added");
        picker->setFixedWidth(px(292));
        m_controls = {holder(row({open, paste, {m_source, 1}})), m_settings, picker, m_zoneOffer};

        QPushButton* save = named(button(Words::tr("Save as…"), [this] { saveAs(); }), "saveLog");
        save->setProperty("primary", true);
        m_copy = named(button(Words::tr("Copy the result"), [this] { start(LogWork::Purpose::Copy); }), "copyResult");
        m_actions = holder(row({m_copy, save}));
        m_zoneOffer->hide();
        m_progress->setAccessibleName(Words::tr("Progress"));
        m_progressRow =
            holder(row({{m_progress, 1}, named(button(Words::tr("Cancel"), [this] { work().cancel(); }), "cancel")}));
        setLayout(column({m_controls[0],
                          m_controls[1],
                          {row({column({label(picker->accessibleName(), Tone::Muted), {picker, 1}}),
                                {column({m_decisions,
                                         m_error,
                                         m_zoneOffer,
                                         {m_dropHint, 1},
                                         {m_preview, 1},
                                         row({{m_progressRow, 1}, {m_result, 1}, m_actions})}),
                                 1}},
                               Gap::Wide),
                           1}}));
        connect(&work(), &LogWork::progressed, this, &LogView::showProgress);
        connect(&work(), &LogWork::finished, this, [this] {
            showOutcome();
            if (work().outcome().purpose == LogWork::Purpose::Copy && !work().outcome().failure) showCopiedTip(m_copy);
        });
        showOutcome();
    }

protected:
    void dragEnterEvent(QDragEnterEvent* event) override {
        event->setAccepted(!work().isConverting() && (event->mimeData()->hasUrls() || event->mimeData()->hasText()));
    }
    void dropEvent(QDropEvent* event) override { loadMimeData(*event->mimeData()); }

private:
    LogWork& work() const { return session().logWork(); }
    bool hasSource() const { return !m_state.path.isEmpty() || !m_state.pasted.isEmpty(); }

    void showChange() {
        m_state.tally.reset();
        refresh();
    }

    void loadMimeData(const QMimeData& dropped) {
        const QString path = dropped.urls().value(0).toLocalFile();
        if (!work().isConverting() && (!path.isEmpty() || dropped.hasText()))
            setSource(path, path.isEmpty() ? dropped.text() : QString{});
    }

    void setSource(const QString& path, const QString& pasted) {
        if (hasSource()) m_settings->reset();
        m_state.path = path;
        m_state.pasted = pasted;
        showChange();
    }

    Checked<LogWork::Request> buildRequest() const {
        const auto options = m_settings->options();
        if (!options) return options.error();
        LogWork::Request request{m_state.path, m_state.pasted.toUtf8(), *options, {}, session().observer()};
        for (const QString& key : session().settings()[setting::logColumns])
            if (const Quantity* quantity = findQuantity(key.toStdString())) request.added.push_back(quantity);
        request.observer.target = options->target; // The pinned target has nothing to do with the log.
        return request;
    }

    void start(LogWork::Purpose purpose, const QString& savePath = {}) {
        const auto request = buildRequest();
        m_canConvert = m_canConvert && request;
        if (request) {
            work().start(*request, purpose, savePath);
        } else {
            showFailure(m_error, request.error());
            showProgress();
        }
    }

    void saveAs() {
        const QFileInfo source{m_state.path.isEmpty() ? "log.csv" : m_state.path};
        chooseFileToSave(this, Words::tr("Save the converted log"),
                         source.path() + '/' + source.completeBaseName() + "-scaliger." + source.suffix(),
                         [this](const QString& path) { start(LogWork::Purpose::Save, path); });
    }

    void refresh() override {
        const QString path = m_state.path;
        m_source->setText(path.isEmpty() && hasSource() ? Words::tr("Pasted text") : QFileInfo{path}.fileName());
        m_dropHint->setHidden(hasSource());
        m_preview->setVisible(hasSource());

        if (hasSource() && !work().isConverting()) start(LogWork::Purpose::Preview);
    }

    void showProgress() {
        m_progress->setValue(work().percent());
        m_progressRow->setVisible(work().isRunning() && work().percent() > 0);
        m_result->setHidden(!m_progressRow->isHidden());
        for (QWidget* control : m_controls)
            control->setEnabled(!work().isConverting());
        m_actions->setEnabled(m_canConvert && !work().isConverting());
        m_copy->setHidden(m_state.pasted.isEmpty());
    }

    void showPreview(const QList<LogConverter::PreviewRow>& preview) {
        const QStringList titles{Words::tr("Line"), Words::tr("Original text"), Words::tr("Time in UTC")};
        QList<QStringList> rows;
        for (const auto& each : preview)
            rows << each.cells;
        m_preview->setRows(titles + session().settings()[setting::logColumns], rows);
        for (int line = 0; line < preview.size(); ++line)
            if (preview[line].fault) m_preview->warnInRow(line, 2, preview[line].fault->text);
    }

    void showOutcome() {
        const LogWork::Outcome& outcome = work().outcome();
        const bool previewed = outcome.purpose == LogWork::Purpose::Preview;
        m_canConvert = hasSource() && (!previewed || !outcome.failure);
        m_settings->adaptTo(outcome);
        m_decisions->setDecisions(outcome.decisions);
        showText(m_error, outcome.failure ? outcome.failure->text + m_settings->hintFor(outcome.neededSetting)
                                          : outcome.remarks.join('\n'));
        const QString& siteZone = session().observer().site.zone;
        m_useSiteZone->setText(Words::tr("Yes, use %1").arg(siteZone));
        m_zoneOffer->setVisible(outcome.mayBeLocalTimes && !siteZone.isEmpty() && siteZone != "UTC");
        showPreview(outcome.preview);
        if (!previewed) m_state.tally = outcome.failure ? std::nullopt : std::optional{outcome.tally};
        const auto& tally = m_state.tally;
        m_result->setText(tally ? Words::tr("Rows converted: %1 of %2.")
                                      .arg(numberText(static_cast<double>(tally->rows - tally->unread)),
                                           numberText(static_cast<double>(tally->rows)))
                                : QString{});
        showProgress();
    }

    LogState& m_state = session().state<LogState>();
    QLabel* m_dropHint = paragraph(
        Words::tr(
            "Drop a file here, or paste a column of times. Scaliger shows how it reads them, and adds the columns that you tick."),
        Tone::Muted);
    QLabel* m_source = label();
    LogSettings* m_settings = new LogSettings{session(), m_state.choices, [this] { showChange(); }};
    DecisionList* m_decisions = named(new DecisionList, "logHow");
    QLabel* m_error = named(paragraph({}, Tone::Warning), "logError");
    QPushButton* m_useSiteZone =
        named(button({}, [this] { m_settings->chooseZone(session().observer().site.zone); }), "useSiteZone");
    QWidget* m_zoneOffer = holder(
        row({{paragraph(Words::tr("Are these the times of your site’s clocks?"), Tone::Heading), 1}, m_useSiteZone}));
    QLabel* m_result = named(paragraph(), "logResult");
    TextTable* m_preview = named(new TextTable{Words::tr("Preview")}, "logPreview");
    QProgressBar* m_progress = new QProgressBar;
    std::array<QWidget*, 4> m_controls{};
    QPushButton* m_copy;
    QWidget* m_actions;
    QWidget* m_progressRow;
    bool m_canConvert = false;
};

} // namespace

QWidget* makeLogView(Session& session) {
    return new LogView{session};
}

} // namespace scaliger
