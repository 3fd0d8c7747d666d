#include "log_detection/time_meaning.h"

#include "log_detection/time_columns.h"
#include "log_reading/describe.h"
#include "notation/time_writer.h"

#include <QRegularExpression>

namespace scaliger {
namespace {

/// Returns a column whose heading names zones or offsets, if all of its first cells can be read as such.
std::optional<std::size_t> columnOfZones(const LogSample& sample) {
    for (std::size_t column = 0; column < sample.width; ++column)
        if (ColumnName{sample.name(column)}.namesZone &&
            std::ranges::all_of(sample.rows, [&](const LogSample::Row& row) {
                return static_cast<bool>(zoneOfCell(LogSample::joinedText(row, {column})));
            }))
            return column;
    return std::nullopt;
}

template <class Test> const TimeStatement* firstStatement(const std::vector<Declaration>& all, Test test) {
    const auto found =
        std::find_if(all.begin(), all.end(), [&](const Declaration& each) { return test(each.statement); });
    return found == all.end() ? nullptr : &found->statement;
}

} // namespace

TimeMeaning::TimeMeaning(const LogSample& sample, const TimeColumns& columns, const KnownLog& format,
                         const std::vector<Declaration>& declarations, const LogOptions& options)
    : m_sample{sample}, m_columns{columns}, m_options{options} {
    for (const KnownLog::TimeColumn& column : format.timeColumns)
        if (column.index == columns.front()) m_statements.push_back({0, true, column.statement});
    m_statements.push_back({0, true, timeStatementIn(combinedHeading(sample, columns))});

    bool otherColumnIsCorrected = false;
    for (std::size_t column = 0; column < sample.width; ++column)
        otherColumnIsCorrected |=
            std::ranges::count(columns, column) == 0 && ColumnName{sample.name(column)}.lightTimeCorrected;
    const CellKind kind = sample.dominantKind(columns).first;
    const bool holdsNumbers = kind == CellKind::JulianDay || kind == CellKind::Number ||
                              sample.allMatch(columns, QRegularExpression{R"(^[\d.,]+$)"});
    // A remark may also stand between the header and the first time.
    const auto firstTime = std::find_if(sample.rows.begin(), sample.rows.end(), [&](const LogSample::Row& row) {
        return hasTimeDigits(LogSample::joinedText(row, columns));
    });
    const qint64 firstTimeLine = firstTime == sample.rows.end() ? sample.firstDataLine : firstTime->line;
    for (const bool keywords : {true, false})
        for (const Declaration& each : declarations) {
            const TimeStatement& said = each.statement;
            const bool isAboutOtherColumn = said.lightTime == LightTime::None ? said.form && !holdsNumbers
                                                                              : otherColumnIsCorrected || !holdsNumbers;
            const bool isRead = each.line < firstTimeLine &&
                                (each.line != sample.lineOfNames || sample.isHeaderASentence()) &&
                                (keywords || format.timeColumns.empty());
            if (each.isKeyword == keywords && isRead && !isAboutOtherColumn) m_statements.push_back(each);
        }
}

void TimeMeaning::applyForm(TimeContext& context) const {
    const TimeStatement* said =
        firstStatement(m_statements, [](const TimeStatement& each) { return each.form.has_value(); });
    if (!said) return;
    // Under the heading "JD", a remark may say how the days are shortened.
    const TimeStatement* shortened =
        firstStatement(m_statements, [](const TimeStatement& each) { return each.julianDayOffset > 0; });
    if (shortened && shortened->form == said->form) said = shortened;
    if (!context.bareNumber) context.bareNumber = said->form;
    if (context.bareNumber == said->form && context.julianDayOffset == 0)
        context.julianDayOffset = said->julianDayOffset;
}

std::optional<Doubt> TimeMeaning::settle(Proposal& proposal, const TrialReading& trial) const {
    if (auto refusal = settleForm(proposal, trial)) return refusal;
    settleLightTime(proposal);
    return settleClock(proposal, trial);
}

std::optional<Doubt> TimeMeaning::settleForm(Proposal& proposal, const TrialReading& trial) const {
    LogReading& reading = proposal.reading;
    const TimeForm form = trial.form.value_or(TimeForm::Calendar);
    const TimeStatement* said = firstStatement(m_statements, [&](const TimeStatement& each) {
        return each.form == form && each.julianDayOffset == reading.context.julianDayOffset;
    });
    const bool isUsers = m_options.context.bareNumber == form;
    reading.origins[Part::Numbers] = isUsers ? Origin{Origin::User} : (said ? said->origin : Origin{Origin::Values});
    reading.allowsAnyYear = m_options.allowsAnyYear || m_options.context.bareNumber;
    if (const TimeStatement* other =
            firstStatement(m_statements, [](const TimeStatement& each) { return each.form.has_value(); });
        isUsers && other &&
        (other->form != form ||
         (other->julianDayOffset > 0 && other->julianDayOffset != reading.context.julianDayOffset)))
        proposal.warn(Words::tr("The file gives its numbers another meaning, %1, than the one that you chose.")
                          .arg(other->origin.text()));

    // A Julian day such as 60679.385 must have had its first digits removed.
    static const QRegularExpression shortened{R"(^\d{1,6}([.,]\d+)?$)"};
    if (form == TimeForm::JulianDay && reading.context.julianDayOffset == 0 && !m_options.allowsAnyYear &&
        m_sample.allMatch(m_columns, shortened))
        return Doubt{{Words::tr("These Julian days are too small for our era, so they must be shortened.")},
                     Part::Numbers};

    // A satellite's count of days, such as 1712.0918, also reads as the Lyon form.
    const QStringList heading = wordsOfName(combinedHeading(m_sample, m_columns));
    reading.allowsLyonForm = m_options.allowsLyonForm || reading.context.bareNumber == TimeForm::Lyon ||
                             heading.contains("lyon") || (form == TimeForm::Lyon && trial.lyonFormIsSure);
    if (form != TimeForm::Lyon || reading.allowsLyonForm) return std::nullopt;
    const QString example = inQuotes(LogSample::joinedText(m_sample.rows.value(0), m_columns));
    if (!trial.lyonFormIsPlausible || trial.firstError || hasAnyWord(heading, {"time", "temps", "t", "year", "epoch"}))
        return Doubt{
            {Words::tr("The number %1 could mean several things, such as a shortened Julian day.").arg(example)},
            Part::Numbers};
    reading.allowsLyonForm = true;
    proposal.warn(Words::tr("%1 is read as the Lyon form: the year, then the month and the day.").arg(example),
                  Part::Numbers);
    return std::nullopt;
}

void TimeMeaning::settleLightTime(Proposal& proposal) const {
    const TimeStatement* said =
        firstStatement(m_statements, [](const TimeStatement& each) { return each.lightTime != LightTime::None; });
    LogReading& reading = proposal.reading;
    reading.lightTime = m_options.lightTime.value_or(said ? said->lightTime : LightTime::None);
    if (m_options.lightTime || said)
        reading.origins[Part::LightTime] = m_options.lightTime ? Origin{Origin::User} : said->origin;
    if (said && said->lightTime != reading.lightTime)
        proposal.warn(contradictionWarning(lightTimeName(said->lightTime), said->origin,
                                           reading.lightTime == LightTime::None ? Words::tr("no light time")
                                                                                : lightTimeName(reading.lightTime),
                                           true));
}

Result<TimeStatement, Doubt> TimeMeaning::statedClock(Proposal& proposal, const TrialReading& trial) const {
    const bool usesZone = !trial.allHaveOffsets;
    const Declaration* chosen = nullptr;
    TimeStatement clock;
    for (const Declaration& each : m_statements) {
        const TimeStatement& said = each.statement;
        if (!said.namesClock() || (!usesZone && (said.zone || said.local))) continue;
        if (!chosen || (clock.local && said.zone)) {
            chosen = &each;
            clock = said;
        } else if (clock.contradicts(said) && (said.scale || !clock.scale || chosen->line > 0)) {
            // Beside a column of UTC, a zone is only that of the site.
            const QString both = Words::tr("The file gives %1, %2, but also %3, %4.")
                                     .arg(clock.clockName(), clock.origin.text(), said.clockName(), said.origin.text());
            const bool outranks = chosen->line == 0 || (chosen->isKeyword && !each.isKeyword && !said.local);
            if (!outranks && !m_options.zoneGiven && !m_options.context.scale) return Doubt{{both}, Part::Scale};
            if (!outranks) return TimeStatement{};
            proposal.warn(both + ' ' + Words::tr("The first is used."));
        }
    }
    if (usesZone && trial.hasZoneAbbreviation && !clock.zone && !clock.local)
        clock = {.local = true, .origin = {Origin::Values}};
    proposal.firstRows.clockIsSettled = (chosen && chosen->line == 0) || m_options.zoneGiven || m_options.context.scale;
    return clock;
}

void TimeMeaning::applyClockOptions(Proposal& proposal, TimeStatement& clock, bool usesZone) const {
    const TimeContext& given = m_options.context;
    const bool isStated = (clock.scale || clock.zone) && clock.notUnderstood.isEmpty() && !clock.local;
    const auto apply = [&](const TimeStatement& option) {
        const bool contradicts = isStated && clock.contradicts(option) &&
                                 !(option.clockName() == "UTC" && option.zone && !clock.zone) &&
                                 !(option.scale == Scale::Utc && clock.zone);
        if (contradicts)
            proposal.warn(
                contradictionWarning(clock.clockName(), clock.origin, option.clockName(), m_options.overridesFile));
        return !isStated || (contradicts && m_options.overridesFile) || (clock.mayBeUt1 && option.scale == Scale::Ut1);
    };
    const bool takesZone = m_options.zoneGiven && usesZone && apply({.zone = given.zone});
    const bool takesScale = given.scale && apply({.scale = given.scale});
    if (takesZone || takesScale)
        clock = {.scale = takesScale ? given.scale : std::nullopt,
                 .zone = takesZone ? std::optional{given.zone} : std::nullopt,
                 .local = clock.local && !takesZone,
                 .origin = {Origin::User}};
}

std::optional<Doubt> TimeMeaning::settleClock(Proposal& proposal, const TrialReading& trial) const {
    const auto stated = statedClock(proposal, trial);
    if (!stated) return stated.error();
    TimeStatement clock = *stated;
    LogReading& reading = proposal.reading;
    const bool usesZone = proposal.firstRows.usesZone = !trial.allHaveOffsets;
    applyClockOptions(proposal, clock, usesZone);
    if (!clock.notUnderstood.isEmpty())
        return Doubt{{Words::tr("The times are in %1, %2, and Scaliger does not know what that is.")
                          .arg(clock.clockName(), clock.origin.text())},
                     Part::Scale};
    if (clock.local && !reading.zoneColumn) reading.zoneColumn = columnOfZones(m_sample);
    if (clock.local && !reading.origins.contains(Part::Zone)) reading.origins[Part::Zone] = {Origin::Heading};
    if (clock.local && !reading.zoneColumn)
        return Doubt{{Words::tr("The times are local, %1.").arg(clock.origin.text())}, Part::Zone};
    if (!clock.scale && reading.lightTime == LightTime::Barycentric) {
        clock = {.scale = Scale::Tdb, .origin = {Origin::Convention}};
        proposal.warn(Words::tr(
            "The file does not give the time scale of its BJD, so TDB is assumed. If it is UTC, which is 69 s behind, choose that scale."));
    }
    reading.context.scale = clock.scale;
    reading.context.zone = clock.zone.value_or(Zone{});
    reading.context.abbreviationsMeanZone = clock.zone.has_value();
    if (clock.scale) reading.origins[Part::Scale] = clock.origin;
    if (clock.zone) reading.origins[Part::Zone] = clock.origin;

    const bool cellsHaveOffsets = !usesZone && trial.form == TimeForm::Calendar;
    if (cellsHaveOffsets && !clock.scale) reading.origins[Part::Scale] = {Origin::Values};
    if (cellsHaveOffsets && m_options.zoneGiven)
        proposal.warn(Words::tr("Each time has its own offset from UTC, so the zone %1 is ignored.")
                          .arg(m_options.context.zone.name()));
    if (trial.scale && m_options.context.scale && trial.scale != m_options.context.scale)
        proposal.warn(Words::tr("The times name their own scale, %1, so %2 is ignored.")
                          .arg(scaleName(*trial.scale), scaleName(*m_options.context.scale)));

    // FITS files, from which such a column is copied, have their times in UTC.
    static const QRegularExpression fitsKeyword{R"(^DATE[-_]?(OBS|BEG|AVG|END)\b)",
                                                QRegularExpression::CaseInsensitiveOption};
    const bool isAssumed = usesZone && !clock.zone && !clock.scale && !reading.zoneColumn && !trial.scale;
    const bool isUtcByConvention = m_sample.name(m_columns.front()).contains(fitsKeyword);
    if (isAssumed && isUtcByConvention) reading.origins[Part::Scale] = {Origin::Convention};
    proposal.mayBeLocalTimes = isAssumed && !isUtcByConvention;
    return std::nullopt;
}

} // namespace scaliger
