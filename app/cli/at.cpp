#include "app/cli/command.h"
#include "observer/sighting.h"
#include "quantities/line_format.h"
#include "quantities/quantity_writer.h"
#include "system/platform.h"
#include "text/numbers.h"

#include <QJsonObject>

#include <csignal>
#include <cstdio>
#include <thread>

namespace scaliger {
namespace {

using LineAt = std::function<QString(const Moment&)>;

/// Prints the line, or makes it the whole of the file that -o names.
Checked<> deliverLine(const QString& line, const Arguments& arguments) {
    if (arguments.has("-o") && arguments.value("-o") != "-")
        return writeAtomically(arguments.value("-o"), line.toUtf8() + '\n');
    printOut(line + '\n');
    return {};
}

/// Delivers a line at each second, until the reader goes away.
ExitCode watchTime(const LineAt& lineAt, const Moment& first, const Arguments& arguments) {
    using namespace std::chrono_literals;
#ifdef SIGPIPE
    std::signal(SIGPIPE, SIG_IGN);
#endif
    Moment moment = first;
    // On Windows, a file cannot be replaced while its reader has it open, so a later failure gets some more tries.
    for (int triesLeft = 1;;) {
        const Checked<> delivered = deliverLine(lineAt(moment), arguments);
        triesLeft = delivered ? 10 : triesLeft - 1;
        if (triesLeft == 0) return fail(delivered.error(), OtherFailure);
        if (std::fflush(stdout) != 0) {
            if (errno == EPIPE || errno == EINVAL) std::_Exit(Success); // Windows reports a closed pipe as EINVAL.
            return OtherFailure;
        }
        std::this_thread::sleep_for(1001ms - readSystemClock().time % 1s);
        if (const auto times = Times::from(Scale::Utc, readSystemClock(), moment.observer().rotation))
            moment = moment.at(*times);
    }
}

ExitCode runOneLine(const Invocation& call, const Moment& moment, std::span<const Quantity* const> chosen,
                    Detail detail) {
    const Arguments& arguments = call.arguments;
    if (arguments.has("--format") && call.wantsJson()) return fail({Words::tr("Give --format or --json, not both.")});
    if (arguments.has("--format") && !arguments.value("--format").contains('{'))
        return fail({Words::tr("The text of --format holds no key. Write one in braces, like {last_h} or {utc}.")});
    const auto format =
        LineFormat::read(arguments.has("--format") ? arguments.value("--format") : "{last_h}", call.observer);
    if (!format) return fail(format.error());
    // One line has no room to name its site.
    if (!arguments.has("--site") && !arguments.has("--longitude"))
        printMessage(
            Words::tr("No site was given, so the values are those of %1.").arg(nameWithCountry(moment.site())));
    detail.level = detail.decimals ? Detail::Paused : Detail::Ticking;
    const LineAt lineAt = [&](const Moment& shown) {
        if (!call.wantsJson()) return format->textAt(shown, detail);
        std::string json;
        appendJson(json, chosen, &shown, false);
        return toQString(json);
    };
    if (arguments.has("--watch")) return watchTime(lineAt, moment, arguments);
    const Checked<> delivered = deliverLine(lineAt(moment), arguments);
    return delivered ? Success : fail(delivered.error(), OtherFailure);
}

ExitCode runAt(Invocation& call) {
    if (call.arguments.has("--watch") && !call.operand().isEmpty() && call.operand() != "now")
        return fail({Words::tr("--watch follows the present. Give it no time.")});
    Detail detail;
    if (call.arguments.has("--decimals")) {
        const auto decimals = readInteger(call.arguments.value("--decimals"), 0, 6);
        if (!decimals) return fail(decimals.error());
        detail.decimals = *decimals;
    }
    if (auto done = call.applyTargetOption(); !done) return fail(done.error());
    const auto moment = call.moment();
    if (!moment) return fail(moment.error());
    const auto& target = call.observer.target;
    if (target && !sight(target->object, *moment)) return fail(outsideModelMessage(target->name));
    std::vector<const Quantity*> chosen;
    for (const Quantity& quantity : quantities())
        if (needsElements(&quantity) ? target && target->elements : target || quantity.topic != topics::target)
            chosen.push_back(&quantity);
    if (call.arguments.has("--format") || call.arguments.has("--watch"))
        return runOneLine(call, *moment, chosen, detail);
    if (call.arguments.has("-o")) return fail({Words::tr("Here, -o goes with --format or --watch.")});
    if (call.wantsJson()) {
        std::string json;
        appendJson(json, chosen, &*moment, true);
        const Site& site = moment->site();
        const bool isTyped = site.origin == Site::Origin::Typed;
        const auto orNull = [isTyped](const QString& text) { return text.isEmpty() || isTyped ? QJsonValue{} : text; };
        const QJsonObject used{
            {"id", orNull(site.id)}, {"name", orNull(site.englishName)}, {"country", orNull(site.country)}};
        json.insert(1, "\n    \"site\": " + QJsonDocument{used}.toJson(QJsonDocument::Compact).toStdString() + ',');
        printOut(toQString(json) + '\n');
        return Success;
    }
    QList<QStringList> rows;
    std::optional<Topic> topic;
    for (const Quantity* quantity : chosen) {
        if (std::exchange(topic, quantity->topic) != quantity->topic) rows.append(QStringList{});
        if (quantity->key == "hour_angle_h") rows.append({topics::target.name(), target->name});
        rows.append({quantity->label, quantityText(*quantity, *moment, detail)});
    }
    printOut(headingText(*moment) + columnsText(rows));
    return Success;
}

} // namespace

Command atCommand() {
    return {
        "at",
        Words::tr("[TIME]"),
        Words::tr("show every value for one instant (default: now)"),
        QList<Option>{targetOption(),
                      {"--format", Words::tr("TEXT"),
                       Words::tr("print one line, in which a key like {last_h} stands for its value")},
                      {"--watch", "", Words::tr("print a new line each second")},
                      {"-o", Words::tr("FILE"), Words::tr("keep the latest line in this file")},
                      {"--decimals", "N",
                       Words::tr("decimals of the sidereal time, from 0 to 6 (default: those that are reliable)")}} +
            elementOptions(),
        {"", "\"1993-12-08 19:00\" --json", "\"15 June 763 BC\" --longitude 43.15", "--target Vega",
         "--site lyon --format \"LST {last_h}\" --watch"},
        runAt};
}

} // namespace scaliger
