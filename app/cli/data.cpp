#include "app/cli/command.h"
#include "catalogue/presets.h"
#include "catalogue/target_names.h"
#include "notation/time_writer.h"
#include "system/platform.h"
#include "updates/clock_check.h"
#include "updates/download.h"
#include "updates/name_lookup.h"

#include <QEventLoop>

namespace scaliger {
namespace {

ExitCode printStatus(Invocation& call, const QString& text) {
    if (!call.wantsJson()) {
        printOut(text + '\n');
        return Success;
    }
    const RotationTable& table = call.rotation.rotation().table();
    const auto date = [](DayNumber day) { return isoDate(Calendar::gregorian().dateOf(day)); };
    const QJsonObject rotation{
        {"source", call.rotation.hasImport() ? "imported" : "bundled"},
        {"first", date(table.firstDay)},
        {"observed_until", date(table.lastObservedDay())},
        {"predicted_until", table.lastDay() > table.lastObservedDay() ? date(table.lastDay()) : QJsonValue{}}};
    const QJsonObject sites{{"presets", static_cast<int>(presetSites().size())},
                            {"imported", static_cast<int>(call.sites.imported().size())}};
    const QJsonObject zones{{"version", zoneDatabaseInUse().version},
                            {"source", zoneDatabaseInUse().isBundled ? "bundled" : "system"}};
    return printJson(
        QJsonDocument{QJsonObject{{"earth_rotation", rotation}, {"observatories", sites}, {"time_zones", zones}}});
}

ExitCode reportImport(Invocation& call, const Imported& outcome) {
    if (outcome) return printStatus(call, *outcome);
    return fail(outcome.error().message, outcome.error().fileAtFault ? BadInput : OtherFailure);
}

ExitCode update(Invocation& call, DataKind kind) {
    QStringList addresses = Settings{call.home}[addressesOf(kind)];
    if (call.arguments.has("--url")) {
        addresses = QStringList{call.arguments.value("--url")};
        if (auto checked = checkAddress(addresses.front()); !checked) return fail(checked.error());
    }
    QEventLoop loop;
    Imported outcome = QString{};
    {
        ProgressLine progress;
        const Download download{{addresses,
                                 [&](const QByteArray& content) {
                                     return importData(content, call.rotation, call.sites, call.now().day, kind);
                                 },
                                 [&](qint64 received, qint64 total) { progress.show(received, total); },
                                 [&](const Imported& result) {
                                     outcome = result;
                                     loop.quit();
                                 }}};
        loop.exec();
    }
    return reportImport(call, outcome);
}

ExitCode checkClock(Invocation& call) {
    if (call.arguments.has("--url")) return fail({Words::tr("Name the time server with --server, not with --url.")});
    Settings settings{call.home};
    for (const QString& notice : settings.takeNotices())
        printMessage(notice);
    const bool isGiven = call.arguments.has("--server");
    const auto server = readTimeServer(isGiven ? call.arguments.value("--server") : settings[setting::timeServer]);
    if (!server) return fail(server.error());

    QEventLoop loop;
    Checked<ClockOffset> offset = Message{};
    const ClockCheck check{*server, readSystemClock, [&](const Checked<ClockOffset>& result) {
                               offset = result;
                               loop.quit();
                           }};
    loop.exec();
    if (!offset) return fail(offset.error(), OtherFailure);
    if (isGiven && server->name != settings[setting::timeServer])
        if (auto done = settings.set(setting::timeServer, server->name); !done) printMessage(done.error().text);
    if (call.wantsJson())
        return printJson(QJsonDocument{QJsonObject{{"server", server->name},
                                                   {"clock_minus_server_s", toSeconds(offset->clockMinusServer)},
                                                   {"uncertainty_s", toSeconds(offset->uncertainty)},
                                                   {"round_trip_s", toSeconds(offset->roundTrip)},
                                                   {"stratum", offset->stratum}}});
    printOut(clockOffsetText(*offset, *server) + '\n');
    return Success;
}

ExitCode printPlace(Invocation& call, const Target& target, const QString& text) {
    if (!call.wantsJson()) {
        printOut(text + '\n');
        return Success;
    }
    QJsonObject json{{"name", target.name}, {"target_ra_deg", QJsonValue{}}, {"target_dec_deg", QJsonValue{}}};
    if (const auto* star = std::get_if<FixedStar>(&target.object)) {
        const Equatorial place = Equatorial::of(star->direction);
        json["target_ra_deg"] = place.rightAscension.degrees();
        json["target_dec_deg"] = place.declination.degrees();
    }
    return printJson(QJsonDocument{json});
}

ExitCode lookUp(Invocation& call, const QString& name) {
    const auto known = readTarget(name);
    if (known && !known->id.isEmpty() && !isUnknownName(name))
        return printPlace(call, *known, Words::tr("%1 is already in Scaliger’s catalogues.").arg(inQuotes(name)));
    // A name that is already kept is asked for again, so that its place can be refreshed.
    if (!isUnknownName(name) && !targetNamed(name))
        return fail(known ? Message{Words::tr("Give a name to look up, not coordinates.")} : known.error());
    const QString address =
        call.arguments.has("--url") ? call.arguments.value("--url") : Settings{call.home}[setting::sesameAddress];
    if (auto checked = checkAddress(address); !checked) return fail(checked.error());

    QEventLoop loop;
    LookedUp outcome = LookupFailure{};
    const NameLookup lookup{name, withSesameMirror(address), [&](const LookedUp& result) {
                                outcome = result;
                                loop.quit();
                            }};
    loop.exec();
    if (!outcome) return fail(outcome.error().message, outcome.error().nameAtFault ? BadInput : OtherFailure);
    return printPlace(call, outcome->target, foundObjectText(*outcome));
}

ExitCode runData(Invocation& call) {
    const QStringList words = call.arguments.positional().sliced(1);
    if (words == QStringList{"check-clock"}) return checkClock(call);
    if (call.arguments.has("--server")) return fail({Words::tr("--server goes only with “data check-clock”.")});
    if (words.isEmpty() || words == QStringList{"status"})
        return printStatus(call, call.rotation.statusText() + '\n' + observatoriesStatusText(call.sites) + '\n' +
                                     zoneDatabaseText());
    if (words.size() == 2 && words[0] == "import")
        return reportImport(call, importDataFile(words[1], call.rotation, call.sites, call.now().day));
    if (words.size() > 1 && words[0] == "look-up") return lookUp(call, words.sliced(1).join(' '));
    if (words == QStringList{"update"}) return update(call, DataKind::EarthRotation);
    if (words == QStringList{"update", "sites"}) return update(call, DataKind::Observatories);
    return fail({Words::tr(
        "Write “data status”, “data import FILE”, “data update”, “data update sites”, “data look-up NAME” or “data check-clock”.")});
}

} // namespace

Command dataCommand() {
    return {"data",
            Words::tr("status | import FILE | update [sites] | look-up NAME | check-clock"),
            Words::tr("manage the data, or check this computer’s clock"),
            {{"--url", "URL", Words::tr("download from here, in place of the addresses in the settings")},
             {"--server", Words::tr("HOST"),
              Words::tr("the time server for check-clock, which is remembered if it answers")}},
            {"status"},
            runData};
}

} // namespace scaliger
