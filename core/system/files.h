#pragma once

#include "text/words.h"

#include <QByteArray>
#include <functional>

namespace scaliger {

/// The folders that hold a user's files.
struct Home {
    QString configFolder;
    QString dataFolder;

    /// Returns the usual folders of this system, which docs/files.md lists.
    static Home standard();
    QString config(const QString& name) const { return configFolder + '/' + name; }
    QString data(const QString& name) const { return dataFolder + '/' + name; }
};

/// Returns the path of a file or a folder that comes with the programs, or an empty string if it is not there.
QString shippedFile(const QString& name);

/// Appends bytes to a file. Returns false if they could not be written.
using ByteSink = std::function<bool(const QByteArray&)>;

/// Replaces the file atomically with what `produce` writes. If `produce` returns false, or on any failure, the disk is
/// left unchanged. A device or a pipe, such as /dev/null, is written to directly and never replaced.
Checked<> writeInParts(const QString& path, const std::function<bool(const ByteSink&)>& produce);

/// Writes the whole file or, on any failure, none of it.
Checked<> writeAtomically(const QString& path, const QByteArray& content);
Checked<QByteArray> readWholeFile(const QString& path, qint64 maxBytes);

Message cannotRead(const QString& path, const QString& reason);
Message cannotWrite(const QString& path, const QString& reason);

} // namespace scaliger
