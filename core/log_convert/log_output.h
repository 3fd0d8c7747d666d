#pragma once

#include "log_convert/log_job.h"

#include <QDateTime>
#include <QFile>

namespace scaliger {

/// A file that a converted log is to replace. Make it before the log is read: it remembers how the file was then.
class LogOutput {
public:
    explicit LogOutput(QString path);

    /// Returns an error if the output would destroy what `input` holds, or an image. `inputBytes` is the log's size.
    Checked<> checkBeforeWriting(const QIODevice* input, qint64 inputBytes, bool json) const;

    /// The file is replaced only once the new one is complete, and only if no other program has changed it meanwhile.
    /// So it may be `input` itself, which is closed first. A cancelled job leaves the disk as it was.
    Checked<LogTally> write(Converter& converter, LogJob job, QIODevice* input) const;

private:
    QString m_path;
    qint64 m_size;
    QDateTime m_modified;
};

} // namespace scaliger
