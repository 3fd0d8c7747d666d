#pragma once

#include "observer/target.h"

#include <QObject>
#include <chrono>
#include <functional>

namespace scaliger {

struct FoundObject {
    Target target;    ///< It has the name that was asked for.
    QString mainName; ///< The name under which CDS lists the object.
};
struct LookupFailure {
    Message message;
    bool nameAtFault = false; ///< False if the network, the server or the disk failed instead.
};
using LookedUp = Result<FoundObject, LookupFailure>;

/// Says what was found, so that the user can tell whether it is the object that they meant.
QString foundObjectText(const FoundObject& found);

/// Reads the XML that Sesame sends with its option -ox. The first database that gives a place is used.
LookedUp readSesameReply(const QString& name, const QByteArray& reply);

/// Returns the address, followed by the mirror at the Center for Astrophysics if it is CDS's own.
QStringList withSesameMirror(const QString& address);

/// Asks Sesame, the name resolver of CDS (the Strasbourg astronomical Data Centre), for one name, and saves the result
/// with `keepName`. Deleting the object cancels the request without calling back.
class NameLookup : public QObject {
public:
    /// The next address is tried if one gives no answer. `finished` is called once, and never from the constructor.
    NameLookup(const QString& name, QStringList addresses, std::function<void(const LookedUp&)> finished,
               std::chrono::milliseconds timeout = std::chrono::seconds{15});

private:
    void send();
    void fail(const Message& reason);
    void handleReply(const QByteArray& reply);

    QString m_name;
    QStringList m_addresses; ///< Those not yet tried.
    std::function<void(const LookedUp&)> m_finished;
    std::chrono::milliseconds m_timeout;
};

} // namespace scaliger
