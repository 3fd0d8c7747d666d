#include "app/cli/command.h"

#include "text/calendars.h"
#include "text/time_writer.h"

namespace scaliger {

Checked<Moment> Invocation::moment() const {
    const auto read = readTime(arguments.positional().size() > 1 ? subject() : "now", context);
    if (!read) return read.error();
    return Moment{read->times, std::make_shared<Observer>(observer)};
}

ExitCode printJson(const QJsonDocument& document) {
    printOut(QString::fromUtf8(document.toJson()));
    return Success;
}

QString headingText(const Moment& moment) {
    const DayTime utc = moment.times().utc;
    return moment.site().name() + '\n' + capitalised(fullDate(utc.day, moment.calendar())) + ", " + clockText(utc) +
           ' ' + civilScaleName(utc.day) + " · " + calendarName(moment.calendar(), utc.day) + '\n';
}

} // namespace scaliger
