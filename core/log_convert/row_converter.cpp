#include "log_convert/row_converter.h"

#include "quantities/quantity_writer.h"

namespace scaliger {
namespace {

char separatorOfNewCells(const LogRows& rows, bool forClipboard) {
    if (rows.reading.syntax.separator != separator::none) return rows.reading.syntax.separator;
    if (forClipboard) return '\t';
    return rows.reading.decimalComma || rows.shape.timesHaveCommas ? ';' : ',';
}

} // namespace

RowConverter::RowConverter(LogRows rows, const LogJob& job)
    : m_rows{std::move(rows)}, m_added{job.added}, m_observer{m_rows.reading.observer}, m_json{job.json},
      m_separator{separatorOfNewCells(m_rows, job.forClipboard)} {
    if (!isLinedUp(m_rows.reading.syntax.separator)) return;
    const auto observer = std::make_shared<Observer>(m_rows.reading.observer);
    const Moment example{Times::from(Scale::Tt, JulianDate{2'451'545, 0}, observer->rotation), observer};
    for (const Quantity* quantity : m_added) {
        std::string text;
        appendQuantity(text, *quantity, example);
        m_widths.push_back(std::max(text.size() + 1, quantity->key.size())); // A sign or a digit more must fit.
    }
}

void RowConverter::append(ConvertedRows& out, const Record& record) {
    if (const RowKind kind = m_rows.kindOf(record); kind != RowKind::Data)
        return write(out.text, record, kind, nullptr);
    const auto time = m_rows.timeOf(record);
    if (!time && m_rows.isRemark(record)) return write(out.text, record, RowKind::CopiedUnchanged, nullptr);
    ++m_count;
    const auto moment = time ? m_observer.momentOf(record, *time, m_rows) : time.error();
    write(out.text, record, RowKind::Data, moment ? &*moment : nullptr);
    if (!moment) return out.unread.push_back(atLine(record.line, moment.error()));

    const DayTime& utc = moment->times().utc;
    out.times.push_back({record.line, utc.day - 0.5 + toDays(utc.time)});
    if (!out.noLightTime)
        if (const auto checked = checkLightTimeTarget(m_added, *moment); !checked) out.noLightTime = checked.error();
}

void RowConverter::write(std::string& out, const Record& record, RowKind kind, const Moment* moment) const {
    if (m_json) {
        if (kind != RowKind::Data) return;
        appendJson(out, m_added, moment, false);
        out += '\n';
        return;
    }
    out += record.text;
    if (kind != RowKind::CopiedUnchanged) appendCells(out, record, kind, moment);
    for (const char each : record.lineEnd)
        out += each;
}

void RowConverter::appendCells(std::string& out, const Record& record, RowKind kind, const Moment* moment) const {
    const LogShape& shape = m_rows.shape;
    const bool spaced = isSpaced(m_rows.reading.syntax.separator);
    if (spaced && kind == RowKind::Data && !moment) return;
    if (!spaced && record.cells.size() < shape.maxCellsPerRow)
        out.append(shape.maxCellsPerRow - record.cells.size(), m_separator);
    std::size_t end = out.size(); // Where the last cell ends, once it is padded.
    if (!m_widths.empty()) end += shape.longestRow - std::min(shape.longestRow, charactersIn(record.text));
    for (std::size_t column = 0; const Quantity* quantity : m_added) {
        if (spaced)
            out.resize(std::max(out.size(), end) + 2, ' ');
        else
            out += m_separator;
        const std::size_t start = out.size();
        if (!m_widths.empty()) end = start + m_widths[column++];
        if (kind == RowKind::Header) out += quantity->key;
        if (!moment) continue;
        if (appendQuantity(out, *quantity, *moment) && m_rows.reading.decimalComma) {
            std::replace(out.begin() + static_cast<std::ptrdiff_t>(start), out.end(), '.', ',');
            if (m_separator == ',') out.insert(start, 1, '"') += '"';
        }
        if (spaced && out.size() == start) out += "nan"; // An empty cell would move the next ones.
    }
}

} // namespace scaliger
