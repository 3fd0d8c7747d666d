#pragma once

#include "tables/table_reader.h"

namespace scaliger {

/// Returns the ways to split the table that fit its first lines, the likeliest first. A `sep=` line allows only its
/// own separator. With `trustsDashes`, a line of dashes under the header gives the aligned columns.
std::vector<TableSyntax> likelySyntaxes(TableReader& reader, const std::string& rowTag = {}, bool trustsDashes = false);

/// Parses a separator as the command line gives it: one character, tab, spaces, wide, none, or positions like
/// 1-10,12-20.
Checked<TableSyntax> readSeparator(const QString& text);
/// Returns the text that `readSeparator` parses.
QString separatorOptionText(const TableSyntax& syntax);

} // namespace scaliger
