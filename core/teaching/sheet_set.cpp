#include "teaching/sheet_set.h"

#include "notation/time_reader.h"
#include "teaching/formula_words.h"
#include "teaching/lesson_text.h"
#include "teaching/sky_exercises.h"
#include "text/numbers.h"

#include <random>

namespace scaliger {
namespace {

QList<Exercise::Kind> kindsOf(const SheetSet& set) {
    using enum Exercise::Kind;
    switch (set.subject) {
    case SheetSet::JulianDay:
        if (set.level == 1) return {Interval, TimeOfDay, Weekday, DateToJulianDay, DateToJulianDay};
        return {DateToJulianDay, Weekday, Interval, Cycles};
    case SheetSet::SiderealTime: return {WatchToUt, FourMinutes, FromStar, FromGreenwich, SiderealTime};
    case SheetSet::Sky: return {ReadSky, StarOnMeridian, StarTransit, FourMinutes, Eclipses, AlgolMinimum};
    default: return set.ownKinds;
    }
}

/// Moves the exercise to one of the dates of history that suit its level.
void takeDateOfHistory(Exercise& exercise, int draw) {
    const QStringList lines = lessonText(exercise.level == 2 ? "history.gregorian" : "history.julian").split('\n');
    const QString& line = lines[draw % lines.size()];
    exercise.when.day = readDate(line.section(" = ", 0, 0), {}).value();
    exercise.later = Calendar::historical().dayOf({2000, 1, 1}).value();
    exercise.occasion = line.section(" = ", 1);
}

/// `repeats` counts the earlier exercises of this kind on the sheet.
Exercise exerciseOfKind(Exercise::Kind kind, int repeats, int seed, const SheetSet& set) {
    std::mt19937_64 engine{static_cast<std::uint64_t>(seed) << 32 | static_cast<std::uint64_t>(kind * 64 + repeats)};
    const auto between = [&engine](int least, int most) {
        return least + static_cast<int>(engine() % static_cast<std::uint64_t>(most - least + 1));
    };
    if (kind >= Exercise::ReadSky) return makeSkyExercise(kind, between);
    int level = kind >= Exercise::TimeOfDay ? 1 : set.level;
    if (kind == Exercise::JulianDayToDate || kind == Exercise::Cycles) level = std::max(level, 2);
    Exercise made;
    for (int index = 0, left = repeats + 1; left > 0; ++index)
        left -= (made = Exercise::make(seed, level, index, set.classroom)).kind == kind ? 1 : 0;
    if (level > 1 && (kind == Exercise::DateToJulianDay || kind == Exercise::Weekday || kind == Exercise::Interval))
        takeDateOfHistory(made, seed + 2 * kind + repeats);
    return made;
}

QStringList methodsFor(const Exercise& exercise) {
    using enum Exercise::Kind;
    QStringList days = exercise.level == 3 ? QStringList{"julian-day", "calendars"} : QStringList{"julian-day"};
    switch (exercise.kind) {
    case JulianDayToDate: return days + QStringList{"reverse"};
    case Cycles: return {"cycles"};
    case FromStar:
    case FromGreenwich: return {"sidereal"};
    case SiderealTime: return exercise.level == 1 ? QStringList{"sidereal"} : days + QStringList{"sidereal"};
    case ReadSky: return {"sky"};
    case StarOnMeridian:
    case StarTransit: return {"sky", "stars"};
    case FourMinutes: return {"watch"};
    case WatchToUt: return {};
    case Eclipses: return {"days"};
    case AlgolMinimum: return {"days", "minima"};
    default: return days;
    }
}

} // namespace

QString SheetSet::nameOf(int copy) const {
    const QString number = Words::tr("Sheet number %1").arg(seedOf(copy));
    return pupils.isEmpty() ? number : directionIsolated(pupils[copy].name) + " · " + number;
}

QString SheetSet::title() const {
    if (subject == JulianDay) return Words::tr("The Julian day");
    if (subject == SiderealTime) return Words::tr("Sidereal time");
    return subject == Sky ? Words::tr("The sky is a clock") : Words::tr("The Julian day and sidereal time");
}

std::vector<Exercise> SheetSet::exercises(int copy) const {
    std::vector<Exercise> made;
    const QList<Exercise::Kind> kinds = kindsOf(*this);
    const qsizetype count = kinds.isEmpty() ? Exercise::countAt(level) : kinds.size();
    made.reserve(static_cast<std::size_t>(count));
    for (int index = 0; index < count; ++index)
        made.push_back(kinds.isEmpty()
                           ? Exercise::make(seedOf(copy), level, index, classroom)
                           : exerciseOfKind(kinds[index], static_cast<int>(kinds.first(index).count(kinds[index])),
                                            seedOf(copy), *this));
    for (const Exercise::Kind kind : {Exercise::DateToJulianDay, Exercise::Weekday}) {
        const auto first = std::ranges::find(made, kind, &Exercise::kind);
        if (first == made.end() || pupils.isEmpty() || !pupils[copy].date) continue;
        first->when.day = *pupils[copy].date;
        first->occasion = Words::tr("This is your own date.");
    }
    return made;
}

std::vector<std::variant<Method, Exercise>> SheetSet::outline(int copy) const {
    std::vector<std::variant<Method, Exercise>> parts;
    QStringList given;
    for (const Exercise& exercise : exercises(copy)) {
        for (const QString& name : methodsFor(exercise))
            if (!given.contains(name)) {
                given << name;
                parts.emplace_back(methodNamed(name, exercise.level));
            }
        parts.emplace_back(exercise);
    }
    return parts;
}

Method methodNamed(const QString& name, int level) {
    const DayTime december{2'449'330, std::chrono::hours{19}}; // 8 December 1993.
    const DayTime january{2'461'420, std::chrono::hours{21}};  // 14 January 2027.
    const QHash<QString, Exercise> examples{
        {"julian-day", {Exercise::DateToJulianDay, 2, december}},
        {"reverse", {Exercise::JulianDayToDate, 2, {december.day, std::chrono::hours{18}}}},
        {"cycles", {Exercise::Cycles, level, december}},
        {"sidereal", {Exercise::SiderealTime, 1, january, 0, Longitude::fromDegreesEast(4.79).value()}},
        {"sky", {.kind = Exercise::ReadSky, .siderealMinutes = 5 * 60 + 15}},
        {"stars", {.kind = Exercise::StarTransit, .siderealMinutes = 6 * 60 + 15, .watchMinutes = 22 * 60}},
        {"minima", {.kind = Exercise::AlgolMinimum, .when = {2'461'337}, .count = 1270}}};
    const QStringList text = lessonText("sheet." + name).split('\n');
    return {text.front(), text.sliced(1), examples.contains(name) ? std::optional{examples[name]} : std::nullopt};
}

std::vector<SolutionLine> solutionLines(const Exercise& exercise) {
    std::vector<SolutionLine> lines;
    for (const Step& step : exercise.solution())
        lines.push_back({meaningText(step.meaning), stepText(step), spokenStepText(step), !step.formula});
    for (const QString& sentence : exercise.reasoning())
        lines.push_back({{}, sentence, QString{sentence}.replace(" − ", ' ' + Words::tr("minus %1").arg(QString{}))});
    return lines;
}

QString intermediateValues(const Exercise& exercise) {
    QStringList values;
    for (const Step& step : exercise.solution())
        if (step.formula) values << stepText({.symbol = step.symbol, .value = step.value}).replace(' ', nbsp);
    return values.isEmpty() ? exercise.reasoning().constLast() : values.join(inFrench() ? nbsp + QString{"; "} : "; ");
}

} // namespace scaliger
