#include "ui/dial/dial.h"

#include "catalogue/target_names.h"
#include "notation/angles.h"
#include "system/pool_task.h"
#include "ui/look/style.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/readout.h"

#include <QApplication>
#include <QKeyEvent>
#include <QThreadPool>

namespace scaliger {

Dial::Dial() {
    setObjectName("dial");
    setAccessibleName(Words::tr("Sky dial"));
    setAccessibleDescription(Words::tr(
        "Drag the sky, or press ← and →, to change the time. ↑ and ↓ select an object above the horizon, and Enter pins it."));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setAttribute(Qt::WA_OpaquePaintEvent);
}

QRect Dial::dialRect() const {
    const int usedHeight = std::min(height(), m_greatestSide);
    const int side = std::min(width(), usedHeight);
    return {(width() - side) / 2, (usedHeight - side) / 2, side, side};
}

void Dial::setGreatestSide(int pixels) {
    if (std::exchange(m_greatestSide, pixels) != pixels) update();
}

QPointF Dial::positionOf(QPointF onMap) const {
    return QRectF{dialRect()}.center() + onMap * (dialRect().width() * DialFace::skyRadiusFraction(map()) / 2);
}

QPointF Dial::toMapPoint(QPointF position) const {
    return (position - QRectF{dialRect()}.center()) / (dialRect().width() * DialFace::skyRadiusFraction(map()) / 2);
}

bool Dial::prepareDrawing() {
    waitForDrawing();
    const bool faceFits = m_face && m_face->fits(scene().map, sidePixels());
    if (faceFits && !m_pictureIsStale) return false;
    if (!faceFits) m_face = DialFace::make(scene().map, sidePixels());
    m_pictureIsStale = false;
    return true;
}

void Dial::waitForDrawing() {
    try {
        if (m_drawing.valid()) m_drawing.get();
    } catch (const std::exception& error) {
        m_drawingError = unexpectedErrorMessage(error);
    }
}

void Dial::drawAhead() {
    // Any earlier, the drawing would take a core from the window system just as it opens the window.
    window()->installEventFilter(this);
}

bool Dial::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Paint) {
        watched->removeEventFilter(this);
        startDrawing();
    }
    return false;
}

void Dial::startDrawing() {
    if (!canDraw() || !prepareDrawing()) return;

    // From any thread outside this pool, Qt 6.4 would pass each small shape to the pool and wait for it.
    QThreadPool::globalInstance()->setExpiryTimeout(-1); // A new thread would load the fonts again.
    m_drawing =
        startOnPool(*QThreadPool::globalInstance(), [face = m_face.get(), sky = &scene()] { face->drawSky(*sky); });
}

void Dial::redrawSky() {
    waitForDrawing();
    m_drawingError.reset();
    if (m_sceneMoment) m_sceneMoment = m_moment;
    m_scene.reset();
    m_pictureIsStale = true;
    update();
}

const DialScene& Dial::scene() {
    if (!m_scene) {
        m_scene.emplace(m_faceKind, *m_sceneMoment, m_kind, m_targets).highlight(m_highlighted, *m_sceneMoment);
        m_scene->isForPublic = m_isForPublic;
    }
    return *m_scene;
}

void Dial::setFace(FaceKind face) {
    m_faceKind = face;
    redrawSky();
}

void Dial::setTargets(std::vector<Target> targets) {
    m_targets = std::move(targets);
    redrawSky();
}

void Dial::setHighlighted(std::vector<Target> objects) {
    if (std::ranges::equal(objects, m_highlighted, {}, &Target::name, &Target::name)) return;
    m_highlighted = std::move(objects);
    redrawSky();
}

void Dial::showMoment(const Moment& moment, SiderealKind kind) {
    m_moment = moment;
    const bool sameView = m_sceneMoment && kind == m_kind;
    m_kind = kind;
    if (!m_sceneMoment) m_sceneMoment = moment;
    const double turns = sameView ? std::abs(toDays(moment.times().tt - m_sceneMoment->times().tt)) : 1;
    if (turns * std::numbers::pi * dialRect().width() * devicePixelRatioF() >= 1 || !sameView) {
        redrawSky();
        // Another core draws while this one updates and paints the rest of the page.
        if (sameView && std::exchange(m_wasPainted, false)) startDrawing();
    }
    updateCard();
}

