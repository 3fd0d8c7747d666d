#pragma once

#include "file_formats/file_start.h"
#include "file_formats/time_statement.h"
#include "log_detection/proposal.h"

namespace scaliger {

/// Returns the zone or the time scale that a reading uses.
TimeStatement clockOf(const LogReading& reading);

/// Warns if a line outside the table mentions a zone, a time scale or a light time that is not the one in use. Other
/// words in the line never cancel this. It warns once of a clock, and once of a light time.
class MentionChecker {
public:
    void check(const FileStart::Line& line, Proposal& proposal);

private:
    bool m_warnedOfClock = false;
    bool m_warnedOfLightTime = false;
};

} // namespace scaliger
