#include "ui/almanac/year_chart.h"

#include "notation/time_writer.h"
#include "planning/windows.h"
#include "text/numbers.h"
#include "ui/look/style.h"
#include "ui/look/theme.h"
#include "ui/widgets/canvas.h"

#include <QMouseEvent>

#include <QLocale>
#include <algorithm>

namespace scaliger {

YearChart::YearChart() {
    setObjectName("yearChart");
    setAccessibleName(Words::tr("Chart of the year"));
    setMinimumHeight(px(220));
    setMouseTracking(true);
    setFocusPolicy(Qt::TabFocus);
    setCursor(Qt::PointingHandCursor);
}

double YearChart::clockHours(const Night& night, Instant<Tt> tt) {
    // One offset serves the whole night, so that a change of the clocks falls between two nights.
    const Duration offset = night.noon.observer().zone.offsetAt(night.noon.times().utc);
    return toSeconds(night.noon.times().utc.sinceJ2000() + offset - DayTime{night.day}.sinceJ2000() +
                     (tt - night.noon.times().tt)) /
           3600;
}

void YearChart::showYear(YearOfNights year) {
    m_year = std::move(year);
    if (!m_year.nights.empty()) {
        const double midnight = clockHours(m_year.nights.front(), m_year.nights.front().midnight().times().tt);
        m_firstHour = midnight - 1;
        m_lastHour = midnight + 1;
    }
    for (const Night& night : m_year.nights)
        for (const TimeSpan& span : m_year.target&& m_year.target->id == "sun"
                                        ? darkEnoughFor(m_year.target->object, night)
                                        : night.sunBelow[0]) {
            m_firstHour = std::min(m_firstHour, clockHours(night, span.from) - 0.3);
            m_lastHour = std::max(m_lastHour, clockHours(night, span.to) + 0.3);
        }
    update();
    m_cache = {};
    markNight(m_markedDay);
}

void YearChart::markNight(DayNumber day) {
    m_markedDay = day;
    if (!m_year.nights.empty()) moveCursorTo(day - m_year.nights.front().day);
}

QRectF YearChart::plot() const {
    return QRectF{rect()}.adjusted(px(42), px(22), -px(4), -px(26));
}

double YearChart::xOf(DayNumber day) const {
    return plot().left() + plot().width() * (day - m_year.nights.front().day + 0.5) / m_year.nights.size();
}

void YearChart::moveCursorTo(double index) {
    m_cursor = static_cast<std::size_t>(std::clamp(index, 0.0, m_year.nights.size() - 1.0));
    const Night& night = m_year.nights[m_cursor];
    const auto lengthText = [&](const TimeSpans& spans) {
        const QString length = minutesText(totalLength(spans));
        return night.moonless && !spans.empty()
                   ? Words::tr("%1, of which %2 with no Moon and no twilight")
                         .arg(length, minutesText(totalLength(overlapOf(spans, *night.moonless))))
                   : length;
    };
    const QString text =
        Words::tr("Night of %1").arg(fullDate(night.day, night.noon.calendar())) + ". " +
        (m_year.target ? Words::tr("%1 is within your limits for %2.")
                             .arg(directionIsolated(m_year.target->name), lengthText(m_year.targetSpans[m_cursor]))
                       : night.summary());
    setAccessibleDescription(text);
    if (described) described(text);
    update();
}

void YearChart::pickNight() const {
    if (m_year.nights.empty() || !picked) return;
    const Night& night = m_year.nights[m_cursor];
    const TimeSpans& spans = m_year.targetSpans[m_cursor];
    const bool atTarget = !spans.empty() && m_year.target->id != "sun";
    picked((atTarget ? night.noon.at(spans.front().from + spans.front().length() / 2) : night.midnight()).times());
}

void YearChart::drawNights(QPainter& painter, const ChartColours& colours) const {
    painter.fillRect(plot(), colours.sky[0]);
    const double halfWidth = plot().width() / m_year.nights.size() / 2;
    for (std::size_t i = 0; i < m_year.nights.size(); ++i) {
        const Night& night = m_year.nights[i];
        const auto fill = [&](const TimeSpans& spans, const QColor& colour) {
            for (const TimeSpan& span : spans)
                painter.fillRect(QRectF{QPointF{xOf(night.day) - halfWidth, yOf(clockHours(night, span.from))},
                                        QPointF{xOf(night.day) + halfWidth, yOf(clockHours(night, span.to))}} &
                                     plot(),
                                 colour);
        };
        const TimeSpans moonless = night.moonless.value_or(night.dark());
        for (std::size_t stage = 0; stage < 3; ++stage)
            fill(night.sunBelow.at(stage), colours.sky.at(stage + 1));
        fill(night.dark(), colours.moonlitSky);
        fill(moonless, colours.sky[4]);
        fill(m_year.targetSpans[i], blend(colours.moonlitSky, colours.highlight, 0.33));
        fill(overlapOf(m_year.targetSpans[i], moonless), colours.highlight);
    }
}

void YearChart::drawAxes(QPainter& painter, const ChartColours& colours) const {
    const QRectF box = plot();
    const QColor grid = faded(colours.lines, 0.2);
    for (int hour = 2 * static_cast<int>(std::ceil(m_firstHour / 2)); hour < m_lastHour; hour += 2) {
        painter.fillRect(QRectF{box.left(), yOf(hour), box.width(), 1}, grid);
        writeText(painter, {box.left() - px(6), yOf(hour) + px(4)},
                  QString{"%1:00"}.arg(floorRemainder(hour, 24), 2, 10, QChar{'0'}), px(12), colours.text,
                  Qt::AlignRight);
    }
    for (const Night& night : m_year.nights) {
        const Date date = night.noon.calendar().dateOf(night.day);
        if (date.day != 1) continue;
        painter.fillRect(QRectF{xOf(night.day), box.top(), 1, box.height()}, grid);
        writeText(painter, {xOf(night.day) + box.width() / 24, box.top() - px(7)},
                  QLocale{inFrench() ? QLocale::French : QLocale::English}.monthName(date.month, QLocale::ShortFormat),
                  px(12), colours.text, Qt::AlignHCenter, box.width() / 12);
    }
    auto key = skyKey(colours);
    if (m_year.target) {
        key.emplace_back(Words::tr("Target within your limits"), blend(colours.moonlitSky, colours.highlight, 0.33));
        key.emplace_back(Words::tr("The same, with no Moon"), colours.highlight);
    }
    drawKey(painter, {box.left(), box.bottom() + px(20)}, key, colours);
}

void YearChart::paintEvent(QPaintEvent*) {
    if (m_year.nights.empty()) return;
    const ChartColours colours = ChartColours::forScreen();
    if (m_cache.size() != size() * devicePixelRatioF()) {
        m_cache = QPixmap{size() * devicePixelRatioF()};
        m_cache.setDevicePixelRatio(devicePixelRatioF());
        m_cache.fill(theme().window);
        QPainter drawing{&m_cache};
        drawNights(drawing, colours);
        drawAxes(drawing, colours);
    }
    QPainter painter{this};
    painter.drawPixmap(0, 0, m_cache);
    const auto drawLine = [&](DayNumber day, const QColor& colour) {
        if (day >= m_year.nights.front().day && day <= m_year.nights.back().day)
            painter.fillRect(QRectF{xOf(day) - px(1), plot().top(), 2.0 * px(1), plot().height()}, colour);
    };
    drawLine(m_year.nights[m_cursor].day, colours.ink);
    drawLine(m_markedDay, ChartColours::ofPresent());
    if (hasFocus()) drawRoundedBox(painter, plot(), Qt::transparent, theme().accent);
}

void YearChart::mouseMoveEvent(QMouseEvent* event) {
    if (!m_year.nights.empty())
        moveCursorTo((event->position().x() - plot().left()) / plot().width() * m_year.nights.size());
}

void YearChart::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || !plot().contains(event->position())) return;
    mouseMoveEvent(event);
    pickNight();
}

void YearChart::keyPressEvent(QKeyEvent* event) {
    if (m_year.nights.empty()) return QWidget::keyPressEvent(event);
    switch (event->key()) {
    case Qt::Key_Left: return moveCursorTo(m_cursor - 1.0);
    case Qt::Key_Right: return moveCursorTo(m_cursor + 1.0);
    case Qt::Key_Up: return moveCursorTo(m_cursor - 7.0);
    case Qt::Key_Down: return moveCursorTo(m_cursor + 7.0);
    case Qt::Key_Return:
    case Qt::Key_Enter: return pickNight();
    default: return QWidget::keyPressEvent(event);
    }
}

} // namespace scaliger
