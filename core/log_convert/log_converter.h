#pragma once

#include "log_convert/row_converter.h"

namespace scaliger {

/// Adds columns to a log, in constant memory. It reads the file twice, so that a refusal comes before any output:
/// call `survey` first, then `convert` or `preview`.
class LogConverter {
public:
    struct Tally {
        qint64 rows = 0;
        qint64 unread = 0;
        bool finished = false;
    };

    struct PreviewRow {
        /// The line's number and the time as written. Then, if it could be read, the time in UTC and the added values.
        QStringList cells;
        std::optional<Message> fault;
    };

    explicit LogConverter(QIODevice& input) : m_input{input}, m_reader{input} {}

    /// Finds the layout, then checks it against every row. This settles the order of day and month, and the widths.
    Result<LogLayout, LogRefusal> survey(const LogOptions& options, const LogProgress& progress = {});

    Tally convert(const LogJob& job);

    /// Returns the first `count` rows of data.
    QList<PreviewRow> preview(const LogJob& job, int count);

    void closeInput() { m_input.close(); }

private:
    QIODevice& m_input;
    TableReader m_reader;
    LogRows m_rows;
};

} // namespace scaliger
