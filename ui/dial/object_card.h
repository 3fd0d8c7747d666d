#pragma once

#include "observer/moment.h"

#include <QWidget>

namespace scaliger {

/// The card beside an object on the dial: its name, what it is, its altitude, its next transit and its hour angle.
class ObjectCard : public QWidget {
public:
    explicit ObjectCard(QWidget* dial);

    /// Shows the card near `position`, inside its parent. `hint` is its last line, and may be empty. A card with no
    /// hint is for the public, and has no hour angle.
    void describe(const Target& target, const Moment& moment, const QString& hint, QPointF position, double textPixels);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString m_name, m_kind;
    QList<std::pair<QString, QString>> m_facts; ///< Each has a caption and a value.
    QString m_hint;
    double m_textPixels = 14;
};

} // namespace scaliger
