#pragma once

#include "net/fetch.h"
#include "store/settings.h"
#include "updates/data_import.h"

#include <QObject>

namespace scaliger {

/// Returns the setting that lists the download URLs for this kind of data.
const Setting<QStringList>& addressesOf(DataKind kind);
/// Accepts only an HTTPS address, or plain HTTP to the loopback interface.
Checked<> checkAddress(const QString& address);
/// Words the reason why a request failed, if it did.
Checked<> checkFetched(const Fetch::Outcome& fetched, qint64 maxBytes);

/// Downloads a data file, trying each address in turn until one gives a valid file. Deleting the object cancels the
/// download without calling back.
class Download : public QObject {
public:
    struct Request {
        QStringList addresses;
        /// Validates the content and imports it.
        std::function<Imported(const QByteArray&)> accept;
        /// Reports progress in bytes. `total` is negative while it is unknown.
        std::function<void(qint64 received, qint64 total)> progress;
        /// Called once, and never from the constructor.
        std::function<void(const Imported&)> finished;
        /// The longest allowed wait for data. A whole transfer may take twenty times as long.
        std::chrono::milliseconds timeout{30'000};
    };
    explicit Download(Request request);

private:
    void tryNext();
    void handleOutcome(const Fetch::Outcome& fetched);
    void failCurrentAddress(const QString& why);

    Request m_request;

    QString m_address;

    QStringList m_failures;
};

} // namespace scaliger
