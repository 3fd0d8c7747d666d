#include "app/cli/command.h"
#include "catalogue/kept_names.h"
#include "catalogue/presets.h"
#include "catalogue/target_names.h"
#include "catalogue/towns.h"
#include "store/targets.h"
#include "system/platform.h"

#include <cstdio>

namespace scaliger {
namespace {

QList<Command> allCommands() {
    return {atCommand(),     formulasCommand(), sitesCommand(),   whenCommand(), nightCommand(),
            nightsCommand(), eventsCommand(),   convertCommand(), dataCommand()};
}

QList<Option> sharedOptions() {
    return QList<Option>{{"--json", "", Words::tr("print JSON, for programs")}} + commonOptions();
}

QString helpText(const QList<Command>& commands) {
    QList<QStringList> usages;
    QString text = Words::tr("The Julian day and the local sidereal time, exact and explained.") + "\n\n";
    QString options;
    QString examples;
    for (const Command& command : commands) {
        usages.append({"scaliger-cli " + command.name + ' ' + command.usage, command.summary});
        if (!command.options.isEmpty())
            options += '\n' + Words::tr("Options of %1:").arg(command.name) + '\n' + optionsHelp(command.options);
        for (const QString& example : command.examples)
            examples += "  scaliger-cli " + command.name + ' ' + example + '\n';
    }
    return text + Words::tr("Usage:") + '\n' + columnsText(usages, "  ") + options + '\n' + Words::tr("Options:") +
           '\n' + optionsHelp(sharedOptions()) + '\n' + Words::tr("Examples:") + '\n' + examples + '\n' +
           Words::tr(
               "It exits with 0 on success, 2 on bad input, 3 if some rows of a log could not be read, and 1 otherwise.") +
           '\n';
}

ExitCode runCommand(const Command& command, const Arguments& arguments) {
    const Home home = Home::standard();
    useKeptNames(home);
    std::optional<Targets> ownTargets;
    useOwnTargets([&] { return ownTargets.emplace(home).all(); });
    Sites sites{home};
    RotationStore rotation{home};
    const Observer lyon{defaultSite(), {}, Calendar::historical(), rotation.rotation()};
    const auto given = readCommonOptions(arguments, sites, lyon);
    ExitCode code = BadInput;
    if (given) {
        if (const Site& site = given->observer.site; site.origin == Site::Origin::MapPoint)
            printMessage(Words::tr("This place is %1. Its time zone, %2, is a guess.")
                             .arg(nearestTownText({site.latitude.value_or(Latitude{}), site.longitude}), site.zone));
        Invocation invocation{arguments, home, sites, rotation, given->observer, given->context};
        code = command.run(invocation);
    } else {
        printMessage(given.error().text);
    }
    for (const QString& notice : sites.takeNotices() + rotation.takeNotices() + takeKeptNamesNotices() +
                                     (ownTargets ? ownTargets->takeNotices() : QStringList{}))
        printMessage(notice);
    return code;
}

ExitCode run(const QStringList& words) {
    setLanguage(languageArgument(words).value_or(systemLanguage()));
    const QList<Command> commands = allCommands();
    QList<Option> everyOption = sharedOptions();
    for (const Command& command : commands)
        everyOption += command.options;
    const auto firstPass = Arguments::parse(words, everyOption);
    if (!firstPass) return fail(firstPass.error());
    if (firstPass->has("--version")) {
        printOut("scaliger-cli " SCALIGER_VERSION "\n");
        return Success;
    }
    const QString name = firstPass->positional().value(0);
    const auto command =
        std::find_if(commands.begin(), commands.end(), [&](const Command& each) { return each.name == name; });
    if (firstPass->has("--help") || name == "help") {
        printOut(helpText(command == commands.end() ? commands : QList{*command}));
        return Success;
    }
    if (name.isEmpty()) return fail({Words::tr("Give a command, such as “at”. --help lists them.")});
    if (command == commands.end())
        return fail({Words::tr("There is no command %1. --help lists them.").arg(inQuotes(name))});
    const auto arguments = Arguments::parse(words, sharedOptions() + command->options);
    return arguments ? runCommand(*command, *arguments) : fail(arguments.error());
}

} // namespace
} // namespace scaliger

int main(int argc, char** argv) try {
    using namespace scaliger;
    prepareProcess();
    // A command runs for only milliseconds, so starting GLib's event loop or JIT-compiling regular expressions would
    // cost more time than it saves.
    qputenv("QT_NO_GLIB", "1");
    qputenv("QT_ENABLE_REGEXP_JIT", "0");
    const QCoreApplication application{argc, argv};
    QCoreApplication::setApplicationName("scaliger-cli");
    const ExitCode code = run(QCoreApplication::arguments().mid(1));
    if (std::fflush(stdout) == 0 && !std::ferror(stdout)) return code;
    return fail({Words::tr("The answer could not be written to standard output.")}, OtherFailure);
} catch (const std::exception& error) {
    return scaliger::failUnexpectedly(error);
}
