#pragma once

#include "observer/moment.h"
#include "system/files.h"

#include <QStringList>

namespace scaliger {

/// The log of timestamps, kept as a CSV file that a spreadsheet can open. Every change is written to disk before its
/// function returns.
class Timestamps {
public:
    enum Column { Utc, JulianDay, Sidereal, SiteName, TargetName, Note, Format };

    explicit Timestamps(const Home& home) : m_path{home.data("timestamps.csv")} {}
    const QString& path() const { return m_path; }

    /// Returns the rows, oldest first, without the header.
    Checked<QList<QStringList>> lines() const;
    Checked<> append(const Moment& moment, const QString& target, const QString& note);

    /// Sets the note of the last row that has this UTC time.
    Checked<> setNote(const QString& utc, const QString& note);
    QStringList takeNotices() { return std::exchange(m_notices, {}); }

private:
    struct Content {
        QList<QStringList> rows; ///< Includes the header.
        QChar separator;
        bool damaged = false;
    };
    Checked<Content> read() const;
    Checked<> change(const std::function<void(Content&)>& edit);

    QString m_path;
    QStringList m_notices;
};

} // namespace scaliger
