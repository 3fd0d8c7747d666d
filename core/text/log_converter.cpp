#include "text/log_converter.h"

#include "text/quantity_writer.h"
#include "text/time_writer.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QScopeGuard>
#include <future>

namespace scaliger {
namespace {

constexpr std::size_t flushBytes = 1 << 15;

/// The two small numbers of a date such as 08/12/1993.
std::optional<std::pair<int, int>> dayAndMonthIn(std::string_view text) {
    const auto start = static_cast<std::size_t>(std::find_if(text.begin(), text.end(), isDigit) - text.begin());
    if (start == text.size() || (start + 2 < text.size() && isDigit(text[start + 1]) && isDigit(text[start + 2])))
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
    bool hasSeenAny = false;

    void note(std::string_view text, qint64 line) {
        const auto numbers = dayAndMonthIn(text);
        if (!numbers) return;
        hasSeenAny = true;
        const auto [first, second] = *numbers;
        if (first == second || std::min(first, second) > 12 || std::max(first, second) > 31) return;
        qint64& telling = first > 12 ? dayFirst : monthFirst;
        qint64& seen = std::max(first, second) <= 12 ? either : telling;
        if (seen == 0 && kindOfCell(decodedText(text)) == CellKind::Other) return; // A title with a date in it.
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
    if (record.line == m_layout.headerLine || (!m_survey.headerText.empty() && record.text == m_survey.headerText))
        return Role::Header;
    if (record.comment || (m_layout.headerLine > 0 && record.line < m_layout.firstDataLine) || record.isBlank())
        return Role::Passed;
    return Role::Data;
}

std::string_view LogConverter::timeTextOf(const Record& record, std::size_t shift) {
    if (m_layout.timeColumns.size() == 1) return record.cell(m_layout.timeColumns.front() + shift);
    m_joined.clear();
    for (const std::size_t column : m_layout.timeColumns) {
        // A date whose time of day is missing must not pass for midnight.
        if (record.cell(column + shift).empty()) return {};
        const std::string_view cell = record.cell(column + shift);
        if (isDigit(cell.front())) m_joined.resize(withoutMidnight(m_joined).size());
        m_joined.append(m_joined.empty() ? "" : " ").append(cell);
    }
    return m_joined;
}

Checked<ReadTime> LogConverter::timeOf(const Record& record) {
    const bool spaced = isSpaced(m_layout.separator);
    const bool outOfLine = spaced && record.cells.size() != m_layout.width;
    const auto read = [&](std::size_t shift) -> Checked<ReadTime> {
        const std::string_view text = timeTextOf(record, shift);
        // Between spaces, the 42 of "M 42" must not pass for a count of days.
        if (text.empty() ||
            (spaced && m_layout.context.bareNumber && std::min(text.find_first_of(".,"), text.size()) < 5))
            return missingTime();
        if (const auto iso = parsePlainIso(text)) return resolveTime(*iso, m_layout.context);
        const bool ascii = std::all_of(text.begin(), text.end(), [](unsigned char c) { return c < 0x80; });
        return ascii ? readTimeUtf8(text, m_layout.context) : readTime(decodedText(text), m_layout.context);
    };
    if (!outOfLine) return read(0);
    // A name with a space in it moves the cells after it. Unsigned arithmetic wraps, so this serves either way.
    const auto inPlace = read(0);
    const auto moved = read(record.cells.size() - m_layout.width);
    return inPlace || !moved ? inPlace : moved;
}

bool LogConverter::isRemark(const Record& record) const {
    static const QRegularExpression figures{R"(^\W*\d+([-/.:,h]\d|$))"};
    const auto isFigures = [&](std::size_t column) { return record.cellText(column).contains(figures); };
    if (std::any_of(m_layout.timeColumns.begin(), m_layout.timeColumns.end(), isFigures)) return false;
    if (record.line < m_layout.firstDataLine && record.cells.size() != m_layout.width) return true;
    if (m_layout.width == 1)
        return record.line < m_layout.firstDataLine || (record.line == m_lastBlankLine + 1 && !hasDigit(record.text));
    if (isSpaced(m_layout.separator)) {
        // Prose has few figures, and no time of day.
        static const QRegularExpression clock{R"(\d:\d\d|\d{5})"};
        const bool fillsColumns = m_layout.separator != separator::aligned && record.cells.size() == m_layout.width;
        const auto digits = std::count_if(record.text.begin(), record.text.end(), isDigit);
        const QString text = decodedText(record.text);
        const bool setOut = text.trimmed().contains("  ") || (fillsColumns && digits > 0) ||
                            m_layout.firstCells.contains(record.cellText(0));
        return record.line < m_layout.firstDataLine || (!setOut && !text.contains(clock));
    }
    if (record.cells.size() < m_layout.width && !hasDigit(record.text)) return true;
    // A spreadsheet pads a title with empty cells. A name that the rows have too is no title.
    const bool alone =
        std::all_of(record.cells.begin() + 1, record.cells.end(), [](std::string_view cell) { return cell.empty(); });
    return alone && record.cells.size() != 2 && !m_layout.firstCells.contains(record.cellText(0));
}

Result<LogLayout, LogRefusal> LogConverter::survey(const LogOptions& options, const Progress& progress) {
    auto found = findLayout(m_reader, options);
    if (!found) return found;
    m_layout = *found;
    m_layout.context.now.reset();
    m_survey = {m_layout.width};
    OrderEvidence evidence;
    m_reader.start(m_layout.separator);
    bool cancelled = false;
    const auto goesOn = [&](qint64 bytes) { return !(cancelled = progress && !progress(bytes)); };
    for (int count = 1; const Record* record = m_reader.next(); count = (count + 1) % 1000) {
        if (record->line == m_layout.headerLine) m_survey.headerText = record->text;
        if (count == 0 && !goesOn(m_reader.source().bytesRead())) break;
        // A long column with no such date as 08/12/1993 in its first rows has no order to settle.
        if (count == 0 && !evidence.hasSeenAny) {
            m_reader.skim(goesOn);
            break;
        }
        if (roleOf(*record) == Role::Passed) continue;
        const std::string_view time = timeTextOf(*record);
        if (record->line == m_layout.headerLine || (!time.empty() && hasDigit(time)))
            m_survey.widest = std::max(m_survey.widest, record->cells.size());
        evidence.note(time, record->line);
        m_survey.timesHaveCommas = m_survey.timesHaveCommas ||
                                   (m_layout.separator == separator::none && time.find(',') != std::string_view::npos);
    }
    if (cancelled) return LogRefusal{{Words::tr("Cancelled.")}};
    if (m_reader.source().failure()) return LogRefusal{*m_reader.source().failure()};
    const auto order = options.context.order == DateOrder::Unknown ? evidence.order() : options.context.order;
    if (!order) return LogRefusal{order.error(), columnTitles(m_layout.header, m_layout.width)};
    m_layout.context.order = *order;
    return m_layout;
}

void LogConverter::appendCells(std::string& out, const Record& record, const Job& job, Role role,
                               const Moment* moment) const {
    const bool spaced = isSpaced(m_layout.separator);
    char mark = m_layout.separator;
    if (mark == separator::none) mark = m_layout.decimalComma || m_survey.timesHaveCommas ? ';' : ',';
    if (m_layout.separator == separator::none && job.forClipboard) mark = '\t';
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
        if (appendQuantity(out, *quantity, *moment) && m_layout.decimalComma) {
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
    if (record.text.empty()) m_lastBlankLine = record.line;
    if (const Role role = roleOf(record); role != Role::Data) return write(role, nullptr), Failure{};
    const auto time = timeOf(record);
    if (!time && isRemark(record)) return write(Role::Passed, nullptr), Failure{};
    ++rows;
    if (!time) return write(Role::Data, nullptr), atLine(record.line, time.error());
    // The observer is not owned, so that no row pays for counting references.
    const Moment moment{time->times, {std::shared_ptr<void>{}, job.observer.get()}};
    return write(Role::Data, &moment), Failure{};
}

std::future<void> LogConverter::runAhead(Headstart& ahead, Job job) const {
    const auto input = std::make_shared<QFile>(m_reader.source().seekablePath());
    if (input->fileName().isEmpty() || input->size() < 1 << 20 || std::thread::hardware_concurrency() < 2 ||
        !input->open(QIODevice::ReadOnly) || !ahead.output.open())
        return {};
    input->seek(input->size() / 2);
    input->readLine(TextSource::longestLine);
    ahead.from = ahead.to = input->pos();
    input->seek(0);
    auto observer = std::make_shared<Observer>(*job.observer);
    observer->ephemeris = std::make_shared<Ephemeris>();
    job.observer = observer;
    const auto twin = std::make_shared<LogConverter>(*input);
    twin->m_layout = m_layout;
    twin->m_survey = m_survey;
    twin->m_reader.alignLike(m_reader);
    return std::async(std::launch::async, [&ahead, job, input, twin] {
        TableReader& reader = twin->m_reader;
        const qint64 firstLine = std::max(twin->m_layout.headerLine, twin->m_layout.firstDataLine) + 1;
        reader.start(twin->m_layout.separator);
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

bool LogConverter::adopt(Headstart& ahead, const Job& job, Tally& tally) {
    ahead.output.seek(0);
    for (qint64 left = ahead.outputBytes; left > 0; left -= flushBytes) {
        const QByteArray part = ahead.output.read(std::min<qint64>(left, flushBytes));
        if (part.isEmpty() || !job.write(part)) return false;
    }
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
    m_reader.start(m_layout.separator);
    while (const Record* record = m_reader.next()) {
        if (const Failure unread = convertRecord(*record, job, out, tally.rows)) ++tally.unread, job.unread(*unread);
        const bool met = helper.valid() && m_reader.source().offset() == ahead.from;
        if ((met || out.size() >= flushBytes) && !flush()) return tally;
        if (!met) continue;
        helper.get();
        if (!adopt(ahead, job, tally)) return tally;
    }
    tally.finished = !m_reader.source().failure() && flush();
    return tally;
}

QList<QStringList> LogConverter::preview(const Job& job, int count) {
    QList<QStringList> rows;
    m_reader.start(m_layout.separator);
    for (const Record* record = m_reader.next(); record && rows.size() < count; record = m_reader.next()) {
        if (roleOf(*record) != Role::Data) continue;
        const auto time = timeOf(*record);
        if (!time && isRemark(*record)) continue;
        rows.append({QString::number(record->line), decodedText(timeTextOf(*record).substr(0, 80)),
                     time ? dateTimeText(time->times.utc, job.observer->calendar) : "—"});
        if (!time) rows.back() << QStringList(static_cast<qsizetype>(job.added.size())) << time.error().text;
        for (const Quantity* quantity : time ? job.added : std::vector<const Quantity*>{}) {
            std::string value;
            const bool isNumber = appendQuantity(value, *quantity, {time->times, job.observer});
            rows.back() << toQString(value).replace('.', isNumber && m_layout.decimalComma ? ',' : '.');
        }
    }
    return rows;
}

} // namespace scaliger
