#include "text/moment.h"

namespace scaliger {

Angle Moment::greenwichSidereal(SiderealKind kind) const {
    const Angle mean = meanSiderealTime(m_times.ut1, m_times.tt);
    if (kind == SiderealKind::Mean) return mean;
    if (!m_equinoxes) m_equinoxes = equationOfEquinoxes(m_times.tt);
    return (mean + *m_equinoxes).reduced();
}

} // namespace scaliger
