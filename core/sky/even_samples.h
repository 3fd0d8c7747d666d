#pragma once

#include "time/instant.h"

#include <mutex>
#include <unordered_map>

namespace scaliger {

/// Rebuilds a function that has next to nothing of period under four days, from samples 1.6 days apart.
///
/// Chebyshev's nodes crowd at the ends of a piece and serve that piece alone. These samples are shared with the
/// neighbouring pieces, so a run of pieces costs ten calls each and not sixteen. Threads may share one.
class EvenSamples {
public:
    using Function = double (*)(Instant<Tt>);
    static constexpr Duration step = oneDay * 8 / 5;
    /// The samples that count on each side of an instant.
    static constexpr int reach = 11;

    explicit EvenSamples(Function exact) : m_exact{exact} {}

    double operator()(Instant<Tt> tt);

private:
    double sample(std::int64_t index);

    Function m_exact;
    std::mutex m_mutex;
    std::unordered_map<std::int64_t, double> m_samples;
};

} // namespace scaliger
