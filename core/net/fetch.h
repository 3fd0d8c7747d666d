#pragma once

#include <QObject>
#include <QUrl>
#include <chrono>
#include <functional>

namespace scaliger {

/// One transfer. It is made by a module that is loaded on demand, since merely linking Qt Network would slow every
/// start by a third.
struct Fetch {
    struct Outcome {
        enum Trouble { None, Silent, TooLarge, Refused, Cut, Other };
        Trouble trouble = None;
        QString detail; ///< The HTTP status, or Qt's own words.
        QByteArray body;
    };

    QUrl address;
    QByteArray agent;
    qint64 mostBytes = 0;

    /// The longest silence. The whole transfer may take twenty times as long.
    std::chrono::milliseconds patience{};
    std::function<void(qint64 received, qint64 total)> progress;
    std::function<void(const Outcome&)> finished;
};

/// The module's one entry point. Deleting the owner cancels the transfer silently.
extern "C" Q_DECL_EXPORT void scaligerFetch(const Fetch& fetch, QObject* owner);

} // namespace scaliger
