#pragma once

#include "file_formats/known_formats.h"
#include "log_detection/cell_form.h"
#include "log_detection/cell_kind.h"
#include "log_detection/column_name.h"
#include "log_detection/proposal.h"
#include "tables/table_reader.h"

#include <QStringList>

namespace scaliger {

/// The first rows of a log, split with one candidate separator, and the header found among them.
struct LogSample {
    struct Row {
        qint64 line;
        QStringList cells;
        bool comment;
        std::uint64_t timeCellMask = 0; ///< Bit i is set if cell i holds a time. It covers the first 64 cells.
        bool hasTime = false;           ///< A cell holds a time. If at most one row has a time, a number counts too.
        bool hasData = false;           ///< A cell holds a time or a number.
    };

    /// Reads from the start of the file, or from the user's first row.
    LogSample(TableReader& reader, TableSyntax candidate, const LogOptions& options);

    /// Takes the separator and the header from a known format.
    LogSample(TableReader& reader, const KnownLog& known, const LogOptions& options);

    /// Joins the row's cells in these columns into the text of one time. Returns an empty string if any is empty.
    static QString joinedText(const Row& row, const TimeColumns& columns);

    /// Returns the commonest kind of these columns' joined text, and the number of rows of that kind. Unrecognised text
    /// is ignored unless it is over four times as common, in which case the result is `Other` and 0.
    std::pair<CellKind, int> dominantKind(const TimeColumns& columns) const;

    /// Returns whether the joined text of these columns matches the pattern in every row. Returns false if there are no
    /// rows.
    bool allMatch(const TimeColumns& columns, const QRegularExpression& pattern) const;

    /// Returns the column's heading, followed by its unit if there is a row of units. It may be empty.
    QString name(std::size_t column) const;

    /// Returns the column's label for messages: its name in quotation marks, or else its number from 1.
    QString title(std::size_t column) const;
    /// Returns whether more numbers have a decimal comma than a point. The separator and the language break a tie.
    bool hasDecimalComma(ReadingHabits habits) const;

    /// Returns the first line that may be a row, or 0 for the top of the file. With no header, a line above the first
    /// good row is a title unless it starts like a time in these columns, and is then a bad row to report.
    qint64 firstLineToRead(const TimeColumns& columns) const;

    /// Returns whether the header may be a remark. "# Times are local" can have as many words as there are columns.
    bool isHeaderASentence() const;

    TableSyntax syntax;
    char separator = syntax.separator;
    std::optional<int> yearsFrom;
    std::size_t width = 0;       ///< The number of cells in most rows.
    QStringList header;          ///< Empty if there is none, or if its words do not line up with the cells.
    QStringList units;           ///< The row of units under the header, if there is one.
    QString headerText;          ///< The header's cells joined by spaces, even if `header` is empty.
    std::vector<CellForm> forms; ///< The form of each column. The cells of `rows` are already spelled out.
    qint64 lineOfLostRow = 0;    ///< A line above the first row that has a date and a time, but was taken for a title.
    qint64 headerLine = 0;
    qint64 lineOfNames = 0; ///< The header's line, or that of a comment that lists the columns with commas.
    qint64 firstDataLine = 0;
    qint64 lastLineSeen = 0;  ///< Set if the sample ends before the file does.
    bool hasOwnDates = false; ///< The user gave a first day, but the rows do not have times of day alone.
    QList<Row> rows;          ///< The rows that may hold a time, from the first data row on. Comments are left out.
    QList<Row> raggedRows;    ///< If spaces separate the cells, rows without `width` cells go here instead.

private:
    /// Returns how many of `count` columns are left without the last ones, if those are empty in every row.
    static qsizetype widthInUse(const QList<Row>& data, qsizetype count);
    QList<Row> m_rowsAbove;          ///< Those above the first data row that are no comments.
    bool m_headerMayBeTitle = false; ///< The header may really be a title, so its words are not used as column names.

    /// Returns a first guess at the first data row, made before the header is known.
    QList<Row>::const_iterator firstRowOfData(const QList<Row>& all) const;
    /// Sets the members that describe the header and the units, and returns the first data row.
    QList<Row>::const_iterator findHeader(const QList<Row>& all);
    int headerScore(const Row& row, qsizetype usedWidth) const;
    QList<Row> readRows(TableReader& reader, const LogOptions& options);
    /// Takes the header from the line that the user gave, and returns the first data row.
    QList<Row>::const_iterator takeHeader(const QList<Row>& all, qint64 line);
    void findNamesInComments(const QList<Row>& all);
    bool headerFitsByChance() const;
    bool isPackedTimeAfterDate(std::size_t column) const;
    void spellOutShortForms(const LogOptions& options);
    void addFirstDay(const QString& date);
};

} // namespace scaliger
