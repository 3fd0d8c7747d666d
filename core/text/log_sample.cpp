#include "text/log_sample.h"

#include "text/time_writer.h"

#include <QMap>
#include <QRegularExpression>

namespace scaliger {
namespace {

constexpr int sampledRows = 40;

bool isDataLike(const QStringList& cells) {
    return std::any_of(cells.begin(), cells.end(), [](const QString& cell) {
        const CellKind kind = kindOfCell(cell);
        return kind != CellKind::Other && kind != CellKind::Suffix;
    });
}

qsizetype filledCells(const QStringList& cells) {
    return cells.size() - cells.count(QString{});
}

/// How much a line above the data looks like its header, rather than a title, a comment or a row of units.
int headerScore(const LogSample::Row& row, std::size_t width, bool spaced) {
    const auto size = static_cast<std::size_t>(row.cells.size());
    const bool named =
        std::any_of(row.cells.begin(), row.cells.end(), [](const QString& cell) { return ColumnName{cell}.namesTime; });
    const bool fits = (size == width || (size > width && !spaced && !row.comment)) &&
                      filledCells(row.cells) >= std::min<qsizetype>(2, width);
    if (isDataLike(row.cells) || (row.comment && !named) || (!fits && !(spaced && named && size < width))) return 0;
    return (named ? 4 : 1) + (fits ? 2 : 0) + (row.comment ? 0 : 1);
}

} // namespace

CellKind kindOfCell(const QString& text) {
    if (text.isEmpty() || text.size() > 100) return CellKind::Other;
    const std::string folded = foldUtf8(text.toStdString());
    if (folded.empty()) return CellKind::Other;
    const auto typed = parseTime(folded, DateOrder::DayFirst);
    if (typed && typed->form == TimeForm::Calendar) return typed->time ? CellKind::Instant : CellKind::Date;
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
        R"(^([ap]\.?m\.?|utc|ut|tu|ut1|gmt|z|tai|tt|tdb|(utc)?[-+](0\d|1[0-4]):?(00|30|45))$)"};
    if (folded.size() <= 9 && !isDigit(folded.front()) && toQString(folded).contains(suffix)) return CellKind::Suffix;
    Cursor cursor{folded};
    cursor.sign();
    return cursor.longDecimal() && cursor.atEnd() ? CellKind::Number : CellKind::Other;
}

ColumnName::ColumnName(const QString& name) {
    const QStringList words = wordsOfName(name);
    const bool offsetDays =
        std::any_of(words.begin(), words.end(), [](const QString& word) { return word.toInt() >= 2'400'000; });
    const bool julian = hasAnyWord(words, {"julian", "julien"}) &&
                        !hasAnyWord(words, {"epoch", "period", "calendar"}) && words.front() != "date";
    if (hasAnyWord(words, {"jd", "jj", "jdutc"}) || julian) form = TimeForm::JulianDay;
    if (hasAnyWord(words, {"mjd", "jjm"}) || (form && hasAnyWord(words, {"modified", "modifie"})))
        form = TimeForm::ModifiedJulianDay;
    if (hasAnyWord(words, {"unix", "posix"})) form = TimeForm::Unix;
    if (offsetDays) form.reset();
    for (int rank = 1; rank <= static_cast<int>(Scale::Gps); ++rank)
        if (words.contains(scaleName(static_cast<Scale>(rank)).toLower())) scale = static_cast<Scale>(rank);
    namesOther = hasAnyWord(words, {"ra",           "ad",          "dec",      "ha",      "lst", "tsl",
                                    "last",         "lmst",        "sidereal", "sideral", "exp", "exptime",
                                    "exposure",     "pose",        "duration", "duree",   "hjd", "bjd",
                                    "heliocentric", "barycentric", "id",       "frame"});
    namesTime = !namesOther && words.size() <= 6 &&
                (form || scale ||
                 hasAnyWord(words, {"time",    "date",       "datetime", "dateobs", "timestamp", "heure", "temps",
                                    "instant", "horodatage", "jour",     "day",     "hour",      "utc",   "ut",
                                    "tu",      "gmt",        "start",    "end",     "debut",     "fin",   "civil"}));
    local = hasAnyWord(words, {"local", "locale", "legale", "civil", "civile", "cet", "cest"});
}

LogSample::LogSample(TableReader& reader, char cutAt) : separator{cutAt} {
    QList<Row> all;
    QMap<std::size_t, int> widths;
    reader.start(separator);
    for (int data = 0; data < sampledRows && all.size() < 2000;) {
        const Record* record = reader.next();
        if (!record) break;
        if (record->isBlank()) continue;
        all.append({record->line, {}, record->comment});
        for (std::size_t i = 0; i < std::min<std::size_t>(record->cells.size(), 400); ++i)
            all.back().cells << record->cellText(i).left(longestTypedText + 1);
        if (!record->comment && isDataLike(all.back().cells)) ++data, ++widths[all.back().cells.size()];
    }
    for (const auto& [size, count] : widths.asKeyValueRange())
        if (count > widths.value(width) || (count == widths.value(width) && !isSpaced())) width = size;
    const auto data = findHeader(all);
    firstDataLine = data == all.cend() ? 0 : data->line;
    std::copy_if(data, all.cend(), std::back_inserter(rows), [this](const Row& row) {
        return !row.comment && isDataLike(row.cells) &&
               (!isSpaced() || static_cast<std::size_t>(row.cells.size()) == width);
    });
}

QList<LogSample::Row>::const_iterator LogSample::findHeader(const QList<Row>& all) {
    // A title may hold a date, but it does not fill a row.
    const auto first = std::find_if(all.begin(), all.end(), [this](const Row& row) {
        const auto size = static_cast<std::size_t>(row.cells.size());
        return !row.comment && isDataLike(row.cells) && (width == 1 || filledCells(row.cells) > 1) &&
               (!isSpaced() || size >= width);
    });
    auto data = first == all.end() ? std::find_if(all.begin(), all.end(),
                                                  [](const Row& row) { return !row.comment && isDataLike(row.cells); })
                                   : first;
    int best = 0;
    // A header further down outranks lines of the preamble such as "Date;2025-01-03".
    for (auto row = all.begin(); row != all.end() && (row < data || (best < 7 && row < data + 8)); ++row) {
        const int score = headerScore(*row, width, isSpaced());
        if (score == 0 || score < best || (score == best && best >= 7 && width > 1) ||
            (row > data && (score < 7 || width == 1 || row + 1 == all.end())))
            continue;
        best = score;
        headerLine = row->line;
        headerText = row->cells.join(' ');
        header = static_cast<std::size_t>(row->cells.size()) >= width ? row->cells : QStringList{};
        if (row > data) data = row + 1;
    }
    return data;
}

std::pair<CellKind, int> LogSample::kindOf(const std::vector<std::size_t>& columns) const {
    QMap<CellKind, int> counts;
    for (const Row& row : rows) {
        QStringList parts;
        for (const std::size_t column : columns)
            parts << row.cells.value(static_cast<qsizetype>(column));
        if (!parts.contains(QString{})) ++counts[kindOfCell(parts.join(' '))];
    }
    // A spreadsheet may write a midnight as its date alone.
    if (counts.value(CellKind::Instant) > 0) counts[CellKind::Instant] += counts.take(CellKind::Date);
    std::pair best{CellKind::Other, 0};
    for (const auto& [kind, count] : counts.asKeyValueRange())
        if (kind != CellKind::Other && count > best.second && count * 4 >= counts.value(CellKind::Other))
            best = {kind, count};
    return best;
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
