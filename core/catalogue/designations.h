#pragma once

#include <QStringList>

namespace scaliger {

/// Normalises a common name for lookup: applies `fold`, removes any article, spaces and punctuation, and spells out
/// Greek letters. Two numbers stay apart, so that Minkowski's "M 2-9" is not M29.
QString lookupKey(const QString& name);

/// Spells out the Greek letters of a name, and makes its minus signs and dashes plain: "alpha2 CVn" for "α² CVn".
QString inLatinLetters(const QString& name);

/// Returns the standard spelling of a catalogue number: "NGC 224" for "ngc0224", and "C14" for "Caldwell 14". Returns
/// an empty string for any other text. The object need not exist.
QString catalogueNumber(const QString& text);

/// Returns the standard spellings that the first word of a star's designation can have, the likelier first: "β" for
/// "bet", "γ1" for "gam01", "RR" for "rr". In capitals, MU and NU are variable stars, and never Greek letters.
QStringList starLetters(const QString& word);

/// Returns the standard spellings that a Bayer, Flamsteed or variable-star designation can have, the likelier first:
/// "β Per" for "beta Persei". Returns none for any other text. The star need not exist.
QStringList starDesignations(const QString& text);

} // namespace scaliger
