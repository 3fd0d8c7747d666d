#include "catalogue/presets.h"
#include "notation/time_writer.h"
#include "teaching/sky_exercises.h"
#include "text/numbers.h"
#include "ui/classroom/lesson.h"
#include "ui/classroom/southern_sky.h"
#include "ui/look/sky_colours.h"
#include "ui/look/style.h"
#include "ui/look/theme.h"

#include <QBoxLayout>
#include <QPainter>
#include <QPushButton>

namespace scaliger {
namespace {

struct MeridianState {
    const CatalogueEntry* star = &*std::ranges::find(catalogueStars(), "α Ari", &CatalogueEntry::designation);
};

class MeridianLesson : public Lesson {
public:
    explicit MeridianLesson(Session& live) : Lesson{live} {
        m_figure->pressed = [this](QPointF at) {
            if (const CatalogueEntry* star = sky().starNear(at)) m_star = star;
            refresh();
            textChanged();
        };
        m_figure->dragged = [this](QPointF from, QPointF to) {
            turnBy((sky().hourAngleAt(to) - sky().hourAngleAt(from)).centred().hours());
        };
        m_figure->stepped = [this](int count) { turnBy(count / 6.0); };
        m_figure->setCursor(Qt::OpenHandCursor);
        setLayout(column({{m_figure, 1},
                          row({{},
                               named(button(Words::tr("An hour earlier"), [this] { turnBy(-1); }), "earlier"),
                               named(button(Words::tr("An hour later"), [this] { turnBy(1); }), "later"),
                               named(button(Words::tr("Another star"), [this] { chooseNextStar(); }), "otherStar"),
                               {}})},
                         Gap::Tight));
    }

    bool suitsAnyDate() const override { return false; }

private:
    enum Step {
        Turning,
        Meridian,
        Equator,
        VernalPoint,
        Zero,
        Reading,
        Later,
        Ascension,
        Transit,
        HourAngle,
        Sum,
        Use,
        Try
    };

