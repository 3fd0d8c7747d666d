#pragma once

#include "ui/dial/face.h"
#include "ui/dial/object_card.h"

#include <QWidget>
#include <future>

namespace scaliger {

/// Shows the site's sky as a clock, on either face. Pointing at an object describes it, a click pins it, and a drag
/// changes the time. The sky is redrawn only after its fastest part has moved by a pixel.
class Dial : public QWidget {
public:
    Dial();
    ~Dial() override { waitForDrawing(); }
    Q_DISABLE_COPY_MOVE(Dial)

    void setFace(FaceKind face);
    /// A taller widget shows the dial at its top, at no more than this size.
    void setGreatestSide(int pixels);
    /// Draws the next moment afresh. Call it when the site changes.
    void forgetSky() { m_sceneMoment.reset(); }
    void showMoment(const Moment& moment, SiderealKind kind);
    void setTargets(std::vector<Target> targets);
    /// Rings these objects in gold.
    void setHighlighted(std::vector<Target> objects);
    /// Leaves out what only an astronomer would understand. Call it before the first moment is shown.
    void setForPublic() { m_isForPublic = true; }
    /// Has another core draw the sky while the window next paints its other widgets.
    void drawAhead();

    /// Called with the time that a drag or an arrow key asks for.
    std::function<void(const Times&)> turned;
    /// Called when the user pins an object, or with nothing when the user unpins it.
    std::function<void(const std::optional<Target>&)> pinChanged;

    /// Describes the next bright object that is up, or the previous one if `step` is −1.
    void selectNext(int step);
    /// Pins the object that is described, so that its card stays and follows it. If it was pinned, unpins it.
    void togglePin();
    void closeCard();
    /// Keeps the object whose card stays open in `kept`, for the dial that replaces this one.
    void keepCardIn(std::optional<Target>& kept);

    /// Converts a point from the map's coordinates to the widget's.
    QPointF positionOf(QPointF onMap) const;
    /// Returns the four texts in the bottom corners: two on the left, then two on the right.
    QStringList notes() const;
    /// Returns one or two sentences that tie the sidereal time to what this face draws.
    QString explanation() const;

protected:
    bool event(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    bool hasSky() const { return m_moment && m_moment->site().latitude; }
    SkyMap map() const { return {m_faceKind, m_moment->site().latitude.value_or(Latitude{})}; }
    const DialScene& scene();
    void redrawSky();
    int sidePixels() const { return qRound(dialRect().width() * devicePixelRatioF()); }
    bool canDraw() const { return hasSky() && sidePixels() >= 40; }
    /// Makes the face ready to be drawn again. Returns false if its picture is up to date.
    bool prepareDrawing();
    void startDrawing();
    void waitForDrawing();
    QRect dialRect() const;
    QPointF toMapPoint(QPointF position) const;
    void turnBy(Angle angle);
    void pointAt(const DialScene::Mark* mark);
    bool isPinned(const Target& target) const;
    void updateCard();
    void paintNotes(QPainter& painter) const;

    FaceKind m_faceKind = FaceKind::Dome;
    std::optional<Moment> m_moment;
    std::optional<Moment> m_sceneMoment; ///< The moment that the scene shows, or will show at the next paint.
    SiderealKind m_kind = SiderealKind::Apparent;
    std::vector<Target> m_targets, m_highlighted;
    bool m_isForPublic = false;
    std::optional<DialScene> m_scene;
    std::unique_ptr<DialFace> m_face;
    bool m_pictureIsStale = true;
    bool m_wasPainted = false; ///< Since the last drawing that was started ahead of its painting.
    int m_greatestSide = QWIDGETSIZE_MAX;
    std::future<void> m_drawing; ///< While it is valid, another thread may be using `m_scene` and `m_face`.

    QPointF m_lastDragPosition;
    bool m_dragging = false;
    ObjectCard* m_card = new ObjectCard{this};
    std::optional<Target> m_pointed; ///< The object under the mouse, or the one chosen with the keys.
    std::optional<Target> m_pinned;  ///< The object whose card stays when nothing is pointed at.
    std::optional<Target>* m_keptCard = nullptr;
    std::optional<Message> m_drawingError;
    std::optional<QPointF> m_ringAt; ///< Where the described object is, in the widget's coordinates.
};

} // namespace scaliger
