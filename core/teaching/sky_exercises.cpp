#include "teaching/sky_exercises.h"

#include "notation/time_writer.h"
#include "observer/elements.h"
#include "text/numbers.h"

namespace scaliger {
namespace {

struct NamedStar {
    const char* name;
    int ascensionMinutes; ///< For J2000.
};
/// Sirius is first. The others are more than half an hour from each other.
constexpr std::array<NamedStar, 9> exerciseStars{{{"Sirius", 6 * 60 + 45},
                                                  {"Capella", 5 * 60 + 17},
                                                  {"Procyon", 7 * 60 + 39},
                                                  {"Regulus", 10 * 60 + 8},
                                                  {"Arcturus", 14 * 60 + 16},
                                                  {"Deneb", 20 * 60 + 41},
                                                  {"Fomalhaut", 22 * 60 + 58},
                                                  {"Hamal", 2 * 60 + 7},
                                                  {"Mirfak", 3 * 60 + 24}}};

/// Total eclipses of the Sun.
constexpr std::array<Date, 10> eclipseDates{{{1999, 8, 11},
                                             {2001, 6, 21},
                                             {2006, 3, 29},
                                             {2009, 7, 22},
                                             {2015, 3, 20},
                                             {2017, 8, 21},
                                             {2019, 7, 2},
                                             {2024, 4, 8},
                                             {2026, 8, 12},
                                             {2027, 8, 2}}};

QString watchText(int minutes) {
    return spokenTimeText({0, std::chrono::minutes{minutes}});
}

QString dayInWords(DayNumber day) {
    return longDate(Calendar::historical().dateOf(day));
}

/// Returns the answer, for the kinds that ask for a time.
int answerMinutes(const Exercise& exercise) {
    switch (exercise.kind) {
    case Exercise::StarTransit:
        return exercise.watchMinutes + exerciseStars[0].ascensionMinutes - exercise.siderealMinutes;
    case Exercise::FourMinutes: return exercise.watchMinutes - 4 * exercise.count;
    case Exercise::WatchToUt: return exercise.watchMinutes - 60 * exercise.count;
    default: return exercise.siderealMinutes;
    }
}

double nextMinimumOf(const Exercise& exercise) {
    Sheet sheet;
    return workOutNextMinimum(knownMinimumOf(exercise), algolPeriodDays, exercise.when.day, sheet);
}

/// Returns where, among the exercise's stars, is the one with this right ascension.
int placeOfStarAt(const Exercise& exercise, int minutes) {
    return static_cast<int>(
        std::ranges::find(exercise.stars, minutes, [](int star) { return exerciseStars.at(star).ascensionMinutes; }) -
        exercise.stars.begin());
}

} // namespace

QString hoursMinutesText(int minutes) {
    return QString{"%1%2 h %3 min"}
        .arg(minutes < 0 ? "−" : "")
        .arg(std::abs(minutes) / 60)
        .arg(std::abs(minutes) % 60, 2, 10, QChar{'0'})
        .replace(' ', nbsp);
}

double knownMinimumOf(const Exercise& exercise) {
    const Elements algol = elementsOfAlgol();
    return std::round((algol.epoch.days() + exercise.count * algol.periodDays) * 100) / 100;
}

Exercise makeSkyExercise(Exercise::Kind kind, const std::function<int(int, int)>& between) {
    Exercise made{kind, 1};
    made.watchMinutes = 20 * 60 + 5 * between(0, 12);
    if (kind == Exercise::ReadSky) {
        // The worked example stands between 5 h and 6 h, so no exercise does.
        const int hour = between(1, 21);
        made.siderealMinutes = 60 * (hour < 5 ? hour : hour + 1) + 15 * between(1, 3);
    }
    if (kind == Exercise::StarTransit) made.siderealMinutes = 4 * 60 + 5 * between(0, 24);
    if (kind == Exercise::FourMinutes) {
        made.watchMinutes += 120;
        made.count = between(6, 28);
    }
    if (kind == Exercise::WatchToUt) made.count = between(1, 2);
    if (kind == Exercise::StarOnMeridian) {
        // One star stands at the watch's time, to catch the pupil who takes that for the sidereal time.
        const int atWatchTime = between(5, 6);
        made.stars = {atWatchTime, between(0, 2), between(3, 4), between(7, 8)};
        made.watchMinutes = exerciseStars.at(atWatchTime).ascensionMinutes;
        made.siderealMinutes = exerciseStars.at(made.stars.at(between(1, 3))).ascensionMinutes;
        std::rotate(made.stars.begin(), made.stars.begin() + between(0, 3), made.stars.end());
    }
    if (kind == Exercise::Eclipses) {
        const int first = between(0, 7);
        made.when.day = Calendar::historical().dayOf(eclipseDates.at(first)).value();
        made.later = Calendar::historical().dayOf(eclipseDates.at(between(first + 1, 9))).value();
    }
    if (kind == Exercise::AlgolMinimum) {
        made.count = between(1280, 1400);
        made.when.day = static_cast<DayNumber>(knownMinimumOf(made)) + between(10, 40);
    }
    return made;
}

QString skyQuestion(const Exercise& exercise) {
    const QString watch = watchText(exercise.watchMinutes);
    const QString sidereal = hoursMinutesText(exercise.siderealMinutes);
    QStringList stars;
    for (const int star : exercise.stars)
        stars << exerciseStars.at(star).name + (" (" + hoursMinutesText(exerciseStars.at(star).ascensionMinutes) + ')');
    switch (exercise.kind) {
    case Exercise::ReadSky:
        return Words::tr(
            "You are facing south, and this is the sky. What is the sidereal time, to the nearest quarter of an hour?");
    case Exercise::StarOnMeridian:
        return Words::
            tr("Your watch shows %1, and the sidereal time is %2. Which of these stars, given with their right ascensions, is on the north–south line? %3.")
                .arg(watch, sidereal, stars.join(", "));
    case Exercise::StarTransit:
        return Words::
            tr("One winter evening, your watch shows %1, and the sidereal time is %2. Sirius has a right ascension of %3. What will your watch show when Sirius crosses the north–south line?")
                .arg(watch, sidereal, hoursMinutesText(exerciseStars[0].ascensionMinutes));
    case Exercise::FourMinutes:
        return Words::
            tr("Tonight a star crosses the north–south line at %1, by your watch. At what time will it cross in %2 days?")
                .arg(watch)
                .arg(exercise.count);
    case Exercise::WatchToUt:
        return (exercise.count == 1
                    ? Words::tr(
                          "In winter, a watch in France is 1 h ahead of Universal Time (UT). It shows %1. What is the time in UT?")
                    : Words::tr(
                          "In summer, a watch in France is 2 h ahead of Universal Time (UT). It shows %1. What is the time in UT?"))
            .arg(watch);
    case Exercise::Eclipses:
        return Words::
            tr("Two total eclipses of the Sun fall on %1, which is Julian day %2, and on %3, which is Julian day %4. How many days pass between them?")
                .arg(dayInWords(exercise.when.day), numberText(exercise.when.day), dayInWords(exercise.later),
                     numberText(exercise.later));
    default:
        return Words::
            tr("The star Algol is faintest every %1 days. One such minimum is at Julian day %2. What is the Julian day of the first minimum on or after %3, which starts at Julian day %4? Give two decimals.")
                .arg(numberText(algolPeriodDays, 4), numberText(knownMinimumOf(exercise), 2),
                     dayInWords(exercise.when.day), numberText(exercise.when.day - 0.5, 1));
    }
}

QString skyAnswer(const Exercise& exercise) {
    if (exercise.kind == Exercise::AlgolMinimum) return numberText(nextMinimumOf(exercise), 2);
    if (exercise.kind == Exercise::StarOnMeridian)
        return exerciseStars.at(exercise.stars.at(placeOfStarAt(exercise, exercise.siderealMinutes))).name;
    return exercise.kind == Exercise::ReadSky ? hoursMinutesText(exercise.siderealMinutes)
                                              : watchText(answerMinutes(exercise));
}

QStringList skyReasoning(const Exercise& exercise) {
    const QString watch = watchText(exercise.watchMinutes);
    const QString sidereal = hoursMinutesText(exercise.siderealMinutes);
    const QString change = hoursMinutesText(std::abs(answerMinutes(exercise) - exercise.watchMinutes));
    const int hour = exercise.siderealMinutes / 60;
    switch (exercise.kind) {
    case Exercise::ReadSky:
        return {Words::tr("The north–south line cuts the dial between %1 h and %2 h.").arg(hour).arg(hour + 1),
                Words::tr("Each small mark is 15 min. From %1 h, count towards the left: %2 × 15 min.")
                    .arg(hour)
                    .arg(exercise.siderealMinutes % 60 / 15)};
    case Exercise::StarOnMeridian:
        return {Words::tr("The watch’s time does not matter here."),
                Words::tr("The star on the line is the one whose right ascension equals the sidereal time, %1.")
                    .arg(sidereal)};
    case Exercise::StarTransit:
        return {Words::tr("Sirius crosses the line when the sidereal time reaches its right ascension."),
                Words::tr("You must wait %1 − %2 = %3.")
                    .arg(hoursMinutesText(exerciseStars[0].ascensionMinutes), sidereal, change),
                Words::tr("Add that to the watch’s time: %1 + %2.").arg(watch, change)};
    case Exercise::FourMinutes:
        return {Words::tr("The star gains %1 × 4 min = %2.").arg(exercise.count).arg(change),
                Words::tr("It comes sooner, so subtract: %1 − %2.").arg(watch, change)};
    case Exercise::WatchToUt: return {Words::tr("The watch is ahead, so subtract: %1 − %2.").arg(watch, change)};
    default: return {};
    }
}

AnswerKey skyAnswerKey(const Exercise& exercise) {
    if (exercise.kind == Exercise::AlgolMinimum) {
        const double right = nextMinimumOf(exercise);
        return {AnswerKey::Days,
                {{right, Verdict::Right, 0.0151},
                 {right - algolPeriodDays, Verdict::LastMinimum, 0.0151},
                 {knownMinimumOf(exercise) + algolPeriodDays, Verdict::OnePeriodOnly, 0.0151},
                 {right, Verdict::TooFewDigits, 0.51}}};
    }
    if (exercise.kind == Exercise::StarOnMeridian) {
        AnswerKey key{AnswerKey::Choice,
                      {{1.0 * placeOfStarAt(exercise, exercise.siderealMinutes), Verdict::Right},
                       {1.0 * placeOfStarAt(exercise, exercise.watchMinutes), Verdict::WatchTakenForStars}}};
        for (const int star : exercise.stars)
            key.choices << exerciseStars.at(star).name;
        return key;
    }
    const int right = answerMinutes(exercise);
    const int watch = exercise.watchMinutes;
    // Two minutes allow for the pupil who uses 3 min 56 s, and not 4 minutes.
    const double tolerance = (exercise.kind == Exercise::ReadSky ? 7.4 : 2.1) / 60;
    AnswerKey key{AnswerKey::ClockTime, {}};
    const auto add = [&](int minutes, Verdict verdict) { key.rules.push_back({minutes / 60.0, verdict, tolerance}); };
    add(right, Verdict::Right);
    if (exercise.kind == Exercise::ReadSky) {
        add(right - 2 * (right % 60), Verdict::DialReadBackwards);
        add(right + 2 * (60 - right % 60), Verdict::DialReadBackwards);
        add(right + 60 - 2 * (right % 60), Verdict::DialReadBackwards);
    } else if (exercise.kind == Exercise::StarTransit) {
        add(exerciseStars[0].ascensionMinutes, Verdict::StarsTakenForWatch);
        add(right - watch, Verdict::WaitOnly);
        add(2 * watch - right, Verdict::WaitSubtracted);
    } else if (exercise.kind == Exercise::FourMinutes) {
        add(2 * watch - right, Verdict::LaterEachDay);
        add(watch - 4, Verdict::OneDayOnly);
        add(watch, Verdict::SameTimeEachDay);
    } else {
        add(2 * watch - right, Verdict::OffsetAdded);
    }
    if (exercise.kind != Exercise::ReadSky) add(right - 12 * 60, Verdict::TwelveHourClock);
    return key;
}

} // namespace scaliger
