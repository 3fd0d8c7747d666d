#include "ui/charts/night_picture.h"

#include "observer/track.h"
#include "sky/sidereal.h"
#include "ui/dial/bodies.h"
#include "ui/look/sky_colours.h"
#include "ui/look/theme.h"
#include "ui/widgets/canvas.h"

#include <algorithm>

namespace scaliger {

QColor ChartColours::ofPresent() {
    return Theme::of(theme().kind == Theme::Red ? Theme::Red : Theme::Dark).warning;
}

ChartColours ChartColours::forScreen() {
    const SkyColours night = SkyColours::forSunAt(-90);
    const auto skyAt = [](double sunAltitude) {
        const SkyColours colours = SkyColours::forSunAt(sunAltitude);
        return blend(colours.zenith, colours.horizon, 0.55);
    };
    ChartColours colours{{skyAt(20), skyAt(0), skyAt(-6), skyAt(-12), night.zenith},
                         blend(night.zenith, night.ink, 0.11),
                         night.ink,
                         night.lines,
                         night.gold,
                         blend(night.zenith, night.lines, 0.8),
                         night.zenith,
                         theme().text,
                         theme().muted,
                         theme().accent};
    if (theme().kind != Theme::Red) return colours;
    // In red, only brightness tells the parts of the night apart.
    colours.sky = {QColor{84, 0, 0}, QColor{68, 0, 0}, QColor{54, 0, 0}, QColor{40, 0, 0}, QColor{4, 0, 0}};
    colours.moonlitSky = QColor{24, 0, 0};
    return colours;
}

ChartColours ChartColours::forPaper() {
    const QColor grey{0x505050};
    return {{Qt::white, QColor{0xF3F6FB}, QColor{0xE6ECF6}, QColor{0xD9E2F1}, QColor{0xB4C2DC}},
            QColor{0xF4ECCF},
            Qt::black,
            Qt::black,
            Qt::black,
            QColor{0x2C4470},
            Qt::white,
            Qt::black,
            grey,
            grey};
}

QString barMarksText(bool hasFlip, bool hasEvents) {
    QStringList parts{Words::tr("bar: within your limits"), Words::tr("notch: transit")};
    if (hasFlip) parts << Words::tr("triangle: meridian flip");
    if (hasEvents) parts << Words::tr("diamond: minimum or planet’s transit");
    return parts.join(" · ");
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

NightPicture::NightPicture(Night night, std::optional<Target> target)
    : m_night{std::move(night)}, m_target{std::move(target)}, m_shown{m_night.noon.times().tt,
                                                                      m_night.noon.times().tt + oneDay} {
    const Duration margin = std::chrono::minutes{40};
    const bool takesDaylight = m_night.noon.observer().limits.sunBelowDegrees > 0;
    if (!takesDaylight && m_night.dusk[0] && m_night.dawn[0] && *m_night.dusk[0] < *m_night.dawn[0])
        m_shown = {*m_night.dusk[0] - margin, *m_night.dawn[0] + margin};
}

QRectF NightPicture::plot() const {
    return QRectF{{}, m_size}.adjusted(px(160), px(22), -px(16), -px(22));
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

void NightPicture::drawSky(QPainter& painter, const QRectF& rows, const ChartColours& colours) const {
    const auto fill = [&](const TimeSpans& spans, const QColor& colour) {
        for (const TimeSpan& span : overlapOf(spans, {m_shown}))
            painter.fillRect(QRectF{QPointF{xOf(span.from), rows.top()}, QPointF{xOf(span.to), rows.bottom()}}, colour);
    };
    fill({m_shown}, colours.sky[0]);
    for (std::size_t stage = 0; stage < 3; ++stage)
        fill(m_night.sunBelow.at(stage), colours.sky.at(stage + 1));
    fill(m_night.dark(), colours.moonlitSky);
    fill(m_night.moonless.value_or(m_night.dark()), colours.sky[4]);
}

void NightPicture::drawTimeAxes(QPainter& painter, const ChartColours& colours) const {
    const QRectF box = plot();
    const QColor grid = faded(colours.lines, 0.08);
    const Moment start = m_night.noon.at(m_shown.from);
    const int labelStepHours = box.width() * 3600 / toSeconds(m_shown.length()) < px(42) ? 2 : 1;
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
    writeText(painter, {0, box.top() - px(9)}, Words::tr("Sidereal time"), px(12), colours.accent);
    writeText(painter, {0, box.bottom() + px(16)}, start.observer().zone.name(), px(12), colours.muted, Qt::AlignLeft,
              box.left() - px(8));
}

void NightPicture::drawMoonCurve(QPainter& painter, const ChartColours& colours) const {
    const QPolygonF curve = curveOf(altitudeCurve(Body::Moon, m_night.noon), m_shown);
    const QPointF top = std::ranges::min(curve, {}, &QPointF::y);
    if (top.y() >= plot().bottom()) return;
    painter.setPen(QPen{faded(colours.ink, 0.25), 1});
    painter.drawPolyline(curve);
    const Moment midnight = m_night.midnight();
    const bool litOnRight = midnight.sky().isMoonWaxing() == (midnight.site().latitude->degreesNorth() >= 0);
    const QRectF inside = plot().adjusted(px(11), px(11), -px(11), -px(11));
    drawMoon(painter,
             {std::max(inside.left(), std::min(top.x(), inside.right())),
              std::max(inside.top(), std::min(top.y(), inside.bottom()))},
             px(8), midnight.sky().moonLitFraction(), {litOnRight ? 1.0 : -1.0, 0});
}

void NightPicture::drawLimit(QPainter& painter, const ChartColours& colours) const {
    const Track track{m_target->object, m_night.noon, oneDay};
    QPolygonF line;
    for (Instant<Tt> tt = m_shown.from; tt < m_shown.to; tt = tt + std::chrono::minutes{2})
        line << QPointF{xOf(tt), yOf(m_night.noon.observer().limits.altitudeLimitAt(track.horizontalAt(tt).azimuth))};
    painter.setPen(QPen{faded(colours.lines, 0.7), 1, Qt::DashLine});
    painter.drawPolyline(line);
    writeText(painter, line.back() - QPointF{1, 1} * px(5), Words::tr("your limit"), px(12), colours.lines,
              Qt::AlignRight);
}

void NightPicture::drawTarget(QPainter& painter, const ChartColours& colours) const {
    const AltitudeCurve altitude = altitudeCurve(m_target->object, m_night.noon);
    painter.setPen(QPen{faded(colours.highlight, 0.7), px(1) * 1.0});
    painter.drawPolyline(curveOf(altitude, m_shown));
    painter.setPen(QPen{colours.highlight, px(1) * 3.0, Qt::SolidLine, Qt::RoundCap});
    for (const TimeSpan& span : windowsOf(m_target->object, m_night))
        painter.drawPolyline(curveOf(altitude, span));
}

void NightPicture::draw(QPainter& painter, const ChartColours& colours) const {
    drawSky(painter, plot(), colours);
    drawTimeAxes(painter, colours);
    for (const int degrees : {30, 60}) {
        painter.fillRect(QRectF{plot().left(), yOf(degrees), plot().width(), 1}, faded(colours.lines, 0.08));
        writeText(painter, {plot().left() + px(4), yOf(degrees) - px(3)}, QString::number(degrees) + "°", px(12),
                  colours.lines);
    }
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setClipRect(plot());
    drawMoonCurve(painter, colours);
    if (m_target && sight(m_target->object, m_night.noon)) {
        drawLimit(painter, colours);
        drawTarget(painter, colours);
    }
    painter.restore();
}

void NightPicture::drawBar(QPainter& painter, const QRectF& rows, const TargetNight& target,
                           const ChartColours& colours) const {
    const double y = rows.center().y();
    const double half = px(9);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setClipRect(QRectF{plot().left(), rows.top(), plot().width(), rows.height()}, Qt::IntersectClip);
    writeText(painter, {plot().center().x(), y + px(4)}, target.whyNoWindow, px(12), colours.lines, Qt::AlignHCenter);
    const double notch = target.passages.transit ? xOf(*target.passages.transit) : -1;
    for (const TimeSpan& span : target.best.spans) {
        const QRectF bar{QPointF{xOf(span.from), y - half}, QPointF{xOf(span.to), y + half}};
        painter.setPen(Qt::NoPen);
        painter.setBrush(colours.bar);
        painter.drawRoundedRect(bar, px(4), px(4));
        // The notch leaves room for a time that is written across it.
        const bool crossesTime = std::min(notch - bar.left(), bar.right() - notch) < px(42);
        if (notch > bar.left() && notch < bar.right())
            for (const double top : {bar.top(), crossesTime ? bar.bottom() - px(3) : y})
                painter.fillRect(QRectF{notch - px(1), top, 2.0 * px(1), crossesTime ? px(3) : half}, colours.onBar);
        if (bar.width() < px(84)) {
            if (target.best.spans.size() == 1)
                writeText(painter, {bar.left() - px(6), y + px(4)}, wallSpansText({span}, m_night.noon), px(12),
                          colours.ink, Qt::AlignRight);
            continue;
        }
        writeText(painter, {bar.left() + px(6), y + px(4)}, wallMinuteText(span.from, m_night.noon), px(12),
                  colours.onBar);
        writeText(painter, {bar.right() - px(6), y + px(4)}, wallMinuteText(span.to, m_night.noon), px(12),
                  colours.onBar, Qt::AlignRight);
    }
    const auto drawMark = [&](Instant<Tt> tt, const QPolygonF& shape) {
        painter.setPen(QPen{colours.sky[4], 1});
        painter.setBrush(colours.ink);
        painter.drawPolygon(QTransform::fromScale(px(5), px(5)).map(shape).translated(xOf(tt), y - half));
    };
    if (target.flip && !target.best.spans.empty())
        drawMark(*target.flip, QList<QPointF>{{-1, -0.8}, {1, -0.8}, {0, 0.9}});
    for (const TimeSpan& event : target.events) {
        painter.fillRect(QRectF{xOf(event.from), y - half - px(2), xOf(event.to) - xOf(event.from), 1.5 * px(1)},
                         colours.ink);
        drawMark(event.from + event.length() / 2, QList<QPointF>{{-1, 0}, {0, -1}, {1, 0}, {0, 1}});
    }
    painter.restore();
}

} // namespace scaliger
