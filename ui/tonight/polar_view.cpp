#include "catalogue/target_names.h"
#include "notation/angles.h"
#include "observer/sighting.h"
#include "text/numbers.h"
#include "ui/page_base/live_view.h"
#include "ui/tonight/views.h"
#include "ui/widgets/canvas.h"
#include "ui/widgets/parts.h"

namespace scaliger {
namespace {

class PolarView : public LiveView {
public:
    explicit PolarView(Session& live) : LiveView{live} {
        m_reticle->draw = [this](QPainter& painter) { draw(painter); };
        m_reticle->setFocusPolicy(Qt::NoFocus);
        m_position->setFont(figureFont(TextSize::Display));
        m_reticle->setToolTip(Words::tr(
            "Level the reticle, then move the mount until the star sits on the mark. The position is computed for this date, without refraction."));
        QCheckBox* inverted =
            named(checkBox(Words::tr("Inverted, as in most polar scopes"), live.settings()[setting::polarInverted],
                           [&live](bool on) { live.set(setting::polarInverted, on); }),
                  "inverted");
        setLayout(column({m_name, m_position, m_facts, {m_reticle, 1}, inverted}, Gap::Tight));
    }

private:
    void draw(QPainter& painter) const {
        constexpr QPointF pole{200, 200};
        constexpr double radius = 140;
        drawCircle(painter, pole, 196, theme().panel, QPen{theme().line, 1.5});
        drawStroke(painter, pole - QPointF{radius - 24, 0}, pole + QPointF{radius - 24, 0}, theme().line);
        drawStroke(painter, pole - QPointF{0, radius - 24}, pole + QPointF{0, radius - 24}, theme().line);
        drawCircle(painter, pole, radius, Qt::NoBrush, QPen{theme().muted, 1.2});
        for (int tick = 0; tick < 72; ++tick) {
            const double length = tick % 6 == 0 ? 11 : 5;
            drawStroke(painter, onCircle(pole, radius - length, tick / 72.0),
                       onCircle(pole, radius + length, tick / 72.0), theme().muted, tick % 6 == 0 ? 1.5 : 0.8);
            if (tick % 6 == 0)
                writeText(painter, onCircle(pole, radius + 32, tick / 72.0) + QPointF{0, 6},
                          QString::number(tick == 0 ? 12 : tick / 6), 16, theme().text, Qt::AlignHCenter);
        }
        drawCircle(painter, pole, 2, theme().text);
        const QPointF star = onCircle(pole, radius, m_turns);
        drawStroke(painter, pole, star, theme().accent, 1, Qt::DashLine);
        drawCircle(painter, star, 11, theme().panel, QPen{theme().accent, 2});
        drawCircle(painter, star, 4, theme().accent);
    }

    void refresh() override {
        const auto& latitude = moment().site().latitude;
        m_reticle->setVisible(latitude.has_value());
        if (!latitude) {
            m_name->clear();
            m_position->clear();
            m_facts->setText(latitudeNeededMessage().text);
            return;
        }
        const bool north = latitude->degreesNorth() >= 0;
        const Target star = *targetNamed(north ? "α UMi" : "σ Oct");
        const Sighting seen = *sight(star.object, moment());
        // Facing the pole, a star passes above it at hour angle 0, then turns to the west: leftward in the north.
        const double clockwise =
            (north ? -1 : 1) * seen.hourAngle.hours() / 24 + (session().settings()[setting::polarInverted] ? 0.5 : 0);
        const double turns = clockwise - std::floor(clockwise);
        if (std::abs(turns - m_turns) > 1e-4) {
            m_turns = turns;
            m_reticle->update();
        }
        m_name->setText(Words::tr("%1, on the polar scope’s clock face").arg(north ? star.name : "σ Octantis"));
        m_position->setText(hoursText(Angle::fromHours(12 * turns)).left(5));
        m_facts->setText(Words::tr("Hour angle") + ' ' + hoursText(seen.hourAngle) + " · " +
                         Words::tr("Distance from the pole: %1")
                             .arg(sexagesimalText(90 - (north ? 1 : -1) * seen.ofDate.declination.degrees())));
    }

    Canvas* m_reticle = new Canvas{Words::tr("Polar scope"), {400, 400}};
    QLabel* m_name = named(paragraph(), "poleStar");
    QLabel* m_position = named(label({}, Tone::Figure), "polePosition");
    QLabel* m_facts = named(paragraph({}, Tone::Muted), "poleFacts");
    double m_turns = 0; ///< The star's position on the reticle, in turns clockwise from the top.
};

} // namespace

QWidget* makePolarView(Session& session) {
    return new PolarView{session};
}

} // namespace scaliger
