#pragma once

#include "ui/classroom/worksheet.h"
#include "ui/session/session.h"
#include "ui/widgets/form.h"

namespace scaliger {

struct SeriesNumber {
    int value = 1;
    TypedText typed{"1"}; ///< It may not be a valid number yet.
};

struct SeriesState {
    SeriesNumber seed;
    SeriesNumber copies;
    WorksheetOptions choices; ///< `chosenSeries` adds the two numbers, the site and the paper.
};

/// Returns the series of exercises that the user or the command line has chosen. The Exercises view and the worksheet
/// share it.
WorksheetOptions chosenSeries(Session& session);

/// These return the controls for the series. `changed` is called after the user has changed it.
QComboBox* makeSubjectChoice(Session& session, const Action& changed);
QComboBox* makeLevelChoice(Session& session, const Action& changed);
/// A number that is outside `range` is refused, with a message in `error`.
QLineEdit* makeSeriesNumberField(SeriesNumber& kept, const QString& name, std::pair<int, int> range, QLabel* error,
                                 const Action& changed);

} // namespace scaliger
