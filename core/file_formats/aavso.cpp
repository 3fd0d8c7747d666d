// The visual, extended and exoplanet reports of the American Association of Variable Star Observers.
#include "file_formats/known_formats.h"

#include <QHash>

namespace scaliger {
namespace {

/// The delimiter is declared as itself, as a word, or by its ASCII code. It is trusted only if the row has it, because
/// a spreadsheet may have saved the report with another.
char aavsoDelimiter(const QString& declared, const QString& row) {
    const int code = declared == "tab" ? '\t' : (declared.size() == 1 ? declared[0].unicode() : declared.toInt());
    if (code > 0 && code < 127 && code != ',' && (code >= ' ' || code == '\t') && row.count(QChar{code}) >= 2)
        return static_cast<char>(code);
    const QString beforeNotes = row.section('|', 0, 0); // Bars separate the parts of the notes.
    return delimiterOf(delimiterOf(beforeNotes) == separator::none ? row : beforeNotes);
}

} // namespace

std::optional<KnownLog> readAavsoHeader(const FileStart& start) {
    QHash<QString, std::pair<QString, qint64>> parameters;
    auto row = start.lines.begin();
    for (; row != start.lines.end(); ++row) {
        const bool isParameter = row->text.trimmed().startsWith('#') || row->text.startsWith("\"#");
        if (const auto keyword = isParameter ? keywordOf(row->text) : std::nullopt; keyword && row->text.contains('='))
            parameters[keyword->name] = {keyword->value.toLower(), row->number};
        if (!isParameter && !parameters.isEmpty() && hasTimeDigits(row->text)) break;
    }
    const QString type = parameters.value("type").first;
    if (row == start.lines.end() || !QStringList{"visual", "extended", "exoplanet"}.contains(type)) return std::nullopt;

    const bool isExoplanet = type == "exoplanet";
    KnownLog log{.separator = aavsoDelimiter(parameters.value("delim").first, row->text),
                 .layout = LineLayout::Aavso,
                 .header = isExoplanet ? QStringList{"DATE", "DIFF", "ERR"} : QStringList{"NAME", "DATE", "MAG"},
                 .marksMiddle = true,
                 .usualOrder = DateOrder::MonthFirst};
    const qsizetype column = isExoplanet ? 0 : 1;
    for (auto line = start.lines.begin(); line != row; ++line)
        if (const QStringList cells = cellsOfLine(line->text, log.separator);
            cells.size() > 2 && cells[column].compare("DATE", Qt::CaseInsensitive) == 0) {
            log.header = cells;
            log.headerLine = line->number;
        }

    const auto [dates, line] = parameters.value(isExoplanet ? "datetype" : "date");
    TimeStatement said = timeStatementIn(dates.toUpper());
    if (dates == "excel")
        said = {};
    else if (!said.form)
        said.notUnderstood = dates.isEmpty() ? (isExoplanet ? "#DATE_TYPE" : "#DATE") : dates;
    if (!said.scale && said.lightTime != LightTime::Barycentric) said.scale = Scale::Utc;
    said.origin = {line > 0 ? Origin::Line : Origin::Format, line};
    log.timeColumns = {{static_cast<std::size_t>(column), said}};
    return log;
}

} // namespace scaliger
