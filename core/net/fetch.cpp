#include "net/fetch.h"

#include <QNetworkAccessManager>
#include <QNetworkReply>
#include <QTimer>

namespace scaliger {
namespace {

Fetch::Outcome outcomeOf(QNetworkReply& reply, qint64 mostBytes) {
    using Outcome = Fetch::Outcome;
    const int status = reply.attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
    if (reply.property("tooLarge").toBool() || reply.bytesAvailable() > mostBytes) return {Outcome::TooLarge};
    if (reply.error() == QNetworkReply::OperationCanceledError) return {Outcome::Silent};
    if (status >= 400) return {Outcome::Refused, QString::number(status)};
    if (reply.error() == QNetworkReply::RemoteHostClosedError) return {Outcome::Cut};
    if (reply.error() != QNetworkReply::NoError) return {Outcome::Other, reply.errorString()};
    return {Outcome::None, {}, reply.readAll()};
}

} // namespace

void scaligerFetch(const Fetch& fetch, QObject* owner) {
    QNetworkRequest request{fetch.address};
    request.setHeader(QNetworkRequest::UserAgentHeader, fetch.agent);
    request.setRawHeader("Accept-Encoding", "identity"); // So that the size limit counts what is kept.
    request.setTransferTimeout(static_cast<int>(fetch.patience.count()));
    QNetworkReply* reply = (new QNetworkAccessManager{owner})->get(request);
    QTimer::singleShot(20 * fetch.patience, reply, &QNetworkReply::abort);
    QObject::connect(reply, &QNetworkReply::downloadProgress, owner, [fetch, reply](qint64 received, qint64 total) {
        if (std::max(received, total) <= fetch.mostBytes) return fetch.progress(received, total);
        reply->setProperty("tooLarge", true);
        QTimer::singleShot(0, reply, &QNetworkReply::abort);
    });
    // Qt spaces its progress signals out; a full buffer stops a fast server in between.
    reply->setReadBufferSize(2 * fetch.mostBytes);
    QObject::connect(reply, &QNetworkReply::finished, owner,
                     [fetch, reply] { fetch.finished(outcomeOf(*reply, fetch.mostBytes)); });
}

} // namespace scaliger
