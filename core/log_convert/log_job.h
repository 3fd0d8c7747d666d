#pragma once

#include "quantities/quantities.h"

#include <functional>

namespace scaliger {

/// Called with the work that is done and the whole of it, in bytes or in files. It returns false to cancel.
using LogProgress = std::function<bool(qint64 done, qint64 total)>;

/// What to add to a log, and where the result goes.
struct LogJob {
    std::vector<const Quantity*> added;
    bool json = false;

    /// Returns false if the bytes could not be written. They are valid only during the call.
    std::function<bool(const QByteArray&)> write;
    /// Called for each row that could not be read, with the reason.
    std::function<void(const Message&)> unread;
    /// Called for a row that was converted, but whose time is unlikely or whose new cells are empty. It may be null.
    std::function<void(const Message&)> warn;
    LogProgress progress;

    /// Separates the new cells of a one-column log with tabs, which spreadsheets expect from the clipboard.
    bool forClipboard = false;
};

struct LogTally {
    qint64 rows = 0;
    qint64 unread = 0;
    bool finished = false; ///< False if the job was cancelled, or its output could not be written.
};

/// The first rows of a log, as they will be converted.
struct LogPreview {
    struct Row {
        /// Two cells say which row it is. Then, if it could be read, come its time in UTC and the added values.
        QStringList cells;
        std::optional<Message> fault;
    };

    QStringList titles; ///< Those of the first three cells.
    QList<Row> rows;

    /// Adds a row. `place` is its first two cells.
    void add(const QStringList& place, const Checked<Moment>& moment, const LogJob& job, bool decimalComma);
};

/// Makes a log with new columns, from a table or from FITS files.
class Converter {
public:
    virtual ~Converter() = default;

    virtual Checked<LogTally> convert(const LogJob& job) = 0;
    virtual LogPreview preview(const LogJob& job, int count) = 0;
};

/// Says why a cell stays empty, if an HJD or a BJD is asked of a planet, or a phase of a target with no elements.
Checked<> checkLightTimeTarget(const std::vector<const Quantity*>& added, const Moment& moment);

Message changedWhileReadMessage();

bool anyNeedsTarget(const std::vector<const Quantity*>& added);
/// Returns whether one of the quantities is an HJD, a BJD or an airmass, which are wanted for the middle of an
/// exposure.
bool anyNeedsMiddleOfExposure(const std::vector<const Quantity*>& added);
/// Returns whether one of the quantities has another value at another site.
bool anyDependsOnSite(const std::vector<const Quantity*>& added);

} // namespace scaliger
