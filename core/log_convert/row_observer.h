#pragma once

#include "log_reading/log_rows.h"

#include <QHash>

namespace scaliger {

/// Turns a row's time into the moment at the telescope: it finds the row's own target, if the log gives one, takes the
/// light time off an HJD or a BJD, and goes to the middle of the exposure. It shares no cache, so it may go to another
/// thread.
class RowObserver {
public:
    explicit RowObserver(Observer observer);

    /// The moment is valid until the next call, and must not outlive this object.
    Checked<Moment> momentOf(const Record& record, const ReadTime& time, const LogRows& rows);

private:
    Checked<> takeTargetOf(const Record& record, const LogRows& rows);

    Observer m_observer;
    QHash<QStringList, Target> m_knownTargets; ///< By the text of their cells.
};

} // namespace scaliger
