#pragma once

#include "system/document.h"
#include "time/rotation_table.h"

namespace scaliger {

/// Stores the Earth-rotation data that the user has imported, packed so that 20,000 days load in a few milliseconds.
class RotationStore {
public:
    explicit RotationStore(const Home& home);

    /// Returns the bundled table, merged day by day with the imported data.
    const EarthRotation& rotation() const { return m_rotation; }
    /// Returns whether imported data is in use. It is not if the bundled table is as good on each of its days.
    bool hasImport() const { return &m_rotation.table() != &RotationTable::bundled(); }
    /// Describes which data is loaded, and the date on which it ends.
    QString statusText() const;

    /// Merges the table with the stored data, and saves the result.
    Checked<> import(const RotationTable& table);
    QStringList takeNotices() { return m_document.takeNotices(); }

private:
    void use(const QJsonObject& content);

    Document m_document;
    EarthRotation m_rotation;
    bool m_hasStoredData = false;
};

} // namespace scaliger
