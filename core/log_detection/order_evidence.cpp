#include "log_detection/order_evidence.h"

#include "log_detection/cell_kind.h"
#include "tables/text_source.h"

namespace scaliger {
namespace {

/// Returns the first two numbers of a date such as 08/12/1993, in the order in which they are written.
std::optional<std::pair<int, int>> dayAndMonthIn(std::string_view text) {
    const auto start = static_cast<std::size_t>(std::find_if(text.begin(), text.end(), isDigit) - text.begin());
    if (start == text.size() || (start + 2 < text.size() && isDigit(text[start + 1]) && isDigit(text[start + 2])))
        return std::nullopt;
    for (std::size_t at = start; at < text.size(); at = text.find(' ', at + 1)) {
        Cursor cursor{text.substr(at)};
        const auto first = cursor.integer();
        const char delimiter = cursor.peek();
        const auto second =
            first && (delimiter == '/' || delimiter == '.' || delimiter == '-') && cursor.take(delimiter)
                ? cursor.integer()
                : std::nullopt;
        if (second && first->wholeDigits <= 2 && second->wholeDigits <= 2 && cursor.take(delimiter))
            return std::pair{static_cast<int>(first->whole), static_cast<int>(second->whole)};
    }
    return std::nullopt;
}

} // namespace

void OrderEvidence::note(std::string_view text, qint64 line) {
    const auto numbers = dayAndMonthIn(text);
    if (!numbers) return;

    const auto [first, second] = *numbers;
    if (first == second || std::min(first, second) > 12 || std::max(first, second) > 31) return;
    qint64& decisiveLine = first > 12 ? m_dayFirstLine : m_monthFirstLine;
    qint64& firstLine = std::max(first, second) <= 12 ? m_ambiguousLine : decisiveLine;
    if (firstLine == 0 && kindOfCell(decodedText(text), m_yearsFrom) == CellKind::Other)
        return; // This is a title that contains a date, not a row of data.
    if (firstLine == 0 && &firstLine == &m_ambiguousLine) m_ambiguousExample = decodedText(text);
    if (firstLine == 0) firstLine = line;
}

Checked<DateOrder> OrderEvidence::order(DateOrder usual) const {
    if (m_dayFirstLine && m_monthFirstLine)
        return Message{
            Words::tr("Line %1 has the day first, and line %2 the month.").arg(m_dayFirstLine).arg(m_monthFirstLine)};
    if (m_dayFirstLine || m_monthFirstLine) return m_dayFirstLine ? DateOrder::DayFirst : DateOrder::MonthFirst;
    if (!m_ambiguousLine) return DateOrder::Unknown;
    if (usual != DateOrder::Unknown) return usual;
    return Message{
        Words::tr("No row tells whether the day or the month comes first in %1.").arg(inQuotes(m_ambiguousExample))};
}

} // namespace scaliger
