// The tables of JPL's Horizons. The time starts each row, and the rows stand between $$SOE and $$EOE, unless they were
// copied out without those lines.
#include "file_formats/known_formats.h"

#include <QRegularExpression>

namespace scaliger {

std::optional<KnownLog> readHorizonsHeader(const FileStart& start) {
    static const QRegularExpression heading{R"(^\s*(?:Date_+\(([\w+:-]+)\)_+HR:MN|(?:Date_+)?JD(UT|TT|TDB)\b))"};
    std::optional<KnownLog> log;
    for (const FileStart::Line& line : start.lines) {
        if (log && line.text.startsWith("$$SOE")) {
            log->firstLine = line.number + 1;
            return log;
        }
        const auto match = heading.match(line.text);
        if (log || !match.hasMatch()) continue;
        const bool hasCommas = line.text.contains(',');
        TimeStatement said =
            timeStatementIn(match.captured(2).isEmpty() ? '(' + match.captured(1) + ')' : "JD " + match.captured(2));
        said.origin = {Origin::Heading};
        log = KnownLog{.separator = hasCommas ? ',' : separator::wideSpaces,
                       .layout = LineLayout::Horizons,
                       .headerLine = line.number,
                       .header = hasCommas ? cellsOfLine(line.text, ',') : QStringList{match.captured().trimmed()},
                       .timeColumns = {{0, said}},
                       .hasOwnPreamble = true};
    }
    return log && log->header.front().startsWith("Date_") ? log : std::nullopt;
}

} // namespace scaliger
