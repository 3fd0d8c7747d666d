#include "ui/window/birthday_panel.h"

#include "notation/time_writer.h"
#include "text/numbers.h"
#include "ui/widgets/parts.h"

#include <QDate>

namespace scaliger {
namespace {

struct BirthdayState {
    int year = 2010;
    int month = 1;
    int day = 1; ///< It is kept while a shorter month is passed through.

    int monthLength() const { return QDate{year, month, 1}.daysInMonth(); }
    QDate date() const { return {year, month, std::min(day, monthLength())}; }
};

} // namespace

BirthdayPanel::BirthdayPanel(Session& session, QWidget* parent)
    : QWidget{parent}, m_session{session}, m_answer{named(paragraph(), "birthdayAnswer")} {
    QBoxLayout* parts = row({});
    const QStringList names{Words::tr("Day"), Words::tr("Month"), Words::tr("Year")};
    for (const Part part : {Day, Month, Year}) {
        const auto stepper = [&](const QString& sign, int count) {
            QPushButton* key = named(button(sign, [=, this] { step(part, count); }),
                                     "birthday" + QString::number(part) + (count < 0 ? "Down" : "Up"));
            key->setAccessibleName(names[part] + ' ' + sign);
            key->setAutoRepeat(true);
            key->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
            return key;
        };
        m_parts.at(part) = label();
        m_parts.at(part)->setAlignment(Qt::AlignCenter);
        m_parts.at(part)->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        parts->addLayout(
            column({{m_parts.at(part), 1}, {row({{stepper("−", -1), 1}, {stepper("+", 1), 1}}, Gap::Tight), 1}},
                   Gap::None),
            1);
    }
    m_answer->setForegroundRole(QPalette::Link);
    setLayout(column({{parts, 3}, {m_answer, 2}}, Gap::Tight));
    layout()->setSizeConstraint(QLayout::SetNoConstraint);
    showDate();
}

void BirthdayPanel::setUnit(double pixels) {
    layout()->setContentsMargins(qRound(pixels / 2), 0, qRound(pixels / 2), 0);
    for (QWidget* part : findChildren<QWidget*>())
        part->setFont(fontOfSize(std::max(1.0, 1.3 * pixels)));
}

void BirthdayPanel::forgetDate() {
    m_session.state<BirthdayState>() = {};
    showDate();
}

void BirthdayPanel::step(Part part, int count) {
    // Each part turns alone, like a wheel of a padlock.
    auto& chosen = m_session.state<BirthdayState>();
    const auto turned = [count](int value, int last) { return (value - 1 + count + last) % last + 1; };
    if (part == Day) chosen.day = turned(chosen.date().day(), chosen.monthLength());
    if (part == Month) chosen.month = turned(chosen.month, 12);
    const int thisYear = Calendar::gregorian().dateOf(m_session.now().wallTime().day).year;
    if (part == Year) chosen.year = std::max(1900, std::min(chosen.year + count, thisYear));
    showDate();
    used();
}

void BirthdayPanel::showDate() {
    const auto day = static_cast<DayNumber>(m_session.state<BirthdayState>().date().toJulianDay());
    const Date date = Calendar::gregorian().dateOf(day);
    m_parts[Day]->setText(QString::number(date.day));
    m_parts[Month]->setText(monthName(date.month));
    m_parts[Year]->setText(QString::number(date.year));
    const int lived = m_session.now().wallTime().day - day;
    m_answer->setText(Words::tr("At noon on that date: day %1.").arg(numberText(day)) + '\n' +
                      (lived < 0 ? QString{} : Words::tr("Days since that date: %1.").arg(numberText(lived))));
}

} // namespace scaliger
