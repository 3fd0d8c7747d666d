#include "ui/tonight/night_picture.h"

#include "observer/best_hours.h"
#include "sky/sidereal.h"
#include "ui/dial/bodies.h"
#include "ui/look/sky_colours.h"
#include "ui/look/theme.h"
#include "ui/widgets/canvas.h"

#include <algorithm>

namespace scaliger {

namespace {

QPointF highestPointOf(const QPolygonF& curve) {
    return *std::min_element(curve.begin(), curve.end(), [](QPointF a, QPointF b) { return a.y() < b.y(); });
}

double chartLabelWidth(const QString& text) {
    return std::min<double>(QFontMetricsF{fontOf(TextSize::Caption)}.horizontalAdvance(text), px(150));
}

} // namespace

ChartColours ChartColours::forScreen() {
    const SkyColours night = SkyColours::forSunAt(-90);
    const auto skyAt = [](double sunAltitude) {
        const SkyColours colours = SkyColours::forSunAt(sunAltitude);
        return blend(colours.zenith, colours.horizon, 0.55);
    };
    return {{skyAt(20), skyAt(0), skyAt(-6), skyAt(-12), night.zenith},
            blend(night.zenith, night.ink, 0.2),
            night.ink,
            night.lines,
            night.gold,
            theme().text,
            theme().muted,
            theme().accent};
}

ChartColours ChartColours::forPaper() {
    const QColor grey{0x505050};
    return {{Qt::white, QColor{0xF3F6FB}, QColor{0xE6ECF6}, QColor{0xD9E2F1}, QColor{0xB4C2DC}},
            QColor{0xF4ECCF},
            Qt::black,
            Qt::black,
            Qt::black,
            Qt::black,
            grey,
            grey};
}

std::vector<std::pair<QString, QColor>> skyKey(const ChartColours& colours) {
    return {{Words::tr("Twilight"), colours.sky[2]},
            {Words::tr("Night, Moon up"), colours.moonlitSky},
            {Words::tr("Night, no Moon"), colours.sky[4]}};
}

void drawKey(QPainter& painter, QPointF at, const std::vector<std::pair<QString, QColor>>& entries,
             const ChartColours& colours) {
    for (const auto& [name, colour] : entries) {
        painter.setPen(colours.muted);
        painter.setBrush(colour);
        painter.drawRect(QRectF{at - QPointF{0, 1.0 * px(10)}, QSizeF{1, 1} * px(11)});
        at.rx() += px(34) + writeText(painter, at + QPointF{1.0 * px(17), 0}, name, px(12), colours.muted);
    }
}

NightPicture::NightPicture(Night night, std::vector<Target> targets, bool firstIsSelected)
    : m_night{std::move(night)}, m_targets{std::move(targets)},
      m_firstIsSelected{firstIsSelected}, m_shown{m_night.noon.times().tt, m_night.noon.times().tt + oneDay} {
    const Duration margin = std::chrono::minutes{40};
    if (m_night.dusk[0] && m_night.dawn[0] && *m_night.dusk[0] < *m_night.dawn[0])
        m_shown = {*m_night.dusk[0] - margin, *m_night.dawn[0] + margin};
}

QRectF NightPicture::plot() const {
    return QRectF{{}, m_size}.adjusted(px(40), px(22), -px(8), -px(22));
}

double NightPicture::xOf(Instant<Tt> tt) const {
    return plot().left() +
           plot().width() * std::clamp(toSeconds(tt - m_shown.from) / toSeconds(m_shown.length()), -1.0, 2.0);
}

Instant<Tt> NightPicture::instantAt(double x) const {
    return m_shown.from +
           fromSeconds(toSeconds(m_shown.length()) * std::clamp((x - plot().left()) / plot().width(), 0.001, 0.999));
}

QPolygonF NightPicture::curveOf(const AltitudeCurve& curve, TimeSpan span) const {
    const auto steps = 1 + span.length() / std::chrono::minutes{6};
    QPolygonF points;
    for (int step = 0; step <= steps; ++step) {
        const Instant<Tt> tt = span.from + span.length() * step / steps;
        points << QPointF{xOf(tt), yOf(curve.at(tt).degrees)};
    }
    return points;
}

QPointF NightPicture::keptInside(QPointF point, double halfWidth) const {
    const QRectF box = plot();
    return {
        std::clamp(point.x(), box.left() + halfWidth, std::max(box.left(), box.right() - 2 * halfWidth) + halfWidth),
        std::max(point.y(), box.top() + px(13))};
}

void NightPicture::drawSky(QPainter& painter, const ChartColours& colours) const {
    const auto fill = [&](const TimeSpans& spans, const QColor& colour) {
        for (const TimeSpan& span : overlapOf(spans, {m_shown}))
            painter.fillRect(QRectF{QPointF{xOf(span.from), plot().top()}, QPointF{xOf(span.to), plot().bottom()}},
                             colour);
    };
    fill({m_shown}, colours.sky[0]);
    for (std::size_t stage = 0; stage < 3; ++stage)
        fill(m_night.sunBelow.at(stage), colours.sky.at(stage + 1));
    fill(m_night.dark(), colours.moonlitSky);
    fill(m_night.moonless.value_or(m_night.dark()), colours.sky[4]);
}

void NightPicture::drawAxes(QPainter& painter, const ChartColours& colours) const {
    const QRectF box = plot();
    const QColor grid = faded(colours.lines, 0.14);
    for (const int degrees : {30, 60}) {
        const double y = yOf(degrees);
        painter.fillRect(QRectF{box.left(), y, box.width(), 1}, grid);
        writeText(painter, {box.left() - px(6), y + px(4)}, QString::number(degrees) + "°", px(11), colours.muted,
                  Qt::AlignRight);
    }
    const Moment start = m_night.noon.at(m_shown.from);
    const int labelStepHours = box.width() * 3600 / toSeconds(m_shown.length()) < px(40) ? 2 : 1;
    const Duration hour = std::chrono::hours{1};
    for (Instant<Tt> tt = m_shown.from + (hour - start.wallTime().time % hour); tt < m_shown.to; tt = tt + hour) {
        const QString text = wallMinuteText(tt, start);
        painter.fillRect(QRectF{xOf(tt), box.top(), 1, box.height()}, grid);
        if (text.left(2).toInt() % labelStepHours == 0 && xOf(tt) > box.left() + px(14) &&
            xOf(tt) < box.right() - px(8))
            writeText(painter, {xOf(tt), box.bottom() + px(16)}, text, px(12), colours.text, Qt::AlignHCenter);
    }
    const double sidereal = start.localSidereal().hours();
    for (int siderealHour = static_cast<int>(sidereal) + 1;; ++siderealHour) {
        const double x = xOf(m_shown.from + fromSeconds((siderealHour - sidereal) * 3600 / siderealRate));
        if (x > box.right() - px(6)) break;
        painter.fillRect(QRectF{x, box.top() - px(6), 1, px(6) * 1.0}, colours.accent);
        if (siderealHour % labelStepHours == 0 && x > box.left() + px(8))
            writeText(painter, {x, box.top() - px(9)}, QString::number(siderealHour % 24) + " h", px(12),
                      colours.accent, Qt::AlignHCenter);
    }
    writeText(painter, {0, box.top() - px(9)}, Words::tr("LST"), px(12), colours.accent);
    writeText(painter, {0, box.bottom() + px(16)}, start.observer().zone.abbreviationAt(start.times().utc), px(12),
              colours.text, Qt::AlignLeft, px(46));
}

QRectF NightPicture::drawMoonCurve(QPainter& painter, const ChartColours& colours) const {
    const QPolygonF curve = curveOf(altitudeCurve(Body::Moon, m_night.noon), m_shown);
    painter.setPen(QPen{faded(colours.ink, 0.55), 1, Qt::DashLine});
    painter.drawPolyline(curve);
    if (highestPointOf(curve).y() >= plot().bottom()) return {};
    const QString name = bodyName(Body::Moon);
    const double halfWidth = px(14) + chartLabelWidth(name) / 2;
    QPointF at = keptInside(highestPointOf(curve) + QPointF{halfWidth - px(12), 0}, halfWidth);
    at = {at.x() - halfWidth + px(12), std::min(at.y(), plot().bottom() - px(11))};
    const Moment midnight = m_night.midnight();
    const bool litOnRight = midnight.sky().isMoonWaxing() == (midnight.site().latitude->degreesNorth() >= 0);
    drawMoon(painter, at, px(9), midnight.sky().moonLitFraction(), {litOnRight ? 1.0 : -1.0, 0});
    writeText(painter, at + QPointF{1.0 * px(13), -1.0 * px(2)}, name, px(12), colours.ink);
    return {at - QPointF{1, 1} * px(12), QSizeF{2 * halfWidth, 1.0 * px(22)}};
}

void NightPicture::drawTargets(QPainter& painter, const ChartColours& colours, std::vector<QRectF> occupied) const {
    for (const Target& target : m_targets) {
        const bool selected = m_firstIsSelected && &target == &m_targets.front();
        const QColor colour = selected ? colours.highlight : faded(colours.lines, m_targets.size() > 8 ? 0.5 : 0.8);
        const AltitudeCurve altitude = altitudeCurve(target.object, m_night.noon);
        const QPolygonF curve = curveOf(altitude, m_shown);
        painter.setPen(QPen{colour, px(1) * 0.9});
        painter.drawPolyline(curve);
        const BestHours best = bestHoursOf(target.object, m_night);
        painter.setPen(QPen{colour, px(1) * (selected ? 3.4 : 2.4), Qt::SolidLine, Qt::RoundCap});
        for (const TimeSpan& span : best.spans)
            painter.drawPolyline(curveOf(altitude, span));
        if (const Body* body = std::get_if<Body>(&target.object); body && *body == Body::Moon)
            continue; // It has its name.

        // The name goes at the top of the curve or, if another is there, a little along it.
        const double width = chartLabelWidth(target.name) + px(6);
        const double topX = best.spans.empty() ? highestPointOf(curve).x() : xOf(best.highest.tt);
        for (const int shift : {0, 70, -70, 140, -140}) {
            const Instant<Tt> tt = instantAt(topX + px(shift));
            const double y = yOf(altitude.at(tt).degrees);
            const bool fitsAbove = y - px(18) > plot().top();
            const QPointF at = keptInside({xOf(tt), fitsAbove ? y - px(6) : y + px(26)}, width / 2);
            const QRectF box{at.x() - width / 2, at.y() - px(11), width, px(14) * 1.0};
            const auto covers = [&](const QRectF& other) { return other.intersects(box); };
            if (at.y() > plot().bottom() - px(6) || std::any_of(occupied.begin(), occupied.end(), covers)) continue;
            occupied.push_back(box);
            writeText(painter, at, target.name, px(12), selected ? colours.highlight : colours.ink, Qt::AlignHCenter,
                      px(150));
            break;
        }
    }
}

void NightPicture::draw(QPainter& painter, const ChartColours& colours) const {
    drawSky(painter, colours);
    drawAxes(painter, colours);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setClipRect(plot());
    drawTargets(painter, colours, {drawMoonCurve(painter, colours)});
    painter.restore();
}

} // namespace scaliger
