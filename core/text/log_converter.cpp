#include "text/log_converter.h"

#include "text/order_evidence.h"
#include "text/quantity_writer.h"
#include "text/time_writer.h"

#include <QScopeGuard>

namespace scaliger {
namespace {

constexpr std::size_t flushBytes = 1 << 15;

using Role = LogRows::Role;

} // namespace

Result<LogLayout, LogRefusal> LogConverter::survey(const LogOptions& options, const Progress& progress) {
    auto found = findLayout(m_reader, options);
    if (!found) return found;
    m_rows = {};
    m_rows.layout = *found;
    m_rows.layout.context.now.reset();
    m_survey = {m_rows.layout.width};
    OrderEvidence evidence;
    m_reader.start(m_rows.layout.separator);
    bool cancelled = false;
    const auto goesOn = [&](qint64 bytes) { return !(cancelled = progress && !progress(bytes)); };
    for (int count = 1; const Record* record = m_reader.next(); count = (count + 1) % 1000) {
        if (count == 0 && !goesOn(m_reader.source().bytesRead())) break;
        // A long column with no such date as 08/12/1993 in its first rows has no order to settle.
        if (count == 0 && !evidence.hasSeenAny()) {
            m_reader.skim(goesOn);
            break;
        }
        if (m_rows.roleOf(*record) == Role::Passed) continue;
        const std::string_view time = m_rows.timeTextOf(*record);
        if (record->line == m_rows.layout.headerLine || std::any_of(time.begin(), time.end(), isDigit))
            m_survey.widest = std::max(m_survey.widest, record->cells.size());
        evidence.note(time, record->line);
        m_survey.timesHaveCommas = m_survey.timesHaveCommas || (m_rows.layout.separator == separator::none &&
                                                                time.find(',') != std::string_view::npos);
    }
    if (cancelled) return LogRefusal{{Words::tr("Cancelled.")}};
    if (m_reader.source().failure()) return LogRefusal{*m_reader.source().failure()};
    const auto order = options.context.order == DateOrder::Unknown ? evidence.order() : options.context.order;
    if (!order) return LogRefusal{order.error(), columnTitles(m_rows.layout.header, m_rows.layout.width)};
    m_rows.layout.context.order = *order;
    return m_rows.layout;
}

void LogConverter::appendCells(std::string& out, const Record& record, const Job& job, Role role,
                               const Moment* moment) const {
    const bool spaced = isSpaced(m_rows.layout.separator);
    char mark = m_rows.layout.separator;
    if (mark == separator::none) mark = m_rows.layout.decimalComma || m_survey.timesHaveCommas ? ';' : ',';
    if (m_rows.layout.separator == separator::none && job.forClipboard) mark = '\t';
    if (spaced && role == Role::Data && !moment) return;
    if (!spaced && record.cells.size() < m_survey.widest) out.append(m_survey.widest - record.cells.size(), mark);
    for (const Quantity* quantity : job.added) {
        if (spaced)
            out += "  ";
        else
            out += mark;
        const std::size_t start = out.size();
        if (role == Role::Header) out += quantity->key;
        if (!moment) continue;
        if (appendQuantity(out, *quantity, *moment) && m_rows.layout.decimalComma) {
            std::replace(out.begin() + static_cast<std::ptrdiff_t>(start), out.end(), '.', ',');
            if (mark == ',') out.insert(start, 1, '"') += '"';
        }
        if (spaced && out.size() == start) out += "nan"; // An empty cell would move the next ones.
    }
}

Failure LogConverter::convertRecord(const Record& record, const Job& job, std::string& out, qint64& rows) {
    const auto write = [&](Role role, const Moment* moment) {
        if (job.json && role == Role::Data) appendJson(out, job.added, moment, false), out += '\n';
        if (job.json) return;
        out += record.text;
        if (role != Role::Passed) appendCells(out, record, job, role, moment);
        for (const char each : record.lineEnd)
            out += each;
    };
    if (const Role role = m_rows.roleOf(record); role != Role::Data) return write(role, nullptr), Failure{};
    const auto time = m_rows.timeOf(record);
    if (!time && m_rows.isRemark(record)) return write(Role::Passed, nullptr), Failure{};
    ++rows;
    if (!time) return write(Role::Data, nullptr), atLine(record.line, time.error());
    // The observer is not owned, so that no row pays for counting references.
    const Moment moment{time->times, {std::shared_ptr<void>{}, job.observer.get()}};
    return write(Role::Data, &moment), Failure{};
}

std::future<void> LogConverter::runAhead(Headstart& ahead, Job job) const {
    const auto input = std::make_shared<QFile>(m_reader.source().seekablePath());
    if (input->fileName().isEmpty() || input->size() < 1 << 20 || std::thread::hardware_concurrency() < 2 ||
        !input->open(QIODevice::ReadOnly) || !ahead.output.open() || ahead.output.fileName().isEmpty())
        return {};
    input->seek(input->size() * 47 / 100); // Less than half, since this thread also copies the rest.
    input->readLine(TextSource::longestLine);
    ahead.from = ahead.to = input->pos();
    input->seek(0);
    auto observer = std::make_shared<Observer>(*job.observer);
    observer->ephemeris = std::make_shared<Ephemeris>();
    job.observer = observer;
    const auto twin = std::make_shared<LogConverter>(*input);
    twin->m_rows = m_rows;
    twin->m_survey = m_survey;
    twin->m_reader.alignLike(m_reader);
    return std::async(std::launch::async, [&ahead, job, input, twin] {
        TableReader& reader = twin->m_reader;
        const qint64 firstLine = std::max(twin->m_rows.layout.headerLine, twin->m_rows.layout.firstDataLine) + 1;
        reader.start(twin->m_rows.layout.separator);
        reader.jump(ahead.from, firstLine);
        std::string out;
        for (qint64 rows = 0; !ahead.unwanted; out.clear()) {
            const Record* record = nullptr;
            while (out.size() < flushBytes && (record = reader.next()))
                if (twin->convertRecord(*record, job, out, rows)) return;
            if (ahead.output.write(out.data(), out.size()) != static_cast<qint64>(out.size()) || !ahead.output.flush())
                return;
            ahead.to = reader.source().offset();
            ahead.lines = reader.nextLine() - firstLine;
            ahead.rows = rows;
            ahead.outputBytes += static_cast<qint64>(out.size());
            if (!record) return;
        }
    });
}

bool LogConverter::adopt(Headstart& ahead, std::future<void> helper, const Job& job, Tally& tally) {
    const auto dismiss = qScopeGuard([&ahead] { ahead.unwanted = true; });
    QFile output{ahead.output.fileName()};
    if (!output.open(QIODevice::ReadOnly | QIODevice::Unbuffered)) return false;
    QByteArray part;
    for (bool finished = false; !finished;) {
        finished = helper.wait_for(std::chrono::microseconds{output.pos() == 0 ? 0 : 500}) == std::future_status::ready;
        for (const qint64 written = ahead.outputBytes; output.pos() < written;) {
            part.resize(std::min<qint64>(written - output.pos(), 4 * flushBytes));
            if (output.read(part.data(), part.size()) != part.size() || !job.write(part)) return false;
        }
        if (job.progress && !job.progress(ahead.to)) return false;
    }
    helper.get();
    tally.rows += ahead.rows;
    m_reader.jump(ahead.to, m_reader.nextLine() + ahead.lines);
    return true;
}

LogConverter::Tally LogConverter::convert(const Job& job) {
    Tally tally;
    Headstart ahead;
    std::future<void> helper = runAhead(ahead, job);
    const auto dismiss = qScopeGuard([&ahead] { ahead.unwanted = true; });
    std::string out;
    bool first = true;

    const auto flush = [&] {
        const bool written = job.write(job.json ? QByteArray::fromStdString(out)
                                                : m_reader.source().encoded(out, std::exchange(first, false)));
        out.clear();
        const qint64 done = m_reader.source().bytesRead() +
                            (helper.valid() && m_reader.source().offset() <= ahead.from ? ahead.to - ahead.from : 0);
        return written && (!job.progress || job.progress(done));
    };
    m_reader.start(m_rows.layout.separator);
    while (const Record* record = m_reader.next()) {
        if (const Failure unread = convertRecord(*record, job, out, tally.rows)) ++tally.unread, job.unread(*unread);
        const bool met = helper.valid() && m_reader.source().offset() == ahead.from;
        if ((met || out.size() >= flushBytes) && !flush()) return tally;
        if (met && !adopt(ahead, std::exchange(helper, {}), job, tally)) return tally;
    }
    tally.finished = !m_reader.source().failure() && flush();
    return tally;
}

QList<QStringList> LogConverter::preview(const Job& job, int count) {
    QList<QStringList> rows;
    m_reader.start(m_rows.layout.separator);
    for (const Record* record = m_reader.next(); record && rows.size() < count; record = m_reader.next()) {
        if (m_rows.roleOf(*record) != Role::Data) continue;
        const auto time = m_rows.timeOf(*record);
        if (!time && m_rows.isRemark(*record)) continue;
        rows.append({QString::number(record->line), decodedText(m_rows.timeTextOf(*record).substr(0, 80)),
                     time ? dateTimeText(time->times.utc, job.observer->calendar) : "—"});
        if (!time) rows.back() << QStringList(static_cast<qsizetype>(job.added.size())) << time.error().text;
        for (const Quantity* quantity : time ? job.added : std::vector<const Quantity*>{}) {
            std::string value;
            const bool isNumber = appendQuantity(value, *quantity, {time->times, job.observer});
            rows.back() << toQString(value).replace('.', isNumber && m_rows.layout.decimalComma ? ',' : '.');
        }
    }
    return rows;
}

} // namespace scaliger
