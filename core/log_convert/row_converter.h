#pragma once

#include "log_convert/log_job.h"
#include "log_convert/row_observer.h"
#include "log_convert/time_checker.h"
#include "log_reading/log_rows.h"

namespace scaliger {

/// The result of converting some rows.
struct ConvertedRows {
    std::string text;
    std::vector<Message> unread;
    std::vector<TimeChecker::Row> times;
    std::optional<Message>
        noLightTime; ///< Set by the first row whose target has no HJD and no BJD, if one is asked for.
};

/// Writes each record of a log with its new cells. It shares no cache, so it may go to another thread.
class RowConverter {
public:
    RowConverter(LogRows rows, const LogJob& job);

    void append(ConvertedRows& out, const Record& record);
    /// The number of data rows so far, readable or not.
    qint64 count() const { return m_count; }

private:
    void write(std::string& out, const Record& record, RowKind kind, const Moment* moment) const;
    void appendCells(std::string& out, const Record& record, RowKind kind, const Moment* moment) const;

    LogRows m_rows;
    std::vector<const Quantity*> m_added;
    RowObserver m_observer;

    bool m_json;
    char m_separator;                  ///< Written before each new cell, unless spaces separate the cells.
    std::vector<std::size_t> m_widths; ///< The widths of the new columns, if spaces align them.
    qint64 m_count = 0;
};

} // namespace scaliger
