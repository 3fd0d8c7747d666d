#include "fits/frame_observer.h"

#include "catalogue/target_names.h"
#include "log_reading/describe.h"
#include "notation/angles.h"
#include "observer/sighting.h"

#include <erfa.h>
#include <erfam.h>

namespace scaliger {
namespace {

/// Returns where the telescope pointed. A plain number under 24 counts only if its keyword or its comment gives its
/// unit.
std::optional<Equatorial> pointingIn(const FitsHeader& header) {
    const std::array<std::pair<std::string_view, std::string_view>, 5> keywords{
        {{"OBJCTRA", "OBJCTDEC"}, {"RA_TARG", "DEC_TARG"}, {"RA_OBJ", "DEC_OBJ"}, {"RA", "DEC"}, {"CRVAL1", "CRVAL2"}}};
    for (const auto& [east, north] : keywords) {
        if (header.firstOf({east}).empty() || (east == "CRVAL1" && !header.text("CTYPE1").startsWith("RA--"))) continue;
        const auto textOf = [&](std::string_view keyword) {
            return header.number(keyword) ? QString::number(*header.number(keyword), 'f', 8) : header.text(keyword);
        };
        const bool isInDegrees =
            east == "CRVAL1" || east == "RA_TARG" || header.comment(east).contains("deg", Qt::CaseInsensitive);
        const AscensionUnit plainUnit = header.comment(east).contains("hour", Qt::CaseInsensitive)
                                            ? AscensionUnit::Hours
                                            : (isInDegrees ? AscensionUnit::Degrees : AscensionUnit::Unknown);
        const auto place =
            readCoordinates(textOf(east), textOf(north), header.number(east) ? plainUnit : AscensionUnit::Unknown);
        // A program with no mount writes zeros.
        if (!place || (place->rightAscension.radians == 0 && place->declination.radians == 0)) continue;
        const auto year = header.number("EQUINOX");
        const auto j2000 = year > 1800 && year < 2200 && year != 2000
                               ? toJ2000(*place, {year < 1984 ? Equinox::Besselian : Equinox::Julian, *year})
                               : place;
        if (j2000) return *j2000;
    }
    return std::nullopt;
}

std::optional<Site> siteIn(const FitsHeader& header) {
    QString longitude = header.text(header.firstOf({"OBSGEO-L", "SITELONG", "LONG-OBS", "LONGITUD"}));
    QString latitude = header.text(header.firstOf({"OBSGEO-B", "SITELAT", "LAT-OBS", "LATITUDE"}));
    double height = header.number(header.firstOf({"OBSGEO-H", "SITEELEV", "ALT-OBS"})).value_or(0);
    if (const auto x = header.number("OBSGEO-X"), y = header.number("OBSGEO-Y"), z = header.number("OBSGEO-Z");
        x && y && z) {
        std::array xyz{*x, *y, *z};
        double east = 0;
        double north = 0;
        eraGc2gd(ERFA_WGS84, xyz.data(), &east, &north, &height);
        longitude = QString::number(east * ERFA_DR2D, 'f', 8);
        latitude = QString::number(north * ERFA_DR2D, 'f', 8);
    }
    for (QString* text : {&longitude, &latitude}) // Such as 4.7855E+00, whose E is not the east.
        if (text->contains("E+") || text->contains("E-")) *text = QString::number(text->toDouble(), 'f', 8);
    const auto east = readLongitude(longitude);
    const auto north = readLatitude(latitude);
    if (!east || !north || (east->degreesEast() == 0 && north->north().radians == 0) || std::abs(height) > 10'000)
        return std::nullopt;
    return Site{.longitude = *east, .latitude = *north, .heightMetres = height, .origin = Site::Origin::Typed};
}

/// Programs disagree on the sign of a longitude. The target's altitude or airmass in the header can tell which is
/// meant.
QList<Doubt> settleLongitudeSign(const FitsHeader& header, const Times& middle,
                                 const std::optional<Equatorial>& pointing, Site& site) {
    if (!header.firstOf({"OBSGEO-L", "OBSGEO-X"}).empty()) return {}; // The standard counts these eastward.
    std::optional<double> stated = header.number(header.firstOf({"OBJCTALT", "CENTALT"}));
    if (const auto airmass = header.number("AIRMASS"); !stated && airmass >= 1 && airmass < 6)
        stated = std::asin(1 / *airmass) * ERFA_DR2D;
    Site mirrored = site;
    mirrored.longitude = *Longitude::fromDegreesEast(-site.longitude.degreesEast());
    const auto errorAt = [&](const Site& place) {
        const auto seen =
            sight(fixedTarget({}, *pointing).object, {middle, std::make_shared<Observer>(Observer{.site = place})});
        return std::abs(seen->horizontal->altitude.degrees() - *stated);
    };
    if (stated && pointing && errorAt(site) < 3) return {};
    if (!stated || !pointing || errorAt(mirrored) >= 3)
        return {{{Words::tr("The header’s site is read as %1. Check it, since some programs count longitudes westward.")
                      .arg(siteText(site))},
                 Part::Site}};
    site = mirrored;
    return {{{Words::tr("The header’s longitude is counted westward, as the target’s altitude shows. The site is %1.")
                  .arg(siteText(site))}}};
}

double kilometresBetween(const Site& one, const Site& other) {
    return 6371 * eraSeps(one.longitude.east().radians, one.latitude.value_or(*other.latitude).north().radians,
                          other.longitude.east().radians, other.latitude->north().radians);
}

} // namespace

void FrameObservers::chooseTarget(const FitsHeader& header, Observer& observer, Found& found) {
    const QString name = header.text("OBJECT").replace('_', ' ');
    if (!m_targetsByName.contains(name))
        m_targetsByName.insert(name, name.isEmpty() ? std::nullopt : targetNamed(name));
    const std::optional<Target> named = m_targetsByName.value(name);
    const auto pointing = pointingIn(header);
    const auto pointed = pointing ? std::optional{fixedTarget({}, *pointing)} : std::nullopt;
    // The telescope does not point exactly at the star, so a catalogue's place is the better one, if they agree.
    const bool disagree =
        named && pointed && std::holds_alternative<FixedStar>(named->object) && areFarApart(*named, *pointed);
    const std::optional<Target>& own = named && !disagree ? named : pointed;
    found.targetOrigin = {observer.target ? Origin::User : Origin::FitsHeaders};
    if (observer.target && own && areFarApart(*own, *observer.target) &&
        std::holds_alternative<FixedStar>(observer.target->object))
        found.targetWarnings << Doubt{
            {contradictionWarning(own->name, {Origin::FitsHeaders}, observer.target->name, true)}};
    if (observer.target) return;
    observer.target = own;
    if (disagree)
        found.targetWarnings << Doubt{
            {Words::tr("The telescope did not point at %1, so the place where it pointed is used.")
                 .arg(inQuotes(name))},
            Part::Target};
    else if (own && !named)
        found.targetWarnings << Doubt{
            {Words::tr(
                "The target is the place where the telescope pointed. Each arcminute from the star moves a BJD by up to 0.15 s.")},
            Part::Target};
}

void FrameObservers::chooseSite(const FitsHeader& header, const Times& middle, Observer& observer, Found& found) {
    const QString key = header.text(header.firstOf({"OBSGEO-X", "OBSGEO-L", "SITELONG", "LONG-OBS", "LONGITUD"})) +
                        '|' + header.text(header.firstOf({"OBSGEO-Z", "OBSGEO-B", "SITELAT", "LAT-OBS", "LATITUDE"}));
    if (!m_sitesByText.contains(key)) {
        auto site = siteIn(header);
        const QList<Doubt> doubts =
            site ? settleLongitudeSign(header, middle, pointingIn(header), *site) : QList<Doubt>{};
        m_sitesByText.insert(key, {site, doubts});
    }
    const auto& [own, doubts] = m_sitesByText[key];
    found.siteOrigin = {m_options.siteGiven ? Origin::User : (own ? Origin::FitsHeaders : Origin::Default)};
    if (own && m_options.siteGiven && kilometresBetween(observer.site, *own) > 50)
        found.siteWarnings << Doubt{
            {contradictionWarning(siteText(*own), {Origin::FitsHeaders}, siteText(observer.site), true)}};
    if (!own || m_options.siteGiven) return;
    observer.site = *own;
    observer.zone = m_options.context.zone;
    found.siteWarnings = doubts;
}

FrameObservers::Found FrameObservers::of(const FitsHeader& header, const Times& middle) {
    Found found;
    Observer observer = m_options.observer;
    observer.ephemeris = m_ephemeris;
    chooseTarget(header, observer, found);
    chooseSite(header, middle, observer, found);
    const auto identityOf = [](const Observer& each) {
        return std::tuple{each.target ? each.target->key() : QString{}, each.site.longitude.degreesEast(),
                          each.site.latitude.value_or(Latitude{}).north().radians};
    };
    if (!m_last || identityOf(*m_last) != identityOf(observer))
        m_last = std::make_shared<Observer>(std::move(observer));
    found.observer = m_last;
    return found;
}

} // namespace scaliger
