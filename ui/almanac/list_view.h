#pragma once

#include "ui/almanac/almanac_table.h"
#include "ui/page_base/live_view.h"
#include "ui/session/background_task.h"
#include "ui/widgets/field.h"
#include "ui/widgets/parts.h"

namespace scaliger {

/// The base of the Almanac's lists. It has the range of dates, which they share, computes the list on another thread,
/// shows it, and copies, prints and saves it.
class AlmanacListView : public LiveView {
protected:
    /// It runs on another thread, so it must own all that it uses.
    using Job = std::function<Checked<Almanac>(DayRange, const Observer&, const IsCancelled&)>;

    /// `fileName` starts the names that are suggested for saved files.
    AlmanacListView(Session& live, QString fileName, AlmanacTable::Columns columns = AlmanacTable::TextOnly);

    /// Lays the view out, with the list's own fields. Call it once.
    void setForm(QLayout* form);
    /// Adds a control after the dates.
    void addListControl(QWidget* control) { m_controls->addWidget(control); }
    void addRowAction(const QString& text, const Action& action) { m_menu->addAction(text, this, action); }
    QLabel* errorLabel() const { return m_error; }
    /// Returns the middle of the selected row if it is still to come, or else of the first that is.
    std::optional<Instant<Tt>> nextListedMoment() const;

    /// Called whenever the list must be computed again, which `markStale` asks for.
    virtual Checked<Job> job() = 0;

private:
    struct Dates;

    void reload() override;
    void refresh() override {}
    Checked<> chooseDay(const QString& text, bool isFirst);
    void showAlmanac(const Checked<Almanac>& almanac);
    void enableSaving();
    bool eventFilter(QObject* watched, QEvent* event) override;
    void fillMenu();
    QString suggestedFileName() const;
    void goToRow(const QModelIndex& index);

    Dates& m_dates;
    QString m_fileName;
    std::shared_ptr<const Almanac> m_almanac;
    QLabel* m_answer = named(paragraph(), "almanacAnswer");
    QLabel* m_place = named(paragraph({}, Tone::Muted), "almanacPlace");
    QLabel* m_error = named(paragraph({}, Tone::Warning), "almanacError");
    QLabel* m_notes = named(paragraph({}, Tone::Muted), "almanacNotes");
    Field* m_first;
    Field* m_last;
    QBoxLayout* m_controls = row({});
    QMenu* m_menu = new QMenu{this};
    QPushButton* m_save = openingMenu(named(button(Words::tr("Save or print…"), {}), "saveAlmanac"), m_menu);
    AlmanacTable* m_table;
    BackgroundTask m_task;
};

} // namespace scaliger
