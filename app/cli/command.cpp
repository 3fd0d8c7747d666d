#include "app/cli/command.h"

#include "catalogue/target_names.h"
#include "notation/calendars.h"
#include "notation/time_writer.h"
#include "observer/sighting.h"
#include "planning/periodic_events.h"

namespace scaliger {

namespace {

/// Returns the elements that the options give, or null if they give none.
Checked<std::shared_ptr<const Elements>> readElementOptions(const Arguments& arguments) {
    if (std::ranges::none_of(elementOptions(), [&](const Option& option) { return arguments.has(option.name); }))
        return std::shared_ptr<const Elements>{};
    if (!arguments.has("--target"))
        return Message{Words::tr("Elements need the star that they are for. Give it with --target.")};
    if (arguments.has("--elements") ? arguments.has("--epoch") || arguments.has("--period")
                                    : !arguments.has("--epoch") || !arguments.has("--period"))
        return Message{Words::tr("Give both --epoch and --period, or else --elements.")};
    const auto read =
        readElements(arguments.has("--elements") ? arguments.value("--elements")
                                                 : arguments.value("--epoch") + " ; " + arguments.value("--period"));
    if (!read) return read.error();
    Elements elements = *read;
    const auto readError = [](const QString& text) -> Checked<double> {
        bool isNumber = false;
        const double days = QString{text}.replace(',', '.').toDouble(&isNumber);
        if (isNumber && days >= 0 && days < 1e5) return days;
        return Message{Words::tr("%1 is not an error in days, like 0.0004.").arg(inQuotes(text))};
    };
    if (const Checked<> rest = firstError({arguments.read("--epoch-error", readError, elements.epochErrorDays),
                                           arguments.read("--period-error", readError, elements.periodErrorDays),
                                           arguments.read("--duration", readDuration, elements.duration)});
        !rest)
        return rest.error();
    if (const auto checked = readElements(elements.text()); !checked) return checked.error();
    return std::make_shared<const Elements>(elements);
}

} // namespace

QList<Option> elementOptions() {
    return {{"--epoch", "T", Words::tr("one minimum or transit of the target, like \"HJD 2457675.72\"")},
            {"--period", "D", Words::tr("its period, in days")},
            {"--elements", "E", Words::tr("both at once, like \"HJD 2457675.72 + 2.867343 E\"")},
            {"--epoch-error", "D", Words::tr("the error of the epoch, in days")},
            {"--period-error", "D", Words::tr("the error of the period, in days")},
            {"--duration", "L", Words::tr("the length of each event, like 3h")}};
}

Option targetOption() {
    return {"--target", "T",
            Words::tr("a star, a planet, a deep-sky object, or J2000 coordinates like \"05:35:17 -05:23:28\"")};
}

Checked<> Invocation::applyTargetOption() {
    const auto elements = readElementOptions(arguments);
    if (!elements || !arguments.has("--target")) return elements;
    const auto target = readTarget(arguments.value("--target"));
    if (!target && isUnknownName(arguments.value("--target")))
        return Message{target.error().text + '\n' + Words::tr("To look it up: scaliger-cli data look-up NAME")};
    if (!target) return target.error();
    if (!observer.site.latitude) return latitudeNeededMessage();
    observer.target = *target;
    if (!*elements) return {};
    observer.target->elements = *elements;
    return elementsOf(*observer.target);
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
