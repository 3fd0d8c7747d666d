#include "store/limits_store.h"

#include <QJsonArray>

#include <cmath>

namespace scaliger {
namespace {

std::optional<Limits> limitsOfJson(const QJsonObject& row) {
    Limits limits{row["min_altitude_deg"].toDouble(NAN),
                  row["sun_below_deg"].toDouble(NAN),
                  {},
                  row["above_land_m"].toDouble(NAN)};
    if (const QJsonArray hours = row["hour_angle_h"].toArray(); !hours.isEmpty())
        limits.hourAngleHours = {hours.at(0).toDouble(NAN), hours.at(1).toDouble(NAN)};
    const auto horizon = Horizon::read(row["horizon"].toString());
    const auto [least, greatest] = limits.hourAngleHours.value_or(std::pair{-12.0, 12.0});
    const bool isValid = horizon && std::abs(limits.leastAltitudeDegrees) <= 90 &&
                         std::abs(limits.sunBelowDegrees) <= 90 && limits.aboveLandMetres >= 0 &&
                         limits.aboveLandMetres <= 10'000 && least > -12.001 && least < greatest && greatest < 12.001;
    if (!isValid) return std::nullopt;
    limits.horizon = *horizon;
    return limits;
}

bool isValidLimitsJson(const QJsonObject& content) {
    const QJsonObject sites = content["sites"].toObject();
    return content["sites"].isObject() && std::all_of(sites.begin(), sites.end(), [](const QJsonValue& row) {
               return limitsOfJson(row.toObject()).has_value();
           });
}

} // namespace

QJsonObject limitsJson(const Limits& limits) {
    const auto& hours = limits.hourAngleHours;
    return {{"min_altitude_deg", limits.leastAltitudeDegrees},
            {"sun_below_deg", limits.sunBelowDegrees},
            {"hour_angle_h", hours ? QJsonArray{hours->first, hours->second} : QJsonValue{}},
            {"above_land_m", limits.aboveLandMetres},
            {"horizon", limits.horizon.points().empty() ? QJsonValue{} : limits.horizon.text()}};
}

LimitsStore::LimitsStore(const Home& home)
    : m_document{home.data("limits.json"), 1, isValidLimitsJson}, m_sites{m_document.load().value("sites").toObject()} {
}

Limits LimitsStore::at(const QString& siteId) const {
    return m_sites.contains(siteId) ? limitsOfJson(m_sites[siteId].toObject()).value_or(Limits{}) : Limits{};
}

Checked<> LimitsStore::set(const QString& siteId, const Limits& limits) {
    m_sites[siteId] = limitsJson(limits);
    if (siteId.isEmpty()) return {}; // A place that was given by its longitude is not kept either.
    return m_document.update([&](QJsonObject& content) {
        QJsonObject sites = content["sites"].toObject();
        sites[siteId] = limitsJson(limits);
        content["sites"] = sites;
    });
}

} // namespace scaliger
