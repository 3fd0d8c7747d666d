#include "app/cli/planning_options.h"

#include "app/cli/file_options.h"
#include "store/limits_store.h"

namespace scaliger {

QList<Option> limitOptions() {
    return {{"--min-altitude", "A", Words::tr("the least altitude of a target, in degrees (default: 30)")},
            {"--sun-below", "A", Words::tr("how low the Sun must be (default: -18); 90 takes daylight too")},
            {"--hour-angle", "H,H", Words::tr("the least and the greatest hour angle, like -4,4")},
            {"--horizon", Words::tr("FILE"), Words::tr("pairs of azimuth and altitude that draw your horizon")},
            {"--above-land", "M", Words::tr("metres above the land or sea around, which lower the horizon")}};
}

Checked<> applyLimitOptions(Invocation& call) {
    LimitsStore stored{call.home};
    Limits& limits = call.observer.limits = stored.at(call.observer.site.id);
    for (const QString& notice : stored.takeNotices())
        printMessage(notice);
    const Arguments& arguments = call.arguments;
    Checked<> read = firstError({arguments.read("--min-altitude", readAltitude, limits.leastAltitudeDegrees),
                                 arguments.read("--sun-below", readAltitude, limits.sunBelowDegrees),
                                 arguments.read("--hour-angle", readHourAngleLimits, limits.hourAngleHours),
                                 arguments.read("--horizon", Horizon::readFile, limits.horizon),
                                 arguments.read("--above-land", readHeightAboveLand, limits.aboveLandMetres)});
    if (read && limits.sunBelowDegrees > 0 && limits.sunBelowDegrees < Limits::anyDaylight)
        printMessage(
            Words::tr(
                "--sun-below %1 lets the Sun be that far above the horizon. For a twilight, write it with a minus sign.")
                .arg(limits.sunBelowDegrees));
    return read;
}

QList<Option> targetListOptions() {
    return QList<Option>{
               {"--targets", Words::tr("FILE"),
                Words::tr("also show the rise, transit, set and best hours of the targets in this file")},
               {"--column", "C[,C,C]", Words::tr("the list’s column of names, then those of its coordinates")}} +
           fileOptions();
}

Checked<TargetFile> readTargetsOption(const Arguments& arguments) {
    const auto options = readListOptions(arguments);
    if (!options) return options.error();
    if (!arguments.has("--targets")) return TargetFile{};
    auto file = readTargetFile(arguments.value("--targets"), *options);
    if (!file) return file;
    if (file->needsUnit)
        return Message{Words::tr(
            "The right ascensions of this list could be in hours or in degrees. Add --ra-unit h or --ra-unit deg.")};
    if (file->needsEquinox) return Message{file->needsEquinox->text + ' ' + Words::tr("Give it with --equinox.")};
    if (wantsExplanation(arguments)) printExplanation(file->decisions, previewOf(file->targets, 3));
    for (const QString& message : file->warnings + file->badRows)
        printMessage(message);
    return file;
}

} // namespace scaliger
