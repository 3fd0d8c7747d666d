#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

namespace scaliger {

/// What becomes of a negative quotient: −7/4 is −1 when truncated, and −2 when floored.
enum class Rounding { Truncate, Floor };

/// The values of one-letter variables, Latin or Greek.
class Variables {
public:
    double& operator[](std::string_view symbol) { return m_values.at(static_cast<unsigned char>(symbol.back())); }
    double operator[](std::string_view symbol) const { return m_values.at(static_cast<unsigned char>(symbol.back())); }

private:
    std::array<double, 192> m_values{}; // By the last byte of the letter's UTF-8.
};

/// A formula as a tree. The same tree is evaluated, typeset and shown with its numbers put in, so what is printed
/// is what is computed.
struct Expression {
    enum class Kind {
        Number,    ///< `text`, as written
        Variable,  ///< `text`
        Sum,       ///< a + b - c
        Product,   ///< 7a, a*b
        Quotient,  ///< a/b, the whole part
        Fraction,  ///< a:b, exact
        WholePart, ///< [a]
        Power,     ///< a^b
        Remainder, ///< a%b, never negative
        Group,     ///< (a)
    };
    Kind kind = Kind::Number;
    std::string text;
    double value = 0;
    bool subtracted = false; ///< As a term of a sum.
    std::vector<Expression> parts;

    /// For the project's own formulas, written as above with no spaces. It does not check the syntax.
    static Expression parse(std::string_view source);
    /// Written with at most so many decimals.
    static Expression number(double value, int decimals = 9);

    double evaluate(const Variables& variables, Rounding rounding = Rounding::Truncate) const;
    /// With each variable's value in its place.
    Expression substituted(const Variables& variables) const;
    /// Whether a "×" must stand before this factor, as it must before a digit.
    bool startsWithDigit() const;
};

} // namespace scaliger
