#include "ui/session/data_updates.h"

#include "ui/session/session.h"

namespace scaliger {

void DataUpdates::start(DataKind kind) {
    if (m_download) return;
    m_outcome.reset();
    m_percent = 0;
    m_download = std::make_unique<Download>(
        Download::Request{m_session.settings()[addressesOf(kind)],
                          [this, kind](const QByteArray& content) {
                              return importData(content, m_session.rotationStore(), m_session.sites(),
                                                m_session.timeline().now().day, kind);
                          },
                          [this](qint64 received, qint64 total) {
                              m_percent = total > 0 ? static_cast<int>(received * 100 / total) : 0;
                              emit changed();
                          },
                          [this, kind](const Imported& outcome) {
                              m_download.release()->deleteLater();
                              if (outcome && kind == DataKind::EarthRotation)
                                  m_session.set(setting::lastUpdateDay, m_session.timeline().now().day);
                              finish(outcome);
                          }});
    emit changed();
}

void DataUpdates::cancel() {
    m_download.reset();
    emit changed();
}

void DataUpdates::importFile(const QString& path) {
    finish(importDataFile(path, m_session.rotationStore(), m_session.sites(), m_session.timeline().now().day));
}

void DataUpdates::startIfDue() {
    // A failed attempt is repeated once a day.
    if (!m_session.settings()[setting::weeklyUpdate]) return;
    const DayNumber today = m_session.timeline().now().day;
    if (std::exchange(m_lastCheckDay, today) != today &&
        std::abs(today - m_session.settings()[setting::lastUpdateDay]) >= 7)
        start(DataKind::EarthRotation);
}

void DataUpdates::finish(const Imported& outcome) {
    m_outcome = outcome;
    if (outcome) {
        const auto given = m_session.observer().rotation.givenUt1MinusUtc();
        const EarthRotation& loaded = m_session.rotationStore().rotation();
        m_session.setRotation(given ? loaded.withUt1MinusUtc(*given) : loaded);
    }
    m_session.report();
    emit changed();
}

} // namespace scaliger
