#include "tests/support/sesame_replies.h"
#include "tests/support/window.h"

#include <QListWidget>

namespace scaliger {
namespace {

struct TargetFieldFixture : WindowFixture {
    TargetFieldFixture() : WindowFixture{"2021-01-15 22:00", "tonight"} {}
    QStringList targetList() const {
        QStringList names;
        for (const Target& target : session->observing().targets())
            names << target.name;
        return names;
    }
};

} // namespace

class TargetFieldTest : public QObject {
    Q_OBJECT
private slots:
    void enterSubmitsWhatWasTyped() {
        const TargetFieldFixture fixture;
        fixture.fill("newTarget", "Helix Neb");
        QVERIFY(fixture.find("targetCompletions"));
        fixture.press(Qt::Key_Return);
        QVERIFY(fixture.targetList().isEmpty() && !fixture.find("targetCompletions"));
        QVERIFY(fixture.text("targetError").contains("Helix Neb"));
    }

    void theKeyboardAndTheMouseChooseFromTheList() {
        const TargetFieldFixture fixture;
        fixture.fill("newTarget", "ngc 700");
        fixture.press(Qt::Key_Down);
        fixture.press(Qt::Key_Escape);
        QVERIFY(fixture.text("newTarget") == "ngc 700" && !fixture.find("targetCompletions"));
        for (const Qt::Key key : {Qt::Key_Down, Qt::Key_Down, Qt::Key_Down, Qt::Key_Down, Qt::Key_Up, Qt::Key_Return})
            fixture.press(key);
        QCOMPARE(fixture.targetList(), QStringList{"NGC 7000"});

        fixture.fill("newTarget", "jupi");
        QTest::mouseClick(fixture.get<QListWidget>("targetCompletions").viewport(), Qt::LeftButton, {}, {10, 10});
        QTRY_COMPARE(fixture.targetList(), (QStringList{"NGC 7000", "Jupiter"}));
    }

    void anUnknownNameIsLookedUpOnRequest() {
        DataServer server;
        server.answers["s?WASP-12"] = DataServer::answer(madeUpSesameStar);
        server.answers["s?Foo"] = DataServer::answer(sesameXml("<INFO>*** Nothing found ***</INFO>"));
        TargetFieldFixture fixture;
        fixture.session->set(setting::sesameAddress, server.address("s"));
        QVERIFY(!fixture.find("lookUp"));
        fixture.enter("newTarget", "Foo");
        QCOMPARE(server.requests, 0);
        fixture.click("lookUp");
        QTRY_VERIFY(fixture.text("targetError").contains("CDS has no place"));

        fixture.enter("newTarget", "WASP-12");
        fixture.press(Qt::Key_Tab);
        fixture.press(Qt::Key_Return);
        QTRY_COMPARE(fixture.targetList(), QStringList{"WASP-12"});
        QVERIFY(!fixture.find("lookUp"));

        fixture.restart();
        QVERIFY(fixture.session->observing().removeTargets({fixture.session->observing().targets().at(0).key()}));
        fixture.enter("newTarget", "wasp-12");
        QCOMPARE(fixture.targetList(), QStringList{"WASP-12"});
        QCOMPARE(server.requests, 2);
    }

    void typingOnCancelsALookUp() {
        DataServer server;
        server.answers["s?WASP-12"] = DataServer::answer(madeUpSesameStar);
        const TargetFieldFixture fixture;
        fixture.session->set(setting::sesameAddress, server.address("s"));
        fixture.enter("newTarget", "WASP-12");
        fixture.get<QPushButton>("lookUp").click();
        fixture.enter("newTarget", "Vega");
        QTest::qWait(200);
        QCOMPARE(fixture.targetList(), QStringList{"Vega"});
    }
};

const bool targetFieldTestIsRegistered = registerTest<TargetFieldTest>(__FILE__);

} // namespace scaliger

#include "target_field_test.moc"
