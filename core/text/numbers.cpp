#include "text/numbers.h"

#include "text/cursor.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cstring>

namespace scaliger {
namespace {

constexpr auto digitPairs = [] {
    std::array<char, 200> pairs{};
    for (std::size_t i = 0; i < pairs.size(); ++i)
        pairs[i] = static_cast<char>('0' + (i % 2 == 0 ? i / 20 : i / 2 % 10));
    return pairs;
}();

std::int64_t powerOfTen(int exponent) {
    static constexpr auto powers = [] {
        std::array<std::int64_t, 19> all{1};
        for (std::size_t i = 1; i < all.size(); ++i)
            all[i] = 10 * all[i - 1];
        return all;
    }();
    return powers.at(static_cast<std::size_t>(exponent));
}

/// `count` is in units of the last decimal.
void appendScaled(std::string& out, std::int64_t count, int decimals) {
    std::array<char, 24> digits{};
    const auto value = static_cast<std::uint64_t>(std::abs(count));
    char* first = digits.end();
    const auto putPairs = [&first](std::uint32_t rest, int places) {
        for (; places >= 2; places -= 2, rest /= 100)
            std::memcpy(first -= 2, &digitPairs[rest % 100 * 2], 2);
        if (places == 1) *--first = static_cast<char>('0' + rest % 10);
    };
    // In parts that fit 32 bits, which the processor works out side by side.
    const auto unit = static_cast<std::uint64_t>(powerOfTen(decimals));
    const std::uint64_t fraction = value % unit;
    putPairs(static_cast<std::uint32_t>(fraction % 1'000'000), std::min(decimals, 6));
    putPairs(static_cast<std::uint32_t>(fraction / 1'000'000), decimals - 6);
    if (decimals > 0) *--first = '.';
    std::uint64_t whole = value / unit;
    for (; whole >= 100; whole /= 100)
        putPairs(static_cast<std::uint32_t>(whole % 100), 2);
    putPairs(static_cast<std::uint32_t>(whole), whole >= 10 ? 2 : 1);
    if (count < 0) *--first = '-';
    out.append(first, static_cast<std::size_t>(digits.end() - first));
}

} // namespace

void appendPadded(std::string& out, std::int64_t value, int width) {
    std::array<char, 24> digits{};
    char* end = std::to_chars(digits.begin(), digits.end(), std::abs(value)).ptr;
    if (value < 0) out += '-';
    for (auto length = end - digits.begin(); length < width; ++length)
        out += '0';
    out.append(digits.begin(), static_cast<std::size_t>(end - digits.begin()));
}

void appendFixed(std::string& out, double value, int decimals) {
    const double scaled = value * static_cast<double>(powerOfTen(decimals));
    if (std::abs(scaled) < 1e15)
        return appendScaled(out, static_cast<std::int64_t>(scaled + std::copysign(0.5, scaled)), decimals);
    std::array<char, 340> digits{};
    out.append(digits.begin(),
               std::to_chars(digits.begin(), digits.end(), value, std::chars_format::fixed, decimals).ptr);
}

void appendDays(std::string& out, JulianDate date, int decimals) {
    const std::int64_t unit = powerOfTen(decimals);
    appendScaled(out, date.whole * unit + std::llround(date.fraction * static_cast<double>(unit)), decimals);
}

QString localised(std::string_view plain) {
    QString text = toQString(plain);
    if (text.startsWith('-')) text[0] = u'−';
    return inFrench() ? text.replace('.', ',') : text;
}

QString grouped(std::string_view plain) {
    const QChar thinSpace{0x202F};
    QString text = localised(plain);
    const auto point = static_cast<qsizetype>(std::min(plain.find('.'), plain.size()));
    const qsizetype first = plain.starts_with('-') ? 1 : 0;
    if (const qsizetype decimals = text.size() - point - 1; decimals > 4)
        for (qsizetype at = (decimals - 1) / 3 * 3; at > 0; at -= 3)
            text.insert(point + 1 + at, thinSpace);
    if (point - first > 4)
        for (qsizetype at = point - 3; at > first; at -= 3)
            text.insert(at, thinSpace);
    return text;
}

QString numberText(double value, int decimals) {
    std::string plain;
    appendFixed(plain, value, decimals);
    return grouped(plain);
}

QString signedText(double value, int decimals) {
    const QString text = numberText(value, decimals);
    return value > 0 && text != numberText(0, decimals) ? "+" + text : text;
}

QString daysText(JulianDate date, int decimals) {
    std::string plain;
    appendDays(plain, date, decimals);
    return grouped(plain);
}

QString uncertaintyText(double seconds) {
    const double unit = std::pow(10, std::floor(std::log10(std::max(seconds, 1e-6))));
    const double rounded = std::ceil(seconds / unit - 0.01) * unit;
    const int decimals = rounded > 0 ? std::max(0, -static_cast<int>(std::floor(std::log10(rounded) + 1e-9))) : 0;
    return numberText(rounded, decimals) + nbsp + "s";
}

int meaningfulDecimals(double uncertaintySeconds) {
    return std::clamp(static_cast<int>(std::floor(-std::log10(std::max(uncertaintySeconds, 1e-6)) + 0.01)), 0, 3);
}

Checked<double> readNumber(const QString& text, std::string_view unit) {
    if (const auto failure = checkLength(text)) return *failure;
    const std::string folded = fold(text);
    Cursor cursor{folded};
    const int sign = cursor.sign();
    const auto number = cursor.longDecimal();
    if (!unit.empty()) cursor.takeWord({unit});
    if (!number || !cursor.atEnd())
        return Message{Words::tr("%1 is not a number. Write it like 266 or -0.25.").arg(inQuotes(text))};
    return sign < 0 ? -number->value() : number->value();
}

Checked<int> readInteger(const QString& text, int least, int most) {
    const auto number = readNumber(text);
    if (number && *number == std::floor(*number) && *number >= least && *number <= most)
        return static_cast<int>(*number);
    return Message{
        Words::tr("%1 is not a whole number from %2 to %3.").arg(inQuotes(text), numberText(least), numberText(most))};
}

} // namespace scaliger
