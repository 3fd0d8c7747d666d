#include "log_detection/time_parts.h"

#include <QRegularExpression>

namespace scaliger {
namespace {

bool headingStartsWithAny(const LogSample& sample, std::size_t column, std::initializer_list<const char*> names) {
    return hasAnyWord(wordsOfName(sample.name(column)).mid(0, 1), names);
}

} // namespace

TimeColumns findSplitDate(const LogSample& sample) {
    const auto findByHeading = [&](std::initializer_list<const char*> names) {
        std::size_t column = 0;
        while (column < sample.width && !headingStartsWithAny(sample, column, names))
            ++column;
        return column;
    };
    TimeColumns named{findByHeading({"year", "yr", "yyyy", "annee", "an", "aaaa"}),
                      findByHeading({"month", "mon", "mm", "mois"}), findByHeading({"day", "dd", "jour", "jj"})};
    if (std::ranges::max(named) < sample.width) return named;

    static const QRegularExpression year{R"(^(1[5-9]|2[01])\d\d$)"};
    static const QRegularExpression month{R"(^(0?[1-9]|1[0-2])$)"};
    static const QRegularExpression day{R"(^([0-2]?\d|3[01])([.,]\d+)?$)"};
    for (std::size_t at = 0; sample.header.isEmpty() && at + 2 < sample.width; ++at)
        if (sample.allMatch({at}, year) && sample.allMatch({at + 1}, month) && sample.allMatch({at + 2}, day))
            return {at, at + 1, at + 2};
    return {};
}

TimeColumns findSplitTimeOfDay(const LogSample& sample, const TimeColumns& date) {
    const std::size_t at = std::ranges::max(date) + 1;
    if (sample.dominantKind({at}).first != CellKind::Number) return {};
    static const QRegularExpression hour{R"(^([01]?\d|2[0-3])$)"};
    static const QRegularExpression minute{R"(^[0-5]?\d$)"};
    static const QRegularExpression second{R"(^[0-5]?\d([.,]\d+)?$)"};
    const auto holdsPart = [&](std::size_t column, std::initializer_list<const char*> names,
                               const QRegularExpression& pattern) {
        return sample.name(column).isEmpty() ? sample.allMatch({column}, pattern)
                                             : headingStartsWithAny(sample, column, names);
    };
    if (!holdsPart(at, {"h", "hh", "hr", "hour", "hours", "heure", "heures"}, hour) ||
        !holdsPart(at + 1, {"m", "mm", "mn", "min", "minute", "minutes"}, minute))
        return {};
    if (!holdsPart(at + 2, {"s", "ss", "sec", "second", "seconds", "seconde", "secondes"}, second)) return {at, at + 1};
    return {at, at + 1, at + 2};
}

} // namespace scaliger
