#pragma once

#include "store/rotation_store.h"
#include "store/sites.h"

namespace scaliger {

enum class DataKind { EarthRotation, Observatories };

/// The size limit of a data file, in bytes. For comparison, finals2000A is 3.8 MB.
inline constexpr qint64 maxDataFileBytes = 16 << 20;

struct ImportFailure {
    Message message;
    bool fileAtFault = true; ///< False if the disk or the network failed instead.
};
/// The result of an import. On success, its last line describes the data that is now loaded. A remark about
/// the file may come before it.
using Imported = Result<QString, ImportFailure>;

/// Detects the kind of file from its content, validates all of it, and only then changes the data in use.
/// Earth-rotation data that adds nothing is no error: the description says so. Observations after `today` are one.
Imported importData(const QByteArray& content, RotationStore& rotation, Sites& sites, DayNumber today,
                    std::optional<DataKind> expected = {});
Imported importDataFile(const QString& path, RotationStore& rotation, Sites& sites, DayNumber today);

QString observatoriesStatusText(Sites& sites);

} // namespace scaliger
