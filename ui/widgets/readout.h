#pragma once

#include <QWidget>
#include <array>

namespace scaliger {

/// A captioned value. A click, Enter or Ctrl+C copies it.
class Readout : public QWidget {
public:
    enum Shape {
        Large, ///< The caption above, and decimals in small digits.
        Row,   ///< The caption on the left, and the value on the right.
        Title, ///< The value over the note.
        Tile,  ///< The caption, the value and the note, one under the other.
        Line,  ///< The value alone.
    };
    Readout(Shape shape, QWidget* parent);

    void setCaption(const QString& caption, const QString& note = {});
    void setValue(const QString& value);
    const QString& value() const { return m_value; }
    /// The height of an ordinary letter. Every size follows from it.
    void setUnit(double pixels);
    /// In units.
    static double heightOf(Shape shape) { return std::array{8.4, 3.1, 4.4, 5.9, 2.6}.at(shape); }
    /// What is copied, if not the value as shown.
    std::function<QString()> textToCopy;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void paintLarge(QPainter& painter);
    void paintRow(QPainter& painter);
    void paintLines(QPainter& painter);
    void copy();

    Shape m_shape;
    double m_unit = 14;
    QString m_caption;
    QString m_note;
    QString m_value;
};

/// Draws one line on its baseline, in a smaller size if it would not fit. Returns its width.
double drawFitted(QPainter& painter, QPointF at, double width, const QString& text, QFont font,
                  Qt::Alignment side = Qt::AlignLeft);

} // namespace scaliger
