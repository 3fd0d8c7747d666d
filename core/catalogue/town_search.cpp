#include "catalogue/town_search.h"

#include "catalogue/presets.h"

#include <array>

namespace scaliger {
namespace {

enum TownMatch { WholeName, WholeOtherName, StartOfName, StartOfWord, NoTownMatch };

TownMatch matchTown(std::string_view keys, std::string_view wanted) {
    TownMatch best = NoTownMatch;
    for (auto at = keys.find(wanted); at != std::string_view::npos; at = keys.find(wanted, at + 1)) {
        const std::size_t end = at + wanted.size();
        if (at == 0 || keys[at - 1] == '|')
            best = std::min(best, end == keys.size() || keys[end] == '|' ? WholeName : StartOfName);
        else if (keys[at - 1] == ' ')
            best = std::min(best, StartOfWord);
    }
    return best;
}

/// Tells whether a town lies in the region or the country that was typed after its name.
class AreaFilter {
public:
    AreaFilter(const QString& typed, bool wholeWords)
        : m_words{toQString(placeKey(typed)).split(' ', Qt::SkipEmptyParts)}, m_wholeWords{wholeWords} {}

    bool accepts(const Town& town) {
        if (m_words.isEmpty()) return true;
        const QStringList& area = town.area();
        auto known = m_verdicts.find(&area);
        if (known == m_verdicts.end()) known = m_verdicts.insert(&area, matches(area));
        return *known;
    }

private:
    bool matches(const QStringList& area) const {
        static const QHash<QString, QString> otherCodes{{"GB", "uk"}, {"US", "usa"}};
        const QStringList names =
            countryRows().value(area[0]) + area.sliced(1, 3) + QStringList{otherCodes.value(area[0])};
        const QString all = ' ' + toQString(placeKey(names.join(' '))) + ' ';
        return std::all_of(m_words.begin(), m_words.end(),
                           [&](const QString& word) { return all.contains(' ' + word + (m_wholeWords ? " " : "")); });
    }

