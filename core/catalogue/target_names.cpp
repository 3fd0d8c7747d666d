#include "catalogue/target_names.h"

#include "catalogue/catalogue.h"
#include "catalogue/designations.h"
#include "catalogue/kept_names.h"
#include "catalogue/object_tables.h"
#include "catalogue/presets.h"
#include "text/cursor.h"

#include <QHash>
#include <QRegularExpression>
#include <QSet>

#include <future>

namespace scaliger {
namespace {

constexpr std::array<std::array<const char*, 2>, 9> bodyWords{{{"sun", "soleil"},
                                                               {"moon", "lune"},
                                                               {"mercury", "mercure"},
                                                               {"venus", "venus"},
                                                               {"mars", "mars"},
                                                               {"jupiter", "jupiter"},
                                                               {"saturn", "saturne"},
                                                               {"uranus", "uranus"},
                                                               {"neptune", "neptune"}}};

Target targetOf(const CatalogueEntry& entry) {
    return {entry.magnitude == 0 && entry.designation.startsWith('M') ? entry.designation : entry.name(), entry.place,
            entry.designation, entry.designation == "β Per" ? std::make_shared<Elements>(elementsOfAlgol()) : nullptr};
}

/// Looks among the bright stars and the Messier objects, which keep their usual name however they are asked for.
std::optional<Target> wellKnownTarget(const QString& designation) {
    for (const auto* entries : {&messierObjects(), &catalogueStars()})
        for (const CatalogueEntry& entry : *entries)
            if (entry.designation == designation) return targetOf(entry);
    return std::nullopt;
}

/// Returns the object that has this designation, in its standard spelling. It is called `name` unless it is well known.
std::optional<Target> designatedTarget(const QString& designation, const QString& name) {
    if (auto target = wellKnownTarget(designation)) return target;
    const auto row = objectRow(designation);
    if (!row || row->isDisputed) return std::nullopt;
    return row->sameAs.isEmpty() ? Target{name, row->place, designation} : designatedTarget(row->sameAs, name);
}

std::vector<CommonName> readCommonNames() {
    std::vector<CommonName> names;
    QSet<QString> earlierKeys;
    const auto add = [&](const QString& designation, const QString& name, Language language) {
        if (QString key = name.isEmpty() ? name : lookupKey(name); !key.isEmpty() && !earlierKeys.contains(key))
            names.push_back({name, std::move(key), designation, language});
    };
    for (const auto* entries : {&catalogueStars(), &messierObjects()})
        for (const CatalogueEntry& entry : *entries) {
            add(entry.designation, entry.englishName, Language::English);
            add(entry.designation, entry.frenchName, Language::French);
        }
    // The names of the bright stars and Messier objects win over those of the larger table.
    for (const CommonName& each : names)
        earlierKeys << each.key;
    add("α UMi", "Pole Star", Language::English);
    for (const QStringList& row : bundledTable("objects/common_names.tsv")) {
        add(row[0], row[1], Language::English);
        add(row[0], row[2], Language::French);
    }
    return names;
}

/// Drops the word for the kind of object from a name: "northamerica" for "North America Nebula".
QString keyWithoutKind(const QString& name) {
    static const QRegularExpression kind{
        R"( (Nebula|Galaxy|Galaxies|Cluster)$|^(Nébuleuse|Galaxies?|Amas) (de la |de l’|du |des |de |d’)?)"};
    return lookupKey(QString{name}.remove(kind));
}

/// Returns each object that has this common name. A name in full wins over one with its kind left out.
std::vector<Target> targetsWithCommonName(const QString& key) {
    using Index = QHash<QString, QList<const CommonName*>>;
    const auto indexBy = [](auto keyOf) {
        Index index;
        for (const CommonName& each : commonObjectNames())
            index[keyOf(each)] << &each;
        return index;
    };
    static const Index full = indexBy([](const CommonName& each) { return each.key; });
    QList<const CommonName*> names = full.value(key);
    if (names.isEmpty()) {
        static const Index shortened = [&] {
            Index index = indexBy([](const CommonName& each) { return keyWithoutKind(each.name); });
            // "Orion" and "Andromeda" are constellations, not the nebula and the galaxy.
            for (const Constellation& figure : constellations())
                for (const QString& name : {figure.englishName, figure.frenchName})
                    index.remove(lookupKey(name));
            return index;
        }();
        names = shortened.value(key);
    }
    std::vector<Target> targets;
    for (const CommonName* each : std::as_const(names))
        if (const auto target = designatedTarget(each->designation, each->name))
            if (std::none_of(targets.begin(), targets.end(), [&](const Target& old) { return old.id == target->id; }))
                targets.push_back(*target);
    return targets;
}

std::vector<Target> targetsDesignated(const QStringList& spellings) {
    for (const QString& spelling : spellings)
        if (const auto target = designatedTarget(spelling, spelling)) return {*target};
    return {};
}

/// Returns the star of this designation, or else the numbered stars that share its letter: π1 to π6 Ori for "π Ori".
std::vector<Target> starsDesignated(const QStringList& spellings) {
    std::vector<Target> stars = targetsDesignated(spellings);
    if (!stars.empty() || spellings.front().indexOf(' ') != 1 || !spellings.front().front().isLetter()) return stars;
    for (char digit = '1'; digit <= '9'; ++digit) {
        const QString numbered = QString{spellings.front()}.insert(1, digit);
        if (auto star = designatedTarget(numbered, numbered)) stars.push_back({numbered, star->object, star->id});
    }
    // A lone numbered star is a sign that the tables lack the others.
    if (stars.size() == 1) stars.clear();
    return stars;
}

/// Returns each bundled object that the name can mean.
std::vector<Target> bundledTargetsNamed(const QString& name) {
    // Stored ids and planets come first, so that loading them builds no index.
    // Release 1.0 stored υ3 Eri under a misspelt id.
    if (const auto target = wellKnownTarget(name == "undefined3 Eri" ? "υ3 Eri" : name)) return {*target};
    const QString key = lookupKey(name);
    for (const Body body : allBodies)
        if (const auto& words = bodyWords.at(static_cast<std::size_t>(body)); key == words[0] || key == words[1])
            return {Target{bodyName(body), body, words[0]}};
    if (const QString number = catalogueNumber(name); !number.isEmpty()) return targetsDesignated({number});
    if (key == "lmc" || key == "smc") return targetsDesignated({key.toUpper()});
    if (key == "omegacentauri") return targetsWithCommonName(key); // It would otherwise be renamed ω Cen.
    if (const QStringList spellings = starDesignations(name); !spellings.isEmpty()) return starsDesignated(spellings);
    std::vector<Target> targets = targetsWithCommonName(key);
    // A star may be written with no space, as in "alphaOri" or "RRLyr".
    if (targets.empty() && name.size() > 3 && !name.contains(' '))
        return targetsDesignated(starDesignations(name.chopped(3) + ' ' + name.last(3)));
    return targets;
}

std::shared_future<QMultiHash<QString, Target>> ownTargetsByName;

QString ownTargetKey(const QString& name) {
    return toQString(fold(name)).simplified();
}

QList<Target> ownTargetsNamed(const QString& name) {
    // Each thread waits on a copy of its own.
    return ownTargetsByName.valid() ? std::shared_future{ownTargetsByName}.get().values(ownTargetKey(name))
                                    : QList<Target>{};
}

/// Returns whether the name is that of a dwarf planet, a moon, an asteroid or a comet.
bool isOtherBodyOfSolarSystem(const QString& name) {
    static const QRegularExpression known{
        R"(^\(?(\d+\)? )?(pluton?|charon|ceres|pallas|junon?|vesta|hygiea|eris|makemake|haumea|sedna|quaoar|chiron|eros|apophis|bennu|psyche|io|europ[ae]|ganymede|callisto|titan|encelad(e|us)|rhea|iapetus|japet|triton|phobos|deimos|earth|terre|iss|halley|encke|hale.bopp)$)"};
    static const QRegularExpression cometOrAsteroid{
        R"(^(\d*[PCDXI]/\S|\d+P$|\(\d+\)|(19|20)\d\d [A-Z]{2}\d*$|(?i:com[eè]te?|ast[eé]ro[iï]de?) ))"};
    return ownTargetKey(name).contains(known) || name.trimmed().contains(cometOrAsteroid);
}

bool isDisputedNumber(const QString& name) {
    return objectRow(catalogueNumber(name)).value_or(ObjectRow{}).isDisputed;
}

Message unknownNameMessage(const QString& name) {
    if (ownTargetsNamed(name).size() > 1)
        return {Words::tr("Several targets of your list are called %1. Rename one, or give its coordinates.")
                    .arg(inQuotes(name))};
    if (isOtherBodyOfSolarSystem(name))
        return {
            Words::tr(
                "%1 is a body of the Solar System, of which Scaliger follows only the Sun, the Moon and the planets. Give its coordinates for the night, from an ephemeris.")
                .arg(inQuotes(name))};
    if (isDisputedNumber(name))
        return {Words::tr("The catalogues disagree on where %1 is. Look it up at CDS, or give its J2000 coordinates.")
                    .arg(inQuotes(name))};
    QStringList choices;
    for (const Target& target : bundledTargetsNamed(name))
        choices << (starDesignations(name).isEmpty() ? target.id : target.name);
    if (!choices.isEmpty())
        return {
            Words::tr("%1 can mean several objects: %2. Give one of these.").arg(inQuotes(name), choices.join(", "))};
    return {Words::tr("No object in Scaliger’s catalogues is called %1. Look it up at CDS, or give its J2000 "
                      "coordinates, like 05:35:17.3 -05:23:28.")
                .arg(inQuotes(name))};
}

/// Tells a name from coordinates, well or badly written. A name may start with a digit, as "3C 273" does.
bool looksLikeName(const QString& text) {
    static const QRegularExpression letterOfNoUnit{R"([^\P{L}hmsdn])"};
    const QString plain = text.trimmed();
    if (plain.isEmpty() || plain.contains('=')) return false;
    if (plain.front().isLetter()) return true;
    return !readCoordinates(plain) && toQString(fold(plain)).remove("deg").contains(letterOfNoUnit);
}

} // namespace

const std::vector<CommonName>& commonObjectNames() {
    static const std::vector<CommonName> names = readCommonNames();
    return names;
}

std::optional<Target> targetNamed(const QString& name) {
    if (name.size() > longestTypedText) return std::nullopt;
    const std::vector<Target> bundled = bundledTargetsNamed(name);
    if (!bundled.empty()) return bundled.size() == 1 ? std::optional{bundled.front()} : std::nullopt;
    if (auto kept = keptTarget(name)) return kept;
    const QList<Target> own = ownTargetsNamed(name);
    return own.size() == 1 ? std::optional{own.front()} : std::nullopt;
}

std::optional<Target> targetWithId(const QString& id) {
    if (id.size() > longestTypedText) return std::nullopt;
    if (const std::vector<Target> bundled = bundledTargetsNamed(id); bundled.size() == 1) return bundled.front();
    return isDisputedNumber(id) ? std::optional{Target{id, objectRow(catalogueNumber(id))->place, id}} : std::nullopt;
}

void useOwnTargets(std::function<std::vector<Target>()> load) {
    ownTargetsByName = std::async(std::launch::deferred, [load = std::move(load)] {
        QMultiHash<QString, Target> byName;
        for (const Target& target : load())
            byName.insert(ownTargetKey(target.name), target);
        return byName;
    });
}

bool isUnknownName(const QString& text) {
    return checkLength(text) && looksLikeName(text) && bundledTargetsNamed(text).empty() && !keptTarget(text) &&
           !isOtherBodyOfSolarSystem(text);
}

Target fixedTarget(QString name, Equatorial j2000) {
    name.removeIf([](QChar letter) { return letter.category() == QChar::Other_Control; });
    return {name.isEmpty() ? coordinatesText(j2000) : name, FixedStar::at(j2000)};
}

Checked<Target> readTarget(const QString& text) {
    if (auto length = checkLength(text); !length) return length.error();
    if (const auto known = text.contains('=') ? std::nullopt : targetNamed(text)) return *known;
    if (looksLikeName(text) || text.trimmed().isEmpty() || (!text.contains('=') && isOtherBodyOfSolarSystem(text)))
        return unknownNameMessage(text);
    const auto j2000 = readCoordinates(text.section('=', -1).trimmed());
    if (!j2000) return j2000.error();
    return fixedTarget(text.section('=', 0, -2).simplified(), *j2000);
}

} // namespace scaliger
