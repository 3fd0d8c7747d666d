#include "app/cli/command.h"

#include "catalogue/target_names.h"
#include "notation/calendars.h"
#include "notation/time_writer.h"
#include "observer/sighting.h"

namespace scaliger {

Option targetOption() {
    return {"--target", "T",
            Words::tr("a star, a planet, a deep-sky object, or J2000 coordinates like \"05:35:17 -05:23:28\"")};
}

Checked<> Invocation::applyTargetOption() {
    if (!arguments.has("--target")) return {};
    const auto target = readTarget(arguments.value("--target"));
    if (!target && isUnknownName(arguments.value("--target")))
        return Message{target.error().text + '\n' + Words::tr("To look it up: scaliger-cli data look-up NAME")};
    if (!target) return target.error();
    if (!observer.site.latitude) return latitudeNeededMessage();
    observer.target = *target;
    return {};
}

Checked<Moment> Invocation::moment() const {
    const auto read = readTime(arguments.positional().size() > 1 ? operand() : "now", context);
    if (!read) return read.error();
    if (const auto note = ignoredZoneNote(context)) printMessage(*note);
    return Moment{read->times, std::make_shared<Observer>(observer)};
}

ExitCode printJson(const QJsonDocument& document) {
    printOut(QString::fromUtf8(document.toJson()));
    return Success;
}

QString headingText(const Moment& moment) {
    const DayTime utc = moment.times().utc;
    return nameWithCountry(moment.site()) + '\n' + capitalised(fullDate(utc.day, moment.calendar())) + ", " +
           clockText(utc) + ' ' + civilScaleName(utc.day) + " · " + calendarName(moment.calendar(), utc.day) + '\n';
}

} // namespace scaliger
