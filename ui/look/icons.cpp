#include "ui/look/icons.h"

#include "ui/look/theme.h"

#include <QIconEngine>
#include <QPainter>
#include <QPainterPath>

#include <array>

namespace scaliger {
namespace {

/// On a grid of 24, in the order of `Icon`. A stroke is a run of points; "o x y r" is a circle, and "a x y r from
/// span" an arc in degrees.
constexpr std::array iconStrokes{
    "o 12 12 9;12 7 12 12 16 14",
    "4 8 20 8;16 4 20 8 16 12;20 16 4 16;8 12 4 16 8 20",
    "18 7 18 4 6 4 13 12 6 20 18 20 18 17",
    "a 12 12 9 90 270;a 16.5 7.5 6.36 135 180",
    "2 9 12 4 22 9 12 14 2 9;6 11.5 6 17 12 20 18 17 18 11.5",
    "4 6 20 6;4 12 20 12;4 18 20 18",
    "o 12 12 9;12 3 12 21;12 8 18.5 6;12 12.5 20.5 10;12 17 20.5 14.5",
    "a 12 9.5 6.5 -30 240;6.4 12.8 12 21.5 17.6 12.8;o 12 9.5 2",
    "4 6 20 6 20 20 4 20 4 6;4 11 20 11;8 3 8 7;16 3 16 7",
    "18 6 9 12 18 18 18 6;6 6 6 18",
    "6 6 15 12 6 18 6 6;18 6 18 18",
    "9 6 9 18;15 6 15 18",
    "8 5 19 12 8 19 8 5",
    "15 6 9 12 15 18",
    "9 6 15 12 9 18",
    "6 9 12 15 18 9",
    "9 9 20 9 20 20 9 20 9 9;5 15 4 15 4 4 15 4 15 5",
    "5.5 12.5 10 17 18.5 7.5",
    "6.5 6.5 17.5 17.5;17.5 6.5 6.5 17.5",
};

QPainterPath pathOf(Icon icon) {
    QPainterPath path;
    for (const QByteArray& stroke : QByteArray{iconStrokes.at(static_cast<std::size_t>(icon))}.split(';')) {
        const QList<QByteArray> words = stroke.split(' ');
        const auto at = [&](qsizetype i) { return words[i].toDouble(); };
        if (words[0] == "o") {
            path.addEllipse({at(1), at(2)}, at(3), at(3));
        } else if (words[0] == "a") {
            const QRectF circle{at(1) - at(3), at(2) - at(3), 2 * at(3), 2 * at(3)};
            path.arcMoveTo(circle, at(4));
            path.arcTo(circle, at(4), at(5));
        } else {
            path.moveTo(at(0), at(1));
            for (qsizetype i = 2; i < words.size(); i += 2)
                path.lineTo(at(i), at(i + 1));
        }
    }
    return path;
}

class StrokeIconEngine : public QIconEngine {
public:
    explicit StrokeIconEngine(Icon icon) : m_icon{icon} {}
    QIconEngine* clone() const override { return new StrokeIconEngine{m_icon}; }

    void paint(QPainter* painter, const QRect& box, QIcon::Mode mode, QIcon::State state) override {
        const QColor colour = state == QIcon::On ? theme().accent : blend(theme().muted, theme().text, 0.5);
        drawIcon(*painter, m_icon, box, faded(colour, mode == QIcon::Disabled ? 0.4 : 1));
    }
    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap picture{size};
        picture.fill(Qt::transparent);
        QPainter painter{&picture};
        paint(&painter, picture.rect(), mode, state);
        return picture;
    }

private:
    Icon m_icon;
};

} // namespace

QIcon iconOf(Icon icon) {
    return QIcon{new StrokeIconEngine{icon}};
}

void drawIcon(QPainter& painter, Icon icon, const QRectF& box, const QColor& colour) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(box.topLeft());
    painter.scale(box.width() / 24, box.height() / 24);
    painter.strokePath(pathOf(icon), QPen{colour, icon >= Icon::Down && icon != Icon::Copy ? 2.5 : 1.8, Qt::SolidLine,
                                          Qt::RoundCap, Qt::RoundJoin});
    painter.restore();
}

} // namespace scaliger
