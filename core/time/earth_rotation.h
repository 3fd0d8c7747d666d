#pragma once

#include "instant.h"

#include <memory>
#include <optional>

namespace scaliger {

enum class Ut1Source { Observed, Predicted, Model, Given };

/// TT − UT1, and how well it is known.
struct DeltaT {
    double seconds = 0;
    double uncertaintySeconds = 0;
    Ut1Source source = Ut1Source::Model;
};

class RotationTable;

/// Where UT1 comes from: a daily IERS table, the Morrison–Stephenson spline before it, and the long-term
/// parabola beyond both, with no jump at any join. Cheap to copy, and safe to share between threads.
class EarthRotation {
public:
    /// The bundled table.
    EarthRotation();
    explicit EarthRotation(std::shared_ptr<const RotationTable> table);

    /// A copy that takes this UT1 − UTC in place of the table's.
    EarthRotation withUt1MinusUtc(Duration given) const;
    std::optional<Duration> givenUt1MinusUtc() const { return m_given; }

    /// From the table and the models, whatever was given.
    DeltaT deltaT(Instant<Tt> tt) const;
    const RotationTable& table() const { return *m_table; }

private:
    std::shared_ptr<const RotationTable> m_table;
    std::optional<Duration> m_given;
};

} // namespace scaliger
