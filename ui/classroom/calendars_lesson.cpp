#include "calendar/reforms.h"
#include "notation/calendars.h"
#include "notation/time_writer.h"
#include "text/numbers.h"
#include "ui/classroom/lesson.h"
#include "ui/widgets/month_grid.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>

namespace scaliger {
namespace {

class CalendarsLesson : public Lesson {
public:
    explicit CalendarsLesson(Session& live) : Lesson{live} {
        QStringList countries;
        for (const Reform& each : reforms)
            countries << reformName(each);
        m_country =
            named(choice(Words::tr("Country"), countries, 0, [this](int index) { showReform(index); }), "country");
        connect(m_grid, &MonthGrid::moved, this, &CalendarsLesson::goToNoon);
        connect(m_grid, &MonthGrid::picked, this, &CalendarsLesson::goToNoon);
        m_monthBox = holder(
            column({row({iconButton(icons::left, Words::tr("Previous month"), [this] { m_grid->moveByMonths(-1); }),
                         iconButton(icons::right, Words::tr("Next month"), [this] { m_grid->moveByMonths(1); }),
                         {m_month, 1},
                         m_country}),
                    {m_grid, 1}},
                   Gap::None));
        setLayout(column({{m_drift, 1}, {m_monthBox, 1}}));
    }

    bool suitsAnyDate() const override { return false; }

private:
    enum Step { JulianYear, TenDays, NewRule, NoGap, Countries, YearZero };

    QString exampleTime(int step) const override {
        if (step == Countries) return "1582-12-20 12:00";
        return step == YearZero ? "0000-12-31 12:00" : "1582-10-15 12:00";
    }

    void stepChanged() override {
        if (step() == Countries) return showReform(inFrench() ? 1 : 3);
        if (step() < Countries && moment().calendar() != Calendar::historical()) showReform(0);
    }

    LessonNumbers numbers() const override {
        const DayNumber first =
            moment().calendar().firstGregorianDay().value_or(*Calendar::historical().firstGregorianDay());
        return {{"country", m_country->currentText()},
                {"before", fullDate(first - 1, moment().calendar())},
                {"after", fullDate(first, moment().calendar())}};
    }

    void showReform(int index) const {
        const Calendar calendar = reforms.at(index).calendar();
        m_country->setCurrentIndex(index);
        useCalendar(calendar);
        goToNoon(*calendar.firstGregorianDay());
    }

    void goToNoon(DayNumber day) const { goTo({day, oneDay / 2}); }

    /// Draws the date on which spring starts, in a year of 365.2422 days from the 21 March of the year 325.
    void drawDrift(QPainter& painter) const {
        const auto pointOf = [](double year, double dayOfMarch) {
            return QPointF{96 + (year - 300) * 0.25, 40 + (22 - dayOfMarch) * 13};
        };
        const auto julianDate = [](double year) { return 21 - (year - 325) * (365.25 - 365.2422); };
        writeText(painter, {320, 20}, m_drift->accessibleName(), 20, theme().accent, Qt::AlignHCenter, 640);
        for (const int day : {21, 16, 11, 6}) {
            drawStroke(painter, pointOf(300, day), pointOf(2400, day), theme().line);
            writeText(painter, pointOf(300, day) + QPointF{-8, 5}, QString::number(day) + ' ' + monthName(3), 16,
                      theme().muted, Qt::AlignRight);
        }
        for (const int year : {500, 1000, 1582, 2000})
            writeText(painter, {pointOf(year, 0).x(), 290}, QString::number(year), 16, theme().muted, Qt::AlignHCenter);
        drawStroke(painter, pointOf(325, 21), pointOf(1582, julianDate(1582)), theme().text, 3);
        writeText(painter, pointOf(800, 13), Words::tr("Julian calendar"), 18, theme().text, Qt::AlignHCenter);
        if (step() == JulianYear) return;
        drawStroke(painter, pointOf(1582, julianDate(1582)), pointOf(2400, julianDate(2400)), theme().muted, 1.5,
                   Qt::DashLine);
        QPolygonF gregorian{{pointOf(1582, julianDate(1582))}};
        for (int year = 1582; year < 2400; ++year) {
            const int removedDays = year / 100 - year / 400 - 2;
            gregorian << pointOf(year, julianDate(year) + removedDays);
        }
        painter.setPen(QPen{theme().accent, 3});
        painter.drawPolyline(gregorian);
        writeText(painter, pointOf(2000, 17.5), Words::tr("Gregorian calendar"), 18, theme().accent, Qt::AlignHCenter);
    }

    void refresh() override {
        const bool showsDrift = step() == JulianYear || step() == NewRule;
        m_drift->setVisible(showsDrift);
        m_monthBox->setHidden(showsDrift);
        m_drift->update();
        const Calendar calendar = moment().calendar();
        const Date date = calendar.dateOf(utc().day);
        const auto* reform = std::find_if(reforms.begin(), reforms.end(),
                                          [&](const Reform& each) { return each.calendar() == calendar; });
        m_country->setCurrentIndex(static_cast<int>(reform - reforms.begin()));
        m_grid->showDay(utc().day, calendar);
        m_month->setText(capitalised(monthName(date.month)) + ' ' + yearText(date.year));
    }

    QComboBox* m_country;
    QWidget* m_monthBox;
    Canvas* m_drift =
        makeFigure(Words::tr("The date on which spring starts"), [this](QPainter& painter) { drawDrift(painter); });
    MonthGrid* m_grid = named(new MonthGrid{true}, "month");
    QLabel* m_month = named(label({}, Tone::Title), "monthName");
};

} // namespace

Lesson* makeCalendarsLesson(Session& session) {
    return new CalendarsLesson{session};
}

} // namespace scaliger
