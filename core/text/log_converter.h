#pragma once

#include "text/log_layout.h"
#include "text/quantities.h"

#include <functional>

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

        /// False if it could not be written.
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

    /// The job's functions are called on this thread, and its observer is used on another.
    Tally convert(const Job& job);

    /// The first rows: each one's time as written, as it was read or why it was not, and the added values.
    QList<QStringList> preview(const Job& job, int count);

private:
    enum class Role { Passed, Header, Data };
    Role roleOf(const Record& record) const;
    std::string_view timeTextOf(const Record& record, std::size_t shift = 0);

    /// Nothing for a remark, which is no row of data.
    std::optional<Checked<ReadTime>> timeOf(const Record& record);

    /// Rows that have been read, ready for another thread to work out and write.
    struct Batch {
        struct Row {
            std::size_t length, lineEndLength, cellCount;
            Role role;
            std::optional<Times> times;
        };
        std::string text;
        std::vector<Row> rows;
    };
    Batch readBatch(const Job& job, Tally& tally);
    std::string written(const Batch& batch, const Job& job) const;
    void appendCells(std::string& out, const Batch::Row& row, const Job& job, const Moment* moment) const;

    TableReader m_reader;
    LogLayout m_layout;
    std::size_t m_widest = 0;
    bool m_timesHaveCommas = false;
    std::string m_joined;
    std::string m_headerText;
};

} // namespace scaliger
