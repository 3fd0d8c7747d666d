#pragma once

#include "log_reading/decision.h"
#include "log_reading/exposure.h"
#include "log_reading/time_cells.h"
#include "notation/time_reader.h"
#include "observer/equinox.h"
#include "observer/light_time.h"
#include "observer/moment.h"
#include "tables/table_reader.h"

#include <QMap>

namespace scaliger {

/// The published formats whose lines are not all those of a plain table. line_layout.h says how they differ.
enum class LineLayout { Table, Aavso, Ades, Mpc, Horizons };

/// The columns that give each row of a log its own target.
struct RowTargets {
    std::vector<std::size_t> columns; ///< A name, a pair of coordinates, or one column for each coordinate.
    std::optional<Equinox> equinox;   ///< Set if the columns hold coordinates.
    AscensionUnit unit = AscensionUnit::Unknown;
};

/// States in full how a log is read. The converter takes this and nothing else, so the same reading always gives the
/// same bytes, whether it was detected or typed. Lines are counted from 1, and columns from 0.
struct LogReading {
    TableSyntax syntax;
    LineLayout layout = LineLayout::Table;
    bool decimalComma = false; ///< For the new cells.
    qint64 headerLine = 0;     ///< 0 if there is no header.
    qint64 firstLine = 0;      ///< Lines outside `firstLine` to `lastLine` are only copied.
    qint64 lastLine = 0;       ///< 0 for the end of the file.
    std::size_t width = 0;     ///< The number of cells in most rows.

    std::vector<TimeCell> timeCells; ///< They are joined to give a row's time.
    TimeContext context;         ///< The form and origin of bare numbers, the scale, the zone, and the order of dates.
    bool allowsLyonForm = false; ///< For numbers such as 1993.1208, even if `context` gives bare numbers no form.
    bool allowsAnyYear = false;  ///< Otherwise a number that looks like a shortened Julian day is an error.
    std::optional<std::size_t> zoneColumn; ///< It gives each row its own zone or offset.
    std::optional<DayNumber> firstDay;     ///< Set if the rows have only times of day.
    LightTime lightTime = LightTime::None;

    Exposure exposure;
    Observer observer; ///< The site, and the target unless `targets` is set.
    std::optional<RowTargets> targets;

    QMap<Part, Origin> origins; ///< A part that is not here has its default.

    /// Returns whether the line is between the first and the last row.
    bool covers(qint64 line) const { return line >= firstLine && (lastLine == 0 || line <= lastLine); }
    /// Returns whether a zone was stated, even if it is UTC.
    bool hasZone() const { return context.abbreviationsMeanZone; }
};

} // namespace scaliger
