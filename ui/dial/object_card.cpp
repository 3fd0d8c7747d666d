#include "ui/dial/object_card.h"

#include "catalogue/catalogue.h"
#include "notation/angles.h"
#include "observer/night.h"
#include "text/numbers.h"
#include "ui/look/style.h"
#include "ui/look/theme.h"
#include "ui/widgets/readout.h"

#include <QPainter>

namespace scaliger {

namespace {

QString kindOfObject(const Target& target) {
    if (const Body* body = std::get_if<Body>(&target.object))
        return *body == Body::Sun ? Words::tr("our star")
                                  : (*body == Body::Moon ? Words::tr("the Earth’s satellite") : Words::tr("planet"));
    return std::ranges::count(catalogueStars(), target.id, &CatalogueEntry::designation) > 0 ? Words::tr("star")
                                                                                             : QString{};
}

} // namespace

ObjectCard::ObjectCard(QWidget* dial) : QWidget{dial} {
    setObjectName("objectCard");
    setAttribute(Qt::WA_TransparentForMouseEvents);
    hide();
}

void ObjectCard::describe(const Target& target, const Moment& moment, const QString& hint, QPointF position,
                          double textPixels) {
    const auto seen = sight(target.object, moment);
    if (!seen || !seen->horizontal) return hide();
    const Moment transit = moment.at(nextHourAngle(target.object, {}, moment));
    m_name = directionIsolated(target.name);
    m_kind = kindOfObject(target);
    m_hint = hint;
    m_textPixels = textPixels;
    m_facts = {{Words::tr("Height above the horizon"),
                numberText(seen->horizontal->altitude.degrees(), hint.isEmpty() ? 0 : 1) + "°"},
               {Words::tr("Next at its highest"), wallMinuteText(transit.times().tt, transit)}};
    if (!hint.isEmpty()) {
        m_facts.back().second += ' ' + transit.observer().zone.abbreviationAt(transit.times().utc);
        m_facts.append({Words::tr("Hour angle"), hourAngleText(seen->hourAngle)});
    }

    const QFontMetricsF metrics{fontOfSize(textPixels)};
    double textWidth = metrics.horizontalAdvance(hint);
    QStringList spoken{m_kind};
    for (const auto& [caption, value] : m_facts) {
        textWidth = std::max(textWidth, metrics.horizontalAdvance(caption + value) + textPixels);
        spoken << caption + ' ' + value;
    }
    const QSizeF size{textWidth + 2 * textPixels, textPixels * (hint.isEmpty() ? 5.9 : 8.8)};
    const double gap = 1.6 * textPixels;
    const bool fitsAbove = position.y() > size.height() + gap;
    const double left = std::min(position.x() - size.width() / 2, parentWidget()->width() - size.width());
    setGeometry(QRectF{{std::max(0.0, left), position.y() + (fitsAbove ? -gap - size.height() : gap)}, size}.toRect());
    show();
    const QString description = (spoken << hint).join('\n');
    if (accessibleName() == m_name && accessibleDescription() == description) return;
    setAccessibleName(m_name);
    setAccessibleDescription(description);
    update();
}

void ObjectCard::paintEvent(QPaintEvent*) {
    QPainter painter{this};
    drawRoundedBox(painter, rect(), theme().panel, theme().line);
    const double unit = m_textPixels;
    const double room = width() - 2 * unit;
    painter.setPen(theme().accent);
    const double nameWidth =
        drawFitted(painter, {unit, 1.9 * unit}, room, m_name, fontOfSize(1.25 * unit)) + 0.6 * unit;
    painter.setPen(theme().text);
    drawFitted(painter, {unit + nameWidth, 1.9 * unit}, room - nameWidth, m_kind, fontOfSize(unit));
    double baseline = 3.5 * unit;
    for (const auto& [caption, value] : m_facts) {
        painter.setPen(theme().text);
        drawFitted(painter, {unit + room, baseline}, room, value, fontOfSize(unit), Qt::AlignRight);
        painter.setPen(theme().muted);
        drawFitted(painter, {unit, baseline}, room, caption, fontOfSize(unit));
        baseline += 1.4 * unit;
    }
    drawFitted(painter, {unit, baseline + 0.2 * unit}, room + 1, m_hint, fontOfSize(unit));
}

} // namespace scaliger
