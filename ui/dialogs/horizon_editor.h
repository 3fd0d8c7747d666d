#pragma once

#include "observer/limits.h"
#include "ui/widgets/canvas.h"

#include <QLabel>
#include <QPlainTextEdit>

namespace scaliger {

/// Lets the user draw a horizon, type it or import it. The text is the horizon, and the drawing follows it.
class HorizonEditor : public QWidget {
public:
    explicit HorizonEditor(const Horizon& initial);

    Checked<Horizon> horizon() const { return Horizon::read(m_text->toPlainText()); }

private:
    void draw(QPainter& painter) const;
    void drawOver(QPointF from, QPointF to);
    void importFile();

    Canvas* m_panorama;
    QPlainTextEdit* m_text = new QPlainTextEdit;
    QLabel* m_error;
    Horizon m_shown; ///< The last horizon that could be read.
};

} // namespace scaliger
