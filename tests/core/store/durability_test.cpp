#include "catalogue/target_names.h"
#include "store/settings.h"
#include "store/sites.h"
#include "store/targets.h"
#include "store/timestamps.h"
#include "tests/support/data_server.h"
#include "tests/support/program.h"

#include <QDirIterator>
#include <csignal>
#include <fcntl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

namespace scaliger {
namespace {

/// Runs `work` in a child process, whose exit code is 0 if `work` returns true.
pid_t runInChild(const std::function<bool()>& work) {
    const pid_t child = fork();
    if (child == 0) _exit(work() ? 0 : 1);
    return child;
}

bool childSucceeds(pid_t child) {
    int status = -1;
    waitpid(child, &status, 0);
    return status == 0;
}

/// Saves a site, a target, a timestamp and a setting. Returns how many of the four were saved.
int saveOneOfEach(const Home& home, int number) {
    const QString name = QString::number(number);
    const std::array<Checked<>, 4> saved{Sites{home}.save({{}, name}), Targets{home}.add({fixedTarget(name, {})}),
                                         Timestamps{home}.append(momentAt(timesAt("2020-01-01"), 0, 0), name, {}),
                                         Settings{home}.set(setting::wallCaption, name)};
    return static_cast<int>(
        std::ranges::count_if(saved, [](const Checked<>& each) { return static_cast<bool>(each); }));
}

std::array<qsizetype, 3> savedItemCounts(const Home& home) {
    return {QJsonDocument::fromJson(contentOf(home.data("sites.json")))["sites"].toArray().size(),
            static_cast<qsizetype>(Targets{home}.all().size()), Timestamps{home}.lines()->size()};
}

QMap<QString, QByteArray> filesIn(const QString& folder) {
    QMap<QString, QByteArray> files;
    for (QDirIterator each{folder, QDir::Files | QDir::Hidden, QDirIterator::Subdirectories}; each.hasNext();) {
        const QString path = each.next();
        files[path] = contentOf(path);
    }
    return files;
}

} // namespace

class DurabilityTest : public QObject {
    Q_OBJECT
private slots:
    void aKillWhileSavingKeepsEarlierSaves() {
        const ScratchHome scratch;
        SeededRandom draws{3};
        for (int iteration = 0; iteration < 12; ++iteration) {
            std::array<int, 2> pipeEnds{};
            QCOMPARE(pipe(pipeEnds.data()), 0);
            const auto before = savedItemCounts(scratch.home);
            const pid_t child = runInChild([&] {
                for (int number = 100'000 * iteration;
                     saveOneOfEach(scratch.home, number) == 4 && write(pipeEnds[1], "x", 1) == 1;)
                    ++number;
                return false;
            });
            close(pipeEnds[1]);
            std::array<char, 4096> saved{};
            QCOMPARE(read(pipeEnds[0], saved.data(), 1), 1);
            usleep(static_cast<useconds_t>(draws.between(0, 20'000)));
            kill(child, SIGKILL);
            QVERIFY(!childSucceeds(child));
            const qsizetype confirmed = 1 + read(pipeEnds[0], saved.data(), saved.size());
            close(pipeEnds[0]);
            for (std::size_t i = 0; i < before.size(); ++i)
                QCOMPARE_GE(savedItemCounts(scratch.home).at(i), before.at(i) + confirmed);
        }
        QCOMPARE(filesIn(scratch.folder.path()).keys().filter("damaged"), QStringList{});
    }

    /// A file size limit makes a write fail midway, as a full disk does.
    void aFullDiskLeavesTheFilesAsTheyWere() {
        const ScratchHome scratch;
        for (int number = 0; number < 5; ++number)
            QCOMPARE(saveOneOfEach(scratch.home, number), 4);
        QVERIFY(Settings{scratch.home}.set(setting::site, QString{400, 'x'}));
        const auto before = filesIn(scratch.folder.path());
        for (const rlim_t maxBytes : {0U, 250U})
            QVERIFY(childSucceeds(runInChild([&] {
                const rlimit limit{maxBytes, maxBytes};
                return signal(SIGXFSZ, SIG_IGN) != SIG_ERR && setrlimit(RLIMIT_FSIZE, &limit) == 0 &&
                       saveOneOfEach(scratch.home, 9) == 0;
            })));
        QCOMPARE(filesIn(scratch.folder.path()), before);
    }

    void aFullDiskLeavesLogsAndImportedDataUnchanged() {
        const Programs programs;
        const QByteArray log = QByteArray{"2025-01-03 21:00\n"}.repeated(9000);
        putFile(programs.folder.filePath("log.csv"), log);
        putFile(programs.folder.filePath("old"), madeUpFinals(400, 60'900));
        putFile(programs.folder.filePath("new"), madeUpFinals(405, 60'900));
        QCOMPARE(programs.cli({"data", "import", "old"}).code, 0);
        const auto before = filesIn(programs.folder.path());
        for (const QString& command : QStringList{"convert log.csv --add jd -o log.csv", "data import new"}) {
            const Outcome outcome =
                programs.run("/bin/sh", {"-c", "trap '' XFSZ; ulimit -f 4; scaliger-cli " + command});
            QVERIFY2(outcome.code == 1 && outcome.errors.contains("Nothing on disk has changed"),
                     qPrintable(outcome.errors));
        }
        QVERIFY(filesIn(programs.folder.path()) == before);
    }

    void aPipeIsWrittenToAndNotReplaced() {
        const ScratchHome scratch;
        const QString path = scratch.folder.filePath("pipe");
        QCOMPARE(mkfifo(qPrintable(path), 0600), 0);
        const int reader = open(qPrintable(path), O_RDONLY | O_NONBLOCK);
        QVERIFY(writeAtomically(path, "abc"));
        std::array<char, 8> received{};
        QCOMPARE(read(reader, received.data(), received.size()), 3);
        close(reader);
        QVERIFY(!QFileInfo{path}.isFile());
    }

    void aReadOnlyHomeLoadsButReportsFailedSaves() {
        const ScratchHome scratch;
        QCOMPARE(saveOneOfEach(scratch.home, 1), 4);
        const auto before = filesIn(scratch.folder.path());
        QCOMPARE(QProcess::execute("chmod", {"-R", "a=rX", scratch.folder.path()}), 0);
        // Root can write anywhere, so the child switches to the user "nobody".
        const bool refused = childSucceeds(runInChild([&] {
            return (geteuid() != 0 || setuid(65'534) == 0) && saveOneOfEach(scratch.home, 2) == 0 &&
                   Settings{scratch.home}[setting::wallCaption] == "1";
        }));
        QProcess::execute("chmod", {"-R", "u+w", scratch.folder.path()});
        QVERIFY(refused);
        QCOMPARE(filesIn(scratch.folder.path()), before);
    }

    void concurrentProcessesKeepEachOthersChanges() {
        const ScratchHome scratch;
        const auto saver = [&](int first) {
            return runInChild([&] {
                int saved = 0;
                for (int number = first; number < first + 15; ++number)
                    saved += saveOneOfEach(scratch.home, number);
                return saved == 60;
            });
        };
        const std::array children{saver(0), saver(100)};
        QVERIFY(childSucceeds(children[0]) && childSucceeds(children[1]));
        QCOMPARE(savedItemCounts(scratch.home), (std::array<qsizetype, 3>{30, 30, 30}));
    }
};

const bool durabilityTestIsRegistered = registerTest<DurabilityTest>(__FILE__);

} // namespace scaliger

#include "durability_test.moc"
