#include "log_convert/batch_converter.h"
#include "system/pool_task.h"

namespace scaliger {
namespace {

constexpr std::size_t batchBytes = 1 << 16;
constexpr std::size_t batchRecords = 2000;
constexpr int batchCount = 4;

} // namespace

void BatchConverter::Batch::keepCopyOf(const Record& record) {
    // The text must never move once a record points into it, so `add` passes only a record that fits.
    if (count == 0) text.reserve(std::max(batchBytes, record.text.size() + record.lineEnd.size()));
    const char* start = text.data() + text.size();
    text.append(record.text).append(record.lineEnd);
    if (count == records.size()) records.emplace_back();
    Record& copy = records[count++] = record;
    copy.text = {start, record.text.size()};
    copy.lineEnd = {start + record.text.size(), record.lineEnd.size()};
    for (std::string_view& cell : copy.cells)
        cell = {cell.data() ? start + (cell.data() - record.text.data()) : nullptr, cell.size()};
}

void BatchConverter::Batch::convert() {
    output.text.clear();
    output.unread.clear();
    output.times.clear();
    for (const Record& record : std::span{records}.first(count))
        converter.append(output, record);
    text.clear();
    count = 0;
}

BatchConverter::BatchConverter(const LogRows& rows, const LogJob& job, Deliver deliver)
    : m_deliver{std::move(deliver)} {
    for (int i = 0; i < batchCount; ++i)
        m_batches.push_back({RowConverter{rows, job}});
}

bool BatchConverter::add(const Record& record) {
    const Batch& batch = m_batches[m_filling];
    const bool fits = batch.text.size() + record.text.size() + record.lineEnd.size() <= batchBytes;
    if (batch.count > 0 && (!fits || batch.count == batchRecords) && !startNextBatch()) return false;
    m_batches[m_filling].keepCopyOf(record);
    return true;
}

bool BatchConverter::finish() {
    for (int i = 0; i < batchCount; ++i)
        if (!startNextBatch()) return false;
    return true;
}

qint64 BatchConverter::rowCount() const {
    qint64 total = 0;
    for (const Batch& batch : m_batches)
        total += batch.converter.count();
    return total;
}

bool BatchConverter::startNextBatch() {
    if (Batch& filled = m_batches[m_filling]; filled.count > 0)
        filled.converted = startOnPool(m_threads, [&filled] { filled.convert(); });
    m_filling = (m_filling + 1) % batchCount;
    Batch& oldest = m_batches[m_filling];
    if (!oldest.converted.valid()) return true;
    oldest.converted.get();
    return m_deliver(oldest.output);
}

} // namespace scaliger
