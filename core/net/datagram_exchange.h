#pragma once

#include <QObject>
#include <chrono>
#include <functional>

namespace scaliger {

/// The parameters of one timed UDP request and its reply. Like `Fetch`, it runs in the module loaded on demand.
struct DatagramExchange {
    struct Outcome {
        enum ErrorKind { None, TimedOut, UnknownHost, Refused, Other };
        ErrorKind errorKind = None;
        QString detail; ///< Qt's error message.
        QByteArray reply;
        /// The time from just before `sending` was called until the reply was read, by a clock that never jumps.
        std::chrono::microseconds roundTrip{};
    };

    QString host;
    quint16 port = 0;
    QByteArray request;

    /// The longest allowed wait, which includes looking up the host.
    std::chrono::milliseconds timeout{};
    /// Called just before the request leaves. The host's addresses are tried in turn, each for its share of the wait.
    std::function<void()> sending;
    /// Tells the reply from a stray datagram, which is reported only if nothing better comes in time.
    std::function<bool(const QByteArray&)> isReply;
    /// Called once, with the first reply or the last error.
    std::function<void(const Outcome&)> finished;
};

/// Starts an exchange. Deleting `owner` cancels it without calling back.
extern "C" Q_DECL_EXPORT void scaligerExchangeDatagram(const DatagramExchange& exchange, QObject* owner);

} // namespace scaliger
