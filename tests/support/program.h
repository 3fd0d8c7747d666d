#pragma once

#include "tests/support/test.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

namespace scaliger {

/// The exit code and output of a program. The code is -1 if the program did not start, crashed or timed out.
struct Outcome {
    int code = -1;
    QByteArray out;
    QString errors;
    QJsonDocument json() const { return QJsonDocument::fromJson(out); }
};

/// Runs the built programs in a temporary home folder.
struct Programs : ScratchHome {
    QStringList environment{"LANG=C.UTF-8",
                            "TZ=Pacific/Auckland",
                            "no_proxy=*",
                            QString{"PATH=%1:/usr/bin:/bin"}.arg(PROGRAM_DIR),
                            "HOME=" + folder.path(),
                            "XDG_RUNTIME_DIR=" + folder.path(),
                            "TSAN_OPTIONS=" + qEnvironmentVariable("TSAN_OPTIONS"),
                            "ASAN_OPTIONS=detect_leaks=0"};

    void start(QProcess& process, const QString& program, const QStringList& arguments) const {
#ifdef Q_OS_LINUX
        process.setEnvironment(environment);
#else
        process.setEnvironment(QProcess::systemEnvironment()
                               << environment.filter("TZDIR=") << "SCALIGER_HOME=" + home.dataFolder);
#endif
        process.setWorkingDirectory(folder.path());
        process.start(program, arguments);
    }
    Outcome run(const QString& program, const QStringList& arguments, const QByteArray& input = {}) const {
        QProcess process;
        start(process, program, arguments);
        process.write(input);
        process.closeWriteChannel();
        // Keep processing events, because some tests run the server that the program connects to.
        if (!QTest::qWaitFor([&] { return process.state() == QProcess::NotRunning; }, 120'000)) return {};
        // A program that never started would otherwise seem to have exited with 0.
        if (process.error() == QProcess::FailedToStart) return {-1, {}, process.errorString()};
        return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1, process.readAllStandardOutput(),
                QString::fromUtf8(process.readAllStandardError())};
    }
    Outcome cli(const QStringList& arguments, const QByteArray& input = {}) const {
        return run(PROGRAM_DIR "/scaliger-cli", arguments, input);
    }
    Outcome desktop(const QStringList& arguments) const {
        return run(DESKTOP_PROGRAM, arguments);
    }
};

} // namespace scaliger
