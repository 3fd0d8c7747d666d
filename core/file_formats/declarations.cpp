#include "file_formats/declarations.h"

#include "text/cursor.h"

#include <QRegularExpression>

namespace scaliger {
namespace {

/// Reads the keywords of FITS headers, of the AAVSO's reports, and of the preambles that people type.
std::optional<TimeStatement> keywordStatement(const Keyword& keyword) {
    static const QRegularExpression clockKey{
        "^(timesys(tem)?|timescale|timestandard|timetype|timeformat|datetype|dateformat|timezone|tz|fuseau(horaire)?|echelle(detemps)?|(utc|gmt|ut)offset|decalage(horaire|tu|utc))$"};
    const QString value = keyword.value.toLower();
    TimeStatement said;
    if (keyword.name.contains(clockKey)) {
        static const QRegularExpression number{R"(^[-+−]?\d)"};
        const bool isOffset = value.contains(number) && !keyword.name.contains("format");
        said = timeStatementIn(isOffset ? (value[0].isDigit() ? "UTC+" : "UTC") + value : keyword.value);
        if (said.isEmpty() && !value.isEmpty() && !keyword.name.contains("format")) said.notUnderstood = keyword.value;
    } else if (keyword.name == "timeref" || keyword.name == "trefpos") {
        if (value == "solarsystem" || value.startsWith("barycent")) said.lightTime = LightTime::Barycentric;
        if (value.startsWith("heliocent")) said.lightTime = LightTime::Heliocentric;
    } else if (QStringList{"helcor", "helcorr", "heliocor", "heliocorr"}.contains(keyword.name)) {
        if (QStringList{"yes", "y", "true", "t", "oui", "1"}.contains(value)) said.lightTime = LightTime::Heliocentric;
    } else if (keyword.name == "bjdrefi" || keyword.name == "bjdref") {
        said = julianDaysIn("BJD - " + value);
    } else {
        return std::nullopt;
    }
    return said;
}

/// A remark may mention a zone that is not that of the table, as in "All times UT (local = UT+2)". A zone is kept only
/// if the times are said to be in it, and otherwise the user is asked. Returns whether the remark's clock is settled.
bool settleMentionedZone(TimeStatement& said, const QString& plain) {
    static const QString timesAre =
        R"((?<!local )\b(times?|dates?|timestamps?|heures?|horaires?)\W+((are|is|in|all|given|sont|en|donnees)\W+)*)";
    static const QRegularExpression inUniversalTime{timesAre + R"((utc?|tu|gmt)\b(?! ?([-+] ?\d|plus|minus|moins)))"};
    static const QRegularExpression inZone{timesAre + R"((local\w*\W+)?((utc?|tu|gmt) ?[-+]|[a-z]+/[a-z]))"};
    static const QRegularExpression shifted{R"(\b(ahead|behind|avance|retard|plus|minus|moins)\b)"};
    if ((said.zone || said.local) && plain.contains(inUniversalTime)) {
        said.zone.reset();
        said.local = false;
        said.scale = Scale::Utc;
        said.notUnderstood.clear();
        return true;
    }
    if (said.zone ? plain.contains(inZone) : said.scale != Scale::Utc || !plain.contains(shifted)) return false;
    said.zone.reset();
    said.scale.reset();
    said.local = true;
    return true;
}

/// Folds a remark, and writes "U.T." as "ut".
QString plainRemark(const QString& text) {
    static const QRegularExpression dotOfInitial{R"((?<=\b[a-z])\.)"};
    return toQString(fold(text)).replace('_', ' ').remove(dotOfInitial);
}

bool speaksOfTimes(const QString& plain) {
    static const QRegularExpression aboutTimes{
        R"(\b(times?|dates?|timestamps?|clocks?|heures?|horaires?|temps|horloge|correct(ed|ions?)|corrigee?s?|[a-z]{0,2}jd[a-z]*|jj|juli[ae]ns?)\b)"};
    return plain.contains(aboutTimes);
}

/// Returns the part of a remark that may be about the table's times. If the remark has another subject too, such as a
/// period or a sunset, that is only a clause such as "all times are local".
QString partAboutTimes(const QString& text) {
    static const QRegularExpression otherSubject{
        R"(sid[eé]r|(?<![a-z\d])(lst|tsl|ephemeris:|period|p[eé]riode|t0|velocit[a-z]+|vitesses?|sunset|sunrise|created|generated|exported|downloaded)(?![a-z\d])|\d[:h]\d\d(?<![-+]\d\d:\d\d)(?<![-+]\d:\d\d)|(?<![-\d])(?<!- )24\d{5}\.\d|[:=] ?(no|non|none|false|aucune)\b|\b(not|pas) (been )?appli)",
        QRegularExpression::CaseInsensitiveOption};
    static const QRegularExpression timesAre{
        R"((?:^|[,.;:(-] *|\b(?:all|toutes les) )(?:the |les )?(?:times|dates|timestamps|heures|horaires) (?:are|in|given|sont|en)\b)",
        QRegularExpression::CaseInsensitiveOption};
    if (!text.contains(otherSubject)) return text;
    const qsizetype start = text.indexOf(timesAre);
    const QString clause = start < 0 ? QString{} : text.sliced(start);
    return clause.left(clause.indexOf(otherSubject));
}

/// "GPS time stamps" come from a receiver, which gives UTC.
QString withoutGpsReceiver(QString text) {
    static const QRegularExpression receiver{R"((?<!in |are |en )\bGPS\b)", QRegularExpression::CaseInsensitiveOption};
    return text.remove(receiver);
}

/// Reads a sentence such as "All times are local (CET)".
TimeStatement remarkStatement(QString text) {
    static const QRegularExpression denied{
        R"(\b(not|no|non|pas|without|sans|instead of|rather than|converted from|uncorrected)\b(?:(?!\bto\b)[^,;.()])*)",
        QRegularExpression::CaseInsensitiveOption};
    static const QRegularExpression localPhrase{
        R"(\b(local|civil|legal|summer|winter|daylight( saving)?|standard|eastern|central|pacific|mountain) ?(date|time|clock)|\b(times?|dates?|timestamps?|heures?|horaires?|temps)\W+((are|is|in|all|given|sont|en|de|d)\W+)*(local|legal|civil|ete|hiver|francais))"};
    const QString plain = plainRemark(text);
    if (!speaksOfTimes(plain)) return {};
    text = withoutGpsReceiver(text.remove(denied));
    TimeStatement said = timeStatementIn(text);
    if (settleMentionedZone(said, toQString(fold(text)))) return said;
    static const QRegularExpression declares{
        R"(\b(times?|dates?|timestamps?|heures?|horaires?)\b ?((are|is|in|given|sont|en|de)\b|[:=(])|\b[a-z]+ time$)"};
    const QStringList words = wordsOfName(text);
    if (said.local && !toQString(fold(text)).contains(localPhrase) &&
        !(plain.contains(declares) && words.size() <= 8) &&
        std::none_of(words.begin(), words.end(),
                     [&](const QString& word) { return isZoneAbbreviation(word) && text.contains(word.toUpper()); }))
        said.local = false;
    if (!plain.contains(declares) && !said.scale) said.notUnderstood.clear();
    return said;
}

/// Matches one name of a zone, a time scale or a light time.
const QRegularExpression& timeTerm() {
    static const QRegularExpression term{
        R"((?<![A-Za-z\d])(?:[A-Z][a-z]{3,}/[A-Z][\w/-]+|(?:UTC?|TU|GMT) ?[-+] ?\d[\d:.]*|[A-Z]{1,3}T|TDB|TAI|TC[BG]|UT[1C]|TU|(?i:[a-z]{0,2}[bh][mtk]?jd|h[eé]liocentri\w+|barycentri\w+|local ?time|heures? l[oeé][cg]ales?))(?![A-Za-z\d]))"};
    return term;
}

} // namespace

std::optional<Declaration> declarationIn(const FileStart::Line& line) {
    const auto keyword = keywordOf(line.text);
    const auto stated = keyword ? keywordStatement(*keyword) : std::nullopt;
    Declaration found{line.number, stated.has_value(),
                      stated ? *stated
                             : remarkStatement(partAboutTimes(withoutStarNames(bareLine(line.text).left(300))))};
    found.statement.origin = {Origin::Line, line.number};
    return found.statement.isEmpty() ? std::nullopt : std::optional{found};
}

std::vector<TimeStatement> mentionsIn(const FileStart::Line& line) {
    const QString text = withoutGpsReceiver(withoutStarNames(bareLine(line.text)));
    std::vector<TimeStatement> found;
    for (const auto& match : timeTerm().globalMatch(text))
        if (found.size() < 20) found.push_back(timeStatementIn(match.captured()));
    // A term in small letters, or a place, counts only in a line that speaks of times.
    if (speaksOfTimes(plainRemark(text)))
        for (qsizetype at = 0; at < text.size(); at += 250)
            found.push_back(timeStatementIn(text.mid(at, 300)));
    for (TimeStatement& each : found) {
        each.notUnderstood.clear();
        each.origin = {Origin::Line, line.number};
    }
    return found;
}

TimeStatement statementOfCell(const QString& cell) {
    static const QRegularExpression word{R"(^\W*(hel|helio|bary|local|locale|l[eé]gale)\W*$)",
                                         QRegularExpression::CaseInsensitiveOption};
    static const QRegularExpression otherWord{R"([\p{L}\d]{2})"};
    if (cell.size() > 40 || (!cell.contains(word) && !cell.contains(timeTerm()))) return {};
    if (!cell.contains(word) && QString{cell}.remove(timeTerm()).contains(otherWord)) return {};
    TimeStatement said = timeStatementIn(cell);
    said.notUnderstood.clear();
    return said;
}

} // namespace scaliger
