#pragma once

#include "file_formats/headed_list.h"
#include "log_reading/decision.h"

namespace scaliger {

/// What the user says about a list of targets.
struct TargetListOptions {
    AscensionUnit unit = AscensionUnit::Unknown;
    std::optional<Equinox> equinox;
    bool overridesFile = false; ///< The equinox applies even if the file gives another.
    std::optional<TableSyntax> syntax;
    QStringList columns; ///< That of the names, then one or two for the coordinates, by heading or by number from 1.
};

struct TargetFile {
    std::vector<Target> targets;
    QStringList badRows; ///< One message per unreadable row, with its line number and the reason.
    QList<Decision> decisions;
    QStringList warnings;
    /// True if the right ascensions could be hours or degrees. No row is read then: ask the user, and read again.
    bool needsUnit = false;
    std::optional<Message> needsEquinox; ///< Likewise, if the equinox is unsure.
};

/// Reads a list of target names, coordinates or both. It is in a known format, or its separator and columns are
/// detected.
Checked<TargetFile> readTargetFile(const QString& path, const TargetListOptions& options = {});
Checked<TargetFile> readTargetTable(QIODevice& device, const TargetListOptions& options = {});
/// Makes a target of one row. `unit` and `equinox` apply unless the row gives its own.
Checked<Target> targetOf(const ListedTarget& row, AscensionUnit unit, Equinox equinox);

/// Returns a row of titles, and then the name and the J2000 coordinates of the first `count` targets.
QList<QStringList> previewOf(const std::vector<Target>& targets, std::size_t count);
/// Returns the targets as CSV, formatted for a spreadsheet in the current language.
QByteArray targetsCsv(const std::vector<Target>& targets);

} // namespace scaliger
