#include "observer/night.h"
#include "almanac/almanac.h"
#include "app/cli/command.h"
#include "app/cli/planning_options.h"
#include "notation/angles.h"
#include "notation/time_writer.h"
#include "store/limits_store.h"

#include <QJsonArray>
#include <QJsonObject>

namespace scaliger {
namespace {

QString nightText(const Night& night, const std::vector<Target>& targets) {
    const Moment& noon = night.noon;
    const Limits& limits = noon.observer().limits;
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
    QList<QStringList> rows{
        {Words::tr("Target"), Words::tr("Rise"), Words::tr("Transit"), Words::tr("Set"), Words::tr("Best hours")}};
    for (const Target& target : targets) {
        const Passages next = nextPassages(target.object, noon);
        rows.append({target.name, wallMinuteText(next.rise, noon), wallMinuteText(next.transit, noon),
                     wallMinuteText(next.set, noon), wallSpansText(windowsOf(target.object, night), noon)});
    }
    return nameWithCountry(noon.site()) + '\n' + Words::tr("Night of %1").arg(fullDate(night.day, noon.calendar())) +
           "\n\n" + columnsText(events) + '\n' + night.summary() + '\n' +
           (limits.aboveLandMetres > 0
                ? Words::tr("Rises and settings are seen from %1 m above the land.").arg(limits.aboveLandMetres) + '\n'
                : QString{}) +
           (hasMoon ? moonPhaseText(night.midnight().sky()) + '\n' : QString{}) +
           (targets.empty() ? QString{} : '\n' + columnsText(rows) + bestHoursExplanation(limits) + '\n');
}

ExitCode runNight(Invocation& call) {
    if (call.arguments.has("--zone")) call.observer.zone = call.context.zone;
    if (const auto applied = applyLimitOptions(call); !applied) return fail(applied.error());
    const auto observer = std::make_shared<const Observer>(call.observer);
    const bool tonight = call.operand().isEmpty();
    const auto day = tonight ? Night::currentNightDay({Times::from(Instant<Ut1>{call.now().sinceJ2000()}), observer})
                             : readDate(call.operand(), call.context);
    if (!day) return fail(day.error());
    const auto night = Night::startingOn(*day, observer);
    if (!night) return fail(night.error());
    const auto file = readTargetsOption(call.arguments);
    if (!file) return fail(file.error());
    QJsonObject json = call.wantsJson() ? nightJson(*night, file->targets, call.context.zone) : QJsonObject{};
    json["limits"] = limitsJson(observer->limits);
    if (call.wantsJson())
        printJson(QJsonDocument{json});
    else
        printOut(nightText(*night, file->targets));
    return file->badRows.isEmpty() ? Success : SomeRowsUnread;
}

} // namespace

Command nightCommand() {
    return {"night",
            Words::tr("[DATE]"),
            Words::tr("show the twilights and the Moon for the night that starts on that date"),
            targetListOptions() + limitOptions(),
            {"2026-12-21 --site paranal"},
            runNight};
}

} // namespace scaliger
