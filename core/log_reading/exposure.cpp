#include "log_reading/exposure.h"
#include "tables/table_reader.h"

#include <QHash>
#include <QRegularExpression>

namespace scaliger {

std::optional<double> secondsInUnit(const QString& word) {
    static const QHash<QString, double> units{
        {"us", 1e-6},  {"ms", 1e-3},    {"msec", 1e-3}, {"millisec", 1e-3}, {"milliseconds", 1e-3},
        {"s", 1},      {"sec", 1},      {"secs", 1},    {"seconds", 1},     {"secondes", 1},
        {"m", 60},     {"mn", 60},      {"min", 60},    {"mins", 60},       {"minutes", 60},
        {"ks", 1e3},   {"ksec", 1e3},   {"h", 3600},    {"hr", 3600},       {"hours", 3600},
        {"d", 86'400}, {"days", 86'400}};
    const auto found = units.find(word.toLower());
    return found == units.end() ? std::nullopt : std::optional{*found};
}

double secondsInUnitOfHeading(const QString& heading) {
    const QStringList words = wordsOfName(QString{heading}.replace("µ", "u").replace("μ", "u"));
    return words.size() < 2 ? 1 : secondsInUnit(words.back()).value_or(1);
}

Checked<double> readExposureLength(const QString& text, double unitSeconds) {
    static const QRegularExpression length{
        R"(^\+?(\d+(?:[.,]\d*)?(?:[eE][-+]?\d\d?)?|\.\d+)(?:/([1-9]\d*))? ?([A-Za-z]*)$)"};
    if (text.isEmpty()) return Message{Words::tr("The length of the exposure is missing.")};
    bool isPlainNumber = false;
    double seconds = text.toDouble(&isPlainNumber) * unitSeconds;
    if (!isPlainNumber) {
        const auto match = length.match(text.left(40));
        const auto unit = match.captured(3).isEmpty() ? std::optional{unitSeconds} : secondsInUnit(match.captured(3));
        const double divisor = match.captured(2).isEmpty() ? 1 : match.captured(2).toDouble();
        seconds = match.hasMatch() && unit ? match.captured(1).replace(',', '.').toDouble() / divisor * *unit : -1;
    }
    if (seconds >= 0 && seconds <= 86'400) return seconds;
    return Message{
        Words::tr("%1 is not the length of one exposure. Write it like 300, 2.5 s or 5 min.").arg(inQuotes(text))};
}

double secondsToMiddle(TimeMark marks, double lengthSeconds) {
    if (marks == TimeMark::Middle) return 0;
    return marks == TimeMark::Start ? lengthSeconds / 2 : -lengthSeconds / 2;
}

QString timeMarkText(TimeMark marks) {
    if (marks == TimeMark::Middle) return Words::tr("the middle of the exposure");
    return marks == TimeMark::Start ? Words::tr("the start of the exposure") : Words::tr("the end of the exposure");
}

} // namespace scaliger
