#pragma once

#include "log_convert/row_observer.h"
#include "log_convert/time_checker.h"
#include "log_layout/log_rows.h"
#include "quantities/quantities.h"

#include <functional>

namespace scaliger {

/// Called with the number of bytes of the log that are done. It returns false to cancel.
using LogProgress = std::function<bool(qint64 bytes)>;

/// What to add to a log, and where the result goes.
struct LogJob {
    std::vector<const Quantity*> added;
    std::shared_ptr<const Observer> observer;
    bool json = false;

    /// Returns false if the bytes could not be written. They are valid only during the call.
    std::function<bool(const QByteArray&)> write;
    /// Called for each row that could not be read, with the reason.
    std::function<void(const Message&)> unread;
    LogProgress progress;

    /// Separates the new cells of a one-column log with tabs, which spreadsheets expect from the clipboard.
    bool forClipboard = false;
    /// Called for a row that was converted, but whose time is unlikely or whose new cells are empty. It may be null.
    std::function<void(const Message&)> warn;
};

/// Says why a cell stays empty, if an HJD or a BJD is asked of a planet.
Checked<> checkLightTimeTarget(const std::vector<const Quantity*>& added, const Moment& moment);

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
