#include "log_detection/proposal.h"

#include "log_detection/exposure_columns.h"
#include "log_detection/mentions.h"
#include "log_detection/several_times.h"
#include "log_detection/stated_reading.h"
#include "log_detection/target_columns.h"
#include "log_detection/time_columns.h"
#include "log_detection/time_meaning.h"
#include "log_reading/line_layout.h"
#include "tables/likely_syntax.h"

#include <QRegularExpression>

namespace scaliger {
namespace {

/// The result of reading the start of the log with one separator.
struct ReadingAttempt {
    Proposal proposal;
    int score = 0;               ///< Higher is better, on the scale of `TrialReading::score`.
    bool hasCleanHeader = false; ///< The result of `headerMatchesCells`.

    bool isRefused() const { return proposal.refusal.has_value(); }
    /// Returns whether the separator is a character such as a comma or a tab, rather than spaces or nothing.
    bool isDelimited() const {
        return proposal.reading.syntax.separator != separator::none && !isSpaced(proposal.reading.syntax.separator);
    }
};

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
           sample.raggedRows.empty() && !sample.header.contains(QString{}) && sample.header.filter("  ").isEmpty();
}

/// Returns the tag that starts most of the lines with times, such as "DATA=" or "OBS:", or an empty string.
std::string commonRowTag(const FileStart& start) {
    static const QRegularExpression tag{R"(^\s*([A-Za-z]+[=:])\s*\d)"};
    QMap<QString, int> counts;
    for (const FileStart::Line& line : start.lines)
        if (const auto match = tag.match(line.text); match.hasMatch() && hasTimeDigits(line.text))
            ++counts[match.captured(1)];
    const auto most = std::max_element(counts.begin(), counts.end());
    return most != counts.end() && *most > 1 ? most.key().toStdString() : std::string{};
}

/// Tries the ways to read the first rows of one log.
class ReadingFinder {
public:
    ReadingFinder(TableReader& reader, const FileStart& start, const KnownLog& format,
                  const std::vector<Declaration>& declarations, const LogOptions& options)
        : m_reader{reader}, m_start{start}, m_format{format}, m_declarations{declarations}, m_options{options} {}

    ReadingAttempt bestAttempt() const {
        if (!m_format.name.isEmpty()) return attemptWith({m_reader, m_format, m_options});
        ReadingAttempt plain = bestAttemptWithTag(m_options.rowTag);
        const std::string tag =
            m_options.rowTag.empty() && m_options.columns.isEmpty() ? commonRowTag(m_start) : std::string{};
        if (tag.empty()) return plain;
        ReadingAttempt tagged = bestAttemptWithTag(tag);
        return tagged.score > plain.score || (tagged.score == plain.score && !tagged.isRefused()) ? tagged : plain;
    }

private:
    /// Tries the separators, the most likely first, and returns the best result.
    ReadingAttempt bestAttemptWithTag(const std::string& tag) const {
        std::optional<ReadingAttempt> best;
        std::vector<TableSyntax> syntaxes =
            m_options.syntax ? std::vector{*m_options.syntax} : likelySyntaxes(m_reader, tag);
        for (TableSyntax& syntax : syntaxes) {
            syntax.rowTag = tag;
            const LogSample sample{m_reader, syntax, m_options};
            ReadingAttempt attempt = attemptWith(sample);
            if (attempt.isDelimited() && sample.width == 1 && &syntax != &syntaxes.back())
                continue; // Only titles contain it.
            if (!best || isBetter(attempt, sample, *best)) best = attempt;
            // Accept a delimiter at once if it fits the header and most rows. Other separators must all be compared,
            // because splitting at spaces can separate a date from its time of day.
            if (attempt.isDelimited() && best->isDelimited() && sample.lineOfNames > 0 &&
                attempt.score > sample.rows.size() / 2 && (!attempt.isRefused() || attempt.score > 1))
                return attempt;
        }
        return *best;
    }

    /// Returns whether `attempt` should replace `best`, which came from a more likely separator that was tried earlier.
    static bool isBetter(const ReadingAttempt& attempt, const LogSample& sample, const ReadingAttempt& best) {
        // If both fail, do not replace a well-formed delimited table's refusal with one that no setting resolves.
        if (attempt.isRefused() && best.isRefused() && best.hasCleanHeader && best.isDelimited() &&
            attempt.proposal.refusal->part == Part::None)
            return false;
        if (attempt.score > best.score || (!attempt.isRefused() && best.isRefused() && best.score <= 1)) return true;
        if (attempt.score < best.score) return false;
        // The scores are equal. If the header is the name of a single time column, "21:15:00,5" is one cell.
        if (sample.separator == separator::none) return ColumnName{sample.headerText}.namesTime;
        return !attempt.isRefused() && attempt.hasCleanHeader && !best.hasCleanHeader && isSpaced(sample.separator) &&
               !best.isDelimited();
    }

