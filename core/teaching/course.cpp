#include "core/teaching/course.h"

#include "calendar/julian_period.h"
#include "notation/time_writer.h"
#include "teaching/exercise.h"
#include "teaching/lesson_text.h"
#include "text/numbers.h"

#include <cmath>
#include <numeric>

#include <QRegularExpression>

namespace scaliger {
namespace {

LessonNumbers fixedNumbers() {
    const double toyYearDays = 8;
    const auto siderealDayText = [](double rate) { return hoursMinutesSecondsText(24 / rate); };
    const auto dayOf = [](Date date) { return Calendar::historical().dayOf(date).value(); };
    const double exampleDay = dayOf({1993, 12, 8});
    const auto exampleAsFloat = static_cast<float>(exampleDay);
    return {{"periodYears", QString::number(std::lcm(28, std::lcm(19, 15)))},
            {"periodStart", bcText(yearOfCycles(1, 1, 1))},
            {"mjdStart", longDate(Calendar::historical().dateOf(mjdZeroDay))},
            {"lastJulianDay", numberText(dayOf({1582, 10, 4}))},
            {"firstGregorianDay", numberText(dayOf({1582, 10, 15}))},
            {"toySiderealDay", spanText(fromSeconds(86'400 * toyYearDays / (toyYearDays + 1)))},
            {"toyExtraTime", spanText(fromSeconds(86'400 / (toyYearDays + 1)))},
            {"siderealDay", siderealDayText(siderealRate)},
            {"extraTime", spanText(fromSeconds(86'400 * (1 - 1 / siderealRate)))},
            {"monthlyGain", spanText(fromSeconds(30 * 86'400 * (siderealRate - 1)))},
            {"rate", numberText(siderealRate, 7)},
            {"floatStepHours", numberText(24.0 * (std::nextafter(exampleAsFloat, 1e9F) - exampleAsFloat))},
            {"doubleStepMicroseconds", numberText(86'400e6 * (std::nextafter(exampleDay, 1e9) - exampleDay))}};
}

} // namespace

QString lessonTitle(const QString& name) {
    return lessonText(name).section('\n', 0, 0);
}

QStringList lessonSteps(const QString& name) {
    return lessonText(name).split('\n').sliced(1);
}

QString withNumbers(QString text, LessonNumbers numbers) {
    numbers.insert(fixedNumbers());
    for (auto number = numbers.cbegin(); number != numbers.cend(); ++number)
        text.replace('{' + number.key() + '}', number.value());
    static const QRegularExpression signInFormula{" ([=+−×/]|mod) "};
    text.replace(signInFormula, nbsp + QString{"\\1"} + nbsp); // A line must not break inside a formula.
    return text.replace("J.-C..", "J.-C.");                    // A French date BC may end a sentence.
}

} // namespace scaliger
