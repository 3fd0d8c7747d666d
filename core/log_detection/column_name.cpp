#include "log_detection/column_name.h"

#include "tables/table_reader.h"

#include <QHash>

namespace scaliger {
namespace {

/// What a word of a heading can mean. A word may have several meanings.
enum class HeadingWord {
    LookAlike,
    Identifier,
    Count,
    Exposure,
    ExposureLength,
    PointInTime,
    Start,
    Middle,
    End,
    TimeOfDay,
    Time,
    Night,
    Suffix,
    Zone,
    Offset,
    Universal
};

/// The vocabulary of headings, in English and French.
const QMultiHash<QString, HeadingWord>& headingVocabulary() {
    using enum HeadingWord;
    static const auto vocabulary = [] {
        const std::initializer_list<std::pair<HeadingWord, QStringView>> rows{
            {LookAlike,
             u"ra raj2000 ra2000 objctra ad alpha ascension dec ha angle lst tsl last lmst gmst gast sidereal sideral siderale exptime duration duree elapsed"},
            {Identifier, u"id frame"},
            {Count, u"n no nb num number nombre count total id index err error"},
            {Exposure, u"exp expo exposure exposition pose integration total"},
            {ExposureLength, u"exptime exposuretime itime inttime texp tpose"},
            {PointInTime, u"start begin debut mid milieu end fin heure date utc ut tu jd mjd"},
            {Start, u"start begin beg debut sobs dateobs"},
            {Middle, u"mid middle midpoint midtime milieu avg mobs"},
            {End, u"end fin stop"},
            {TimeOfDay, u"time heure hour utc ut tu gmt start debut"},
            {Time,
             u"ut1 tai tt tdt tdb tcg tcb gps gpst date datetime dateobs utdate yyyymmdd aaaammjj timestamp temps instant horodatage lt hl jour day end fin civil"},
            {Night, u"night nuit evening soir soiree"},
            {Suffix, u"meridiem period zone timezone tz fuseau offset scale timesys echelle"},
            {Zone, u"timezone tz fuseau utcoffset gmtoffset tzoffset"},
            {Offset, u"offset decalage"},
            {Universal, u"utc ut tu gmt horaire"}};
        QMultiHash<QString, HeadingWord> all;
        for (const auto& [meaning, words] : rows)
            for (const QStringView word : words.split(' '))
                all.insert(word.toString(), meaning);
        return all;
    }();
    return vocabulary;
}

struct HeadingWords {
    QStringList words;

    bool has(HeadingWord meaning) const {
        return std::ranges::any_of(words,
                                   [&](const QString& word) { return headingVocabulary().contains(word, meaning); });
    }

    /// Returns whether the words name a value that may look like the time but is not: a coordinate, a sidereal time, a
    /// duration or an identifier. "Exposure" is a duration, but "exposure start" is a time.
    bool nameLookAlike() const {
        using enum HeadingWord;
        return has(LookAlike) || (!has(PointInTime) && (has(Exposure) || (has(Identifier) && !words.contains("time"))));
    }
};

} // namespace

ColumnName::ColumnName(const QString& name) {
    using enum HeadingWord;
    const HeadingWords heading{wordsOfName(withoutStarNames(name))};
    const QStringList& words = heading.words;
    const TimeStatement days = julianDaysIn(name);
    form = days.form;
    julianDayOffset = days.julianDayOffset;
    lightTimeCorrected = days.lightTime != LightTime::None &&
                         (form || words.size() == 1 || hasAnyWord(words, {"time", "date", "temps", "heure", "jour"}));
    namesLookAlike = days.lightTime != LightTime::None || heading.nameLookAlike() ||
                     HeadingWords{wordsOfName(QString{name}.remove('.'))}.nameLookAlike(); // For "R.A."
    namesSuffix =
        (hasAnyWord(words, {"ampm", "am", "pm"}) && !hasAnyWord(words, {"time", "heure"})) || heading.has(Suffix);
    const bool plausible = !namesLookAlike && !namesSuffix && words.size() <= 6;
    namesNight = plausible && heading.has(Night);
    namesTimeOfDay = plausible && !form && heading.has(TimeOfDay);
    namesTime = namesTimeOfDay || (plausible && (form || heading.has(Time)));
    namesZone = heading.has(Zone) || (words.contains("zone") && hasAnyWord(words, {"time", "horaire"})) ||
                (heading.has(Offset) && heading.has(Universal) && !words.contains("ms"));
    namesExposure = (heading.has(Exposure) || heading.has(ExposureLength)) && !heading.has(PointInTime) &&
                    !heading.has(Count) && !form;
    if (heading.has(Start) || words == QStringList{"date", "obs"}) marks = TimeMark::Start;
    if (heading.has(End)) marks = TimeMark::End;
    if (heading.has(Middle)) marks = TimeMark::Middle;
}

} // namespace scaliger
