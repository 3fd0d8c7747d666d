#include "ui/window/birthday_panel.h"

#include "notation/time_writer.h"
#include "text/numbers.h"
#include "ui/widgets/parts.h"

namespace scaliger {
namespace {

struct BirthdayState {
    DayNumber day = 2'455'198; ///< 1 January 2010.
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
    constexpr DayNumber earliest = 2'415'021; // 1 January 1900.
    DayNumber& day = m_session.state<BirthdayState>().day;
    const auto stepped =
        part == Day ? day + count : Calendar::gregorian().addMonths(day, part == Year ? 12 * count : count);
    if (stepped && *stepped >= earliest && (count < 0 || *stepped <= m_session.now().wallTime().day)) day = *stepped;
    showDate();
    used();
}

void BirthdayPanel::showDate() {
    const DayNumber day = m_session.state<BirthdayState>().day;
    const Date date = Calendar::gregorian().dateOf(day);
    m_parts[Day]->setText(QString::number(date.day));
    m_parts[Month]->setText(monthName(date.month));
    m_parts[Year]->setText(QString::number(date.year));
    m_answer->setText(Words::tr("That was day %1. Days since then: %2.")
                          .arg(numberText(day), numberText(m_session.now().wallTime().day - day)));
}

} // namespace scaliger
