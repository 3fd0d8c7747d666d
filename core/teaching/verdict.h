#pragma once

#include "text/words.h"

namespace scaliger {

/// `Wrong` is an answer that no known mistake explains. Each of the others after it names one mistake.
enum class Verdict {
    Right,
    Wrong,
    TooFewDigits,
    HalfDayOut,
    WrongCalendar,
    CorrectionLeftOut,
    CorrectionSign,
    YearZero,
    WinterMonthNotMoved,
    BracketsRounded,
    HoursLeftOut,
    HoursNotDivided,
    MinutesAsDecimals,
    DecimalsAsMinutes,
    WrongOrder,
    BothEndsCounted,
    WeekStart,
    CountsFromOne,
    HourAngleSubtracted,
    RateLeftOut,
    CenturiesRounded,
    HoursCountedTwice,
    LongitudeInDegrees,
    LongitudeLeftOut,
    LongitudeSign,
    NotReduced,
    StoppedAtGreenwich,
    StoppedAtCount,
    MinutesAfterPoint,
    DialReadBackwards,
    WatchTakenForStars,
    StarsTakenForWatch,
    WaitOnly,
    WaitSubtracted,
    LaterEachDay,
    OneDayOnly,
    SameTimeEachDay,
    OffsetAdded,
    LastMinimum,
    OnePeriodOnly,
    TwelveHourClock,
};

QString verdictText(Verdict verdict);

} // namespace scaliger
