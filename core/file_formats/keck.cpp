// The Keck Observatory's starlist: a name, the coordinates, the equinox, and then any number of key=value pairs, or a
// note.
#include "file_formats/headed_list.h"
#include "file_formats/known_formats.h"

#include <QRegularExpression>

namespace scaliger {

std::optional<TargetListing> readKeckList(const FileStart& start, TableReader& reader) {
    static const QRegularExpression star{
        R"(^\s*(\S.{0,40}?)\s+(\d\d?[ :]+\d\d?[ :]+\d\d?(?:\.\d*)?)\s+([-+]? ?\d\d?[ :]+\d\d?[ :]+\d\d?(?:\.\d*)?)\s+([JB]?(?:1[89]|20)\d\d(?:\.\d*)?|APP)(?:\s+[a-z_\d-]+ ?=.*|\s*#.*|\s*|(?<=2000|1950|\.0|\.00)\s+[a-z].*)$)",
        QRegularExpression::CaseInsensitiveOption};
    static const QRegularExpression bareDot{R"(\.(?!\d))"};
    static const QRegularExpression sexagesimal{R"(\d[ :]\d\d)"};
    const auto isStar = [](const FileStart::Line& line) { return line.text.contains(star); };
    const auto isRow = [](const FileStart::Line& line) {
        return !line.text.trimmed().startsWith('#') && line.text.contains(sexagesimal);
    };
    const auto stars = std::count_if(start.lines.begin(), start.lines.end(), isStar);
    if (stars == 0 || 2 * stars < std::count_if(start.lines.begin(), start.lines.end(), isRow)) return std::nullopt;

    TargetListing list{.unit = AscensionUnit::Hours};
    forEachListRecord(reader, {}, [&](const Record& record) {
        const FileStart::Line line{record.line, decodedText(record.text.substr(0, 1000))};
        const auto match = star.match(line.text);
        const auto part = [&](int index) { return match.captured(index).remove(bareDot); };
        if (record.comment) return;
        if (match.hasMatch())
            list.rows.push_back({record.line, match.captured(1).simplified(), part(2), part(3), part(4)});
        else if (isRow(line))
            list.rows.push_back(
                {.line = record.line,
                 .problem = Message{Words::tr(
                     "A starlist needs a name, the coordinates and the equinox, like “M42 05 35 17 -05 23 28 2000”.")}});
    });
    return list;
}

} // namespace scaliger
