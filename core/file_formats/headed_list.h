#pragma once

#include "file_formats/element_columns.h"
#include "file_formats/known_formats.h"

namespace scaliger {

/// The columns of a list of targets. An absent one has the index −1.
struct TargetColumns {
    qsizetype name = -1;
    QList<qsizetype> ascension;   ///< One column, or one for each of the hours, minutes and seconds.
    QList<qsizetype> declination; ///< The same, perhaps after a column of signs. Empty if `ascension` holds both.
    qsizetype equinox = -1;
    qsizetype catalogueId = -1;
    bool equinoxMayBeEpoch = false; ///< The column is headed "epoch", which can also be the date of the positions.

    std::optional<Message> problem; ///< Why no row can be read.

    ElementColumns elements{};

    /// Returns the texts of one row.
    ListedTarget read(qint64 line, const QStringList& cells) const;
};

/// A list's columns, and what their headings say.
struct TargetHeader {
    TargetColumns columns;
    TargetListing listing; ///< It has no rows yet.
};

/// Finds the columns by their headings. Of several pairs of coordinates, it takes those of J2000. Returns nullopt if
/// the cells are not a header.
std::optional<TargetHeader> readTargetHeader(const QStringList& cells);
Message unreadUnitMessage(const QString& heading);
Message unusableFrameMessage(const QString& heading);
/// Reads every row under the header, which is at this line.
TargetListing readRowsUnder(TargetHeader header, qint64 headerLine, char cellSeparator, TableReader& reader);

inline constexpr std::size_t maxTargets = 100'000;
/// Calls `take` with each record that is not blank. It stops once there are more than a list may hold.
void forEachListRecord(TableReader& reader, const TableSyntax& syntax, const std::function<void(const Record&)>& take);

} // namespace scaliger
