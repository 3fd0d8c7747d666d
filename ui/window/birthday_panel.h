#pragma once

#include "ui/session/session.h"

#include <QLabel>
#include <QPushButton>

namespace scaliger {

/// Lets a visitor find the Julian day of their birthday, with no keyboard.
class BirthdayPanel : public QWidget {
public:
    BirthdayPanel(Session& session, QWidget* parent);

    /// Sets the size of ordinary text, in pixels.
    void setUnit(double pixels);
    static constexpr double heightInUnits = 10.5;
    /// Goes back to the date that it starts with.
    void forgetDate();

    /// Called at each change of the date.
    std::function<void()> used;

private:
    enum Part { Day, Month, Year };
    void step(Part part, int count);
    void showDate();

    Session& m_session;
    std::array<QLabel*, 3> m_parts{};
    QLabel* m_answer;
};

} // namespace scaliger
