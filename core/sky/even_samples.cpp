#include "sky/even_samples.h"

namespace scaliger {

double EvenSamples::sample(std::int64_t index) {
    constexpr std::size_t mostSamples = 25'000; // A century; it bounds the memory.
    std::unique_lock lock{m_mutex};
    if (const auto found = m_samples.find(index); found != m_samples.end()) return found->second;
    lock.unlock();
    const double value = m_exact({index * step});
    lock.lock();
    if (m_samples.size() > mostSamples) m_samples.clear();
    return m_samples[index] = value;
}

double EvenSamples::operator()(Instant<Tt> tt) {
    const std::int64_t before = floorDivide(tt.sinceJ2000.count(), step.count());
    const double part = toSeconds(tt.sinceJ2000 - before * step) / toSeconds(step);
    if (part == 0) return sample(before);
    // Shannon's interpolation, tapered. Its sine is the same for every sample but for the sign, so it cancels out.
    constexpr double taper = 12;
    double total = 0;
    double weights = 0;
    for (int rank = 1 - reach; rank <= reach; ++rank) {
        const double distance = part - rank;
        const double window = std::exp(taper * std::sqrt(1 - distance * distance / (reach * reach)));
        const double weight = (rank % 2 == 0 ? window : -window) / distance;
        total += weight * sample(before + rank);
        weights += weight;
    }
    return total / weights;
}

} // namespace scaliger