QString Dial::explanation() const {
    const bool red = theme().kind == Theme::Red;
    const QString dome =
        red ? Words::tr(
                  "This is the time by the stars. The thick arc shows how far the sky’s zero mark (the vernal point) has turned past the north–south line (the meridian).")
            : Words::tr(
                  "This is the time by the stars. The gold arc shows how far the sky’s zero mark (the vernal point) has turned past the north–south line (the meridian).");
    return m_faceKind == FaceKind::Dome
               ? dome
               : Words::tr(
                     "This is the time by the stars. The ring turns with the sky: read it under the pointer at the top.");
}

QStringList Dial::notes() const {
    const Moment& moment = *m_sceneMoment;
    const Instant<Tt> tt = moment.times().tt;
    const auto daylight = daylightOf(moment);
    const bool isTwilight = daylight && daylight != Daylight::Day && daylight != Daylight::Night;
    const QString light =
        m_isForPublic && isTwilight ? Words::tr("Twilight") : (daylight ? daylightName(*daylight) : QString{});
    QStringList right{Words::tr("No Sun, Moon or planets"), Words::tr("Not computed for this date")};
    if (isModelled(Body::Sun, tt)) right[0] = Words::tr("No Moon or planets");
    if (isModelled(Body::Moon, tt)) {
        const bool moonIsDown = sight(Body::Moon, moment)->horizontal->altitude.degrees() <
                                horizonAltitude(Body::Moon, moment.observer().limits);
        right = {moonPhaseText(moment.sky()), moonIsDown ? Words::tr("below the horizon") : QString{}};
    }
    if (m_faceKind == FaceKind::Dome)
        return QStringList{light, daylight == Daylight::Day ? Words::tr("Daylight hides these stars.") : QString{}} +
               right;
    if (isModelled(Body::Moon, tt)) right[1] = light;
    const auto solar = moment.apparentSolarTime();
    return QStringList{hoursText(solar.value_or(moment.meanSolarTime())).left(5),
                       solar ? Words::tr("Solar time") : Words::tr("Mean solar time")} +
           right;
}

void Dial::paintEvent(QPaintEvent*) {
    QPainter painter{this};
    for (const QRect& margin : QRegion{rect()} - dialRect())
        painter.fillRect(margin, theme().window);
    startDrawing();
    waitForDrawing();
    if (!canDraw() || m_drawingError) {
        painter.fillRect(dialRect(), theme().window);
        painter.setPen(theme().muted);
        return painter.drawText(dialRect().marginsRemoved({px(40), 0, px(40), 0}), Qt::AlignCenter | Qt::TextWordWrap,
                                m_drawingError.value_or(latitudeNeededMessage()).text);
    }
    m_wasPainted = true;
    painter.drawImage(dialRect(), m_face->picture());
    paintNotes(painter);
    if (m_ringAt) {
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen{SkyColours::forSunAt(0).gold, 1 + dialRect().width() / 900.0});
        painter.drawEllipse(*m_ringAt, dialRect().width() * 0.021, dialRect().width() * 0.021);
    }
    if (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange))
        drawRoundedBox(painter, dialRect(), Qt::transparent, theme().accent);
}

void Dial::paintNotes(QPainter& painter) const {
    const QRectF box = QRectF{dialRect()}.adjusted(2, 0, -2, 0);
    const double size = std::max(12.0, box.width() / 42);
    const QStringList texts = notes();
    for (int i = 0; i < 4; ++i) {
        const bool first = i % 2 == 0;
        const bool upper = first && !texts.at(i + 1).isEmpty();
        painter.setPen(first ? theme().text : theme().muted);
        drawFitted(painter, {i < 2 ? box.left() : box.right(), box.bottom() - size * (upper ? 1.7 : 0.4)},
                   box.width() * (upper ? 0.3 : 0.4), texts.at(i), fontOfSize(size),
                   i < 2 ? Qt::AlignLeft : Qt::AlignRight);
    }
}

bool Dial::isPinned(const Target& target) const {
    const auto& pinned = pinChanged ? m_moment->observer().target : m_pinned;
    return pinned && pinned->key() == target.key();
}

void Dial::updateCard() {
    const std::optional<Target>& target = m_pointed ? m_pointed : m_pinned;
    const auto seen = target && hasSky() ? sight(target->object, *m_moment) : std::nullopt;
    const QPointF point =
        seen ? map().pointOf(SkyMap::local(seen->hourAngle, seen->ofDate.declination)) : QPointF{2, 0};
    const bool visible = QLineF{{}, point}.length() <= 1;
    if (visible != m_ringAt.has_value() || (visible && QLineF{*m_ringAt, positionOf(point)}.length() > 0.5)) {
        m_ringAt = visible ? std::optional{positionOf(point)} : std::nullopt;
        update();
    }
    if (!visible) return m_card->hide();
    const QString hint = isPinned(*target) ? Words::tr("Pinned. Click it again to unpin it.")
                                           : Words::tr("Click or press Enter to pin it.");
    m_card->describe(*target, *m_moment, m_isForPublic ? QString{} : hint, *m_ringAt,
                     std::max(13.0, dialRect().width() / 44.0));
}

