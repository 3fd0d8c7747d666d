#pragma once

#include "system/files.h"

#include <QJsonObject>

#include <QLockFile>
#include <functional>

namespace scaliger {

/// Locks one of the user's files against other running instances of Scaliger, until it is destroyed.
class FileLock {
public:
    explicit FileLock(const QString& path);
    const Checked<>& taken() const { return m_taken; }

private:
    QLockFile m_lock;
    Checked<> m_taken;
};

/// Renames a damaged file, and returns the notice to show to the user. The caller must hold the file's lock.
Checked<QString> renameDamagedFile(const QString& path);
Message newerVersionMessage(const QString& path);

/// One of the user's JSON files, with a format version. It is written atomically and under a lock. A damaged file is
/// renamed, and one from a newer Scaliger is left untouched; neither is ever overwritten.
class Document {
public:
    using Check = bool (*)(const QJsonObject&);
    using Change = std::function<void(QJsonObject&)>;

    /// `isValid` checks content of this version or an earlier one, which is saved as this version when it changes.
    /// A file that fails the check is treated as damaged.
    Document(QString path, int version, Check isValid)
        : m_path{std::move(path)}, m_version{version}, m_isValid{isValid} {}

    /// Returns the content, or an empty object if the file is missing or unusable.
    QJsonObject load();
    /// Reads the file once more. It leaves no notice if that fails, since `load` has left one.
    Checked<QJsonObject> reload() { return read(false); }
    /// Applies the change to the file's current content, so that changes made by another running instance are kept.
    Checked<QJsonObject> update(const Change& change);
    /// Returns the pending notices for the user about this file, and clears them.
    QStringList takeNotices() { return std::exchange(m_notices, {}); }

private:
    Checked<QJsonObject> read(bool locked);

    QString m_path;
    int m_version;
    Check m_isValid;
    QStringList m_notices;
};

} // namespace scaliger
