#include "core/teaching/pupil_answers.h"

#include "notation/angles.h"
#include "text/cursor.h"
#include "text/numbers.h"

#include <QLocale>
#include <QRegularExpression>
#include <QSet>

namespace scaliger {
namespace {

QRegularExpression answerPattern(const QString& text) {
    return QRegularExpression{text, QRegularExpression::CaseInsensitiveOption |
                                        QRegularExpression::UseUnicodePropertiesOption};
}

/// Returns what follows the last equals sign, from its first digit or sign, without a final full stop.
QString finalValue(QString text) {
    static const QRegularExpression before = answerPattern(R"(^.*[=≈]|^[^\d\-−–+]*|[\s.!]+$)");
    return text.remove(before).remove(before);
}

} // namespace

Checked<double> readDaysAnswer(const QString& typed, bool wholeNumber) {
    static const QRegularExpression unit =
        answerPattern(R"([\s'’]|(julian\s+)?(days?|jours?(\s+juliens?)?|jj|jd|d|j)$)");
    static const QRegularExpression twoGroups{R"(^\D?\d{1,3}([.,])\d{3}\1\d{3}(?!\d))"};
    static const QRegularExpression oneGroup{R"(^\D?\d{1,3}([.,])\d{3}$)"};
    QString text = finalValue(typed).remove(unit);
    // A calculator may show its result as a fraction.
    static const QRegularExpression fraction{R"(^(\d+)[/⌟](\d*[1-9]\d*)$)"};
    if (const auto parts = fraction.match(text); parts.hasMatch())
        return parts.captured(1).toDouble() / parts.captured(2).toDouble();
    auto groups = twoGroups.match(text);
    if (!groups.hasMatch() && wholeNumber) groups = oneGroup.match(text);
    if (groups.hasMatch()) text = groups.captured().remove(groups.captured(1)) + text.mid(groups.capturedEnd());
    const auto days = readNumber(text);
    return days ? days : Message{Words::tr("%1 is not a number.").arg(inQuotes(typed))};
}

Checked<double> readHoursAnswer(const QString& typed) {
    static const QRegularExpression number{R"(\d+(?:[.,]\d+)?)"};
    static const QRegularExpression allowed = answerPattern(
        R"(^[-−–+]?(?:[\d\s.,:'’′"″]|h(?:eures?|ours?|rs?)?|m(?:in(?:utes?)?|n)?|s(?:ec(?:onde?s?)?)?|et|and|sid[eé]r\w*|tsl?|lst)+$)");
    static const QRegularExpression secondsAfterHours = answerPattern(R"(h[^m\d]*[\d.,]+\s*s(?!id))");
    static const QRegularExpression startsWithMinutes = answerPattern(R"(^\D?[\d.,]+\s*m)");
    const QString text = finalValue(typed);
    if (text.contains(u'°'))
        if (const auto angle = readAngle(text, {})) return angle->value / 15;
    std::vector<double> parts;
    for (const auto& match : number.globalMatch(text))
        parts.push_back(match.captured().replace(',', '.').toDouble());
    if (parts.empty() || parts.size() > 3 || !text.contains(allowed))
        return Message{
            Words::tr("%1 is not a time. Write it like 6 h 50 min 12 s, or in decimal hours.").arg(inQuotes(typed))};
    if (text.contains(startsWithMinutes)) parts.insert(parts.begin(), 0);
    if (parts.size() == 2 && text.contains(secondsAfterHours)) parts.insert(parts.begin() + 1, 0);
    parts.resize(3);
    return (text.front().isDigit() || text.front() == '+' ? 1 : -1) * (parts[0] + parts[1] / 60 + parts[2] / 3600);
}

