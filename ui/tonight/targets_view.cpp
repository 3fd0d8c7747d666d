#include "catalogue/target_names.h"
#include "catalogue/target_search.h"
#include "quantities/quantity_writer.h"
#include "target_lists/target_file.h"
#include "text/numbers.h"
#include "ui/charts/night_picture.h"
#include "ui/dialogs/target_field.h"
#include "ui/page_base/live_view.h"
#include "ui/tonight/target_table.h"
#include "ui/tonight/views.h"
#include "ui/widgets/field.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/form.h"

#include <QMenu>
#include <QPointer>
#include <QShortcut>

namespace scaliger {
namespace {

class TargetsView;

struct TargetsState {
    TargetTableState table;
    TypedText entry;
    bool entryWasRefused = false;
    QPointer<QObject> lookup;   ///< The look-up that is under way, if any. It outlives the view that started it.
    QPointer<TargetsView> view; ///< The view to tell when it ends.
};

class TargetsView : public LiveView {
public:
    explicit TargetsView(Session& live) : LiveView{live} {
        m_state.view = this;
        m_table->selected = [this](const std::optional<Target>& target) {
            observing().select(target);
            showSelected();
        };
        m_lightTimes->setTextInteractionFlags(Qt::TextSelectableByMouse);
        m_lightTimes->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        m_lightTimes->setFixedHeight(px(20)); // A fixed height avoids a new layout each time the text changes.

        addTargetCompletion(m_entry);
        connect(m_entry, &QLineEdit::returnPressed, this, &TargetsView::addTyped, Qt::QueuedConnection);
        connect(m_entry, &QLineEdit::textChanged, this, [this] {
            delete m_state.lookup;
            m_state.entryWasRefused = false;
            m_lookUpButton->hide();
            showFailure(m_error, {});
        });
        m_lookUpButton->hide();
        m_pin = named(button({}, [this] { togglePin(); }), "pin");
        m_unplacedRow =
            holder(row({{m_unplaced, 1},
                        named(button(Words::tr("Remove them"), [this] { removeUnplaced(); }), "removeUnplaced")}));
        m_remove = named(button(Words::tr("Remove"), [this] { removeSelected(); }), "remove");
        m_edit = named(button(Words::tr("Edit…"), [this] { editTarget(this, session(), *observing().selected()); }),
                       "editTarget");
        connect(m_table, &QTableView::activated, m_edit, &QPushButton::click);
        new QShortcut{QKeySequence::Delete, m_table, m_remove, &QPushButton::click, Qt::WidgetShortcut};
        new QShortcut{QKeySequence{Qt::CTRL | Qt::Key_F}, this, m_entry, [this] { m_entry->setFocus(); }};
        m_entry->setPlaceholderText(m_entry->placeholderText() + "  (Ctrl+F)");
        QPushButton* list = named(button(Words::tr("List…"), {}), "list");
        openingMenu(list, makeListMenu());
        setLayout(column({makeSuggestionsView(live),
                          {m_table, 1},
                          m_lightTimes,
                          m_error,
                          m_unplacedRow,
                          row({{m_entry, 1},
                               m_lookUpButton,
                               button(Words::tr("Add"), [this] { addTyped(); }),
                               m_pin,
                               m_edit,
                               m_remove,
                               list},
                              Gap::Tight)},
                         Gap::Tight));

        connect(&live.observing(), &Observing::targetsChanged, this, [this] {
            m_listIsStale = true;
            markStale();
        });
        live.whenChanged(setting::fullTable, this, [this] { markStale(); });
        if (m_state.entryWasRefused) showRefusal();
    }

private:
    Observing& observing() const { return session().observing(); }

    QMenu* makeListMenu() {
        auto* menu = new QMenu{this};
        menu->addAction(Words::tr("Import targets") + "…", this, [this] {
            chooseFileToOpen(this, Words::tr("Import targets"),
                             [this](const QString& path) { importTargets(this, session(), path); });
        });
        menu->addAction(Words::tr("Export targets") + "…", this, [this] {
            chooseFileToSave(this, Words::tr("Export targets"), Words::tr("targets.csv"), [this](const QString& path) {
                session().report(writeAtomically(path, targetsCsv(observing().targets())));
            });
        });
        QMenu* sorting = menu->addMenu(Words::tr("Sort by"));
        for (int each = 0; each < TargetModel::ColumnCount; ++each)
            sorting->addAction(m_table->targets().headerData(each, Qt::Horizontal, Qt::DisplayRole).toString(), this,
                               [this, each] { m_table->sortBy(static_cast<TargetModel::Column>(each)); });
        return menu;
    }

    void addTyped() {
        if (const auto target = readTarget(m_entry->text())) return add(*target);
        m_state.entryWasRefused = true;
        session().report();
        showRefusal();
    }

    void showRefusal() {
        const auto target = readTarget(m_entry->text());
        if (target) return;
        QStringList close;
        for (const TargetCompletion& each : completeTargetName(m_entry->text(), 3))
            close << each.name;
        showText(m_error, close.isEmpty()
                              ? target.error().text
                              : target.error().text + ' ' + Words::tr("Did you mean: %1?").arg(close.join(", ")));
        m_lookUpButton->setVisible(isUnknownName(m_entry->text()));
    }

    void add(const Target& target) {
        const Checked<> added = observing().addTargets({target});
        showFailure(m_error, added);
        if (!added) return;
        if (isVisible()) m_entry->setFocus();
        m_entry->clear();
        m_table->selectTarget(target.key());
    }

