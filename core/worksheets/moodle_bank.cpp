#include "notation/time_writer.h"
#include "teaching/marking.h"
#include "worksheets/sheet_files.h"
#include "worksheets/sky_figure.h"

#include <QXmlStreamWriter>

namespace scaliger {

// Moodle gives an answer the feedback of the first `answer` element that it fits, as `AnswerKey` does with its rules.

namespace {

QString htmlParagraph(const QString& text) {
    return text.isEmpty() ? QString{} : "<p>" + text.toHtmlEscaped() + "</p>";
}

void writeTextElement(QXmlStreamWriter& xml, const QString& name, const QString& text, bool isHtml = true,
                      const std::optional<SkyFigure>& figure = {}) {
    xml.writeStartElement(name);
    if (isHtml) xml.writeAttribute("format", "html");
    xml.writeTextElement("text", text);
    if (figure) {
        xml.writeStartElement("file");
        for (const auto& [attribute, value] : {std::pair{"name", "sky.svg"}, {"path", "/"}, {"encoding", "base64"}})
            xml.writeAttribute(attribute, value);
        xml.writeCharacters(figure->svg().toUtf8().toBase64());
        xml.writeEndElement();
    }
    xml.writeEndElement();
}

void writeMoodleAnswer(QXmlStreamWriter& xml, const QString& text, Verdict verdict,
                       std::optional<double> tolerance = {}) {
    xml.writeStartElement("answer");
    xml.writeAttribute("fraction", verdict == Verdict::Right ? "100" : "0");
    xml.writeTextElement("text", text);
    writeTextElement(xml, "feedback", htmlParagraph(verdictText(verdict)));
    if (tolerance) xml.writeTextElement("tolerance", QString::number(*tolerance, 'f', 7));
    xml.writeEndElement();
}

void writeNumericalAnswers(QXmlStreamWriter& xml, const AnswerKey& key) {
    QList<double> written;
    const auto write = [&](double value, Verdict verdict, double tolerance) {
        if (verdict != Verdict::TooFewDigits && written.contains(value)) return;
        written << value;
        writeMoodleAnswer(xml, QString::number(value, 'f', 6), verdict, tolerance);
    };
    for (const AnswerKey::Rule& rule : key.rules) {
        write(key.wrapsAt24() ? rule.value - 24 * std::floor(rule.value / 24) : rule.value, rule.verdict,
              rule.tolerance);
        if (key.wrapsAt24() && rule.verdict == Verdict::Right)
            write(rule.value + 24, Verdict::NotReduced, rule.tolerance);
    }
}

/// Returns the texts that fit a rule, for a form that is not one number. In them, Moodle takes * for any text.
QStringList moodlePatterns(const AnswerKey& key, const AnswerKey::Rule& rule) {
    if (key.form == AnswerKey::Cycles) {
        const auto number = static_cast<int>(rule.value);
        const QStringList counts{QString::number(number / 10'000), QString::number(number / 100 % 100),
                                 QString::number(number % 100)};
        return {counts.join(", "), counts.join(','), counts.join(' ')};
    }
    const auto [dayWeight, monthWeight, yearWeight] = AnswerKey::dateWeights;
    const double year = std::floor(rule.value / yearWeight);
    const double rest = rule.value - year * yearWeight;
    const QString date = isoDate({static_cast<int>(year), static_cast<int>(rest / monthWeight),
                                  static_cast<int>(std::fmod(rest, monthWeight) / dayWeight)});
    return {date + (rule.tolerance > 1 ? "*" : ' ' + minuteText({0, fromSeconds(std::fmod(rest, dayWeight) * 3600)}))};
}

QString moodleInstruction(const AnswerKey& key) {
    switch (key.form) {
    case AnswerKey::Hours: return Words::tr("Answer in decimal hours, with four decimals: 7 h 30 min is 7.5000.");
    case AnswerKey::ClockTime: return Words::tr("Answer in decimal hours, with two decimals: 7 h 30 min is 7.50.");
    case AnswerKey::Year: return Words::tr("Answer with a number alone: 44 BC is -43.");
    case AnswerKey::Cycles: return Words::tr("Give three numbers, like 14, 18, 1.");
    case AnswerKey::DateAndTime: return Words::tr("Answer like 1993-12-08 19:00. The year 44 BC is written -0043.");
    default: return {};
    }
}

void writeMoodleQuestion(QXmlStreamWriter& xml, const Exercise& exercise, const QString& name) {
    const AnswerKey key = answerKeyOf(exercise);
    const bool isText = key.form == AnswerKey::Cycles || key.form == AnswerKey::DateAndTime;
    const auto figure = SkyFigure::of(exercise);
    QString working;
    for (const SolutionLine& line : solutionLines(exercise))
        working += htmlParagraph(line.caption.isEmpty() ? line.text : Words::tr("%1: %2").arg(line.caption, line.text));
    xml.writeStartElement("question");
    xml.writeAttribute("type", key.form == AnswerKey::Choice ? "multichoice" : (isText ? "shortanswer" : "numerical"));
    writeTextElement(xml, "name", name, false);
    writeTextElement(xml, "questiontext",
                     htmlParagraph(exercise.question()) +
                         (figure ? R"(<p><img src="@@PLUGINFILE@@/sky.svg" alt=")" +
                                       figure->description.toHtmlEscaped() + R"("></p>)"
                                 : QString{}) +
                         htmlParagraph(moodleInstruction(key)),
                     true, figure);
    writeTextElement(xml, "generalfeedback", working + htmlParagraph(Words::tr("Answer: %1").arg(exercise.answer())));
    xml.writeTextElement("defaultgrade", "1");
    if (key.form == AnswerKey::Choice) {
        for (const auto& [option, value] :
             {std::pair{"single", "true"}, {"shuffleanswers", "false"}, {"answernumbering", "none"}})
            xml.writeTextElement(option, value);
        for (int index = 0; index < key.choices.size(); ++index)
            writeMoodleAnswer(xml, key.choices[index], key.verdictOf(index));
    } else if (isText) {
        for (const AnswerKey::Rule& rule : key.rules)
            for (const QString& pattern : moodlePatterns(key, rule))
                writeMoodleAnswer(xml, pattern, rule.verdict);
    } else {
        writeNumericalAnswers(xml, key);
    }
    if (key.form != AnswerKey::Choice) writeMoodleAnswer(xml, "*", Verdict::Wrong);
    writeTextElement(xml, "hint", htmlParagraph(exercise.hint()));
    xml.writeEndElement();
}

} // namespace

QByteArray sheetsAsMoodleBank(const SheetSet& set) {
    std::vector<std::vector<Exercise>> sheets;
    sheets.reserve(set.sheetCount());
    for (int copy = 0; copy < set.sheetCount(); ++copy)
        sheets.push_back(set.exercises(copy));
    QByteArray bytes;
    QXmlStreamWriter xml{&bytes};
    xml.setAutoFormatting(true);
    xml.writeStartDocument();
    xml.writeStartElement("quiz");
    for (std::size_t index = 0; index < sheets.front().size(); ++index) {
        const QString title = QString::number(index + 1) + ". " + exerciseKindName(sheets.front()[index].kind);
        xml.writeStartElement("question");
        xml.writeAttribute("type", "category");
        writeTextElement(xml, "category",
                         "$course$/top/Scaliger/" + set.title() + " (" + QString::number(set.level) + ")/" + title,
                         false);
        xml.writeEndElement();
        for (int copy = 0; copy < set.sheetCount(); ++copy)
            writeMoodleQuestion(xml, sheets[copy][index], title + " · " + set.nameOf(copy));
    }
    xml.writeEndDocument();
    return bytes;
}

} // namespace scaliger
