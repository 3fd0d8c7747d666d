#include "store/files.h"

#include <QFile>
#include <QFileInfo>
#include <QSaveFile>
#include <QStandardPaths>

namespace scaliger {

Home Home::standard() {
    return {QStandardPaths::writableLocation(QStandardPaths::GenericConfigLocation) + "/scaliger",
            QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/scaliger"};
}

Message cannotRead(const QString& path, const QString& reason) {
    return {Words::tr("Cannot read %1: %2.").arg(path, reason)};
}

Message cannotWrite(const QString& path, const QString& reason) {
    return {Words::tr("Cannot write %1: %2. Nothing on disk has changed.").arg(path, reason)};
}

bool isSpecialFile(const QString& path) {
    return QFileInfo::exists(path) && !QFileInfo{path}.isFile();
}

Failure writeAtomically(const QString& path, const QByteArray& content) {
    if (isSpecialFile(path)) {
        QFile direct{path};
        const bool written =
            direct.open(QIODevice::WriteOnly) && direct.write(content) == content.size() && direct.flush();
        return written ? Failure{} : cannotWrite(path, direct.errorString());
    }
    QSaveFile file{path};
    // Qt 6.4's commit does not notice when its own last flush fails, and would put a cut file in place.
    if (file.open(QIODevice::WriteOnly) && file.write(content) == content.size() && file.flush() && file.commit())
        return {};
    return cannotWrite(path, file.errorString());
}

Checked<QByteArray> readWholeFile(const QString& path, qint64 mostBytes) {
    QFile file{path};
    if (!file.open(QIODevice::ReadOnly)) return cannotRead(path, file.errorString());
    QByteArray content;
    while (content.size() <= mostBytes) {
        const QByteArray chunk = file.read(1 << 18);
        if (file.error() != QFile::NoError) return cannotRead(path, file.errorString());
        if (chunk.isEmpty()) return content;
        content += chunk;
    }
    return cannotRead(path, Words::tr("it is larger than %1 MiB").arg(mostBytes >> 20));
}

} // namespace scaliger
