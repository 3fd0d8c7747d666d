// Writes, in the current folder, what check.py tries in other programs: web pages with seeded answers and the window's
// verdict on each, the same sheets as Moodle banks, and each formula as code with its result.
#include "catalogue/presets.h"
#include "notation/time_writer.h"
#include "system/files.h"
#include "teaching/formula_code.h"
#include "teaching/marking.h"
#include "worksheets/sheet_files.h"

#include <QCoreApplication>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLocale>

#include <random>

using namespace scaliger;

namespace {

/// One answer, as it is typed in the page's boxes and in the window's one field.
struct TypedAnswer {
    QStringList boxes;
    QString line;
};

TypedAnswer typedHours(double value, bool withSeconds, bool inDecimals) {
    if (inDecimals) return {{QString::number(value, 'f', 4).replace('.', ',')}, QString::number(value, 'f', 4)};
    const auto seconds = std::llround(std::abs(value) * 3600) + (withSeconds ? 0 : 30);
    const QStringList boxes = QStringList{(value < 0 ? "-" : "") + QString::number(seconds / 3600),
                                          QString::number(seconds / 60 % 60), QString::number(seconds % 60)}
                                  .first(withSeconds ? 3 : 2);
    return {boxes, boxes.join(':')};
}

TypedAnswer typedDate(double value) {
    const auto [dayWeight, monthWeight, yearWeight] = AnswerKey::dateWeights;
    const double year = std::floor(value / yearWeight);
    const double rest = value - year * yearWeight;
    const Date date{static_cast<int>(year), std::clamp(static_cast<int>(rest / monthWeight), 1, 12),
                    std::clamp(static_cast<int>(std::fmod(rest, monthWeight) / dayWeight), 1, 31)};
    const TypedAnswer time = typedHours(std::min(std::fmod(rest, dayWeight), 23.9), false, false);
    return {QStringList{QString::number(date.day), monthName(date.month), QString::number(date.year)} + time.boxes,
            isoDate(date) + ' ' + time.boxes.join('h')};
}

TypedAnswer typedAnswer(const AnswerKey& key, double value, bool inAnotherStyle) {
    const QLocale grouping{inAnotherStyle ? QLocale::English : QLocale::C};
    const auto whole = static_cast<int>(std::lround(value));
    QStringList boxes;
    switch (key.form) {
    case AnswerKey::Hours:
    case AnswerKey::ClockTime: return typedHours(value, key.form == AnswerKey::Hours, inAnotherStyle);
    case AnswerKey::DateAndTime: return typedDate(value);
    case AnswerKey::Days: boxes << grouping.toString(value, 'f', 3); break;
    case AnswerKey::WholeDays: boxes << grouping.toString(whole); break;
    case AnswerKey::Choice: boxes << key.choices.at(floorRemainder(whole, key.choices.size())); break;
    case AnswerKey::Year: boxes << QString::number(whole); break;
    case AnswerKey::Cycles:
        boxes = QStringList{QString::number(whole / 10'000), QString::number(whole / 100 % 100),
                            QString::number(std::abs(whole % 100))};
    }
    return {boxes, boxes.join(' ')};
}

void write(const QString& name, const QByteArray& content) {
    if (const Checked<> written = writeAtomically(name, content); !written)
        qFatal("%s", qPrintable(written.error().text));
}

QJsonArray seededAnswers(const SheetSet& set, std::mt19937_64& engine) {
    QJsonArray answers;
    for (int copy = 0; copy < set.sheetCount(); ++copy)
        for (int index = 0; const Exercise& exercise : set.exercises(copy)) {
            const AnswerKey key = answerKeyOf(exercise);
            for (int draw = 0; draw < 4; ++draw) {
                const AnswerKey::Rule& rule = key.rules.at(draw == 3 ? 0 : engine() % key.rules.size());
                // One answer in four is moved, to either side of its rule's edge.
                const double shift = draw == 0 ? (static_cast<double>(engine() % 41) - 20) / 9 *
                                                     (rule.tolerance > 0 ? rule.tolerance : 1)
                                               : 0;
                const TypedAnswer typed = typedAnswer(key, rule.value + shift, engine() % 3 == 0);
                if (const auto verdict = mark(exercise, typed.line))
                    answers << QJsonObject{{"sheet", copy},
                                           {"exercise", index},
                                           {"boxes", QJsonArray::fromStringList(typed.boxes)},
                                           {"verdict", verdictText(*verdict)}};
            }
            ++index;
        }
    return answers;
}

QJsonArray formulasAsCode() {
    QJsonArray formulas;
    const auto observer = std::make_shared<const Observer>(Observer{defaultSite()});
    for (const DayNumber day : {2'449'330, 2'461'420, 1'705'426})
        for (const Moment moment{Times::from(Scale::Utc, DayTime{day, oneDay / 3}, observer->rotation).value(),
                                 observer};
             const FormulaRow& row : formulaTable(moment))
            if (row.printed)
                formulas << QJsonObject{{"python", formulaAsPython(row, moment)},
                                        {"cells", formulaForSpreadsheet(row, moment)},
                                        {"result", row.result},
                                        {"sidereal", row.sidereal}};
    return formulas;
}

} // namespace

int main(int argc, char** argv) try {
    const QCoreApplication application{argc, argv};
    std::mt19937_64 engine{25};
    const QList<Pupil> pupils{{"</script><b>Zoé & \"co\" %2", 2'455'271}, {"=1+1"}, {"]]> Li"}};
    const std::vector<SheetSet> sets{{.level = 1, .pupils = pupils},
                                     {.level = 2, .copies = 3},
                                     {.level = 3, .copies = 3},
                                     {.copies = 4, .subject = SheetSet::Sky},
                                     {.copies = 2, .subject = SheetSet::SiderealTime}};
    QJsonObject pages;
    for (const SheetSet& set : sets) {
        const QString name = "sheets" + QString::number(pages.size());
        write(name + ".html", sheetsAsWebPage(set));
        write(name + ".xml", sheetsAsMoodleBank(set));
        pages[name] = seededAnswers(set, engine);
    }
    write("samples.json", QJsonDocument{QJsonObject{{"pages", pages}, {"formulas", formulasAsCode()}}}.toJson());
} catch (const std::exception& error) {
    qFatal("%s", error.what());
}
