#include "ui/widgets/working_view.h"

#include "teaching/formula_words.h"
#include "ui/look/theme.h"

namespace scaliger {

Typeset typeset(const Working& working, double size, double width) {
    Typeset page;
    double top = 0;
    double left = 0;
    for (const Step& step : working) {
        const Typeset block = typeset(step, size, width);
        const bool given = !step.withNumbers;
        if (!given || left == 0 || left + block.width > width) {
            top = page.runs.empty() ? 0 : page.descent + (step.meaning == Meaning::Term ? 0.35 : 0.75) * size;
            left = 0;
        }
        page.place(block, {left, top + block.ascent});
        left = given ? left + block.width + 1.8 * size : 0;
    }
    return page;
}

void drawFitted(QPainter& painter, const Typeset& block, const QRectF& box, const QColor& colour) {
    const double scale = std::min({1.0, box.width() / block.width, box.height() / block.height()});
    painter.save();
    painter.translate(box.center());
    painter.scale(scale, scale);
    block.paint(painter, {-block.width / 2, -block.height() / 2}, colour, theme().muted);
    painter.restore();
}

WorkingView::WorkingView() {
    QSizePolicy policy{QSizePolicy::Expanding, QSizePolicy::Preferred};
    policy.setHeightForWidth(true);
    setSizePolicy(policy);
    setAccessibleName(Words::tr("Working"));
}

void WorkingView::setWorking(const Working& working) {
    QStringList lines;
    for (const Step& step : working)
        lines << stepText(step);
    if (lines.join('\n') == accessibleDescription()) return;
    setAccessibleDescription(lines.join('\n'));
    const double before = m_laidOut.height();
    m_working = working;
    m_laidOutWidthAndTextSize = {};
    if (laidOut(width()).height() != before) updateGeometry();
    update();
}

const Typeset& WorkingView::laidOut(int width) const {
    if (const std::pair wanted{width, px(TextSize::Large)}; std::exchange(m_laidOutWidthAndTextSize, wanted) != wanted)
        m_laidOut = typeset(m_working, px(TextSize::Large), width);
    return m_laidOut;
}

int WorkingView::heightForWidth(int width) const {
    return static_cast<int>(laidOut(width).height() + 0.15 * px(TextSize::Large)) +
           2; // An accent on a capital rises above the first line.
}

void WorkingView::paintEvent(QPaintEvent*) {
    QPainter painter{this};
    const Typeset& page = laidOut(width());
    if (page.width > width()) painter.scale(width() / page.width, width() / page.width);
    page.paint(painter, {0, 0.15 * px(TextSize::Large)}, theme().text, theme().muted);
}

} // namespace scaliger
