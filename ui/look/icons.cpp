#include "ui/look/icons.h"

#include "catalogue/presets.h"
#include "ui/look/theme.h"

#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QPainterPath>
#include <QXmlStreamReader>

#include <map>

namespace scaliger {
namespace {

constexpr double iconGridSize = 24;

struct IconShape {
    QPainterPath lines;
    double lineWidth = 1;
    double opacity = 1;
};

/// Reads the little of SVG that the icons use: polylines and circles. Qt's SVG module would be one more library to load
/// at each start, and to build for each system.
IconShape readIconShape(Icon icon) {
    IconShape shape;
    QFile file{QString{":/icons/%1.svg"}.arg(icon.fileName)};
    if (!file.open(QIODevice::ReadOnly)) return shape;
    for (QXmlStreamReader svg{&file}; !svg.atEnd();) {
        if (svg.readNext() != QXmlStreamReader::StartElement) continue;
        const QXmlStreamAttributes attributes = svg.attributes();
        const auto number = [&](const char* name) { return bundledNumber(attributes.value(name).toString()); };
        if (attributes.hasAttribute("stroke-width")) shape.lineWidth = number("stroke-width");
        if (attributes.hasAttribute("opacity")) shape.opacity = number("opacity");
        if (svg.name() == u"circle") shape.lines.addEllipse({number("cx"), number("cy")}, number("r"), number("r"));
        QPolygonF points;
        for (const QString& point : attributes.value("points").toString().split(' ', Qt::SkipEmptyParts))
            points << QPointF{bundledNumber(point.section(',', 0, 0)), bundledNumber(point.section(',', 1))};
        shape.lines.addPolygon(points);
    }
    return shape;
}

class ThemedIconEngine : public QIconEngine {
public:
    explicit ThemedIconEngine(Icon icon) : m_icon{icon} {}
    QIconEngine* clone() const override { return new ThemedIconEngine{m_icon}; }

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
    return QIcon{new ThemedIconEngine{icon}};
}

void drawIcon(QPainter& painter, Icon icon, const QRectF& box, const QColor& colour) {
    static std::map<std::string_view, IconShape> shapes;
    IconShape& shape = shapes[icon.fileName];
    if (shape.lines.isEmpty()) shape = readIconShape(icon);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(box.topLeft());
    painter.scale(box.width() / iconGridSize, box.height() / iconGridSize);
    painter.setOpacity(painter.opacity() * shape.opacity);
    painter.strokePath(shape.lines, QPen{colour, shape.lineWidth, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin});
    painter.restore();
}

} // namespace scaliger
