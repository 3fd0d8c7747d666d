#include "worksheets/sky_figure.h"

#include "catalogue/catalogue.h"
#include "text/numbers.h"

#include <QRectF>

namespace scaliger {
namespace {

constexpr double pixelsPerHour = 72;
constexpr QPointF dialCentre{SkyFigure::width / 2.0, 104};
constexpr QRectF starryPart{0, 20, SkyFigure::width, 168};

void addFigureStars(SkyFigure& figure, double siderealHours) {
    const auto pointOf = [&](const CatalogueEntry& star) {
        const Equatorial place = Equatorial::of(star.place.direction);
        return dialCentre + QPointF{std::remainder(siderealHours - place.rightAscension.hours(), 24),
                                    -place.declination.degrees() / 15} *
                                pixelsPerHour;
    };
    const auto isClear = [](QPointF at) {
        return starryPart.contains(at) && (at.y() < dialCentre.y() + 8 || at.y() > dialCentre.y() + 28);
    };
    for (const Constellation& constellation : constellations())
        for (const auto& [from, to] : constellation.lines)
            if (const QLineF line{pointOf(catalogueStars()[from]), pointOf(catalogueStars()[to])};
                isClear(line.p1()) && isClear(line.p2()))
                figure.lines.push_back({line, SkyFigure::Line::Constellation});
    for (const CatalogueEntry& star : catalogueStars()) {
        const QPointF at = pointOf(star);
        if (star.magnitude > 4.5 || !isClear(at)) continue;
        figure.stars.push_back({at, 3.4 - 0.55 * star.magnitude});
        const double fromLine = std::abs(at.x() - dialCentre.x());
        if (star.magnitude < 1.5 && fromLine > 38 && fromLine < 142 && at.y() > 40)
            figure.texts.push_back(
                {at + QPointF{0, at.y() > dialCentre.y() && at.y() < 168 ? 17.0 : -7.0}, star.name()});
    }
}

} // namespace

std::optional<SkyFigure> SkyFigure::of(const Exercise& exercise) {
    if (exercise.kind != Exercise::ReadSky) return std::nullopt;
    SkyFigure figure;
    const double hours = exercise.siderealMinutes / 60.0;
    addFigureStars(figure, hours);
    figure.lines.push_back({{0, dialCentre.y(), width, dialCentre.y()}, Line::Dial});
    for (int quarter = 0; quarter < 96; ++quarter) {
        const QPointF at = dialCentre + QPointF{std::remainder(hours - quarter / 4.0, 24) * pixelsPerHour, 0};
        const QPointF half{0, quarter % 4 == 0 ? 8.0 : 4.0};
        if (at.x() < 14 || at.x() > width - 14) continue;
        figure.lines.push_back({{at - half, at + half}, Line::Dial});
        if (quarter % 4 == 0)
            figure.texts.push_back({at + QPointF{0, 23}, QString::number(quarter / 4) + nbsp + 'h', true});
    }
    figure.lines.push_back({{dialCentre.x(), 20, dialCentre.x(), 190}, Line::Meridian});
    figure.texts.insert(figure.texts.end(), {{{dialCentre.x(), 15}, Words::tr("north–south line")},
                                             {{24, 204}, Words::tr("East")},
                                             {{dialCentre.x(), 204}, Words::tr("South")},
                                             {{336, 204}, Words::tr("West")}});
    const int hour = exercise.siderealMinutes / 60;
    figure.description =
        Words::tr(
            "A dial runs across the sky, with four marks to the hour. A vertical line cuts it: %1 h is on its right, and %2 h on its left. Marks from %1 h to the line: %3.")
            .arg(hour)
            .arg(hour + 1)
            .arg(exercise.siderealMinutes % 60 / 15);
    return figure;
}

QString SkyFigure::svg() const {
    const auto number = [](double value) { return QString::number(value, 'f', 1); };
    QString drawing =
        QString{
            R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %1 %2" width="%1" height="%2" font-family="sans-serif" font-size="%3" text-anchor="middle"><rect width="%1" height="%2" rx="8" fill="#0d1b42"/>)"}
            .arg(width)
            .arg(height)
            .arg(textSize);
    for (const auto& [line, kind] : lines)
        drawing += QString{R"(<path d="M%1 %2L%3 %4" stroke="%5" stroke-width="%6"/>)"}.arg(
            number(line.x1()), number(line.y1()), number(line.x2()), number(line.y2()),
            std::array{"#44598c", "#f2c66d", "#ffffff"}.at(kind), kind == Line::Constellation ? "1" : "2");
    for (const Dot& star : stars)
        drawing += QString{R"(<circle cx="%1" cy="%2" r="%3" fill="#f6f4ec"/>)"}.arg(
            number(star.at.x()), number(star.at.y()), number(star.radius));
    for (const Text& each : texts)
        drawing += QString{R"(<text x="%1" y="%2" fill="%3">%4</text>)"}.arg(
            number(each.at.x()), number(each.at.y()), each.isOnDial ? "#f2c66d" : "#dbe4f7", each.text.toHtmlEscaped());
    return drawing + "</svg>";
}

} // namespace scaliger
