#pragma once

#include "ui/session/session.h"
#include "ui/widgets/field.h"

namespace scaliger {

/// What the user has stated about one log. A column of 0, an empty text or an unset value is left to detection.
struct LogChoices {
    struct Line {
        QString text;
        FieldDraft draft;
    };
    ReadingHabits
        habits; ///< Those of the language in which the log was opened, so that a change of language changes no time.
    int column = 0; ///< Columns are counted from 1.
    int clockColumn = 0;
    std::vector<int> furtherColumns; ///< Those of the minutes and the seconds, if an answer chose them.
    int zoneColumn = 0;
    int exposureColumn = 0;
    int targetColumn = 0;
    int declinationColumn = 0;
    std::optional<char> separator;
    std::optional<LightTime> lightTime;
    std::optional<Scale> scale;
    std::optional<DateOrder> order;
    std::optional<int> yearsFrom;
    std::optional<bool> morningIsNextDay;
    std::optional<TimeMark> timeMarks;
    std::optional<AscensionUnit> ascensionUnit;
    Line headerLine, firstLine, lastLine, numbers, zone, firstDay, exposure, target, equinox, site;
};

/// Turns the choices into options, or returns a doubt about the part whose text cannot be read. The choices apply even
/// if the file says otherwise, since the user sees both.
Result<LogOptions, Doubt> logOptionsOf(const LogChoices& choices, Session& session);

} // namespace scaliger
