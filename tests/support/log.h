#pragma once

#include "log_detection/prepared_log.h"

#include <QBuffer>

namespace scaliger {

struct ConvertedLog {
    QByteArray out;
    QStringList messages; ///< The refusal, or the rows that could not be read.
    QStringList warnings;
    std::optional<Doubt> refusal;
};

/// Converts a log in memory, adding the MJD. If the log is refused, the output is empty and the message says why.
inline ConvertedLog convertLogBytes(QByteArray bytes, bool json, const LogOptions& options = {}) {
    QBuffer file{&bytes};
    file.open(QIODevice::ReadOnly);
    const std::vector added{findQuantity("mjd")};
    const PreparedLog prepared = prepareLog(file, options, added);
    if (prepared.refusal) return {{}, {prepared.refusal->withOptionHint(prepared.names).text}, {}, prepared.refusal};
    ConvertedLog result;
    for (const Doubt& warning : prepared.warnings)
        result.warnings << warning.cause.text;
    const auto keep = [&](const QByteArray& part) {
        result.out.append(QByteArrayView{part});
        return true;
    };
    const auto tally =
        prepared.converter->convert({added, json, keep, [&](const Message& why) { result.messages << why.text; },
                                     [&](const Message& why) { result.warnings << why.text; }});
    if (!tally) result.messages << tally.error().text;
    return result;
}

} // namespace scaliger
