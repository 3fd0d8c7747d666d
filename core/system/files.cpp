#include "system/files.h"

#include <QCoreApplication>
#include <QFile>
#include <QFileInfo>
#include <QSaveFile>
#include <QStandardPaths>

namespace scaliger {

QString shippedFile(const QString& name) {
    const QString folder = QCoreApplication::applicationDirPath();
    for (const QString& path : {QString{folder + '/' + name}, QString{folder + "/../lib/scaliger/" + name}})
        if (QFileInfo::exists(path)) return path;
    return {};
}

Home Home::standard() {
    if (const QString chosen = qEnvironmentVariable("SCALIGER_HOME"); !chosen.isEmpty()) return {chosen, chosen};
#ifdef Q_OS_WIN
    // The zip has this file, so that a copy on a USB stick keeps the user's files with it.
    const bool isPortable = !shippedFile("portable.txt").isEmpty();
    const QString folder = isPortable ? QCoreApplication::applicationDirPath() + "/data"
                                      : qEnvironmentVariable("APPDATA").replace('\\', '/') + "/Scaliger";
    return {folder, folder};
#else
    return {QStandardPaths::writableLocation(QStandardPaths::GenericConfigLocation) + "/scaliger",
            QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/scaliger"};
#endif
}

Message cannotRead(const QString& path, const QString& reason) {
    return {Words::tr("Cannot read %1: %2.").arg(path, QFileInfo{path}.isDir() ? Words::tr("it is a folder") : reason)};
}

Message cannotWrite(const QString& path, const QString& reason) {
    return {Words::tr("Cannot write %1: %2. Nothing on disk has changed.").arg(path, reason)};
}

Checked<> writeInParts(const QString& path, const std::function<bool(const ByteSink&)>& produce) {
    const bool special = QFileInfo::exists(path) && !QFileInfo{path}.isFile();
    QSaveFile atomic{path};
    QFile direct{path};
    QFileDevice& file = special ? static_cast<QFileDevice&>(direct) : atomic;
    if (QFileInfo{path}.isDir()) return cannotWrite(path, Words::tr("it is a folder"));
    if (!file.open(QIODevice::WriteOnly)) return cannotWrite(path, file.errorString());
    bool written = true;
    // Flush after each write: Qt 6.4's `commit` ignores a failure of its own last flush, and would install a truncated
    // file.
    const bool complete = produce([&](const QByteArray& bytes) {
        return written = written && file.write(bytes) == bytes.size() && file.flush();
    });
    if (written && (!complete || special || atomic.commit())) return {};
    return cannotWrite(path, file.error() == QFile::NoError ? Words::tr("its folder is read-only or the disk is full")
                                                            : file.errorString());
}

Checked<> writeAtomically(const QString& path, const QByteArray& content) {
    return writeInParts(path, [&](const ByteSink& write) { return write(content); });
}

Checked<QByteArray> readWholeFile(const QString& path, qint64 maxBytes) {
    QFile file{path};
    if (!file.open(QIODevice::ReadOnly)) return cannotRead(path, file.errorString());
    QByteArray content;
    while (content.size() <= maxBytes) {
        const QByteArray chunk = file.read(1 << 18);
        if (file.error() != QFile::NoError) return cannotRead(path, file.errorString());
        if (chunk.isEmpty()) return content;
        content += chunk;
    }
    return cannotRead(path, Words::tr("it is larger than %1 MiB").arg(maxBytes >> 20));
}

} // namespace scaliger
