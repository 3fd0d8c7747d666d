#pragma once

#include "text/words.h"
#include "time/instant.h"

#include <string>

namespace scaliger {

// For programs: ASCII with a decimal point, whatever the locale.
void appendPadded(std::string& out, std::int64_t value, int width);
void appendFixed(std::string& out, double value, int decimals);
/// Up to 12 decimals, all of them exact.
void appendDays(std::string& out, JulianDate date, int decimals);

// For people: the language's decimal mark, a true minus sign, and digits in groups of three.
QString localised(std::string_view plain);
QString grouped(std::string_view plain);
QString numberText(double value, int decimals = 0);
/// With "+" before a positive value.
QString signedText(double value, int decimals = 0);
QString daysText(JulianDate date, int decimals);
/// "0.9 s" or "0.0003 s": one figure, rounded up.
QString uncertaintyText(double seconds);
/// The decimals of a second that this uncertainty leaves meaningful, three at most.
int meaningfulDecimals(double uncertaintySeconds);

/// A signed number with either decimal mark. `unit` may follow it.
Checked<double> readNumber(const QString& text, std::string_view unit = {});
Checked<int> readInteger(const QString& text, int least, int most);

/// The space that keeps a number and its unit together.
inline const QChar nbsp{0xA0};

} // namespace scaliger
