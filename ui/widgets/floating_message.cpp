#include "ui/widgets/floating_message.h"

#include "ui/look/style.h"

#include <QEvent>
#include <QPainter>

namespace scaliger {

FloatingMessage::FloatingMessage(QWidget* parent, QLayout* content, QList<QLabel*> labels,
                                 std::function<Anchor()> anchor, const Action& dismiss)
    : QWidget{parent}, m_labels{std::move(labels)}, m_anchor{std::move(anchor)} {
    setLayout(row({{content, 1}, iconButton(icons::cross, Words::tr("Dismiss"), dismiss)}));
    layout()->setContentsMargins(px(12), px(3), px(3), px(3));
    layout()->setSizeConstraint(QLayout::SetNoConstraint);

    for (QLabel* each : m_labels)
        each->installEventFilter(this);
    parent->installEventFilter(this);
    hide();
}

void FloatingMessage::arrange() {
    const bool empty =
        std::all_of(m_labels.begin(), m_labels.end(), [](const QLabel* each) { return each->isHidden(); });
    if (empty || !parentWidget()->isVisible()) return hide();
    const Anchor anchor = m_anchor();
    const int tall = std::max(layout()->totalHeightForWidth(anchor.width), px(38));
    setGeometry(anchor.point.x(), anchor.point.y() - (anchor.growsUpward ? tall : 0), anchor.width, tall);
    raise();
    show();
}

bool FloatingMessage::event(QEvent* event) {
    if (event->type() == QEvent::LayoutRequest) arrange();
    return QWidget::event(event);
}

bool FloatingMessage::eventFilter(QObject* watched, QEvent* event) {
    const QEvent::Type type = event->type();
    if (watched == parent() ? type == QEvent::Resize || type == QEvent::Show
                            : type == QEvent::ShowToParent || type == QEvent::HideToParent)
        arrange();
    return false;
}

void FloatingMessage::paintEvent(QPaintEvent*) {
    QPainter painter{this};
    drawRoundedBox(painter, rect(), theme().raised, blend(theme().raised, theme().accent, 0.6));
}

} // namespace scaliger
