#pragma once

#include "notation/time_grammar.h"

namespace scaliger {

/// Decides from all the rows whether a column headed "Night" keeps the evening's date after midnight.
class NightEvidence {
public:
    /// Records one row's date and time of day.
    void note(std::string_view text, DateRules rules);
    /// Returns whether a time before noon is on the day after its date, or nullopt if the rows do not tell.
    std::optional<bool> morningIsNextDay() const;

private:
    std::optional<Date> m_date;
    bool m_wasMorning = false;
    bool m_hasMorning = false;
    bool m_morningFollowsEvening = false; ///< Under one date, as the rows of one night do.
    bool m_isOutOfOrder = false;          ///< Some rows do not follow the course of the nights.
};

} // namespace scaliger
