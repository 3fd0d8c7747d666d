#include "ui/session/log_work.h"

#include "log_convert/log_files.h"
#include "system/files.h"

#include <QBuffer>
#include <QClipboard>
#include <QFile>
#include <QGuiApplication>

namespace scaliger {

void LogWork::start(Request request, Purpose purpose, const QString& savePath) {
    m_task.abandon();
    m_percent = 0;
    m_purpose = purpose;
    request.observer.ephemeris = std::make_shared<Ephemeris>();
    m_task.start<Outcome>([this, request, purpose, savePath] { return work(request, purpose, savePath); },
                          [this, purpose](const Checked<Outcome>& outcome) {
                              m_outcome = outcome ? *outcome : Outcome{purpose, outcome.error()};
                              if (purpose == Purpose::Copy && !m_outcome.failure)
                                  QGuiApplication::clipboard()->setText(QString::fromUtf8(m_outcome.converted));
                              emit finished();
                          });
    emit progressed();
}

LogWork::Outcome LogWork::work(const Request& request, Purpose purpose, const QString& savePath) {
    QFile file{request.path};
    QBuffer pasted;
    pasted.setData(request.pasted);
    QIODevice& input = request.path.isEmpty() ? static_cast<QIODevice&>(pasted) : file;
    if (!input.open(QIODevice::ReadOnly)) return {purpose, cannotRead(request.path, file.errorString())};
    const auto progressWithin = [&](int from, int to) {
        return [this, from, to, size = std::max<qint64>(input.size(), 1)](qint64 bytes) {
            if (const int now = from + static_cast<int>((to - from) * bytes / size); m_percent.exchange(now) != now)
                emit progressed();
            return !m_task.isCancelled();
        };
    };
    LogConverter converter{input};
    const auto layout = converter.survey(request.options, progressWithin(0, purpose == Purpose::Preview ? 100 : 15));
    if (!layout)
        return {.purpose = purpose,
                .failure = layout.error().cause,
                .columns = layout.error().columns,
                .mayBeLocalTimes = layout.error().setting == LogRefusal::Setting::Zone,
                .neededSetting = layout.error().setting};

    Outcome outcome{.purpose = purpose,
                    .columns = columnTitles(layout->header, layout->width),
                    .decisions = layout->decisions,
                    .mayBeLocalTimes = layout->hasClockTimes && layout->zoneIsAssumed,
                    .morningIsNextDay = layout->context.morningIsNextDay,
                    .remarks = layout->warnings};
    if (const auto refusal = checkAddedQuantities(request.added, request.observer, *layout)) {
        outcome.failure = refusal->cause;
        outcome.neededSetting = refusal->setting;
    }
    const auto remark = [&](const Message& message) {
        if (outcome.remarks.size() < layout->warnings.size() + 3 && !outcome.remarks.contains(message.text))
            outcome.remarks << message.text;
    };
    const LogJob job{request.added,
                     std::make_shared<Observer>(request.observer),
                     false,
                     [&](const QByteArray& bytes) {
                         outcome.converted.append(QByteArrayView{bytes});
                         return true;
                     },
                     remark,
                     progressWithin(15, 100),
                     purpose == Purpose::Copy,
                     remark};
    outcome.preview = converter.preview(job, 50);
    // The table of the preview may cut a reason short.
    for (const LogConverter::PreviewRow& row : std::as_const(outcome.preview))
        if (row.fault) remark(atLine(row.cells.at(0).toLongLong(), *row.fault));
    if (outcome.failure || purpose == Purpose::Preview) return outcome;
    const auto tally = purpose == Purpose::Copy ? converter.convert(job) : convertToFile(converter, job, savePath);
    if (tally) outcome.tally = *tally;
    if (!tally || !tally->finished) outcome.failure = tally ? Message{Words::tr("Cancelled.")} : tally.error();
    return outcome;
}

} // namespace scaliger
