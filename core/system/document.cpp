#include "system/document.h"

#include <QDir>
#include <QFileInfo>
#include <QJsonDocument>
#include <QLockFile>

namespace scaliger {
namespace {

constexpr int lockTimeoutMs = 5000;
constexpr qint64 maxDocumentBytes = 64 << 20;

} // namespace

FileLock::FileLock(const QString& path) : m_lock{path + ".lock"} {
    QDir{}.mkpath(QFileInfo{path}.path());
    // A process killed while taking the lock leaves a lock file that names no owner. It must expire before we give up.
    m_lock.setStaleLockTime(lockTimeoutMs - 1000);
    if (m_lock.tryLock(lockTimeoutMs)) return;
    m_taken = cannotWrite(path, m_lock.error() == QLockFile::LockFailedError
                                    ? Words::tr("another copy of Scaliger is holding it")
                                    : Words::tr("its folder is read-only or the disk is full"));
}

Checked<QString> renameDamagedFile(const QString& path) {
    QString aside = path + ".damaged";
    for (int number = 2; QFileInfo::exists(aside); ++number)
        aside = path + ".damaged-" + QString::number(number);
    if (QFile::rename(path, aside))
        return Words::tr("%1 was damaged. It is kept as %2.").arg(QFileInfo{path}.fileName(), aside);
    return Message{Words::tr("%1 is damaged, and cannot be set aside. It is left as it is.").arg(path)};
}

Message newerVersionMessage(const QString& path) {
    return {
        Words::tr("%1 comes from a newer Scaliger. It is left as it is, and changes to it are not saved.").arg(path)};
}

Checked<QJsonObject> Document::read(bool locked) {
    if (!QFileInfo::exists(m_path)) return QJsonObject{};
    const auto bytes = readWholeFile(m_path, maxDocumentBytes);
    if (!bytes) return bytes.error();
    const QJsonObject content = QJsonDocument::fromJson(*bytes).object();
    const int version = content["version"].toInt();
    if (version > m_version) return newerVersionMessage(m_path);
    if (version >= 1 && m_isValid(content)) return content;

    // Read the file again under the lock: another instance may have just replaced it with a valid one.
    if (!locked) {
        const FileLock lock{m_path};
        return !lock.taken()
                   ? Message{Words::tr("%1 is damaged, and cannot be set aside. It is left as it is.").arg(m_path)}
                   : read(true);
    }
    const auto notice = renameDamagedFile(m_path);
    if (!notice) return notice.error();
    m_notices << *notice;
    return QJsonObject{};
}

QJsonObject Document::load() {
    const auto content = read(false);
    if (content) return *content;
    m_notices << content.error().text;
    return {};
}

Checked<QJsonObject> Document::update(const Change& change) {
    const FileLock lock{m_path};
    if (!lock.taken()) return lock.taken().error();
    auto current = read(true);
    if (!current) return current;
    QJsonObject content = *current;
    change(content);
    if (content == *current) return content;
    content["version"] = m_version;
    if (auto done = writeAtomically(m_path, QJsonDocument{content}.toJson()); !done) return done.error();
    return content;
}

} // namespace scaliger
