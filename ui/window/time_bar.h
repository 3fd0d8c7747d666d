#pragma once

#include "ui/session/session.h"
#include "ui/widgets/field.h"
#include "ui/widgets/parts.h"

#include <QMenu>

namespace scaliger {

/// The date and time pickers and the controls of time, under every page.
class TimeBar : public QWidget {
public:
    explicit TimeBar(Session& session);

    /// Its commands, with their keys.
    void addCommandsTo(QMenu& menu);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void makePickers();
    void refresh();
    DayTime wallTime() const;
    Failure submitDate(const QString& text);
    Failure submitTime(const QString& text);
    /// Offers both instants of a repeated hour.
    Failure goToWallTime(DayTime wall);
    void openGrid();
    void step(int count);
    void changeRate(int notches);
    void chooseStep(int index);

    Session& m_session;
    QLabel* m_error = named(paragraph({}, Tone::Warning), "timeError");
    QLabel* m_zoneNote = paragraph({}, Tone::Muted);
    QLabel* m_state = named(label(), "state");
    QBoxLayout* m_offers = row({});
    Field* m_date = nullptr;
    Field* m_time = nullptr;
    QComboBox* m_zone;
    QComboBox* m_step;
    QComboBox* m_rate;
    QPushButton* m_pause;
    QPushButton* m_now;
    std::optional<std::pair<bool, bool>> m_shownState;
};

} // namespace scaliger
