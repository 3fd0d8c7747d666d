#include "text/log_sample.h"

#include <QMap>
#include <QRegularExpression>

namespace scaliger {
namespace {

constexpr int sampledRows = 30;

qsizetype filledCells(const QStringList& cells) {
    return cells.size() - cells.count(QString{});
}

LogSample::Row sampledRow(const Record& record) {
    LogSample::Row row{record.line, {}, record.comment};
    for (std::size_t i = 0; i < std::min<std::size_t>(record.cells.size(), 400); ++i) {
        row.cells << record.cellText(i).left(longestTypedText + 1);
        const CellKind kind = kindOfCell(row.cells.back());
        const bool isTime = !row.comment && kind >= CellKind::Instant && kind <= CellKind::JulianDay;
        row.hasTime |= isTime;
        if (isTime && i < 64) row.timeCells |= std::uint64_t{1} << i;
        row.hasData |= kind >= CellKind::Instant && kind <= CellKind::Number;
    }
    return row;
}

/// "(UTC), [s]" or "yyyy-mm-dd, hh:mm", or a rule of dashes.
bool isRowOfUnits(const LogSample::Row& row) {
    static const QRegularExpression unit{
        R"(^([(\[].*|[-=_ ]+|utc?|tu|tt|tai|tdb|iso.*|d|days?|jours?|s|sec|mag|.*(yyyy|aaaa|hh:mm).*)$)",
        QRegularExpression::CaseInsensitiveOption};
    return !row.hasData && !row.comment && 2 * row.cells.filter(unit).size() >= filledCells(row.cells);
}

} // namespace

std::string_view withoutMidnight(std::string_view date) {
    if (date.size() < 13) return date;
    for (const std::string_view midnight :
         {"00:00:00.000000", "00:00:00.000", "00:00:00", "00:00", "0:00:00", "0:00", "12:00:00 AM", "12:00 AM"}) {
        const std::size_t before = date.size() - std::min(date.size(), midnight.size() + 1);
        if (date.ends_with(midnight) && (date[before] == ' ' || date[before] == 'T')) return date.substr(0, before);
    }
    return date;
}

CellKind kindOfCell(const QString& text) {
    const std::string folded = text.size() > 100 ? std::string{} : foldUtf8(text.toStdString());
    if (folded.empty()) return CellKind::Other;
    const auto typed = parseTime(folded, DateOrder::DayFirst);
    if (typed && typed->form == TimeForm::Calendar) return typed->time ? CellKind::Instant : CellKind::Date;
    if (typed && typed->form == TimeForm::JulianDay && typed->days.whole < 0)
        return CellKind::Other; // The heading "JD-2400000".
    if (typed && typed->form == TimeForm::JulianDay && isDigit(folded.front())) return CellKind::JulianDay;
    const bool isLyon = typed && typed->form == TimeForm::Lyon;
    if (typed && typed->form != TimeForm::Now &&
        (!isLyon || (folded.size() > 10 && Calendar::julian().dayOf(typed->date))))
        return CellKind::Instant;

    TypedTime rest;
    rest.time = TimeOfDay{};
    if (Cursor cursor{folded}; takeTimeOfDay(cursor) && (takeScaleAndOffset(cursor, rest), cursor.atEnd()))
        return CellKind::TimeOfDay;
    static const QRegularExpression suffix{
        R"(^([ap]\.?m\.?|utc|ut|tu|ut1|gmt|tai|tt|tdb|(utc)?[-+](0\d|1[0-4]):?(00|30|45))$)"};
    if (folded.size() <= 9 && !isDigit(folded.front()) && toQString(folded).contains(suffix)) return CellKind::Suffix;
    Cursor cursor{folded};
    cursor.sign();
    return cursor.longDecimal() && cursor.atEnd() ? CellKind::Number : CellKind::Other;
}

LogSample::LogSample(TableReader& reader, char cutAt) : separator{cutAt} {
    QList<Row> all;
    reader.start(separator);
    for (int data = 0; data < sampledRows && all.size() < 2000;) {
        const Record* record = reader.next();
        if (!record) break;
        if (!record->isBlank()) all << sampledRow(*record), data += all.back().hasData && !record->comment ? 1 : 0;
    }
    // Where times are plain to see, a row of mere numbers belongs to a preamble or a total.
    const bool showsTimes = std::count_if(all.begin(), all.end(), [](const Row& row) { return row.hasTime; }) > 1;
    QMap<std::size_t, int> widths;
    for (Row& row : all) {
        row.hasTime = showsTimes ? row.hasTime : row.hasData && !row.comment;
        if (row.hasTime) ++widths[row.cells.size()];
    }
    for (const auto& [size, count] : widths.asKeyValueRange())
        if (count > widths.value(width) || (count == widths.value(width) && !isSpaced(separator))) width = size;
    const auto data = findHeader(all);
    firstDataLine = data == all.cend() ? 0 : data->line;
    std::copy_if(data, all.cend(), std::back_inserter(rows), [this](const Row& row) {
        return row.hasTime && (!isSpaced(separator) || static_cast<std::size_t>(row.cells.size()) == width);
    });
}

/// How much a line above the data looks like its header, rather than a title, a comment or a row of units.
int LogSample::headerScore(const Row& row, qsizetype usedWidth) const {
    const qsizetype size = row.cells.size();
    const bool spaced = isSpaced(separator);
    const bool named =
        std::any_of(row.cells.begin(), row.cells.end(), [](const QString& cell) { return ColumnName{cell}.namesTime; });
    const bool sizeFits = size == static_cast<qsizetype>(width) || (size >= usedWidth && !spaced && !row.comment);
    const bool fits = sizeFits && filledCells(row.cells) >= std::min<qsizetype>(2, usedWidth);
    if (row.hasData || (row.comment && !named) || (!fits && !(spaced && named && size <= usedWidth))) return 0;
    return (named ? 4 : 1) + (fits ? 2 : 0) + (row.comment ? 0 : 1);
}

QList<LogSample::Row>::const_iterator LogSample::findHeader(const QList<Row>& all) {
    // A title may hold a date, but it does not fill a row, and no other row has its times in just those cells.
    const auto isLikeAnother = [&](const Row& row) {
        return std::count_if(all.begin(), all.end(),
                             [&](const Row& other) { return other.timeCells == row.timeCells; }) > 1;
    };
    auto data = std::find_if(all.begin(), all.end(), [&](const Row& row) {
        return row.hasTime && isLikeAnother(row) && (width == 1 || filledCells(row.cells) > 1) &&
               (!isSpaced(separator) || static_cast<std::size_t>(row.cells.size()) >= width);
    });
    if (data == all.end()) data = std::find_if(all.begin(), all.end(), [](const Row& row) { return row.hasTime; });
    auto usedWidth = static_cast<qsizetype>(width);
    while (usedWidth > 1 && std::all_of(data, all.end(), [&](const Row& row) {
               return !row.hasTime || row.cells.value(usedWidth - 1).isEmpty();
           }))
        --usedWidth;

    // A sure header a little further down shows that a line such as "Date;2025-01-03" was a preamble.
    constexpr int sure = 7;
    auto chosen = all.end();
    int best = 0;
    int timesAbove = 0;
    for (auto row = all.begin(); row != all.end() && (row < data || (best < sure && timesAbove <= 2 && width > 1));
         ++row) {
        timesAbove += row->hasTime ? 1 : 0;
        const int score = headerScore(*row, usedWidth);
        const bool outranks =
            score > best || (score == best && score > 0 && (best < sure || width == 1) && !isRowOfUnits(*row));
        if (outranks && (row < data || (score == sure && row + 1 != all.end()))) best = score, chosen = row;
    }
    if (chosen == all.end()) return data;
    headerLine = chosen->line;
    headerText = chosen->cells.join(' ');
    if (chosen->cells.size() >= usedWidth) header = chosen->cells;
    if (++chosen != all.end() && isRowOfUnits(*chosen)) units = chosen++->cells;
    return chosen;
}

QString LogSample::joined(const Row& row, const std::vector<std::size_t>& columns) {
    QStringList parts;
    for (const std::size_t column : columns)
        parts << row.cells.value(static_cast<qsizetype>(column));
    if (parts.size() > 1 && parts[1].contains(':') && parts[1].front().isDigit())
        parts[0] = toQString(withoutMidnight(parts[0].toStdString()));
    return parts.contains(QString{}) ? QString{} : parts.join(' ');
}

std::pair<CellKind, int> LogSample::kindOf(const std::vector<std::size_t>& columns) const {
    QMap<CellKind, int> counts;
    for (const Row& row : rows)
        if (const QString text = joined(row, columns); !text.isEmpty()) ++counts[kindOfCell(text)];
    // A spreadsheet may write a midnight as its date alone.
    if (counts.value(CellKind::Instant) > 0) counts[CellKind::Instant] += counts.take(CellKind::Date);
    if (counts.value(CellKind::Other) > 0) counts.remove(CellKind::Suffix);
    std::pair best{CellKind::Other, 0};
    for (const auto& [kind, count] : counts.asKeyValueRange())
        if (kind != CellKind::Other && count > best.second && count * 4 >= counts.value(CellKind::Other))
            best = {kind, count};
    return best;
}

QString LogSample::name(std::size_t column) const {
    return (header.value(static_cast<qsizetype>(column)) + ' ' + units.value(static_cast<qsizetype>(column))).trimmed();
}

QString LogSample::title(std::size_t column) const {
    return name(column).isEmpty() ? QString::number(column + 1) : inQuotes(name(column));
}

bool LogSample::hasDecimalComma() const {
    static const QRegularExpression comma{R"(^[-+]?[\d ]+,\d+$)"};
    static const QRegularExpression point{R"(^[-+]?\d+\.\d+$)"};
    qsizetype balance = 0;
    for (const Row& row : rows)
        balance += row.cells.filter(comma).size() - row.cells.filter(point).size();
    if (balance != 0) return balance > 0;
    return separator == ';' || (inFrench() && (separator == '\t' || separator == separator::none));
}

} // namespace scaliger
