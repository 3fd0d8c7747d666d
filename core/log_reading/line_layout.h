#pragma once

#include "log_reading/log_reading.h"

namespace scaliger {

enum class RowKind {
    CopiedUnchanged, ///< A comment, a title or an empty row.
    Header,
    Data,
};

/// Tells a format's own lines from its rows of data.
RowKind kindOfLine(LineLayout layout, std::string_view line);

/// Returns the time in a line of a format that does not keep it in fixed columns, and nullopt for any other.
std::optional<std::string_view> timeInLine(LineLayout layout, char cellSeparator, std::string_view line);

} // namespace scaliger
