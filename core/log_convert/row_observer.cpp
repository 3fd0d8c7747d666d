#include "log_convert/row_observer.h"

#include "target_lists/target_file.h"

namespace scaliger {

RowObserver::RowObserver(Observer observer) : m_observer{std::move(observer)} {
    m_observer.ephemeris = std::make_shared<Ephemeris>();
}

Checked<> RowObserver::aimAt(const Record& record, const LogLayout& layout) {
    if (isSpaced(layout.separator) && record.cells.size() != layout.width)
        return Message{Words::tr("This row has more or fewer cells than the others, so its target is unsure.")};
    const LogTargets& targets = *layout.targets;
    const ListedTarget listed = targets.columns.read(record.line, cellTexts(record));
    const QString key = listed.name + '\n' + listed.ascension + '\n' + listed.declination;
    if (!m_knownTargets.contains(key)) {
        const auto target = targetOf(listed, targets.unit, targets.equinox);
        if (!target) return target.error();
        if (m_knownTargets.size() >= 1000) m_knownTargets.clear();
        m_knownTargets.insert(key, *target);
    }
    m_observer.target = m_knownTargets.value(key);
    return {};
}

Checked<Moment> RowObserver::momentOf(const Record& record, const ReadTime& time, const LogLayout& layout) {
    if (layout.targets)
        if (auto done = aimAt(record, layout); !done) return done.error();
    // The observer is not owned, so that no row pays for counting references.
    std::shared_ptr<const Observer> observer{std::shared_ptr<void>{}, &m_observer};
    if (layout.lightTime == LightTime::None) return Moment{time.times, std::move(observer)};
    const auto star = starForLightTime(m_observer.target.value_or(Target{}));
    if (!star) return star.error();
    return Moment{withoutLightTime(time.times.julianDate(time.scale), *star, layout.lightTime, time.scale, observer),
                  observer};
}

} // namespace scaliger
