#include "log_convert/log_job.h"

#include "notation/time_writer.h"
#include "observer/light_time.h"
#include "planning/periodic_events.h"
#include "quantities/quantity_writer.h"

namespace scaliger {
namespace {

bool isCorrectedForLightTime(const Quantity* quantity) {
    return quantity->key == "hjd_utc" || quantity->key == "bjd_tdb";
}

} // namespace

void LogPreview::add(const QStringList& place, const Checked<Moment>& moment, const LogJob& job, bool decimalComma) {
    if (!moment) return rows.append({place, moment.error()});
    if (const auto checked = checkLightTimeTarget(job.added, *moment); !checked && job.warn) job.warn(checked.error());
    const DayTime utc = moment->times().utc.shifted(std::chrono::microseconds{500}); // A Julian day is seldom exact.
    const bool isWholeSecond = utc.time % std::chrono::seconds{1} < std::chrono::milliseconds{1};
    QStringList cells = place + QStringList{dateTimeText(utc, moment->calendar(), isWholeSecond ? 0 : 3)};
    for (const Quantity* quantity : job.added) {
        std::string value;
        const bool isNumber = appendQuantity(value, *quantity, *moment);
        cells << toQString(value).replace('.', isNumber && decimalComma ? ',' : '.');
    }
    rows.append({cells});
}

Checked<> checkLightTimeTarget(const std::vector<const Quantity*>& added, const Moment& moment) {
    const auto& target = moment.observer().target;
    if (target && !target->elements && std::ranges::any_of(added, needsElements)) return elementsOf(*target);
    if (!target || std::holds_alternative<FixedStar>(target->object)) return {};
    return std::ranges::any_of(added, isCorrectedForLightTime) ? starForLightTime(*target) : Checked<>{};
}

Message changedWhileReadMessage() {
    return {Words::tr(
        "The log changed while it was being converted, so nothing was saved. Try again once it is complete.")};
}

bool anyNeedsTarget(const std::vector<const Quantity*>& added) {
    return std::ranges::count(added, topics::target, &Quantity::topic) > 0;
}

bool anyNeedsMiddleOfExposure(const std::vector<const Quantity*>& added) {
    return std::ranges::any_of(added, isCorrectedForLightTime) || std::ranges::any_of(added, needsElements) ||
           std::ranges::count(added, "airmass", &Quantity::key) > 0;
}

bool anyDependsOnSite(const std::vector<const Quantity*>& added) {
    if (anyNeedsTarget(added)) return true;
    const auto valuesAt = [&](double degreesEast) {
        const auto observer = std::make_shared<Observer>();
        observer->site.longitude = *Longitude::fromDegreesEast(degreesEast);
        observer->site.latitude = Latitude{};
        observer->zone = Zone::meanTimeAt(observer->site.longitude);
        std::string values;
        const Moment moment{Times::from(Scale::Tt, JulianDate{2'451'545, 0}), observer};
        appendJson(values, added, &moment, false);
        return values;
    };
    return valuesAt(0) != valuesAt(100);
}

} // namespace scaliger
