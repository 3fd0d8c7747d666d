#include "store/settings.h"
#include "tests/support/program.h"
#include "tests/support/sntp_server.h"
#include "updates/clock_check.h"

namespace scaliger {

using namespace std::chrono_literals;

class ClockCheckTest : public QObject {
    Q_OBJECT

    /// Checks a clock that stands still at `clockReads`.
    static Checked<ClockOffset> check(const QString& server, const QString& clockReads = "2026-12-21",
                                      std::chrono::milliseconds timeout = 30s) {
        QEventLoop loop;
        Checked<ClockOffset> offset = Message{};
        const ClockCheck running{*readTimeServer(server), [now = timesAt(clockReads).utc] { return now; },
                                 [&](const Checked<ClockOffset>& result) {
                                     offset = result;
                                     loop.quit();
                                 },
                                 timeout};
        loop.exec();
        return offset;
    }

private slots:
    void followsTheFormulasOfRfc4330() {
        // T1 = 10 s, T2 = 7.25 s, T3 = 7.5 s and T4 = 10.75 s. The delay (T4 − T1) − (T3 − T2) is 0.5 s, and the
        // server's offset ((T2 − T1) + (T3 − T4)) / 2 is −3 s. The root delay is 0.5 s and the root dispersion 0.125 s.
        const QByteArray request = makeSntpRequest();
        const quint64 second = quint64{SntpServer::on20261221 + 7} << 32;
        QByteArray reply = SntpServer::replyTo(request, second + 0x4000'0000, second + 0x8000'0000);
        reply.replace(4, 8, QByteArray::fromHex("0000800000002000"));
        const auto offset = readSntpReply(reply, request, timesAt("2026-12-21 00:00:10").utc, 750ms);
        QVERIFY(offset);
        QCOMPARE(toSeconds(offset->clockMinusServer), 3);
        QCOMPARE(toSeconds(offset->roundTrip), 0.5);
        VERIFY_NEAR(toSeconds(offset->uncertainty), 0.25 + 0.25 + 0.125, 0.002);
    }

    void findsTheOffsetWithinItsUncertainty_data() {
        QTest::addColumn<QString>("clockReads");
        QTest::addColumn<quint32>("serverSeconds");
        QTest::addColumn<double>("expectedSeconds");
        QTest::newRow("right") << "2026-12-21" << SntpServer::on20261221 << 0.0;
        QTest::newRow("fast") << "2026-12-21 00:00:42.5" << SntpServer::on20261221 << 42.5;
        QTest::newRow("slow") << "2026-12-20 23:00" << SntpServer::on20261221 << -3600.0;
        QTest::newRow("reset to 1970") << "1970-01-01" << SntpServer::on20261221 << -1'797'811'200.0;
        // RFC 4330: the seconds wrap at 2036-02-07 06:28:16 UTC.
        QTest::newRow("the server has wrapped") << "2036-02-07 06:28:10" << 4U << -10.0;
        QTest::newRow("the clock has wrapped") << "2036-02-07 06:28:20" << 0xFFFF'FFFAU << 10.0;
        QTest::newRow("both have wrapped") << "2036-02-08 06:28:16" << 86'400U << 0.0;
    }
    void findsTheOffsetWithinItsUncertainty() {
        QFETCH(QString, clockReads);
        QFETCH(quint32, serverSeconds);
        QFETCH(double, expectedSeconds);
        SntpServer server;
        server.seconds = serverSeconds;
        const auto offset = check(server.name(), clockReads);
        QVERIFY2(offset, offset ? "" : qPrintable(offset.error().text));
        VERIFY_NEAR(toSeconds(offset->clockMinusServer), expectedSeconds, toSeconds(offset->uncertainty));
        VERIFY_NEAR(toSeconds(offset->uncertainty), toSeconds(offset->roundTrip) / 2, 0.002);
        QCOMPARE(server.requests.size(), 1);
        QCOMPARE(server.requests[0].size(), 48);
        QCOMPARE(server.requests[0].left(40), QByteArray{"\x23"}.leftJustified(40, 0));
    }

    void theSecondsMayWrapWhileTheServerHoldsTheRequest() {
        const QByteArray request = makeSntpRequest();
        const auto offset = readSntpReply(SntpServer::replyTo(request, 0xFFFF'FFFF'8000'0000, 0x8000'0000), request,
                                          timesAt("2036-02-07 06:28:15.5").utc, 1s);
        QVERIFY(offset);
        QCOMPARE(offset->clockMinusServer.count(), 0);
    }

    void aLateReplyWidensTheUncertainty() {
        SntpServer server;
        server.replyDelay = 300ms;
        const auto offset = check(server.name());
        QVERIFY(offset && offset->uncertainty >= 150ms);
        QVERIFY(clockOffsetText(*offset, {"S"}).contains("agrees"));
    }

