#pragma once

#include "file_formats/coordinate_heading.h"
#include "file_formats/declarations.h"
#include "log_reading/log_reading.h"

#include <functional>

namespace scaliger {

// The published formats that Scaliger recognises. Each has a module here, and a row in the table of known_formats.cpp.

/// What a published format says about a log.
struct KnownLog {
    struct TimeColumn {
        std::size_t index = 0;
        TimeStatement statement;
    };

    char separator = ',';
    LineLayout layout = LineLayout::Table;
    qint64 headerLine = 0; ///< 0 if the file has no line for `header`.
    QStringList header;
    std::vector<TimeColumn> timeColumns;       ///< If it is empty, the time is looked for as in any table.
    qint64 firstLine = 0, lastLine = 0;        ///< Set if the format marks where its rows start and end.
    bool marksMiddle = false;                  ///< Its times are those of the middle of each exposure.
    bool hasOwnPreamble = false;               ///< What stands around the rows is the format's, and holds no remarks.
    DateOrder usualOrder = DateOrder::Unknown; ///< Used if no date shows whether the day or the month is first.
    AscensionUnit ascensionUnit = AscensionUnit::Unknown;
    std::optional<Message> problem; ///< Why the log cannot be converted.
    QString name;
};

/// One row of a list of targets, still as text.
struct ListedTarget {
    qint64 line = 0;
    QString name;
    QString ascension; ///< Both coordinates are empty if the target is to be looked up by its name.
    QString declination;
    QString equinox; ///< Empty unless the row has its own.
    QString catalogueId;
    std::optional<Message> problem;
    QString elements, elementsSource; ///< As `readElements` reads them, or empty.
    bool mayBeRemark = false;         ///< If it cannot be read, it is a title or a footer, and no error.
};

/// A list of targets as its file gives it.
struct TargetListing {
    std::vector<ListedTarget> rows;
    AscensionUnit unit = AscensionUnit::Unknown;
    std::optional<Equinox> equinox;
    Origin equinoxOrigin{Origin::Values}; ///< `Heading` if a header names the columns.
    QString columns;                      ///< The headings or the numbers of the columns that were used.
    bool hasHeader = false;               ///< A header names the columns of the coordinates.
    bool columnsAreGuessed = false;       ///< The coordinates are plain numbers with no heading.
    std::optional<Message> problem;       ///< Set if a heading's frame or equinox is not understood.
    QString name;                         ///< The name of the format, if it is a known one.
    QStringList warnings;
};

/// Returns an error that names the kind of file, if it is one that could be mistaken for a table.
Checked<> checkIsTable(const FileStart& start);

std::optional<KnownLog> recogniseLog(const FileStart& start);
/// Reads the whole list, if it is in a known format.
std::optional<TargetListing> recogniseTargetList(const FileStart& start, TableReader& reader);

std::optional<KnownLog> readAavsoHeader(const FileStart& start);
std::optional<KnownLog> readMpcColumnsHeader(const FileStart& start);
std::optional<KnownLog> readAdesHeader(const FileStart& start);
std::optional<KnownLog> readHorizonsHeader(const FileStart& start);
std::optional<KnownLog> readEcsvHeader(const FileStart& start);
std::optional<TargetListing> readEcsvList(const FileStart& start, TableReader& reader);
std::optional<TargetListing> readXephemList(const FileStart& start, TableReader& reader);
std::optional<TargetListing> readKeckList(const FileStart& start, TableReader& reader);
std::optional<TargetListing> readTelescopiusList(const FileStart& start, TableReader& reader);
std::optional<TargetListing> readSimbadList(const FileStart& start, TableReader& reader);

} // namespace scaliger
