#include "ui/dialogs/horizon_editor.h"

#include "ui/look/sky_colours.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/parts.h"

namespace scaliger {
namespace {

/// The part of the canvas that shows the sky, from the north round to the north, and from 0° to 90°.
constexpr QRectF panoramaSky{34, 4, 468, 150};

QPointF panoramaPoint(double azimuthDegrees, double altitudeDegrees) {
    return {panoramaSky.left() + panoramaSky.width() * azimuthDegrees / 360,
            panoramaSky.bottom() - panoramaSky.height() * std::max(0.0, altitudeDegrees) / 90};
}

Horizon::Point skyPointAt(QPointF point) {
    return {std::clamp(std::round((point.x() - panoramaSky.left()) / panoramaSky.width() * 72) * 5, 0.0, 355.0),
            std::clamp(std::round((panoramaSky.bottom() - point.y()) / panoramaSky.height() * 90), 0.0, 89.0)};
}

} // namespace

HorizonEditor::HorizonEditor(const Horizon& initial)
    : m_panorama{named(new Canvas{Words::tr("Horizon"), {510, 176}}, "panorama")},
      m_error{named(paragraph({}, Tone::Warning), "horizonError")}, m_shown{initial} {
    m_panorama->draw = [this](QPainter& painter) { draw(painter); };
    m_panorama->pressed = [this](QPointF point) { drawOver(point, point); };
    m_panorama->dragged = [this](QPointF from, QPointF to) { drawOver(from, to); };
    m_panorama->setFocusPolicy(Qt::NoFocus);
    m_panorama->setCursor(Qt::CrossCursor);
    m_panorama->setFixedHeight(px(176));
    named(m_text, "horizonText")->setPlainText(initial.text());
    m_text->setAccessibleName(Words::tr("Pairs of azimuth and altitude"));
    m_text->setPlaceholderText(Words::tr("An azimuth and an altitude on each line, all the way round, like 90 40"));
    m_text->setTabChangesFocus(true);
    m_text->setFixedSize(px(130), px(156));
    connect(m_text, &QPlainTextEdit::textChanged, this, [this] {
        const Checked<Horizon> read = horizon();
        showFailure(m_error, read);
        if (read) m_shown = *read;
        m_panorama->update();
    });
    setLayout(column(
        {row({{paragraph(
                   Words::tr(
                       "Your horizon: draw your trees and roofs, type them, or import a file of NINA, Stellarium or Cartes du Ciel."),
                   Tone::Muted),
               1},
              named(button(Words::tr("Import…"), [this] { importFile(); }), "importHorizon"),
              named(button(Words::tr("Clear"), [this] { m_text->clear(); }), "clearHorizon")}),
         row({{m_panorama, 1}, column({m_text, {}})}), m_error}));
}

void HorizonEditor::draw(QPainter& painter) const {
    const SkyColours colours = SkyColours::forSunAt(-1);
    painter.fillRect(panoramaSky, colours.zenith);
    QPolygonF land{panoramaPoint(360, 0), panoramaPoint(0, 0)};
    for (int azimuth = 0; azimuth <= 360; ++azimuth)
        land << panoramaPoint(azimuth, m_shown.altitudeAt(azimuth));
    painter.setPen(QPen{colours.gold, 1.5});
    painter.setBrush(SkyColours::forSunAt(-90).zenith);
    painter.drawPolygon(land);
    for (const int altitude : {0, 30, 60}) {
        drawStroke(painter, panoramaPoint(0, altitude), panoramaPoint(360, altitude), faded(colours.lines, 0.25));
        writeText(painter, panoramaPoint(0, altitude) + QPointF{-6, 4}, QString::number(altitude) + "°", 12,
                  theme().muted, Qt::AlignRight);
    }
    for (int azimuth = 0;
         const QString& name : {Words::tr("North"), Words::tr("East"), Words::tr("South"), Words::tr("West")}) {
        drawStroke(painter, panoramaPoint(azimuth, 0), panoramaPoint(azimuth, 90), faded(colours.lines, 0.25));
        writeText(painter, panoramaPoint(azimuth, 0) + QPointF{0, 17}, name + ' ' + QString::number(azimuth) + "°", 12,
                  theme().text, Qt::AlignHCenter);
        azimuth += 90;
    }
}

void HorizonEditor::drawOver(QPointF from, QPointF to) {
    if (!horizon()) return; // The text that the user is typing must not be lost.
    const Horizon::Point left = skyPointAt(from.x() < to.x() ? from : to);
    const Horizon::Point right = skyPointAt(from.x() < to.x() ? to : from);
    std::vector<Horizon::Point> points = m_shown.points();
    // The line stays as it was on either side of the stroke.
    const auto isBeside = [&](double azimuth) {
        return std::abs(std::remainder(azimuth - (left.azimuthDegrees + right.azimuthDegrees) / 2, 360)) <=
               (right.azimuthDegrees - left.azimuthDegrees) / 2 + 5;
    };
    std::erase_if(points, [&](const Horizon::Point& point) { return isBeside(point.azimuthDegrees); });
    for (const double azimuth : {std::fmod(left.azimuthDegrees + 355, 360), std::fmod(right.azimuthDegrees + 5, 360)})
        points.push_back({azimuth, std::round(std::max(0.0, m_shown.altitudeAt(azimuth)))});
    points.push_back(right);
    if (left.azimuthDegrees != right.azimuthDegrees) points.push_back(left);
    std::ranges::stable_sort(points, {}, &Horizon::Point::azimuthDegrees);
    QStringList lines;
    for (const auto& [azimuth, altitude] : points)
        lines << QString::number(azimuth) + ' ' + QString::number(altitude);
    m_text->setPlainText(lines.join('\n'));
}

void HorizonEditor::importFile() {
    chooseFileToOpen(this, Words::tr("Horizon"), [this](const QString& path) {
        const Checked<Horizon> read = Horizon::readFile(path);
        if (read) m_text->setPlainText(read->text());
        showFailure(m_error, read);
    });
}

} // namespace scaliger
