#include "catalogue/presets.h"
#include "ui/page_base/live_view.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/readout_panel.h"
#include "ui/window/commands.h"
#include "ui/window/views.h"

#include <QShortcut>
#include <QWindow>

namespace scaliger {
namespace {

class SmallView : public LiveView {
public:
    explicit SmallView(Session& live) : LiveView{live, &Session::momentChanged} {
        const auto leave = [&live] { live.setView(View::Pages); };
        m_readouts->setRows(live.siderealKind(),
                            live.observer().target ? QStringList{"hour_angle_h", "jd"} : QStringList{"jd"});
        m_state->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        m_state->setContentsMargins(px(6), 0, 0, 0);
        setLayout(
            padded(column({{m_readouts, 1},
                           row({{m_state, 1},
                                named(iconButton(icons::clock, Words::tr("Back to the full window") + " (F12)", leave),
                                      "leave")})},
                          Gap::None),
                   Gap::Normal, Gap::Tight));
        addThemeAndLanguageShortcuts(*this, live);
        for (const Qt::Key key : {Qt::Key_Escape, Qt::Key_F12})
            new QShortcut{key, this, leave};
        (new QShortcut{Qt::Key_F9, this, &live.observing(), &Observing::takeTimestamp})->setAutoRepeat(false);
        connect(&live, &Session::noticesChanged, this, &SmallView::markStale);
        new QShortcut{Qt::Key_N, this, [&live] { live.goLive(); }};
    }

protected:
    void mousePressEvent(QMouseEvent*) override {
        session().dismissNotices();
        window()->windowHandle()->startSystemMove(); // In the red theme there is no title bar to drag.
    }

private:
    void reload() override {
        m_readouts->forgetCaptions();
        const QStringList notices = session().notices();
        m_notice = notices.isEmpty() ? QString{} : notices.back();
    }

    void refresh() override {
        m_readouts->showMoment(moment(), session().detail());
        const bool live = session().timeline().isLive();
        const QString state = live ? nameWithCountry(moment().site()) : Words::tr("Not now");
        m_state->setText(m_notice.isEmpty() ? state : m_notice);
        m_state->setForegroundRole(live && m_notice.isEmpty() ? QPalette::PlaceholderText : QPalette::Link);
    }

    ReadoutPanel* m_readouts = new ReadoutPanel;
    QLabel* m_state = named(paragraph({}, Tone::Muted), "notice");
    QString m_notice; ///< The latest notice, which is shown until the user clicks.
};

} // namespace

QWidget* makeSmallView(Session& session) {
    return new SmallView{session};
}

} // namespace scaliger
