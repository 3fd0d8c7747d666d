#include "ui/tonight/night_chart.h"

#include "notation/angles.h"
#include "text/numbers.h"
#include "ui/look/style.h"
#include "ui/look/theme.h"
#include "ui/widgets/canvas.h"

#include <QMouseEvent>

namespace scaliger {
namespace {

/// Returns the name and the altitude of the target, and then the Moon's.
QList<std::pair<QString, QString>> altitudeLines(const std::optional<Target>& target, const Moment& moment) {
    std::vector<Target> listed{{bodyName(Body::Moon), Body::Moon}};
    if (target && target->id != "moon") listed.insert(listed.begin(), *target);
    QList<std::pair<QString, QString>> lines;
    for (const Target& each : listed)
        if (const auto seen = sight(each.object, moment)) {
            const double degrees = seen->horizontal->altitude.degrees();
            const bool isDown = degrees < horizonAltitude(each.object, moment.observer().limits);
            lines.append(
                {each.name, isDown ? Words::tr("below the horizon") : numberText(std::max(0.0, degrees)) + "°"});
        }
    return lines;
}

} // namespace

NightChart::NightChart() {
    setObjectName("nightChart");
    setAccessibleName(Words::tr("Chart of the night"));
    setMinimumHeight(px(140));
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

void NightChart::showRemarks(const QStringList& remarks) {
    if (std::exchange(m_remarks, remarks) != remarks) update();
}

void NightChart::drawMargin(QPainter& painter) const {
    if (!m_picture->target()) return;
    const double room = m_picture->plot().left() - px(Gap::Normal);
    double y = m_picture->plot().center().y() + px(6) - px(9) * static_cast<double>(m_remarks.size());
    writeText(painter, {0, y}, m_picture->target()->name, px(TextSize::Title), theme().accent, Qt::AlignLeft, room);
    for (const QString& remark : m_remarks)
        writeText(painter, {0, y += px(19)}, remark, px(TextSize::Small), theme().text, Qt::AlignLeft, room);
}

void NightChart::readOut(std::optional<Instant<Tt>> tt) {
    m_readAt = tt;
    m_readOutLines.clear();
    if (tt) {
        const Moment moment = m_picture->night().noon.at(*tt);
        m_readOutLines.append(
            {wallMinuteText(tt, moment), Words::tr("LST") + ' ' + hoursText(moment.localSidereal()).left(5)});
        m_readOutLines += altitudeLines(m_picture->target(), moment);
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
        painter.fillRect(QRectF{xOf(m_now) - px(1), plot.top(), px(2) * 1.0, plot.height()}, ChartColours::ofPresent());
    drawMargin(painter);
    if (hasFocus()) drawRoundedBox(painter, plot, Qt::transparent, theme().accent);
    if (m_readAt) drawReadOut(painter);
}

void NightChart::mousePressEvent(QMouseEvent* event) {
    if (m_picture && picked && event->position().x() >= m_picture->plot().left())
        picked(m_picture->night().noon.at(m_picture->instantAt(event->position().x())).times());
}

void NightChart::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons() != Qt::NoButton) mousePressEvent(event);
    const double x = event->position().x();
    if (m_picture) readOut(x < m_picture->plot().left() ? std::nullopt : std::optional{m_picture->instantAt(x)});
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
