#include "app/cli/log_arguments.h"

#include "app/cli/file_options.h"
#include "file_formats/time_statement.h"
#include "notation/time_writer.h"
#include "tables/likely_syntax.h"
#include "text/numbers.h"

#include <QRegularExpression>

namespace scaliger {
namespace {

// The words of each option, in the order of its enum.
const QStringList layoutWords{"table", "aavso", "ades", "mpc", "horizons"};
const QStringList lightTimeWords{"none", "hjd", "bjd"};
const QStringList timeMarkWords{"start", "middle", "end"};
const QStringList scaleWords{"utc", "ut1", "tai", "tt", "tdb", "tcg", "tcb", "gps"};

template <class Enum>
Checked<> readChoice(const Arguments& arguments, const QString& name, const QStringList& words,
                     std::optional<Enum>& value) {
    const auto index = arguments.choice(name, words);
    if (index && *index) value = static_cast<Enum>(**index);
    return index;
}

Checked<> readRowsOption(const Arguments& arguments, LogOptions& options) {
    if (!arguments.has("--rows")) return {};
    static const QRegularExpression range{R"(^([1-9]\d{0,14})(?:-([1-9]\d{0,14})?)?$)"};
    const auto match = range.match(arguments.value("--rows"));
    options.firstLine = match.captured(1).toLongLong();
    options.lastLine = match.captured(2).toLongLong();
    if (match.hasMatch() && (options.lastLine == 0 || options.lastLine >= options.firstLine)) return {};
    return Message{
        Words::tr("--rows takes the line of the first row, and perhaps that of the last, like 12 or 12-340.")};
}

Checked<> readTableOptions(const Arguments& arguments, LogOptions& options) {
    options.detects = !arguments.has("--no-detection");
    for (const char* name : {"--layout", "--cells"})
        if (options.detects && arguments.has(name))
            return Message{Words::tr("%1 goes only with --no-detection.").arg(name)};
    options.rowTag = arguments.value("--row-tag").toStdString();
    std::optional<LineLayout> layout;
    Checked<> read =
        firstError({readChoice(arguments, "--layout", layoutWords, layout),
                    readChoice(arguments, "--decimal-mark", {"point", "comma"}, options.decimalComma),
                    arguments.read(
                        "--header-line", [](const QString& text) { return readInteger(text, 0, 1'000'000'000); },
                        options.headerLine),
                    arguments.read(
                        "--cells", [](const QString& text) { return readInteger(text, 1, 100'000); }, options.width),
                    readRowsOption(arguments, options)});
    options.layout = layout.value_or(LineLayout::Table);
    return read;
}

Checked<> readTimeOptions(const Arguments& arguments, LogOptions& options) {
    options.allowsAnyYear = arguments.has("--any-year");
    options.zoneColumn = arguments.value("--zone-column");
    options.exposureColumn = arguments.value("--exposure-column");
    if (arguments.has("--years-from")) {
        const QString given = arguments.value("--years-from");
        options.context.yearsFrom = given.toInt();
        if (given.toInt() < 1000 || given.toInt() > 9900)
            return Message{Words::tr("--years-from takes a year from 1000 to 9900, not %1.").arg(inQuotes(given))};
    }
    const auto readCivilZone = [&](const QString& name) { return readZone(name, options.observer.site); };
    return firstError(
        {readChoice(arguments, "--mornings", {"same", "next"}, options.morningIsNextDay),
         readChoice(arguments, "--light-time", lightTimeWords, options.lightTime),
         readChoice(arguments, "--time-marks", timeMarkWords, options.timeMarks),
         arguments.read(
             "--exposure", [](const QString& text) { return readExposureLength(text); }, options.exposureSeconds),
         arguments.read(
             "--date", [&](const QString& text) { return readDate(text, options.context); }, options.firstDay),
         arguments.read("--civil-zone", readCivilZone, options.observer.zone),
         arguments.has("--numbers") ? stateNumbers(options, arguments.value("--numbers")) : Checked<>{}});
}

QString numbersOptionText(const LogReading& reading) {
    const TimeContext& context = reading.context;
    if (!context.bareNumber) return reading.allowsLyonForm ? "mixed" : "";
    if (context.bareNumber == TimeForm::Unix || context.bareNumber == TimeForm::Lyon)
        return context.bareNumber == TimeForm::Unix ? "unix" : "lyon";
    return (context.bareNumber == TimeForm::JulianDay ? "jd" : "mjd") +
           (context.julianDayOffset > 0 ? '-' + QString::number(context.julianDayOffset) : QString{});
}

/// Builds a command line, one option at a time.
struct OptionWriter {
    const LogReading& reading;
    const QStringList& header;
    QStringList words;

    /// An option with an empty value is left out.
    void add(const QString& name, const QString& value, bool isNeeded = true) {
        if (isNeeded && !value.isEmpty()) words << name << value;
    }
    QString columnText(std::optional<std::size_t> column) const {
        return column ? columnsOptionText(header, {*column}) : QString{};
    }

    void addTable() {
        add("--separator", separatorOptionText(reading.syntax));
        add("--row-tag", toQString(reading.syntax.rowTag));
        add("--layout", layoutWords[static_cast<int>(reading.layout)], reading.layout != LineLayout::Table);
        add("--header-line", QString::number(reading.headerLine), reading.headerLine > 0);
        add("--rows",
            QString::number(std::max<qint64>(reading.firstLine, 1)) +
                (reading.lastLine > 0 ? '-' + QString::number(reading.lastLine) : QString{}),
            reading.lastLine > 0 || std::max<qint64>(reading.firstLine, 1) != reading.headerLine + 1);
        add("--cells", QString::number(reading.width));
        add("--decimal-mark", "comma", reading.decimalComma);
        QStringList columns;
        for (const TimeCell cell : reading.timeCells)
            columns << columnText(cell.column) +
                           (cell.form == CellForm::AsWritten ? QString{} : ':' + cellFormWord(cell.form));
        add("--column", columns.join(','));
    }

    void addTimes() {
        const TimeContext& context = reading.context;
        add("--numbers", numbersOptionText(reading));
        if (reading.allowsAnyYear) words << "--any-year";
        add("--light-time", lightTimeWords[static_cast<int>(reading.lightTime)], reading.lightTime != LightTime::None);
        add("--scale", scaleWords[static_cast<int>(context.scale.value_or(Scale::Utc))], context.scale.has_value());
        add("--zone", context.zone.name(), reading.hasZone());
        add("--zone-column", columnText(reading.zoneColumn));
        add("--date-order", context.order == DateOrder::DayFirst ? "dmy" : "mdy", context.order != DateOrder::Unknown);
        add("--years-from", QString::number(context.yearsFrom.value_or(0)), context.yearsFrom.has_value());
        add("--mornings", "next", context.morningIsNextDay);
        if (reading.firstDay) add("--date", isoDate(context.calendar.dateOf(*reading.firstDay)));
        add("--lang", "fr", context.habits.decimalComma);
    }

    void addExposureAndTargets() {
        const Exposure& exposure = reading.exposure;
        if (exposure.marks) add("--time-marks", timeMarkWords[static_cast<int>(*exposure.marks)]);
        if (exposure.movesTimes() && exposure.seconds)
            add("--exposure", QString::number(*exposure.seconds, 'g', QLocale::FloatingPointShortest));
        QString unit;
        for (const char* word : {"us", "ms", "min", "ks", "h", "d"})
            if (secondsInUnit(word) == exposure.unitSeconds) unit = QString{':'} + word;
        add("--exposure-column", columnText(exposure.column) + unit, exposure.movesTimes() && !exposure.seconds);
        if (!reading.targets) return;
        add("--target-column", columnsOptionText(header, reading.targets->columns));
        if (reading.targets->equinox) add("--equinox", reading.targets->equinox->name());
        add("--ra-unit", reading.targets->unit == AscensionUnit::Hours ? "h" : "deg",
            reading.targets->unit != AscensionUnit::Unknown);
    }
};

} // namespace

QList<Option> logOptionList() {
    return {
        {"--column", "C[,C]", Words::tr("the time column, or the date and time columns, by name or number")},
        {"--numbers", "F",
         Words::tr("what bare numbers are: jd, mjd, unix, lyon, or a heading like JD-2450000 or BJD_TDB")},
        {"--date", Words::tr("DATE"), Words::tr("the first day of a log that has only times of day")},
        {"--years-from", "Y", Words::tr("for dates like 13/01/25: the earliest year that they could mean")},
        {"--mornings", "M", Words::tr("next or same: the day of the times before noon, if dates are those of nights")},
        {"--time-marks", "P",
         Words::tr("start, middle or end: what each time marks; values are then for the middle of the exposure")},
        {"--exposure", "S", Words::tr("the length of every exposure, like 300 or \"5 min\"")},
        {"--exposure-column", "C",
         Words::tr("the column of each exposure’s length, perhaps with its unit, like EXPTIME:ms")},
        targetOption(),
        {"--target-column", "C[,C]", Words::tr("the column of each row’s target, or the two of its coordinates")},
        {"--light-time", "L", Words::tr("none, hjd or bjd: the light time that the times include")},
        {"--zone-column", "C", Words::tr("the column of each row’s zone or offset from UTC")},
        {"--civil-zone", "Z", Words::tr("the zone of an added civil time (default: the site’s)")},
        {"--any-year", "", Words::tr("accept a Julian day so small that it looks shortened")},
        {"--header-line", "N", Words::tr("the line of the header, or 0 for none")},
        {"--rows", "N[-N]", Words::tr("the lines of the first row and of the last")},
        {"--row-tag", "T", Words::tr("what each row starts with, like DATA=")},
        {"--decimal-mark", "M", Words::tr("point or comma, for the new cells")},
        {"--no-detection", "", Words::tr("read the log as the options state, and guess nothing")},
        {"--layout", "L", Words::tr("with no detection: table, aavso, ades, mpc or horizons")},
        {"--cells", "N", Words::tr("with no detection: the number of cells in a row")}};
}

Checked<LogOptions> readLogOptions(const Invocation& call) {
    const Arguments& arguments = call.arguments;
    const auto shared = readListOptions(arguments);
    if (!shared) return shared.error();
    for (const auto& [one, other] :
         {std::pair{"--target", "--target-column"}, {"--exposure", "--exposure-column"}, {"--zone", "--zone-column"}})
        if (arguments.has(one) && arguments.has(other))
            return Message{Words::tr("Give only one of %1 and %2.").arg(one, other)};
    LogOptions options{.context = call.context,
                       .zoneGiven = arguments.has("--zone"),
                       .columns = shared->columns,
                       .overridesFile = shared->overridesFile,
                       .observer = call.observer,
                       .siteGiven = arguments.has("--site") || arguments.has("--longitude"),
                       .targetColumns = arguments.has("--target-column") ? arguments.value("--target-column").split(',')
                                                                         : QStringList{},
                       .ascensionUnit = shared->unit,
                       .equinox = shared->equinox,
                       .syntax = shared->syntax};
    if (const auto read = firstError({readTableOptions(arguments, options), readTimeOptions(arguments, options)});
        !read)
        return read.error();
    return options;
}

QStringList statingOptions(const PreparedLog& prepared, const Arguments& given) {
    const LogReading& reading = *prepared.reading;
    OptionWriter writer{reading, prepared.header, {"--no-detection"}};
    writer.addTable();
    writer.addTimes();
    writer.addExposureAndTargets();
    writer.add("--site", reading.observer.site.id, !given.has("--site") && !given.has("--longitude"));
    for (const char* name :
         {"--target", "--elements", "--epoch", "--period", "--epoch-error", "--period-error", "--duration", "--site",
          "--longitude", "--latitude", "--height", "--calendar", "--reform", "--dut1", "--civil-zone"})
        writer.add(name, given.value(name));
    // A place with no zone of its own takes that of --zone, which may now be another.
    const QString& civilZone = reading.observer.zone.name();
    writer.add("--civil-zone", civilZone,
               reading.observer.site.id.isEmpty() && !given.has("--civil-zone") &&
                   civilZone != reading.context.zone.name());
    return writer.words;
}

} // namespace scaliger
