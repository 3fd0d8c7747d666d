#include "updates/clock_check.h"

#include "text/cursor.h"
#include "text/numbers.h"
#include "updates/network_module.h"

#include <QTimer>
#include <QUrl>

namespace scaliger {
namespace {

/// Formats a length of time, such as "0.25 s" or "1 h 0 min 12.3 s", to the first digit of its uncertainty.
QString offsetLengthText(Duration length, Duration uncertainty) {
    const int decimals = std::clamp(static_cast<int>(std::ceil(-std::log10(toSeconds(uncertainty)))), 0, 3);
    const Duration lastDigit = fromSeconds(std::pow(10, -decimals));
    Duration rest = (length + lastDigit / 2) / lastDigit * lastDigit;
    QStringList parts;
    for (const auto& [unit, symbol] : {std::pair<Duration, QString>{oneDay, Words::tr("d", "the symbol for days")},
                                       {std::chrono::hours{1}, "h"},
                                       {std::chrono::minutes{1}, "min"}}) {
        if (rest >= unit || !parts.isEmpty()) parts << numberText(static_cast<double>(rest / unit)) + nbsp + symbol;
        rest %= unit;
    }
    parts << numberText(toSeconds(rest), decimals) + nbsp + "s";
    return parts.join(' ');
}

} // namespace

Checked<TimeServer> readTimeServer(const QString& text) {
    constexpr int ntpPort = 123;
    if (auto length = checkLength(text); !length) return length.error();
    const QString name = text.trimmed();
    const bool isBareIpv6 = name.count(':') > 1 && !name.startsWith('[');
    QUrl url;
    url.setAuthority(isBareIpv6 ? '[' + name + ']' : name, QUrl::StrictMode);
    if (!url.isValid() || url.host().isEmpty() || name.contains('@') || url.port() == 0)
        return Message{Words::tr("%1 is not the name of a time server. Write it like ntp.example.org or 192.0.2.1:123.")
                           .arg(inQuotes(text))};
    return TimeServer{name, url.host(), static_cast<quint16>(url.port(ntpPort))};
}

QString clockOffsetText(const ClockOffset& offset, const TimeServer& server) {
    const Duration size = std::chrono::abs(offset.clockMinusServer);
    if (size <= offset.uncertainty)
        return Words::tr("This computer’s clock agrees with %1 to within %2.")
            .arg(server.name, uncertaintyText(toSeconds(size + offset.uncertainty)));
    const QString sentence = offset.clockMinusServer > Duration{}
                                 ? Words::tr("This computer’s clock is %1 fast (%2), according to %3.")
                                 : Words::tr("This computer’s clock is %1 slow (%2), according to %3.");
    return sentence.arg(offsetLengthText(size, offset.uncertainty),
                        "±" + QString{nbsp} + uncertaintyText(toSeconds(offset.uncertainty)), server.name);
}

ClockCheck::ClockCheck(TimeServer server, std::function<DayTime()> clock, Finished finished,
                       std::chrono::milliseconds timeout)
    : m_server{std::move(server)}, m_clock{std::move(clock)}, m_finished{std::move(finished)} {
    QTimer::singleShot(0, this, [this, timeout] { start(timeout); });
}

void ClockCheck::start(std::chrono::milliseconds timeout) {
    const auto exchange = networkFunction<decltype(scaligerExchangeDatagram)>("scaligerExchangeDatagram");
    if (!exchange) return finish(exchange.error());
    (*exchange)({m_server.host, m_server.port, m_request, timeout, [this] { m_sentAt = m_clock(); },
                 [this](const QByteArray& packet) { return answersSntpRequest(packet, m_request); },
                 [this](const DatagramExchange::Outcome& outcome) { finish(offsetFrom(outcome)); }},
                this);
}

Checked<ClockOffset> ClockCheck::offsetFrom(const DatagramExchange::Outcome& outcome) const {
    using Outcome = DatagramExchange::Outcome;
    switch (outcome.errorKind) {
    case Outcome::None: break;
    case Outcome::TimedOut:
        return Message{Words::tr("No reply came in time. Some networks block requests to outside time servers.")};
    case Outcome::UnknownHost:
        return Message{Words::tr("The server was not found. Check its name and the network connection.")};
    case Outcome::Refused: return Message{Words::tr("No time server is running at this address.")};
    case Outcome::Other: return Message{outcome.detail};
    }
    return readSntpReply(outcome.reply, m_request, m_sentAt, outcome.roundTrip);
}

void ClockCheck::finish(const Checked<ClockOffset>& offset) {
    if (offset) return m_finished(offset);
    m_finished(
        Message{Words::tr("The clock could not be checked with %1.").arg(m_server.name) + ' ' + offset.error().text});
}

} // namespace scaliger
