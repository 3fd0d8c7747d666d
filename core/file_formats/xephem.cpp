// XEphem's database format. The fields of a fixed object are its names, its type, right ascension in hours,
// declination, magnitude and equinox. A bar separates a field's parts.
#include "file_formats/headed_list.h"
#include "file_formats/known_formats.h"

#include <QRegularExpression>

namespace scaliger {

std::optional<TargetListing> readXephemList(const FileStart& start, TableReader& reader) {
    static const QRegularExpression object{
        R"(^[^,;\t#*!][^,;\t#*]*([,;\t])([fB](\|[^,;\t]*)?\1\s*[\d.:]+(\|[^,;\t]*)?\1\s*[-+\d]|[ehpE]\1(?=.*\d/\d)([^,;\t]*\1){6}|P[,;\t]*$))"};
    const auto first = std::find_if(start.lines.begin(), start.lines.end(),
                                    [](const FileStart::Line& line) { return line.text.contains(object); });
    // A table with a header may have a column of filters, which holds a B.
    if (first == start.lines.end() || std::any_of(start.lines.begin(), first, [](const FileStart::Line& line) {
            const auto header = readTargetHeader(cellsOfLine(line.text, delimiterOf(line.text)));
            return header && !header->columns.ascension.isEmpty() && line.text.trimmed().front().isLetter();
        }))
        return std::nullopt;
    TargetListing list{.unit = AscensionUnit::Hours, .equinox = Equinox{}, .equinoxOrigin = {Origin::Format}};
    forEachListRecord(reader, {object.match(first->text).captured(1).front().toLatin1()}, [&](const Record& record) {
        if (record.comment || record.text.starts_with('*') || record.text.starts_with('!') || record.cell(1).empty())
            return;
        const auto field = [&](std::size_t index) { return record.cellText(index).section('|', 0, 0).trimmed(); };
        ListedTarget row{record.line, field(0)};
        if (field(1) == "f" || field(1) == "F" || field(1) == "B")
            row = {record.line, field(0), field(2), field(3), field(5)};
        else if (field(1) != "P")
            row.problem =
                Message{Words::tr("%1 is given by its orbit, which Scaliger cannot follow.").arg(inQuotes(row.name))};
        list.rows.push_back(row);
    });
    return list;
}

} // namespace scaliger
