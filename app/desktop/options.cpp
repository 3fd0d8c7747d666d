#include "app/desktop/options.h"

#include "quantities/quantity_reader.h"
#include "teaching/course.h"
#include "teaching/exercise.h"
#include "text/numbers.h"
#include "ui/classroom/course_parts.h"
#include "ui/classroom/series.h"
#include "ui/dialogs/wall_dialog.h"
#include "ui/window/pages.h"
#include "worksheets/sheet_files.h"

#include <QGuiApplication>
#include <QImage>

namespace scaliger {
namespace {

QStringList pageIds() {
    QStringList ids;
    for (const PageKind& page : pageKinds())
        ids << page.id;
    return ids;
}

/// Lists an option's values in the help. Shell completion reads them there.
QString withValues(const QString& explanation, const QStringList& values) {
    return explanation + " [" + values.join(' ') + ']';
}

template <class Enum>
Checked<> overrideChoice(const Arguments& arguments, const QString& name, Settings& settings,
                         const ChoiceSetting<Enum>& key) {
    const auto chosen = arguments.choice(name, key.names);
    if (chosen && *chosen) settings.override(key, static_cast<Enum>(**chosen));
    return chosen;
}

Checked<> overridePage(const Arguments& arguments, Settings& settings) {
    const auto chosen = arguments.choice("--page", pageIds());
    if (chosen && *chosen) settings.override(setting::page, pageIds().at(**chosen));
    return chosen;
}

Checked<> overrideSize(const QString& text, Settings& settings) {
    const QStringList sides = text.toLower().replace(u'×', 'x').split('x');
    const int width = sides.value(0).toInt();
    const int height = sides.value(1).toInt();
    if (sides.size() != 2 || std::min(width, height) < setting::width.least ||
        std::max(width, height) > setting::width.most)
        return Message{
            Words::tr("%1 is not a size. Write it like 1280x800, with sides from 520 to 8192.").arg(inQuotes(text))};
    settings.override(setting::width, width);
    settings.override(setting::height, height);
    return {};
}

Checked<int> integerOption(const Arguments& arguments, const QString& name, int minimum, int maximum) {
    const auto number = readInteger(arguments.value(name), minimum, maximum);
    return number ? number : Message{Words::tr("%1: %2").arg(name, number.error().text)};
}

Checked<> overrideInteger(const Arguments& arguments, const QString& name, int minimum, int maximum, Settings& settings,
                          const RangeSetting& key) {
    if (!arguments.has(name)) return {};
    const auto number = integerOption(arguments, name, minimum, maximum);
    if (!number) return number.error();
    settings.override(key, *number);
    return {};
}

Checked<> applyHallOptions(const Arguments& arguments, Settings& settings) {
    for (const auto& [name, key] :
         {std::pair{"--caption", &setting::wallCaption}, {"--hall-name", &setting::wallHallName}}) {
        if (auto length = checkLength(arguments.value(name)); !length) return length;
        if (arguments.has(name)) settings.override(*key, arguments.value(name).simplified());
    }
    if (!arguments.has("--logo")) return {};
    if (QImage{arguments.value("--logo")}.isNull()) return unreadableLogoMessage(arguments.value("--logo"));
    settings.override(setting::wallLogo, arguments.value("--logo"));
    return {};
}

Checked<> showOtherSites(const QString& names, Session& session) {
    QStringList ids;
    for (const QString& name : names.split(',', Qt::SkipEmptyParts)) {
        const auto site = session.sites().find(name.trimmed());
        if (!site) return site.error();
        ids << site->id;
    }
    if (ids.size() > maxWallSites) return Message{Words::tr("The wall has room for six other observatories, no more.")};
    session.settings().override(setting::wallSites, ids);
    return {};
}

Checked<> applyViewOptions(const Arguments& arguments, Session& session) {
    Settings& settings = session.settings();
    const bool opensWall = arguments.has("--wall") || arguments.has("--kiosk");
    if (arguments.has("--target")) {
        const auto target = session.observing().find(arguments.value("--target"));
        if (!target) return target.error();
        session.observing().pinForThisRun(*target);
        settings.override(setting::wallRows, QStringList{"hour_angle_h"} + settings[setting::wallRows]);
    }
    if (arguments.has("--rows")) {
        const auto rows = readQuantityKeys(arguments.value("--rows"));
        if (!rows) return rows.error();
        QStringList keys;
        for (const Quantity* quantity : *rows)
            keys << toQString(quantity->key);
        settings.override(
            opensWall ? setting::wallRows : (arguments.has("--small") ? setting::smallRows : setting::clockRows), keys);
    }
    if (arguments.has("--also"))
        if (auto done = showOtherSites(arguments.value("--also"), session); !done) return done;
    if (auto done = applyHallOptions(arguments, settings); !done) return done;
    if (arguments.has("--red-at-dusk")) settings.override(setting::wallRedAtDusk, true);
    if (arguments.has("--no-sentences")) settings.override(setting::wallSentences, false);
    if (arguments.has("--no-events")) settings.override(setting::wallEvents, false);
    if (arguments.has("--both-languages")) settings.override(setting::wallBothLanguages, true);
    if (opensWall) settings.override(setting::wallLocked, arguments.has("--kiosk"));
    if (opensWall && arguments.has("--small")) return Message{Words::tr("Give --wall or --small, not both.")};
    if (opensWall || arguments.has("--small")) session.setView(opensWall ? View::Wall : View::Small);
    // A kiosk's screen may be switched on later than its computer.
    const int lastScreen =
        arguments.has("--kiosk") ? setting::wallScreen.most : static_cast<int>(QGuiApplication::screens().size());
    return overrideInteger(arguments, "--screen", 1, lastScreen, settings, setting::wallScreen);
}

Checked<> applyLessonOptions(const Arguments& arguments, Session& session) {
    const auto name =
        readLessonName(arguments.has("--lesson") ? arguments.value("--lesson") : courseParts().front().name);
    if (!name) return Message{Words::tr("%1: %2").arg("--lesson", name.error().text)};
    auto& state = session.state<ClassState>();
    state.goTo(*name);
    if (arguments.has("--step")) {
        const auto step =
            integerOption(arguments, "--step", 1, std::max(1, static_cast<int>(lessonSteps(*name).size())));
        if (!step) return step.error();
        state.place.step = *step - 1;
    }
    if (arguments.has("--lesson") || arguments.has("--present"))
        session.settings().override(setting::page, pageOfLessons().id);
    state.keepsGivenTime = arguments.has("--at") && currentPage(session.settings()).showsLessons;
    if (!arguments.has("--present")) return {};
    if (session.view() != View::Pages) return Message{Words::tr("--present goes with neither --wall nor --small.")};
    session.setView(View::Presentation);
    return {};
}

Checked<> applySubjectOptions(const Arguments& arguments, SheetSet& set, ReadingHabits habits) {
    const auto subject = arguments.choice("--topic", SheetSet::subjectIds);
    if (!subject) return subject.error();
    if (*subject && arguments.has("--kinds")) return Message{Words::tr("Give --topic or --kinds, not both.")};
    if (arguments.has("--pupils") && arguments.has("--copies"))
        return Message{Words::tr("Give --pupils or --copies, not both.")};
    if (*subject) set.subject = static_cast<SheetSet::Subject>(SheetSet::JulianDay + **subject);
    for (const QString& id : arguments.has("--kinds") ? arguments.value("--kinds").split(',') : QStringList{}) {
        if (!exerciseKindIds.contains(id.trimmed()) || set.ownKinds.size() == 20)
            return Message{Words::tr("--kinds takes up to 20 of these: %1.").arg(exerciseKindIds.join(", "))};
        set.subject = SheetSet::OwnChoice;
        set.ownKinds << static_cast<Exercise::Kind>(exerciseKindIds.indexOf(id.trimmed()));
    }
    return arguments.read(
        "--pupils", [habits](const QString& path) { return readPupils(path, habits); }, set.pupils);
}

Checked<> applyClassOptions(const Arguments& arguments, Session& session) {
    auto& series = session.state<SeriesState>();
    for (const auto& [name, minimum, maximum, value] :
         {std::tuple<QString, int, int, int*>{"--seed", 0, Exercise::largestSeed, &series.seed.value},
          {"--level", 1, 3, &series.choices.level},
          {"--copies", 1, WorksheetOptions::mostCopies, &series.copies.value}}) {
        if (!arguments.has(name)) continue;
        const auto number = integerOption(arguments, name, minimum, maximum);
        if (!number) return number.error();
        *value = *number;
    }
    for (SeriesNumber* number : {&series.seed, &series.copies})
        number->typed = {QString::number(number->value)};
    series.choices.withAnswers = !arguments.has("--no-answers");
    series.choices.isLarge = arguments.has("--large");
    if (auto done = applySubjectOptions(arguments, series.choices, session.readingHabits()); !done) return done;
    if (auto done = applyLessonOptions(arguments, session); !done) return done;
    const auto paper = arguments.choice("--paper", {"a4", "letter"});
    if (!paper) return paper.error();
    if (*paper || arguments.has("--worksheet")) session.settings().override(setting::letterPaper, *paper == 1);
    return {};
}

} // namespace

QList<Option> desktopOptions() {
    return QList<Option>{
               {"--page", "P", withValues(Words::tr("the page to open"), pageIds())},
               {"--at", Words::tr("TIME"), Words::tr("start paused at this time")},
               {"--theme", "T", withValues(Words::tr("the colours"), setting::theme.names)},
               {"--face", "F", withValues(Words::tr("the view of the sky"), setting::face.names)},
               {"--brightness", "N", Words::tr("brightness of the red theme, from 20 to 100")},
               {"--wall", "", Words::tr("fill a screen with the clock, with no controls")},
               {"--kiosk", "", Words::tr("the same, locked: only %1 leaves it").arg(unlockChord().toString())},
               {"--hall-name", Words::tr("TEXT"),
                Words::tr("the title of the wall display, in place of the site’s name")},
               {"--logo", Words::tr("FILE.png"), Words::tr("a picture beside that title")},
               {"--target", Words::tr("NAME"),
                Words::tr("follow this target, on the wall and in the small window too")},
               {"--screen", "N", Words::tr("number of the screen for the wall display, from 1")},
               {"--rows", Words::tr("KEY,…"), Words::tr("the rows under the sidereal time, like jd,utc,civil")},
               {"--caption", Words::tr("TEXT"), Words::tr("add a line of text to the wall display")},
               {"--also", "S,…", Words::tr("add up to six other observatories to the wall display")},
               {"--red-at-dusk", "", Words::tr("turn the wall display red from sunset to sunrise")},
               {"--no-sentences", "", Words::tr("show the wall display with no explanation, for a control room")},
               {"--no-events", "", Words::tr("hide the facts about the sky on the wall display")},
               {"--both-languages", "",
                Words::tr("alternate French and English on the wall display, every 30 seconds")},
               {"--small", "", Words::tr("a small window that stays on top")},
               {"--lesson", Words::tr("NAME"),
                withValues(Words::tr("open the Class page at this lesson"), coursePartNames())},
               {"--step", "N", Words::tr("start at this step of the lesson")},
               {"--present", "", Words::tr("fill a screen with the lessons, for a projector")},
               {"--worksheet", Words::tr("FILE"),
                Words::tr(
                    "save a worksheet and exit: .pdf, .html for phones, .xml for Moodle, or .csv for the answers")},
               {"--topic", "T", withValues(Words::tr("exercises on one subject"), SheetSet::subjectIds)},
               {"--kinds", "K,…", Words::tr("your own choice of exercises, like read-sky,sirius,algol")},
               {"--pupils", Words::tr("FILE"),
                Words::tr("one sheet for each name in this list, on the date beside it")},
               {"--large", "", Words::tr("print the worksheet in large, well-spaced type")},
               {"--summary", Words::tr("FILE.pdf"), Words::tr("save the course on one page, and exit")},
               {"--no-answers", "", Words::tr("leave the answers out of the worksheet")},
               {"--copies", "N", Words::tr("save this many different sheets, then one list of answers")},
               {"--seed", "N", Words::tr("the sheet number, which picks the exercises (default: 1)")},
               {"--level", "N", Words::tr("of the exercises, from 1 (default) to 3")},
               {"--paper", "P", Words::tr("a4 (default) or letter")},
               {"--size", "1280x800", Words::tr("the size of the window")},
               {"--screenshot", Words::tr("FILE.png"), Words::tr("save a picture of the window, and exit")}} +
           commonOptions();
}

QString desktopHelp() {
    return Words::tr("The Julian day and the local sidereal time, exact and explained.") + "\n\n" +
           Words::tr("Options:") + '\n' + optionsHelp(desktopOptions()) + '\n' + Words::tr("Examples:") +
           "\n  scaliger --site paranal --theme red\n  scaliger --page formulas --at 1582-10-15\n  scaliger --wall --also paranal,mauna-kea --red-at-dusk\n"
           "  scaliger --worksheet sheet.pdf --seed 7 --level 2\n";
}

Checked<> applyOptions(const Arguments& arguments, Session& session) {
    if (!arguments.positional().isEmpty())
        return Message{Words::tr("%1 is not an option. To start at a time, write --at before it.")
                           .arg(inQuotes(arguments.positional().front()))};
    Settings& settings = session.settings();
    for (const Checked<>& applied :
         {overridePage(arguments, settings), overrideChoice(arguments, "--theme", settings, setting::theme),
          overrideChoice(arguments, "--face", settings, setting::face),
          overrideChoice(arguments, "--lang", settings, setting::language),
          overrideInteger(arguments, "--brightness", setting::redPercent.least, setting::redPercent.most, settings,
                          setting::redPercent),
          applyViewOptions(arguments, session), applyClassOptions(arguments, session),
          arguments.has("--size") ? overrideSize(arguments.value("--size"), settings) : Checked<>{}})
        if (!applied) return applied;
    const auto given = readCommonOptions(arguments, session.sites(), session.observer());
    if (!given) return given.error();
    session.setObserver(given->observer);
    return arguments.has("--at") ? session.goTo(arguments.value("--at"), given->context) : Checked<>{};
}

} // namespace scaliger
