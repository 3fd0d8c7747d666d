#pragma once

#include "sky/piecewise_fit.h"
#include "sky/sidereal.h"
#include "sky/vector.h"

namespace scaliger {

/// In astronomical units and days, on the axes of the ICRS.
struct EarthState {
    Vector fromSun;
    Vector fromBarycentre;
    Vector velocity;
};

/// The slow, costly terms of the Earth's motion. Asked for many nearby instants, it answers from fitted
/// polynomials, within a microsecond of time of the direct call. Each thread needs its own.
class Ephemeris {
public:
    Ephemeris();

    /// At Greenwich, in [0, 24 h).
    Angle apparentSiderealTime(Instant<Ut1> ut1, Instant<Tt> tt) {
        return (earthRotationAngle(ut1) + Angle{m_siderealLead(tt)[0]}).reduced();
    }
    Instant<Tdb> tdb(Instant<Tt> tt) { return {tt.sinceJ2000 + fromSeconds(m_tdbMinusTt(tt)[0])}; }
    EarthState earth(Instant<Tt> tt);
    /// From the ICRS to the true equator and equinox of date: long-term precession (Vondrák, Capitaine and
    /// Wallace 2011), which holds over all our years, and IAU 2000A nutation.
    Rotation toDate(Instant<Tt> tt);

private:
    PiecewiseFit<1> m_siderealLead; ///< Over the Earth rotation angle.
    PiecewiseFit<1> m_tdbMinusTt;
    PiecewiseFit<9> m_earth;
    PiecewiseFit<9> m_toDate;
};

} // namespace scaliger