    QStringList m_words;
    bool m_wholeWords;
    QHash<const QStringList*, bool> m_verdicts;
};

struct TownQuery {
    std::string name;
    QString area;
};

/// Returns the ways to split the text into a name and an area, longest name first.
std::vector<TownQuery> townQueries(const QString& text) {
    std::vector<TownQuery> queries{{placeKey(text), {}}};
    if (const qsizetype comma = text.indexOf(','); comma >= 0) {
        queries.push_back({placeKey(text.first(comma)), text.sliced(comma)});
    } else {
        const QStringList words = toQString(queries[0].name).split(' ');
        for (qsizetype count = words.size() - 1; count >= std::max<qsizetype>(1, words.size() - 4); --count)
            queries.push_back({words.first(count).join(' ').toStdString(), words.sliced(count).join(' ')});
    }
    std::erase_if(queries, [](const TownQuery& query) { return query.name.empty(); });
    return queries;
}

std::vector<Town> townsMatching(const TownQuery& query, TownMatch worst, bool wholeAreaWords, std::size_t limit) {
    AreaFilter filter{query.area, wholeAreaWords};
    std::array<std::vector<Town>, NoTownMatch> groups;
    forEachTownContaining(query.name, [&](const Town& town) {
        TownMatch match = matchTown(town.keys(), query.name);
        if (match != WholeName && matchTown(town.otherKeys(), query.name) == WholeName) match = WholeOtherName;
        if (match <= worst && groups.at(match).size() < limit && filter.accepts(town)) groups.at(match).push_back(town);
    });
    std::vector<Town> found;
    for (const std::vector<Town>& group : groups)
        found.insert(found.end(), group.begin(), group.end());
    found.resize(std::min(found.size(), limit));
    return found;
}

/// Returns the code of the country with this name, or an empty string.
QString countryCalled(const std::string& key) {
    for (const QStringList& row : countryRows())
        if (placeKey(row[1]) == key || placeKey(row[2]) == key) return row[0];
    return {};
}

/// Returns whether people who give this name can be taken to mean the largest of the towns.
bool largestStandsAlone(const std::vector<Town>& towns, const std::string& key) {
    if (towns[0].population() / (towns[0].population() < 75'000 ? 50 : 5) < towns[1].population()) return false;
    // "Valence" is only the French name of Valencia, so it does not hide the town that is really called so.
    const auto isMainName = [&](const Town& town) { return town.keys().substr(0, town.keys().find('|')) == key; };
    return isMainName(towns[0]) || std::none_of(towns.begin(), towns.end(), [&](const Town& town) {
               return isMainName(town) && town.population() >= 15'000;
           });
}

/// Returns the towns that have this name, or else have it among their other names.
std::vector<Town> townsWithName(const TownQuery& query) {
    std::vector<Town> own = townsMatching(query, WholeOtherName, true, 1000);
    const auto firstOther =
        std::ranges::find_if(own, [&](const Town& town) { return matchTown(town.keys(), query.name) != WholeName; });
    std::vector<Town> larger{firstOther, own.end()};
    own.erase(firstOther, own.end());
    if (own.empty()) own.swap(larger);
    const int largestOwn = own.empty() ? 0 : own[0].population();
    if (own.empty() || largestOwn >= 50'000) larger.clear();
    std::erase_if(larger, [&](const Town& town) { return town.population() < 5 * largestOwn; });
    // Madras is Chennai, whatever a village in Oregon is called.
    if (larger.size() == 1 && larger[0].population() >= 1'000'000 && largestOwn < 15'000) return larger;
    if (!own.empty() && largestOwn < 50'000 && query.area.isEmpty())
        for (const Town& town : largestTownsOfRegion(query.name))
            if (town.area()[0] != own[0].area()[0] || town.area()[1] != own[0].area()[1]) larger.push_back(town);
    if (larger.empty() && own.size() > 1 && largestStandsAlone(own, query.name)) own.resize(1);
    larger.insert(larger.end(), own.begin(), own.end());
    return larger;
}

} // namespace

std::string placeKey(const QString& text) {
    static const QHash<QChar, const char*> plainLetters{{u'ø', "o"},  {u'ł', "l"},  {u'đ', "d"},  {u'ı', "i"},
                                                        {u'œ', "oe"}, {u'ß', "ss"}, {u'æ', "ae"}, {u'ð', "d"},
                                                        {u'þ', "th"}, {u'ħ', "h"},  {u'ə', "e"}};
    std::string key = " ";
    for (const QChar letter : text.normalized(QString::NormalizationForm_KD).toLower()) {
        if (letter.unicode() < 128 && letter.isLetterOrNumber())
            key += letter.toLatin1();
        else if (const char* plain = plainLetters.value(letter))
            key += plain;
        else if (!letter.isMark() && letter.category() != QChar::Other_Format && key.back() != ' ') {
            if (key.ends_with(" st") || key.ends_with(" ste")) key.insert(key.rfind('t'), "ain");
            key += ' ';
        }
    }
    if (key.size() > 1 && key.back() == ' ') key.pop_back();
    return key.substr(1);
}

std::vector<Town> searchTowns(const QString& query, std::size_t limit) {
    for (const TownQuery& split : townQueries(query))
        if (auto found = townsMatching(split, StartOfWord, false, limit); !found.empty()) return found;
    return {};
}

std::vector<Town> townsCalled(const QString& text) {
    for (const TownQuery& split : townQueries(text)) {

        // "Norway" does not mean Norway in Maine.
        if (const QString country = split.area.isEmpty() ? countryCalled(split.name) : QString{}; !country.isEmpty()) {
            std::vector<Town> found = townsMatching(split, WholeName, true, 1000);
            std::erase_if(found, [&](const Town& town) { return town.area()[0] != country; });
            return found;
        }
        if (auto found = townsWithName(split); !found.empty()) return found;
    }
    return {};
}

} // namespace scaliger
