#include "log_detection/mentions.h"

#include "file_formats/declarations.h"
#include "log_reading/describe.h"

namespace scaliger {

TimeStatement clockOf(const LogReading& reading) {
    return reading.hasZone() ? TimeStatement{.zone = reading.context.zone}
                             : TimeStatement{.scale = reading.context.scale.value_or(Scale::Utc)};
}

void MentionChecker::check(const FileStart::Line& line, Proposal& proposal) {
    const LogReading& reading = proposal.reading;
    const TimeStatement used = clockOf(reading);
    for (const TimeStatement& said : mentionsIn(line)) {
        const bool isAboutZone = said.zone || said.local;
        if (used.contradicts(said) && (!isAboutZone || (proposal.firstRows.usesZone && !reading.zoneColumn)) &&
            !std::exchange(m_warnedOfClock, true))
            proposal.warn(Words::tr("Line %1 mentions %2, but the times are read as %3.")
                              .arg(line.number)
                              .arg(said.clockName(), used.clockName()),
                          proposal.firstRows.clockIsSettled ? Part::None : (isAboutZone ? Part::Zone : Part::Scale));
        if (said.lightTime != LightTime::None && said.lightTime != reading.lightTime &&
            !std::exchange(m_warnedOfLightTime, true))
            proposal.warn(Words::tr("Line %1 mentions %2, but the times are not read as such.")
                              .arg(line.number)
                              .arg(lightTimeName(said.lightTime)),
                          Part::LightTime);
    }
}

} // namespace scaliger
