#include "log_convert/time_checker.h"

#include "notation/time_writer.h"
#include "tables/table_reader.h"
#include "text/numbers.h"

namespace scaliger {
namespace {

constexpr double julianDayOf1800 = 2'378'496.5;
constexpr double julianDayOf2100 = 2'488'069.5;
constexpr int mostTimeWarnings = 10;

} // namespace

void TimeChecker::add(Row row) {
    if ((row.julianDay < julianDayOf1800 || row.julianDay > julianDayOf2100) && !std::exchange(m_reportedYear, true))
        report(row, Words::tr("This row is in the year %1. Check that it was read as you meant.")
                        .arg(yearText(
                            Calendar::historical().dateOf(static_cast<DayNumber>(std::lround(row.julianDay))).year)));
    m_last = {m_last[1], m_last[2], row};
    const double step = row.julianDay - m_last[1].julianDay;
    if (++m_count >= 2 && step < -16.0 / 24 && step > -1 &&
        (m_count == 2 || m_last[1].julianDay >= m_last[0].julianDay))
        report(row, Words::tr("The time goes back by %1 hours. Check that the date changes at midnight.")
                        .arg(numberText(-24 * step)));
    if (m_count > 2 && step < -10.0 / 24 && step > -0.5 && m_last[1].julianDay > m_last[0].julianDay)
        report(row, Words::tr("The time goes back by %1 hours. If the clock has only 12 hours, add AM or PM.")
                        .arg(numberText(-24 * step)));
    if (m_count == 3) checkEnd(m_last[0], m_last[1], row);
    if (m_count >= 3) checkAgainst(m_last[1], m_last[0], row);
}

void TimeChecker::finish() {
    if (m_count >= 3) checkEnd(m_last[2], m_last[1], m_last[0]);
}

/// A log may well start or end with a lone row of another night, so the first and the last get more room.
void TimeChecker::checkEnd(const Row& row, const Row& next, const Row& afterNext) {
    if (std::abs(row.julianDay - next.julianDay) > 300) checkAgainst(row, next, afterNext);
}

void TimeChecker::checkAgainst(const Row& row, const Row& one, const Row& other) {
    const double distance =
        std::min(std::abs(row.julianDay - one.julianDay), std::abs(row.julianDay - other.julianDay));
    if (distance > 25 && distance > 20 * std::abs(one.julianDay - other.julianDay))
        report(row,
               Words::tr("This row is %1 days away from its neighbours. Check its date.").arg(numberText(distance)));
}

void TimeChecker::report(const Row& row, const QString& text) {
    if (m_warn && ++m_reports <= mostTimeWarnings) m_warn(atLine(row.line, {text}));
}

} // namespace scaliger
