#include "text/log_converter.h"

#include "text/quantity_writer.h"
#include "text/time_writer.h"

#include <future>

namespace scaliger {
namespace {

constexpr std::size_t batchRows = 4096;

/// The two small numbers of a date such as 08/12/1993.
std::optional<std::pair<int, int>> dayAndMonthIn(std::string_view text) {
    const std::size_t start = text.find_first_of("0123456789");
    if (start == std::string_view::npos ||
        (start + 2 < text.size() && isDigit(text[start + 1]) && isDigit(text[start + 2])))
        return std::nullopt;
    for (std::size_t at = start; at < text.size(); at = text.find(' ', at + 1)) {
        Cursor cursor{text.substr(at)};
        const auto first = cursor.integer();
        const char mark = cursor.peek();
        const auto second =
            first && (mark == '/' || mark == '.' || mark == '-') && cursor.take(mark) ? cursor.integer() : std::nullopt;
        if (second && first->wholeDigits <= 2 && second->wholeDigits <= 2 && cursor.take(mark))
            return std::pair{static_cast<int>(first->whole), static_cast<int>(second->whole)};
    }
    return std::nullopt;
}

/// The first line that shows each order, and the first that fits both.
struct OrderEvidence {
    qint64 dayFirst = 0, monthFirst = 0, either = 0;
    QString example;

    void note(std::string_view text, qint64 line) {
        const auto numbers = dayAndMonthIn(text);
        if (!numbers) return;
        const auto [first, second] = *numbers;
        if (first == second || std::min(first, second) > 12 || std::max(first, second) > 31) return;
        qint64& telling = first > 12 ? dayFirst : monthFirst;
        qint64& seen = std::max(first, second) <= 12 ? either : telling;
        if (seen == 0 && &seen == &either) example = decodedText(text);
        if (seen == 0) seen = line;
    }

