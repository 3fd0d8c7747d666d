#include "tables/aligned_columns.h"

#include "text/cursor.h"

#include <QRegularExpression>
#include <algorithm>

namespace scaliger {
namespace {

struct AlignedWord {
    std::string_view text;
    int start, end;
};

/// Returns the words from byte `from` on, with their positions in characters from the start of the line.
std::vector<AlignedWord> alignedWords(std::string_view line, std::size_t from) {
    const bool utf8 = QByteArrayView{line}.isValidUtf8();
    const char bar = line.starts_with('|') ? '|' : ' '; // The header of an IPAC table has bars between its names.
    std::vector<AlignedWord> words;
    int position = 0;
    for (std::size_t at = 0; at < line.size(); ++at) {
        position += utf8 && (line[at] & 0xC0) == 0x80 ? 0 : 1;
        if (at < from || line[at] == ' ' || line[at] == '\t' || line[at] == bar) continue;
        if (words.empty() || words.back().text.end() != line.begin() + at)
            words.push_back({line.substr(at, 0), position - 1, 0});
        words.back().text = {words.back().text.data(), words.back().text.size() + 1};
        words.back().end = position;
    }
    return words;
}

} // namespace

std::size_t charactersIn(std::string_view line) {
    const auto continuationBytes = std::count_if(line.begin(), line.end(), [](char c) { return (c & 0xC0) == 0x80; });
    return line.size() - (continuationBytes > 0 && QByteArrayView{line}.isValidUtf8()
                              ? static_cast<std::size_t>(continuationBytes)
                              : 0);
}

AlignedColumns::AlignedColumns(const std::vector<std::string>& lines) {
    std::vector<Span> all;
    for (const std::string& line : lines)
        for (const AlignedWord& word : alignedWords(line, 0))
            all.push_back({word.start, word.end});
    std::sort(all.begin(), all.end(), [](Span a, Span b) { return a.start < b.start; });
    for (const Span span : all) {
        if (m_spans.empty() || span.start > m_spans.back().end) m_spans.push_back(span);
        m_spans.back().end = std::max(m_spans.back().end, span.end);
    }
}

AlignedColumns AlignedColumns::ofRuler(const QString& line) {
    static const QRegularExpression betweenBars{"[^|]+(?=[|])"};
    static const QRegularExpression dashes{"[-=]+"};
    AlignedColumns columns;
    for (const auto& match : (line.startsWith('|') ? betweenBars : dashes).globalMatch(line))
        columns.m_spans.push_back({static_cast<int>(match.capturedStart()), static_cast<int>(match.capturedEnd())});
    return columns;
}

std::optional<AlignedColumns> AlignedColumns::ofText(const QString& positions) {
    static const QRegularExpression range{R"(^(\d{1,7})-(\d{1,7})$)"};
    AlignedColumns columns;
    for (const QString& part : positions.split(',')) {
        const auto match = range.match(part);
        const Span span{match.captured(1).toInt() - 1, match.captured(2).toInt()};
        if (span.start < (columns.m_spans.empty() ? 0 : columns.m_spans.back().end) || span.end <= span.start)
            return std::nullopt;
        columns.m_spans.push_back(span);
    }
    return columns;
}

QString AlignedColumns::text() const {
    QStringList ranges;
    for (const Span span : m_spans)
        ranges << QString{"%1-%2"}.arg(span.start + 1).arg(span.end);
    return ranges.join(',');
}

void AlignedColumns::split(std::string_view line, std::size_t from, std::vector<std::string_view>& cells) const {
    const std::vector<AlignedWord> words = alignedWords(line, from);
    // A header does not have to be aligned if it has exactly one word per column.
    const bool oneWordPerColumn =
        words.size() == count() &&
        std::none_of(words.begin(), words.end(), [](const AlignedWord& word) { return isDigit(word.text.front()); });
    cells.assign(count(), {});
    std::size_t column = 0;
    for (const AlignedWord& word : words) {
        const auto overlap = [&](std::size_t index) {
            return std::min(word.end, m_spans[index].end) - std::max(word.start, m_spans[index].start);
        };
        while (!oneWordPerColumn && column + 1 < count() &&
               (overlap(column + 1) > overlap(column) || word.start >= m_spans[column + 1].start))
            ++column;
        std::string_view& cell = cells.at(oneWordPerColumn ? column++ : column);
        cell = {cell.empty() ? word.text.begin() : cell.begin(), word.text.end()};
    }
}

} // namespace scaliger