    void lookUpTyped() {
        if (m_state.lookup) return;
        showFailure(m_error, Message{Words::tr("Asking CDS…")});
        m_state.lookup =
            lookUpTarget(&session(), session(), m_entry->text(),
                         [&live = session(), &state = m_state](const Checked<Target>& target) {
                             state.lookup.clear();
                             if (!state.view)
                                 return live.report(target ? live.observing().addTargets({*target}) : target.error());
                             if (target) return state.view->add(*target);
                             showFailure(state.view->m_error, target);
                         });
    }

    bool isPinned() const {
        return observing().selected() && observing().pinned() &&
               observing().pinned()->key() == observing().selected()->key();
    }
    void togglePin() { showFailure(m_error, observing().pin(isPinned() ? QString{} : observing().selected()->key())); }

    void removeSelected() {
        const QSet<QString> keys = m_state.table.selectedKeys;
        if (keys.isEmpty()) return;
        const TargetModel& model = m_table->targets();
        const QString question =
            keys.size() > 1
                ? Words::tr("Remove these %1 targets from the list?").arg(keys.size())
                : Words::tr("Remove %1 from the list?").arg(inQuotes(model.target(model.rowOf(*keys.begin())).name));
        openFormDialog(this, Words::tr("Targets"), column({paragraph(question)}), Words::tr("Remove"),
                       [this, keys, &model] {
                           const int rowIndex = std::max(0, m_table->currentIndex().row());
                           showFailure(m_error, observing().removeTargets(keys));
                           if (model.rowCount() > 0)
                               m_table->selectTarget(model.key(std::min(rowIndex, model.rowCount() - 1)));
                           return true;
                       });
    }

    void removeUnplaced() {
        const QStringList ids = observing().unplacedIds();
        showFailure(m_error, observing().removeTargets({ids.begin(), ids.end()}));
    }

    void reload() override {
        m_table->targets().forgetNight(session().flipDelay());
        m_table->showAsBars(!session().settings()[setting::fullTable]);

        if (!std::exchange(m_listIsStale, false)) return;
        const auto pinned = observing().pinned();
        m_table->targets().setTargets(observing().targets(), pinned ? pinned->key() : QString{},
                                      session().momentInChosenZone());
        if (const auto& selected = observing().selected();
            selected && !m_state.table.selectedKeys.contains(selected->key()))
            m_table->selectTarget(selected->key());
        const QStringList& unplaced = observing().unplacedIds();
        m_unplaced->setText(
            Words::tr("Also in your list, but with no known place in the sky: %1.").arg(inQuotes(unplaced.join(", "))));
        m_unplacedRow->setHidden(unplaced.isEmpty());
        showSelected();
    }

    void showSelected() {
        m_pin->setText(isPinned() ? Words::tr("Unpin") : Words::tr("Pin"));
        m_pin->setToolTip(Words::tr("A pinned target’s hour angle shows on the Clock page and in the small window."));
        for (QPushButton* each : {m_pin, m_edit, m_remove})
            each->setEnabled(observing().selected().has_value());
        showLightTimes();
    }

    void showLightTimes() {
        const auto& target = observing().selected();
        if (observing().targets().empty())
            return m_lightTimes->setText(
                Words::tr("Your list is empty. Take a suggestion, or type a name or coordinates below."));
        if (!session().settings()[setting::fullTable])
            return m_lightTimes->setText(
                barMarksText(session().flipDelay().has_value(), m_table->targets().hasEvents()));
        if (!target)
            return m_lightTimes->setText(
                Words::tr("Select a target to see the Julian day corrected for light travel time (HJD and BJD)."));
        auto observer = std::make_shared<Observer>(session().observer());
        observer->target = target;
        QStringList parts{directionIsolated(target->name.left(40))};
        for (const Quantity* quantity : {findQuantity("hjd_utc"), findQuantity("bjd_tdb")}) {
            const Value value = quantity->get({moment().times(), observer});
            if (const auto* days = std::get_if<JulianDate>(&value))
                parts << quantity->label + "  " + daysText(*days, session().timeline().isPaused() ? 8 : 4);
        }
        m_lightTimes->setText(parts.join("   ·   "));
    }

    void refresh() override {
        m_table->showMoment(session().momentInChosenZone());
        showLightTimes();
    }

    TargetsState& m_state = session().state<TargetsState>();
    TargetTable* m_table = named(new TargetTable{moment(), m_state.table}, "targets");
    QLineEdit* m_entry = named(keepingText(lineEdit(Words::tr("New target"), {},
                                                    Words::tr("A name like Vega or M42, or Name = 05:35:17 -05:23:28")),
                                           m_state.entry),
                               "newTarget");
    QPushButton* m_lookUpButton = named(button(Words::tr("Look up at CDS"), [this] { lookUpTyped(); }), "lookUp");
    QLabel* m_unplaced = named(paragraph({}, Tone::Muted), "unplaced");
    QWidget* m_unplacedRow;
    QLabel* m_error = named(paragraph({}, Tone::Warning), "targetError");
    QLabel* m_lightTimes = named(label({}, Tone::Muted), "lightTimes");
    QPushButton* m_pin;
    QPushButton* m_edit;
    QPushButton* m_remove;
    bool m_listIsStale = true;
};

} // namespace

QWidget* makeTargetsView(Session& session) {
    return new TargetsView{session};
}

} // namespace scaliger
