#pragma once

#include "notation/zone.h"
#include "observer/limits.h"
#include "observer/site.h"
#include "observer/target.h"
#include "sky/sidereal.h"
#include "sky/sky.h"

#include <memory>

namespace scaliger {

/// Everything that a `Moment` depends on besides its instant.
struct Observer {
    Site site;
    Zone zone;
    Calendar calendar = Calendar::historical();
    EarthRotation rotation;
    /// Copies of the observer share this cache. It is not thread-safe, so give each thread a new one.
    std::shared_ptr<Ephemeris> ephemeris = std::make_shared<Ephemeris>();
    std::optional<Target> target;
    Limits limits{};
};

/// One instant at one site: the input of every widget and every command. It is immutable, and computes expensive values
/// on first use.
class Moment {
public:
    Moment(const Times& times, std::shared_ptr<const Observer> observer)
        : m_times{times}, m_observer{std::move(observer)} {}

    const Times& times() const { return m_times; }
    const Observer& observer() const { return *m_observer; }
    const std::shared_ptr<const Observer>& sharedObserver() const { return m_observer; }
    const Site& site() const { return m_observer->site; }
    Calendar calendar() const { return m_observer->calendar; }
    /// Returns the moment of the same observer at another instant.
    Moment at(const Times& times) const { return {times, m_observer}; }
    Moment at(Instant<Tt> tt) const { return at(Times::from(tt, m_observer->rotation)); }

    DayTime wallTime() const { return m_observer->zone.wallTime(m_times.utc); }
    Instant<Tdb> tdb() const { return m_observer->ephemeris->tdb(m_times.tt); }
    Angle greenwichSidereal(SiderealKind kind) const;
    Angle localSidereal(SiderealKind kind = SiderealKind::Apparent) const {
        return (greenwichSidereal(kind) + site().longitude.east()).reduced();
    }

    Angle meanSolarTime() const;
    /// Returns nullopt outside the years that the Sun's model covers.
    std::optional<Angle> apparentSolarTime() const;

    /// Returns the sky as seen from the site, or from the Earth's centre if the site has no latitude.
    const Sky& sky() const;

private:
    Times m_times;
    std::shared_ptr<const Observer> m_observer;
    mutable std::optional<Angle> m_apparentSidereal;
    mutable std::shared_ptr<const Sky> m_sky;
};

/// Returns the instants of a civil day in `zone` that have this local sidereal time. There are one, two or none.
std::vector<Times> timesWithSidereal(Angle wanted, SiderealKind kind, DayNumber day, const Zone& zone,
                                     const Observer& observer);

} // namespace scaliger
