#pragma once

#include "text/words.h"

#include <QByteArray>

namespace scaliger {

/// Where a user's files live.
struct Home {
    QString configFolder;
    QString dataFolder;

    /// The platform's own: ~/.config/scaliger and ~/.local/share/scaliger on Linux.
    static Home standard();
    QString config(const QString& name) const { return configFolder + '/' + name; }
    QString data(const QString& name) const { return dataFolder + '/' + name; }
};

/// A device or a pipe, such as /dev/null: it must be written to, and never replaced.
bool isSpecialFile(const QString& path);

/// The whole file is written or, on any failure, none of it.
Failure writeAtomically(const QString& path, const QByteArray& content);
Checked<QByteArray> readWholeFile(const QString& path, qint64 mostBytes);

Message cannotRead(const QString& path, const QString& reason);
Message cannotWrite(const QString& path, const QString& reason);

} // namespace scaliger
