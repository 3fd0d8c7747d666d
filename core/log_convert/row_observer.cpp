#include "log_convert/row_observer.h"

#include "catalogue/target_names.h"
#include "tables/spreadsheet.h"

namespace scaliger {
namespace {

Checked<Target> targetOfCells(const QStringList& cells, const RowTargets& targets) {
    if (!targets.equinox) return readTarget(cells[0].simplified());
    const auto pair = cells.size() == 1 ? splitCoordinates(cells[0].left(200)) : std::nullopt;
    const auto place = pair ? readCoordinates(pair->first, pair->second, targets.unit)
                            : readCoordinates(cells[0], cells.value(1), targets.unit);
    const auto j2000 = place ? toJ2000(*place, *targets.equinox) : place;
    if (!j2000) return j2000.error();
    return fixedTarget({}, *j2000);
}

Checked<double> exposureSecondsOf(const Record& record, const LogRows& rows) {
    const Exposure& exposure = rows.reading.exposure;
    if (exposure.seconds) return *exposure.seconds;
    const auto cell = rows.cellOf(record, exposure.column.value_or(0));
    return cell ? readExposureLength(*cell, exposure.unitSeconds) : cell.error();
}

} // namespace

RowObserver::RowObserver(Observer observer) : m_observer{std::move(observer)} {
    m_observer.ephemeris = std::make_shared<Ephemeris>();
}

Checked<> RowObserver::takeTargetOf(const Record& record, const LogRows& rows) {
    QStringList cells;
    for (const std::size_t column : rows.reading.targets->columns) {
        const auto cell = rows.cellOf(record, column);
        if (!cell) return cell;
        cells << withoutFormulaEscape(*cell);
    }
    if (!m_knownTargets.contains(cells)) {
        const auto target = targetOfCells(cells, *rows.reading.targets);
        if (!target) return target;
        if (m_knownTargets.size() >= 1000) m_knownTargets.clear();
        m_knownTargets.insert(cells, *target);
    }
    m_observer.target = m_knownTargets.value(cells);
    return {};
}

Checked<Moment> RowObserver::momentOf(const Record& record, const ReadTime& time, const LogRows& rows) {
    const LogReading& reading = rows.reading;
    if (reading.targets)
        if (auto done = takeTargetOf(record, rows); !done) return done.error();
    // The observer is not owned, so that no row pays for counting references.
    std::shared_ptr<const Observer> observer{std::shared_ptr<void>{}, &m_observer};
    Times times = time.times;
    if (reading.lightTime != LightTime::None) {
        const auto star = starForLightTime(m_observer.target.value_or(Target{}));
        if (!star) return star.error();
        times = withoutLightTime(times.julianDate(time.scale), *star, reading.lightTime, time.scale, observer);
    }
    if (reading.exposure.movesTimes()) {
        const auto length = exposureSecondsOf(record, rows);
        if (!length) return length.error();
        times =
            Times::from(times.tt + fromSeconds(secondsToMiddle(*reading.exposure.marks, *length)), m_observer.rotation);
    }
    return Moment{times, std::move(observer)};
}

} // namespace scaliger
