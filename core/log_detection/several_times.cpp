#include "log_detection/several_times.h"

#include "log_detection/exposure_columns.h"

namespace scaliger {
namespace {

std::optional<Instant<Tt>> sampledInstant(const LogSample::Row& row, const LogReading& reading) {
    TimeColumns columns;
    for (const TimeCell cell : reading.timeCells)
        columns.push_back(cell.column);
    const auto time = readTime(LogSample::joinedText(row, columns), reading.context);
    return time ? std::optional{time->times.tt} : std::nullopt;
}

/// Returns whether, in every sampled row, `other` is later than `chosen` by this share of the exposure.
bool isLaterBy(double share, const LogSample& sample, const LogReading& chosen, const LogReading& other) {
    return std::ranges::all_of(sample.rows, [&](const LogSample::Row& row) {
        const auto one = sampledInstant(row, chosen);
        const auto two = sampledInstant(row, other);
        const auto length = share == 0 ? 0 : exposureSecondsOf(row, chosen.exposure);
        return one && two && length && std::abs(toSeconds(two->sinceJ2000 - one->sinceJ2000) - share * *length) <= 1;
    });
}

enum class TimeRelation { Unknown, SameInstant, EdgeOfExposure };

TimeRelation relationOf(const LogSample& sample, const Proposal& chosen, const Proposal& other) {
    if (other.refusal) {
        const bool isUtc = chosen.reading.context.scale == Scale::Utc &&
                           chosen.reading.origins.value(Part::Scale).source == Origin::Heading;
        const bool isLocal = other.refusal->part == Part::Zone;
        // Zones differ from UTC by whole quarters of an hour.
        return isUtc && isLocal &&
                       std::ranges::all_of(
                           sample.rows,
                           [&](const LogSample::Row& row) {
                               const auto one = sampledInstant(row, chosen.reading);
                               const auto two = sampledInstant(row, other.reading);
                               const double seconds = one && two ? toSeconds(two->sinceJ2000 - one->sinceJ2000) : 1e6;
                               return std::abs(seconds) <= 14 * 3600 && std::abs(std::remainder(seconds, 900)) < 60;
                           })
                   ? TimeRelation::SameInstant
                   : TimeRelation::Unknown;
    }
    if (other.reading.lightTime != chosen.reading.lightTime) return TimeRelation::Unknown;
    // A column that names no scale is in that of the other, if their figures then agree.
    LogReading inSameScale = other.reading;
    if (!inSameScale.context.scale && !inSameScale.hasZone()) inSameScale.context.scale = chosen.reading.context.scale;
    if (isLaterBy(0, sample, chosen.reading, other.reading) || isLaterBy(0, sample, chosen.reading, inSameScale))
        return TimeRelation::SameInstant;
    const auto marks = ColumnName{sample.name(other.reading.timeCells.back().column)}.marks;
    const bool isEdge = marks && marks != TimeMark::Middle &&
                        isLaterBy(marks == TimeMark::Start ? -0.5 : 0.5, sample, chosen.reading, other.reading);
    return isEdge ? TimeRelation::EdgeOfExposure : TimeRelation::Unknown;
}

} // namespace

std::optional<Proposal> chooseAmongTimes(const LogSample& sample, const std::vector<Proposal>& candidates) {
    for (const Proposal& each : candidates) {
        if (each.refusal || each.firstRows.haveOnlyDates) continue;
        std::vector<TimeRelation> relations;
        for (const Proposal& other : candidates)
            if (&other != &each) relations.push_back(relationOf(sample, each, other));
        if (std::ranges::count(relations, TimeRelation::Unknown) > 0) continue;
        Proposal chosen = each;
        if (std::ranges::count(relations, TimeRelation::EdgeOfExposure) == 0) return chosen;
        if (chosen.reading.exposure.movesTimes()) continue;
        chosen.reading.exposure.marks = TimeMark::Middle;
        chosen.reading.origins[Part::TimeMarks] = chosen.reading.origins[Part::Column] = {Origin::Values};
        chosen.warn(Words::tr("Of the columns of times, %1 is used, since it is the middle of each exposure.")
                        .arg(sample.title(chosen.reading.timeCells.back().column)));
        return chosen;
    }
    return std::nullopt;
}

} // namespace scaliger
