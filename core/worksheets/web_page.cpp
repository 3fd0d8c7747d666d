#include "notation/time_writer.h"
#include "teaching/marking.h"
#include "worksheets/sheet_files.h"
#include "worksheets/sky_figure.h"

#include <QCryptographicHash>
#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace scaliger {

// resources/web/page.js shows the JSON that is made here, and its first lines describe it.

namespace {

QJsonArray fieldsOf(const AnswerKey& key) {
    const auto field = [](const QString& label, double weight, QJsonObject more = {}) {
        more.insert("label", label);
        more.insert("weight", weight);
        return more;
    };
    const QJsonObject hours = field(Words::tr("hours"), 1);
    const QJsonObject minutes = field(Words::tr("minutes"), 1 / 60.0, {{"optional", true}});
    const QJsonObject year{{"year", true}};
    const auto [solar, golden, indiction] = AnswerKey::cycleWeights;
    QJsonArray months;
    for (int month = 1; month <= 12; ++month)
        months << monthName(month);
    switch (key.form) {
    case AnswerKey::Days: return {field(Words::tr("Julian day"), 1)};
    case AnswerKey::WholeDays: return {field(Words::tr("Number of days"), 1, {{"whole", true}})};
    case AnswerKey::Hours: return {hours, minutes, field(Words::tr("seconds"), 1 / 3600.0, {{"optional", true}})};
    case AnswerKey::ClockTime: return {hours, minutes};
    case AnswerKey::Choice:
        return {
            field(Words::tr("Your answer"), 1, {{"choices", QJsonArray::fromStringList(key.choices)}, {"first", 0}})};
    case AnswerKey::Year: return {field(Words::tr("Year"), 1, year)};
    case AnswerKey::Cycles:
        return {field(Words::tr("Solar cycle"), solar), field(Words::tr("Golden number"), golden),
                field(Words::tr("Indiction"), indiction)};
    case AnswerKey::DateAndTime: break;
    }
    return {field(Words::tr("Day"), AnswerKey::dateWeights[0]),
            field(Words::tr("Month"), AnswerKey::dateWeights[1], {{"choices", months}, {"first", 1}}),
            field(Words::tr("Year"), AnswerKey::dateWeights[2], year), hours, minutes};
}

QJsonObject solvedJson(const Exercise& exercise) {
    QJsonArray lines;
    for (const SolutionLine& line : solutionLines(exercise))
        lines << QJsonObject{
            {"caption", line.caption}, {"text", line.text}, {"spoken", line.spoken}, {"given", line.isGiven}};
    QJsonObject json{{"question", exercise.question()},
                     {"lines", lines},
                     {"answer", Words::tr("Answer: %1").arg(exercise.answer())}};
    if (const auto figure = SkyFigure::of(exercise))
        json["figure"] = QJsonObject{{"svg", figure->svg()}, {"description", figure->description}};
    return json;
}

QJsonObject exerciseJson(const Exercise& exercise, QJsonObject& verdicts) {
    const AnswerKey key = answerKeyOf(exercise);
    QJsonArray rules;
    for (const AnswerKey::Rule& rule : key.rules) {
        const QString id = rule.verdict == Verdict::Right ? "right" : QString::number(static_cast<int>(rule.verdict));
        verdicts[id] = verdictText(rule.verdict);
        rules << QJsonObject{{"value", rule.value}, {"tolerance", rule.tolerance}, {"verdict", id}};
    }
    return {{"title", exerciseKindName(exercise.kind)},
            {"solved", solvedJson(exercise)},
            {"hint", Words::tr("Hint: %1").arg(exercise.hint())},
            {"fields", fieldsOf(key)},
            {"rules", rules},
            {"wraps", key.wrapsAt24()}};
}

QJsonObject webPageWords() {
    return {{"choose", Words::tr("Choose the sheet that your teacher gave you")},
            {"pick", Words::tr("Choose…")},
            {"example", Words::tr("Example.")},
            {"check", Words::tr("Check")},
            {"hint", Words::tr("A hint")},
            {"line", Words::tr("One more line")},
            {"beforeChrist", Words::tr("BC")},
            {"notNumber", Words::tr("Type only a number in the box “%1”.")},
            {"notChosen", Words::tr("Choose your answer first.")},
            {"summary", Words::tr("Summary to hand in")},
            {"name", Words::tr("Your name")},
            {"copy", Words::tr("Copy the summary")},
            {"copied", Words::tr("Copied")},
            {"score", Words::tr("Right: %1 of %2")},
            {"notDone", Words::tr("not done")},
            {"notRight", Words::tr("not right yet")},
            {"firstTry", Words::tr("right at the first try")},
            {"laterTry", Words::tr("right at try %1")},
            {"slip", Words::tr("Slip on the way: %1")},
            {"helped", Words::tr("with help")},
            {"sawAnswer", Words::tr("after seeing the answer")},
            {"kept", Words::tr("Your answers stay on this device. Nothing is sent anywhere.")},
            {"notKept",
             Words::tr("This browser will not keep your answers once the page is closed. Nothing is sent anywhere.")}};
}

QString webResource(const QString& name) {
    QFile file{":/web/" + name};
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString{};
}

} // namespace

QByteArray sheetsAsWebPage(const SheetSet& set) {
    QJsonObject verdicts{{"wrong", verdictText(Verdict::Wrong)}, {"notReduced", verdictText(Verdict::NotReduced)}};
    QJsonArray methods;
    QJsonArray sheets;
    for (int copy = 0; copy < set.sheetCount(); ++copy) {
        QJsonArray exercises;
        for (const auto& part : set.outline(copy)) {
            if (const auto* exercise = std::get_if<Exercise>(&part)) exercises << exerciseJson(*exercise, verdicts);
            const auto* method = std::get_if<Method>(&part);
            if (!method || copy > 0) continue;
            methods << QJsonObject{{"before", exercises.size()},
                                   {"title", method->title},
                                   {"rules", QJsonArray::fromStringList(method->rules)},
                                   {"example", method->example ? solvedJson(*method->example) : QJsonValue{}}};
        }
        sheets << QJsonObject{
            {"name", set.nameOf(copy)}, {"pupil", set.pupils.value(copy).name}, {"exercises", exercises}};
    }
    const QByteArray id = QCryptographicHash::hash(QJsonDocument{sheets}.toJson(), QCryptographicHash::Sha1).toHex();
    const QJsonObject data{{"id", QString{id}},
                           {"methods", methods},
                           {"sheets", sheets},
                           {"verdicts", verdicts},
                           {"words", webPageWords()}};
    // With no "<" in the data, no name can end the element that holds it.
    const QString json = QString::fromUtf8(QJsonDocument{data}.toJson(QJsonDocument::Compact)).replace('<', "\\u003c");
    return webResource("page.html")
        .arg(inFrench() ? "fr" : "en", set.title().toHtmlEscaped(), webResource("page.css"),
             Words::tr("This page needs JavaScript. If you see only a preview, open the file in a web browser.")
                 .toHtmlEscaped(),
             json, webResource("page.js"))
        .toUtf8();
}

} // namespace scaliger
