#include "log_convert/log_converter.h"

#include "log_convert/batch_converter.h"
#include "log_convert/log_survey.h"
#include "notation/time_writer.h"
#include "quantities/quantity_writer.h"

namespace scaliger {

Result<LogLayout, LogRefusal> LogConverter::survey(const LogOptions& options, const LogProgress& progress) {
    auto layout = findLayout(m_reader, options);
    if (layout) layout = surveyLog(m_reader, *layout, options, progress);
    m_rows = {};
    if (layout) m_rows.layout = *layout;
    return layout;
}

LogConverter::Tally LogConverter::convert(const LogJob& job) {
    Tally tally;
    bool isFirstBatch = true;
    bool warnedOfLightTime = false;
    TimeChecker checker{job.warn};
    const auto deliver = [&](const ConvertedRows& output) {
        for (const TimeChecker::Row& row : output.times)
            checker.add(row);
        if (output.noLightTime && job.warn && !std::exchange(warnedOfLightTime, true)) job.warn(*output.noLightTime);
        for (const Message& reason : output.unread)
            job.unread(reason);
        tally.unread += std::ssize(output.unread);
        const TextSource& source = m_reader.source();
        return job.write(job.json ? QByteArray::fromStdString(output.text)
                                  : source.encoded(output.text, std::exchange(isFirstBatch, false))) &&
               (!job.progress || job.progress(source.bytesRead()));
    };
    BatchConverter batches{m_rows, job, deliver};
    m_reader.start(m_rows.layout.separator);
    while (const Record* record = m_reader.next())
        if (!batches.add(*record)) return {};
    if (m_reader.source().hasFailed() || !batches.finish()) return {};
    checker.finish();
    tally.rows = batches.rowCount();
    tally.finished = true;
    return tally;
}

QList<LogConverter::PreviewRow> LogConverter::preview(const LogJob& job, int count) {
    QList<PreviewRow> rows;
    RowObserver observer{*job.observer};
    TimeChecker checker{job.warn};
    m_reader.start(m_rows.layout.separator);
    for (const Record* record = m_reader.next(); record && rows.size() < count; record = m_reader.next()) {
        if (m_rows.kindOf(*record) != RowKind::Data) continue;
        const auto time = m_rows.timeOf(*record);
        if (!time && m_rows.isRemark(*record)) continue;
        rows.append({{QString::number(record->line), decodedText(m_rows.timeTextOf(*record).substr(0, 80))}});
        const auto moment = time ? observer.momentOf(*record, *time, m_rows.layout) : time.error();
        if (!moment) {
            rows.back().fault = moment.error();
            continue;
        }
        if (const auto checked = checkLightTimeTarget(job.added, *moment); !checked && job.warn)
            job.warn(checked.error());
        checker.add({record->line, moment->times().julianDate().days()});
        QStringList& cells = rows.back().cells << dateTimeText(moment->times().utc, job.observer->calendar);
        for (const Quantity* quantity : job.added) {
            std::string value;
            const bool isNumber = appendQuantity(value, *quantity, *moment);
            cells << toQString(value).replace('.', isNumber && m_rows.layout.decimalComma ? ',' : '.');
        }
    }
    if (rows.size() < count) checker.finish();
    return rows;
}

} // namespace scaliger
