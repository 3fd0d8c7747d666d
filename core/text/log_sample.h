#pragma once

#include "text/column_name.h"
#include "text/table_reader.h"

#include <QStringList>

namespace scaliger {

/// What a cell of a log could be.
enum class CellKind { Other, Instant, Date, TimeOfDay, JulianDay, Number, Suffix };

/// The first rows of a log, cut at one separator.
struct LogSample {
    struct Row {
        qint64 line;
        QStringList cells;
        bool comment;
        std::uint64_t timeCells = 0; ///< A bit for each of the first 64 that holds a time.
        bool hasTime = false;
        bool hasData = false; ///< A time or a number.
    };

    LogSample(TableReader& reader, char cutAt);

    /// The row's time, if it is in these columns.
    static QString joined(const Row& row, const std::vector<std::size_t>& columns);

    /// What most rows hold in these cells, joined by spaces, and how many rows do.
    std::pair<CellKind, int> kindOf(const std::vector<std::size_t>& columns) const;

    /// With its unit, if a row of them follows the header.
    QString name(std::size_t column) const;

    /// Its name, or its number.
    QString title(std::size_t column) const;
    bool hasDecimalComma() const;

    char separator;
    std::size_t width = 0; ///< Of most rows.
    QStringList header;    ///< Empty if there is none, or if its words do not line up with the cells.
    QStringList units;
    QString headerText;
    qint64 headerLine = 0;
    qint64 firstDataLine = 0;
    QList<Row> rows; ///< From the first data row on, without comments.

private:
    /// Returns the first row of data.
    QList<Row>::const_iterator findHeader(const QList<Row>& all);
    int headerScore(const Row& row, qsizetype usedWidth) const;
};

CellKind kindOfCell(const QString& text);

/// "2025-01-03 00:00:00" is how some programs write a date whose time of day has a column of its own.
std::string_view withoutMidnight(std::string_view date);

} // namespace scaliger