    Result<TimeColumns, Doubt> chooseTimeColumns(const LogSample& sample) const {
        const auto& known = m_format.timeColumns;
        if (sample.hasOwnDates)
            return Doubt{{Words::tr("A first day is only for a log that has times of day, and no dates.")}};
        if (known.size() == 1 && (m_options.columns.isEmpty() || timeInLine(m_format.layout, sample.separator, {})))
            return TimeColumns{known[0].index};
        if (known.size() > 1 && m_options.columns.isEmpty()) {
            Doubt doubt{{Words::tr("Columns %1 and %2 could both be the time.")
                             .arg(sample.title(known[0].index), sample.title(known[1].index))},
                        Part::Column};
            for (const KnownLog::TimeColumn& column : known)
                doubt.choices.push_back({column.index});
            return doubt;
        }
        const bool numbersAreTimes =
            m_options.context.bareNumber || std::ranges::any_of(m_declarations, [&](const Declaration& each) {
                return each.statement.form && each.line < sample.firstDataLine &&
                       (each.line != sample.lineOfNames || sample.header.isEmpty());
            });
        auto found = findTimeColumns(sample, m_options.columns, m_options.context.bareNumber.has_value());
        return found || !numbersAreTimes ? found : findTimeColumns(sample, m_options.columns, true);
    }

    /// Returns a proposal that has only the parts that say how the lines split, and where the rows are.
    Proposal tableOf(const LogSample& sample) const {
        const Origin origin{Origin::FirstLines};
        return {.reading = {.syntax = sample.syntax,
                            .layout = m_format.layout,
                            .decimalComma = sample.hasDecimalComma(m_options.context.habits),
                            .headerLine = sample.headerLine,

                            .width = sample.width,
                            .context = m_options.context,
                            .origins = {{Part::Format, origin}, {Part::Rows, origin}}},
                .names = sample.header,
                .formatName = m_format.name,
                .firstRows = {.line = sample.firstDataLine,
                              .usualOrder = m_format.usualOrder,
                              .isReport = !m_format.timeColumns.empty(),
                              .hasOwnPreamble = m_format.hasOwnPreamble}};
    }

    /// Refusals get a score too, so that the user sees the refusal from the most plausible separator.
    ReadingAttempt attemptWith(const LogSample& sample) const {
        const auto columns = chooseTimeColumns(sample);
        if (columns) return attemptWith(sample, *columns);
        const Doubt& doubt = columns.error();
        if (doubt.choices.size() > 1 && doubt.choices.size() <= 8) {
            std::vector<Proposal> candidates;
            candidates.reserve(doubt.choices.size());
            for (const TimeColumns& choice : doubt.choices)
                candidates.push_back(attemptWith(sample, choice).proposal);
            if (const auto chosen = chooseAmongTimes(sample, candidates))
                return {*chosen, 3 * rowsWithTimes(sample), headerMatchesCells(sample)};
        }
        // A refusal that can suggest columns scores 3 per row, as a successful reading does. Any other scores 1 less.
        const int timesScore = 3 * rowsWithTimes(sample) - (doubt.choices.empty() ? 1 : 0);
        ReadingAttempt refused{tableOf(sample),
                               std::max(m_options.columns.isEmpty() ? timesScore : 0, sample.rows.isEmpty() ? 0 : 1),
                               headerMatchesCells(sample)};
        refused.proposal.refusal = doubt;
        return refused;
    }

