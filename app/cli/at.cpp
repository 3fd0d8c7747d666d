#include "app/cli/command.h"
#include "observer/sighting.h"
#include "quantities/quantity_writer.h"
#include "text/numbers.h"

#include <QJsonObject>

namespace scaliger {
namespace {

ExitCode runAt(Invocation& call) {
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
                      {"--decimals", "N",
                       Words::tr("decimals of the sidereal time, from 0 to 6 (default: those that are reliable)")}} +
            elementOptions(),
        {"", "\"1993-12-08 19:00\" --json", "\"15 June 763 BC\" --longitude 43.15", "--target Vega"},
        runAt};
}

} // namespace scaliger
