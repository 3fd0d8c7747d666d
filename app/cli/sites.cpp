#include "app/cli/command.h"
#include "catalogue/presets.h"
#include "notation/angles.h"
#include "text/numbers.h"

namespace scaliger {
namespace {

ExitCode runSites(Invocation& call) {
    if (auto length = checkLength(call.operand()); !length) return fail(length.error());
    const std::vector<Site> found = call.sites.search(call.operand());
    if (call.wantsJson()) {
        QJsonArray list;
        for (const Site& site : found) {
            QJsonObject row = siteJson(site);
            row["country"] = site.country.isEmpty() ? QJsonValue{} : site.country;
            row["region"] = site.region.isEmpty() ? QJsonValue{} : site.region;
            row["is_town"] = site.origin == Site::Origin::Town;
            row["zone_is_guess"] = site.zoneIsGuess();
            row["position_is_approximate"] = site.positionIsApproximate;
            row["height_is_approximate"] = site.heightIsApproximate;
            list << row;
        }
        return printJson(QJsonDocument{list});
    }
    QList<QStringList> rows{{"id", "MPC", Words::tr("Name"), Words::tr("Country"), Words::tr("Longitude"),
                             Words::tr("Latitude"), Words::tr("Height"), Words::tr("Time zone")}};
    for (const Site& site : found)
        rows.append(
            {site.id, site.mpc, site.region.isEmpty() ? site.name() : site.name() + ", " + site.region,
             countryName(site.country), approximateMark(site.positionIsApproximate) + fullLongitudeText(site.longitude),
             site.latitude ? approximateMark(site.positionIsApproximate) + latitudeText(*site.latitude) : "—",
             site.heightIsKnown ? approximateMark(site.heightIsApproximate) + numberText(site.heightMetres) + " m"
                                : "—",
             site.zoneText()});
    printOut(found.empty() ? Words::tr("No site matches.") + '\n' : columnsText(rows));
    return Success;
}

} // namespace

Command sitesCommand() {
    return {"sites",
            Words::tr("[QUERY]"),
            Words::tr("find observatories and towns by name, country or code"),
            {},
            {"chile"},
            runSites};
}

} // namespace scaliger
