#include "teaching/verdict.h"

namespace scaliger {

QString verdictText(Verdict verdict) {
    switch (verdict) {
    case Verdict::Right: return Words::tr("That is right.");
    case Verdict::Wrong: break;
    case Verdict::TooFewDigits:
        return Words::tr(
            "You are very close. Keep more decimals at each line, and give the answer as precisely as is asked.");
    case Verdict::HalfDayOut:
        return Words::tr(
            "You are half a day out. The Julian day starts at noon, so at midnight half a day has gone by.");
    case Verdict::WrongCalendar:
        return Words::tr(
            "You used the other calendar. Dates are Julian until 4 October 1582, and Gregorian from the next day.");
    case Verdict::CorrectionLeftOut:
        return Words::tr("You left out the correction B, which every date since 15 October 1582 needs.");
    case Verdict::CorrectionSign:
        return Words::tr("You changed the sign of B. It is negative, so adding it makes the total smaller.");
    case Verdict::YearZero: return Words::tr("You are one year out. 1 BC is the year 0, so 44 BC is the year −43.");
    case Verdict::WinterMonthNotMoved:
        return Words::tr("January and February count as months 13 and 14 of the year before. Change both M and Y.");
    case Verdict::BracketsRounded:
        return Words::tr("Perhaps you rounded. Square brackets drop the decimals: [19.93] is 19.");
    case Verdict::HoursLeftOut:
        return Words::tr("That is the answer for 0h UT. Now take the time of day into account.");
    case Verdict::HoursNotDivided: return Words::tr("The hours must become a fraction of a day. Divide them by 24.");
    case Verdict::MinutesAsDecimals:
        return Words::tr("You took the minutes for decimals. Divide them by 60: 19 h 30 min is 19.5 h.");
    case Verdict::DecimalsAsMinutes:
        return Words::tr("You took the decimals of an hour for minutes. Multiply them by 60: 19.5 h is 19 h 30 min.");
    case Verdict::WrongOrder:
        return Words::tr("You subtracted in the wrong order. Take the earlier date’s Julian day from the later one’s.");
    case Verdict::BothEndsCounted:
        return Words::tr("You counted both the first day and the last. From Monday to Tuesday, only one day passes.");
    case Verdict::WeekStart:
        return Words::tr("You are one day early. The remainder 0 means Monday, 1 means Tuesday, and so on.");
    case Verdict::CountsFromOne: return Words::tr("Each cycle counts from 1: add 1 to each remainder.");
    case Verdict::HourAngleSubtracted:
        return Words::tr("You subtracted. Sidereal time is the right ascension plus the hour angle.");
    case Verdict::RateLeftOut:
        return Words::tr(
            "You forgot to multiply the hours U by 1.0027379. A sidereal clock runs a little faster than a watch.");
    case Verdict::CenturiesRounded:
        return Words::tr(
            "Perhaps you rounded T too much. It is multiplied by more than 8 million, so keep at least 8 decimals.");
    case Verdict::HoursCountedTwice:
        return Words::tr("You counted the hours twice. T comes from the Julian day at 0h UT.");
    case Verdict::LongitudeInDegrees:
        return Words::tr("You added the longitude in degrees. Divide it by 15 to get hours.");
    case Verdict::LongitudeLeftOut:
        return Words::tr("That is the sidereal time at Greenwich. Now add the longitude, in hours.");
    case Verdict::LongitudeSign:
        return Words::tr("The longitude has the wrong sign: add it to the east, and subtract it to the west.");
    case Verdict::StoppedAtGreenwich:
        return Words::tr("That is G, the sidereal time at Greenwich at 0h UT. Now add the hours and the longitude.");
    case Verdict::StoppedAtCount:
        return Words::tr("That is n, the count of years since the period began. Now take off 4712.");
    case Verdict::MinutesAfterPoint:
        return Words::tr("You wrote the minutes as decimals. 7 h 30 min is 7.5 h, not 7.30 h.");
    case Verdict::DialReadBackwards:
        return Words::tr("You read the dial the wrong way. Its hours grow towards the left, which is the east.");
    case Verdict::WatchTakenForStars:
        return Words::tr(
            "You used the watch’s time. A star is on the line when the sidereal time equals its right ascension.");
    case Verdict::StarsTakenForWatch:
        return Words::tr(
            "That is the sidereal time at which it crosses. Find how long you must wait, and add that to the watch’s time.");
    case Verdict::WaitOnly: return Words::tr("That is how long you must wait. Now add it to the watch’s time.");
    case Verdict::WaitSubtracted: return Words::tr("You subtracted the wait. The star has not crossed yet, so add it.");
    case Verdict::LaterEachDay:
        return Words::tr("You added the minutes. The stars come back 4 minutes sooner each day, not later.");
    case Verdict::OneDayOnly: return Words::tr("That is the time tomorrow. The 4 minutes add up, day after day.");
    case Verdict::SameTimeEachDay:
        return Words::tr("Only the Sun comes back at the same time each day. The stars gain 4 minutes.");
    case Verdict::OffsetAdded: return Words::tr("You added the hours. The watch is ahead of UT, so subtract them.");
    case Verdict::LastMinimum: return Words::tr("That is the last minimum before the date. Add one more period.");
    case Verdict::OnePeriodOnly:
        return Words::tr("You added only one period. Find how many are needed to pass the date.");
    case Verdict::TwelveHourClock:
        return Words::tr("You are nearly there. Write it on the 24-hour clock, where 9 in the evening is 21 h.");
    case Verdict::NotReduced:
        return Words::tr("You are nearly there. Add or subtract 24 h, to bring the time between 0 and 24 h.");
    }
    return Words::tr("That is not the answer.");
}

} // namespace scaliger
