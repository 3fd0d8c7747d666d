#include "store/download.h"

#include <QHostAddress>
#include <QNetworkAccessManager>
#include <QNetworkReply>
#include <QTimer>

namespace scaliger {

const Setting<QStringList>& addressesOf(DataKind kind) {
    return kind == DataKind::EarthRotation ? setting::rotationAddresses : setting::observatoryAddresses;
}

Failure checkAddress(const QString& address) {
    const QUrl url{address, QUrl::StrictMode};
    const bool local = url.host() == "localhost" || QHostAddress{url.host()}.isLoopback();
    if (url.isValid() && !url.host().isEmpty() && (url.scheme() == "https" || (url.scheme() == "http" && local)))
        return {};
    return Message{Words::tr("%1 is not an HTTPS address. It must start with https://.").arg(inQuotes(address))};
}

Download::Download(Request request) : m_request{std::move(request)}, m_network{new QNetworkAccessManager{this}} {
    QTimer::singleShot(0, this, &Download::tryNext);
}

Download::~Download() {
    for (QNetworkReply* reply : m_network->findChildren<QNetworkReply*>())
        reply->disconnect();
}

void Download::tryNext() {
    if (m_request.addresses.isEmpty()) {
        m_failures.prepend(Words::tr("The download failed, and the data in use is unchanged."));
        return m_request.finished(ImportFailure{{m_failures.join('\n')}, false});
    }
    m_address = m_request.addresses.takeFirst();
    if (const auto failure = checkAddress(m_address)) return giveUpOn(failure->text);
    QNetworkRequest request{QUrl{m_address}};
    request.setHeader(QNetworkRequest::UserAgentHeader, "Scaliger/" SCALIGER_VERSION);
    request.setRawHeader("Accept-Encoding", "identity"); // So that the size limit counts what is kept.
    request.setTransferTimeout(static_cast<int>(m_request.patience.count()));
    m_reasonForAbort = Words::tr("The server did not answer in time.");
    QNetworkReply* reply = m_network->get(request);
    QTimer::singleShot(20 * m_request.patience, reply, &QNetworkReply::abort);
    connect(reply, &QNetworkReply::downloadProgress, this, [this, reply](qint64 received, qint64 total) {
        if (std::max(received, total) <= largestDataFile) return m_request.progress(received, total);
        m_reasonForAbort = Words::tr("The file is larger than %1 MiB.").arg(largestDataFile >> 20);
        QTimer::singleShot(0, reply, &QNetworkReply::abort);
    });
    // Qt spaces its progress signals out; a full buffer stops a fast server in between.
    reply->setReadBufferSize(2 * largestDataFile);
    connect(reply, &QNetworkReply::finished, this, [this, reply] { conclude(*reply); });
}

void Download::conclude(QNetworkReply& reply) {
    reply.deleteLater();
    const int status = reply.attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
    if (reply.error() == QNetworkReply::OperationCanceledError) return giveUpOn(m_reasonForAbort);
    if (reply.bytesAvailable() > largestDataFile)
        return giveUpOn(Words::tr("The file is larger than %1 MiB.").arg(largestDataFile >> 20));
    if (status >= 400) return giveUpOn(Words::tr("The server answered with error %1.").arg(status));
    if (reply.error() == QNetworkReply::RemoteHostClosedError) return giveUpOn(Words::tr("The connection was cut."));
    if (reply.error() != QNetworkReply::NoError) return giveUpOn(reply.errorString());
    const Imported outcome = m_request.accept(reply.readAll());
    if (!outcome && outcome.error().fileAtFault) return giveUpOn(outcome.error().message.text);
    m_request.finished(outcome);
}

void Download::giveUpOn(const QString& why) {
    m_failures << Words::tr("%1: %2").arg(m_address, why);
    tryNext();
}

} // namespace scaliger