    Checked<DateOrder> order() const {
        if (dayFirst && monthFirst)
            return Message{
                Words::tr(
                    "Line %1 has the day first, and line %2 the month. Set the order with --date-order dmy or mdy.")
                    .arg(dayFirst)
                    .arg(monthFirst)};
        if (dayFirst || monthFirst) return dayFirst ? DateOrder::DayFirst : DateOrder::MonthFirst;
        if (!either) return DateOrder::Unknown;
        if (inFrench()) return DateOrder::DayFirst;
        return Message{
            Words::tr(
                "No row tells whether the day or the month comes first in %1. Set the order with --date-order dmy or mdy.")
                .arg(inQuotes(example))};
    }
};

bool hasDigit(std::string_view text) {
    return std::any_of(text.begin(), text.end(), isDigit);
}

} // namespace

LogConverter::Role LogConverter::roleOf(const Record& record) const {
    if (record.line == m_layout.headerLine || (!m_headerText.empty() && record.text == m_headerText))
        return Role::Header;
    if (record.comment || record.line < m_layout.headerLine || record.isBlank()) return Role::Passed;
    return Role::Data;
}

std::string_view LogConverter::timeTextOf(const Record& record, std::size_t shift) {
    if (m_layout.timeColumns.size() == 1) return record.cell(m_layout.timeColumns.front() + shift);
    m_joined.clear();
    for (const std::size_t column : m_layout.timeColumns) {
        // A date whose time of day is missing must not pass for midnight.
        if (record.cell(column + shift).empty()) return {};
        m_joined.append(m_joined.empty() ? "" : " ").append(record.cell(column + shift));
    }
    return m_joined;
}

std::optional<Checked<ReadTime>> LogConverter::timeOf(const Record& record) {
    const auto read = [&](std::size_t shift) -> Checked<ReadTime> {
        const std::string_view text = timeTextOf(record, shift);
        // In a row that is out of line, the 42 of "M 42" must not pass for a count of days.
        const bool outOfLine = m_layout.isSpaced() && record.cells.size() != m_layout.width;
        if (text.empty() ||
            (outOfLine && m_layout.context.bareNumber && std::min(text.find_first_of(".,"), text.size()) < 5))
            return Message{Words::tr("The date or the time is missing.")};
        if (std::all_of(text.begin(), text.end(), [](char c) { return c > 0; }))
            return readTimeUtf8(text, m_layout.context);
        return readTime(decodedText(text), m_layout.context);
    };
    auto time = read(0);
    if (time) return time;
    // A name with a space in it moves the cells after it. Unsigned arithmetic wraps, so this serves either way.
    if (m_layout.isSpaced() && record.cells.size() != m_layout.width)
        if (auto moved = read(record.cells.size() - m_layout.width)) return moved;

    const std::string_view own = record.cell(m_layout.timeColumns.front());
    const bool startsLikeTime = !own.empty() && isDigit(own.front());
    const auto filled =
        std::count_if(record.cells.begin(), record.cells.end(), [](std::string_view cell) { return !cell.empty(); });
    const bool above = record.line < m_layout.firstDataLine &&
                       (m_layout.headerLine == 0 || (m_layout.width > 1 && !hasDigit(record.text)));
    const bool prose =
        m_layout.width > 1 && (filled == 1 || (record.cells.size() != m_layout.width && !hasDigit(record.text)));
    if ((above || prose) && !startsLikeTime) return std::nullopt;
    return time;
}

Result<LogLayout, LogRefusal> LogConverter::survey(const LogOptions& options, const Progress& progress) {
    auto found = findLayout(m_reader, options);
    if (!found) return found;
    m_layout = *found;
    m_layout.context.now.reset();
    m_widest = m_layout.width;
    m_headerText.clear();
    OrderEvidence evidence;
    m_reader.start(m_layout.separator);
    for (int count = 1; const Record* record = m_reader.next(); count = (count + 1) % 4096) {
        if (record->line == m_layout.headerLine) m_headerText = record->text;
        if (count == 0 && progress && !progress(m_reader.source().bytesRead()))
            return LogRefusal{{Words::tr("Cancelled.")}};
        if (roleOf(*record) == Role::Passed) continue;
        const std::string_view time = timeTextOf(*record);
        if (record->line == m_layout.headerLine || (!time.empty() && hasDigit(time)))
            m_widest = std::max(m_widest, record->cells.size());
        evidence.note(time, record->line);
        m_timesHaveCommas =
            m_timesHaveCommas || (m_layout.separator == separator::none && time.find(',') != std::string_view::npos);
    }
    if (m_reader.source().failure()) return LogRefusal{*m_reader.source().failure()};
    const auto order = options.context.order == DateOrder::Unknown ? evidence.order() : options.context.order;
    if (!order) return LogRefusal{order.error(), columnTitles(m_layout.header, m_layout.width)};
    m_layout.context.order = *order;
    return m_layout;
}

void LogConverter::appendCells(std::string& out, const Batch::Row& row, const Job& job, const Moment* moment) const {
    const bool spaced = m_layout.isSpaced();
    char mark = m_layout.separator;
    if (mark == separator::none) mark = m_layout.decimalComma || m_timesHaveCommas ? ';' : ',';
    if (m_layout.separator == separator::none && job.forClipboard) mark = '\t';
    if (spaced && row.role == Role::Data && !moment) return;
    if (!spaced) out.append(m_widest - std::min(m_widest, row.cellCount), mark);
    for (const Quantity* quantity : job.added) {
        if (spaced)
            out += "  ";
        else
            out += mark;
        const std::size_t start = out.size();
        if (row.role == Role::Header) out += quantity->key;
        if (!moment) continue;
        if (appendQuantity(out, *quantity, *moment) && m_layout.decimalComma) {
            std::replace(out.begin() + static_cast<std::ptrdiff_t>(start), out.end(), '.', ',');
            if (mark == ',') out.insert(start, 1, '"') += '"';
        }
        if (spaced && out.size() == start) out += "nan"; // An empty cell would move the next ones.
    }
}

LogConverter::Batch LogConverter::readBatch(const Job& job, Tally& tally) {
    Batch batch;
    batch.rows.reserve(batchRows);
    while (batch.rows.size() < batchRows && batch.text.size() < TextSource::longestLine) {
        const Record* record = m_reader.next();
        if (!record) break;
        batch.text.append(record->text.data(), record->text.size() + record->lineEnd.size());
        Batch::Row& row = batch.rows.emplace_back(
            Batch::Row{record->text.size(), record->lineEnd.size(), record->cells.size(), roleOf(*record)});
        if (row.role != Role::Data) continue;
        const auto time = timeOf(*record);
        if (!time) {
            row.role = Role::Passed;
            continue;
        }
        ++tally.rows;
        if (*time)
            row.times = (*time)->times;
        else
            ++tally.unread, job.unread(atLine(record->line, time->error()));
    }
    return batch;
}

std::string LogConverter::written(const Batch& batch, const Job& job) const {
    std::string out;
    out.reserve(batch.text.size() + batch.rows.size() * job.added.size() * 20);
    // Not owned, so that no row pays for counting references.
    const std::shared_ptr<const Observer> observer{std::shared_ptr<void>{}, job.observer.get()};
    for (const char* text = batch.text.data(); const Batch::Row& row : batch.rows) {
        std::optional<Moment> moment;
        if (row.times) moment.emplace(*row.times, observer);
        if (!job.json) {
            out.append(text, row.length);
            if (row.role != Role::Passed) appendCells(out, row, job, moment ? &*moment : nullptr);
            out.append(text + row.length, row.lineEndLength);
        } else if (row.role == Role::Data) {
            appendJson(out, job.added, moment ? &*moment : nullptr, false);
            out += '\n';
        }
        text += row.length + row.lineEndLength;
    }
    return out;
}

LogConverter::Tally LogConverter::convert(const Job& job) {
    Tally tally;
    m_reader.start(m_layout.separator);
    // While one batch is worked out, the one before is written and the next is read.
    const auto workOut = [&](Batch batch) {
        return std::async(std::launch::async, [this, &job, own = std::move(batch)] { return written(own, job); });
    };
    std::future<std::string> working = workOut(readBatch(job, tally));
    for (bool first = true; working.valid(); first = false) {
        Batch next = readBatch(job, tally);
        const std::string out = working.get();
        if (!next.rows.empty()) working = workOut(std::move(next));
        if (!job.write(job.json ? QByteArray::fromStdString(out) : m_reader.source().encoded(out, first))) return tally;
        if (job.progress && !job.progress(m_reader.source().bytesRead())) return tally;
    }
    tally.finished = !m_reader.source().failure();
    return tally;
}

QList<QStringList> LogConverter::preview(const Job& job, int count) {
    QList<QStringList> rows;
    m_reader.start(m_layout.separator);
    for (const Record* record = m_reader.next(); record && rows.size() < count; record = m_reader.next()) {
        const auto time = roleOf(*record) == Role::Data ? timeOf(*record) : std::nullopt;
        if (!time) continue;
        rows.append({QString::number(record->line), decodedText(timeTextOf(*record).substr(0, 80)),
                     *time ? dateTimeText((*time)->times.utc, job.observer->calendar) : time->error().text});
        for (const Quantity* quantity : *time ? job.added : std::vector<const Quantity*>{}) {
            std::string value;
            const bool isNumber = appendQuantity(value, *quantity, {(*time)->times, job.observer});
            rows.back() << toQString(value).replace('.', isNumber && m_layout.decimalComma ? ',' : '.');
        }
    }
    return rows;
}

} // namespace scaliger
