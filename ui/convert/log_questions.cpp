#include "ui/convert/log_questions.h"

#include "ui/look/theme.h"

namespace scaliger {
namespace {

using Answer = LogQuestion::Answer;

template <class Value, class Kept> Answer setting(const QString& text, Kept LogChoices::*kept, Value value) {
    return {text, [kept, value](LogChoices& choices) { choices.*kept = value; }};
}

Answer typing(const QString& text, LogChoices::Line LogChoices::*line, const QString& typed) {
    return {text, [line, typed](LogChoices& choices) { choices.*line = {typed}; }};
}

QList<Answer> columnAnswers(const Doubt& doubt, const QStringList& titles) {
    QList<Answer> answers;
    for (const std::vector<std::size_t>& columns : doubt.choices) {
        QStringList names;
        std::vector<int> numbers;
        for (const std::size_t column : columns) {
            names << inQuotes(titles.value(static_cast<qsizetype>(column)));
            numbers.push_back(static_cast<int>(column) + 1);
        }
        numbers.resize(std::max<std::size_t>(numbers.size(), 2));
        const auto apply = [numbers, part = doubt.part](LogChoices& choices) {
            (part == Part::Target ? choices.targetColumn : choices.column) = numbers[0];
            (part == Part::Target ? choices.declinationColumn : choices.clockColumn) = numbers[1];
            if (part == Part::Column) choices.furtherColumns.assign(numbers.begin() + 2, numbers.end());
        };
        const QString joined = names.join(" + ");
        answers.append({doubt.part == Part::Target ? Words::tr("Each row’s, in %1").arg(joined) : joined, apply});
    }
    return answers.mid(0, 4);
}

LogQuestion questionOf(const Doubt& doubt, const QStringList& titles, const QString& siteZone) {
    const auto asking = [&](const QString& question, const QList<Answer>& answers = {}) {
        return LogQuestion{doubt.cause.text, question, doubt.part, answers};
    };
    using Choices = LogChoices;
    switch (doubt.part) {
    case Part::None: break;
    case Part::Format:
    case Part::Rows: return asking(Words::tr("Where is the table?"));
    case Part::Column: return asking(Words::tr("Which column is the time?"), columnAnswers(doubt, titles));
    case Part::Numbers:
        return asking(Words::tr("What are these numbers?"),
                      {typing("MJD", &Choices::numbers, "MJD"),
                       typing(Words::tr("JD") + " − 2400000", &Choices::numbers, "JD-2400000"),
                       typing(Words::tr("JD") + " − 2450000", &Choices::numbers, "JD-2450000"),
                       typing("Unix", &Choices::numbers, "unix")});
    case Part::LightTime:
        return asking(Words::tr("Are the times corrected for light time?"),
                      {setting(Words::tr("No"), &Choices::lightTime, LightTime::None),
                       setting("HJD", &Choices::lightTime, LightTime::Heliocentric),
                       setting("BJD", &Choices::lightTime, LightTime::Barycentric)});
    case Part::Scale: return asking(Words::tr("In which zone or time scale are the times?"));
    case Part::Zone:
        return asking(Words::tr("In which zone are the times?"),
                      siteZone == "UTC" ? QList<Answer>{} : QList{typing(siteZone, &Choices::zone, siteZone)});
    case Part::Order:
        return asking(Words::tr("Which comes first?"),
                      {setting(Words::tr("The day"), &Choices::order, DateOrder::DayFirst),
                       setting(Words::tr("The month"), &Choices::order, DateOrder::MonthFirst)});
    case Part::Years:
        return asking(Words::tr("Which years are they?"),
                      {setting("1900–1999", &Choices::yearsFrom, 1900), setting("1950–2049", &Choices::yearsFrom, 1950),
                       setting("2000–2099", &Choices::yearsFrom, 2000)});
    case Part::Mornings:
        return asking(Words::tr("On which day are the times before noon?"),
                      {setting(Words::tr("Next day"), &Choices::morningIsNextDay, true),
                       setting(Words::tr("Same day"), &Choices::morningIsNextDay, false)});
    case Part::FirstDay: return asking(Words::tr("What is the date of the first row?"));
    case Part::TimeMarks:
        return asking(Words::tr("Which point of the exposure does each time mark?"),
                      {setting(Words::tr("The start"), &Choices::timeMarks, TimeMark::Start),
                       setting(Words::tr("The middle"), &Choices::timeMarks, TimeMark::Middle),
                       setting(Words::tr("The end"), &Choices::timeMarks, TimeMark::End)});
    case Part::Exposure: return asking(Words::tr("How long is each exposure?"));
    case Part::Target: return asking(Words::tr("What is the target?"), columnAnswers(doubt, titles));
    case Part::AscensionUnit:
        return asking(Words::tr("In which unit are they?"),
                      {setting(Words::tr("Hours"), &Choices::ascensionUnit, AscensionUnit::Hours),
                       setting(Words::tr("Degrees"), &Choices::ascensionUnit, AscensionUnit::Degrees)});
    case Part::Equinox: return asking(Words::tr("What is their equinox?"));
    case Part::Site: return asking(Words::tr("Where was this observed?"));
    }
    return asking({});
}

QString linkTo(Part part, const QString& text, const QColor& colour = theme().muted) {
    return QString{R"(<a href="%1" style="color: %2">%3</a>)"}.arg(QString::number(static_cast<int>(part)),
                                                                   colour.name(), text.toHtmlEscaped());
}

} // namespace

QList<LogQuestion> questionsAbout(const LogWork::Outcome& outcome, const QString& siteZone) {
    QList<LogQuestion> questions;
    if (outcome.failure) return {questionOf(*outcome.failure, outcome.columns, siteZone)};
    const bool isZoneDoubted = std::ranges::count(outcome.warnings, Part::Zone, &Doubt::part) > 0;
    if (outcome.mayBeLocalTimes && siteZone != "UTC" && !isZoneDoubted)
        questions << questionOf({{Words::tr("The file does not give its zone, so UTC is assumed.")}, Part::Zone}, {},
                                siteZone);
    for (const Doubt& warning : outcome.warnings)
        questions << questionOf(warning, outcome.columns, siteZone);
    for (LogQuestion& each : questions)
        if (each.part == Part::Zone) each.answers.prepend(typing("UTC", &LogChoices::zone, "UTC"));
    // Each part is asked about once.
    for (auto each = questions.begin(); each != questions.end(); ++each)
        if (std::ranges::count(questions.begin(), each, each->part, &LogQuestion::part) > 0) *each = {each->cause};
    std::stable_partition(questions.begin(), questions.end(),
                          [](const LogQuestion& each) { return each.part != Part::None; });
    return questions;
}

std::pair<QString, QString> readingSentence(const LogWork::Outcome& outcome) {
    QList<Decision> rest = outcome.decisions;
    const auto take = [&rest](Part part) {
        const auto found = std::ranges::find(rest, part, &Decision::part);
        return found == rest.end() ? Decision{} : rest.takeAt(found - rest.begin());
    };
    const auto link = [](const Decision& decision) { return linkTo(decision.part, decision.choice, theme().accent); };
    const Decision column = take(Part::Column);
    const Decision zone = take(Part::Zone);
    const Decision clock = zone.part == Part::Zone ? zone : take(Part::Scale);
    const Decision marks = take(Part::TimeMarks);
    const Decision target = take(Part::Target);
    const Decision site = take(Part::Site);
    QString sentence;
    if (column.part != Part::None && site.part != Part::None) {
        const bool isAssumed = clock.origin.source == Origin::Default || clock.origin.source == Origin::Convention;
        const QString clockText = isAssumed ? Words::tr("%1 (assumed)").arg(link(clock)) : link(clock);
        sentence =
            outcome.areFrames
                ? Words::tr("Each time comes from %1, in %2, and marks %3; the target is %4, and the site %5.")
                      .arg(column.choice.toHtmlEscaped(), clockText, link(marks), link(target), link(site))
                : Words::tr("Column %1 holds %2 in %3, each marking %4; the target is %5, and the site %6.")
                      .arg(link(column), link(take(Part::Numbers)), clockText, link(marks), link(target), link(site));
    }
    QStringList others;
    for (const Decision& each : rest) {
        const bool explainsItself = each.part == Part::Format || each.part == Part::Rows || each.part == Part::Order;
        const QString text =
            explainsItself ? capitalised(each.choice) : Words::tr("%1: %2").arg(each.topic(), each.choice);
        others << (outcome.areFrames && each.part == Part::Format ? text : linkTo(each.part, text));
    }
    others << linkTo(Part::None, sentence.isEmpty() ? Words::tr("Say how to read this file…")
                                                    : Words::tr("Every part, and where it comes from…"));
    return {sentence, others.join(" &nbsp;·&nbsp; ")};
}

} // namespace scaliger
