#include "tables/likely_syntax.h"

#include <QRegularExpression>

namespace scaliger {
namespace {

const std::array<std::pair<char, QStringView>, 4> separatorWords{
    {{'\t', u"tab"}, {separator::spaces, u"spaces"}, {separator::wideSpaces, u"wide"}, {separator::none, u"none"}}};

/// Returns the lines that have about as many digits as most. This leaves out titles and remarks, whose words would hide
/// the gaps between aligned columns.
std::vector<std::string> dataLinesAmong(const QStringList& lines) {
    const auto digitsIn = [](const QString& line) {
        return std::count_if(line.begin(), line.end(), [](QChar c) { return c.isDigit(); });
    };
    std::vector<qsizetype> counts;
    for (const QString& line : lines)
        if (digitsIn(line) >= 5) counts.push_back(digitsIn(line));
    std::sort(counts.begin(), counts.end());
    std::vector<std::string> rows;
    for (const QString& line : lines)
        if (!counts.empty() && 3 * digitsIn(line) >= 2 * counts[counts.size() / 2]) rows.push_back(line.toStdString());
    return rows;
}

qsizetype countLinesWith(const QStringList& lines, QChar sign) {
    return std::count_if(lines.begin(), lines.end(), [&](const QString& line) { return line.contains(sign); });
}

/// Commas that stand only inside numbers are decimal marks, unless a header has them too.
bool commasSeparateCells(QStringList lines) {
    static const QRegularExpression decimalNumber{
        R"((?<![^\s;|])(?<!\dh | h )[-+]?(\d+,\d+|[\dT-]+:\d\d:\d\d,\d{3,}Z?)(?![^\s;|]))"};
    static const QRegularExpression timeDigits{R"(\d{4}[-.,]\d|\d[/.-]\d{4}|\d[:h]\d\d|\d{7}|^\s*[-+]?\d+,\d)"};
    const qsizetype commas = countLinesWith(lines, ',');
    const qsizetype firstData =
        std::find_if(lines.cbegin(), lines.cend(), [](const QString& line) { return line.contains(timeDigits); }) -
        lines.cbegin();
    const QString header = lines.value(firstData - 1);
    if (header.contains(',') && !header.contains(", ")) return true;
    return countLinesWith(lines.replaceInStrings(decimalNumber, {}), ',') * 2 > commas;
}

/// Returns the columns that a header draws, if the table has one that does.
AlignedColumns ruledColumns(const QStringList& lines, bool trustsDashes) {
    static const QRegularExpression dashes{R"(^ *[-=]{2,}( +[-=]+)+ *$)"};
    const auto barred = std::ranges::find_if(lines, [](const QString& line) { return line.startsWith('|'); });
    const auto hasBarsAndData = [](const QString& line) { return line.contains('|') && hasTimeDigits(line); };
    if (barred != lines.end() && !lines.back().contains('|') && std::ranges::none_of(lines, hasBarsAndData))
        return AlignedColumns::ofRuler(*barred);
    return AlignedColumns::ofRuler(trustsDashes ? lines.value(lines.indexOf(dashes)) : QString{});
}

} // namespace

std::vector<TableSyntax> likelySyntaxes(TableReader& reader, const std::string& rowTag, bool trustsDashes) {
    static const QRegularExpression declared{R"(^"?sep=(.))", QRegularExpression::CaseInsensitiveOption};
    QStringList lines;
    reader.start({.rowTag = rowTag});
    while (const Record* record = lines.size() < 60 ? reader.next() : nullptr) {
        const QString line = decodedText(record->text.substr(0, 40'000));
        if (const auto match = record->line == 1 ? declared.match(line) : QRegularExpressionMatch{}; match.hasMatch())
            return {{match.captured(1).front().toLatin1()}};
        if (!record->comment && !record->isBlank()) lines << line;
    }
    std::vector<TableSyntax> likely;
    const auto add = [&](char sign, const AlignedColumns& aligned = {}) { likely.push_back({sign, aligned, rowTag}); };
    const AlignedColumns ruled = ruledColumns(lines, trustsDashes);
    const bool hasTabs = countLinesWith(lines, '\t') > 0;
    if (ruled.count() > 1 && !hasTabs) add(separator::aligned, ruled);
    for (const char sign : {'\t', ';', '|'})
        if (countLinesWith(lines, sign) * 4 > lines.size()) add(sign);
    const bool commasAreLikely = commasSeparateCells(lines);
    if (commasAreLikely) add(',');
    add(separator::none);

    const std::vector<std::string> rows = dataLinesAmong(lines);
    if (const AlignedColumns aligned{rows}; !trustsDashes && rowTag.empty() && aligned.count() > 1 && rows.size() > 1 &&
                                            !hasTabs && countLinesWith(lines, '"') == 0)
        add(separator::aligned, aligned);
    add(separator::wideSpaces);
    add(separator::spaces);
    if (!commasAreLikely && countLinesWith(lines, ',') > 0) add(','); // "30,15 Jan 2025"
    return likely;
}

Checked<TableSyntax> readSeparator(const QString& text) {
    for (const auto& [sign, word] : separatorWords)
        if (text == word) return TableSyntax{sign};
    if (const auto aligned = AlignedColumns::ofText(text)) return TableSyntax{separator::aligned, *aligned};
    if (text.size() == 1 && text[0].unicode() < 127 && (text[0].isPrint() || text[0] == '\t') && text[0] != '"')
        return TableSyntax{text[0].toLatin1()};
    return Message{
        Words::tr(
            "%1 is not a separator. Give one character, or tab, spaces, wide, none, or positions like 1-10,12-20.")
            .arg(inQuotes(text))};
}

QString separatorOptionText(const TableSyntax& syntax) {
    for (const auto& [sign, word] : separatorWords)
        if (syntax.separator == sign) return word.toString();
    return syntax.separator == separator::aligned ? syntax.aligned.text() : QChar::fromLatin1(syntax.separator);
}

} // namespace scaliger
