#include "ui/classroom/series.h"

#include "text/numbers.h"

#include <QComboBox>

namespace scaliger {

namespace {

/// The exercises come in the order in which they are ticked.
void chooseKinds(QWidget* parent, QList<Exercise::Kind>& kinds, const Action& changed) {
    auto* grid = new QGridLayout;
    for (int number = 0; number < exerciseKindIds.size(); ++number) {
        const auto kind = static_cast<Exercise::Kind>(number);
        grid->addWidget(named(checkBox(exerciseKindName(kind), kinds.contains(kind),
                                       [kind, &kinds, changed](bool isTicked) {
                                           kinds.removeAll(kind);
                                           if (isTicked) kinds << kind;
                                           changed();
                                       }),
                              "kind-" + exerciseKindIds[number]),
                        number % 8, number / 8);
    }
    openDialogWithClose(
        parent, Words::tr("Exercises"),
        holder(column({paragraph(Words::tr("Tick the exercises, in the order that you want."), Tone::Muted), grid})),
        600);
}

} // namespace

WorksheetOptions chosenSeries(Session& session) {
    const auto& state = session.state<SeriesState>();
    WorksheetOptions options = state.choices;
    options.seed = state.seed.value;
    options.copies = state.copies.value;
    options.classroom = session.observer().site.longitude;
    options.paper = session.settings()[setting::letterPaper] ? QPageSize::Letter : QPageSize::A4;
    return options;
}

QComboBox* makeSubjectChoice(Session& session, const Action& changed) {
    WorksheetOptions& choices = session.state<SeriesState>().choices;
    QComboBox* box = named(choiceOf(Words::tr("Subject"),
                                    {{SheetSet::Everything, Words::tr("Both subjects")},
                                     {SheetSet::JulianDay, Words::tr("The Julian day")},
                                     {SheetSet::SiderealTime, Words::tr("Sidereal time")},
                                     {SheetSet::Sky, Words::tr("The sky is a clock")},
                                     {SheetSet::OwnChoice, Words::tr("My own choice…")}},
                                    choices.subject,
                                    [&choices, changed](SheetSet::Subject subject) {
                                        choices.subject = subject;
                                        changed();
                                    }),
                           "subject");
    QObject::connect(box, &QComboBox::activated, box, [box, &choices, changed] {
        if (choices.subject == SheetSet::OwnChoice) chooseKinds(box, choices.ownKinds, changed);
    });
    return box;
}

QComboBox* makeLevelChoice(Session& session, const Action& changed) {
    return named(choiceOf(Words::tr("Level"),
                          {{1, Words::tr("Level 1: first steps")},
                           {2, Words::tr("Level 2: other centuries")},
                           {3, Words::tr("Level 3: before 1582")}},
                          chosenSeries(session).level,
                          [&session, changed](int level) {
                              session.state<SeriesState>().choices.level = level;
                              changed();
                          }),
                 "level");
}

QLineEdit* makeSeriesNumberField(SeriesNumber& kept, const QString& name, std::pair<int, int> range, QLabel* error,
                                 const Action& changed) {
    QLineEdit* field = keepingText(lineEdit(name), kept.typed);
    field->setMaximumWidth(px(96));
    const auto read = [=] {
        auto number = readInteger(field->text(), range.first, range.second);
        showFailure(error, field->text().isEmpty() ? Checked<>{} : number);
        return number;
    };
    QObject::connect(field, &QLineEdit::textEdited, field, [read, changed, &kept] {
        const auto number = read();
        if (!number) return;
        kept.value = *number;
        changed();
    });
    // The label has no parent yet.
    QMetaObject::invokeMethod(
        field, [read] { static_cast<void>(read()); }, Qt::QueuedConnection);
    return field;
}

} // namespace scaliger
