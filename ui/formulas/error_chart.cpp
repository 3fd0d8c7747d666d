#include "ui/formulas/error_chart.h"

#include "teaching/formula_words.h"
#include "text/numbers.h"
#include "ui/widgets/tabs.h"

#include <QPainterPath>

namespace scaliger {

namespace {

struct ErrorChartState {
    Rounding rounding = Rounding::Truncate;
};

} // namespace

ErrorChart::ErrorChart(Session& live)
    : LiveView{live}, m_canvas{new Canvas{Words::tr("Errors over the years"), {800, 400}}}, m_plot{128, 4, 610, 356} {
    m_canvas->draw = [this](QPainter& painter) { draw(painter); };
    m_canvas->pressed = [this](QPointF at) {
        if (!m_plot.contains(at)) return;
        m_chosenCurve = std::min(static_cast<std::size_t>((at.y() - m_plot.top()) / m_plot.height() * m_curves.size()),
                                 m_curves.size() - 1);
        goToBin(static_cast<int>((at.x() - m_plot.left()) / m_plot.width() * m_curves.front().bins.size()));
    };
    m_canvas->dragged = [this](QPointF, QPointF to) { m_canvas->pressed(to); };
    m_canvas->stepped = [this](int count) {
        goToBin((moment().calendar().dateOf(moment().times().utc.day).year - ErrorCurve::fromYear) /
                    ErrorCurve::yearsPerBin +
                5 * count);
    };
    m_canvas->setCursor(Qt::PointingHandCursor);
    auto* division = new Tabs{
        {Words::tr("Truncate: −7/4 = −1"), Words::tr("Floor: −7/4 = −2")}, Tabs::WrappingRow, [this](int index) {
            rounding() = std::array{Rounding::Truncate, Rounding::Floor}.at(index);
            refresh();
        }};
    named(division->tab(1), "floor");
    division->setTitle(Words::tr("Division"));
    division->setCurrent(static_cast<int>(rounding()));
    setLayout(column({division, {m_canvas, 1}}));
}

Rounding& ErrorChart::rounding() const {
    return session().state<ErrorChartState>().rounding;
}

void ErrorChart::goToBin(int bin) const {
    const auto& bins = m_curves.at(m_chosenCurve).bins;
    const DayNumber day = bins.at(std::clamp(bin, 0, static_cast<int>(bins.size()) - 1)).worstDay;
    session().goTo(Times::from(Scale::Utc, DayTime{day, oneDay / 2}, session().observer().rotation).value());
}

void ErrorChart::refresh() {
    const SiderealInput input{moment().times().utc, moment().site().longitude, moment().calendar()};
    if (const std::pair wanted{input.calendar, rounding()}; std::exchange(m_curvesCacheKey, wanted) != wanted)
        m_curves = errorCurves(input.calendar, rounding());
    QStringList errors;
    QStringList spoken;
    for (const ErrorCurve& curve : m_curves) {
        const double error = curve.sidereal
                                 ? siderealFormula(curve.id).errorSeconds(input)
                                 : dayFormula(curve.id).run(input.ut.day, input.calendar, rounding()) - input.ut.day;
        errors << signedText(error, curve.sidereal && std::abs(error) < 100 ? 1 : 0) + ' ' +
                      (curve.sidereal ? "s" : Words::tr("d", "days"));
        spoken << formulaName(curve.id) + ' ' + errors.back();
    }
    m_currentErrorTexts = errors;
    m_canvas->setAccessibleDescription(spoken.join("; "));
    m_canvas->update();
}

double ErrorChart::xOf(double year) const {
    return m_plot.left() + m_plot.width() * (year - ErrorCurve::fromYear) / (ErrorCurve::toYear - ErrorCurve::fromYear);
}

void ErrorChart::drawCurve(QPainter& painter, const ErrorCurve& curve, const QRectF& box) const {
    // The scale is logarithmic, so that an error of one day is visible beside one of fifty.
    const auto yOf = [&](double error) {
        return box.center().y() - std::copysign(std::min(1.0, std::log1p(std::abs(error) * (curve.sidereal ? 1 : 2)) /
                                                                  std::log(curve.sidereal ? 2400 : 110)),
                                                error) *
                                      box.height() / 2;
    };
    const double binWidth = box.width() / curve.bins.size();
    QPolygonF above;
    QPolygonF below;
    QPainterPath range;
    for (double x = box.left(); const ErrorCurve::Bin& bin : curve.bins) {
        if (bin.valid) range.addRect(x, box.top(), binWidth, box.height());
        above << QPointF{x, yOf(bin.most)} << QPointF{x + binWidth, yOf(bin.most)};
        below << QPointF{x, yOf(bin.least)} << QPointF{x + binWidth, yOf(bin.least)};
        x += binWidth;
    }
    painter.fillPath(range, theme().line);
    drawStroke(painter, {box.left(), box.center().y()}, {box.right(), box.center().y()}, theme().muted, 0.7);
    std::reverse(below.begin(), below.end());
    painter.setPen(Qt::NoPen);
    painter.setBrush(faded(theme().warning, 0.85));
    painter.drawPolygon(above + below);
}

void ErrorChart::draw(QPainter& painter) const {
    for (int year = ErrorCurve::fromYear; year <= ErrorCurve::toYear; year += 1000) {
        drawStroke(painter, {xOf(year), m_plot.top()}, {xOf(year), m_plot.bottom()}, theme().raised);
        writeText(painter, {xOf(year), m_plot.bottom() + 13}, numberText(year), 11, theme().muted, Qt::AlignHCenter);
    }
    const double rowHeight = m_plot.height() / m_curves.size();
    for (int i = 0; const ErrorCurve& curve : m_curves) {
        const QRectF box{m_plot.left(), m_plot.top() + i * rowHeight + 2, m_plot.width(), rowHeight - 4};
        drawCurve(painter, curve, box);
        writeText(painter, {0, box.center().y() + 4},
                  formulaName(curve.id) +
                      (curve.sidereal && curve.id == "tpsider" ? ", " + Words::tr("LST") : QString{}),
                  13, theme().text, Qt::AlignLeft, 122);
        writeText(painter, {m_plot.right() + 60, box.center().y() + 4}, m_currentErrorTexts.at(i++), 13, theme().accent,
                  Qt::AlignRight, 54);
    }
    if (const double x = xOf(moment().times().tt.julianYear()); x >= m_plot.left() - 1 && x <= m_plot.right())
        drawStroke(painter, {x, 1}, {x, m_plot.bottom()}, theme().accent, 1.5);
    double left = 0;
    for (const auto& [colour, text] : {std::pair{theme().line, Words::tr("valid range")},
                                       {theme().warning, Words::tr("error, on a logarithmic scale")},
                                       {theme().accent, Words::tr("error at this date")}}) {
        painter.fillRect(QRectF{left, 385, 14, 11}, colour);
        left += 40 + writeText(painter, {left + 20, 395}, text, 12, theme().muted);
    }
}

} // namespace scaliger
