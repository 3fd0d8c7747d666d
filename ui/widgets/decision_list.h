#pragma once

#include "log_reading/decision.h"
#include "ui/widgets/parts.h"

#include <QGridLayout>

namespace scaliger {

/// Shows how a file is read: each topic, what was chosen, and why.
class DecisionList : public QWidget {
public:
    DecisionList() {
        setLayout(m_grid);
        m_grid->setContentsMargins({});
        m_grid->setHorizontalSpacing(px(Gap::Wide));
        m_grid->setVerticalSpacing(0);
        m_grid->setColumnStretch(1, 1);
        hide();
    }

    void setDecisions(const QList<Decision>& decisions) {
        qDeleteAll(findChildren<QLabel*>());
        QStringList sentences;
        for (int line = 0; const Decision& decision : decisions) {
            m_grid->addWidget(label(decision.topic(), Tone::Muted), line, 0, Qt::AlignTop);
            m_grid->addWidget(paragraph(decision.choice + ", " + decision.origin.text()), line++, 1);
            sentences << decision.text();
        }
        setAccessibleDescription(sentences.join('\n'));
        setHidden(decisions.isEmpty());
    }

private:
    QGridLayout* m_grid = new QGridLayout;
};

} // namespace scaliger
