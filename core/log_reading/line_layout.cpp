#include "log_reading/line_layout.h"

#include "text/cursor.h"

namespace scaliger {
namespace {

/// Finds the first field that is shaped like 2024-03-02T21:10:05Z, since its place may differ between blocks.
std::string_view adesTimeIn(std::string_view line) {
    for (std::size_t at = line.find_first_of("Tt", 10); at != std::string_view::npos;
         at = line.find_first_of("Tt", at + 1))
        if (line[at - 6] == '-' && line[at - 3] == '-' && isDigit(line[at - 1]) && isDigit(line[at - 10])) {
            const std::string_view rest = line.substr(at - 10);
            return rest.substr(0, rest.find_first_of("|;,\t\" "));
        }
    return {};
}

/// Looks for "YYYY MM DD.d". It is not taken from fixed columns, because editors strip the spaces that start a line.
std::string_view mpcDateIn(std::string_view line) {
    constexpr std::string_view shape = "0000 00 00.0";
    const auto fits = [](char wanted, char found) { return wanted == '0' ? isDigit(found) : wanted == found; };
    for (std::size_t at = 0; at <= 20 && at + shape.size() <= line.size(); ++at) {
        if (!std::equal(shape.begin(), shape.end(), line.substr(at).begin(), fits)) continue;
        // With six decimals, the right ascension follows with no space.
        const std::string_view field = line.substr(at, 17);
        return field.substr(0, field.find_first_not_of("0123456789", shape.size()));
    }
    return line;
}

std::string_view withoutLeadingSpaces(std::string_view line) {
    return line.substr(std::min(line.find_first_not_of(' '), line.size()));
}

/// A row starts with a Julian day, or with a date and a time of day. Letters after them, such as "Am", stand for
/// twilight and the Moon.
std::string_view horizonsTimeIn(std::string_view line) {
    line = withoutLeadingSpaces(line);
    const std::size_t firstEnd = line.find_first_of(" ,");
    const bool isDate = line.substr(0, firstEnd).find('-') != std::string_view::npos && firstEnd < line.size();
    return line.substr(0, isDate ? line.find_first_not_of("0123456789:.", firstEnd + 1) : firstEnd);
}

bool startsWithAny(std::string_view line, std::initializer_list<std::string_view> starts) {
    return std::ranges::any_of(starts, [line](std::string_view start) { return line.starts_with(start); });
}

} // namespace

RowKind kindOfLine(LineLayout layout, std::string_view line) {
    const auto dataUnless = [](bool isCopied) { return isCopied ? RowKind::CopiedUnchanged : RowKind::Data; };
    switch (layout) {
    case LineLayout::Table: break;
    case LineLayout::Aavso: return dataUnless(line.starts_with("\"#")); // A spreadsheet quotes "#DELIM=,".
    case LineLayout::Ades:
        if (startsWithAny(line, {"!", "\"!", "\"#"})) return RowKind::CopiedUnchanged;
        return line.find("obsTime") == std::string_view::npos ? RowKind::Data : RowKind::Header;
    case LineLayout::Mpc:
        return dataUnless(startsWithAny(
            line, {"COD ", "CON ", "OBS ", "MEA ", "TEL ", "NET ", "BND ", "COM ", "NUM ", "ACK ", "AC2 "}));
    case LineLayout::Horizons: // A vector goes on over further lines. A date BC starts with b.
        line = withoutLeadingSpaces(line);
        line.remove_prefix(line.starts_with('b') ? 1 : 0);
        return dataUnless(line.size() < 9 || !std::all_of(line.begin(), line.begin() + 4, isDigit) ||
                          (line[4] != '-' && !isDigit(line[4])));
    }
    return RowKind::Data;
}

std::optional<std::string_view> timeInLine(LineLayout layout, char cellSeparator, std::string_view line) {
    if (layout == LineLayout::Mpc) return mpcDateIn(line);
    if (layout == LineLayout::Horizons) return horizonsTimeIn(line);
    if (layout == LineLayout::Ades && cellSeparator == '|') return adesTimeIn(line);
    return std::nullopt;
}

} // namespace scaliger
