#include "target_lists/target_file.h"
#include "ui/tonight/views.h"
#include "ui/widgets/decision_list.h"
#include "ui/widgets/form.h"
#include "ui/widgets/table.h"

#include <QPlainTextEdit>

namespace scaliger {
namespace {

/// Shows how a list of targets will be read, and lets the user correct that before it is imported.
class ListPreview : public QWidget {
public:
    explicit ListPreview(QString path) : m_path{std::move(path)} {
        m_badRows->setReadOnly(true);
        m_badRows->setTabChangesFocus(true);
        m_badRows->setAccessibleName(Words::tr("These rows could not be read:"));
        m_badRows->setFixedHeight(px(70));
        setMinimumHeight(px(380));
        connect(m_equinox, &QLineEdit::textEdited, this, &ListPreview::readFile);
        setLayout(column({m_decisions,
                          row({label(m_unit->accessibleName(), Tone::Muted),
                               m_unit,
                               label(m_equinox->accessibleName(), Tone::Muted),
                               {m_equinox, 1}}),
                          m_problem,
                          {m_rows, 1},
                          m_count,
                          m_badRows}));
        readFile();
    }

    const std::vector<Target>& targets() const { return m_file.targets; }

private:
    Checked<TargetFile> readWithChoices() const {
        TargetListOptions options{m_chosenUnit, {}, true};
        if (!m_equinox->text().trimmed().isEmpty()) {
            const auto equinox = readEquinox(m_equinox->text());
            if (!equinox) return equinox.error();
            options.equinox = *equinox;
        }
        auto file = readTargetFile(m_path, options);
        if (file && file->needsUnit)
            return Message{Words::tr("No right ascension in this list exceeds 24. Are they in hours or in degrees?")};
        return file && file->needsEquinox ? *file->needsEquinox : file;
    }

    void readFile() {
        const auto file = readWithChoices();
        m_file = file ? *file : TargetFile{};
        m_decisions->setDecisions(m_file.decisions);
        showText(m_problem, file ? file->warnings.join('\n') : file.error().text);
        const QList<QStringList> rows = previewOf(m_file.targets, 50);
        m_rows->setRows(rows.front(), rows.sliced(1));
        const QString count = Words::tr("Targets found: %1.").arg(m_file.targets.size());
        m_count->setText(m_file.badRows.isEmpty() ? count : count + ' ' + m_badRows->accessibleName());
        m_badRows->setPlainText(m_file.badRows.join('\n'));
        m_badRows->setHidden(m_file.badRows.isEmpty());
    }

    QString m_path;
    TargetFile m_file;
    DecisionList* m_decisions = named(new DecisionList, "listHow");
    AscensionUnit m_chosenUnit = AscensionUnit::Unknown;
    QComboBox* m_unit = named(choiceOf(Words::tr("Right ascension"),
                                       {{AscensionUnit::Unknown, Words::tr("Auto")},
                                        {AscensionUnit::Hours, Words::tr("Hours")},
                                        {AscensionUnit::Degrees, Words::tr("Degrees")}},
                                       m_chosenUnit,
                                       [this](AscensionUnit unit) {
                                           m_chosenUnit = unit;
                                           readFile();
                                       }),
                              "unit");
    QLineEdit* m_equinox = named(lineEdit(Words::tr("Equinox"), {}, Words::tr("Auto")), "equinox");
    QLabel* m_problem = named(paragraph({}, Tone::Warning), "listProblem");
    TextTable* m_rows = named(new TextTable{Words::tr("Preview")}, "listPreview");
    QLabel* m_count = paragraph();
    QPlainTextEdit* m_badRows = named(new QPlainTextEdit, "badRows");
};

} // namespace

void importTargets(QWidget* parent, Session& session, const QString& path) {
    auto* preview = new ListPreview{path};
    openFormDialog(
        parent, Words::tr("Import targets"), column({{preview, 1}}), Words::tr("Import"),
        [preview, &session] {
            if (preview->targets().empty()) return false;
            if (const Checked<> added = session.observing().addTargets(preview->targets()); !added)
                session.report(added);
            else
                session.showStatus(Words::tr("Targets imported: %1.").arg(preview->targets().size()));
            return true;
        },
        680);
}

} // namespace scaliger
