#pragma once

#include "ui/convert/log_choices.h"

namespace scaliger {

/// A doubt about a log, as a question with the answers that can be given in one click.
struct LogQuestion {
    struct Answer {
        QString text;
        std::function<void(LogChoices&)> apply;
    };
    QString cause;
    QString question; ///< Empty if the user cannot settle the doubt here.
    Part part = Part::None;
    QList<Answer> answers;
};

/// Returns the refusal, or else the doubts and the warnings. `siteZone` is offered for times that may be local.
QList<LogQuestion> questionsAbout(const LogWork::Outcome& outcome, const QString& siteZone);

/// Returns one sentence on how the log is read, and a line with the other parts, as rich text. Each part is a link
/// whose address is its number in `Part`.
std::pair<QString, QString> readingSentence(const LogWork::Outcome& outcome);

} // namespace scaliger
