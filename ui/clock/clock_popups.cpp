#include "ui/clock/clock_popups.h"

#include "teaching/course.h"
#include "ui/dialogs/quantity_picker.h"
#include "ui/widgets/tabs.h"

#include <QFrame>

namespace scaliger {

void openQuantityHelp(QWidget* button, Session& session, const Quantity& quantity) {
    auto* popup = named(new QFrame{button->window(), Qt::Popup}, "quantityHelp");
    popup->setAttribute(Qt::WA_DeleteOnClose);
    popup->setFrameShape(QFrame::StyledPanel);
    popup->setAccessibleName(quantity.label);
    const auto closingButton = [popup](const QString& text, const Action& action) {
        return scaliger::button(text, [popup, action] {
            popup->close();
            action();
        });
    };
    const QString lesson = quantity.topic.lesson;
    QPushButton* toLesson = named(closingButton(Words::tr("Lesson: %1").arg(lessonTitle(lesson)),
                                                [&session, lesson] { session.openLesson(lesson); }),
                                  "toLesson");
    QBoxLayout* content =
        column({label(quantity.label, Tone::Heading), named(paragraph(quantity.explanation), "helpText"), toLesson});
    if (quantity.topic == topics::target && session.observer().target)
        content->addWidget(named(
            closingButton(Words::tr("Unpin"), [&session] { session.report(session.observing().unpin()); }), "unpin"));
    popup->setLayout(padded(content, Gap::Wide, Gap::Wide));
    const int width = std::max(px(380), content->totalMinimumSize().width());
    const QSize size{width, content->totalHeightForWidth(width)};
    const QPoint under = button->mapToGlobal(button->rect().bottomRight());
    const int bottom = std::min(under.y() + size.height(), button->window()->geometry().bottom());
    popup->setGeometry({{under.x() - width, bottom - size.height()}, size});
    popup->show();
    toLesson->setFocus();
}

void openDisplayDialog(QWidget* parent, Session& session) {
    auto* face = new Tabs{{Words::tr("Dome"), Words::tr("Astrolabe")}, Tabs::WrappingRow, [&session](int index) {
                              session.set(setting::face, std::array{FaceKind::Dome, FaceKind::Astrolabe}.at(index));
                          }};
    named(face->tab(1), "astrolabe");
    face->setCurrent(session.settings()[setting::face] == FaceKind::Astrolabe ? 1 : 0);
    auto* kind = new Tabs{{Words::tr("Apparent"), Words::tr("Mean")}, Tabs::WrappingRow, [&session](int index) {
                              session.set(setting::meanSidereal, index == 1);
                          }};
    named(kind->tab(1), "mean");
    kind->setCurrent(session.siderealKind() == SiderealKind::Mean ? 1 : 0);
    auto* picker = new QuantityPicker{Words::tr("Other values to show"), session.settings()[setting::clockRows],
                                      [&session](const QStringList& keys) { session.set(setting::clockRows, keys); }};
    picker->setMinimumHeight(px(360));
    QLayout* choices = column(
        {label(Words::tr("View of the sky"), Tone::Heading),
         face,
         paragraph(
             Words::tr(
                 "The dome is the sky above your head. The astrolabe also shows the stars below the horizon, and the time by the Sun."),
             Tone::Muted),
         label(Words::tr("Sidereal time"), Tone::Heading),
         kind,
         paragraph(
             Words::tr(
                 "Apparent time follows the small wobble of the Earth’s axis, as a telescope must. Mean time leaves it out. They differ by about a second at most."),
             Tone::Muted),
         {}});
    openDialogWithClose(
        parent, Words::tr("Display"),
        holder(
            row({{choices, 1}, {column({label(picker->accessibleName(), Tone::Heading), picker}), 1}}, Gap::Section)),
        700);
}

} // namespace scaliger
