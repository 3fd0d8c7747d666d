#include "app/cli/command.h"
#include "notation/angles.h"
#include "notation/time_writer.h"
#include "text/numbers.h"

namespace scaliger {
namespace {

ExitCode runWhen(Invocation& call) {
    if (call.operand().isEmpty()) return fail({Words::tr("Give a sidereal time, like “when 06:50:00”.")});
    const auto wanted = readSiderealTime(call.operand());
    if (!wanted) return fail(wanted.error());
    const Zone& zone = call.context.zone;
    const auto day = call.arguments.has("--date") ? readDate(call.arguments.value("--date"), call.context)
                                                  : zone.wallTime(call.now()).day;
    if (!day) return fail(day.error());
    const SiderealKind kind = call.arguments.has("--mean") ? SiderealKind::Mean : SiderealKind::Apparent;
    const std::vector<Times> found = timesWithSidereal(*wanted, kind, *day, zone, call.observer);

    const Calendar calendar = call.observer.calendar;
    QJsonArray stamps;
    QString lines;
    for (const Times& times : found) {
        const Duration offset = zone.offsetAt(times.utc);
        const double uncertainty = siderealUncertaintySeconds(times);
        stamps << isoWithOffset(times.utc, offset, calendar, 6);
        lines += "  " + dateTimeText(times.utc.shifted(offset), calendar, meaningfulDecimals(uncertainty)) + ' ' +
                 offsetText(offset) + "  ± " + uncertaintyText(uncertainty) + '\n';
    }
    if (call.wantsJson()) return printJson(QJsonDocument{QJsonObject{{"times", stamps}}});
    printOut(nameWithCountry(call.observer.site) + '\n' +
             findQuantity(kind == SiderealKind::Mean ? "lmst_h" : "last_h")->label + ' ' + hoursText(*wanted) + ", " +
             fullDate(*day, calendar) + " (" + zone.name() + ")\n" +
             (found.empty() ? "  " + Words::tr("It does not come on this short day.") + '\n' : lines));
    return Success;
}

} // namespace

Command whenCommand() {
    return {"when",
            Words::tr("LST"),
            Words::tr("find the civil times at which this local sidereal time occurs"),
            {{"--date", "DATE", Words::tr("the civil day, in --zone (default: today)")},
             {"--mean", "", Words::tr("mean sidereal time, not apparent")}},
            {"06:50:00 --date 2025-01-15 --zone site"},
            runWhen};
}

} // namespace scaliger
