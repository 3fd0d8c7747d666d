#include "tests/support/program.h"
#include "tests/support/sources.h"

namespace scaliger {
namespace {

QStringList pages() {
    return sourceFiles({"docs"}, {"*.md"}) << SOURCE_DIR "/README.md" << SOURCE_DIR "/README.fr.md";
}

} // namespace

class DocsTest : public QObject {
    Q_OBJECT
private slots:
    /// A line that starts with "$ " is run. The lines under it must be all that it prints.
    void everyCommandInTheDocsWorks() {
        int commands = 0;
        for (const QString& page : pages()) {
            const Programs programs;
            putFile(programs.folder.filePath("log.csv"), contentOf(SOURCE_DIR "/docs/example/log.csv"));
            putFile(programs.folder.filePath("pupils.csv"), "Name,Born\nAda,2011-03-15\nLéo,2010-12-01\n");
            for (const auto& match : matchesIn(page, R"(^\$ (.+)\n((?:(?!\$ |```).*\n)*))")) {
                const QString command = match.captured(1);
                const bool opensWindow = command.startsWith("scaliger ") && !command.contains("--worksheet");
                const Outcome outcome =
                    programs.run("/bin/sh", {"-c", opensWindow ? command + " --screenshot s.png" : command});
                QVERIFY2(outcome.code == 0, qPrintable(command + ": " + outcome.errors));
                QVERIFY2(QString::fromUtf8(outcome.out).remove('\r').trimmed() == match.captured(2).trimmed(),
                         qPrintable(command + '\n' + outcome.out));
                ++commands;
            }
        }
        QCOMPARE_GT(commands, 15);
    }

    void everyRunCommandAndLinkExists() {
        const QByteArray script = contentOf(SOURCE_DIR "/run");
        for (const QString& page : pages()) {
            for (const auto& match : matchesIn(page, R"(\./run ([a-z0-9-]+))"))
                QVERIFY2(script.contains('\n' + match.captured(1).toUtf8() + ')'), qPrintable(match.captured()));
            for (const auto& match : matchesIn(page, R"(\]\(([^)#:]+)[)#])"))
                QVERIFY2(QFileInfo{page}.dir().exists(match.captured(1)), qPrintable(page + ": " + match.captured(1)));
        }
        QVERIFY(contentOf(SOURCE_DIR "/docs/library.md").contains(contentOf(SOURCE_DIR "/docs/example/main.cpp")));
    }

    void everyKeyIsInTheDocs() {
        const QByteArray page = contentOf(SOURCE_DIR "/docs/command-line.md");
        const QStringList keys = Programs{}.cli({"at", "--target", "Vega", "--json"}).json().object().keys();
        QCOMPARE_GT(keys.size(), 35);
        for (const QString& key : keys)
            QVERIFY2(page.contains('`' + key.toUtf8()), qPrintable(key));
    }
};

const bool docsTestIsRegistered = registerTest<DocsTest>(__FILE__);

} // namespace scaliger

#include "docs_test.moc"
