#pragma once

#include "text/words.h"

#include <QObject>
#include <atomic>
#include <functional>
#include <thread>

namespace scaliger {

/// Runs one piece of work at a time on another thread, and hands its result to the window's thread. An exception in
/// the work becomes an error message.
class BackgroundTask : public QObject {
public:
    BackgroundTask() = default;
    ~BackgroundTask() override { abandon(); }
    Q_DISABLE_COPY_MOVE(BackgroundTask)

    /// Abandons any work in progress, then starts this one. It should return soon after `isCancelled` becomes true.
    template <class T> void start(std::function<Checked<T>()> work, std::function<void(const Checked<T>&)> finished) {
        abandon();
        m_cancelled = false;
        m_thread = std::thread{[this, work = std::move(work), finished = std::move(finished), run = m_run] {
            QMetaObject::invokeMethod(this, [this, run, finished, result = withoutExceptions(work)] {
                if (run != m_run) return;
                abandon();
                finished(result);
            });
        }};
    }

    /// Asks the work to stop early. Its result is still delivered.
    void cancel() { m_cancelled = true; }
    /// Stops the work, and drops its result.
    void abandon() {
        cancel();
        if (m_thread.joinable()) m_thread.join();
        ++m_run;
    }
    bool isCancelled() const { return m_cancelled; }
    bool isRunning() const { return m_thread.joinable(); }

private:
    template <class T> static Checked<T> withoutExceptions(const std::function<Checked<T>()>& work) {
        try {
            return work();
        } catch (const std::exception& error) {
            return unexpectedErrorMessage(error);
        }
    }

    std::thread m_thread;
    std::atomic<bool> m_cancelled = false;
    int m_run = 0; ///< Tells the result of the current work from that of abandoned work.
};

} // namespace scaliger
