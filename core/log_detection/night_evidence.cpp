#include "log_detection/night_evidence.h"

#include <tuple>

namespace scaliger {

void NightEvidence::note(std::string_view text, DateRules rules) {
    const auto typed = parseTime(foldUtf8(text), rules);
    if (!typed || !typed->time) return;
    const bool isMorning = typed->time->time < oneDay / 2;
    const auto key = [](Date date) { return std::tuple{date.year, date.month, date.day}; };
    if (m_date == typed->date) {
        m_morningFollowsEvening |= isMorning && !m_wasMorning;
        m_isOutOfOrder |= !isMorning && m_wasMorning;
    } else if (m_date) {
        m_isOutOfOrder |= key(typed->date) < key(*m_date);
    }
    m_hasMorning |= isMorning;
    m_wasMorning = isMorning;
    m_date = typed->date;
}

std::optional<bool> NightEvidence::morningIsNextDay() const {
    if (!m_hasMorning) return false;
    return m_morningFollowsEvening && !m_isOutOfOrder ? std::optional{true} : std::nullopt;
}

} // namespace scaliger
