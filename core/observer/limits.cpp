#include "observer/limits.h"

#include "notation/angles.h"
#include "system/files.h"
#include "tables/table_reader.h"
#include "text/numbers.h"

#include <QBuffer>
#include <QRegularExpression>

#include <cmath>

namespace scaliger {

Checked<Horizon> Horizon::read(const QString& text) {
    static const QRegularExpression lineEnd{"\r\n?|\n"};
    static const QRegularExpression comment{R"(^\s*(;|//|sep=).*|#.*|[°"]|^[\s,]+$)"};
    static const QString withPoint = R"(([-+]?\d+(?:\.\d*)?(?:[eE][-+]?\d{1,2})?))";
    static const QString withEitherMark = QString{withPoint}.replace("\\.", "[.,]");
    static const QRegularExpression spaced{'^' + withEitherMark + R"((?:\s*;\s*|,?\s+))" + withEitherMark + ";*$"};
    static const QRegularExpression withComma{'^' + withPoint + ',' + withPoint + ",*$"};
    static const QRegularExpression header{R"(^az\D*(?:al|el|h)\D*$|^(al|el|h)\D*az\D*$)",
                                           QRegularExpression::CaseInsensitiveOption};
    bool altitudeComesFirst = false;
    Horizon horizon;
    std::vector<Point>& points = horizon.m_points;
    int descents = 0;
    for (qint64 number = 0; QString line : text.split(lineEnd)) {
        ++number;
        line = line.remove(comment).replace(u'−', '-').trimmed();
        if (line.isEmpty()) continue;
        if (const auto headings = header.match(line); points.empty() && headings.hasMatch()) {
            altitudeComesFirst = headings.hasCaptured(1);
            continue;
        }
        const auto match = line.contains(spaced) ? spaced.match(line) : withComma.match(line);
        const double azimuth = match.captured(altitudeComesFirst ? 2 : 1).replace(',', '.').toDouble();
        const double altitude = match.captured(altitudeComesFirst ? 1 : 2).replace(',', '.').toDouble();
        if (!match.hasMatch() || std::abs(azimuth) > 360 || std::abs(altitude) > 90)
            return atLine(number,
                          {Words::tr("%1 is not an azimuth from 0 to 360 and an altitude up to 90, like “120 25”.")
                               .arg(inQuotes(line))});
        if (points.size() == 10'000) return Message{Words::tr("A horizon has 10,000 points at most.")};
        descents += points.empty() || azimuth == points.back().azimuthDegrees
                        ? 0
                        : (azimuth < points.back().azimuthDegrees ? 1 : -1);
        points.push_back({azimuth < 0 ? azimuth + 360 : azimuth, altitude});
    }
    // The two ends of a wall have one azimuth, so their order matters.
    if (descents > 0) std::ranges::reverse(points);
    std::ranges::stable_sort(points, {}, &Point::azimuthDegrees);
    return horizon;
}

Checked<Horizon> Horizon::readFile(const QString& path) {
    auto bytes = readWholeFile(path, 1 << 20);
    if (!bytes) return bytes.error();
    QBuffer file;
    file.setData(*bytes);
    file.open(QIODevice::ReadOnly);
    TableReader reader{file};
    reader.start(separator::none);
    QString text;
    while (const Record* record = reader.next())
        text += decodedText(record->text) + '\n';
    auto horizon = reader.source().hasFailed() ? reader.source().error() : read(text);
    if (horizon && horizon->m_points.empty()) horizon = Message{Words::tr("It has no pair of azimuth and altitude.")};
    // Stellarium can also list a horizon in radians, and the file itself does not say so.
    if (horizon && horizon->m_points.size() > 1 && horizon->m_points.back().azimuthDegrees < 7)
        horizon = Message{Words::tr("Its azimuths are all under 7, as if in radians. Give them in degrees.")};
    return horizon ? horizon
                   : Message{Words::tr("The horizon %1 cannot be read. %2").arg(inQuotes(path), horizon.error().text)};
}

QString Horizon::text() const {
    QString text;
    for (const Point point : m_points)
        text += QString{"%1 %2\n"}
                    .arg(std::round(point.azimuthDegrees * 1e3) / 1e3)
                    .arg(std::round(point.altitudeDegrees * 1e3) / 1e3);
    return text;
}

double Horizon::altitudeAt(double azimuthDegrees) const {
    if (m_points.empty()) return -90;
    const auto next = std::ranges::upper_bound(m_points, azimuthDegrees, {}, &Point::azimuthDegrees);
    const Point before = next == m_points.begin()
                             ? Point{m_points.back().azimuthDegrees - 360, m_points.back().altitudeDegrees}
                             : *(next - 1);
    const Point after =
        next == m_points.end() ? Point{m_points.front().azimuthDegrees + 360, m_points.front().altitudeDegrees} : *next;
    const double width = after.azimuthDegrees - before.azimuthDegrees;
    return std::lerp(before.altitudeDegrees, after.altitudeDegrees,
                     width > 0 ? (azimuthDegrees - before.azimuthDegrees) / width : 0);
}

double Limits::altitudeLimitAt(Angle azimuth) const {
    return std::max(leastAltitudeDegrees, horizon.altitudeAt(azimuth.reduced().degrees()));
}

double Limits::dipDegrees() const {
    constexpr double earthRadiusMetres = 6'371'000;
    return Angle{std::acos(earthRadiusMetres / (earthRadiusMetres + aboveLandMetres))}.degrees();
}

QString Limits::text() const {
    const auto degrees = [](double value) { return localised(QString::number(value).toStdString()) + "°"; };
    QStringList parts{(horizon.points().empty() ? Words::tr("above %1") : Words::tr("above %1 and your horizon"))
                          .arg(degrees(leastAltitudeDegrees))};
    if (hourAngleHours)
        parts << Words::tr("at hour angles from %1 h to %2 h")
                     .arg(signedText(hourAngleHours->first, 1), signedText(hourAngleHours->second, 1));
    parts << (sunBelowDegrees >= anyDaylight ? Words::tr("by day too")
                                             : Words::tr("with the Sun below %1").arg(degrees(sunBelowDegrees)));
    return parts.join(", ");
}

Checked<double> readAltitude(const QString& text) {
    const auto altitude = readAngle(text, "30°");
    if (!altitude) return altitude.error();
    if (altitude->unit == AngleUnit::Hours || std::abs(altitude->value) > 90)
        return Message{Words::tr("An altitude is in degrees, from −90 to 90.")};
    return altitude->value;
}

Checked<std::pair<double, double>> readHourAngleLimits(const QString& text) {
    static const QRegularExpression between{R"(\s*;\s*|\s+(?:to|à)\s+|,\s+|\.\.)"};
    const QStringList parts = text.contains(between) ? text.split(between) : text.split(',');
    const auto hours = [&](qsizetype part) {
        const auto angle = readHourAngle(parts.value(part));
        return angle ? angle->hours() : NAN;
    };
    if (parts.size() == 2 && hours(0) < hours(1) && hours(0) > -12.0001 && hours(1) < 12.0001)
        return std::pair{hours(0), hours(1)};
    return Message{
        Words::tr("%1 is not two hour angles from −12 h to 12 h, the lesser first, like -4,4.").arg(inQuotes(text))};
}

Checked<double> readHeightAboveLand(const QString& text) {
    auto metres = readNumber(text, "m");
    if (!metres || (*metres >= 0 && *metres <= 10'000)) return metres;
    return Message{Words::tr("The height above the land is in metres, from 0 to 10,000.")};
}

} // namespace scaliger
