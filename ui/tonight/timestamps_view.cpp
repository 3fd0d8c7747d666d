#include "ui/page_base/live_view.h"
#include "ui/tonight/views.h"
#include "ui/widgets/field.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/table.h"

namespace scaliger {
namespace {

struct TimestampsState {
    QString selectedUtc; ///< A row is known by its UTC text. The note that is being typed belongs to this one.
    FieldDraft note;
};

class TimestampsView : public LiveView {
public:
    explicit TimestampsView(Session& live) : LiveView{live, &Session::observerChanged} {
        QPushButton* stamp = named(button(Words::tr("Take a timestamp") + " (F9)", {}), "stamp");
        connect(stamp, &QPushButton::pressed, &live.observing(), &Observing::takeTimestamp);
        stamp->setProperty("primary", true);
        m_note = named(new Field{Words::tr("Note on the selected line"), m_error,
                                 [this](const QString& text) { return saveNote(text); }},
                       "note");
        m_note->keepingDraft(m_state.note)->setPlaceholderText(m_note->accessibleName());
        QLabel* pathLabel = paragraph(Words::tr("The log is kept in %1").arg(log().path()), Tone::Muted);
        pathLabel->setTextInteractionFlags(Qt::TextSelectableByMouse);
        setLayout(column(
            {row({stamp, {m_note, 1}, {m_howToStart, 1}}),
             m_error,
             {m_table, 1},
             row({{pathLabel, 1}, named(button(Words::tr("Save a copy…"), [this] { saveCopy(); }), "copyLog")})}));
        connect(m_table, &QTableWidget::currentCellChanged, this, &TimestampsView::showSelectedNote);
        connect(&live.observing(), &Observing::timestampSaved, this, [this] {
            m_note->submit();
            if (!m_note->isModified()) m_state.selectedUtc.clear();
            markStale();
            m_note->show();
            if (isVisible()) m_note->setFocus();
        });
    }

protected:
    /// A note is saved as far as it is typed, since the program may be about to end.
    void hideEvent(QHideEvent*) override {
        m_note->submit();
        m_state.note = {TypedText::of(*m_note), m_note->isModified(), m_note->isModified()};
    }

private:
    void showSelectedNote() {
        // A note that could not be saved stays attached to its original row.
        if (m_note->isModified() || m_table->currentId().isEmpty()) return;
        m_state.selectedUtc = m_table->currentId();
        m_note->showValue(m_table->item(m_table->currentRow(), Timestamps::Note)->text());
    }

    static constexpr int maxRowsShown = 500;
    Timestamps& log() const { return session().observing().timestamps(); }

    Checked<> saveNote(const QString& text) {
        if (auto length = checkLength(text); !length) return length;
        if (auto saved = log().setNote(m_state.selectedUtc, text); !saved) return saved;
        for (const QTableWidgetItem* cell : m_table->findItems(m_state.selectedUtc, Qt::MatchExactly).mid(0, 1))
            m_table->item(cell->row(), Timestamps::Note)->setText(text);
        m_note->setModified(false);
        showSelectedNote();
        return {};
    }

    void saveCopy() {
        chooseFileToSave(this, Words::tr("Timestamps"), Words::tr("timestamps.csv"), [this](const QString& path) {
            const auto content = readWholeFile(log().path(), 256 << 20);
            showFailure(m_error, content ? writeAtomically(path, *content) : content.error());
        });
    }

    void refresh() override {
        const auto lines = log().lines();
        if (!lines) return showFailure(m_error, lines.error());
        const QList<QStringList> newestFirst{lines->rbegin(),
                                             lines->rbegin() + std::min<qsizetype>(lines->size(), maxRowsShown)};
        QStringList ids;
        for (const QStringList& cells : newestFirst)
            ids << cells.at(Timestamps::Utc);
        m_table->setRows({"UTC", Words::tr("Julian day"), Words::tr("LST"), Words::tr("Site"), Words::tr("Target"),
                          Words::tr("Note")},
                         newestFirst, ids);
        m_table->selectId(m_state.selectedUtc);
        m_note->setHidden(lines->isEmpty());
        m_howToStart->setVisible(lines->isEmpty());
    }

    TextTable* m_table = named(new TextTable{Words::tr("Timestamps")}, "timestamps");
    QLabel* m_error = paragraph({}, Tone::Warning);
    QLabel* m_howToStart =
        paragraph(Words::tr("It records the present time. You can then add a note to it."), Tone::Muted);
    Field* m_note;
    TimestampsState& m_state = session().state<TimestampsState>();
};

} // namespace

QWidget* makeTimestampsView(Session& session) {
    return new TimestampsView{session};
}

} // namespace scaliger
