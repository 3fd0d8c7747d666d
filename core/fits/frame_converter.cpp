#include "fits/frame_converter.h"

#include "quantities/quantity_writer.h"
#include "tables/spreadsheet.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace scaliger {
namespace {

QByteArray frameJson(const Frame& frame, const LogJob& job) {
    std::string values;
    appendJson(values, job.added, frame.middle ? &*frame.middle : nullptr, false);
    const auto orNull = [](const QString& text) { return text.isEmpty() ? QJsonValue{} : text; };
    const QJsonObject own{{"file", frame.file},
                          {"object", orNull(frame.object)},
                          {"filter", orNull(frame.filter)},
                          {"exposure_s", frame.exposureSeconds ? *frame.exposureSeconds : QJsonValue{}}};
    const QByteArray start = QJsonDocument{own}.toJson(QJsonDocument::Compact).chopped(1);
    return start + (job.added.empty() ? "" : ",") + QByteArray::fromStdString(values.substr(1)) + '\n';
}

Message inFile(const Frame& frame) {
    return {Words::tr("%1: %2").arg(frame.file, frame.middle.error().text)};
}

} // namespace

QByteArray FrameConverter::tableRow(const Frame& frame, const LogJob& job) const {
    const auto number = [this](QString text) {
        return m_decimalComma ? spreadsheetCell(text.replace('.', ','), m_separator) : text;
    };
    QStringList cells{spreadsheetCell(frame.file, m_separator), spreadsheetCell(frame.object, m_separator),
                      spreadsheetCell(frame.filter, m_separator),
                      frame.exposureSeconds ? number(QString::number(*frame.exposureSeconds, 'g', 12)) : QString{}};
    for (const Quantity* quantity : job.added) {
        std::string value;
        const bool isNumber = frame.middle && appendQuantity(value, *quantity, *frame.middle);
        cells << (isNumber ? number(toQString(value)) : toQString(value));
    }
    return (cells.join(m_separator) + '\n').toUtf8();
}

Checked<LogTally> FrameConverter::convert(const LogJob& job) {
    QStringList titles{"file", "object", "filter", "exposure_s"};
    for (const Quantity* quantity : job.added)
        titles << toQString(quantity->key);
    QByteArray text = job.json ? QByteArray{} : (titles.join(m_separator) + '\n').toUtf8();
    LogTally tally;
    for (bool warnedOfLightTime = !job.warn; const Frame& frame : m_frames) {
        text += job.json ? frameJson(frame, job) : tableRow(frame, job);
        tally.unread += frame.middle ? 0 : 1;
        if (!frame.middle) job.unread(inFile(frame));
        if (const auto checked = frame.middle ? checkLightTimeTarget(job.added, *frame.middle) : Checked<>{};
            !checked && !std::exchange(warnedOfLightTime, true))
            job.warn(checked.error());
        if (++tally.rows % 500 != 0) continue;
        if (!job.write(std::exchange(text, {})) || (job.progress && !job.progress(tally.rows, std::ssize(m_frames))))
            return LogTally{};
    }
    tally.finished = job.write(text);
    return tally;
}

LogPreview FrameConverter::preview(const LogJob& job, int count) {
    LogPreview preview{{Words::tr("File"), Words::tr("Time in the header"), Words::tr("Middle, in UTC")}};
    for (const Frame& frame : m_frames) {
        if (preview.rows.size() == count) break;
        preview.add({frame.file, frame.writtenTime}, frame.middle, job, m_decimalComma);
        if (!frame.middle && job.unread) job.unread(inFile(frame));
    }
    return preview;
}

} // namespace scaliger
