#include "ui/pages/pages.h"
#include "ui/widgets/readout_panel.h"
#include "ui/widgets/tabs.h"

namespace scaliger {
namespace {

class ClockPage : public LiveView {
public:
    explicit ClockPage(Session& live) : LiveView{live, &Session::momentChanged} {
        m_kind = new Tabs{{Words::tr("Apparent"), Words::tr("Mean")}, Qt::Horizontal, [this](int index) {
                              session().set(setting::meanSidereal, index == 1);
                          }};
        named(m_kind->tab(1), "mean");
        setLayout(padded(column({row({m_kind, {}}), {m_readouts, 1}}), 18, 8));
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

    void refresh() override { m_readouts->showMoment(moment(), session().detail()); }

    ReadoutPanel* m_readouts = new ReadoutPanel;
    Tabs* m_kind;
};

} // namespace

QWidget* makeClockPage(Session& session) {
    return new ClockPage{session};
}

} // namespace scaliger
