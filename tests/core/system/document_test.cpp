#include "store/settings.h"
#include "store/sites.h"
#include "tests/support/test.h"

namespace scaliger {

class DocumentTest : public QObject {
    Q_OBJECT

    static Site siteNamed(const QString& name) { return {{}, name}; }

private slots:
    void settingsPersistAndKeepUnknownKeys() {
        const ScratchHome scratch;
        putFile(scratch.home.config("settings.json"), R"({"version": 1, "later": [1], "width": "wide"})");
        QVERIFY(Settings{scratch.home}.set(setting::theme, ThemeKind::Light));
        const Settings again{scratch.home};
        QCOMPARE(again[setting::theme], ThemeKind::Light);
        QCOMPARE(again[setting::width], setting::width.fallback);
        QVERIFY(contentOf(scratch.home.config("settings.json")).contains("later"));
    }

    void aDamagedFileIsRenamedAndKept_data() {
        QTest::addColumn<QByteArray>("content");
        QTest::newRow("cut") << QByteArray{R"({"version": 1, "sites": [)"};
        QTest::newRow("empty") << QByteArray{};
        QTest::newRow("no version") << QByteArray{R"({"sites": []})"};
        QTest::newRow("a bad row") << QByteArray{R"({"version": 1, "sites": [{"id": "a", "longitude_deg": 999}]})"};
    }
    void aDamagedFileIsRenamedAndKept() {
        QFETCH(QByteArray, content);
        const ScratchHome scratch;
        const QString path = scratch.home.data("sites.json");
        putFile(path + ".damaged", "an earlier one");
        putFile(path, content);
        Sites sites{scratch.home};
        QVERIFY(sites.takeNotices().join(' ').contains("sites.json.damaged-2"));
        QVERIFY(sites.save(siteNamed("Garden")));
        QVERIFY(QFile::exists(path + ".damaged-2"));
        QCOMPARE(contentOf(path + ".damaged-2"), content);
        QCOMPARE(contentOf(path + ".damaged"), "an earlier one");
    }

    void aNewerFileIsLeftUntouched() {
        const ScratchHome scratch;
        const QByteArray newer = R"({"version": 99, "theme": {"name": "sepia"}})";
        putFile(scratch.home.config("settings.json"), newer);
        Settings settings{scratch.home};
        QVERIFY(settings.takeNotices().join(' ').contains("newer"));
        QVERIFY(!settings.set(setting::theme, ThemeKind::Light));
        QCOMPARE(settings[setting::theme], ThemeKind::Light);
        QCOMPARE(contentOf(scratch.home.config("settings.json")), newer);
    }

    void twoInstancesKeepEachOthersChanges() {
        const ScratchHome scratch;
        Sites one{scratch.home};
        Sites other{scratch.home};
        QVERIFY(one.save(siteNamed("Garden")) && other.save(siteNamed("Roof")));
        Sites third{scratch.home};
        QVERIFY(third.find("garden") && third.find("roof"));
    }
};

const bool documentTest = registerTest<DocumentTest>(__FILE__);

} // namespace scaliger

#include "document_test.moc"
