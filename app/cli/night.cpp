#include "observer/night.h"
#include "app/cli/command.h"
#include "app/cli/file_options.h"
#include "notation/angles.h"
#include "notation/time_writer.h"
#include "target_lists/target_file.h"

#include <QJsonArray>
#include <QJsonObject>

namespace scaliger {
namespace {

Checked<TargetFile> targetsOption(const Arguments& arguments) {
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
    for (const QString& warning : file->warnings)
        printMessage(warning);
    return file;
}

QJsonObject nightJson(const Night& night, const std::vector<Target>& targets, const Zone& zone) {
    const auto stamp = [&](const Night::When& when) -> QJsonValue {
        if (!when) return {};
        const DayTime utc = night.noon.at(*when + std::chrono::milliseconds{500}).times().utc;
        return isoWithOffset(utc, zone.offsetAt(utc), night.noon.calendar(), 0);
    };
    const auto dark = night.darkSidereal();
    const Moment midnight = night.midnight();
    QJsonObject json{{"date", isoDate(night.noon.calendar().dateOf(night.day))},
                     {"moonrise", stamp(night.moonrise)},
                     {"moonset", stamp(night.moonset)},
                     {"moon_lit_fraction",
                      isModelled(Body::Moon, midnight.times().tt) ? midnight.sky().moonLitFraction() : QJsonValue{}},
                     {"dark_h", totalHours(night.dark())},
                     {"moonless_dark_h", night.moonless ? totalHours(*night.moonless) : QJsonValue{}},
                     {"dark_from_lst_h", dark ? dark->first.hours() : QJsonValue{}},
                     {"dark_to_lst_h", dark ? dark->second.hours() : QJsonValue{}}};
    for (std::size_t event = 0; event < twilightKeys.size(); ++event)
        json[twilightKeys.at(event)] = stamp(twilightEvent(night, event));
    QJsonArray rows;
    for (const Target& target : targets) {
        const Passages next = nextPassages(target.object, night.noon);
        rows << QJsonObject{{"name", target.name},
                            {"rise", stamp(next.rise)},
                            {"transit", stamp(next.transit)},
                            {"set", stamp(next.set)}};
    }
    json["targets"] = rows;
    return json;
}

QString nightText(const Night& night, const std::vector<Target>& targets) {
    const Moment& noon = night.noon;
    QList<QStringList> events{{"", noon.observer().zone.name(), Words::tr("LST")}};
    const auto add = [&](const QString& name, const Night::When& when) {
        events.append(
            {name, wallMinuteText(when, noon), when ? hoursText(noon.at(*when).localSidereal()).left(5) : "—"});
    };
    for (std::size_t event = 0; event < twilightKeys.size(); ++event)
        add(twilightEventName(event), twilightEvent(night, event));
    const bool hasMoon = isModelled(Body::Moon, noon.times().tt);
    if (hasMoon) {
        add(Words::tr("Moonrise"), night.moonrise);
        add(Words::tr("Moonset"), night.moonset);
    }
    QList<QStringList> rows{{Words::tr("Target"), Words::tr("Rise"), Words::tr("Transit"), Words::tr("Set")}};
    for (const Target& target : targets) {
        const Passages next = nextPassages(target.object, noon);
        rows.append({target.name, wallMinuteText(next.rise, noon), wallMinuteText(next.transit, noon),
                     wallMinuteText(next.set, noon)});
    }
    return nameWithCountry(noon.site()) + '\n' + Words::tr("Night of %1").arg(fullDate(night.day, noon.calendar())) +
           "\n\n" + columnsText(events) + '\n' + night.summary() + '\n' +
           (hasMoon ? moonPhaseText(night.midnight().sky()) + '\n' : QString{}) +
           (targets.empty() ? QString{} : '\n' + columnsText(rows));
}

ExitCode runNight(Invocation& call) {
    if (call.arguments.has("--zone")) call.observer.zone = call.context.zone;
    const auto observer = std::make_shared<const Observer>(call.observer);
    const bool tonight = call.operand().isEmpty();
    const auto day = tonight ? Night::currentNightDay({Times::from(Instant<Ut1>{call.now().sinceJ2000()}), observer})
                             : readDate(call.operand(), call.context);
    if (!day) return fail(day.error());
    const auto night = Night::startingOn(*day, observer);
    if (!night) return fail(night.error());
    const auto file = targetsOption(call.arguments);
    if (!file) return fail(file.error());
    for (const QString& bad : file->badRows)
        printMessage(bad);
    if (call.wantsJson())
        printJson(QJsonDocument{nightJson(*night, file->targets, call.context.zone)});
    else
        printOut(nightText(*night, file->targets));
    return file->badRows.isEmpty() ? Success : SomeRowsUnread;
}

} // namespace

Command nightCommand() {
    return {
        "night",
        Words::tr("[DATE]"),
        Words::tr("show the twilights and the Moon for the night that starts on that date"),
        QList<Option>{{"--targets", Words::tr("FILE"),
                       Words::tr("also show the rise, transit and set of the targets in this file")},
                      {"--column", "C[,C,C]", Words::tr("the list’s column of names, then those of its coordinates")}} +
            fileOptions(),
        {"2026-12-21 --site paranal"},
        runNight};
}

} // namespace scaliger
