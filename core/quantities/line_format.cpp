#include "quantities/line_format.h"

#include <QRegularExpression>

namespace scaliger {

Checked<LineFormat> LineFormat::read(const QString& text, const Observer& observer) {
    if (auto length = checkLength(text); !length) return length.error();
    LineFormat format;
    for (const auto& match : QRegularExpression{R"(\{\{|\}\}|\{([^{}]*)\}|[{}]|[^{}]+)"}.globalMatch(text)) {
        const QString part = match.captured();
        if (part == "{" || part == "}")
            return Message{
                Words::tr("A brace has no partner. Write a key like {last_h}, and double a brace to print it.")};
        if (part == "{{" || part == "}}" || !part.startsWith('{')) {
            format.m_parts.emplace_back(part == "{{" || part == "}}" ? part.left(1) : part);
            continue;
        }
        const QString key = match.captured(1).trimmed();
        const Quantity* quantity = findQuantity(key.toStdString());
        if (!quantity)
            return Message{
                Words::tr("There is no key %1. “scaliger-cli at --json” shows the keys.").arg(inQuotes(key))};
        if (quantity->topic == topics::target && !observer.target)
            return Message{Words::tr("%1 needs a target. Give it with --target.").arg(inQuotes(key))};
        if (needsElements(quantity) && !observer.target->elements)
            return Message{Words::tr("%1 needs the target’s elements. Give them with --elements.").arg(inQuotes(key))};
        format.m_parts.emplace_back(quantity);
    }
    return format;
}

QString LineFormat::textAt(const Moment& moment, Detail detail) const {
    QString line;
    for (const auto& part : m_parts) {
        const auto* quantity = std::get_if<const Quantity*>(&part);
        line += quantity ? quantityText(**quantity, moment, detail) : std::get<QString>(part);
    }
    return line;
}

} // namespace scaliger
