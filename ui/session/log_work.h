#pragma once

#include "log_convert/log_converter.h"
#include "ui/session/background_task.h"

#include <QObject>
#include <atomic>

namespace scaliger {

/// Reads and converts a log on a worker thread. The session owns it, so the work goes on when a page is rebuilt.
class LogWork : public QObject {
    Q_OBJECT
public:
    /// What to convert: the file at `path`, or the `pasted` text if `path` is empty.
    struct Request {
        QString path;
        QByteArray pasted;
        LogOptions options;
        std::vector<const Quantity*> added;
        Observer observer;
    };
    enum class Purpose { Preview, Save, Copy };
    struct Outcome {
        Purpose purpose = Purpose::Preview;
        std::optional<Message> failure;
        QStringList columns;
        QList<Decision> decisions;
        bool mayBeLocalTimes = false; ///< The log's dates and hours are, or may well be, those of a local clock.
        bool morningIsNextDay = false;
        LogRefusal::Setting neededSetting = LogRefusal::Setting::None; ///< The setting that would fix the failure.
        QList<LogConverter::PreviewRow> preview;
        LogConverter::Tally tally;
        QStringList
            remarks; ///< The warnings about the log, then those about its first few unreadable or unlikely rows.
        QByteArray converted; ///< The converted log, if the purpose is `Copy`.
    };

    /// Cancels any work in progress, then starts this request.
    void start(Request request, Purpose purpose, const QString& savePath = {});
    /// The outcome is still reported, because the file may be saved already.
    void cancel() { m_task.cancel(); }
    bool isRunning() const { return m_task.isRunning(); }
    bool isConverting() const { return isRunning() && m_purpose != Purpose::Preview; }
    int percent() const { return m_percent; }
    const Outcome& outcome() const { return m_outcome; }

signals:
    void progressed();
    void finished();

private:
    Outcome work(const Request& request, Purpose purpose, const QString& savePath);

    std::atomic<int> m_percent = 0;
    Purpose m_purpose = Purpose::Preview;
    Outcome m_outcome;
    BackgroundTask m_task; ///< Declared last, so that its thread ends before the other members go.
};

} // namespace scaliger
