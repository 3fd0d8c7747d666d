#pragma once

#include "fits/fits_header.h"
#include "log_detection/log_options.h"
#include "log_reading/doubt.h"

#include <QHash>

namespace scaliger {

/// Finds each frame's target and site: the user's, or else the header's. Frames that have the same share one observer.
class FrameObservers {
public:
    struct Found {
        std::shared_ptr<const Observer> observer;
        Origin targetOrigin, siteOrigin;
        QList<Doubt> targetWarnings, siteWarnings;
    };

    explicit FrameObservers(const LogOptions& options) : m_options{options} {}

    /// `middle` serves to check the sign of the longitude against the altitude that the header gives.
    Found of(const FitsHeader& header, const Times& middle);

private:
    void chooseTarget(const FitsHeader& header, Observer& observer, Found& found);
    void chooseSite(const FitsHeader& header, const Times& middle, Observer& observer, Found& found);

    const LogOptions& m_options;
    std::shared_ptr<Ephemeris> m_ephemeris = std::make_shared<Ephemeris>();
    QHash<QString, std::optional<Target>> m_targetsByName;
    QHash<QString, std::pair<std::optional<Site>, QList<Doubt>>> m_sitesByText;
    std::shared_ptr<const Observer> m_last;
};

} // namespace scaliger
