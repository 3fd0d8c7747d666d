#pragma once

#include "notation/time_grammar.h"

namespace scaliger {

/// Decides from all the dates in a column whether the day or the month comes first.
class OrderEvidence {
public:
    explicit OrderEvidence(std::optional<int> yearsFrom) : m_yearsFrom{yearsFrom} {}

    /// Records the order that one row's date shows, if it is written like 08/12/1993.
    void note(std::string_view text, qint64 line);

    /// Returns the order, or `Unknown` if no date depends on it. Returns an error if the dates show both orders, or if
    /// they are all ambiguous. Ambiguous dates are instead read in the format's `usual` order, if it has one, or in
    /// French with the day first.
    Checked<DateOrder> order(DateOrder usual) const;

    bool isProven() const { return m_dayFirstLine > 0 || m_monthFirstLine > 0; }

private:
    std::optional<int> m_yearsFrom;
    // The number of the first line that shows each order, and of the first that fits both. 0 if there is none.
    qint64 m_dayFirstLine = 0, m_monthFirstLine = 0, m_ambiguousLine = 0;
    QString m_ambiguousExample; ///< The first ambiguous date, for the error message.
};

} // namespace scaliger
