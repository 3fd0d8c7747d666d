#include "text/numbers.h"

#include "text/cursor.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace scaliger {
namespace {

std::int64_t powerOfTen(int exponent) {
    static constexpr auto powers = [] {
        std::array<std::int64_t, 19> all{1};
        for (std::size_t i = 1; i < all.size(); ++i)
            all[i] = 10 * all[i - 1];
        return all;
    }();
    return powers.at(static_cast<std::size_t>(exponent));
}

/// Appends `whole` plus `fraction`, which is from 0 to 1. They come apart because one double cannot hold all the
/// digits of a Julian day.
void appendWholeAndFraction(std::string& out, bool negative, std::int64_t whole, double fraction, int decimals) {
    const std::int64_t unit = powerOfTen(decimals);
    std::int64_t digits = std::llround(fraction * static_cast<double>(unit));
    if (digits == unit) {
        digits = 0;
        ++whole;
    }
    std::array<char, 48> text{'-'};
    char* const start = text.data() + (negative && (whole > 0 || digits > 0) ? 1 : 0);
    char* const point = std::to_chars(start, start + 20, whole).ptr;
    // Adding the unit keeps the fraction's leading zeros. The decimal point then replaces that leading 1.
    char* const end = decimals > 0 ? std::to_chars(point, point + 20, unit + digits).ptr : point;
    *point = '.';
    out.append(text.data(), static_cast<std::size_t>(end - text.data()));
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
    if (const double size = std::abs(value); size < 1e15) {
        const auto whole = static_cast<std::int64_t>(size);
        return appendWholeAndFraction(out, value < 0, whole, size - static_cast<double>(whole), decimals);
    }
    std::array<char, 340> digits{};
    out.append(digits.begin(),
               std::to_chars(digits.begin(), digits.end(), value, std::chars_format::fixed, decimals).ptr);
}

void appendDays(std::string& out, JulianDate date, int decimals) {
    if (date.whole >= 0) return appendWholeAndFraction(out, false, date.whole, date.fraction, decimals);
    appendWholeAndFraction(out, true, -(date.whole + 1), 1 - date.fraction, decimals);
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
    if (auto length = checkLength(text); !length) return length.error();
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