    ReadingAttempt attemptWith(const LogSample& sample, const TimeColumns& columns) const {
        ReadingAttempt attempt{tableOf(sample), 0, headerMatchesCells(sample)};
        Proposal& proposal = attempt.proposal;
        LogReading& reading = proposal.reading;
        for (const std::size_t column : columns)
            reading.timeCells.push_back(
                {column, column < sample.forms.size() ? sample.forms[column] : CellForm::AsWritten});
        reading.firstLine = sample.firstLineToRead(columns);
        const Origin::Source guessed =
            ColumnName{combinedHeading(sample, columns)}.namesTime ? Origin::Heading : Origin::Values;
        reading.origins[Part::Column] = {m_format.timeColumns.empty() ? guessed : Origin::Format};

        const TimeMeaning meaning{sample, columns, m_format, m_declarations, m_options};
        meaning.applyForm(reading.context);
        const TrialReading trial{sample, columns, reading.context};
        attempt.score = trial.score;
        if (trial.score == 0) {
            proposal.refusal = trial.firstError.value_or(Doubt{{Words::tr("The file has no row with a time.")}});
            attempt.score = sample.header.isEmpty() ? 1 : std::max(1, 3 * rowsWithTimes(sample) - 1);
            return attempt;
        }
        proposal.firstRows.haveOnlyDates = trial.allAtMidnight;
        proposal.firstRows.haveWholeDays = trial.allAreWholeDays;
        proposal.firstRows.datesAreNights = columns.size() > 1 && ColumnName{sample.name(columns.front())}.namesNight;
        proposeExposure(proposal, sample, m_start, m_format, m_options.timeMarks);
        if (const auto applied = applyStatedParts(proposal, m_options); !applied)
            proposal.refusal = Doubt{applied.error()};
        if (!proposal.refusal) proposal.refusal = meaning.settle(proposal, trial);
        if (!proposal.refusal)
            proposal.refusal = addTargetColumns(proposal, sample, m_start, m_options, m_format.ascensionUnit);
        if (!proposal.refusal) warnOfDoubtfulGuesses(proposal, sample, trial);
        return attempt;
    }

    static void warnOfDoubtfulGuesses(Proposal& proposal, const LogSample& sample, const TrialReading& trial) {
        if (!trial.doubtfulCell.isEmpty() && sample.headerLine == 0 &&
            (sample.separator == separator::none || trial.doubtfulCell.contains(" -") ||
             trial.doubtfulCell.contains(" +")))
            proposal.warn(Words::tr("%1 is read as one time. If its end is another column, add a header line.")
                              .arg(inQuotes(trial.doubtfulCell)));
        if (sample.lineOfLostRow > 0)
            proposal.warn(
                Words::tr(
                    "Line %1 has a time, but is taken for a title. If it is a row, separate the cells with tabs or commas.")
                    .arg(sample.lineOfLostRow));
        checkTargetAgainstNames(proposal, sample);
        MentionChecker{proposal}.checkHeadings(sample);
        proposal.firstRows.lineOfNames = sample.isHeaderASentence() ? 0 : sample.lineOfNames;
    }

    TableReader& m_reader;
    const FileStart& m_start;
    const KnownLog& m_format;
    const std::vector<Declaration>& m_declarations;
    const LogOptions& m_options;
};

/// Returns an error if the file is no log, or is one whose times cannot be brought back to the telescope.
Checked<> checkIsConvertible(const FileStart& start, const KnownLog& format, const LogOptions& options) {
    if (format.problem) return *format.problem;
    if (start.lines.size() == FileStart::mostLines && start.rowCount == 0 && options.firstLine == 0)
        return Message{
            Words::tr("The first 10,000 lines have no row with a time, and Scaliger looks no further for one.")};
    for (const FileStart::Line& line : start.lines)
        if (line.text.startsWith("LTCAPP=") && !line.text.contains("NONE", Qt::CaseInsensitive))
            return Message{
                Words::tr(
                    "Line %1 says that the times are corrected for the light time from an asteroid, which Scaliger cannot undo.")
                    .arg(line.number)};
    return checkIsTable(start);
}

} // namespace

Proposal proposeReading(TableReader& reader, const LogOptions& options) {
    const FileStart start{reader};
    const KnownLog format = recogniseLog(start).value_or(KnownLog{});
    if (const auto checked = checkIsConvertible(start, format, options); !checked)
        return {.refusal = Doubt{checked.error()}};
    std::vector<Declaration> declarations;
    for (const FileStart::Line& line : start.lines)
        if (const auto declaration = format.layout == LineLayout::Horizons ? std::nullopt : declarationIn(line))
            declarations.push_back(*declaration);

    ReadingAttempt best = ReadingFinder{reader, start, format, declarations, options}.bestAttempt();
    if (!best.isRefused() || options.context.yearsFrom || reader.source().hasFailed()) return best.proposal;
    // By default, LibreOffice saves dates like 13/01/25. Try again with two-digit years allowed, only to learn whether
    // they caused the failure. The user must still give the century.
    LogOptions withYears = options;
    withYears.context.yearsFrom = 2000;
    ReadingAttempt retry = ReadingFinder{reader, start, format, declarations, withYears}.bestAttempt();
    if (retry.isRefused() && retry.score <= best.score) return best.proposal;
    retry.proposal.refusal = Doubt{{Words::tr("The year has only two digits.")}, Part::Years};
    return retry.proposal;
}

} // namespace scaliger
