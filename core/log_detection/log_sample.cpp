#include "log_detection/log_sample.h"

#include "file_formats/declarations.h"
#include "log_detection/stated_reading.h"
#include "log_reading/line_layout.h"
#include "log_reading/time_cells.h"
#include "notation/time_writer.h"

#include <QMap>
#include <QRegularExpression>

namespace scaliger {
namespace {

constexpr int maxSampledDataRows = 30;
constexpr qsizetype maxSampledComments = 400;
constexpr std::size_t maxSampledCells = 20'000; ///< A long text with no times must be refused quickly.

qsizetype countFilledCells(const QStringList& cells) {
    return cells.size() - cells.count(QString{});
}

LogSample::Row makeSampleRow(const Record& record, std::optional<int> yearsFrom) {
    LogSample::Row row{record.line, {}, record.comment};
    for (std::size_t i = 0; i < std::min(record.cells.size(), mostColumns); ++i) {
        row.cells << record.cellText(i).left(longestTypedText + 1);
        const CellKind kind = kindOfCell(row.cells.back(), yearsFrom);
        const bool isTime = !row.comment && kind >= CellKind::Instant && kind <= CellKind::JulianDay;
        row.hasTime |= isTime;
        if (isTime && i < 64) row.timeCellMask |= std::uint64_t{1} << i;
        row.hasData |= kind >= CellKind::Instant && kind <= CellKind::Number;
    }
    return row;
}

bool isSentence(const QString& text) {
    return hasAnyWord(wordsOfName(text), {"are", "is", "in", "sont", "en"});
}

/// Returns whether the row gives the type of each column, as that of an IPAC table does.
bool isRowOfTypes(const LogSample::Row& row) {
    static const QRegularExpression type{"^(double|float|real|int|integer|long|char|date|null|[-=]+|)$"};
    return !row.comment && row.cells.filter(type).size() == row.cells.size();
}

/// Returns whether the row gives units or formats, such as "(UTC), [s]" or "yyyy-mm-dd, hh:mm", or is a line of dashes.
bool isRowOfUnits(const LogSample::Row& row) {
    static const QRegularExpression unit{
        R"(^([(\[].*|[-=_ ]+|utc?|tu|tt|tai|tdb|iso.*|d|days?|jours?|s|sec|mag|deg|.*(yyyy|aaaa|hh:mm).*)$)",
        QRegularExpression::CaseInsensitiveOption};
    const auto isUnit = [](const QString& cell) { return cell.contains(unit) || !statementOfCell(cell).isEmpty(); };
    return !row.hasData && !row.comment && 2 * std::ranges::count_if(row.cells, isUnit) >= countFilledCells(row.cells);
}

} // namespace

/// Returns the non-blank rows at the start of the file, until there are enough data rows or a limit is reached.
QList<LogSample::Row> LogSample::readRows(TableReader& reader, const LogOptions& options) {
    QList<Row> all;
    std::size_t cells = 0;
    reader.start(syntax);
    for (int dataRows = 0; const Record* record = reader.next();) {
        if (options.lastLine > 0 && record->line > options.lastLine) break;
        const bool isSkipped =
            record->line < options.firstLine && options.headerLine.value_or(record->line) != record->line;
        if (record->isBlank() || isSkipped) continue;
        // Of a long run of comments, only the first and the last can be a header.
        if (all.size() >= maxSampledComments && all[maxSampledComments / 2].comment &&
            all[maxSampledComments / 2].line != options.headerLine)
            all.removeAt(maxSampledComments / 2);
        all << makeSampleRow(*record, yearsFrom);
        if (record->line < std::max(options.firstLine, options.headerLine.value_or(0) + 1))
            all.back() = {record->line, all.back().cells, record->comment};
        cells += record->comment ? 0 : std::min(record->cells.size(), mostColumns);
        dataRows += all.back().hasData && !record->comment ? 1 : 0;
        if (dataRows >= maxSampledDataRows || all.size() >= 2000 || cells >= maxSampledCells ||
            record->line > options.firstLine + 100'000) {
            lastLineSeen = record->line;
            break;
        }
    }
    // If no cell can be parsed, treat rows that look like times as data, so that the refusal quotes the right cell.
    if (std::none_of(all.begin(), all.end(), [](const Row& row) { return row.hasData; }))
        for (Row& row : all)
            row.hasData = std::any_of(row.cells.begin(), row.cells.end(), looksLikeTime);
    return all;
}

LogSample::LogSample(TableReader& reader, TableSyntax candidate, const LogOptions& options)
    : syntax{std::move(candidate)}, yearsFrom{options.context.yearsFrom} {
    QList<Row> all = readRows(reader, options);
    // If several rows have recognisable times, a row with only numbers is part of a preamble or a total, not data.
    const bool showsTimes = std::count_if(all.begin(), all.end(), [](const Row& row) { return row.hasTime; }) > 1;
    QMap<std::size_t, int> widths;
    for (Row& row : all) {
        row.hasTime = showsTimes ? row.hasTime : row.hasData && !row.comment;
        if (row.hasTime) ++widths[row.cells.size()];
    }
    // Take the commonest width. A tie goes to the narrower one if spaces separate the cells, or else to the wider.
    for (const auto& [size, count] : widths.asKeyValueRange())
        if (count > widths.value(width) || (count == widths.value(width) && !isSpaced(separator))) width = size;
    const auto data = options.headerLine ? takeHeader(all, *options.headerLine) : findHeader(all);
    firstDataLine = data == all.cend() ? 0 : data->line;
    std::copy_if(all.cbegin(), data, std::back_inserter(m_rowsAbove), [](const Row& row) { return !row.comment; });
    lineOfNames = headerLine;
    if (headerLine == 0 && !options.headerLine) findNamesInComments(all);
    for (auto row = data; row != all.cend(); ++row)
        if (row->hasTime)
            (isSpaced(separator) && static_cast<std::size_t>(row->cells.size()) != width ? raggedRows : rows) << *row;
    static const QRegularExpression dateAndTime{R"(\d[-/]\d\d?[-/]\d+[ T]\d\d?[:h]\d\d)"};
    for (auto row = all.cbegin(); row != data && headerLine == 0 && isSpaced(separator); ++row)
        if (!row->comment && row->cells.join(' ').contains(dateAndTime)) lineOfLostRow = row->line;
    if (headerFitsByChance()) header.clear();
    spellOutShortForms(options);
}

LogSample::LogSample(TableReader& reader, const KnownLog& known, const LogOptions& options)
    : syntax{options.syntax.value_or(TableSyntax{known.separator})}, yearsFrom{options.context.yearsFrom},
      width{static_cast<std::size_t>(known.header.size())}, header{known.header},
      headerLine{options.headerLine.value_or(known.headerLine)}, lineOfNames{headerLine} {
    reader.start(syntax);
    while (const Record* record = rows.size() < maxSampledDataRows ? reader.next() : nullptr) {
        if (record->line < std::max({headerLine + 1, known.firstLine, options.firstLine}) || record->comment ||
            record->isBlank() || kindOfLine(known.layout, record->text) != RowKind::Data)
            continue;
        Row row = makeSampleRow(*record, yearsFrom);
        if (const auto time = timeInLine(known.layout, separator, record->text)) {
            row.cells.resize(std::max<qsizetype>(row.cells.size(), header.size()));
            row.cells[static_cast<qsizetype>(known.timeColumns[0].index)] = decodedText(*time);
        } else {
            width = std::max(width, static_cast<std::size_t>(row.cells.size()));
        }
        const bool isTitle = rows.isEmpty() && !row.hasData && !hasTimeDigits(row.cells.join(' '));
        if (rows.isEmpty() && !isTitle) firstDataLine = row.line;
        (isTitle ? m_rowsAbove : rows) << row;
    }
    spellOutShortForms(options);
}

/// "UT Date Exp. time" has as many words as "2021 Jan 05 600" has cells, but its "Date" stands for three of them.
bool LogSample::headerFitsByChance() const {
    static const QRegularExpression dateHeading{"date", QRegularExpression::CaseInsensitiveOption};
    const qsizetype found = header.indexOf(dateHeading);
    if (!isSpaced(separator) || found < 0) return false;
    const auto date = static_cast<std::size_t>(found);
    static const QRegularExpression year{R"(^\d{4}$)"};
    for (std::size_t first = date - std::min<std::size_t>(date, 2); first <= date; ++first) {
        const CellKind kind = dominantKind({first, first + 1, first + 2}).first;
        if ((kind == CellKind::Date || kind == CellKind::Instant) &&
            (allMatch({first}, year) || allMatch({first + 2}, year)))
            return true;
    }
    return false;
}

/// A column with no heading of its own holds hhmmss if it follows a date, under a header such as "Date UT".
bool LogSample::isPackedTimeAfterDate(std::size_t column) const {
    static const QRegularExpression packed{R"(^([01]\d|2[0-3])[0-5]\d[0-5]\d$)"};
    static const QRegularExpression dateThenTime{R"(\bdate\W+(utc?|tu|time|heure)\b)",
                                                 QRegularExpression::CaseInsensitiveOption};
    const auto isDate = [this](const TimeColumns& columns) { return dominantKind(columns).first == CellKind::Date; };
    return column > 0 && header.isEmpty() && headerText.contains(dateThenTime) && allMatch({column}, packed) &&
           (isDate({column - 1}) || (column >= 3 && isDate({column - 3, column - 2, column - 1})));
}

/// Puts the date before each time of day, which can then be found and tried like any other time.
void LogSample::addFirstDay(const QString& date) {
    bool isUsed = false;
    for (std::size_t column = 0; column < width; ++column) {
        const CellKind kind = dominantKind({column}).first;
        hasOwnDates |= kind == CellKind::Instant || kind == CellKind::Date;
        if (kind != CellKind::TimeOfDay) continue;
        isUsed = true;
        for (Row& row : rows)
            if (const auto at = static_cast<qsizetype>(column); !row.cells.value(at).isEmpty()) {
                std::string joined = date.toStdString();
                appendTimeCell(joined, row.cells[at].toStdString());
                row.cells[at] = toQString(joined);
            }
    }
    hasOwnDates |= !isUsed;
}

void LogSample::spellOutShortForms(const LogOptions& options) {
    const auto given = findGivenColumns(header, width, options.columns);
    for (std::size_t column = 0; column < width; ++column) {
        QStringList cells;
        for (const Row& row : std::as_const(rows))
            cells << row.cells.value(static_cast<qsizetype>(column));
        forms.push_back(isPackedTimeAfterDate(column) ? CellForm::PackedTime : formOfColumn(name(column), cells));
        for (const TimeCell cell : given ? *given : std::vector<TimeCell>{})
            if (cell.column == column && cell.form != CellForm::AsWritten) forms.back() = cell.form;
        for (Row& row : rows)
            if (const auto at = static_cast<qsizetype>(column);
                forms.back() != CellForm::AsWritten && at < row.cells.size())
                row.cells[at] = toQString(spelledOut(forms.back(), row.cells[at].toStdString()));
    }
    if (options.firstDay) addFirstDay(isoDate(options.context.calendar.dateOf(*options.firstDay)));
}

QList<LogSample::Row>::const_iterator LogSample::takeHeader(const QList<Row>& all, qint64 line) {
    headerLine = line;
    if (const auto row = std::ranges::find(all, line, &Row::line); row != all.end()) {
        headerText = row->cells.join(' ');
        if (!isSpaced(separator) || std::cmp_greater_equal(row->cells.size(), width)) header = row->cells;
    }
    return std::ranges::find_if(all, [&](const Row& row) { return row.line > line && row.hasTime; });
}

/// A Sky Quality Meter, for one, separates its cells with semicolons, but lists their names with commas.
void LogSample::findNamesInComments(const QList<Row>& all) {
    for (const Row& row : all) {
        if (row.line >= firstDataLine || width < 2) break;
        const QStringList listed = row.comment && row.cells.size() == 1 ? row.cells[0].split(',') : QStringList{};
        if (std::cmp_not_equal(listed.size(), width) ||
            !std::ranges::any_of(listed, [](const QString& each) { return ColumnName{each}.namesTime; }) ||
            std::ranges::any_of(listed, [](const QString& each) {
                return hasAnyWord(wordsOfName(each), {"are", "is", "sont", "all"});
            }))
            continue;
        header.clear();
        for (const QString& each : listed)
            header << each.trimmed();
        lineOfNames = row.line;
    }
}

/// Returns a score from 0 to 7 for how much a row looks like the header, rather than a title, a comment or a row of
/// units. `usedWidth` is the width without the trailing columns that are always empty.
int LogSample::headerScore(const Row& row, qsizetype usedWidth) const {
    const qsizetype size = row.cells.size();
    const bool spaced = isSpaced(separator);
    // "TT Ari" is a title, although each of its words could be a heading.
    if (const QString text = row.cells.join(' '); spaced && withoutStarNames(text) != text &&
                                                  !ColumnName{withoutStarNames(text)}.form &&
                                                  !hasAnyWord(wordsOfName(text).mid(0, 1), {"date", "time", "heure"}))
        return 0;
    const bool named = std::any_of(row.cells.begin(), row.cells.end(), [](const QString& cell) {
        const ColumnName heading{cell};
        return heading.namesTime || heading.lightTimeCorrected;
    });
    const bool sizeFits = size == static_cast<qsizetype>(width) || (size >= usedWidth && !spaced && !row.comment);
    const bool fits = sizeFits && countFilledCells(row.cells) >= std::min<qsizetype>(2, usedWidth);
    if (row.hasData || (row.comment && !named) || (!fits && !(spaced && named && size <= usedWidth))) return 0;
    return (named ? 4 : 1) + (fits ? 2 : 0) + (row.comment ? 0 : 1);
}

QList<LogSample::Row>::const_iterator LogSample::firstRowOfData(const QList<Row>& all) const {
    // A title may contain a date too. Unlike a data row, it does not fill the row, and no other row has its times in
    // exactly the same columns.
    const auto sharesTimeColumns = [&](const Row& row) {
        return std::count_if(all.begin(), all.end(),
                             [&](const Row& other) { return other.timeCellMask == row.timeCellMask; }) > 1;
    };
    auto data = std::find_if(all.begin(), all.end(), [&](const Row& row) {
        return row.hasTime && sharesTimeColumns(row) && (width == 1 || countFilledCells(row.cells) > 1) &&
               (!isSpaced(separator) || static_cast<std::size_t>(row.cells.size()) >= width);
    });
    if (data == all.end()) data = std::find_if(all.begin(), all.end(), [](const Row& row) { return row.hasTime; });
    return data;
}

qsizetype LogSample::widthInUse(const QList<Row>& data, qsizetype count) {
    const auto isUnused = [&](const Row& row) { return !row.hasTime || row.cells.value(count - 1).isEmpty(); };
    while (count > 1 && std::ranges::all_of(data, isUnused))
        --count;
    return count;
}

QList<LogSample::Row>::const_iterator LogSample::findHeader(const QList<Row>& all) {
    const auto data = firstRowOfData(all);
    if (data == all.end()) return data;
    const qsizetype usedWidth = widthInUse({data, all.end()}, static_cast<qsizetype>(width));

    // Also look a few rows past the first apparent data row. A header with the highest score there shows that a line
    // such as "Date;2025-01-03" was only a preamble.
    constexpr int certainScore = 7; // The highest `headerScore`.
    auto chosen = all.end();
    int best = 0;
    int timesAbove = 0;
    for (auto row = all.begin();
         row != all.end() && (row < data || (best < certainScore && timesAbove <= 8 && width > 1)); ++row) {
        timesAbove += static_cast<int>(row->hasTime);
        const int score = headerScore(*row, usedWidth);
        // A remark may have as many words as there are columns, but not above a line that names them.
        const bool replacesComment = chosen != all.end() && chosen->comment && !row->comment && score >= 5;
        const bool outranks = score > best || replacesComment ||
                              (score == best && score > 0 && (best < certainScore || width == 1) &&
                               !isRowOfUnits(*row) && !isRowOfTypes(*row));
        const auto hasSameTimeColumnsAsNext = [&](const Row& above) {
            return above.timeCellMask == (row + 1)->timeCellMask;
        };
        if (outranks &&
            (row < data || (score == certainScore && row + 1 != all.end() &&
                            (timesAbove <= 2 || std::none_of(all.begin(), row, hasSameTimeColumnsAsNext))))) {
            best = score;
            chosen = row;
        }
    }
    if (chosen == all.end()) return data;
    // If spaces separate the cells, any title with one word per column looks like a header. Trust it only if it has a
    // known column name.
    m_headerMayBeTitle =
        isSpaced(separator) && std::none_of(chosen->cells.begin(), chosen->cells.end(), [](const QString& cell) {
            const ColumnName heading{cell};
            return heading.namesTime || heading.lightTimeCorrected ||
                   hasAnyWord(wordsOfName(cell), {"local", "ra", "ad", "dec", "lst", "mag"});
        });
    // If a blank line follows such a row, it is a title and the log has no header.
    if (m_headerMayBeTitle && chosen + 1 != all.end() && (chosen + 1)->line > chosen->line + 1) return data;
    headerLine = chosen->line;
    headerText = chosen->cells.join(' ');
    if (chosen->cells.size() >= usedWidth) header = chosen->cells;
    // If the headings do not line up with the cells, they may go on over a second line.
    const auto isHeadingLine = [&](const Row& row) {
        return header.isEmpty() && row.line == headerLine + 1 && !row.hasData && !hasTimeDigits(row.cells.join(' '));
    };
    while (++chosen != all.end() &&
           (isRowOfTypes(*chosen) || isHeadingLine(*chosen) || (units.isEmpty() && isRowOfUnits(*chosen))))
        if (!isRowOfTypes(*chosen) && !header.isEmpty()) units = chosen->cells;
    return chosen;
}

QString LogSample::joinedText(const Row& row, const TimeColumns& columns) {
    std::string text;
    for (const std::size_t column : columns) {
        const QString cell = row.cells.value(static_cast<qsizetype>(column));
        if (cell.isEmpty()) return {};
        appendTimeCell(text, cell.toStdString());
    }
    return toQString(text);
}

std::pair<CellKind, int> LogSample::dominantKind(const TimeColumns& columns) const {
    QMap<CellKind, int> counts;
    for (const Row& row : rows)
        if (const QString text = joinedText(row, columns); !text.isEmpty()) ++counts[kindOfCell(text, yearsFrom)];
    // A spreadsheet may write midnight as the date alone, so count dates as instants if the column has both.
    if (counts.value(CellKind::Instant) > 0) counts[CellKind::Instant] += counts.take(CellKind::Date);
    if (counts.value(CellKind::Other) >= counts.value(CellKind::Suffix)) counts.remove(CellKind::Suffix);
    std::pair best{CellKind::Other, 0};
    for (const auto& [kind, count] : counts.asKeyValueRange())
        if (kind != CellKind::Other && count > best.second && count * 4 >= counts.value(CellKind::Other))
            best = {kind, count};
    return best;
}

bool LogSample::allMatch(const TimeColumns& columns, const QRegularExpression& pattern) const {
    return !rows.isEmpty() && std::all_of(rows.begin(), rows.end(),
                                          [&](const Row& row) { return joinedText(row, columns).contains(pattern); });
}

QString LogSample::name(std::size_t column) const {
    if (m_headerMayBeTitle) return {};
    return (header.value(static_cast<qsizetype>(column)) + ' ' + units.value(static_cast<qsizetype>(column))).trimmed();
}

qint64 LogSample::firstLineToRead(const TimeColumns& columns) const {
    if (headerLine > 0) return firstDataLine;
    static const QRegularExpression timeDigits{R"(^\W*\d+([-/.:,h]\d|$))"};
    for (const Row& row : m_rowsAbove) {
        const auto startsLikeTime = [&](std::size_t column) { return joinedText(row, {column}).contains(timeDigits); };
        const bool fillsColumns = width > 1 && std::cmp_equal(row.cells.size(), width);
        if (isSpaced(separator) ? startsLikeTime(columns.front())
                                : fillsColumns || std::ranges::any_of(columns, startsLikeTime))
            return row.line;
    }
    return m_rowsAbove.isEmpty() ? 0 : firstDataLine;
}

bool LogSample::isHeaderASentence() const {
    return header.isEmpty() || (isSpaced(separator) && isSentence(headerText));
}

QString LogSample::title(std::size_t column) const {
    return name(column).isEmpty() ? QString::number(column + 1) : inQuotes(name(column));
}

bool LogSample::hasDecimalComma(ReadingHabits habits) const {
    static const QRegularExpression comma{R"(^[-+]?[\d ]+,\d+$)"};
    static const QRegularExpression point{R"(^[-+]?\d+\.\d+$)"};
    qsizetype commasMinusPoints = 0;
    for (const Row& row : rows)
        commasMinusPoints += row.cells.filter(comma).size() - row.cells.filter(point).size();
    if (commasMinusPoints != 0) return commasMinusPoints > 0;
    return separator == ';' || (habits.decimalComma && (separator == '\t' || separator == separator::none));
}

} // namespace scaliger
