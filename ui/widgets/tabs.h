#pragma once

#include "ui/widgets/flow_layout.h"
#include "ui/widgets/parts.h"

#include <QButtonGroup>

namespace scaliger {

/// A group of buttons of which one is checked. The arrow keys move between the buttons.
class Tabs : public QWidget {
public:
    enum Arrangement { WrappingRow, Row, Column };

    /// `chosen` is called only when the user picks a tab, not by `setCurrent`.
    Tabs(const QStringList& titles, Arrangement arrangement, const std::function<void(int)>& chosen) {
        QLayout* box = nullptr;
        if (arrangement == WrappingRow)
            box = new FlowLayout;
        else
            box = arrangement == Row ? row({}, Gap::Tight) : column({}, Gap::Tight);
        setLayout(box);
        for (const QString& title : titles) {
            QPushButton* tab = button(title, {});
            tab->setCheckable(true);
            tab->setAutoExclusive(true); // A screen reader then calls it a radio button, and not a check box.
            tab->setFlat(true);
            tab->setProperty("leftAligned", arrangement == Column);
            m_group.addButton(tab, box->count());
            box->addWidget(tab);
        }
        // A screen reader checks a button without clicking it.
        connect(&m_group, &QButtonGroup::idToggled, this, [chosen](int index, bool isChecked) {
            if (isChecked) chosen(index);
        });
    }

    /// Puts a label before the buttons. Only call it on a wrapping row.
    void setTitle(const QString& title) { static_cast<FlowLayout*>(layout())->prepend(label(title, Tone::Muted)); }
    QAbstractButton* tab(int index) const { return m_group.button(index); }
    void setCurrent(int index) {
        const QSignalBlocker silent{m_group};
        tab(index)->setChecked(true);
    }

private:
    QButtonGroup m_group;
};

} // namespace scaliger
