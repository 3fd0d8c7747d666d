#pragma once

#include <QString>
#include <optional>
#include <string_view>
#include <vector>

namespace scaliger {

/// Returns the number of characters in a line, which is either UTF-8 or Windows-1252.
std::size_t charactersIn(std::string_view line);

/// The columns of a table that is aligned with spaces. The gaps between them are the character positions that are blank
/// in every line of a sample.
class AlignedColumns {
public:
    AlignedColumns() = default;
    explicit AlignedColumns(const std::vector<std::string>& lines);
    /// Takes the columns from a line that draws them, as "---- -----" or "| name | ra |" do.
    static AlignedColumns ofRuler(const QString& line);
    /// Parses the positions of the columns, counted from 1: "1-10,12-20". They must be in order, and not overlap.
    static std::optional<AlignedColumns> ofText(const QString& positions);
    /// Returns the text that `ofText` parses.
    QString text() const;

    std::size_t count() const { return m_spans.size(); }

    /// Splits the line into `cells`, starting at byte `from`. Each word goes whole into the column that it overlaps
    /// most, so a cell may contain spaces or be empty.
    void split(std::string_view line, std::size_t from, std::vector<std::string_view>& cells) const;

private:
    /// The extent of a column, in characters from the start of the line. `end` is exclusive.
    struct Span {
        int start, end;
    };
    std::vector<Span> m_spans;
};

} // namespace scaliger