Checked<std::vector<DateAnswer>> readDateAnswer(const QString& typed, ReadingHabits habits) {
    static const QRegularExpression filler = answerPattern(
        R"(\b[A-Z]\s*=|^.*?\b(le|the|on)\b|\b(lun|mar|mercre|jeu|vendre|same)di\b|\bdimanche\b|\b\w+day\b,?|\bof\b|(?<=\d)\.$)");
    static const QRegularExpression threeNumbers{R"(^(\d{1,2})[ ,;./-]+(\d{1,2})[ ,;./-]+(\d{3,4})\b)"};
    // The time is read apart, so that "19 h 75" reaches the marking, which knows that mistake.
    static const QRegularExpression clock = answerPattern(
        R"([ ,;]*(?:\b(?:à|a|at)\b)?\s*(?<![\d\-/.])(\d{1,2}(?:[.,]\d+)?\s*(?:h|:)[\d\s:hminsteuro]*?)\s*(?:TU|UTC?)?\s*$)");
    QString text = QString{typed}.replace(filler, " ").simplified();
    Duration time{};
    if (const auto found = clock.match(text); found.hasMatch())
        if (const auto hours = readHoursAnswer(found.captured(1)); hours && *hours < 25) {
            time = fromSeconds(*hours * 3600);
            text.truncate(found.capturedStart());
        }
    QStringList readings{text};
    if (const auto numbers = threeNumbers.match(text); numbers.hasMatch()) {
        const auto withMonthAt = [&](int month) {
            return QString{"%1 %2 %3"}.arg(numbers.captured(3 - month),
                                           QLocale::c().monthName(numbers.captured(month).toInt()),
                                           numbers.captured(3)) +
                   text.mid(numbers.capturedEnd());
        };
        readings = {withMonthAt(2)};
        if (!habits.dayFirst) readings << withMonthAt(1);
    }
    std::vector<DateAnswer> answers;
    const auto add = [&](const QString& reading, Duration laterBy, DateOrder order) {
        // Every Gregorian date is also a valid Julian one.
        if (const auto read = readTime(reading, {.calendar = Calendar::julian(), .order = order, .habits = habits});
            read && (read->form == TimeForm::Calendar || read->form == TimeForm::Lyon))
            answers.push_back({Calendar::julian().dateOf(read->times.utc.day), read->times.utc.time + laterBy});
    };
    add(typed, {}, DateOrder::DayFirst); // Whatever the command line reads.
    for (const QString& reading : readings)
        add(reading, time, DateOrder::DayFirst);
    if (answers.empty())
        return Message{Words::tr("%1 is not a date. Write it like 8 December 1993, 19:00.").arg(inQuotes(typed))};
    return answers;
}

Checked<int> readWeekdayAnswer(const QString& typed) {
    static const QRegularExpression notLetters = answerPattern(R"([^\p{L}]+)");
    QSet<int> named;
    for (const QString& word : typed.split(notLetters))
        for (int weekday = 1; weekday <= 7; ++weekday)
            for (const QLocale::Language language : {QLocale::English, QLocale::French})
                if (word.size() >= 3 && fold(QLocale{language}.dayName(weekday)).starts_with(fold(word)))
                    named << weekday;
    if (named.size() == 1) return *named.begin();
    if (const auto remainder = readInteger(finalValue(typed), 0, 6); remainder && named.isEmpty())
        return *remainder + 1;
    return Message{Words::tr("%1 is not a day of the week.").arg(inQuotes(typed))};
}

Checked<int> readChoiceAnswer(const QString& typed, const QStringList& choices) {
    const auto isNamed = [text = fold(typed)](const QString& choice) {
        return text.find(fold(choice.left(4))) != std::string::npos;
    };
    if (std::ranges::count_if(choices, isNamed) == 1)
        return static_cast<int>(std::ranges::find_if(choices, isNamed) - choices.begin());
    return Message{Words::tr("Type one of these: %1.").arg(choices.join(", "))};
}

Checked<int> readYearAnswer(const QString& typed) {
    static const QRegularExpression wordsBefore{R"(^.*=\s*|^[^\d\-−–]*)"};
    return readYear(QString{typed}.remove(wordsBefore));
}

Checked<std::array<int, 3>> readCyclesAnswer(const QString& typed) {
    static const QRegularExpression notDigits{"\\D+"};
    const QStringList numbers = typed.split(notDigits, Qt::SkipEmptyParts);
    if (numbers.size() != 3) return Message{Words::tr("Give three numbers, like 14, 18, 1.")};
    return std::array{std::min(99, numbers[0].toInt()), std::min(99, numbers[1].toInt()),
                      std::min(99, numbers[2].toInt())};
}

} // namespace scaliger