    /// On this evening, the sidereal times are 0 h, 1 h, 2 h 09 min (Hamal's right ascension), 3 h and 5 h.
    QString exampleTime(int step) const override {
        double hours = step < Zero ? 3 : 5;
        if (step == Zero || step == Reading) hours = step - Zero;
        if (step == Transit) hours = 2.145;
        constexpr DayTime zeroAtLyon{2'461'395, std::chrono::seconds{63'815}}; // 20 December 2026 at 17:43:35 UT.
        const double eastOfLyon = (sky().moment().site().longitude.east() - defaultSite().longitude.east()).hours();
        return dateTimeText(zeroAtLyon.shifted(fromSeconds((hours - eastOfLyon) * 3600 / siderealRate)),
                            Calendar::historical());
    }

    SouthernSky sky() const { return {moment().times(), moment().observer()}; }
    void turnBy(double siderealHours) const { moveBy(fromSeconds(siderealHours * 3600 / siderealRate)); }

    void stepChanged() override { m_star = MeridianState{}.star; }

    void chooseNextStar() {
        const SouthernSky shown = sky();
        std::vector<const CatalogueEntry*> visible;
        for (const CatalogueEntry& star : catalogueStars())
            if (star.magnitude < 2.2 && !star.englishName.isEmpty() && SouthernSky::isVisible(shown.pointOf(star)))
                visible.push_back(&star);
        if (visible.empty()) return;
        const auto current = std::find(visible.begin(), visible.end(), m_star);
        m_star = visible.end() - current > 1 ? *(current + 1) : visible.front();
        refresh();
        textChanged();
    }

    /// The three angles in whole minutes. The hour angle is the difference of the other two, so that the sum is exact.
    struct Minutes {
        int sidereal, ascension, hourAngle;
    };
    Minutes minutes() const {
        const SouthernSky shown = sky();
        const int sidereal = qRound(shown.sidereal().hours() * 60) % 1440;
        const int ascension = qRound(shown.placeOf(*m_star).rightAscension.reduced().hours() * 60) % 1440;
        return {sidereal, ascension, floorRemainder(sidereal - ascension + 720, 1440) - 720};
    }

    LessonNumbers numbers() const override {
        const Minutes angles = minutes();
        return {{"L", hoursMinutesText(angles.sidereal)},
                {"RA", hoursMinutesText(angles.ascension)},
                {"H", hoursMinutesText(angles.hourAngle)},
                {"place", directionIsolated(sky().moment().site().name())},
                {"watch", spokenTimeText(sky().moment().wallTime())},
                {"star", m_star->name()}};
    }

    static QColor ascensionColour(bool onSky) {
        if (theme().kind == Theme::Red) return theme().muted;
        return onSky || theme().kind == Theme::Dark ? QColor{0x7CC8FF} : QColor{0x0B5C9E};
    }
    static QColor hourAngleColour(bool onSky) {
        return onSky && theme().kind == Theme::Light ? Theme::of(Theme::Dark).warning : theme().warning;
    }

    void drawEquator(QPainter& painter, const SouthernSky& shown, const SkyColours& night) const {
        shown.drawArc(painter, -6, 6, 0, QPen{faded(night.gold, 0.8), 1.2});
        for (int hour = 0; hour < 24; ++hour) {
            const Angle hourAngle = (shown.sidereal() - Angle::fromHours(hour)).centred();
            if (std::abs(hourAngle.hours()) > 5.8) continue;
            drawStroke(painter, shown.pointAt(hourAngle, Angle::fromDegrees(-1.5)),
                       shown.pointAt(hourAngle, Angle::fromDegrees(1.5)), night.gold, 1.5);
            const QPointF at = shown.pointAt(hourAngle, Angle::fromDegrees(5)) + QPointF{0, 3};
            const QRectF behind{at - QPointF{14, 14}, QSizeF{28, 18}};
            if (std::abs(at.x() - SouthernSky::meridianX) < 14)
                painter.fillRect(behind, blend(night.zenith, night.horizon, 0.35));
            writeText(painter, at, QString::number(hour) + nbsp + 'h', 16, night.gold, Qt::AlignHCenter);
        }
        if (step() <= VernalPoint)
            writeText(painter, shown.pointAt(Angle::fromHours(-2.2), Angle::fromDegrees(-14)),
                      Words::tr("celestial equator"), 17, night.gold, Qt::AlignHCenter);
        if (step() < VernalPoint) return;
        const QPointF vernal = shown.pointAt(shown.sidereal(), {});
        if (step() >= Reading)
            shown.drawArc(painter, 0, shown.sidereal().hours(), 0, QPen{night.gold, 4.5, Qt::SolidLine, Qt::RoundCap});
        if (step() >= Later)
            writeText(
                painter,
                shown.pointAt(Angle::fromHours(std::min(shown.sidereal().hours() / 2, 1.5)), Angle::fromDegrees(12)),
                "L", 19, night.gold, Qt::AlignHCenter);
        painter.setPen(Qt::NoPen);
        painter.setBrush(night.gold);
        painter.drawPolygon(QPolygonF{{{8, 0}, {0, 8}, {-8, 0}, {0, -8}}}.translated(vernal));
        if (!SouthernSky::isVisible(vernal))
            writeText(painter, {634, 20}, Words::tr("The vernal point is below the horizon."), 15, night.gold,
                      Qt::AlignRight);
        else
            writeText(painter, {std::clamp(vernal.x() + 20, 52.0, 588.0), vernal.y() - (vernal.x() > 520 ? 66 : 36)},
                      Words::tr("vernal point"), 17, night.gold, Qt::AlignHCenter);
    }

    void drawStar(QPainter& painter, const SouthernSky& shown, const SkyColours& night) const {
        const Equatorial place = shown.placeOf(*m_star);
        const Angle hourAngle = (shown.sidereal() - place.rightAscension).centred();
        const QPointF at = shown.pointOf(*m_star);
        drawCircle(painter, at, 7, Qt::NoBrush, QPen{night.ink, 1.4});
        writeText(painter, at + QPointF{at.x() > 540 ? -12.0 : 12.0, -4}, m_star->name(), 17, night.ink,
                  at.x() > 540 ? Qt::AlignRight : Qt::AlignLeft);
        if (step() < Ascension) return;
        QPolygonF toEquator;
        for (int i = 0; i <= 12; ++i)
            toEquator << shown.pointAt(hourAngle,
                                       Angle::fromDegrees(std::lerp(place.declination.degrees(), -7.0, i / 12.0)));
        painter.setPen(QPen{night.ink, 1, Qt::DashLine});
        painter.drawPolyline(toEquator);
        const auto drawNamedArc = [&](double from, double to, double declination, const QString& name,
                                      const QColor& colour) {
            shown.drawArc(painter, from, to, declination, QPen{colour, 4.5, Qt::SolidLine, Qt::FlatCap});
            const double middle = (std::clamp(from, -5.0, 5.0) + std::clamp(to, -5.0, 5.0)) / 2;
            writeText(painter,
                      shown.pointAt(Angle::fromHours(middle), Angle::fromDegrees(declination - 8)) + QPointF{0, 4},
                      name, 19, colour, Qt::AlignHCenter);
        };
        drawNamedArc(hourAngle.hours(), hourAngle.hours() + place.rightAscension.reduced().hours(), -5, "α",
                     ascensionColour(true));
        // East of the meridian, the two arcs would cover each other.
        if (step() >= HourAngle)
            drawNamedArc(0, hourAngle.hours(), hourAngle.hours() < 0 ? -18 : -5, "H", hourAngleColour(true));
    }

    void drawValues(QPainter& painter) const {
        const LessonNumbers values = numbers();
        const auto write = [&](double x, const QString& name, const QString& value, const QColor& colour) {
            writeText(painter, {x, 273}, name, 14, colour, Qt::AlignHCenter);
            writeText(painter, {x, 297}, value, 24, colour, Qt::AlignHCenter);
        };
        if (step() >= Zero)
            write(step() < Ascension ? 320 : 100, Words::tr("sidereal time L"), values["L"], theme().accent);
        if (step() >= Ascension) write(310, Words::tr("right ascension α"), values["RA"], ascensionColour(false));
        if (step() >= HourAngle) write(500, Words::tr("hour angle H"), values["H"], hourAngleColour(false));
        if (step() < Sum) return;
        write(205, {}, "=", theme().text);
        write(405, {}, "+", theme().text);
        const Minutes angles = minutes();
        if (const int missing = angles.sidereal - angles.ascension - angles.hourAngle; missing != 0)
            write(606, {}, missing < 0 ? "− 24 h" : "+ 24 h", theme().text);
    }

    void draw(QPainter& painter) const {
        const SouthernSky shown = sky();
        const SkyColours night = SkyColours::forSunAt(-90);
        drawValues(painter);
        shown.drawBackground(painter);
        writeText(painter, {8, 22}, Words::tr("Your watch: %1").arg(numbers()["watch"]), 18, night.ink);
        if (step() >= Meridian) {
            drawStroke(painter, {SouthernSky::meridianX, 0}, {SouthernSky::meridianX, SouthernSky::horizonY}, night.ink,
                       1.6);
            writeText(painter, {SouthernSky::meridianX - 7, SouthernSky::horizonY - 9}, Words::tr("meridian"), 17,
                      night.ink, Qt::AlignRight);
        }
        if (step() >= Equator) drawEquator(painter, shown, night);
        if (step() == Turning || step() >= Ascension) drawStar(painter, shown, night);
    }

    void refresh() override {
        m_figure->setAccessibleDescription(withNumbers("{star}: {L} = {RA} + {H}", numbers()));
        m_figure->update();
    }

    const CatalogueEntry*& m_star = session().state<MeridianState>().star;
    Canvas* m_figure = makeFigure(Words::tr("The sky, facing south"), [this](QPainter& painter) { draw(painter); });
};

} // namespace

Lesson* makeMeridianLesson(Session& session) {
    return new MeridianLesson{session};
}

} // namespace scaliger
