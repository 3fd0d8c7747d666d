#include "notation/coordinate_pair.h"

#include "notation/angles.h"
#include "text/cursor.h"

#include <QRegularExpression>

namespace scaliger {
namespace {

/// Returns the coordinates in a map's web address, or else the text without its brackets and captions.
QString barePair(const QString& text) {
    // The marked place comes before the centre of the map.
    static const std::array addresses{
        QRegularExpression{R"(!3d(-?[\d.]+)!4d(-?[\d.]+))"},
        QRegularExpression{R"([?&]m?lat=(-?[\d.]+)&m?lon=(-?[\d.]+))"},
        QRegularExpression{
            R"((?:^geo:|/@|[?&](?:q|ll|cp|query|coordinate)=|#map=[\d.]+/)(-?[\d.]+)(?:[,/~]|%2C|%7E)(-?[\d.]+))"}};
    for (const QRegularExpression& address : addresses)
        if (const auto match = address.match(text); match.hasMatch())
            return match.captured(1) + "; " + match.captured(2);
    static const QRegularExpression captioned{
        R"(^lat(?:itude)?\.?\s*[:=]?(.+?)[,;]?\s*l(?:ongitude|ong?|ng)\.?\s*[:=]?(.+)$)",
        QRegularExpression::CaseInsensitiveOption};
    static const QRegularExpression brackets{R"(^[(\[]|[)\]]$)"};
    return text.simplified().remove(brackets).replace(captioned, "\\1;\\2");
}

std::optional<CoordinatePair> pairOf(const QString& first, const QString& second) {
    const auto inOrder = [](const QString& north, const QString& east) -> std::optional<CoordinatePair> {
        const auto latitude = readLatitude(north);
        const auto longitude = readLongitude(east);
        if (!latitude || !longitude) return std::nullopt;
        return CoordinatePair{*latitude, *longitude};
    };
    if (const auto pair = inOrder(first, second)) return pair;
    static const QRegularExpression northOrSouth{R"(^\s*[ns]|([ns]|nord|north|sud|south)\s*$)",
                                                 QRegularExpression::CaseInsensitiveOption};
    static const QRegularExpression eastOrWestMark{R"(^\s*[ewo]|([ewo]|st)\s*$)",
                                                   QRegularExpression::CaseInsensitiveOption};
    return first.contains(eastOrWestMark) && second.contains(northOrSouth) ? inOrder(second, first) : std::nullopt;
}

/// Returns each different pair that results from splitting the text at one match of `separator`.
std::vector<CoordinatePair> pairsSplitAt(const QString& text, const QString& separator) {
    std::vector<CoordinatePair> pairs;
    for (const auto& match : QRegularExpression{separator}.globalMatch(text)) {
        const auto pair = pairOf(text.left(match.capturedStart()), text.mid(match.capturedEnd()));
        const bool repeats = pair && !pairs.empty() &&
                             pairs.back().latitude.degreesNorth() == pair->latitude.degreesNorth() &&
                             pairs.back().longitude.degreesEast() == pair->longitude.degreesEast();
        if (pair && !repeats) pairs.push_back(*pair);
    }
    return pairs;
}

} // namespace

bool looksLikeCoordinatePair(const QString& text) {
    if (!checkLength(text)) return false;
    static const QRegularExpression twoNumbers{R"(\d[^\d.]+\.?\d)"};
    static const QRegularExpression angleWords{"north|south|east|west|nord|sud|ouest|est|deg|min|sec"};
    static const QRegularExpression otherWord{"[a-z]{3}"};
    QString folded = toQString(fold(barePair(text)));
    return folded.contains(twoNumbers) && !folded.remove(angleWords).contains(otherWord);
}

Checked<CoordinatePair> readCoordinatePair(const QString& text) {
    if (auto length = checkLength(text); !length) return length.error();
    const QString bare = barePair(text);
    // A comma with no space can be a decimal mark, as in "47,21" or "47,2 1,5".
    static const QRegularExpression oneNumber{R"(^\D?\d+,\d+$)"};
    const bool commaSeparates = bare.count(',') % 2 == 1 && !bare.contains(oneNumber);
    const QString weakest =
        QString{R"( |(?<=[NSEWOnsewo])(?=\d)|(?<=[\d"″'′])(?=[NSEWOnsewo] ?\d))"} + (commaSeparates ? "|," : "");
    for (const QString& separator : {QString{"[;/·]"}, QString{", "}, weakest}) {
        if (!bare.contains(QRegularExpression{separator})) continue;
        const std::vector<CoordinatePair> pairs = pairsSplitAt(bare, separator);
        if (pairs.size() == 1) return pairs.front();
        if (pairs.size() > 1)
            return Message{
                Words::tr("%1 can be read in several ways. Put a semicolon between the latitude and the longitude.")
                    .arg(inQuotes(text))};
        break;
    }
    return Message{
        Words::tr(
            "%1 cannot be read as a place. Write the latitude (at most 90°) and then the longitude, like “47.2184, -1.5536”.")
            .arg(inQuotes(text))};
}

} // namespace scaliger
