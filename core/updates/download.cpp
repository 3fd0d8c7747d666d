#include "updates/download.h"

#include "updates/network_module.h"

#include <QRegularExpression>
#include <QTimer>

namespace scaliger {

const Setting<QStringList>& addressesOf(DataKind kind) {
    return kind == DataKind::EarthRotation ? setting::rotationAddresses : setting::observatoryAddresses;
}

Checked<> checkAddress(const QString& address) {
    const QUrl url{address, QUrl::StrictMode};
    static const QRegularExpression loopback{R"(^(localhost|::1|127(\.\d+){3})$)"};
    const bool local = url.host().contains(loopback);
    if (url.isValid() && !url.host().isEmpty() && (url.scheme() == "https" || (url.scheme() == "http" && local)))
        return {};
    return Message{Words::tr("%1 is not an HTTPS address. It must start with https://.").arg(inQuotes(address))};
}

Checked<> checkFetched(const Fetch::Outcome& fetched, qint64 maxBytes) {
    switch (fetched.errorKind) {
    case Fetch::Outcome::None: return {};
    case Fetch::Outcome::TimedOut: return Message{Words::tr("The server did not answer in time.")};
    case Fetch::Outcome::TooLarge: return Message{Words::tr("The file is larger than %1 MiB.").arg(maxBytes >> 20)};
    case Fetch::Outcome::HttpError: return Message{Words::tr("The server answered with error %1.").arg(fetched.detail)};
    case Fetch::Outcome::ConnectionClosed: return Message{Words::tr("The connection was cut.")};
    case Fetch::Outcome::Other: break;
    }
    return Message{fetched.detail};
}

Download::Download(Request request) : m_request{std::move(request)} {
    QTimer::singleShot(0, this, &Download::tryNext);
}

void Download::tryNext() {
    if (m_request.addresses.isEmpty()) {
        m_failures.prepend(Words::tr("The download failed, and the data in use is unchanged."));
        return m_request.finished(ImportFailure{{m_failures.join('\n')}, false});
    }
    m_address = m_request.addresses.takeFirst();
    if (auto checked = checkAddress(m_address); !checked) return failCurrentAddress(checked.error().text);
    const auto fetch = networkFunction<decltype(scaligerFetch)>("scaligerFetch");
    if (!fetch) return failCurrentAddress(fetch.error().text);
    (*fetch)({QUrl{m_address}, "Scaliger/" SCALIGER_VERSION, maxDataFileBytes, m_request.timeout, m_request.progress,
              [this](const Fetch::Outcome& fetched) { handleOutcome(fetched); }},
             this);
}

void Download::handleOutcome(const Fetch::Outcome& fetched) {
    if (auto done = checkFetched(fetched, maxDataFileBytes); !done) return failCurrentAddress(done.error().text);
    const Imported outcome = m_request.accept(fetched.body);
    if (!outcome && outcome.error().fileAtFault) return failCurrentAddress(outcome.error().message.text);
    m_request.finished(outcome);
}

void Download::failCurrentAddress(const QString& why) {
    m_failures << Words::tr("%1: %2").arg(m_address, why);
    tryNext();
}

} // namespace scaliger
