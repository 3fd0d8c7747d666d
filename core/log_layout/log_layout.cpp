#include "log_layout/log_layout.h"

#include "log_layout/time_meaning.h"
#include "log_layout/trial_reading.h"
#include "notation/time_writer.h"

#include <QRegularExpression>

namespace scaliger {
namespace {

/// The result of reading the start of the log with one separator.
struct LayoutAttempt {
    Result<LogLayout, LogRefusal> outcome;
    int score = 0;               ///< Higher is better, on the scale of `TrialReading::score`.
    bool hasCleanHeader = false; ///< The result of `headerMatchesCells`.
    char separator = separator::none;
};

/// Returns whether the separator is a character such as a comma or a tab, rather than spaces or nothing.
bool isDelimiter(char cellSeparator) {
    return cellSeparator != separator::none && !isSpaced(cellSeparator);
}

/// Returns the largest number of times found in one column. Even if two columns could be the time, finding them shows
/// that the separator is right.
int rowsWithTimes(const LogSample& sample) {
    int most = 0;
    for (std::size_t column = 0; column < sample.width; ++column)
        if (const auto [kind, count] = sample.dominantKind({column});
            kind >= CellKind::Instant && kind <= CellKind::JulianDay)
            most = std::max(most, count);
    return most;
}

/// Returns whether every column has exactly one heading and no row is ragged. A wrong separator is unlikely to give
/// that.
bool headerMatchesCells(const LogSample& sample) {
    return sample.width > 1 && static_cast<std::size_t>(sample.header.size()) == sample.width &&
           sample.raggedRows.isEmpty() && !sample.header.contains(QString{}) && sample.header.filter("  ").isEmpty();
}

/// What is known of a log before its rows are looked at.
struct LogEvidence {
    FileStart start;
    KnownLog format;
    std::vector<Declaration> declarations;
};

Result<TimeColumns, LogRefusal> chooseTimeColumns(const LogSample& sample, const LogEvidence& evidence,
                                                  const LogOptions& options) {
    const auto& known = evidence.format.timeColumns;
    if (known.size() == 1 && (options.columns.isEmpty() || evidence.format.timeInLine))
        return TimeColumns{known[0].index};
    if (known.size() > 1 && options.columns.isEmpty())
        return LogRefusal{{Words::tr("Columns %1 and %2 could both be the time.")
                               .arg(sample.title(known[0].index), sample.title(known[1].index))},
                          LogRefusal::Setting::Column,
                          sample.header.value(static_cast<qsizetype>(known[0].index))};
    const bool numbersAreTimes =
        options.context.bareNumber ||
        std::any_of(evidence.declarations.begin(), evidence.declarations.end(), [&](const Declaration& each) {
            return each.statement.form && each.line < sample.firstDataLine &&
                   (each.line != sample.headerLine || sample.header.isEmpty());
        });
    auto found = findTimeColumns(sample, options.columns, options.context.bareNumber.has_value());
    return found || !numbersAreTimes ? found : findTimeColumns(sample, options.columns, true);
}

LogLayout layoutOf(const LogSample& sample, const TimeColumns& columns, const KnownLog& format,
                   const LogOptions& options) {
    LogLayout layout{sample.separator,  sample.hasDecimalComma(options.context.habits),
                     sample.headerLine, sample.firstDataLine,
                     sample.header,     sample.width,
                     columns,           {},
                     options.context,   format};
    for (const LogSample::Row& row : sample.rows)
        layout.firstCells << row.cells.front();
    QStringList titles;
    for (const std::size_t column : columns) {
        titles << sample.title(column);
        layout.timeForms.push_back(column < sample.forms.size() ? sample.forms[column] : CellForm::AsWritten);
    }
    if (std::ranges::count(layout.timeForms, CellForm::AsWritten) == std::ssize(columns)) layout.timeForms.clear();
    layout.datesAreNights = columns.size() > 1 && ColumnName{sample.name(columns.front())}.namesNight;

    const QString table =
        separatorName(sample.separator) + (layout.decimalComma ? " · " + Words::tr("decimal comma") : QString{});
    layout.decisions << Decision{Words::tr("Format"), format.name.isEmpty() ? table : format.name,
                                 Words::tr("as the first lines show")};
    const QString guessed =
        ColumnName{combinedHeading(sample, columns)}.namesTime ? because::ofHeading() : because::ofValues();
    layout.decisions << Decision{
        Words::tr("Column"), titles.join(" + "),
        !options.columns.isEmpty() ? because::ofUser() : (format.timeColumns.empty() ? guessed : because::ofFormat())};
    return layout;
}

std::optional<LogRefusal> addTargets(LogLayout& layout, const LogSample& sample, const FileStart& start,
                                     const LogOptions& options) {
    if (options.target) layout.decisions << Decision{Words::tr("Target"), options.target->name, because::ofUser()};
    if (options.targetColumns.isEmpty()) return std::nullopt;
    const auto targets = findTargetColumns(sample, start, options, layout.format.ascensionUnit);
    if (!targets) return targets.error();
    layout.targets = *targets;
    layout.decisions << Decision{Words::tr("Target"), targets->titles, because::ofUser()};
    if (!targets->equinoxReason.isEmpty())
        layout.decisions << Decision{Words::tr("Equinox"), targets->equinox.name(), targets->equinoxReason};
    if (!targets->warning.isEmpty()) layout.warnings << targets->warning;
    return std::nullopt;
}

void warnOfDoubtfulGuesses(LogLayout& layout, const LogSample& sample, const TrialReading& trial) {
    if (!trial.doubtfulCell.isEmpty() && sample.headerLine == 0 &&
        (sample.separator == separator::none || trial.doubtfulCell.contains(" -") || trial.doubtfulCell.contains(" +")))
        layout.warnings << Words::tr("%1 is read as one time. If its end is another column, add a header line.")
                               .arg(inQuotes(trial.doubtfulCell));
    const bool hasOnlyDates = sample.dominantKind(layout.timeColumns).first == CellKind::Date;
    for (std::size_t column = 0; hasOnlyDates && column < sample.width; ++column)
        if (sample.dominantKind({column}).first == CellKind::TimeOfDay)
            layout.warnings << Words::tr("Column %1 is not taken for the time of day, so each date is read as 00:00.")
                                   .arg(sample.title(column));
    if (sample.lineOfLostRow > 0)
        layout.warnings
            << Words::tr(
                   "Line %1 has a time, but is taken for a title. If it is a row, separate the cells with tabs or commas.")
                   .arg(sample.lineOfLostRow);
}

/// Chooses the time columns of a sample and parses them. Refusals get a score too, so that the user sees the refusal
/// from the most plausible separator.
LayoutAttempt tryLayout(const LogSample& sample, const LogEvidence& evidence, const LogOptions& options) {
    const auto refuse = [&](LogRefusal why, int score) {
        why.columns = columnTitles(sample.header, sample.width);
        return LayoutAttempt{why, score, headerMatchesCells(sample), sample.separator};
    };
    const auto columns = chooseTimeColumns(sample, evidence, options);
    if (!columns) {
        // A refusal that can suggest columns scores 3 per row, as a successful reading does. Any other scores 1 less.
        const int timesScore = 3 * rowsWithTimes(sample) - (columns.error().example.isEmpty() ? 1 : 0);
        return refuse(columns.error(),
                      std::max(options.columns.isEmpty() ? timesScore : 0, sample.rows.isEmpty() ? 0 : 1));
    }

    LogLayout layout = layoutOf(sample, *columns, evidence.format, options);
    const TimeMeaning meaning{sample, layout, evidence.declarations, options};
    meaning.applyForm(layout.context);
    const TrialReading trial{sample, *columns, layout.context};
    if (trial.score == 0)
        return refuse(trial.firstError.value_or(LogRefusal{{Words::tr("The file has no row with a time.")}}),
                      sample.header.isEmpty() ? 1 : std::max(1, 3 * rowsWithTimes(sample) - 1));
    if (const auto refusal = meaning.settle(layout, trial)) return refuse(*refusal, trial.score);
    if (const auto refusal = addTargets(layout, sample, evidence.start, options)) return refuse(*refusal, trial.score);

    layout.minusIsOffset = trial.minusIsOffset;
    warnOfDoubtfulGuesses(layout, sample, trial);
    return {layout, trial.score, headerMatchesCells(sample), sample.separator};
}

/// Returns whether `attempt` should replace `best`, which came from a more likely separator that was tried earlier.
bool isBetterAttempt(const LayoutAttempt& attempt, const LogSample& sample, const LayoutAttempt& best) {
    // If both fail, do not replace a well-formed delimited table's refusal with one that no setting resolves.
    if (!attempt.outcome && !best.outcome && best.hasCleanHeader && isDelimiter(best.separator) &&
        attempt.outcome.error().setting == LogRefusal::Setting::None)
        return false;
    if (attempt.score > best.score || (attempt.outcome && !best.outcome && best.score <= 1)) return true;
    if (attempt.score < best.score) return false;
    // The scores are equal. If the header is the name of a single time column, "21:15:00,5" is one cell.
    if (sample.separator == separator::none) return ColumnName{sample.headerText}.namesTime;
    return attempt.outcome && attempt.hasCleanHeader && !best.hasCleanHeader && isSpaced(sample.separator) &&
           !isDelimiter(best.separator);
}

/// Tries the separators, the most likely first, and returns the best result.
LayoutAttempt bestAttempt(TableReader& reader, const LogEvidence& evidence, const LogOptions& options) {
    if (!evidence.format.name.isEmpty())
        return tryLayout({reader, evidence.format, options.context.yearsFrom}, evidence, options);
    std::optional<LayoutAttempt> best;
    const std::vector<char> separators = reader.likelySeparators();
    for (const char separator : separators) {
        const LogSample sample{reader, separator, options.context.yearsFrom};
        if (reader.source().hasFailed()) return {LogRefusal{reader.source().error()}};
        const bool delimited = isDelimiter(separator);
        if (delimited && sample.width == 1 && separators.size() > 1) continue; // Only titles and remarks contain it.
        LayoutAttempt attempt = tryLayout(sample, evidence, options);
        if (!best || isBetterAttempt(attempt, sample, *best)) best = attempt;
        // Accept a delimiter at once if it fits the header and most rows. Other separators must all be compared,
        // because splitting at spaces can separate a date from its time of day.
        if (delimited && isDelimiter(best->separator) && sample.headerLine > 0 &&
            attempt.score > sample.rows.size() / 2 && (attempt.outcome || attempt.score > 1))
            return attempt;
    }
    return *best;
}

} // namespace

Result<LogLayout, LogRefusal> findLayout(TableReader& reader, const LogOptions& options) {
    LogEvidence evidence{FileStart{reader}};
    if (reader.source().hasFailed()) return LogRefusal{reader.source().error()};
    evidence.format = recogniseLog(evidence.start).value_or(KnownLog{});
    if (evidence.format.problem) return LogRefusal{*evidence.format.problem};
    for (const FileStart::Line& line : evidence.start.lines)
        if (const auto declaration = declarationIn(line)) evidence.declarations.push_back(*declaration);

    const LayoutAttempt best = bestAttempt(reader, evidence, options);
    if (best.outcome || options.context.yearsFrom || reader.source().hasFailed()) return best.outcome;
    // By default, LibreOffice saves dates like 13/01/25. Try again with two-digit years allowed, only to learn whether
    // they caused the failure. The user must still give the century.
    LogOptions withYears = options;
    withYears.context.yearsFrom = 2000;
    const LayoutAttempt retry = bestAttempt(reader, evidence, withYears);
    if (!retry.outcome && retry.score <= best.score) return best.outcome;
    return LogRefusal{{Words::tr("The year has only two digits.")}, LogRefusal::Setting::Years};
}

Message missingTimeMessage() {
    return {Words::tr("The date or the time is missing.")};
}

} // namespace scaliger