    void aWrongReplyIsRefused_data() {
        QTest::addColumn<int>("position");
        QTest::addColumn<QByteArray>("hex");
        QTest::addColumn<QString>("cause");
        const auto row = [](const char* name, int position, const QByteArray& hex, const QString& cause) {
            QTest::newRow(name) << position << hex << cause;
        };
        const QByteArray kiss = "e40006ec0000000000000000";
        row("short", 47, "", "too short");
        row("empty", 0, "", "too short");
        row("from a client", 0, "23", "not that of a time server");
        row("version 0", 0, "04", "not that of a time server");
        row("another originate time", 24, "0123456789abcdef", "does not match");
        row("kiss-o'-death RATE", 0, kiss + QByteArray{"RATE"}.toHex(), "fewer requests");
        row("kiss-o'-death DENY", 0, kiss + QByteArray{"DENY"}.toHex(), "refuses");
        row("kiss-o'-death INIT", 0, kiss + QByteArray{"INIT"}.toHex(), "not synchronised");
        row("leap indicator 3", 0, "e4", "not synchronised");
        row("stratum 16", 1, "10", "not synchronised");
        row("a dispersion of 16 s", 8, "00100000", "not synchronised");
        row("no transmit time", 40, "0000000000000000", "impossible");
        row("sent before it was received", 40, "e0000000", "impossible");
        row("held longer than the round trip", 40, "f0000000", "impossible");
    }
    void aWrongReplyIsRefused() {
        QFETCH(int, position);
        QFETCH(QByteArray, hex);
        QFETCH(QString, cause);
        SntpServer server;
        server.tamper = [&](QByteArray& reply) {
            if (hex.isEmpty())
                reply.truncate(position);
            else
                reply.replace(position, hex.size() / 2, QByteArray::fromHex(hex));
        };
        // A packet that does not repeat the request's number is reported only when the wait ends.
        const bool isStray = position == 24 || (position == 0 && hex.isEmpty());
        const auto offset = check(server.name(), "2026-12-21", isStray ? 2s : 30s);
        QVERIFY(!offset);
        QVERIFY2(offset.error().text.contains(cause), qPrintable(offset.error().text));
        QCOMPARE(server.requests.size(), 1);
    }

    void aStrayPacketIsDiscarded() {
        SntpServer server;
        server.strayPacket = SntpServer::replyTo(makeSntpRequest(), quint64{7} << 32, quint64{7} << 32);
        const auto offset = check(server.name());
        QVERIFY(offset);
        VERIFY_NEAR(toSeconds(offset->clockMinusServer), 0, toSeconds(offset->uncertainty));
    }

    void everyAddressOfANameIsTried() {
        // "localhost" is usually ::1 first, and then 127.0.0.1, where alone the server listens.
        const SntpServer server;
        QVERIFY(check(QString{"localhost:%1"}.arg(server.localPort()), "2026-12-21", 10s));
        QCOMPARE(server.requests.size(), 1);
    }

    void aMissingReplyIsReportedWithNoSecondRequest() {
        SntpServer server;
        server.replyDelay = 1h;
        QVERIFY(check(server.name(), "2026-12-21", 200ms).error().text.contains("No reply came in time"));
        QTRY_COMPARE(server.requests.size(), 1);
        const QString name = server.name();
        server.close();
        QVERIFY(!check(name, "2026-12-21", 200ms));
    }

    void readsTheNameOfAServer() {
        const auto read = [](const QString& text) {
            const auto server = readTimeServer(text);
            return server ? server->host + ' ' + QString::number(server->port) : "refused";
        };
        QCOMPARE(read(" ntp.example.org "), "ntp.example.org 123");
        QCOMPARE(read("192.0.2.1:1123"), "192.0.2.1 1123");
        QCOMPARE(read("::1"), "::1 123");
        QCOMPARE(read("[::1]:5"), "::1 5");
        for (const char* text : {"", " ", "a b", "https://example.org", "example.org/x", "me@example.org",
                                 "example.org:0", "example.org:65536", "example.org:x", ":123", "<b>"})
            QCOMPARE(read(text), "refused");
    }

    void saysFastOrSlowInPlainWords() {
        const auto text = [](Duration offset, Duration uncertainty) {
            return clockOffsetText({offset, uncertainty}, {"S"}).replace(QChar{0xA0}, ' ');
        };
        QCOMPARE(text(2346ms, 18ms), "This computer’s clock is 2.35 s fast (± 0.02 s), according to S.");
        QCOMPARE(text(-59'999ms, 300ms), "This computer’s clock is 1 min 0.0 s slow (± 0.3 s), according to S.");
        QCOMPARE(text(49h + 5s, 2s), "This computer’s clock is 2 d 1 h 0 min 5 s fast (± 2 s), according to S.");
        QCOMPARE(text(-9ms, 18ms), "This computer’s clock agrees with S to within 0.03 s.");
    }

    void theCommandLineChecksTheClockAndRemembersAServerThatAnswers() {
        const Programs programs;
        SntpServer server;
        server.seconds = 2'208'988'800U + 946'684'800U; // 2000-01-01
        const double before = static_cast<double>(QDateTime::currentSecsSinceEpoch()) - 946'684'800;
        const auto json = programs.cli({"data", "check-clock", "--server", server.name(), "--json"}).json();
        const double after = static_cast<double>(QDateTime::currentSecsSinceEpoch()) - 946'684'800 + 1;
        VERIFY_NEAR(json["clock_minus_server_s"].toDouble(), (before + after) / 2, (after - before) / 2);
        QCOMPARE_GT(json["uncertainty_s"].toDouble(), json["round_trip_s"].toDouble() / 2);
        QCOMPARE(json["server"], server.name());

        SntpServer broken;
        broken.tamper = [](QByteArray& reply) { reply.chop(1); };
        const Outcome failed = programs.cli({"data", "check-clock", "--server", broken.name(), "--json"});
        QVERIFY(failed.code == 1 && failed.out.isEmpty() && failed.errors.contains("too short"));
        QCOMPARE(Settings{programs.home}[setting::timeServer], server.name());
        QCOMPARE(programs.cli({"data", "check-clock", "--server", "127.0.0.1:99999"}).code, 2);
        QCOMPARE(programs.cli({"data", "status", "--server", server.name()}).code, 2);
        QVERIFY(programs.cli({"data", "check-clock", "--server", server.name()}).out.contains(" fast ("));
        QCOMPARE(server.requests.size(), 2);
    }
};

const bool clockCheckTest = registerTest<ClockCheckTest>(__FILE__);

} // namespace scaliger

#include "clock_check_test.moc"
