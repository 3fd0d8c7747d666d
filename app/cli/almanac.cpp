#include "almanac/almanac_files.h"
#include "app/cli/planning_options.h"
#include "store/limits_store.h"

#include <QJsonArray>

#include <cstdio>

namespace scaliger {
namespace {

QList<Option> formatOptions() {
    return {{"--csv", "", Words::tr("print a table for a spreadsheet")},
            {"--ics", "", Words::tr("print a calendar file")}};
}

Checked<DayRange> readDateRange(const Invocation& call) {
    const Arguments& arguments = call.arguments;
    if (arguments.positional().size() != 3)
        return Message{Words::tr("Give the first day and the last, like 2027-01-10 2027-01-17.")};
    if (std::ranges::count(std::array{arguments.has("--json"), arguments.has("--csv"), arguments.has("--ics")}, true) >
        1)
        return Message{Words::tr("Give only one of --json, --csv and --ics.")};
    const auto first = readDate(arguments.positional()[1], call.context);
    const auto last = readDate(arguments.positional()[2], call.context);
    if (!first || !last) return first ? last.error() : first.error();
    return DayRange{*first, *last};
}

/// `name` is the list's key in JSON.
ExitCode printAlmanac(const Checked<Almanac>& almanac, const QString& name, const Invocation& call) {
    if (!almanac) return fail(almanac.error());
    if (call.wantsJson()) {
        QJsonArray rows;
        for (const Almanac::Row& row : almanac->rows)
            rows << row.values;
        return printJson(QJsonDocument{
            QJsonObject{{name, rows},
                        {"limits", limitsJson(almanac->observer->limits)},
                        {"notes", QJsonArray::fromStringList(QStringList{almanac->place} + almanac->notes)}}});
    }
    if (!call.arguments.has("--csv") && !call.arguments.has("--ics")) {
        printOut(almanac->title + '\n' + almanac->place + "\n\n" +
                 (almanac->rows.empty() ? Words::tr("There is none on these days.") + '\n'
                                        : columnsText(almanacTable(*almanac))) +
                 '\n' + almanac->notes.join('\n') + '\n');
        return Success;
    }
    const auto bytes = call.arguments.has("--csv") ? almanacCsv(*almanac) : almanacCalendar(*almanac, call.now());
    if (!bytes) return fail(bytes.error());
    std::fwrite(bytes->constData(), 1, static_cast<std::size_t>(bytes->size()), stdout);
    return Success;
}

ExitCode runNights(Invocation& call) {
    const auto dates = readDateRange(call);
    if (const Checked<> read = firstError({dates, applyLimitOptions(call)}); !read) return fail(read.error());
    if (call.arguments.has("--targets") && !call.wantsJson())
        return fail({Words::tr("%1 goes only with --json here. For one target, use “events”.").arg("--targets")});
    const auto file = readTargetsOption(call.arguments);
    if (!file) return fail(file.error());
    if (call.arguments.has("--zone")) call.observer.zone = call.context.zone;
    const ExitCode code =
        printAlmanac(almanacOfNights(*dates, file->targets, call.context.zone, call.observer), "nights", call);
    return code == Success && !file->badRows.isEmpty() ? SomeRowsUnread : code;
}

ExitCode runEvents(Invocation& call) {
    const Arguments& arguments = call.arguments;
    const auto dates = readDateRange(call);
    if (const Checked<> read = firstError({dates, applyLimitOptions(call), call.applyTargetOption()}); !read)
        return fail(read.error());
    if (arguments.has("--lst") == arguments.has("--target"))
        return fail({Words::tr("Give either a target with --target, or a range of sidereal time with --lst.")});
    const std::vector<Zone> zones = utcSiteAndComputerZones(std::exchange(call.observer.zone, call.context.zone));
    if (arguments.has("--lst")) {
        for (const Option& option : limitOptions() + QList<Option>{{"--observable"}})
            if (arguments.has(option.name))
                return fail({Words::tr("%1 is for a target, not for --lst.").arg(option.name)});
        const auto block = readSiderealBlock(arguments.value("--lst"));
        return printAlmanac(block ? almanacOfBlocks(*dates, *block, zones, call.observer) : block.error(), "events",
                            call);
    }
    const Target& target = *call.observer.target;
    const bool isPeriodic = target.elements && !arguments.has("--windows");
    return printAlmanac(isPeriodic ? almanacOfEvents(*dates, target, arguments.has("--observable"), call.observer)
                                   : almanacOfBlocks(*dates, target, zones, call.observer),
                        "events", call);
}

} // namespace

Command nightsCommand() {
    return {"nights",
            Words::tr("FROM TO"),
            Words::tr("list the twilights and the Moon for each night"),
            formatOptions() + targetListOptions() + limitOptions(),
            {"2027-01-01 2027-01-31 --site paranal"},
            runNights};
}

Command eventsCommand() {
    return {
        "events",
        Words::tr("FROM TO"),
        Words::tr("list a target’s minima, transits or best hours, or blocks of sidereal time"),
        QList<Option>{targetOption(),
                      {"--observable", "", Words::tr("keep only the minima or transits that are within the limits")},
                      {"--windows", "", Words::tr("list the best hours, even of a target that has elements")},
                      {"--lst", "T-T", Words::tr("a range of local sidereal time, like 22:30-02:00")}} +
            elementOptions() + limitOptions() + formatOptions(),
        {"2027-01-01 2027-01-31 --target Algol --observable --zone site",
         "2027-01-10 2027-01-31 --lst 22:30-02:00 --ics"},
        runEvents};
}

} // namespace scaliger
