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
        setLayout(
            column({row({iconButton(icons::left, Words::tr("Previous month"), [this] { m_grid->moveByMonths(-1); }),
                         iconButton(icons::right, Words::tr("Next month"), [this] { m_grid->moveByMonths(1); }),
                         {m_month, 1},
                         m_country}),
                    {m_grid, 1}},
                   Gap::None));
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

    void refresh() override {
        const Calendar calendar = moment().calendar();
        const Date date = calendar.dateOf(utc().day);
        const auto* reform = std::find_if(reforms.begin(), reforms.end(),
                                          [&](const Reform& each) { return each.calendar() == calendar; });
        m_country->setCurrentIndex(static_cast<int>(reform - reforms.begin()));
        m_grid->showDay(utc().day, calendar);
        m_month->setText(capitalised(monthName(date.month)) + ' ' + yearText(date.year));
    }

    QComboBox* m_country;
    MonthGrid* m_grid = named(new MonthGrid{true}, "month");
    QLabel* m_month = named(label({}, Tone::Title), "monthName");
};

} // namespace

Lesson* makeCalendarsLesson(Session& session) {
    return new CalendarsLesson{session};
}

} // namespace scaliger
