#pragma once

#include "text/words.h"

#include <cstdint>
#include <initializer_list>
#include <string>

namespace scaliger {

inline constexpr int longestTypedText = 1000;
/// Rejects text longer than `longestTypedText` characters, before any work is spent on it.
Checked<> checkLength(const QString& text);

/// Normalises text to lower case with no accents, and with ASCII spaces, hyphens and primes. Every parser and every
/// search works on such "folded" text.
std::string fold(const QString& text);
std::string foldUtf8(std::string_view text);

/// A number as typed, with its whole part kept exact.
struct Decimal {
    std::int64_t whole = 0;
    double fraction = 0;
    int wholeDigits = 0;
    int fractionDigits = 0;
    double value() const { return static_cast<double>(whole) + fraction; }
};

/// A read position in folded text. Each call skips spaces, and advances only if it finds what it looks for. To
/// backtrack, parse with a copy.
class Cursor {
public:
    explicit Cursor(std::string_view folded) : m_rest{folded} {}

    bool atEnd();
    /// Returns the byte `ahead` positions on, without skipping spaces, or 0 past the end.
    char peek(std::size_t ahead = 0) const { return ahead < m_rest.size() ? m_rest[ahead] : '\0'; }
    bool take(char wanted);
    /// Consumes a sign and returns −1 or +1, or returns 0 if there is none.
    int sign();
    std::string_view word();
    /// Consumes one of these whole words. Dots, hyphens and spaces inside the word are ignored, so "avjc" matches "av.
    /// J.-C.".
    bool takeWord(std::initializer_list<std::string_view> words);
    std::optional<Decimal> integer();
    /// Consumes a number with an optional decimal point or decimal comma.
    std::optional<Decimal> decimal();
    /// Works like `decimal`, but also accepts digits in groups of three ("2 449 330,291 67", "2,449,330.29") and an
    /// exponent.
    std::optional<Decimal> longDecimal();

private:
    void skipSpaces();
    std::string_view digits();

    std::string_view m_rest;
};

constexpr bool isDigit(char c) {
    return c >= '0' && c <= '9';
}
constexpr bool isLetter(char c) {
    return c >= 'a' && c <= 'z';
}

} // namespace scaliger
