#pragma once

#include "ui/widgets/parts.h"

namespace scaliger {

/// A box that floats over its parent, so that a message never moves the page under it. It shows itself while one of its
/// labels is not hidden. Its cross calls `dismiss`. What Escape does is for the view to say.
class FloatingMessage : public QWidget {
public:
    /// The box's width, and the point that it hangs from, in the parent's coordinates.
    struct Anchor {
        QPoint point;
        int width;
        bool growsUpward = false; ///< Then the point is the bottom left corner, and otherwise the top left one.
    };

    FloatingMessage(QWidget* parent, QLayout* content, QList<QLabel*> labels, std::function<Anchor()> anchor,
                    const Action& dismiss);

    /// Shows, hides and places the box. It calls this by itself when a label or the parent changes.
    void arrange();

protected:
    bool event(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    QList<QLabel*> m_labels;
    std::function<Anchor()> m_anchor;
};

} // namespace scaliger
