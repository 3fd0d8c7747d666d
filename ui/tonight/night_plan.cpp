#include "ui/tonight/night_plan.h"

#include "catalogue/presets.h"
#include "notation/angles.h"
#include "notation/time_writer.h"
#include "observer/best_hours.h"
#include "text/numbers.h"
#include "ui/look/theme.h"
#include "ui/tonight/night_picture.h"
#include "ui/widgets/canvas.h"

#include <algorithm>

namespace scaliger {

namespace {

constexpr double planRowHeight = 54;

struct PlannedTarget {
    Target target;
    BestHours best;
};

/// Returns the first `maxCount` targets that can be seen, in the order of their best hours, then the others.
std::vector<PlannedTarget> plannedTargets(const Night& night, const std::vector<Target>& targets,
                                          std::size_t maxCount) {
    std::vector<PlannedTarget> seen;
    std::vector<PlannedTarget> unseen;
    for (const Target& target : targets) {
        if (seen.size() == maxCount) break;
        const BestHours best = bestHoursOf(target.object, night);
        (best.spans.empty() ? unseen : seen).push_back({target, best});
    }
    std::stable_sort(seen.begin(), seen.end(), [](const PlannedTarget& a, const PlannedTarget& b) {
        return a.best.highest.tt < b.best.highest.tt;
    });
    unseen.resize(std::min(unseen.size(), maxCount - seen.size()));
    seen.insert(seen.end(), unseen.begin(), unseen.end());
    return seen;
}

QStringList planRow(const PlannedTarget& planned, const Night& night) {
    const auto& [target, best] = planned;
    const bool seen = !best.spans.empty();
    const Moment highest = seen ? night.noon.at(best.highest.tt) : night.midnight();
    const Passages next = nextPassages(target.object, night.noon);
    return {target.name,
            shortCoordinatesText(target.object, highest),
            seen ? wallSpansText(best.spans, highest) : Words::tr("not tonight"),
            seen ? numberText(best.highest.degrees) + "°  " + wallMinuteText(best.highest.tt, highest) : "—",
            moonDistanceText(target.object, highest),
            wallMinuteText(next.rise, highest),
            wallMinuteText(next.transit, highest),
            wallMinuteText(next.set, highest)};
}

void addPlanTable(PagedDocument& plan, const QList<QStringList>& rows) {
    plan.addDrawing(planRowHeight * rows.size(), [rows, width = plan.textWidth()](QPainter& painter) {
        constexpr std::array columnEdges{0.0, 0.21, 0.38, 0.55, 0.675, 0.775, 0.85, 0.935, 1.0};
        for (int index = 0; index < rows.size(); ++index) {
            const double bottom = planRowHeight * (index + 1);
            for (int cell = 0; cell < rows[index].size(); ++cell)
                writeText(painter, {columnEdges.at(cell) * width, bottom - 15}, rows[index][cell], index == 0 ? 30 : 36,
                          index == 0 ? ChartColours::forPaper().muted : Qt::black, Qt::AlignLeft,
                          (columnEdges.at(cell + 1) - columnEdges.at(cell)) * width - 14);
            drawStroke(painter, {0, bottom}, {width, bottom}, index == 0 ? Qt::black : Qt::lightGray, 1.5);
        }
    });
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

void addPlanChart(PagedDocument& plan, NightPicture picture) {
    const QSizeF size{1.0 * px(700), 1.0 * px(250)};
    const double scale = plan.textWidth() / size.width();
    picture.resize(size);
    plan.addDrawing((size.height() + px(22)) * scale, [picture, scale, size](QPainter& painter) {
        const ChartColours colours = ChartColours::forPaper();
        painter.scale(scale, scale);
        picture.draw(painter, colours);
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
                 "↑ " + time(night.moonrise) + "   ↓ " + time(night.moonset)};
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

PagedDocument makeNightPlan(const Night& night, const std::vector<Target>& targets, QPageSize::PageSizeId paper) {
    const QString title = Words::tr("Night of %1").arg(fullDate(night.day, night.noon.calendar()));
    PagedDocument plan{title, paper};
    plan.startPage("Scaliger");
    plan.addText(title, 68);
    plan.addText(nightPlanPlaceText(night.noon.site(), night.noon.observer().zone), 36, QFont::Normal, true);
    plan.addText(night.summary(), 40);
    addPlanEvents(plan, night);

    constexpr double roomForChartAndNotes = 1130;
    const std::vector<PlannedTarget> planned = plannedTargets(
        night, targets, static_cast<std::size_t>((plan.heightLeft() - roomForChartAndNotes) / planRowHeight));
    QList<QStringList> rows{{Words::tr("Target"), Words::tr("Coordinates (J2000)"), Words::tr("Best hours"),
                             Words::tr("Highest"), Words::tr("To the Moon"), Words::tr("Rise"), Words::tr("Transit"),
                             Words::tr("Set")}};
    std::vector<Target> drawn;
    for (const PlannedTarget& each : planned) {
        rows << planRow(each, night);
        if (drawn.size() < 12) drawn.push_back(each.target);
    }
    addPlanChart(plan, {night, drawn, false});
    if (planned.empty()) return plan;
    addPlanTable(plan, rows);
    QString notes = bestHoursExplanation();
    if (planned.size() < targets.size())
        notes += ' ' + Words::tr("Targets that do not fit on this page: %1.").arg(targets.size() - planned.size());
    plan.addText(notes, 30, QFont::Normal, true);
    return plan;
}

} // namespace scaliger
