#pragma once

#include "quantities/quantity_writer.h"

namespace scaliger {

/// A line of text in which each key between braces stands for its value, such as "LST {last_h}".
class LineFormat {
public:
    /// A doubled brace stands for one. It refuses a key that is unknown, or that the observer lacks the target for.
    static Checked<LineFormat> read(const QString& text, const Observer& observer);

    QString textAt(const Moment& moment, Detail detail) const;

private:
    std::vector<std::variant<QString, const Quantity*>> m_parts;
};

} // namespace scaliger
