#include "updates/mpc_file.h"

#include "formulas/decimal_value.h"
#include "tables/fixed_columns.h"
#include "text/cursor.h"

#include <QRegularExpression>
#include <erfa.h>
#include <erfam.h>
#include <set>

namespace scaliger {
namespace {

constexpr std::string_view mpcHeading = "Code  Long.";

/// The fields of one row. The three numbers are empty for a spacecraft or a roving observer.
struct MpcRow {
    std::string_view longitude, fromAxis, fromEquator, name;
};

/// ObsCodes.html has fixed columns that touch. ObsCodesF.html has a space more after each number.
MpcRow splitMpcRow(std::string_view line, bool isSpacedOut) {
    if (!isSpacedOut)
        return {columnsOf(line, 5, 13), columnsOf(line, 14, 21), columnsOf(line, 22, 30), columnsOf(line, 31, 530)};
    line.remove_prefix(3);
    const auto takeNumber = [&line] {
        line.remove_prefix(std::min(line.find_first_not_of(' '), line.size()));
        const std::string_view word = line.substr(0, line.find(' '));
        if (word.find('.') == std::string_view::npos || !decimalValue(word)) return std::string_view{};
        line.remove_prefix(word.size());
        return word;
    };
    return {takeNumber(), takeNumber(), takeNumber(), columnsOf(line, 1, 500)};
}

QString mpcName(std::string_view bytes) {
    static const QRegularExpression link{"</?a\\b[^>]*>", QRegularExpression::CaseInsensitiveOption};
    QString name = toQString(bytes);
    if (name.contains(QChar::ReplacementCharacter))
        name = QString::fromLatin1(bytes.data(), static_cast<qsizetype>(bytes.size()));
    return name.remove(link)
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&quot;", "\"")
        .replace("&#39;", "'")
        .replace("&amp;", "&");
}

/// Five decimals of the Earth's radius give a height to some 40 m. Fewer give none worth having.
bool supportsHeight(const MpcRow& row, double metres) {
    const auto decimals = [](std::string_view number) {
        return number.size() - std::min(number.find('.') + 1, number.size());
    };
    return std::min(decimals(row.fromAxis), decimals(row.fromEquator)) >= 5 && metres > -500 && metres < 6000;
}

/// Parses one observatory. The list gives ρ cos φ′ and ρ sin φ′ in Earth radii, with φ′ the geocentric latitude.
std::optional<Site> mpcSite(const QString& code, const MpcRow& row) {
    constexpr double earthRadiusMetres = 6'378'137;
    const auto longitude = Longitude::fromDegreesEast(decimalValue(row.longitude).value_or(NAN));
    const double fromAxis = decimalValue(row.fromAxis).value_or(NAN);
    const double fromEquator = decimalValue(row.fromEquator).value_or(NAN);
    if (!longitude || !(fromAxis >= 0 && std::abs(std::hypot(fromAxis, fromEquator) - 1) < 0.02)) return std::nullopt;
    std::array<double, 3> metres{fromAxis * earthRadiusMetres, 0, fromEquator * earthRadiusMetres};
    double east = 0;
    Angle north;
    double height = 0;
    eraGc2gd(ERFA_WGS84, metres.data(), &east, &north.radians, &height);
    const bool heightIsKnown = supportsHeight(row, height);
    return Site{.id = "mpc-" + code.toLower(),
                .englishName = row.name.empty() ? code : mpcName(row.name),
                .mpc = code,
                .longitude = *longitude,
                .latitude = Latitude::fromDegreesNorth(std::round(north.degrees() * 1e5) / 1e5).value(),
                .heightMetres = heightIsKnown ? std::round(height) : 0,
                .origin = Site::Origin::Imported,
                .heightIsKnown = heightIsKnown};
}

} // namespace

bool looksLikeMpcList(const QByteArray& content) {
    return content.left(20'000).contains(mpcHeading.data());
}

Checked<std::vector<Site>> readMpcList(const QByteArray& content) {
    std::vector<Site> sites;
    std::set<std::string_view> codes;
    const bool isSpacedOut = content.left(20'000).contains("Code  Long.    cos");
    bool started = false;
    bool closed = false;
    for (auto [number, line] : linesOf({content.constData(), static_cast<std::size_t>(content.size())})) {
        if (!std::exchange(started, started || line.find(mpcHeading) != std::string_view::npos)) continue;
        closed = line.starts_with("</");
        if (closed) break;
        if (line.size() < 3 || !isDigit(line[1]) || !isDigit(line[2]) || (line.size() > 3 && line[3] != ' '))
            return damagedLineMessage(number);
        // Published lists have had a code out of order, a code given twice and a row with no name.
        const std::string_view code = line.substr(0, 3);
        if (!codes.insert(code).second) continue;
        // Spacecraft and roving observers have no fixed position, and the geocentre is not a site.
        const MpcRow row = splitMpcRow(line, isSpacedOut);
        if ((row.longitude.empty() && row.fromAxis.empty() && row.fromEquator.empty()) ||
            (decimalValue(row.fromAxis) == 0 && decimalValue(row.fromEquator) == 0))
            continue;
        const auto site = mpcSite(toQString(code), row);
        if (!site) return damagedLineMessage(number);
        sites.push_back(*site);
    }
    const bool wrapped = content.contains("<pre") || content.contains("<PRE");
    if (sites.empty() || (wrapped ? !closed : *codes.rbegin() < "Z99")) return truncatedFileMessage();
    return sites;
}

} // namespace scaliger
