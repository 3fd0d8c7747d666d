#include "observer/elements.h"

#include "text/cursor.h"
#include "text/numbers.h"

#include <QLocale>
#include <QRegularExpression>

#include <cmath>

namespace scaliger {
namespace {

/// A number of days, with its error.
struct MeasuredDays {
    QString digits;
    double unitDays = 1;
    std::optional<double> error;
};

/// Reads what the epoch counts, and removes it from the text. Returns the days to add to a shortened epoch.
Checked<double> takeEpochCount(QString& text, Elements& elements) {
    static const QRegularExpression count{
        R"((?<![a-z])(?:([hb])([mtk]?)jd|jd[_ (]*(hel|bar)[a-z]*\.?\)?|jj ?(h)\b)(?:[_ (-]*(?:utc|ut|tdb|tt)\b\)?)?(?: ?- ?(24\d{5})(?![.,]?\d))?)"};
    static const QRegularExpression scaleWord{R"((?:(?<![a-z])|(?<=jd))(utc|ut1?|tdb|tt|tai|tcb|tcg|gps)(?![a-z\d]))"};
    const auto match = count.match(text);
    if (!match.hasMatch())
        return Message{Words::tr(
            "The epoch must say what it counts, HJD or BJD, like “HJD 2457675.72”. They differ from a plain JD by up to 8 minutes.")};
    elements.isBarycentric = (match.captured(1) + match.captured(3)).startsWith('b');
    const QString scale = scaleWord.match(text).captured(1); // It may also stand after the epoch or the period.
    if (!QStringList{"", "utc", "ut", "tdb", "tt"}.contains(scale))
        return Message{Words::tr("An epoch is in UTC, TT or TDB, and not in %1.").arg(scale.toUpper())};
    const bool isTdb = scale == "tdb" || (scale.isEmpty() && elements.isBarycentric);
    elements.scale = isTdb ? Scale::Tdb : (scale == "tt" ? Scale::Tt : Scale::Utc);
    text.replace(match.capturedStart(), match.capturedLength(), " ");
    static const QHash<QString, double> offsets{{"m", 2'400'000.5}, {"t", 2'457'000}, {"k", 2'454'833}};
    return offsets.value(match.captured(2), match.captured(5).toDouble());
}

QList<MeasuredDays> measuredDaysIn(QString text) {
    static const QRegularExpression label{R"(\b([a-z]+_?\d+|(?<=min )\d)\b(?![.,]\d))"}; // Such as T0 or Min 1.
    static const QRegularExpression dayMark{R"((?<=\d)d(?=[.,]\d))"};                    // As in 2d.867.
    static const QRegularExpression number{
        R"((-?\d+(?:[.,]\d+)?)(?: ?\((\d+)\)| ?\(?(?:±|\+ ?/? ?-) ?(\d+(?:[.,]\d+)?(?:e[-+]?\d+)?)\)?)?(?: ?(h|hr|hours?|heures?|min|minutes?|s)\b)?)"};
    QList<MeasuredDays> found;
    for (const auto& match : number.globalMatch(text.remove(dayMark).remove(label))) {
        const QString unit = match.captured(4);
        MeasuredDays days{match.captured(1).replace(',', '.'),
                          unit.isEmpty() ? 1
                                         : (unit[0] == 'h' ? 1.0 / 24 : (unit[0] == 'm' ? 1.0 / 1440 : 1.0 / 86'400))};
        const auto decimals = static_cast<double>(days.digits.section('.', 1).size());
        if (match.hasCaptured(2)) days.error = match.captured(2).toDouble() / std::pow(10, decimals) * days.unitDays;
        if (match.hasCaptured(3)) days.error = match.captured(3).replace(',', '.').toDouble() * days.unitDays;
        found << days;
    }
    return found;
}

QString shortestText(double value) {
    return QString::number(value, 'f', QLocale::FloatingPointShortest);
}

} // namespace

std::optional<double> Elements::uncertaintySeconds(qint64 cycle) const {
    if (!epochErrorDays && !periodErrorDays) return std::nullopt;
    return 86'400 * std::hypot(epochErrorDays.value_or(0), static_cast<double>(cycle) * periodErrorDays.value_or(0));
}

QString Elements::text() const {
    std::string days;
    appendDays(days, epoch, 10);
    days.erase(std::max(days.find_last_not_of('0'), days.find('.') + 1) + 1);
    const auto plusOrMinus = [](std::optional<double> error) {
        return error ? " ± " + QString::number(*error, 'g', 6) : QString{};
    };
    const QString count = isBarycentric ? "BJD" : "HJD";
    const QString suffix = scale == Scale::Tdb ? "_TDB" : (scale == Scale::Tt ? "_TT" : (isBarycentric ? "_UTC" : ""));
    return count + suffix + ' ' + toQString(days) + plusOrMinus(epochErrorDays) + " + " + shortestText(periodDays) +
           plusOrMinus(periodErrorDays) + " E" +
           (duration ? ", D = " + QString::number(toSeconds(*duration) / 3600, 'g', 8) + " h" : QString{});
}

Checked<Elements> readElements(const QString& text) {
    if (auto length = checkLength(text); !length) return length.error();
    static const QRegularExpression lasting{R"(\b(?:duration|duree|t14|d(?= ?[=:]))\b[ =:]*(\d[^;]*)$)"};
    static const QRegularExpression square{R"(e ?(\^ ?2|\*\* ?2|²|2\b))"};
    QString rest = toQString(fold(QString{text}.replace("±", "+/-"))).simplified();
    Elements elements;
    if (const auto match = lasting.match(rest); match.hasMatch()) {
        const auto duration = readDuration(match.captured(1));
        if (!duration) return duration.error();
        elements.duration = *duration;
        rest.truncate(match.capturedStart());
    }
    if (rest.contains(square) || text.contains(u'²'))
        return Message{
            Words::tr("Scaliger takes a constant period. Leave out the term in E², and use recent elements.")};
    const auto offset = takeEpochCount(rest, elements);
    if (!offset) return offset.error();
    QList<MeasuredDays> numbers = measuredDaysIn(rest);
    if (numbers.size() != 2)
        return Message{Words::tr("Elements are an epoch and a period in days, like “HJD 2457675.72 + 2.867343 E”.")};
    if (numbers[0].digits.toDouble() < 2e6 && numbers[1].digits.toDouble() > 2e6) numbers.swapItemsAt(0, 1);

    const double whole = numbers[0].digits.section('.', 0, 0).toDouble() + *offset;
    if (whole < 2'300'000 || whole > 2'600'000 || numbers[0].unitDays != 1)
        return Message{Words::tr("%1 is not an epoch of our era. Write the Julian day in full, like 2457675.72.")
                           .arg(inQuotes(numbers[0].digits))};
    const double fraction = ("0." + numbers[0].digits.section('.', 1) + '0').toDouble() + (whole - std::floor(whole));
    elements.epoch = {static_cast<int>(whole + std::floor(fraction)), fraction - std::floor(fraction)};
    elements.periodDays = numbers[1].digits.toDouble() * numbers[1].unitDays;
    elements.epochErrorDays = numbers[0].error;
    elements.periodErrorDays = numbers[1].error;
    if (elements.periodDays < 1e-4 || elements.periodDays > 1e5)
        return Message{Words::tr("The period must be from 0.0001 to 100,000 days.")};
    if (std::max(elements.epochErrorDays, elements.periodErrorDays) >= elements.periodDays ||
        elements.duration >= fromSeconds(elements.periodDays * 86'400))
        return Message{Words::tr("The errors and the duration must be shorter than the period.")};
    return elements;
}

Checked<Duration> readDuration(const QString& text) {
    static const QRegularExpression parts{
        R"(^\+?(?:([\d.]+) ?(?:d|j|days?|jours?) ?)?(?:([\d.]+) ?(?:h|hrs?|hours?|heures?) ?(\d\d$)?)?(?:([\d.]+) ?(?:m|mn|min|minutes?) ?)?(?:([\d.]+) ?(?:s|sec)\w*)?$)"};
    const auto match = parts.match(toQString(fold(text.left(60))).simplified().replace(',', '.'));
    double seconds = 0;
    bool isRead = match.lastCapturedIndex() > 0;
    for (int part = 1; const double unit : {86'400, 3600, 60, 60, 1}) {
        bool isNumber = true;
        if (match.hasCaptured(part)) seconds += match.captured(part).toDouble(&isNumber) * unit;
        isRead &= isNumber;
        ++part;
    }
    if (isRead && seconds < 1e9) return fromSeconds(seconds);
    return Message{
        Words::tr("%1 is not a length of time. Write it with its unit, like 10 min or 2.5 h.").arg(inQuotes(text))};
}

Elements elementsOfAlgol() {
    return {.epoch = {2'457'675, 0.72},
            .periodDays = 2.867343,
            .duration = std::chrono::minutes{576},
            .source = "AAVSO VSX"};
}

} // namespace scaliger
