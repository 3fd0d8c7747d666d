#pragma once

#include "ui/session/session.h"

#include <QWidget>

namespace scaliger {

/// The base class of widgets that show the session's moment. It calls `refresh` when the widget is shown and at each
/// `signal`, and does no work while it is hidden.
class LiveView : public QWidget {
protected:
    explicit LiveView(Session& session, void (Session::*signal)() = &Session::secondChanged) : m_session{session} {
        connect(&session, &Session::observerChanged, this, [this] { m_isStale = true; });
        connect(&session, signal, this, &LiveView::refreshIfShown);
    }

    /// Called before the first `refresh`, and before the one that follows `Session::observerChanged` or `markStale`.
    /// A view drops here what it has computed from the site, the zone or the targets.
    virtual void reload() {}
    virtual void refresh() = 0;
    void markStale() {
        m_isStale = true;
        refreshIfShown();
    }
    void showEvent(QShowEvent*) override { bringUpToDate(); }
    Session& session() const { return m_session; }
    const Moment& moment() const { return m_session.moment(); }

private:
    void bringUpToDate() {
        if (std::exchange(m_isStale, false)) reload();
        refresh();
    }
    void refreshIfShown() {
        if (isVisible()) bringUpToDate();
    }

    Session& m_session;
    bool m_isStale = true;
};

} // namespace scaliger
