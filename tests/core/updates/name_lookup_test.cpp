#include "catalogue/kept_names.h"
#include "catalogue/target_names.h"
#include "catalogue/target_search.h"
#include "store/settings.h"
#include "store/targets.h"
#include "tests/support/program.h"
#include "tests/support/sesame_replies.h"
#include "updates/name_lookup.h"

namespace scaliger {

class NameLookupTest : public QObject {
    Q_OBJECT
private slots:
    void aNameIsAskedForOnlyOnRequestAndThenKept() {
        DataServer server;
        server.answers["sesame?WASP-12"] = DataServer::answer(madeUpSesameStar);
        const Programs programs;
        QVERIFY(Settings{programs.home}.set(setting::sesameAddress, server.address("sesame")));
        const Outcome refused = programs.cli({"at", "--target", "WASP-12"});
        QVERIFY(refused.code == 2 && refused.errors.contains("data look-up"));
        QCOMPARE(programs.cli({"data", "look-up", "Vega"}).code, 0);
        QCOMPARE(programs.cli({"data", "look-up", "05:35:17 +05:23:28"}).code, 2);
        QCOMPARE(server.requests, 0);

        QVERIFY(programs.cli({"data", "look-up", "WASP-12"}).out.contains("TYC 1-2-3"));
        server.close();
        const QJsonDocument later = programs.cli({"at", "--target", "wasp-12", "--json"}).json();
        VERIFY_NEAR(later["target_ra_deg"].toDouble(), 97.625, 1e-9);
        VERIFY_NEAR(later["target_dec_deg"].toDouble(), 29.67, 1e-9);

        useKeptNames(programs.home);
        QCOMPARE(completeTargetName("wasp", 10).at(0).name, "WASP-12");
        QVERIFY(!targetNamed("WASP-1") && !targetNamed("WASP-121"));
        const QJsonObject stored = targetJson(*targetOfJson(targetJson(*targetNamed("WASP-12"))));
        VERIFY_NEAR(stored["pm_ra_mas"].toDouble(), -30, 1e-9);
        VERIFY_NEAR(stored["pm_dec_mas"].toDouble(), 40, 1e-9);
    }

    void signsAndCapitalsSurvive() {
        DataServer server;
        server.answers["s?BD%2B04%203561"] = server.answers["s?V%2A%20NU%20Cep"] = DataServer::answer(madeUpSesameStar);
        const Programs programs;
        for (const char* name : {"BD+04 3561", "NU Cep"})
            QCOMPARE(programs.cli({"data", "look-up", name, "--url", server.address("s")}).code, 0);
        useKeptNames(programs.home);
        QVERIFY(targetNamed("bd +04 3561") && !targetNamed("BD-04 3561"));
        QCOMPARE(targetNamed("NU Cephei")->name, "NU Cep");
        QCOMPARE(targetNamed("nu Cep")->id, "ν Cep");
    }

    void aBadReplyKeepsNothing_data() {
        QTest::addColumn<QByteArray>("reply");
        QTest::addColumn<int>("code");
        QTest::addColumn<QString>("words");
        const auto answer = [](const QByteArray& elements) { return DataServer::answer(sesameXml(elements)); };
        QTest::newRow("nothing found") << answer("<INFO>*** Nothing found *** </INFO>") << 2 << "Foo 1";
        QTest::newRow("several") << answer(
                                        "<INFO>*** Multiple (3) answers ***</INFO><jradeg>1</jradeg><jdedeg>2</jdedeg>")
                                 << 2 << "several";
        QTest::newRow("database down") << answer("<ERROR>no connection</ERROR>") << 1 << "Try again";
        QTest::newRow("half a place") << answer("<jradeg>1</jradeg>") << 1 << "cannot be read";
        QTest::newRow("out of range") << answer("<jradeg>1</jradeg><jdedeg>91</jdedeg>") << 1 << "cannot be read";
        QTest::newRow("not a number") << answer("<jradeg>nan</jradeg><jdedeg></jdedeg>") << 1 << "cannot be read";
        QTest::newRow("cut short") << DataServer::answer(madeUpSesameStar.chopped(12)) << 1 << "cannot be read";
        QTest::newRow("a web page") << DataServer::answer("<html>Sign in</html>") << 1 << "cannot be read";
        QTest::newRow("empty") << DataServer::answer("") << 1 << "cannot be read";
        QTest::newRow("too large") << DataServer::answer(QByteArray(2 << 20, ' ')) << 1 << "1 MiB";
        QTest::newRow("error 503") << DataServer::answer("", "503 Unavailable") << 1 << "503";
        QTest::newRow("hung up") << QByteArray{} << 1 << "failed";
    }
    void aBadReplyKeepsNothing() {
        QFETCH(QByteArray, reply);
        QFETCH(int, code);
        QFETCH(QString, words);
        DataServer server;
        server.answers["s?Foo%201"] = reply;
        const Programs programs;
        const Outcome outcome = programs.cli({"data", "look-up", "Foo 1", "--url", server.address("s")});
        QVERIFY2(outcome.code == code && outcome.errors.contains(words), qPrintable(outcome.errors));
        QVERIFY(!QFileInfo::exists(programs.home.data("names.json")));
    }

    void aSilentServerTimesOut() {
        const DataServer server;
        QString failure;
        const NameLookup lookup{"Foo 1",
                                {server.address("s")},
                                [&](const LookedUp& result) { failure = result.error().message.text; },
                                std::chrono::milliseconds{200}};
        QTRY_VERIFY2(failure.contains("in time"), qPrintable(failure));
    }

    void aMirrorIsAskedInLatinLettersWhenTheFirstServerFails() {
        DataServer server;
        server.answers["down?alpha2%20Foo-1"] = DataServer::answer("", "503 Unavailable");
        server.answers["mirror?alpha2%20Foo-1"] =
            DataServer::answer(sesameXml("<oname>{Name} Gl 860</oname><jradeg>1</jradeg><jdedeg>2</jdedeg>"));
        const ScratchHome scratch;
        useKeptNames(scratch.home);
        QString said;
        const NameLookup lookup{
            "α² Foo−1", {server.address("down"), server.address("mirror")}, [&](const LookedUp& found) {
                said = found ? found->mainName : found.error().message.text;
            }};
        QTRY_VERIFY(!said.isEmpty());
        QCOMPARE(said, "Gl 860");
        QCOMPARE(withSesameMirror(server.address("own")).size(), 1);
        QCOMPARE(withSesameMirror(Settings{scratch.home}[setting::sesameAddress]).size(), 2);
    }

    void aDamagedFileIsSetAside() {
        const Programs programs;
        putFile(programs.home.data("names.json"), R"({"version": 1, "names": [{"name": "Foo"}]})");
        QVERIFY(programs.cli({"at", "--target", "Vega"}).errors.isEmpty());
        QVERIFY(programs.cli({"at", "--target", "Foo"}).errors.contains("names.json.damaged"));
    }
};

const bool nameLookupTestIsRegistered = registerTest<NameLookupTest>(__FILE__);

} // namespace scaliger

#include "name_lookup_test.moc"
