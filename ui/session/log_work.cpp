#include "ui/session/log_work.h"

#include "fits/frame_log.h"
#include "log_convert/log_output.h"
#include "system/files.h"

#include <QBuffer>
#include <QClipboard>
#include <QFile>
#include <QGuiApplication>

namespace scaliger {
namespace {

/// A new log of FITS files is written as a spreadsheet in the user's language expects it.
LogOptions forSpreadsheet(LogOptions options) {
    options.syntax = TableSyntax{options.context.habits.decimalComma ? ';' : ','};
    options.decimalComma = options.context.habits.decimalComma;
    return options;
}

} // namespace

void LogWork::start(Request request, Purpose purpose, const QString& savePath) {
    m_task.abandon();
    m_percent = 0;
    m_purpose = purpose;
    request.options.observer.ephemeris = std::make_shared<Ephemeris>();
    m_task.start<Outcome>([this, request, purpose, savePath] { return work(request, purpose, savePath); },
                          [this, purpose](const Checked<Outcome>& outcome) {
                              m_outcome = outcome ? *outcome : Outcome{purpose, Doubt{outcome.error()}};
                              if (purpose == Purpose::Copy && !m_outcome.failure)
                                  QGuiApplication::clipboard()->setText(QString::fromUtf8(m_outcome.converted));
                              emit finished();
                          });
    emit progressed();
}

LogProgress LogWork::progressWithin(int from, int to) {
    return [this, from, to](qint64 done, qint64 total) {
        if (const int now = from + static_cast<int>((to - from) * done / std::max<qint64>({total, done, 1}));
            m_percent.exchange(now) != now)
            emit progressed();
        return !m_task.isCancelled();
    };
}

LogWork::Outcome LogWork::work(const Request& request, Purpose purpose, const QString& savePath) {
    const LogOutput output{savePath};
    const bool isFits = areFrames(request.paths);
    QFile file{request.paths.value(0)};
    QBuffer pasted;
    pasted.setData(request.pasted);
    QIODevice& input = request.paths.isEmpty() || isFits ? static_cast<QIODevice&>(pasted) : file;
    if (!input.open(QIODevice::ReadOnly)) return {purpose, Doubt{cannotRead(file.fileName(), file.errorString())}};

    const LogProgress reading = progressWithin(0, purpose == Purpose::Preview ? 100 : 15);
    const PreparedLog prepared =
        isFits ? prepareFrames(request.paths, forSpreadsheet(request.options), request.added, reading)
               : prepareLog(input, request.options, request.added, reading);
    Outcome outcome{purpose,
                    prepared.refusal,
                    prepared.warnings,
                    columnTitles(prepared.names, prepared.width),
                    prepared.decisions,
                    isFits,
                    prepared.mayBeLocalTimes};
    if (!prepared.converter) return outcome;
    const auto remark = [&](const Message& message) {
        const bool isNew =
            std::ranges::none_of(outcome.warnings, [&](const Doubt& each) { return each.cause.text == message.text; });
        if (isNew && outcome.warnings.size() < prepared.warnings.size() + 3) outcome.warnings << Doubt{message};
    };
    const auto keep = [&](const QByteArray& bytes) {
        outcome.converted.append(QByteArrayView{bytes});
        return true;
    };
    const LogJob job{request.added, false, keep, remark, remark, progressWithin(15, 100), purpose == Purpose::Copy};
    outcome.preview = prepared.converter->preview(job, 50);
    if (outcome.failure) outcome.warnings.clear();
    if (outcome.failure || purpose == Purpose::Preview) return outcome;

    const Checked<> isSafe =
        purpose == Purpose::Save ? output.checkBeforeWriting(&input, prepared.bytes, false) : Checked<>{};
    const auto tally = !isSafe ? isSafe.error()
                               : (purpose == Purpose::Copy ? prepared.converter->convert(job)
                                                           : output.write(*prepared.converter, job, &input));
    if (tally) outcome.tally = *tally;
    if (!tally || !tally->finished) outcome.failure = Doubt{tally ? Message{Words::tr("Cancelled.")} : tally.error()};
    return outcome;
}

} // namespace scaliger
