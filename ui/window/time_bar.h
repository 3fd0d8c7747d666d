#pragma once

#include "ui/session/session.h"
#include "ui/widgets/field.h"
#include "ui/widgets/parts.h"

#include <QMenu>

namespace scaliger {

/// The bar under every page, with the date and time fields and the controls that pause, step and run time.
class TimeBar : public QWidget {
public:
    /// Its messages float over `parent`, just above the bar.
    TimeBar(Session& session, QWidget* parent);

    /// Adds the time bar's commands and their keyboard shortcuts to `menu`.
    void addCommandsTo(QMenu& menu);
    /// Closes the box above the bar, and discards the text that it refused.
    void dismissMessages();

protected:
    void paintEvent(QPaintEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct State {
        StepSize step = StepSize::SolarDay;
        FieldDraft date;
        FieldDraft time;
    };

    void makeChoices();
    void nameZones();
    void makePickers();
    void makeMessageBox();
    void clearMessage();
    void refresh();
    DayTime wallTime() const;
    Checked<> submitDate(const QString& text);
    Checked<> submitTime(const QString& text);
    /// Goes to this time in the bar's zone. If it occurs twice, as when summer time ends, shows a button for each
    /// instant.
    Checked<> goToWallTime(DayTime wall);
    void removeRepeatedHourButtons();
    void openMonthGrid();
    void step(int count);

    Session& m_session;
    State& m_kept = m_session.state<State>();
    QLabel* m_error = named(paragraph({}, Tone::Warning), "timeError");
    QLabel* m_zoneNote = named(paragraph({}, Tone::Muted), "zoneNote");
    QString m_lastZoneNote;
    QLabel* m_state = named(label(), "state");
    QBoxLayout* m_repeatedHourButtons = row({});
    Field* m_date = nullptr;
    Field* m_time = nullptr;
    QComboBox* m_zone = nullptr;
    QComboBox* m_step = nullptr;
    QComboBox* m_rate = nullptr;
    QPushButton* m_pause;
    QPushButton* m_now;
    std::optional<std::pair<bool, bool>> m_shownState;
};

} // namespace scaliger
