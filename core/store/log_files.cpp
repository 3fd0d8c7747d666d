#include "store/log_files.h"

#include "store/files.h"
#include "text/sighting.h"

#include <QSaveFile>

namespace scaliger {

Checked<LogConverter::Tally> convertToFile(LogConverter& converter, LogJob job, const QString& path) {
    const bool special = isSpecialFile(path);
    QSaveFile atomic{path};
    QFile direct{path};
    QFileDevice& file = special ? static_cast<QFileDevice&>(direct) : atomic;
    if (!file.open(QIODevice::WriteOnly)) return cannotWrite(path, file.errorString());
    bool written = true;
    job.write = [&](const QByteArray& bytes) { return written = file.write(bytes) == bytes.size() && file.flush(); };
    const LogConverter::Tally tally = converter.convert(job);
    if (!written && file.error() == QFile::NoError)
        return cannotWrite(path, Words::tr("its folder is read-only or the disk is full"));
    if (!written || (tally.finished && !special && !atomic.commit())) return cannotWrite(path, file.errorString());
    return tally;
}

Failure checkAddedQuantities(const std::vector<const Quantity*>& added, const Observer& observer) {
    for (const Quantity* quantity : added) {
        if (quantity->topic != Topic::Target) continue;
        if (!observer.target)
            return Message{Words::tr("%1 needs a target, like --target Vega.").arg(toQString(quantity->key))};
        if (!observer.site.latitude) return latitudeNeeded();
    }
    return {};
}

} // namespace scaliger
