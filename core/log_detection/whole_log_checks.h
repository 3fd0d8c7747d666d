#pragma once

#include "log_detection/mentions.h"
#include "log_detection/night_evidence.h"
#include "log_detection/order_evidence.h"
#include "log_reading/log_rows.h"

namespace scaliger {

/// The checks that hold for any log, on all of its rows. They complete a proposal with what its first rows cannot show:
/// the order of day and month, the meaning of a night's date, and a column of zones. They also doubt a remark that
/// disagrees with the reading, and a time of day that would be dropped.
class WholeLogChecks {
public:
    WholeLogChecks(Proposal& proposal, const LogOptions& options);

    /// Takes each record in turn. It sets the proposal's refusal if it finds a cause for one.
    void add(const Record& record, LogRows& rows);
    void finish();

private:
    void checkRemark(const Record& record, LogRows& rows);
    void checkLaterDeclaration(const FileStart::Line& line);
    void checkZones(const Record& record, const LogRows& rows);
    void checkForTimeOfDay(const Record& record, LogRows& rows);
    void checkStepBack(const Record& record, LogRows& rows);

    Proposal& m_proposal;
    const LogOptions& m_options;
    OrderEvidence m_orders;
    NightEvidence m_nights;
    MentionChecker m_mentions;
    std::vector<std::size_t> m_zoneColumns;  ///< Those whose heading may name zones, until one proves to.
    std::vector<std::size_t> m_otherColumns; ///< If the times are only dates, those that could hold a time of day.
    std::optional<Duration> m_lastTime;
    int m_remarks = 0;
    qint64 m_rowCount = 0;
    std::pair<qint64, qint64> m_skippedNumbers; ///< How many lines of numbers pass for remarks, and the first of them.
    bool m_warnedOfComment = false, m_warnedOfStep = false;
};

} // namespace scaliger
