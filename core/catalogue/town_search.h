#pragma once

#include "catalogue/towns.h"

#include <vector>

namespace scaliger {

/// Reduces a place's name to lower-case ASCII letters and digits, with single spaces, and spells out "St" and "Ste".
std::string placeKey(const QString& text);

/// Returns at most `limit` towns whose name has a word that starts like the query. Whole names come first, then names
/// that start with the query, and in each group the largest town is first. A region or a country may follow the name,
/// as in "Dunedin, NZ" or "springfield illinois".
std::vector<Town> searchTowns(const QString& query, std::size_t limit);

/// Returns the towns that the text can mean, largest first. Only whole names count. The largest stands alone if it
/// is fifty times as large as the others, or five times if it has 75,000 people. A small town never hides a much larger
/// one that has its name among its other names, nor a region of that name.
std::vector<Town> townsCalled(const QString& text);

} // namespace scaliger
