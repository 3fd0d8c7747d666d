#include "quantities/quantity_writer.h"

#include "notation/angles.h"
#include "notation/time_writer.h"
#include "text/numbers.h"

#include <array>

namespace scaliger {
namespace {

/// Appends a value with enough decimals to resolve about a microsecond of time.
void appendMeasure(std::string& out, double value, Unit unit) {
    const bool seconds =
        unit == Unit::Seconds || unit == Unit::Uncertainty || unit == Unit::UnixSeconds || unit == Unit::Countdown;
    const bool wraps = unit == Unit::SiderealHours || unit == Unit::SolarHours;
    const bool roundsToFullTurn = (wraps && value > 24 - 5e-11) || (unit == Unit::Phase && value > 1 - 5e-11) ||
                                  (unit == Unit::Degrees && value > 360 - 5e-11);
    appendFixed(out, roundsToFullTurn ? 0 : value, seconds || unit == Unit::Minutes || unit == Unit::Ratio ? 6 : 10);
}

QString measureText(double value, Unit unit, const Moment& moment, Detail detail) {
    const bool full = detail.level == Detail::Full;
    const int decimals = detail.level == Detail::Ticking
                             ? 0
                             : detail.decimals.value_or(meaningfulDecimals(siderealUncertaintySeconds(moment.times())));
    switch (unit) {
    case Unit::SiderealHours: return hoursText(Angle::fromHours(value), decimals);
    case Unit::SolarHours: return hoursText(Angle::fromHours(value));
    case Unit::HourAngle: return hourAngleText(Angle::fromHours(value), std::min(decimals, 1));
    case Unit::Degrees: return numberText(value, full ? std::min(decimals + 3, 9) : 3) + "°";
    case Unit::LongitudeDegrees: return fullLongitudeText(moment.site().longitude);
    case Unit::Seconds: return numberText(value, value == std::round(value) ? 0 : std::max(decimals, 3)) + nbsp + "s";
    case Unit::Uncertainty: return "±" + QString{nbsp} + uncertaintyText(value);
    case Unit::Minutes: return (value < 0 ? "−" : "+") + spanText(fromSeconds(value * 60));
    case Unit::JulianYears: return "J" + numberText(value, full ? 11 : 5);
    case Unit::BesselianYears: return "B" + numberText(value, full ? 11 : 5);
    case Unit::UnixSeconds:
        return "@" + (full && value != std::floor(value) ? numberText(value, 6) : numberText(std::floor(value)));
    case Unit::Countdown: {
        const DayTime left = DayTime{0}.shifted(fromSeconds(std::ceil(value)));
        return (left.day > 0 ? QString::number(left.day) + nbsp + Words::tr("d") + ' ' : QString{}) + clockText(left);
    }
    case Unit::Phase: return numberText(std::floor(value * 1e4) / 1e4, 4);
    case Unit::Days: return signedText(value, 5) + nbsp + Words::tr("d");
    default: return numberText(value, 3);
    }
}

QString stampText(const Stamp& stamp, Calendar calendar, Detail detail) {
    if (detail.level != Detail::Full) return clockText(stamp.reading);
    const int decimals = stamp.reading.time % std::chrono::seconds{1} == Duration{} ? 0 : 6;
    const QString text = dateTimeText(stamp.reading, calendar, decimals);
    return stamp.offset ? text + ' ' + offsetText(*stamp.offset) : text;
}

} // namespace

QString sourceText(Ut1Source source) {
    const QStringList names{Words::tr("observed"), Words::tr("predicted"), Words::tr("from a model"),
                            Words::tr("as given")};
    return names.at(static_cast<int>(source));
}

QString quantityText(const Quantity& quantity, const Moment& moment, Detail detail) {
    const Value value = quantity.get(moment);
    if (const auto* measure = std::get_if<double>(&value)) return measureText(*measure, quantity.unit, moment, detail);
    if (const auto* days = std::get_if<JulianDate>(&value))
        return daysText(*days, detail.level == Detail::Full ? 11 : 5);
    if (const auto* stamp = std::get_if<Stamp>(&value)) return stampText(*stamp, moment.calendar(), detail);
    if (const auto* date = std::get_if<Date>(&value)) return dateText(*date);
    if (const auto* source = std::get_if<Ut1Source>(&value)) return sourceText(*source);
    if (const auto* text = std::get_if<std::string>(&value)) return toQString(*text);
    if (const auto* count = std::get_if<int>(&value))
        return quantity.unit == Unit::Weekday ? weekdayName(*count) : QString::number(*count);
    return "—";
}

bool appendQuantity(std::string& out, const Quantity& quantity, const Moment& moment) {
    static constexpr std::array sources{"observed", "predicted", "model", "given"};
    const Value value = quantity.get(moment);
    if (const auto* measure = std::get_if<double>(&value)) {
        appendMeasure(out, *measure, quantity.unit);
        return true;
    }
    if (const auto* days = std::get_if<JulianDate>(&value)) {
        appendDays(out, *days, 11);
        return true;
    }
    if (const auto* count = std::get_if<int>(&value)) {
        appendPadded(out, *count, 1);
        return true;
    }
    if (const auto* stamp = std::get_if<Stamp>(&value)) {
        appendIso(out, stamp->reading, moment.calendar());
        if (stamp->offset) appendOffset(out, *stamp->offset);
    }
    if (const auto* date = std::get_if<Date>(&value)) appendIsoDate(out, *date);
    if (const auto* source = std::get_if<Ut1Source>(&value)) out += sources.at(static_cast<std::size_t>(*source));
    if (const auto* text = std::get_if<std::string>(&value)) out += *text;
    return false;
}

void appendJson(std::string& out, std::span<const Quantity* const> chosen, const Moment* moment, bool indented) {
    const auto parentOf = [](const Quantity* quantity) { return quantity->key.substr(0, quantity->key.find('.') + 1); };
    const auto appendMember = [&](const Quantity* quantity) {
        out.append("\"").append(quantity->key.substr(parentOf(quantity).size())).append("\": ");
        const std::size_t start = out.size();
        if (moment && appendQuantity(out, *quantity, *moment)) return;
        if (out.size() == start)
            out += "null";
        else
            out.insert(start, 1, '"') += '"';
    };
    out += '{';
    for (auto each = chosen.begin(); each != chosen.end(); ++each) {
        const std::string_view parent = parentOf(*each);
        const auto isSibling = [&](const Quantity* other) { return parentOf(other) == parent; };
        if (!parent.empty() && std::any_of(chosen.begin(), each, isSibling)) continue;
        if (each != chosen.begin()) out += indented ? "," : ", ";
        if (indented) out += "\n    ";
        if (parent.empty()) {
            appendMember(*each);
            continue;
        }
        out.append("\"").append(parent.substr(0, parent.size() - 1)).append("\": {");
        for (auto member = each; member != chosen.end(); ++member) {
            if (!isSibling(*member)) continue;
            if (member != each) out += ", ";
            appendMember(*member);
        }
        out += '}';
    }
    out += indented ? "\n}" : "}";
}

} // namespace scaliger
