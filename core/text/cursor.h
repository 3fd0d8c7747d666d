#pragma once

#include "text/words.h"

#include <cstdint>
#include <initializer_list>
#include <string>

namespace scaliger {

inline constexpr int longestTypedText = 1000;
/// Refuses text past `longestTypedText`, before any work is spent on it.
Failure checkLength(const QString& text);

/// Lower case with no accents, and plain spaces, hyphens and primes: what every reader and every search works on.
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

/// A place in folded text. Each call skips spaces, and moves on only if it finds what it looks for. Copy it to
/// try one reading and come back.
class Cursor {
public:
    explicit Cursor(std::string_view folded) : m_rest{folded} {}

    bool atEnd();
    /// The very next byte, even a space; 0 at the end.
    char peek(std::size_t ahead = 0) const { return ahead < m_rest.size() ? m_rest[ahead] : '\0'; }
    bool take(char wanted);
    /// −1, +1, or 0 if there is no sign.
    int sign();
    std::string_view word();
    /// One of these whole words. Points, hyphens and spaces inside it do not count, so "avjc" finds "av. J.-C.".
    bool takeWord(std::initializer_list<std::string_view> words);
    std::optional<Decimal> integer();
    /// With a decimal point or comma.
    std::optional<Decimal> decimal();
    /// Also in groups of three ("2 449 330,291 67", "2,449,330.29") or with an exponent.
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
