#pragma once

#include "system/platform.h"

#include <QElapsedTimer>
#include <QString>

#include <cstdio>

namespace scaliger {

/// Shows progress on standard error, if that is a terminal. The destructor erases the line.
class ProgressLine {
public:
    ProgressLine() { m_sinceShown.start(); }
    ~ProgressLine() { clear(); }
    Q_DISABLE_COPY_MOVE(ProgressLine)

    /// `total` is zero or negative when it is unknown, and `done` is then in bytes.
    void show(qint64 done, qint64 total) {
        if (!m_terminal || m_sinceShown.elapsed() < 100) return;
        m_sinceShown.restart();
        m_shown = true;
        const QString text =
            total > 0 ? QString::number(done * 100 / total) + " %" : QString::number(done >> 20) + " MiB";
        std::fputs(qPrintable('\r' + text.leftJustified(12)), stderr);
    }
    void clear() {
        if (std::exchange(m_shown, false)) std::fputs("\r            \r", stderr);
    }

private:
    bool m_terminal = standardErrorIsTerminal();
    bool m_shown = false;
    QElapsedTimer m_sinceShown;
};

} // namespace scaliger
