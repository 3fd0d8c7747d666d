#pragma once

#include "text/table_reader.h"
#include "text/time_reader.h"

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
    };

    LogSample(TableReader& reader, char cutAt);

    /// What most rows hold in these cells, joined by spaces, and how many rows do.
    std::pair<CellKind, int> kindOf(const std::vector<std::size_t>& columns) const;
    QString name(std::size_t column) const { return header.value(static_cast<qsizetype>(column)); }

    /// Its name, or its number.
    QString title(std::size_t column) const;
    bool isSpaced() const { return separator == separator::spaces || separator == separator::wideSpaces; }
    bool hasDecimalComma() const;

    char separator;
    std::size_t width = 0; ///< Of most rows.
    QStringList header;    ///< Empty if there is none, or if its words do not line up with the cells.
    QString headerText;
    qint64 headerLine = 0;
    qint64 firstDataLine = 0;
    QList<Row> rows; ///< From the first data row on, without comments.

private:
    /// Returns the first row of data.
    QList<Row>::const_iterator findHeader(const QList<Row>& all);
};

CellKind kindOfCell(const QString& text);

/// What a column's name says of it.
struct ColumnName {
    explicit ColumnName(const QString& name);

    bool namesTime = false;
    bool namesOther = false; ///< Something that only looks like a time: a right ascension, an exposure, an HJD.
    bool local = false;
    std::optional<TimeForm> form;
    std::optional<Scale> scale;
};

} // namespace scaliger
