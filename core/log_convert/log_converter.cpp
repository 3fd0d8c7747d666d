#include "log_convert/log_converter.h"

#include "log_convert/batch_converter.h"

namespace scaliger {

Checked<LogTally> LogConverter::convert(const LogJob& job) {
    LogTally tally;
    bool isFirstBatch = true;
    bool warnedOfLightTime = false;
    TimeChecker checker{job.warn};
    const TextSource& source = m_reader->source();
    const auto deliver = [&](const ConvertedRows& output) {
        for (const TimeChecker::Row& row : output.times)
            checker.add(row);
        if (output.noLightTime && job.warn && !std::exchange(warnedOfLightTime, true)) job.warn(*output.noLightTime);
        for (const Message& reason : output.unread)
            job.unread(reason);
        tally.unread += std::ssize(output.unread);
        return job.write(job.json ? QByteArray::fromStdString(output.text)
                                  : source.encoded(output.text, std::exchange(isFirstBatch, false))) &&
               (!job.progress || job.progress(source.bytesRead(), m_rows.shape.bytes));
    };
    BatchConverter batches{m_rows, job, deliver};
    m_reader->start(m_rows.reading.syntax);
    const qint64 measured = m_rows.shape.bytes;
    // A log that grows faster than it is read, perhaps with this very output, would have no end.
    for (const Record* record = m_reader->next(); record && source.bytesRead() <= 2 * measured + (1 << 20);
         record = m_reader->next())
        if (!batches.add(*record)) return LogTally{};
    if (source.hasFailed()) return source.error();
    if (source.bytesRead() < measured || source.bytesRead() > 2 * measured + (1 << 20))
        return changedWhileReadMessage();
    if (!batches.finish()) return LogTally{};
    checker.finish();
    if (source.bytesRead() > measured && job.warn)
        job.warn({Words::tr("The log grew while it was being converted. Convert it again once it is complete.")});
    tally.rows = batches.rowCount();
    tally.finished = true;
    return tally;
}

LogPreview LogConverter::preview(const LogJob& job, int count) {
    const bool isMoved = m_rows.reading.exposure.movesTimes();
    LogPreview preview{{Words::tr("Line"), Words::tr("Original text"),
                        isMoved ? Words::tr("Middle, in UTC") : Words::tr("Time in UTC")}};
    RowObserver observer{m_rows.reading.observer};
    TimeChecker checker{job.warn};
    m_reader->start(m_rows.reading.syntax);
    for (const Record* record = m_reader->next(); record && preview.rows.size() < count; record = m_reader->next()) {
        if (m_rows.kindOf(*record) != RowKind::Data) continue;
        const auto time = m_rows.timeOf(*record);
        if (!time && m_rows.isRemark(*record)) continue;
        const auto moment = time ? observer.momentOf(*record, *time, m_rows) : time.error();
        preview.add({QString::number(record->line), decodedText(m_rows.timeTextOf(*record).substr(0, 80))}, moment, job,
                    m_rows.reading.decimalComma);
        if (moment) checker.add({record->line, moment->times().julianDate().days()});
        if (!moment && job.unread) job.unread(atLine(record->line, moment.error()));
    }
    if (preview.rows.size() < count) checker.finish();
    return preview;
}

} // namespace scaliger
