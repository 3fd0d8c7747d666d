#pragma once

#include "text/log_rows.h"
#include "text/quantities.h"

#include <QTemporaryFile>
#include <atomic>
#include <functional>
#include <future>

namespace scaliger {

/// Adds columns to a log, in constant memory. It reads the file twice: once to be sure of it, and once to convert.
class LogConverter {
public:
    /// Told the bytes read so far, in either reading. It returns false to cancel.
    using Progress = std::function<bool(qint64 bytes)>;

    struct Job {
        std::vector<const Quantity*> added;
        std::shared_ptr<const Observer> observer;
        bool json = false;

        /// False if it could not be written. The bytes last only for the call.
        std::function<bool(const QByteArray&)> write;
        std::function<void(const Message&)> unread;
        Progress progress;

        /// A single column gets tabs after it, as a spreadsheet wants from the clipboard.
        bool forClipboard = false;
    };
    struct Tally {
        qint64 rows = 0;
        qint64 unread = 0;
        bool finished = false;
    };

    explicit LogConverter(QIODevice& input) : m_reader{input} {}

    /// The first reading. It settles the order of day and month by the whole column.
    Result<LogLayout, LogRefusal> survey(const LogOptions& options, const Progress& progress = {});

    Tally convert(const Job& job);

    /// The first rows: each one's line, its time as written and as read, the added values, and any fault.
    QList<QStringList> preview(const Job& job, int count);

private:
    /// The second half of a large file, converted on another core while the first is. It stops before any row
    /// that it cannot read, and is used only if a row of the first half ends exactly where it starts.
    struct Headstart {
        qint64 from = 0; ///< In bytes of the input.
        std::atomic<qint64> to = 0, outputBytes = 0;
        qint64 lines = 0, rows = 0;
        QTemporaryFile output;
        std::atomic<bool> unwanted = false;
    };
    std::future<void> runAhead(Headstart& ahead, Job job) const;
    bool adopt(Headstart& ahead, std::future<void> helper, const Job& job, Tally& tally);

    /// Appends the record to `out`. It returns why, if it is a row that could not be read.
    Failure convertRecord(const Record& record, const Job& job, std::string& out, qint64& rows);

    void appendCells(std::string& out, const Record& record, const Job& job, LogRows::Role role,
                     const Moment* moment) const;

    TableReader m_reader;
    LogRows m_rows;
    struct {
        std::size_t widest = 0;
        bool timesHaveCommas = false;
    } m_survey;
};

} // namespace scaliger
