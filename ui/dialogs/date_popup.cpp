#include "ui/dialogs/date_popup.h"

#include "notation/calendars.h"
#include "notation/time_writer.h"
#include "ui/widgets/field.h"
#include "ui/widgets/month_grid.h"
#include "ui/widgets/parts.h"

namespace scaliger {
namespace {

class DatePopup : public QFrame {
public:
    DatePopup(Session& session, QWidget* anchor, DayNumber shown) : QFrame{anchor, Qt::Popup}, m_session{session} {
        setAttribute(Qt::WA_DeleteOnClose);
        setFrameShape(QFrame::StyledPanel);
        m_year = named(new Field{Words::tr("Year"), m_error, [this](const QString& text) { return goToYear(text); }},
                       "year");
        m_year->setStepping(u'\0', [this](int, int count) {
            grid->moveByMonths(12 * count);
            return Checked<>{};
        });
        m_reform = named(new Field{Words::tr("First Gregorian day"), m_error,
                                   [this](const QString& text) { return chooseCalendar(text); }},
                         "reform");
        QStringList months;
        for (int month = 1; month <= 12; ++month)
            months << capitalised(monthName(month));
        m_month =
            choice(Words::tr("Month"), months, 0, [this](int index) { grid->moveByMonths(index + 1 - date().month); });
        QStringList calendars;
        for (const Reform& reform : reforms) {
            calendars << Words::tr("Reform: %1")
                             .arg(reformName(reform) + ", " + QString::number(reform.firstGregorianDate.year));
            m_calendarCodes << calendarCode(reform.calendar());
        }
        calendars << Words::tr("Always Julian") << Words::tr("Always Gregorian") << Words::tr("Reform on another day");
        m_calendarCodes << "julian"
                        << "gregorian";
        m_calendar = named(choice(Words::tr("Calendar"), calendars, 0,
                                  [this](int index) {
                                      if (index < m_calendarCodes.size())
                                          showFailure(m_error, chooseCalendar(m_calendarCodes[index]));
                                      else
                                          m_reform->setFocus();
                                  }),
                           "calendar");
        setLayout(padded(
            column({row({iconButton(icons::left, Words::tr("Previous month"), [this] { grid->moveByMonths(-1); }),
                         m_month,
                         {m_year, 1},
                         iconButton(icons::right, Words::tr("Next month"), [this] { grid->moveByMonths(1); })},
                        Gap::Tight),
                    grid, m_calendar, row({label(m_reform->accessibleName(), Tone::Muted), m_reform}), m_error}),
            Gap::Normal, Gap::Normal));
        layout()->setSizeConstraint(QLayout::SetMinimumSize);
        connect(grid, &MonthGrid::moved, this, &DatePopup::refresh);
        grid->showDay(shown, calendar());
        refresh();
    }

    MonthGrid* const grid = new MonthGrid;

protected:
    /// The popup grows upward, so that it stays on the screen when an error appears.
    void resizeEvent(QResizeEvent*) override { move(parentWidget()->mapToGlobal(QPoint{0, -height() - px(6)})); }

private:
    Calendar calendar() const { return m_session.observer().calendar; }
    Date date() const { return calendar().dateOf(grid->day()); }

    Checked<> goToYear(const QString& text) {
        const auto year = readYear(text);
        if (!year) return year.error();
        grid->moveByMonths(12 * (*year - date().year));
        grid->setFocus();
        return {};
    }

    Checked<> chooseCalendar(const QString& code) {
        const auto chosen = readCalendar(code, m_session.readingHabits());
        if (!chosen) return chosen.error();
        m_session.chooseCalendar(*chosen);
        grid->showDay(grid->day(), *chosen);
        refresh();
        return {};
    }

    void refresh() {
        m_month->setCurrentIndex(date().month - 1);
        m_year->showValue(yearText(date().year));
        const qsizetype codeIndex = m_calendarCodes.indexOf(calendarCode(calendar()));
        m_calendar->setCurrentIndex(static_cast<int>(codeIndex < 0 ? m_calendarCodes.size() : codeIndex));
        m_reform->showValue(calendar().firstGregorianDay() ? calendarCode(calendar()) : QString{});
    }

    Session& m_session;
    QLabel* m_error = paragraph({}, Tone::Warning);
    Field* m_year;
    Field* m_reform;
    QComboBox* m_month;
    QComboBox* m_calendar;
    QStringList m_calendarCodes;
};

} // namespace

void openDatePopup(Session& session, QWidget* anchor, DayNumber shown, const std::function<void(DayNumber)>& picked) {
    auto* popup = new DatePopup{session, anchor, shown};
    QObject::connect(popup->grid, &MonthGrid::picked, popup, [popup, picked](DayNumber day) {
        popup->close();
        picked(day);
    });
    popup->resize(px(370), popup->sizeHint().height());
    popup->show();
    popup->grid->setFocus();
}

} // namespace scaliger
