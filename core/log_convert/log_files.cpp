#include "log_convert/log_files.h"

#include "observer/sighting.h"
#include "system/files.h"

namespace scaliger {

Checked<LogConverter::Tally> convertToFile(LogConverter& converter, LogJob job, const QString& path) {
    LogConverter::Tally tally;
    const Checked<> written = writeInParts(path, [&](const ByteSink& write) {
        job.write = write;
        tally = converter.convert(job);
        converter.closeInput(); // Windows cannot replace a file that is open.
        return tally.finished;
    });
    if (!written) return written.error();
    return tally;
}

std::optional<LogRefusal> checkAddedQuantities(const std::vector<const Quantity*>& added, const Observer& observer,
                                               const LogLayout& layout) {
    for (const Quantity* quantity : added)
        if (quantity->topic == topics::target && !observer.target && !layout.targets)
            return LogRefusal{{Words::tr("%1 needs a target.").arg(toQString(quantity->key))},
                              LogRefusal::Setting::Target,
                              suggestedTargetColumns(layout.header)};
    const bool needsSky = layout.lightTime != LightTime::None || std::ranges::any_of(added, [](const Quantity* each) {
                              return each->topic == topics::target;
                          });
    return needsSky && !observer.site.latitude ? std::optional{LogRefusal{latitudeNeededMessage()}} : std::nullopt;
}

} // namespace scaliger
