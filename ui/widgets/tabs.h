#pragma once

#include "ui/widgets/parts.h"

#include <QButtonGroup>

namespace scaliger {

/// Buttons of which one is down. The arrow keys move between them.
class Tabs : public QWidget {
public:
    /// `chosen` is called for the user's own choices only.
    Tabs(const QStringList& titles, Qt::Orientation orientation, const std::function<void(int)>& chosen) {
        QBoxLayout* box = orientation == Qt::Horizontal ? row({}, 2) : column({}, 2);
        setLayout(box);
        for (const QString& title : titles) {
            QPushButton* tab = button(title, {});
            tab->setCheckable(true);
            tab->setFlat(true);
            tab->setProperty("leftAligned", orientation == Qt::Vertical);
            m_group.addButton(tab, box->count());
            box->addWidget(tab);
        }
        connect(&m_group, &QButtonGroup::idClicked, this, chosen);
    }

    QAbstractButton* tab(int index) const { return m_group.button(index); }
    void setCurrent(int index) const { tab(index)->setChecked(true); }

private:
    QButtonGroup m_group;
};

} // namespace scaliger
