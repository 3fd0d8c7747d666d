#pragma once

#include "tests/support/test.h"

#include <QNetworkDatagram>
#include <QTimer>
#include <QUdpSocket>
#include <QtEndian>

namespace scaliger {

/// A time server on the loopback address, whose clock stands still at `seconds`. The layout is that of RFC 4330.
class SntpServer : public QUdpSocket {
public:
    /// The Unix time of 2026-12-21 00:00 UTC, plus the 2,208,988,800 s from 1900 to 1970 (RFC 868).
    static constexpr quint32 on20261221 = 1'797'811'200U + 2'208'988'800U;

    quint32 seconds = on20261221;
    bool isSilent = false;
    QByteArray strayPacket; ///< It is sent before the reply.
    std::chrono::milliseconds replyDelay{};
    std::function<void(QByteArray&)> tamper;
    QList<QByteArray> requests;

    SntpServer() {
        bind(QHostAddress::LocalHost);
        connect(this, &QUdpSocket::readyRead, this, [this] {
            const QNetworkDatagram request = receiveDatagram();
            requests << request.data();
            QByteArray reply = replyTo(request.data(), quint64{seconds} << 32, quint64{seconds} << 32);
            if (tamper) tamper(reply);
            if (!strayPacket.isEmpty()) writeDatagram(request.makeReply(strayPacket));
            if (!isSilent)
                QTimer::singleShot(replyDelay, Qt::PreciseTimer, this,
                                   [this, datagram = request.makeReply(reply)] { writeDatagram(datagram); });
        });
    }
    QString name() const { return QString{"127.0.0.1:%1"}.arg(localPort()); }

    /// Returns the reply of a version 4 server at stratum 2, with a precision of 1 µs and no other error.
    static QByteArray replyTo(const QByteArray& request, quint64 received, quint64 transmitted) {
        QByteArray reply = QByteArray::fromHex("240206ec").leftJustified(48, 0);
        reply.replace(24, 8, request.mid(40, 8));
        qToBigEndian(received, reply.data() + 32);
        qToBigEndian(transmitted, reply.data() + 40);
        return reply;
    }
};

} // namespace scaliger
