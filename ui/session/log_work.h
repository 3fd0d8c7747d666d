#pragma once

#include "log_detection/prepared_log.h"
#include "ui/session/background_task.h"

#include <QObject>
#include <atomic>

namespace scaliger {

/// Reads and converts a log on a worker thread. The session owns it, so the work goes on when a page is rebuilt.
class LogWork : public QObject {
    Q_OBJECT
public:
    /// What to convert: a log or FITS files at `paths`, or the `pasted` text if there are none.
    struct Request {
        QStringList paths;
        QByteArray pasted;
        LogOptions options;
        std::vector<const Quantity*> added;
    };
    enum class Purpose { Preview, Save, Copy };
    struct Outcome {
        Purpose purpose = Purpose::Preview;
        std::optional<Doubt> failure;
        QList<Doubt> warnings; ///< Those about the log, then those about its first few unreadable or unlikely rows.
        QStringList columns;   ///< A title for each.
        QList<Decision> decisions;
        bool areFrames = false;
        bool mayBeLocalTimes = false; ///< The log has dates and hours, and nothing says in which zone.
        LogPreview preview;
        LogTally tally;
        QByteArray converted; ///< The converted log, if the purpose is `Copy`.
    };

    /// Cancels any work in progress, then starts this request.
    void start(Request request, Purpose purpose, const QString& savePath = {});
    /// The outcome is still reported, because the file may be saved already.
    void cancel() { m_task.cancel(); }
    /// Stops the work, and reports nothing of it.
    void abandon() { m_task.abandon(); }

    bool isRunning() const { return m_task.isRunning(); }
    bool isConverting() const { return isRunning() && m_purpose != Purpose::Preview; }
    int percent() const { return m_percent; }
    const Outcome& outcome() const { return m_outcome; }

signals:
    void progressed();
    void finished();

private:
    Outcome work(const Request& request, Purpose purpose, const QString& savePath);

    /// Returns a function that shows the progress of one step as a percentage between these two.
    LogProgress progressWithin(int from, int to);

    std::atomic<int> m_percent = 0;
    Purpose m_purpose = Purpose::Preview;
    Outcome m_outcome;
    BackgroundTask m_task; ///< Declared last, so that its thread ends before the other members go.
};

} // namespace scaliger
