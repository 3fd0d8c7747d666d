#pragma once

#include "ui/charts/night_picture.h"

#include <QPixmap>
#include <QWidget>

namespace scaliger {

/// Shows a `NightPicture`, with a vertical line at the current moment. Pointing at it reads out the time and the
/// altitudes; a click, or the Left and Right keys, choose that time.
class NightChart : public QWidget {
public:
    NightChart();

    void showNight(NightPicture picture);
    void showInstant(Instant<Tt> tt);
    /// Sets the lines under the target's name, in the left margin.
    void showRemarks(const QStringList& remarks);

    /// Called with the time that the user chooses.
    std::function<void(const Times&)> picked;

    double xOf(Instant<Tt> tt) const { return m_picture->xOf(tt); }

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent*) override { readOut({}); }
    void focusOutEvent(QFocusEvent*) override { readOut({}); }
    void keyPressEvent(QKeyEvent* event) override;

private:
    void readOut(std::optional<Instant<Tt>> tt);
    void drawReadOut(QPainter& painter) const;
    void drawMargin(QPainter& painter) const;

    std::optional<NightPicture> m_picture;
    QPixmap m_cache;
    QStringList m_remarks;
    int m_nowX = -1;
    Instant<Tt> m_now;
    std::optional<Instant<Tt>> m_readAt;
    QList<std::pair<QString, QString>> m_readOutLines;
};

} // namespace scaliger
