#pragma once

#include "ui/look/theme.h"
#include "ui/widgets/typeset.h"

#include <QWidget>

namespace scaliger {

/// Shows the steps of a calculation as typeset mathematics.
class WorkingView : public QWidget {
public:
    WorkingView();
    void setWorking(const Working& working);
    int heightForWidth(int width) const override;
    QSize sizeHint() const override { return {1, 1}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    const Typeset& laidOut(int width) const;

    Working m_working;
    mutable Typeset m_laidOut;
    mutable std::pair<int, int> m_laidOutWidthAndTextSize;
};

/// Typesets a whole calculation. Input values share a line where they fit, and every other step starts a new line.
Typeset typeset(const Working& working, double size, double width);
/// Draws the block in the middle of the box, and shrinks it if it does not fit.
void drawFitted(QPainter& painter, const Typeset& block, const QRectF& box, const QColor& colour);

} // namespace scaliger
