#include "ui/tonight/night_plan.h"

#include "catalogue/presets.h"
#include "notation/angles.h"
#include "notation/time_writer.h"
#include "text/numbers.h"
#include "ui/charts/night_picture.h"
#include "ui/look/theme.h"
#include "ui/widgets/canvas.h"

#include <algorithm>

namespace scaliger {

namespace {

/// The width of the chart, and the height of one bar, in the chart's own pixels.
constexpr double planChartWidth = 760;
constexpr double planBarHeight = 23;

struct PlannedTarget {
    Target target;
    TargetNight night;
};

/// Returns the first `maxCount` targets that can be seen, in the order of their best hours, then the others.
std::vector<PlannedTarget> plannedTargets(const Night& night, const std::vector<Target>& targets, std::size_t maxCount,
                                          std::optional<Duration> flipDelay) {
    std::vector<PlannedTarget> seen;
    std::vector<PlannedTarget> unseen;
    for (const Target& target : targets) {
        if (seen.size() == maxCount) break;
        const TargetNight planned{target, night, flipDelay};
        (planned.best.spans.empty() ? unseen : seen).push_back({target, planned});
    }
    std::stable_sort(seen.begin(), seen.end(), [](const PlannedTarget& a, const PlannedTarget& b) {
        return a.night.best.highest.tt < b.night.best.highest.tt;
    });
    std::copy_n(unseen.begin(), std::min(unseen.size(), maxCount - seen.size()), std::back_inserter(seen));
    return seen;
}

QStringList planRow(const PlannedTarget& planned, const Night& night) {
    const Target& target = planned.target;
    const BestHours& best = planned.night.best;
    const bool seen = !best.spans.empty();
    const Moment highest = seen ? night.noon.at(best.highest.tt) : night.midnight();
    const Passages& next = planned.night.passages;
    return {target.name,
            shortCoordinatesText(target.object, highest),
            seen ? wallSpansText(best.spans, highest) : Words::tr("not tonight"),
            seen ? numberText(best.highest.degrees) + "°  " + wallMinuteText(best.highest.tt, highest) : "—",
            moonDistanceText(target.object, highest),
            wallMinuteText(next.rise, highest),
            wallMinuteText(next.transit, highest),
            wallMinuteText(next.set, highest)};
}

void addPlanEvents(PagedDocument& plan, const Night& night) {
    plan.addDrawing(100, [events = nightEvents(night), width = plan.textWidth() / 5](QPainter& painter) {
        for (int index = 0; const auto& [caption, times] : events) {
            writeText(painter, {width * index, 36}, caption, 30, ChartColours::forPaper().muted, Qt::AlignLeft,
                      width - 16);
            writeText(painter, {width * index++, 86}, times, 38, Qt::black, Qt::AlignLeft, width - 16);
        }
    });
}

void addPlanChart(PagedDocument& plan, const Night& night, const std::vector<PlannedTarget>& planned) {
    const double barHeight = px(planBarHeight);
    const QSizeF size{1.0 * px(planChartWidth),
                      px(44) + barHeight * static_cast<double>(std::max<std::size_t>(planned.size(), 1))};
    const double scale = plan.textWidth() / size.width();
    NightPicture picture{night};
    picture.resize(size);
    plan.addDrawing((size.height() + px(22)) * scale, [=](QPainter& painter) {
        const ChartColours colours = ChartColours::forPaper();
        painter.scale(scale, scale);
        picture.drawSky(painter, picture.plot(), colours);
        picture.drawTimeAxes(painter, colours);
        for (QRectF line{0, picture.plot().top(), size.width(), barHeight}; const PlannedTarget& each : planned) {
            writeText(painter, {0, line.center().y() + px(5)}, each.target.name, px(14), colours.text, Qt::AlignLeft,
                      picture.plot().left() - px(8));
            picture.drawBar(painter, line, each.night, colours);
            line.translate(0, barHeight);
        }
        drawKey(painter, {picture.plot().left(), size.height() + px(15)}, skyKey(colours), colours);
    });
}

} // namespace

std::array<std::pair<QString, QString>, 5> nightEvents(const Night& night) {
    const auto time = [&](const Night::When& when) { return wallMinuteText(when, night.noon); };
    std::array<std::pair<QString, QString>, 5> events;
    for (std::size_t i = 0; i < 4; ++i)
        events.at(i) = {i == 0 ? Words::tr("Sunset and sunrise") : daylightName(static_cast<Daylight>(i)),
                        "↓ " + time(night.dusk.at(i)) + "   ↑ " + time(night.dawn.at(i))};
    events[4] = {night.moonless ? moonPhaseText(night.midnight().sky()) : Words::tr("No Moon or planets"),
                 night.moonTimesText()};
    return events;
}

QString shortCoordinatesText(const SkyObject& object, const Moment& moment) {
    const auto place = j2000PlaceOf(object, moment);
    if (!place) return "—";
    const auto tenths = std::lround(place->rightAscension.reduced().hours() * 600) % (24L * 600);
    const auto arcminutes = std::lround(std::abs(place->declination.degrees()) * 60);
    const auto two = [](long value) { return QString::number(value).rightJustified(2, '0'); };
    return two(tenths / 600) + 'h' + numberText(static_cast<double>(tenths % 600) / 10, 1).rightJustified(4, '0') +
           (place->declination.radians < 0 ? "m −" : "m +") + two(arcminutes / 60) + "°" + two(arcminutes % 60) + "′";
}

QString moonDistanceText(const SkyObject& object, const Moment& moment) {
    const auto distance = distanceFromMoon(object, moment);
    return distance && distance->radians > 0 ? numberText(distance->degrees()) + "°" : "—";
}

QString nightPlanPlaceText(const Site& site, const Zone& zone) {
    return QStringList{directionIsolated(nameWithCountry(site).left(80)), latitudeText(*site.latitude),
                       longitudeText(site.longitude), Words::tr("times in %1").arg(zone.name())}
        .join(" · ");
}

PagedDocument makeNightPlan(const Night& night, const std::vector<Target>& targets, QPageSize::PageSizeId paper,
                            std::optional<Duration> flipDelay) {
    const QString title = Words::tr("Night of %1").arg(fullDate(night.day, night.noon.calendar()));
    PagedDocument plan{title, paper};
    plan.startPage("Scaliger");
    plan.addText(title, 68);
    plan.addText(nightPlanPlaceText(night.noon.site(), night.noon.observer().zone), 36, QFont::Normal, true);
    plan.addText(night.summary(), 40);
    addPlanEvents(plan, night);

    constexpr double roomForAxesAndNotes = 520;
    const double roomForEach = PagedDocument::tableRowHeight + 1.05 * planBarHeight * plan.textWidth() / planChartWidth;
    const std::vector<PlannedTarget> planned = plannedTargets(
        night, targets, static_cast<std::size_t>((plan.heightLeft() - roomForAxesAndNotes) / roomForEach), flipDelay);
    QList<QStringList> rows{{Words::tr("Target"), Words::tr("Coordinates (J2000)"), Words::tr("Best hours"),
                             Words::tr("Highest"), Words::tr("To the Moon"), Words::tr("Rise"), Words::tr("Transit"),
                             Words::tr("Set")}};
    for (const PlannedTarget& each : planned)
        rows << planRow(each, night);
    addPlanChart(plan, night, planned);
    if (planned.empty()) return plan;
    plan.addTable(rows, 36);
    const bool hasEvents =
        std::ranges::any_of(planned, [](const PlannedTarget& each) { return !each.night.events.empty(); });
    plan.addText(barMarksText(flipDelay.has_value(), hasEvents), 30, QFont::Normal, true);
    QString notes = bestHoursExplanation(night.noon.observer().limits);
    if (planned.size() < targets.size())
        notes += ' ' + Words::tr("Targets that do not fit on this page: %1.").arg(targets.size() - planned.size());
    plan.addText(notes, 30, QFont::Normal, true);
    return plan;
}

} // namespace scaliger
