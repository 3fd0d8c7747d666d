#include "store/document.h"

#include <QDir>
#include <QFileInfo>
#include <QJsonDocument>
#include <QLockFile>

namespace scaliger {
namespace {

constexpr int lockPatienceMs = 5000;
constexpr qint64 largestDocument = 64 << 20;

Message lockFailure(const QLockFile& lock, const QString& path) {
    return cannotWrite(path, lock.error() == QLockFile::LockFailedError
                                 ? Words::tr("another copy of Scaliger is holding it")
                                 : Words::tr("its folder is read-only or the disk is full"));
}

} // namespace

Checked<QJsonObject> Document::read(bool locked) {
    if (!QFileInfo::exists(m_path)) return QJsonObject{};
    const auto bytes = readWholeFile(m_path, largestDocument);
    if (!bytes) return bytes.error();
    const QJsonObject content = QJsonDocument::fromJson(*bytes).object();
    const int version = content["version"].toInt();
    if (version > m_version)
        return Message{
            Words::tr("%1 comes from a newer Scaliger. It is left as it is, and changes to it are not saved.")
                .arg(m_path)};
    if (version == m_version && m_isSound(content)) return content;

    // Look again under the lock: another copy may have just put a sound file in its place.
    QLockFile lock{m_path + ".lock"};
    if (!locked && lock.tryLock(lockPatienceMs)) return read(true);
    QString aside = m_path + ".damaged";
    for (int number = 2; QFileInfo::exists(aside); ++number)
        aside = m_path + ".damaged-" + QString::number(number);
    if (!locked || !QFile::rename(m_path, aside))
        return Message{Words::tr("%1 is damaged, and cannot be set aside. It is left as it is.").arg(m_path)};
    m_notices << Words::tr("%1 was damaged. It is kept as %2.").arg(QFileInfo{m_path}.fileName(), aside);
    return QJsonObject{};
}

QJsonObject Document::load() {
    const auto content = read(false);
    if (content) return *content;
    m_notices << content.error().text;
    return {};
}

Checked<QJsonObject> Document::update(const Change& change) {
    QDir{}.mkpath(QFileInfo{m_path}.path());
    QLockFile lock{m_path + ".lock"};
    lock.setStaleLockTime(lockPatienceMs - 1000); // A copy killed as it took the lock leaves one with no owner's name.
    if (!lock.tryLock(lockPatienceMs)) return lockFailure(lock, m_path);
    auto current = read(true);
    if (!current) return current;
    QJsonObject content = *current;
    change(content);
    if (content == *current) return content;
    content["version"] = m_version;
    if (const auto failure = writeAtomically(m_path, QJsonDocument{content}.toJson())) return *failure;
    return content;
}

} // namespace scaliger
