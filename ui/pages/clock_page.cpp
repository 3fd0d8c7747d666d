#include "ui/pages/accuracy_status.h"
#include "ui/pages/pages.h"
#include "ui/widgets/readout_panel.h"
#include "ui/widgets/tabs.h"
#include "ui/window/quantity_picker.h"

namespace scaliger {
namespace {

class ClockPage : public LiveView {
public:
    explicit ClockPage(Session& live) : LiveView{live, &Session::momentChanged} {
        m_kind = new Tabs{{Words::tr("Apparent"), Words::tr("Mean")}, Qt::Horizontal, [this](int index) {
                              session().set(setting::meanSidereal, index == 1);
                          }};
        named(m_kind->tab(1), "mean");
        QPushButton* rows = named(button(Words::tr("Rows…"), [this] { openRowPicker(); }), "rows");
        rows->setFlat(true);
        setLayout(padded(column({row({m_kind, {}, rows}), {m_readouts, 1}, new AccuracyStatus{live}}, 4), 18, 6));
        connect(&live, &Session::settingChanged, this, [this](const QString& key) {
            if (key == setting::clockRows.key || key == setting::meanSidereal.key) chooseRows();
        });
        chooseRows();
    }

private:
    void chooseRows() {
        m_kind->setCurrent(session().siderealKind() == SiderealKind::Mean ? 1 : 0);
        m_readouts->setRows(session().siderealKind(), session().settings()[setting::clockRows]);
    }

    void openRowPicker() {
        auto* picker = new QuantityPicker{Words::tr("Rows of the clock"), session().settings()[setting::clockRows],
                                          [this](const QStringList& keys) { session().set(setting::clockRows, keys); }};
        picker->setMinimumHeight(px(420));
        openDialogWithClose(this, picker->accessibleName(), picker, 400);
    }

    void refresh() override { m_readouts->showMoment(moment(), session().detail()); }

    ReadoutPanel* m_readouts = new ReadoutPanel;
    Tabs* m_kind;
};

} // namespace

QWidget* makeClockPage(Session& session) {
    return new ClockPage{session};
}

} // namespace scaliger
