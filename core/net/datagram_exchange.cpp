#include "net/datagram_exchange.h"

#include <QDeadlineTimer>
#include <QHostInfo>
#include <QNetworkDatagram>
#include <QNetworkProxy>
#include <QTimer>
#include <QUdpSocket>

namespace scaliger {
namespace {

class RunningExchange : public QObject {
public:
    RunningExchange(DatagramExchange exchange, QObject* owner)
        : QObject{owner}, m_exchange{std::move(exchange)}, m_deadline{m_exchange.timeout} {
        m_wait.setSingleShot(true);
        connect(&m_wait, &QTimer::timeout, this, [this] { tryNextAddress({Outcome::TimedOut}); });
        m_wait.start(m_exchange.timeout);
        if (const QHostAddress address{m_exchange.host}; !address.isNull())
            QTimer::singleShot(0, this, [this, address] { start({address}); });
        else
            QHostInfo::lookupHost(m_exchange.host, this, [this](const QHostInfo& host) { start(host.addresses()); });
    }

private:
    using Outcome = DatagramExchange::Outcome;

    void start(const QList<QHostAddress>& addresses) {
        m_addresses = addresses;
        tryNextAddress({Outcome::UnknownHost});
    }

    /// `failure` is the outcome if no address is left.
    void tryNextAddress(const Outcome& failure) {
        if (m_socket) std::exchange(m_socket, nullptr)->disconnect(this);
        if (m_isFinished) return;
        if (m_addresses.isEmpty()) return finish(m_stray.value_or(failure));
        m_wait.start(static_cast<int>(m_deadline.remainingTime() / m_addresses.size()));
        m_socket = new QUdpSocket{this};
        m_socket->setProxy(QNetworkProxy::NoProxy); // A web proxy cannot carry UDP.
        connect(m_socket, &QUdpSocket::connected, this, &RunningExchange::sendRequest);
        connect(m_socket, &QUdpSocket::readyRead, this, &RunningExchange::readDatagram);
        connect(m_socket, &QUdpSocket::errorOccurred, this, &RunningExchange::handleError);
        // A connected socket receives datagrams from that address and port only.
        m_socket->connectToHost(m_addresses.takeFirst(), m_exchange.port);
    }

    void sendRequest() {
        m_sentAt = std::chrono::steady_clock::now();
        m_exchange.sending();
        const QUdpSocket* const used = m_socket;
        if (m_socket->write(m_exchange.request) < 0 && m_socket == used) handleError();
    }

    void readDatagram() {
        const QNetworkDatagram datagram = m_socket->receiveDatagram();
        const auto roundTrip = std::chrono::steady_clock::now() - m_sentAt;
        if (!datagram.isValid()) return; // The socket reports its errors through `errorOccurred`.
        const Outcome outcome{
            Outcome::None, {}, datagram.data(), std::chrono::ceil<std::chrono::microseconds>(roundTrip)};
        if (m_exchange.isReply(outcome.reply)) return finish(outcome);
        m_stray = outcome;
    }

    void handleError() {
        if (m_socket->error() == QUdpSocket::TemporaryError) return;
        tryNextAddress(m_socket->error() == QUdpSocket::ConnectionRefusedError
                           ? Outcome{Outcome::Refused}
                           : Outcome{Outcome::Other, m_socket->errorString()});
    }

    void finish(const Outcome& outcome) {
        if (std::exchange(m_isFinished, true)) return;
        deleteLater();
        m_exchange.finished(outcome);
    }

    DatagramExchange m_exchange;
    QDeadlineTimer m_deadline;
    QTimer m_wait;
    QList<QHostAddress> m_addresses; ///< Those not yet tried.
    QUdpSocket* m_socket = nullptr;
    std::optional<Outcome> m_stray;
    std::chrono::steady_clock::time_point m_sentAt;
    bool m_isFinished = false;
};

} // namespace

void scaligerExchangeDatagram(const DatagramExchange& exchange, QObject* owner) {
    new RunningExchange{exchange, owner};
}

} // namespace scaliger
