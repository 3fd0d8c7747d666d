#include "updates/sntp.h"

#include <QRandomGenerator>
#include <QtEndian>

namespace scaliger {
namespace {

/// The size of a packet, and the positions of its fields, in bytes.
namespace sntp {
constexpr qsizetype size = 48;
constexpr qsizetype flags = 0; ///< Two bits of leap indicator, three of version, and three of mode.
constexpr qsizetype stratum = 1;
constexpr qsizetype precision = 3;
constexpr qsizetype rootDelay = 4;
constexpr qsizetype rootDispersion = 8;
constexpr qsizetype referenceId = 12;
constexpr qsizetype originateTime = 24;
constexpr qsizetype receiveTime = 32;
constexpr qsizetype transmitTime = 40;
} // namespace sntp

template <class Integer> Integer sntpField(const QByteArray& packet, qsizetype position) {
    return qFromBigEndian<Integer>(packet.constData() + position);
}

/// Converts a timestamp to the time since J2000. Its 32 bits of seconds count from 1900 and wrap on 7 February 2036, so
/// a value without the top bit is taken to be after that day (RFC 4330, section 3).
Duration sntpTime(quint64 timestamp) {
    constexpr DayNumber epochDay = 2'415'021;
    const auto seconds = static_cast<qint64>(timestamp >> 32);
    const qint64 wrapped = (timestamp >> 63) == 0 ? qint64{1} << 32 : 0;
    return DayTime{epochDay}.sinceJ2000() + std::chrono::seconds{seconds + wrapped} +
           fromSeconds(std::ldexp(static_cast<quint32>(timestamp), -32));
}

/// Returns the largest error that the server states for its own clock.
double serverErrorSeconds(const QByteArray& reply) {
    return std::abs(std::ldexp(sntpField<qint32>(reply, sntp::rootDelay), -16)) / 2 +
           std::ldexp(sntpField<quint32>(reply, sntp::rootDispersion), -16) +
           std::ldexp(1, sntpField<qint8>(reply, sntp::precision));
}

Checked<> checkSntpHeader(const QByteArray& reply, const QByteArray& request) {
    constexpr int serverMode = 4;
    constexpr int unsynchronisedLeap = 3;
    constexpr int unsynchronisedStratum = 16;
    constexpr double largestErrorSeconds = 16;
    if (reply.size() < sntp::size) return Message{Words::tr("The reply is too short to hold a time.")};
    const int flags = sntpField<quint8>(reply, sntp::flags);
    const int version = (flags >> 3) & 7;
    if ((flags & 7) != serverMode || version < 1 || version > 4)
        return Message{Words::tr("The reply is not that of a time server.")};
    if (!answersSntpRequest(reply, request)) return Message{Words::tr("The reply does not match the request.")};
    const int stratum = sntpField<quint8>(reply, sntp::stratum);
    // Stratum 0 marks a refusal, the "kiss-o'-death", whose reason replaces the name of the reference clock.
    const QByteArray reason = stratum == 0 ? reply.mid(sntp::referenceId, 4) : QByteArray{};
    if (reason == "RATE") return Message{Words::tr("The server asks for fewer requests. Try again in a few minutes.")};
    if (reason == "DENY" || reason == "RSTR")
        return Message{Words::tr("The server refuses to serve this computer. Choose another one.")};
    if (stratum == 0 || stratum >= unsynchronisedStratum || flags >> 6 == unsynchronisedLeap ||
        serverErrorSeconds(reply) >= largestErrorSeconds)
        return Message{Words::tr("The server’s own clock is not synchronised. Choose another one.")};
    return {};
}

} // namespace

QByteArray makeSntpRequest() {
    constexpr char version4Client = (4 << 3) | 3;
    QByteArray request(sntp::size, 0);
    request[sntp::flags] = version4Client;
    qToBigEndian(QRandomGenerator::system()->generate64(), request.data() + sntp::transmitTime);
    return request;
}

bool answersSntpRequest(const QByteArray& packet, const QByteArray& request) {
    return packet.mid(sntp::originateTime, 8) == request.mid(sntp::transmitTime, 8);
}

Checked<ClockOffset> readSntpReply(const QByteArray& reply, const QByteArray& request, DayTime sentAt,
                                   Duration elapsed) {
    constexpr Duration readingError = std::chrono::milliseconds{1}; // Allowed for reading this computer's clock.
    if (auto checked = checkSntpHeader(reply, request); !checked) return checked.error();
    const auto received = sntpField<quint64>(reply, sntp::receiveTime);
    const auto transmitted = sntpField<quint64>(reply, sntp::transmitTime);
    const Duration held = sntpTime(transmitted) - sntpTime(received);
    const Duration clockErrors = fromSeconds(serverErrorSeconds(reply)) + readingError;
    if (received == 0 || transmitted == 0 || held < -clockErrors || held > elapsed + clockErrors)
        return Message{Words::tr("The times in the reply are impossible.")};
    // The two ways are taken to be equally long. At worst one of them took the whole round trip.
    const Duration roundTrip = std::max(elapsed - held, Duration{});
    return ClockOffset{sentAt.sinceJ2000() + roundTrip / 2 - sntpTime(received), roundTrip / 2 + clockErrors, roundTrip,
                       sntpField<quint8>(reply, sntp::stratum)};
}

} // namespace scaliger
