#include "ui/widgets/readout.h"

#include "ui/look/style.h"
#include "ui/widgets/parts.h"

#include <QKeyEvent>
#include <QPainter>

namespace scaliger {

double drawFitted(QPainter& painter, QPointF at, double width, const QString& text, QFont font,
                  Qt::Alignment alignment) {
    if (text.isEmpty()) return 0;
    QString shown = text;
    double drawnWidth = QFontMetricsF{font}.horizontalAdvance(text);
    if (drawnWidth > width) {
        font.setPixelSize(std::max(1, static_cast<int>(font.pixelSize() * std::max(0.6, width / drawnWidth))));
        const QFontMetricsF metrics{font};
        shown = metrics.elidedText(text, Qt::ElideRight, width + 2);
        drawnWidth = metrics.horizontalAdvance(shown);
    }
    if (alignment == Qt::AlignRight) at.rx() -= drawnWidth;
    if (alignment == Qt::AlignHCenter) at.rx() -= drawnWidth / 2;
    painter.setFont(font);
    painter.drawText(at, shown);
    return drawnWidth;
}

Readout::Readout(Shape shape, QWidget* parent) : QWidget{parent}, m_shape{shape} {
    setFocusPolicy(Qt::TabFocus);
    setAttribute(Qt::WA_Hover);
    setAttribute(Qt::WA_OpaquePaintEvent); // Otherwise each tick would paint the widgets behind it too.
}

void Readout::setCaption(const QString& caption, const QString& note) {
    if (caption == m_caption && note == m_note) return;
    m_caption = caption;
    m_note = note;
    setAccessibleName(m_shape == Large && !note.isEmpty() ? caption + " (" + note + ")" : caption);
    update();
}

void Readout::setValue(const QString& value) {
    if (value == m_value) return;
    const QString old = std::exchange(m_value, value);
    setAccessibleDescription(value);
    // All digits have the same width, so when only digits change, nothing before them moves.
    const auto sameWidth = [](QChar one, QChar other) { return one == other || (one.isDigit() && other.isDigit()); };
    if (!m_drawn || !std::equal(old.begin(), old.end(), value.begin(), value.end(), sameWidth)) {
        m_drawn.reset();
        return update();
    }
    const qsizetype first = std::mismatch(old.begin(), old.end(), value.begin()).first - old.begin();
    m_firstChanged = m_changedBox.isNull() ? first : std::min(first, m_firstChanged);
    const double size = m_drawn->font.pixelSize();
    const double left = m_drawn->start.x() + widthBeforeChange();
    m_changedBox = QRectF{left, m_drawn->start.y() - 0.85 * size, 0.6 * size * (value.size() - m_firstChanged), size}
                       .toAlignedRect() &
                   rect();
    update(m_changedBox);
}

double Readout::widthBeforeChange() {
    double& width = m_drawn->widthsOfStarts[m_firstChanged];
    if (width == 0) width = QFontMetricsF{m_drawn->font}.horizontalAdvance(m_value.first(m_firstChanged));
    return width;
}

void Readout::setUnit(double pixels) {
    m_unit = pixels;
    update();
}

void Readout::paintEvent(QPaintEvent* event) {
    QPainter painter{this};
    painter.fillRect(event->rect(), theme().window);
    const bool onlyDigits = std::exchange(m_changedBox, {}) == event->rect();
    if (!m_drawn || !onlyDigits || underMouse() || hasFocus()) return paintAll(painter);
    paintChange(painter);
}

void Readout::paintChange(QPainter& painter) {
    constexpr int largestGlyphThatQtKeeps = 64;
    const QString change = m_value.sliced(m_firstChanged);
    const QPointF start = m_drawn->start + QPointF{widthBeforeChange(), 0};
    if (change.size() == 1 && m_drawn->font.pixelSize() > largestGlyphThatQtKeeps) {
        QPainterPath& outline = m_drawn->outlines[change.front()];
        if (outline.isEmpty()) outline.addText({}, m_drawn->font, change);
        outline.setFillRule(Qt::WindingFill);
        painter.setRenderHint(QPainter::Antialiasing);
        return painter.fillPath(outline.translated(start), m_drawn->colour);
    }
    painter.setFont(m_drawn->font);
    painter.setPen(m_drawn->colour);
    painter.drawText(start, change);
}

double Readout::drawValue(QPainter& painter, QPointF at, double width, const QString& text, const QFont& font,
                          Qt::Alignment alignment) {
    const double drawnWidth = drawFitted(painter, at, width, text, font, alignment);
    if (text == m_value && painter.font().pixelSize() == font.pixelSize())
        m_drawn = {at - QPointF{alignment == Qt::AlignRight ? drawnWidth : 0, 0}, font, painter.pen().color()};
    return drawnWidth;
}

void Readout::paintAll(QPainter& painter) {
    m_drawn.reset();
    if (underMouse() || hasFocus())
        drawRoundedBox(painter, rect(), theme().panel, hasFocus() ? theme().accent : Qt::transparent);
    if (m_shape == Large)
        paintLarge(painter);
    else if (m_shape == Row)
        paintRow(painter);
    else
        paintLines(painter);
}

void Readout::paintLarge(QPainter& painter) {
    const double left = m_unit / 2;
    const double availableWidth = width() - m_unit;
    painter.setPen(theme().muted);
    const double captionWidth =
        drawFitted(painter, {left, 1.7 * m_unit}, availableWidth, m_caption, fontOfSize(1.65 * m_unit));
    drawFitted(painter, {left + captionWidth + 0.6 * m_unit, 1.7 * m_unit}, availableWidth - captionWidth, m_note,
               fontOfSize(0.95 * m_unit));
    painter.setPen(theme().accent);
    // The light font weight looks better, but is too faint in the red theme.
    const QFont::Weight weight = theme().kind == Theme::Red ? QFont::Normal : QFont::Light;
    QFont digitFont = fontOfSize(5.5 * m_unit, weight);
    // Digits need no ligatures or kerning, whose tables are slow to load.
    digitFont.setStyleStrategy(static_cast<QFont::StyleStrategy>(digitFont.styleStrategy() | QFont::PreferNoShaping));
    const double drawnWidth = drawValue(painter, {left - m_unit / 5, 6.9 * m_unit}, availableWidth, m_value.left(8),
                                        digitFont, Qt::AlignLeft);
    drawFitted(painter, {left + drawnWidth - m_unit / 5, 6.9 * m_unit}, availableWidth - drawnWidth, m_value.mid(8),
               fontOfSize(1.65 * m_unit));
}

void Readout::paintRow(QPainter& painter) {
    const double left = m_unit / 2;
    const double availableWidth = width() - m_unit;
    painter.fillRect(QRectF{left, 0, availableWidth, 1}, theme().line);
    painter.setPen(theme().text);
    const double drawnWidth = drawValue(painter, {left + availableWidth, 2.5 * m_unit}, availableWidth * 0.62, m_value,
                                        fontOfSize(1.65 * m_unit), Qt::AlignRight);
    painter.setPen(theme().muted);
    const double captionWidth = availableWidth - drawnWidth - m_unit;
    drawFitted(painter, {left, (m_note.isEmpty() ? 2.35 : 1.75) * m_unit}, captionWidth, m_caption,
               fontOfSize(1.2 * m_unit));
    drawFitted(painter, {left, 3 * m_unit}, captionWidth, m_note, fontOfSize(0.95 * m_unit));
}

void Readout::paintLines(QPainter& painter) {
    const auto write = [&](const QString& text, double baseline, double size, const QColor& colour) {
        painter.setPen(colour);
        return drawFitted(painter, {m_unit / 2, baseline * m_unit}, width() - m_unit, text, fontOfSize(size * m_unit));
    };
    if (m_shape == Title) {
        write(m_value, 1.8, 1.9, theme().text);
        write(m_note, 3.5, 1.2, property("notNow").toBool() ? theme().accent : theme().muted);
    } else if (m_shape == Tile) {
        painter.fillRect(QRectF{m_unit / 2, 0, width() - m_unit, 1}, theme().line);
        const QRectF twoLines{m_unit / 2, 0.3 * m_unit, width() - m_unit, 2.1 * m_unit};
        painter.setFont(fontOfSize(0.8 * m_unit));
        painter.setPen(theme().text);
        painter.drawText(twoLines, Qt::AlignVCenter | Qt::TextWordWrap,
                         painter.fontMetrics().elidedText(m_caption, Qt::ElideRight, qRound(1.8 * twoLines.width())));
        const double drawnWidth = write(m_value.left(5), 4.1, 1.65, theme().accent);
        drawFitted(painter, {m_unit / 2 + drawnWidth, 4.1 * m_unit}, width(), m_value.mid(5),
                   fontOfSize(0.75 * m_unit));
        write(m_note, 5.2, 0.75, theme().muted);
    } else {
        // The accent of a capital rises above its line.
        const QRectF box{m_unit / 2, 0.2 * m_unit, width() - m_unit, height() - 0.7 * m_unit};
        painter.setPen(m_colour.isValid() ? m_colour : theme().text);
        const int flags = m_value.contains(' ') ? Qt::TextWordWrap : Qt::TextWrapAnywhere;
        for (const double size : {1.35, 1.2, 1.1, 0.95, 0.8, 0.65, 0.5}) {
            painter.setFont(fontOfSize(std::max(1.0, size * m_unit)));
            if (painter.boundingRect(box, flags, m_value).height() <= box.height()) break;
        }
        painter.drawText(box, flags | Qt::TextDontClip, m_value);
    }
}

void Readout::mouseReleaseEvent(QMouseEvent* event) {
    if (rect().contains(event->position().toPoint())) copy();
}

void Readout::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Copy) || event->key() == Qt::Key_Return || event->key() == Qt::Key_Space)
        copy();
    else
        QWidget::keyPressEvent(event);
}

void Readout::copy() {
    copyText(textToCopy ? textToCopy() : m_value, this);
}

} // namespace scaliger
