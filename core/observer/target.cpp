#include "observer/target.h"

#include "notation/angles.h"
#include "text/cursor.h"

#include <QRegularExpression>
#include <QStringList>

namespace scaliger {

QString Target::key() const {
    const auto* star = std::get_if<FixedStar>(&object);
    return !id.isEmpty() || !star ? id
                                  : name + ' ' + coordinatesText(Equatorial::of(star->direction)).replace(',', '.');
}

AscensionUnit impliedAscensionUnit(const QString& ascension) {
    const auto typed = readAngle(ascension, {}, {}, {}, true);
    if (!typed) return AscensionUnit::Unknown;
    if (typed->unit != AngleUnit::Unmarked)
        return typed->unit == AngleUnit::Hours ? AscensionUnit::Hours : AscensionUnit::Degrees;
    if (typed->sexagesimal) return AscensionUnit::Hours;
    return typed->value >= 24 ? AscensionUnit::Degrees : AscensionUnit::Unknown;
}

Checked<Equatorial> readCoordinates(const QString& ascension, const QString& declination, AscensionUnit unit) {
    const auto east = readAngle(ascension, "05:35:17.3", {}, {}, true);
    if (!east) return east.error();
    const auto north = readAngle(declination, "-05:23:28", "n", "s", true);
    if (!north) return north.error();
    if (unit == AscensionUnit::Unknown || east->unit != AngleUnit::Unmarked) unit = impliedAscensionUnit(ascension);
    if (unit == AscensionUnit::Unknown && east->value > 0)
        return Message{
            Words::tr("The right ascension %1 could be in hours or in degrees. Write it like 5.588h or 83.82d.")
                .arg(inQuotes(ascension))};
    const double degrees = east->value * (unit == AscensionUnit::Hours ? 15 : 1);
    if (degrees < 0 || degrees >= 360)
        return Message{Words::tr("%1 is not a right ascension. It runs from 0 to 24 h, or from 0° to 360°.")
                           .arg(inQuotes(ascension))};
    if (std::abs(north->value) > 90 || north->unit == AngleUnit::Hours)
        return Message{Words::tr("%1 is not a declination. It runs from −90° to +90°.").arg(inQuotes(declination))};
    return Equatorial{Angle::fromDegrees(degrees), Angle::fromDegrees(north->value)};
}

std::optional<std::pair<QString, QString>> splitCoordinates(const QString& text) {
    // The declination starts at a separator, at its sign, or else half-way through the words.
    static const QRegularExpression signOrSeparator{
        R"(^(.+?)\s*(?:[;/]|,\s|,?\s*(?=[-+−–])|(?<=\d),(?=\d+[.:]))\s*(.+)$)"};
    const QString plain = text.simplified();
    if (const auto match = signOrSeparator.match(plain); match.hasMatch())
        return std::pair{match.captured(1), match.captured(2)};
    const QStringList words = plain.split(' ');
    const qsizetype half = words.size() / 2;
    if (words.size() % 2 == 0 || (half > 0 && words.back().front().isLetter()))
        return std::pair{words.first(half).join(' '), words.sliced(half).join(' ')};
    return std::nullopt;
}

Checked<Equatorial> readCoordinates(const QString& text) {
    if (auto length = checkLength(text); !length) return length.error();
    if (const auto both = splitCoordinates(text)) return readCoordinates(both->first, both->second);
    return Message{
        Words::tr("%1 cannot be read as coordinates. Write them like 05:35:17.3 -05:23:28.").arg(inQuotes(text))};
}

QString coordinatesText(Equatorial place) {
    return hoursText(place.rightAscension + Angle::fromHours(0.05 / 3600), 1) +
           (place.declination.radians < 0 ? " −" : " +") + sexagesimalText(std::abs(place.declination.degrees()));
}

bool areFarApart(const Target& one, const Target& other) {
    const auto* first = std::get_if<FixedStar>(&one.object);
    const auto* second = std::get_if<FixedStar>(&other.object);
    return first && second ? first->direction.angleTo(second->direction).degrees() > 1 : one.id != other.id;
}

QString bodyName(Body body) {
    const QStringList names{Words::tr("Sun"),    Words::tr("Moon"), Words::tr("Mercury"),
                            Words::tr("Venus"),  Words::tr("Mars"), Words::tr("Jupiter"),
                            Words::tr("Saturn"), "Uranus",          "Neptune"};
    return names.at(static_cast<int>(body));
}

} // namespace scaliger
