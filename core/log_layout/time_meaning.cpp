#include "log_layout/time_meaning.h"

#include "notation/time_writer.h"

#include <QRegularExpression>

namespace scaliger {
namespace {

/// Returns whether a column gives time zones or offsets, and at least one of them is not UTC.
bool hasNonUtcZoneColumn(const LogSample& sample) {
    static const QRegularExpression utcValue{R"(^((Etc/)?(UTC?|TU|GMT)|Z|[-+]?[0:]*)$)"};
    static const QRegularExpression zoneLike{R"(^((UTC?|TU|GMT)? ?[-+]\d|[A-Z][a-z]{3,}/[A-Z]|[Ll]ocal))"};
    for (std::size_t column = 0; column < sample.width; ++column) {
        const QStringList words = wordsOfName(sample.name(column));
        const bool namedAsTimeZone =
            hasAnyWord(words, {"timezone", "tz", "fuseau"}) ||
            (words.contains("zone") && hasAnyWord(words, {"time", "horaire"})) ||
            (hasAnyWord(words, {"offset", "decalage"}) && hasAnyWord(words, {"utc", "ut", "tu", "gmt", "horaire"}) &&
             !words.contains("ms"));
        // A column named only "Zone" may hold regions of the Moon, so its cells must look like time zones too.
        for (const LogSample::Row& row :
             namedAsTimeZone || words.contains("zone") ? sample.rows : QList<LogSample::Row>{})
            if (const QString cell = LogSample::joinedText(row, {column});
                !cell.contains(utcValue) && (namedAsTimeZone || cell.contains(zoneLike) || isZoneAbbreviation(cell)))
                return true;
    }
    return false;
}

bool isCountOfDays(std::optional<TimeForm> form) {
    return form == TimeForm::JulianDay || form == TimeForm::ModifiedJulianDay;
}

template <class Test> const TimeStatement* firstStatement(const std::vector<Declaration>& all, Test test) {
    const auto found =
        std::find_if(all.begin(), all.end(), [&](const Declaration& each) { return test(each.statement); });
    return found == all.end() ? nullptr : &found->statement;
}

QString formText(const LogLayout& layout, TimeForm form) {
    const QStringList names{{},
                            Words::tr("calendar dates"),
                            Words::tr("the Lyon form"),
                            Words::tr("Julian days"),
                            Words::tr("modified Julian days"),
                            Words::tr("Julian epochs"),
                            Words::tr("Besselian epochs"),
                            Words::tr("Unix time")};
    const QString& name = names.at(static_cast<int>(form));
    if (std::ranges::count(layout.timeForms, CellForm::DecimalHours) > 0) return Words::tr("dates and decimal hours");
    return isCountOfDays(form) && layout.context.julianDayOffset > 0
               ? name + " − " + QString::number(layout.context.julianDayOffset)
               : name;
}

} // namespace

TimeMeaning::TimeMeaning(const LogSample& sample, const LogLayout& layout, const std::vector<Declaration>& declarations,
                         const LogOptions& options)
    : m_sample{sample}, m_options{options} {
    for (const KnownLog::TimeColumn& column : layout.format.timeColumns)
        if (column.index == layout.timeColumns.front()) m_statements.push_back({0, true, column.statement});
    m_statements.push_back({0, true, timeStatementIn(combinedHeading(sample, layout.timeColumns))});

    bool otherColumnIsCorrected = false;
    for (std::size_t column = 0; column < sample.width; ++column)
        otherColumnIsCorrected |=
            std::ranges::count(layout.timeColumns, column) == 0 && ColumnName{sample.name(column)}.lightTimeCorrected;
    const CellKind kind = sample.dominantKind(layout.timeColumns).first;
    const bool holdsNumbers = kind == CellKind::JulianDay || kind == CellKind::Number ||
                              sample.allMatch(layout.timeColumns, QRegularExpression{R"(^[\d.,]+$)"});
    // A sentence such as "# Times are local" can have as many words as there are columns.
    const bool headerIsSentence =
        sample.header.isEmpty() ||
        (isSpaced(sample.separator) && hasAnyWord(wordsOfName(sample.headerText), {"are", "is", "in", "sont", "en"}));
    // A remark may also stand between the header and the first time.
    const auto firstTime = std::find_if(sample.rows.begin(), sample.rows.end(), [&](const LogSample::Row& row) {
        return hasTimeDigits(LogSample::joinedText(row, layout.timeColumns));
    });
    const qint64 firstTimeLine = firstTime == sample.rows.end() ? sample.firstDataLine : firstTime->line;
    for (const bool keywords : {true, false})
        for (const Declaration& each : declarations) {
            const TimeStatement& said = each.statement;
            const bool isAboutOtherColumn = said.lightTime == LightTime::None ? said.form && !holdsNumbers
                                                                              : otherColumnIsCorrected || !holdsNumbers;
            const bool isRead = each.line < firstTimeLine && (each.line != sample.headerLine || headerIsSentence) &&
                                (keywords || layout.format.timeColumns.empty());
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
    if (context.bareNumber == said->form) context.julianDayOffset = said->julianDayOffset;
}

std::optional<LogRefusal> TimeMeaning::settle(LogLayout& layout, const TrialReading& trial) const {
    if (auto refusal = settleForm(layout, trial)) return refusal;
    if (auto refusal = settleLightTime(layout)) return refusal;
    return settleClock(layout, trial);
}

std::optional<LogRefusal> TimeMeaning::settleForm(LogLayout& layout, const TrialReading& trial) const {
    const TimeForm form = trial.form.value_or(TimeForm::Calendar);
    const TimeStatement* said = firstStatement(m_statements, [&](const TimeStatement& each) {
        return each.form == form && each.julianDayOffset == layout.context.julianDayOffset;
    });
    layout.numbersAreGiven = m_options.context.bareNumber.has_value();
    // In a column named JD, a value such as 60679.385 must have had its first digits removed.
    static const QRegularExpression shortened{R"(^\d{1,6}([.,]\d+)?$)"};
    if (form == TimeForm::JulianDay && layout.context.julianDayOffset == 0 && !layout.numbersAreGiven &&
        m_sample.allMatch(layout.timeColumns, shortened))
        return LogRefusal{
            {Words::tr(
                "These Julian days are too small for our era. If they are shortened, say how in the column’s name, like JD-2400000.")},
            LogRefusal::Setting::Numbers};

    // A satellite's count of days, such as 1712.0918, also reads as the Lyon form.
    const QStringList heading = wordsOfName(combinedHeading(m_sample, layout.timeColumns));
    layout.allowsLyonForm = layout.context.bareNumber == TimeForm::Lyon || heading.contains("lyon") ||
                            (form == TimeForm::Lyon && trial.lyonFormIsSure);
    if (form == TimeForm::Lyon && !layout.allowsLyonForm) {
        const QString example = inQuotes(LogSample::joinedText(m_sample.rows.value(0), layout.timeColumns));
        if (!trial.lyonFormIsPlausible || trial.firstError ||
            hasAnyWord(heading, {"time", "temps", "t", "year", "epoch"}))
            return LogRefusal{
                {Words::tr(
                     "The number %1 could mean several things. If it is a shortened Julian day, say how in the column’s name, like BJD-2457000.")
                     .arg(example)},
                LogRefusal::Setting::Numbers};
        layout.allowsLyonForm = true;
        layout.warnings << Words::tr("%1 is read as the Lyon form: the year, then the month and the day.").arg(example);
    }
    const QString reason =
        m_options.context.bareNumber == form ? because::ofUser() : (said ? said->reason : because::ofValues());
    layout.hasClockTimes =
        form == TimeForm::Calendar || std::ranges::count(layout.timeForms, CellForm::DecimalHours) > 0;
    layout.decisions << Decision{Words::tr("Form"), formText(layout, form), reason};
    return std::nullopt;
}

std::optional<LogRefusal> TimeMeaning::settleLightTime(LogLayout& layout) const {
    const TimeStatement* said =
        firstStatement(m_statements, [](const TimeStatement& each) { return each.lightTime != LightTime::None; });
    if (!said) return std::nullopt;
    const QString name = said->lightTime == LightTime::Heliocentric ? "HJD" : "BJD";
    if (!m_options.target && m_options.targetColumns.isEmpty())
        return LogRefusal{
            {Words::tr(
                 "Column %1 holds %2 values, %3. They are corrected for light time, and only the star’s place can undo that.")
                 .arg(m_sample.title(layout.timeColumns.front()), name, said->reason)},
            LogRefusal::Setting::Target,
            suggestedTargetColumns(layout.header)};
    if (m_options.targetColumns.isEmpty())
        if (const auto star = starForLightTime(*m_options.target); !star)
            return LogRefusal{star.error(), LogRefusal::Setting::Target};
    layout.lightTime = said->lightTime;
    layout.decisions << Decision{Words::tr("Light time"), Words::tr("taken off each %1").arg(name), said->reason};
    return std::nullopt;
}

Result<TimeStatement, LogRefusal> TimeMeaning::statedClock(LogLayout& layout, const TrialReading& trial) const {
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
                                     .arg(clock.clockName(), clock.reason, said.clockName(), said.reason);
            const bool outranks = chosen->line == 0 || (chosen->isKeyword && !each.isKeyword && !said.local);
            if (!outranks && !m_options.zoneGiven && !m_options.context.scale)
                return LogRefusal{{both}, LogRefusal::Setting::Scale};
            if (!outranks) return TimeStatement{};
            layout.warnings << both + ' ' + Words::tr("The first is used.");
        }
    }
    const bool cellsAreLocal =
        trial.hasZoneAbbreviation || (clock.scale != Scale::Utc && hasNonUtcZoneColumn(m_sample));
    if (usesZone && cellsAreLocal && !clock.zone && !clock.local)
        clock = {.local = true, .reason = because::ofValues()};
    layout.clockIsSettled = (chosen && chosen->line == 0) || m_options.zoneGiven || m_options.context.scale;
    return clock;
}

