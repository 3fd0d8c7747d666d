#pragma once

#include "log_reading/decision.h"

#include <QStringList>

namespace scaliger {

/// What is unsure about a log, and the part of its reading with which the user can settle it. A doubt that may change
/// the times is a refusal, and any other is a warning.
struct Doubt {
    Message cause;
    Part part = Part::None;
    /// The groups of columns that could settle it, the likeliest first. A column is counted from 0.
    std::vector<std::vector<std::size_t>> choices;

    /// Returns the cause, followed by advice on the command-line option that settles it.
    Message withOptionHint(const QStringList& header) const;
};

/// Puts quotation marks around a value if a shell needs them.
QString shellQuoted(const QString& value);
/// Returns how an option names these columns: by their headings if those are plain, and else by their numbers.
QString columnsOptionText(const QStringList& header, const std::vector<std::size_t>& columns);

} // namespace scaliger
