#include "ui/session/keep_awake.h"

#include "text/words.h"

#include <QDBusConnection>
#include <QDBusPendingCallWatcher>
#include <QDBusPendingReply>

namespace scaliger {
namespace {

QDBusPendingCall callScreenSaver(const QString& method, const QVariantList& arguments) {
    QDBusMessage call = QDBusMessage::createMethodCall("org.freedesktop.ScreenSaver", "/org/freedesktop/ScreenSaver",
                                                       "org.freedesktop.ScreenSaver", method);
    call.setArguments(arguments);
    return QDBusConnection::sessionBus().asyncCall(call);
}

} // namespace

KeepAwake::KeepAwake() {
    // Without an address, D-Bus would try to start a bus of its own.
    if (qEnvironmentVariableIsEmpty("DBUS_SESSION_BUS_ADDRESS")) return;
    auto* answer =
        new QDBusPendingCallWatcher{callScreenSaver("Inhibit", {"Scaliger", Words::tr("Wall display")}), this};
    connect(answer, &QDBusPendingCallWatcher::finished, this, [this, answer] {
        if (const QDBusPendingReply<uint> reply = *answer; reply.isValid()) m_cookie = reply.value();
    });
}

KeepAwake::~KeepAwake() {
    if (m_cookie) callScreenSaver("UnInhibit", {*m_cookie});
}

} // namespace scaliger
