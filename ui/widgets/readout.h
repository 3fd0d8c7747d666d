#pragma once

#include <QPainterPath>
#include <QWidget>
#include <array>
#include <optional>

namespace scaliger {

/// A captioned value. A click, Enter or Ctrl+C copies it.
class Readout : public QWidget {
public:
    enum Shape {
        Large, ///< The caption above, and decimals in small digits.
        Row,   ///< The caption on the left, and the value on the right.
        Title, ///< The value over the note.
        Tile,  ///< The caption, the value and the note, one under the other.

        Prose, ///< The value as a paragraph, in type as large as fits.
    };
    Readout(Shape shape, QWidget* parent);

    void setCaption(const QString& caption, const QString& note = {});
    void setValue(const QString& value);
    const QString& value() const { return m_value; }
    /// Sets the unit of length, which is the font size of ordinary text. All other sizes are multiples of it.
    void setUnit(double pixels);
    /// Sets the colour of a paragraph, in place of that of ordinary text.
    void setColour(const QColor& colour) { m_colour = colour; }
    /// Returns the height of a readout of this shape, in the units of `setUnit`.
    static double heightOf(Shape shape) { return std::array{8.3, 3.8, 5.1, 5.9, 5.8}.at(shape); }
    /// If set, returns the text to copy in place of the displayed value.
    std::function<QString()> textToCopy;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    double widthBeforeChange();
    void paintChange(QPainter& painter);
    void paintAll(QPainter& painter);
    /// Draws the value, and remembers where, so that the next tick can repaint only the digits that change.
    double drawValue(QPainter& painter, QPointF at, double width, const QString& text, const QFont& font,
                     Qt::Alignment alignment);
    void paintLarge(QPainter& painter);
    void paintRow(QPainter& painter);
    void paintLines(QPainter& painter);
    void copy();

    Shape m_shape;
    double m_unit = 14;
    QString m_caption;
    QString m_note;
    QString m_value;
    QColor m_colour;

    /// How the whole value was last drawn. It is empty if the value was shrunk, or drawn in two sizes.
    struct DrawnValue {
        QPointF start;
        QFont font;
        QColor colour;
        QHash<qsizetype, double> widthsOfStarts; ///< By their length. Measuring them costs as much as drawing.
        QHash<QChar, QPainterPath> outlines;     ///< Of large digits, which Qt would load from the font at each tick.
    };
    std::optional<DrawnValue> m_drawn;
    qsizetype m_firstChanged = 0; ///< The first character of the value that must be drawn again.
    QRect m_changedBox;
};

/// Draws one line of text with its baseline at `at`. Text wider than `width` is shrunk, to 60% at the smallest, then
/// elided. Returns the width drawn.
double drawFitted(QPainter& painter, QPointF at, double width, const QString& text, QFont font,
                  Qt::Alignment alignment = Qt::AlignLeft);

} // namespace scaliger
