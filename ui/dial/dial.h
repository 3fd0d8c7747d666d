#pragma once

#include "ui/dial/face.h"

#include <QWidget>

namespace scaliger {

/// The sky of the site inside a ring of right ascension, with a hand for solar time. It is drawn again only once
/// the sky has moved by a quarter of a pixel.
class Dial : public QWidget {
public:
    Dial();
    void showMoment(const Moment& moment, SiderealKind kind);
    void setTargets(std::vector<Target> targets);

    /// Called with the time that a drag or an arrow key asks for.
    std::function<void(const Times&)> turned;

    /// Where a point of the planisphere is in this widget.
    QPointF positionOf(QPointF onMap) const;

    /// What the corners say.
    QStringList notes() const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QRect square() const;
    QPointF onMap(QPointF position) const;
    void turnBy(Angle angle);
    void describe(const DialScene::Mark* mark);
    void paintNotes(QPainter& painter) const;

    std::optional<Moment> m_moment;
    std::optional<Moment> m_drawn; ///< What the scene shows, or will at the next paint.
    SiderealKind m_kind = SiderealKind::Apparent;
    std::vector<Target> m_targets;
    std::optional<DialScene> m_scene;
    std::optional<DialFace> m_face;
    QStringList m_notes;
    QPointF m_grabbed;
    int m_described = -1;
};

} // namespace scaliger
