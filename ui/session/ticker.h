#pragma once

#include "ui/session/session.h"

#include <QTimer>

namespace scaliger {

/// The program's one running timer. It wakes the session just after each digit is due to change.
class Ticker {
public:
    /// Make it before the window, so that it is set before the widgets spend time on a tick.
    explicit Ticker(Session& session) {
        m_timer.setSingleShot(true);
        m_timer.setTimerType(Qt::PreciseTimer);
        const auto arm = [this, &session] {
            if (const auto wait = session.untilNextTick())
                m_timer.start(std::chrono::ceil<std::chrono::milliseconds>(*wait));
            else
                m_timer.stop();
        };
        QObject::connect(&m_timer, &QTimer::timeout, &session, &Session::tick);
        QObject::connect(&session, &Session::momentChanged, &m_timer, arm);
        arm();
    }

private:
    QTimer m_timer;
};

} // namespace scaliger
