#pragma once

#include "log_layout/log_rows.h"
#include "observer/moment.h"

#include <QHash>

namespace scaliger {

/// Turns a row's time into the moment at the telescope: it finds the row's own target, if the log gives one, and takes
/// the light time off an HJD or a BJD. It shares no cache, so it may go to another thread.
class RowObserver {
public:
    explicit RowObserver(Observer observer);

    /// The moment is valid until the next call, and must not outlive this object.
    Checked<Moment> momentOf(const Record& record, const ReadTime& time, const LogLayout& layout);

private:
    Checked<> aimAt(const Record& record, const LogLayout& layout);

    Observer m_observer;
    QHash<QString, Target> m_knownTargets; ///< By the text of their cells.
};

} // namespace scaliger
