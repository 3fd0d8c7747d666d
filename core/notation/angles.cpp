#include "notation/angles.h"

#include "notation/time_writer.h"
#include "text/cursor.h"
#include "text/numbers.h"

#include <array>

#include <QRegularExpression>

namespace scaliger {
namespace {

constexpr char degreeSign = '\x01'; // `fold` turns the degree sign into this byte.

/// Consumes a compass letter or word whose initial is in `positive` or `negative`, and returns +1 or −1. Returns 0 if
/// there is none.
int takeCompass(Cursor& cursor, std::string_view positive, std::string_view negative) {
    Cursor ahead = cursor;
    const std::string_view word = ahead.word();
    if (word.size() > 1 && !Cursor{word}.takeWord({"east", "est", "west", "ouest", "north", "nord", "south", "sud"}))
        return 0;
    if (word.empty()) return 0;
    const bool isPositive = positive.find(word.front()) != std::string_view::npos;
    if (!isPositive && negative.find(word.front()) == std::string_view::npos) return 0;
    cursor = ahead;
    return isPositive ? 1 : -1;
}

/// Consumes the unit symbol after a field: 0 for degrees or hours, 1 for minutes, 2 for seconds. Returns false if the
/// seconds are followed by the symbol for minutes.
bool takeAngleUnitSymbol(Cursor& cursor, std::size_t field, AngleUnit& unit, bool& minutesHadLetter) {
    if (field == 0) {
        if (cursor.take(degreeSign) || cursor.takeWord({"d", "deg", "degrees", "degres"}))
            unit = AngleUnit::Degrees;
        else if (cursor.takeWord({"h", "hr"}))
            unit = AngleUnit::Hours;
    } else if (field == 1) {
        if (!cursor.take('\'')) minutesHadLetter = cursor.takeWord({"m", "mn", "min"});
    } else if (cursor.take('"')) {
        cursor.take('"'); // Some programs double the mark, as CSV does inside quotation marks.
    } else {
        if (cursor.take('\'')) return cursor.take('\'');
        if (minutesHadLetter || unit == AngleUnit::Hours) cursor.takeWord({"s", "sec"}); // Otherwise "s" means south.
    }
    return true;
}

QString eastOrWest(Longitude longitude) {
    return nbsp + (longitude.degreesEast() < 0 ? Words::tr("W") : Words::tr("E"));
}

Checked<Angle> readHoursWithin(const QString& text, double least, const QString& example, const QString& tooLarge) {
    const auto typed = readAngle(text, example);
    if (!typed) return typed.error();
    const double hours = typed->unit == AngleUnit::Degrees ? typed->value / 15 : typed->value;
    if (hours < least || hours >= 24) return Message{tooLarge.arg(inQuotes(text))};
    return Angle::fromHours(hours);
}

} // namespace

Checked<TypedAngle> readAngle(const QString& text, const QString& example, std::string_view positive,
                              std::string_view negative, bool allowsSixtySeconds) {
    if (auto length = checkLength(text); !length) return length.error();
    const auto unreadable = [&] {
        return Message{Words::tr("%1 cannot be read as an angle. Write it like %2.").arg(inQuotes(text), example)};
    };
    const std::string folded = fold(text);
    Cursor cursor{folded};
    int compass = takeCompass(cursor, positive, negative);
    const int sign = cursor.sign();
    TypedAngle angle;
    bool minutesHadLetter = false;
    bool expected = true;
    for (std::size_t field = 0; field < 3; ++field) {
        Cursor ahead = cursor;
        Cursor after = cursor;
        const bool mayBeGrouped = after.decimal().value_or(Decimal{}).fractionDigits == 3;
        const bool hasExponent = after.peek() == 'e' && (after.peek(1) == '+' || after.peek(1) == '-');
        const auto number = mayBeGrouped || hasExponent ? ahead.longDecimal() : ahead.decimal();
        if (!number && expected) return unreadable();
        if (!number) break;
        if (field > 0 && number->whole > 59 && !(allowsSixtySeconds && field == 2 && number->value() == 60))
            return Message{Words::tr("In %1, minutes and seconds must be under 60. Write it like %2.")
                               .arg(inQuotes(text), example)};
        angle.value += number->value() / std::pow(60, field);
        angle.sexagesimal = field > 0;
        if (!takeAngleUnitSymbol(cursor = ahead, field, angle.unit, minutesHadLetter)) return unreadable();
        if (number->fractionDigits > 0 || hasExponent) break;
        expected = field < 2 && cursor.take(':');
    }
    if (compass == 0) compass = takeCompass(cursor, positive, negative);
    if (!cursor.atEnd()) return unreadable();
    if (sign != 0 && compass != 0 && (sign < 0 || compass < 0))
        return Message{
            Words::tr("%1 has both a sign and a compass point. Keep one, as in %2.").arg(inQuotes(text), example)};
    if (sign < 0 || compass < 0) angle.value = -angle.value;
    return angle;
}

Checked<Longitude> readLongitude(const QString& text) {
    // Scaliger prints a longitude as "degrees · hours". If the two agree, use the hours, which are more precise.
    if (const QStringList both = text.left(longestTypedText).split(u'·'); both.size() == 2 && checkLength(text)) {
        const auto coarse = readLongitude(both[0]);
        auto fine = readLongitude(both[1]);
        if (coarse && fine && std::abs(coarse->degreesEast() - fine->degreesEast()) < 1.0 / 3600) return fine;
    }
    const auto typed = readAngle(text, Words::tr("4.7855, 4°47′08″ E or 0.319033h"), "e", "wo");
    if (!typed) return typed.error();
    const auto longitude = Longitude::fromDegreesEast(typed->value * (typed->unit == AngleUnit::Hours ? 15 : 1));
    if (longitude) return *longitude;
    return Message{Words::tr("%1 is not a longitude. It runs from 180° W to 180° E, or from 0° to 360° eastward.")
                       .arg(inQuotes(text))};
}

Checked<Latitude> readLatitude(const QString& text) {
    const auto typed = readAngle(text, Words::tr("45.6948 or 45°41′41″ N"), "n", "s");
    if (!typed) return typed.error();
    const auto latitude = Latitude::fromDegreesNorth(typed->value);
    if (latitude && typed->unit != AngleUnit::Hours) return *latitude;
    return Message{Words::tr("%1 is not a latitude. It runs from 90° S to 90° N.").arg(inQuotes(text))};
}

Checked<Angle> readSiderealTime(const QString& text) {
    return readHoursWithin(text, 0, Words::tr("06:50:00, 6h50m or 6.8333"),
                           Words::tr("%1 is not a sidereal time. It runs from 00:00:00 to 23:59:59."));
}

Checked<Angle> readHourAngle(const QString& text) {
    static const QRegularExpression minutes{R"(^\s*([-+−]?\d{1,3}(?:[.,]\d+)?) ?(?:mn|min|minutes?)\s*$)"};
    if (const auto match = minutes.match(text); match.hasMatch())
        return readHourAngle(
            QString::number(match.captured(1).replace(',', '.').replace(u'−', '-').toDouble() / 60, 'f', 12) + 'h');
    return readHoursWithin(text, -12, "-01:30:00",
                           Words::tr("%1 is not an hour angle. It runs from −12 h to 12 h, or from 0 h to 24 h."));
}

QString hoursText(Angle angle, int decimals) {
    return clockText({0, fromSeconds(angle.reduced().hours() * 3600) % oneDay}, decimals);
}

QString hourAngleText(Angle angle, int decimals) {
    const double radians = angle.centred().radians;
    return (radians < 0 ? "−" : "+") + hoursText({std::abs(radians)}, decimals);
}

QString sexagesimalText(double degrees) {
    const std::int64_t seconds = std::llround(std::abs(degrees) * 3600);
    return QString{"%1°%2′%3″"}
        .arg(seconds / 3600)
        .arg(seconds / 60 % 60, 2, 10, QChar{'0'})
        .arg(seconds % 60, 2, 10, QChar{'0'});
}

QString longitudeText(Longitude longitude) {
    return sexagesimalText(longitude.degreesEast()) + eastOrWest(longitude);
}

QString longitudeHoursText(Longitude longitude) {
    std::string plain;
    appendFixed(plain, std::abs(longitude.degreesEast()) / 15, 6);
    return localised(plain) + nbsp + "h" + eastOrWest(longitude);
}

QString fullLongitudeText(Longitude longitude) {
    return longitudeText(longitude) + " · " + longitudeHoursText(longitude);
}

QString latitudeText(Latitude latitude) {
    return sexagesimalText(latitude.degreesNorth()) + nbsp + (latitude.degreesNorth() < 0 ? "S" : "N");
}

} // namespace scaliger
