// The IAU's Astrometry Data Exchange Standard, in its pipe-separated form. A file may hold several blocks, each with
// its own fields.
#include "file_formats/known_formats.h"

namespace scaliger {
std::optional<KnownLog> readAdesHeader(const FileStart& start) {
    for (const FileStart::Line& line : start.lines) {
        if (!line.text.contains("obsTime", Qt::CaseInsensitive) || line.text.startsWith('!')) continue;
        const char delimiter = delimiterOf(line.text);
        const QStringList fields = cellsOfLine(line.text, delimiter);
        const qsizetype column = cellsOfLine(line.text.toLower(), delimiter).indexOf("obstime");
        if (column < 0 || !fields.contains("stn", Qt::CaseInsensitive)) continue;
        return KnownLog{
            .separator = delimiter,
            .layout = LineLayout::Ades,
            .headerLine = line.number,
            .header = fields,
            .timeColumns = {{static_cast<std::size_t>(column), {.scale = Scale::Utc, .origin = {Origin::Format}}}},
            .marksMiddle = true,
            .ascensionUnit = AscensionUnit::Degrees};
    }
    return std::nullopt;
}

} // namespace scaliger
