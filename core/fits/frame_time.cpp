#include "fits/frame_time.h"

#include "notation/time_writer.h"
#include "text/numbers.h"

#include <QRegularExpression>

namespace scaliger {
namespace {

struct TimeKeyword {
    std::string_view name;
    TimeMark marks;
    bool isMjd = false;
};

/// In order of preference. The standard leaves it open what DATE-OBS and MJD-OBS mark, and most programs mean the
/// start.
constexpr std::array<TimeKeyword, 10> timeKeywords{{{"DATE-AVG", TimeMark::Middle},
                                                    {"MJD-AVG", TimeMark::Middle, true},
                                                    {"DATE-BEG", TimeMark::Start},
                                                    {"DATE-OBS", TimeMark::Start},
                                                    {"DATE_OBS", TimeMark::Start},
                                                    {"MJD-BEG", TimeMark::Start, true},
                                                    {"MJD-OBS", TimeMark::Start, true},
                                                    {"EXPSTART", TimeMark::Start, true},
                                                    {"DATE-END", TimeMark::End},
                                                    {"MJD-END", TimeMark::End, true}}};

/// Sets the scale and the zone. TIMESYS wins over the user's options, unless they override the file.
std::optional<Doubt> settleFrameClock(const FitsHeader& header, const LogOptions& options, TimeContext& context,
                                      FrameTime& frame) {
    static const QHash<QString, Scale> scales{
        {"UTC", Scale::Utc}, {"UT", Scale::Utc},  {"GMT", Scale::Utc}, {"UT1", Scale::Ut1}, {"TAI", Scale::Tai},
        {"IAT", Scale::Tai}, {"TT", Scale::Tt},   {"TDT", Scale::Tt},  {"ET", Scale::Tt},   {"TDB", Scale::Tdb},
        {"TCG", Scale::Tcg}, {"TCB", Scale::Tcb}, {"GPS", Scale::Gps}};
    const QString place = header.text(header.firstOf({"TREFPOS", "TIMEREF"})).toUpper();
    if (!place.isEmpty() && !place.startsWith("TOP") && !place.startsWith("GEO") && place != "LOCAL")
        return Doubt{{Words::tr("Its times are not those at the telescope, but at %1.").arg(inQuotes(place))}};
    static const QRegularExpression universal{R"(\b(UTC?|GMT)\b)"};
    const bool isApartFromLocal =
        !header.text("DATE-LOC").isEmpty() && header.text("DATE-LOC").left(16) != header.text("DATE-OBS").left(16);
    const bool saysUtc = isApartFromLocal || header.comment("DATE-OBS").contains(universal);
    const QString system = saysUtc && header.text("TIMESYS").isEmpty() ? "UTC" : header.text("TIMESYS").toUpper();
    const auto stated = scales.find(system.section('(', 0, 0).trimmed()); // "TT(TAI)" says how TT was obtained.
    const bool isChosen = options.zoneGiven || context.scale;
    const Decision chosen = options.zoneGiven ? Decision{Part::Zone, context.zone.name(), {Origin::User}}
                                              : Decision{Part::Scale,
                                                         scaleName(context.scale.value_or(Scale::Utc)),
                                                         {isChosen ? Origin::User : Origin::Convention}};
    frame.clock = chosen;
    if (stated == scales.end() && !system.isEmpty() && !isChosen)
        return Doubt{{Words::tr("The times are in %1, %2, and Scaliger does not know what that is.")
                          .arg(inQuotes(system), Origin{Origin::FitsHeaders}.text())},
                     Part::Scale};
    if (stated == scales.end()) return std::nullopt;
    if (isChosen && chosen.choice != scaleName(*stated))
        frame.warnings << Doubt{
            {contradictionWarning(scaleName(*stated), {Origin::FitsHeaders}, chosen.choice, options.overridesFile)}};
    if (isChosen && options.overridesFile) return std::nullopt;
    context.scale = *stated;
    context.zone = {};
    frame.clock = {Part::Scale, scaleName(*stated), {Origin::FitsHeaders}};
    return std::nullopt;
}

/// Returns a keyword's time in full. It is empty if the keyword is not there, or has only a date.
QString writtenTime(const FitsHeader& header, const TimeKeyword& keyword) {
    QString text = header.text(keyword.name);
    if (keyword.isMjd) {
        const double days = header.number(keyword.name).value_or(0);
        return days > 10'000 && days < 1e5 && days != std::floor(days) ? "MJD " + QString::number(days, 'f', 11)
                                                                       : QString{};
    }
    if (text.size() == 8 && text[2] == '/' && text[5] == '/') // Until 1999, the standard had DD/MM/YY, for 19YY.
        text = "19" + text.sliced(6) + '-' + text.sliced(3, 2) + '-' + text.first(2);
    const bool hasTimeOfDay = text.contains(':');
    if (text.isEmpty() || !keyword.name.ends_with("OBS") ||
        (hasTimeOfDay && text.sliced(std::min<qsizetype>(text.size(), 11)).remove('0').remove('.') != "::"))
        return hasTimeOfDay ? text : QString{};
    const QString timeOfDay = header.text(header.firstOf({"TIME-OBS", "UTSTART", "UT-START", "UTC-OBS", "UT", "UTC"}));
    if (timeOfDay.contains(':')) return text.left(10) + ' ' + timeOfDay;
    return hasTimeOfDay ? text : QString{};
}

/// One keyword's time, and what it marks.
struct KeywordTime {
    QString keyword, written;
    TimeMark marks;
    Times times;
};

Checked<std::vector<KeywordTime>> keywordTimes(const FitsHeader& header, const TimeContext& context,
                                               std::optional<TimeMark> usersMark) {
    std::vector<KeywordTime> found;
    for (const TimeKeyword& keyword : timeKeywords) {
        const QString written = writtenTime(header, keyword);
        if (written.isEmpty()) continue;
        const auto read = readTime(written, context);
        if (!read && found.empty()) return Message{toQString(keyword.name) + ": " + read.error().text};
        if (!read) continue;
        const bool isUsers = usersMark && keyword.name.ends_with("OBS");
        const bool goesFirst = isUsers && (found.empty() || !found.front().keyword.endsWith("OBS"));
        found.insert(goesFirst ? found.begin() : found.end(),
                     {toQString(keyword.name), written, isUsers ? *usersMark : keyword.marks, read->times});
    }
    if (found.empty()) return Message{Words::tr("Its header does not give the date and the time of the exposure.")};
    return found;
}

void warnOfDoubtfulTime(const FitsHeader& header, const std::vector<KeywordTime>& all, const LogOptions& options,
                        FrameTime& frame) {
    const double length = frame.exposureSeconds.value_or(0);
    const auto compare = [&](const QString& keyword, double secondsLater, double tolerance) {
        if (std::abs(secondsLater) > tolerance)
            frame.warnings << Doubt{{Words::tr("%1 and %2 disagree by %3 s. %1 is used.")
                                         .arg(frame.keyword, keyword, numberText(std::abs(secondsLater)))}};
    };
    // A shutter and a readout take a few seconds, which some programs count and others do not.
    for (const KeywordTime& other : all)
        if (frame.exposureSeconds || other.marks == frame.marks)
            compare(other.keyword,
                    toSeconds(other.times.tt.sinceJ2000 - frame.middle.tt.sinceJ2000) +
                        secondsToMiddle(other.marks, length),
                    5 + length / 20);
    if (const auto days = header.number("JD"); days > 2e6) // It may mark any point.
        compare("JD", (*days - frame.middle.julianDate().days()) * 86'400, 75 + length);

    static const QRegularExpression otherPoint{R"(\b(end|mid|middle|mid-?point|stop|fin|milieu)\b)",
                                               QRegularExpression::CaseInsensitiveOption};
    static const QRegularExpression local{R"(\blocale?\b)", QRegularExpression::CaseInsensitiveOption};
    const QString comment = header.comment(frame.keyword.toStdString());
    const auto noted = [&](const QString& meaning) {
        return Message{Words::tr("%1 is read as %2, but the header describes it as %3.")
                           .arg(frame.keyword, meaning, inQuotes(comment))};
    };
    if (frame.marks == TimeMark::Start && !options.timeMarks && comment.contains(otherPoint))
        frame.warnings << Doubt{noted(timeMarkText(frame.marks)), Part::TimeMarks};
    if (frame.clock.origin.source == Origin::Convention && comment.contains(local))
        frame.warnings << Doubt{noted("UTC"), Part::Zone};
    if (frame.marks != TimeMark::Middle && header.number(header.firstOf({"NCOMBINE", "STACKCNT", "SNAPSHOT"})) > 1)
        frame.warnings << Doubt{{Words::tr("It is a stack of several exposures, so its middle is unsure.")}};
}

} // namespace

std::optional<double> exposureSecondsIn(const FitsHeader& header, const LogOptions& options) {
    if (options.exposureSeconds) return options.exposureSeconds;
    const std::string_view keyword = header.firstOf({"EXPTIME", "EXPOSURE", "XPOSURE", "EXP_TIME"});
    static const QRegularExpression milliseconds{R"(\b(ms|msec|millisec\w*)\b)"};
    const double seconds =
        header.number(keyword).value_or(-1) * (header.comment(keyword).contains(milliseconds) ? 1e-3 : 1);
    return seconds >= 0 && seconds < 1e7 ? std::optional{seconds} : std::nullopt;
}

Result<FrameTime, Doubt> frameTimeIn(const FitsHeader& header, const LogOptions& options) {
    FrameTime frame{.exposureSeconds = exposureSecondsIn(header, options)};
    TimeContext context{options.context.calendar, options.context.rotation, options.context.zone,
                        options.context.scale};
    if (const auto refusal = settleFrameClock(header, options, context, frame)) return *refusal;
    const auto all = keywordTimes(header, context, options.timeMarks);
    if (!all) return Doubt{all.error()};
    const KeywordTime& used = all->front();
    if (!frame.exposureSeconds && used.marks == TimeMark::Start && all->back().marks == TimeMark::End &&
        all->back().times.tt.sinceJ2000 >= used.times.tt.sinceJ2000)
        frame.exposureSeconds = toSeconds(all->back().times.tt.sinceJ2000 - used.times.tt.sinceJ2000);
    if (!frame.exposureSeconds && used.marks != TimeMark::Middle)
        return Doubt{{Words::tr("To find the middle of each exposure, Scaliger needs its length.")}, Part::Exposure};
    frame.keyword = used.keyword;
    frame.written = used.written;
    frame.marks = used.marks;
    frame.middle = used.marks == TimeMark::Middle
                       ? used.times
                       : Times::from(used.times.tt + fromSeconds(secondsToMiddle(used.marks, *frame.exposureSeconds)),
                                     context.rotation);
    if (!context.calendar.covers(frame.middle.utc.day)) return Doubt{outOfRangeMessage()};
    warnOfDoubtfulTime(header, *all, options, frame);
    return frame;
}

} // namespace scaliger
