#include "ui/tonight/night_chart.h"

#include "notation/angles.h"
#include "text/numbers.h"
#include "ui/look/style.h"
#include "ui/look/theme.h"
#include "ui/widgets/canvas.h"

#include <QMouseEvent>

#include <map>

namespace scaliger {
namespace {

/// Returns the name and the altitude of each target, highest first, and then the Moon's. There is room for six lines,
/// so the lowest targets of a longer list are only counted.
QList<std::pair<QString, QString>> altitudeLines(const std::vector<Target>& targets, const Moment& moment) {
    std::multimap<double, std::pair<QString, QString>, std::greater<>> byAltitude;
    const auto add = [&](const Target& target) {
        const auto seen = sight(target.object, moment);
        if (!seen) return;
        const double degrees = seen->horizontal->altitude.degrees();
        const QString altitude = degrees < horizonAltitude(target.object) ? Words::tr("below the horizon")
                                                                          : numberText(std::max(0.0, degrees)) + "°";
        byAltitude.insert({degrees, {target.name, altitude}});
    };
    QList<std::pair<QString, QString>> lines;
    const auto takeLines = [&] {
        for (const auto& entry : std::exchange(byAltitude, {}))
            lines << entry.second;
    };
    for (const Target& target : targets)
        if (target.id != "moon") add(target);
    takeLines();
    if (const qsizetype count = lines.size(); count > 5) {
        lines.resize(4);
        lines.append({Words::tr("Lower targets"), QString::number(count - 4)});
    }
    add({bodyName(Body::Moon), Body::Moon});
    takeLines();
    return lines;
}

} // namespace

NightChart::NightChart() {
    setObjectName("nightChart");
    setAccessibleName(Words::tr("Chart of the night"));
    setMinimumHeight(px(160));
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMouseTracking(true);
    setFocusPolicy(Qt::TabFocus);
}

void NightChart::showNight(NightPicture picture) {
    m_picture = std::move(picture);
    resizeEvent(nullptr);
    readOut({});
}

void NightChart::resizeEvent(QResizeEvent*) {
    if (m_picture) m_picture->resize(size());
    m_cache = {};
}

void NightChart::showInstant(Instant<Tt> tt) {
    m_now = tt;
    if (m_picture && std::exchange(m_nowX, qRound(xOf(tt))) != qRound(xOf(tt))) update();
}

void NightChart::readOut(std::optional<Instant<Tt>> tt) {
    m_readAt = tt;
    m_readOutLines.clear();
    if (tt) {
        const Moment moment = m_picture->night().noon.at(*tt);
        m_readOutLines.append(
            {wallMinuteText(tt, moment), Words::tr("LST") + ' ' + hoursText(moment.localSidereal()).left(5)});
        m_readOutLines += altitudeLines(m_picture->targets(), moment);
    }
    QStringList spoken;
    for (const auto& [name, value] : std::as_const(m_readOutLines))
        spoken << name + ' ' + value;
    setAccessibleDescription(spoken.join('\n'));
    update();
}

void NightChart::drawReadOut(QPainter& painter) const {
    const QRectF plot = m_picture->plot();
    const double x = xOf(*m_readAt);
    painter.fillRect(QRectF{x, plot.top(), 1, plot.height()}, ChartColours::forScreen().ink);
    const QFontMetricsF metrics{fontOf(TextSize::Small)};
    double nameWidth = 0;
    double valueWidth = 0;
    for (const auto& [name, value] : m_readOutLines) {
        nameWidth = std::clamp<double>(metrics.horizontalAdvance(name) + 1, nameWidth, px(170));
        valueWidth = std::max(valueWidth, metrics.horizontalAdvance(value));
    }
    QRectF card{x + px(10), plot.top() + px(2), nameWidth + valueWidth + px(32),
                1.0 * px(17) * m_readOutLines.size() + px(10)};
    if (card.right() > plot.right()) card.moveRight(x - px(10));
    drawRoundedBox(painter, card, theme().panel, theme().line);
    double y = card.top() + px(1);
    for (const auto& line : m_readOutLines) {
        y += px(17);
        const QColor colour = &line == &m_readOutLines.front() ? theme().accent : theme().text;
        writeText(painter, {card.left() + px(9), y}, line.first, px(13), colour, Qt::AlignLeft, nameWidth);
        writeText(painter, {card.right() - px(9), y}, line.second, px(13), colour, Qt::AlignRight);
    }
}

void NightChart::paintEvent(QPaintEvent*) {
    if (m_cache.size() != size() * devicePixelRatioF()) {
        m_cache = QPixmap{size() * devicePixelRatioF()};
        m_cache.setDevicePixelRatio(devicePixelRatioF());
        m_cache.fill(theme().window);
        QPainter drawing{&m_cache};
        if (m_picture) m_picture->draw(drawing, ChartColours::forScreen());
    }
    QPainter painter{this};
    painter.drawPixmap(0, 0, m_cache);
    if (!m_picture) return;
    const QRectF plot = m_picture->plot();
    if (m_picture->contains(m_now))
        painter.fillRect(QRectF{xOf(m_now) - px(1), plot.top(), px(2) * 1.0, plot.height()},
                         Theme::of(theme().kind == Theme::Red ? Theme::Red : Theme::Dark).warning);
    if (hasFocus()) drawRoundedBox(painter, plot, Qt::transparent, theme().accent);
    if (m_readAt) drawReadOut(painter);
}

void NightChart::mousePressEvent(QMouseEvent* event) {
    if (m_picture && picked) picked(m_picture->night().noon.at(m_picture->instantAt(event->position().x())).times());
}

void NightChart::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons() != Qt::NoButton) mousePressEvent(event);
    if (m_picture) readOut(m_picture->instantAt(event->position().x()));
}

void NightChart::keyPressEvent(QKeyEvent* event) {
    if (!m_picture || !picked || (event->key() != Qt::Key_Left && event->key() != Qt::Key_Right))
        return QWidget::keyPressEvent(event);
    const Duration step = std::chrono::minutes{event->key() == Qt::Key_Left ? -10 : 10};
    const Instant<Tt> tt = m_picture->contains(m_now + step) ? m_now + step : m_picture->instantAt(xOf(m_now));
    picked(m_picture->night().noon.at(tt).times());
    readOut(tt);
}

} // namespace scaliger