void TimeMeaning::applyClockOptions(LogLayout& layout, TimeStatement& clock, bool usesZone) const {
    const TimeContext& given = m_options.context;
    const bool isStated = (clock.scale || clock.zone) && clock.notUnderstood.isEmpty() && !clock.local;
    const auto apply = [&](const TimeStatement& option) {
        const bool contradicts = isStated && clock.contradicts(option) &&
                                 !(option.clockName() == "UTC" && option.zone && !clock.zone) &&
                                 !(option.scale == Scale::Utc && clock.zone);
        if (contradicts)
            layout.warnings << contradictionWarning(clock.clockName(), clock.reason, option.clockName(),
                                                    m_options.overridesFile);
        return !isStated || (contradicts && m_options.overridesFile) || (clock.mayBeUt1 && option.scale == Scale::Ut1);
    };
    const bool takesZone = m_options.zoneGiven && usesZone && apply({.zone = given.zone});
    const bool takesScale = given.scale && apply({.scale = given.scale});
    if (takesZone || takesScale)
        clock = {.scale = takesScale ? given.scale : std::nullopt,
                 .zone = takesZone ? std::optional{given.zone} : std::nullopt,
                 .local = clock.local && !takesZone,
                 .reason = because::ofUser()};
}

std::optional<LogRefusal> TimeMeaning::settleClock(LogLayout& layout, const TrialReading& trial) const {
    const auto stated = statedClock(layout, trial);
    if (!stated) return stated.error();
    TimeStatement clock = *stated;
    const bool usesZone = !trial.allHaveOffsets;
    applyClockOptions(layout, clock, usesZone);
    if (!clock.notUnderstood.isEmpty())
        return LogRefusal{{Words::tr("The times are in %1, %2, and Scaliger does not know what that is.")
                               .arg(clock.clockName(), clock.reason)},
                          LogRefusal::Setting::Scale};
    if (clock.local)
        return LogRefusal{{Words::tr("The times are local, %1.").arg(clock.reason)}, LogRefusal::Setting::Zone};

    if (!clock.scale && layout.lightTime == LightTime::Barycentric) {
        clock = {.scale = Scale::Tdb, .reason = Words::tr("as is usual for a BJD")};
        layout.warnings << Words::tr(
            "The file does not give the time scale of its BJD, so TDB is assumed. If it is UTC, which is 69 s behind, choose that scale.");
    }
    layout.context.scale = clock.scale;
    layout.context.zone = clock.zone.value_or(Zone{});
    layout.context.abbreviationsMeanZone = clock.zone.has_value();

    const bool cellsHaveOffsets = !usesZone && trial.form == TimeForm::Calendar;
    if (cellsHaveOffsets && m_options.zoneGiven)
        layout.warnings << Words::tr("Each time has its own offset from UTC, so the zone %1 is ignored.")
                               .arg(m_options.context.zone.name());
    if (trial.scale && m_options.context.scale && trial.scale != m_options.context.scale)
        layout.warnings << Words::tr("The times name their own scale, %1, so %2 is ignored.")
                               .arg(scaleName(*trial.scale), scaleName(*m_options.context.scale));
    const auto reasonIf = [&](bool isKnown) { return isKnown ? clock.reason : because::ofSilence(); };
    if (trial.scale)
        layout.decisions << Decision{Words::tr("Scale"), scaleName(*trial.scale), because::ofValues()};
    else if (clock.scale || !clock.zone) // Beside a time zone, "Scale: UTC" would seem to contradict it.
        layout.decisions << Decision{Words::tr("Scale"), scaleName(clock.scale.value_or(Scale::Utc)),
                                     cellsHaveOffsets && !clock.scale ? because::ofValues()
                                                                      : reasonIf(clock.scale.has_value())};
    layout.zoneIsAssumed = !cellsHaveOffsets && usesZone && !clock.zone && !clock.scale;
    if (cellsHaveOffsets)
        layout.decisions << Decision{Words::tr("Time zone"), Words::tr("each time’s own offset"), because::ofValues()};
    else if (usesZone && (clock.zone || clock.scale.value_or(Scale::Utc) == Scale::Utc))
        layout.decisions << Decision{Words::tr("Time zone"), layout.context.zone.name(),
                                     reasonIf(clock.zone || clock.scale)};
    return std::nullopt;
}

} // namespace scaliger