void Dial::pointAt(const DialScene::Mark* mark) {
    m_pointed = mark ? std::optional{mark->target} : std::nullopt;
    // The scene gives a planet only its name, but pinning stores its id.
    if (mark && std::holds_alternative<Body>(mark->target.object)) m_pointed = targetNamed(mark->target.name);
    updateCard();
}

void Dial::selectNext(int step) {
    if (!hasSky()) return;
    std::vector<const DialScene::Mark*> risen;
    QSet<QString> names;
    for (const auto* marks : {&scene().targets, &scene().bodies, &scene().stars})
        for (const DialScene::Mark& mark : *marks)
            if (mark.risen && mark.magnitude < 2.1 && !names.contains(mark.target.name)) {
                names << mark.target.name;
                risen.push_back(&mark);
            }
    if (risen.empty()) return;
    const auto current = std::find_if(risen.begin(), risen.end(), [this](const DialScene::Mark* mark) {
        return m_pointed && mark->target.name == m_pointed->name;
    });
    const std::ptrdiff_t next = current == risen.end() ? std::min(step, 0) : current - risen.begin() + step;
    pointAt(risen.at(floorRemainder(next, std::ssize(risen))));
}

void Dial::togglePin() {
    if (!m_pointed) return;
    m_pinned = isPinned(*m_pointed) ? std::nullopt : m_pointed;
    if (pinChanged) pinChanged(m_pinned);
    updateCard();
}

void Dial::closeCard() {
    m_pointed.reset();
    m_pinned.reset();
    updateCard();
}

void Dial::keepCardIn(std::optional<Target>& kept) {
    m_keptCard = &kept;
    const auto translated = kept ? targetNamed(kept->id) : std::nullopt;
    m_pinned = translated ? translated : kept;
}

void Dial::hideEvent(QHideEvent*) {
    if (m_keptCard) *m_keptCard = m_pinned;
}

void Dial::turnBy(Angle angle) {
    const Times times = m_moment->at(m_moment->times().tt + fromSeconds(angle.hours() * 3600 / siderealRate)).times();
    if (turned && m_moment->calendar().covers(times.utc.day)) turned(times);
}

bool Dial::event(QEvent* event) {
    if (event->type() == QEvent::Leave || event->type() == QEvent::FocusOut) pointAt(nullptr);
    if (event->type() == QEvent::Resize) updateCard();
    return QWidget::event(event);
}

void Dial::mousePressEvent(QMouseEvent* event) {
    m_lastDragPosition = event->position();
    m_dragging = false;
}

void Dial::mouseMoveEvent(QMouseEvent* event) {
    if (!hasSky()) return;
    const QPointF point = toMapPoint(event->position());
    if (!(event->buttons() & Qt::LeftButton)) return pointAt(scene().markNear(point, 0.045));
    // A hand that shakes during a click must not stop the clock.
    if (!m_dragging && QLineF{m_lastDragPosition, event->position()}.length() < QApplication::startDragDistance())
        return;
    m_dragging = true;
    m_pointed.reset();
    const QPointF previous = toMapPoint(std::exchange(m_lastDragPosition, event->position()));
    turnBy((map().hourAngleAt(point) - map().hourAngleAt(previous)).centred());
}

void Dial::mouseReleaseEvent(QMouseEvent* event) {
    if (m_dragging || !hasSky() || event->button() != Qt::LeftButton) return;
    pointAt(scene().markNear(toMapPoint(event->position()), 0.045));
    if (m_pointed)
        togglePin();
    else
        closeCard();
}

void Dial::keyPressEvent(QKeyEvent* event) {
    switch (event->key()) {
    case Qt::Key_Left: return turnBy(Angle::fromHours(-1 / 6.0));
    case Qt::Key_Right: return turnBy(Angle::fromHours(1 / 6.0));
    case Qt::Key_Up: return selectNext(-1);
    case Qt::Key_Down: return selectNext(1);
    case Qt::Key_Return:
    case Qt::Key_Enter:
    case Qt::Key_Space: return togglePin();
    case Qt::Key_Escape: return m_card->isVisible() ? closeCard() : event->ignore();
    default: QWidget::keyPressEvent(event);
    }
}

} // namespace scaliger
