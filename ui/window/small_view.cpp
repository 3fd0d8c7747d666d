#include "catalogue/presets.h"
#include "ui/dialogs/quantity_picker.h"
#include "ui/dialogs/target_field.h"
#include "ui/page_base/live_view.h"
#include "ui/widgets/form.h"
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
        m_alarm->setAlignment(Qt::AlignCenter);
        m_alarm->setAutoFillBackground(true);
        m_alarm->setBackgroundRole(QPalette::Link);
        m_alarm->setForegroundRole(QPalette::Window);
        m_alarm->setParent(this);
        live.whenChanged(setting::smallRows, this, [this] { markStale(); });
        new QShortcut{QKeySequence{Qt::CTRL | Qt::Key_F}, this, [this] { openChoices(); }};
        m_state->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        m_state->setContentsMargins(px(6), 0, 0, 0);
        setLayout(
            padded(column({{m_readouts, 1},
                           row({{m_state, 1},
                                named(iconButton(icons::menu, Words::tr("Target and values") + " (Ctrl+F)",
                                                 [this] { openChoices(); }),
                                      "smallChoices"),
                                named(iconButton(icons::clock, Words::tr("Back to the full window") + " (F12)", leave),
                                      "leave")})},
                          Gap::None),
                   Gap::Normal, Gap::Tight));
        addThemeAndLanguageShortcuts(*this, live);
        for (const Qt::Key key : {Qt::Key_Escape, Qt::Key_F12})
            new QShortcut{key, this, [=, this] {
                              key == Qt::Key_Escape && m_alarm->isVisible() ? session().dismissNotices() : leave();
                          }};
        (new QShortcut{Qt::Key_F9, this, &live.observing(), &Observing::takeTimestamp})->setAutoRepeat(false);
        connect(&live, &Session::noticesChanged, this, &SmallView::markStale);
        new QShortcut{Qt::Key_N, this, [&live] { live.goLive(); }};
    }

protected:
    void resizeEvent(QResizeEvent*) override {
        m_alarm->setGeometry(rect());
        m_alarm->setFont(fontOfSize(std::max(12.0, std::min(width() / 14.0, height() / 7.0)), QFont::Bold));
    }

    void mousePressEvent(QMouseEvent*) override {
        session().dismissNotices();
        window()->windowHandle()->startSystemMove(); // In the red theme there is no title bar to drag.
    }

private:
    void openChoices() {
        auto* form = new Form;
        const auto& pinned = session().observer().target;
        QLineEdit* name = named(
            form->addLine(Words::tr("Target"), pinned ? pinned->name : QString{}, Words::tr("Like %1").arg("M 42")),
            "smallTarget");
        addTargetCompletion(name);
        auto* rows = new QuantityPicker{Words::tr("Other values to show"), session().settings()[setting::smallRows],
                                        [this](const QStringList& keys) { session().set(setting::smallRows, keys); }};
        rows->setMinimumHeight(px(220));
        openFormDialog(
            this, Words::tr("Target and values"), column({form, rows}), Words::tr("Save"),
            [this, form, name, shown = name->text()] {
                Observing& observing = session().observing();
                if (name->text() == shown) return true;
                if (name->text().trimmed().isEmpty()) return form->check(name, observing.unpin());
                const auto target = observing.find(name->text());
                return form->check(name, target ? observing.pin(*target) : target.error());
            },
            400);
    }

    void reload() override {
        const QStringList keys =
            QStringList(session().observer().target ? 1 : 0, "hour_angle_h") + session().settings()[setting::smallRows];
        // A new row makes the window taller, rather than the text smaller.
        if (m_shownKeys && keys.size() > m_shownKeys->size())
            window()->resize(window()->size() + QSize{0, px(32) * static_cast<int>(keys.size() - m_shownKeys->size())});
        if (std::exchange(m_shownKeys, keys) != keys) m_readouts->setRows(session().siderealKind(), keys);
        showText(m_alarm, session().observing().alarmNotice(Alarm::Rang));
        m_alarm->raise();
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
    QLabel* m_alarm = named(paragraph(), "smallAlarm"); ///< It fills the window until the user clicks.
    std::optional<QStringList> m_shownKeys;
    QString m_notice; ///< The latest notice, which is shown until the user clicks.
};

} // namespace

QWidget* makeSmallView(Session& session) {
    return new SmallView{session};
}

} // namespace scaliger
