#include "log_detection/exposure_columns.h"

namespace scaliger {
namespace {

/// Under a heading such as "Exposure", the cells may be lengths, or the frames' numbers.
bool holdsLengths(const LogSample& sample, std::size_t column) {
    qsizetype lengths = 0;
    bool countsUp = sample.rows.size() > 2;
    for (int last = -1; const LogSample::Row& row : sample.rows) {
        const QString cell = LogSample::joinedText(row, {column});
        lengths += readExposureLength(cell, secondsInUnitOfHeading(sample.name(column))) ? 1 : 0;
        countsUp &= last < 0 || cell.toInt() == last + 1;
        last = cell.toInt();
    }
    return 2 * lengths > sample.rows.size() && !countsUp;
}

} // namespace

void proposeExposure(Proposal& proposal, const LogSample& sample, const FileStart& start, const KnownLog& format,
                     std::optional<TimeMark> usersMark) {
    LogReading& reading = proposal.reading;
    if (format.marksMiddle || ColumnName{sample.name(reading.timeCells.back().column)}.marks == TimeMark::Middle) {
        reading.exposure.marks = TimeMark::Middle;
        reading.origins[Part::TimeMarks] = {format.marksMiddle ? Origin::Format : Origin::Heading};
    }
    const auto named =
        format.marksMiddle ? TimeMark::Middle : ColumnName{sample.name(reading.timeCells.back().column)}.marks;
    // DATE-OBS is only usually the start.
    if (named && usersMark && named != usersMark &&
        !sample.name(reading.timeCells.back().column).contains("OBS", Qt::CaseInsensitive))
        proposal.warn(contradictionWarning(timeMarkText(*named),
                                           {format.marksMiddle ? Origin::Format : Origin::Heading},
                                           timeMarkText(*usersMark), true));
    for (std::size_t column = 0; column < sample.width; ++column)
        if (ColumnName{sample.name(column)}.namesExposure && holdsLengths(sample, column)) {
            reading.exposure.column = column;
            reading.exposure.unitSeconds = secondsInUnitOfHeading(sample.name(column));
            reading.origins[Part::Exposure] = {Origin::Heading};
            return;
        }
    for (const FileStart::Line& line : start.lines) {
        if (line.number >= sample.firstDataLine) break;
        const auto keyword = line.number == sample.lineOfNames ? std::nullopt : keywordOf(line.text);
        if (!keyword ||
            !QStringList{"exptime", "exposure", "exposuretime", "pose", "tempsdepose"}.contains(keyword->name))
            continue;
        if (const auto seconds = readExposureLength(keyword->value)) {
            reading.exposure.seconds = *seconds;
            reading.origins[Part::Exposure] = {Origin::Line, line.number};
        }
    }
}

std::optional<double> exposureSecondsOf(const LogSample::Row& row, const Exposure& exposure) {
    if (exposure.seconds || !exposure.column) return exposure.seconds;
    const auto seconds = readExposureLength(LogSample::joinedText(row, {*exposure.column}), exposure.unitSeconds);
    return seconds ? std::optional{*seconds} : std::nullopt;
}

} // namespace scaliger
