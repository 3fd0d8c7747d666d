#pragma once

#include "log_detection/trial_reading.h"

namespace scaliger {

/// Decides what the chosen columns' times mean. A known format comes first, then the heading, then the keywords above
/// the table, then its remarks. The user's options fill in what the file does not say.
class TimeMeaning {
public:
    /// `declarations` are those of the first lines of the file. It uses the ones that are above the data.
    TimeMeaning(const LogSample& sample, const TimeColumns& columns, const KnownLog& format,
                const std::vector<Declaration>& declarations, const LogOptions& options);

    /// Says what bare numbers are. The times can then be tried.
    void applyForm(TimeContext& context) const;

    /// Sets the zone, the time scale and the light time, each with its origin. Returns a refusal if one is unsure.
    std::optional<Doubt> settle(Proposal& proposal, const TrialReading& trial) const;

private:
    std::optional<Doubt> settleForm(Proposal& proposal, const TrialReading& trial) const;
    void settleLightTime(Proposal& proposal) const;
    std::optional<Doubt> settleClock(Proposal& proposal, const TrialReading& trial) const;
    /// Returns the statement that gives the zone or the scale, or a refusal if two disagree and no option settles it.
    Result<TimeStatement, Doubt> statedClock(Proposal& proposal, const TrialReading& trial) const;
    void applyClockOptions(Proposal& proposal, TimeStatement& clock, bool usesZone) const;

    const LogSample& m_sample;
    TimeColumns m_columns;
    const LogOptions& m_options;
    std::vector<Declaration> m_statements; ///< In order of authority. Those of the format and the heading have line 0.
};

} // namespace scaliger
