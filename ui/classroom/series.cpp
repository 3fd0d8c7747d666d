#include "ui/classroom/series.h"

#include "text/numbers.h"

#include <QComboBox>

namespace scaliger {

WorksheetOptions chosenSeries(Session& session) {
    const auto& state = session.state<SeriesState>();
    return {state.seed.value,
            state.level,
            state.copies.value,
            state.withAnswers,
            session.observer().site.longitude,
            session.settings()[setting::letterPaper] ? QPageSize::Letter : QPageSize::A4};
}

QComboBox* makeLevelChoice(Session& session, const Action& changed) {
    return named(choiceOf(Words::tr("Level"),
                          {{1, Words::tr("Level 1: first steps")},
                           {2, Words::tr("Level 2: other centuries")},
                           {3, Words::tr("Level 3: before 1582")}},
                          chosenSeries(session).level,
                          [&session, changed](int level) {
                              session.state<SeriesState>().level = level;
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
