#include "log_convert/log_survey.h"

#include "log_layout/night_evidence.h"
#include "log_layout/order_evidence.h"
#include "tables/aligned_columns.h"
#include "text/cursor.h"

namespace scaliger {
namespace {

constexpr int mostCommentsChecked = 5000;
constexpr std::size_t longestPaddedRow = 200; ///< One long note must not push the new cells of all rows out of sight.
constexpr qint64 recordsBetweenReports = 1000;

/// Updates the layout's widths, and the evidence for the order of day and month, with one more row.
void surveyRecord(const Record& record, LogRows& rows, OrderEvidence& evidence) {
    if (rows.kindOf(record) == RowKind::CopiedUnchanged) return;
    LogLayout& layout = rows.layout;
    const std::string_view time = rows.timeTextOf(record);
    const auto getsCells = [&] {
        return record.line == layout.headerLine || std::any_of(time.begin(), time.end(), isDigit);
    };
    if (record.cells.size() > layout.maxCellsPerRow && getsCells()) layout.maxCellsPerRow = record.cells.size();
    if (isLinedUp(layout.separator) && getsCells())
        if (const std::size_t length = charactersIn(record.text); length <= longestPaddedRow)
            layout.longestRow = std::max(layout.longestRow, length);
    if (layout.separator == separator::none && time.find(',') != std::string_view::npos) layout.timesHaveCommas = true;
    evidence.note(time, record.line);
    if (isSpaced(layout.separator) && record.cells.size() != layout.width)
        evidence.note(rows.timeTextOf(record, record.cells.size() - layout.width), record.line);
}

/// Refuses a comment among the rows that gives the times another meaning, as when two reports were put in one file.
std::optional<LogRefusal> checkLaterComment(const Record& record, const LogLayout& layout) {
    const auto found = declarationIn({record.line, decodedText(record.text.substr(0, 400))});
    if (!found) return std::nullopt;
    const TimeStatement& said = found->statement;
    const TimeContext& context = layout.context;
    const bool isReport = !layout.format.timeColumns.empty();
    const bool changesLightTime = said.form && context.bareNumber && said.lightTime != layout.lightTime &&
                                  (isReport || found->isKeyword || !layout.clockIsSettled);
    const TimeStatement used = context.abbreviationsMeanZone
                                   ? TimeStatement{.zone = context.zone}
                                   : TimeStatement{.scale = context.scale.value_or(Scale::Utc)};
    const bool changesClock = used.contradicts(said) && (!layout.clockIsSettled || (isReport && found->isKeyword));
    if (!changesLightTime && !changesClock) return std::nullopt;
    return LogRefusal{
        {Words::tr(
             "Line %1 describes the times differently from the top of the file. If they change there, split the file.")
             .arg(record.line)},
        changesLightTime || layout.clockIsSettled ? LogRefusal::Setting::None : LogRefusal::Setting::Scale};
}

std::optional<LogRefusal> settleDates(LogLayout& layout, const LogOptions& options, const OrderEvidence& orders,
                                      const NightEvidence& nights) {
    const bool orderIsGiven = options.context.order != DateOrder::Unknown;
    const bool habitDecides = layout.format.usualOrder == DateOrder::Unknown && options.context.habits.dayFirst;
    const auto order = orderIsGiven ? options.context.order
                                    : orders.order(habitDecides ? DateOrder::DayFirst : layout.format.usualOrder);
    if (!order) return LogRefusal{order.error(), LogRefusal::Setting::Order};
    layout.context.order = *order;
    if (*order != DateOrder::Unknown)
        layout.decisions << Decision{
            Words::tr("Dates"), *order == DateOrder::DayFirst ? Words::tr("day first") : Words::tr("month first"),
            orderIsGiven ? because::ofUser() : (orders.isProven() ? because::ofValues() : because::ofSilence())};

    if (!layout.datesAreNights && !options.morningIsNextDay) return std::nullopt;
    const auto next = options.morningIsNextDay ? options.morningIsNextDay : nights.morningIsNextDay();
    if (!next)
        return LogRefusal{
            {Words::tr("The dates are those of nights, so the times before noon may be on the next day.")},
            LogRefusal::Setting::Mornings};
    layout.context.morningIsNextDay = *next;
    if (*next)
        layout.decisions << Decision{Words::tr("Times before noon"), Words::tr("on the next day"),
                                     options.morningIsNextDay ? because::ofUser() : because::ofValues()};
    return std::nullopt;
}

} // namespace

Result<LogLayout, LogRefusal> surveyLog(TableReader& reader, const LogLayout& layout, const LogOptions& options,
                                        const LogProgress& progress) {
    const auto refuse = [&](LogRefusal why) {
        why.columns = columnTitles(layout.header, layout.width);
        return why;
    };
    LogRows rows;
    rows.layout = layout;
    rows.layout.context.now.reset();
    rows.layout.maxCellsPerRow = layout.width;
    OrderEvidence orders{options.context.yearsFrom};
    NightEvidence nights;
    int comments = 0;
    reader.start(layout.separator);
    for (qint64 count = 0; const Record* record = reader.next();) {
        surveyRecord(*record, rows, orders);
        if (layout.datesAreNights && !record->comment)
            nights.note(rows.timeTextOf(*record),
                        {options.context.order == DateOrder::Unknown ? DateOrder::DayFirst : options.context.order,
                         options.context.yearsFrom});
        if (record->comment && record->line > layout.firstDataLine && rows.kindOf(*record) != RowKind::Header &&
            ++comments <= mostCommentsChecked)
            if (const auto refusal = checkLaterComment(*record, layout)) return refuse(*refusal);
        if (++count % recordsBetweenReports == 0 && progress && !progress(reader.source().bytesRead()))
            return LogRefusal{{Words::tr("Cancelled.")}};
    }
    if (reader.source().hasFailed()) return LogRefusal{reader.source().error()};
    if (const auto refusal = settleDates(rows.layout, options, orders, nights)) return refuse(*refusal);
    return rows.layout;
}

} // namespace scaliger
