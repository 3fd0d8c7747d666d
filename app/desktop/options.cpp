#include "app/desktop/options.h"

#include "ui/pages/pages.h"

namespace scaliger {
namespace {

Failure overrideChoice(const Arguments& arguments, const QString& name, const QStringList& choices, Settings& settings,
                       const Setting<QString>& key) {
    const auto chosen = arguments.choice(name, choices);
    if (!chosen) return chosen.error();
    if (*chosen) settings.override(key, choices.at(**chosen));
    return {};
}

Failure overrideSize(const QString& text, Settings& settings) {
    const QStringList sides = text.toLower().replace(u'×', 'x').split('x');
    const int width = sides.value(0).toInt();
    const int height = sides.value(1).toInt();
    if (sides.size() != 2 || std::min(width, height) < 520 || std::max(width, height) > 8192)
        return Message{
            Words::tr("%1 is not a size. Write it like 1280x800, with sides from 520 to 8192.").arg(inQuotes(text))};
    settings.override(setting::width, width);
    settings.override(setting::height, height);
    return {};
}

} // namespace

QList<Option> desktopOptions() {
    return QList<Option>{{"--page", "P", Words::tr("clock, convert, formulas, tonight or class")},
                         {"--at", Words::tr("TIME"), Words::tr("start paused at this time")},
                         {"--theme", "T", Words::tr("dark, light or red")},
                         {"--size", "1280x800", Words::tr("the size of the window")},
                         {"--screenshot", Words::tr("FILE.png"), Words::tr("save a picture of the window, and exit")}} +
           commonOptions();
}

QString desktopHelp() {
    return Words::tr("The Julian day and the local sidereal time, exact and explained.") + "\n\n" +
           Words::tr("Options:") + '\n' + optionsHelp(desktopOptions()) + '\n' + Words::tr("Examples:") +
           "\n  scaliger --site paranal --theme red\n  scaliger --page formulas --at 1582-10-15\n";
}

Failure applyOptions(const Arguments& arguments, Session& session) {
    if (!arguments.positional().isEmpty())
        return Message{Words::tr("%1 is not an option. To start at a time, write --at before it.")
                           .arg(inQuotes(arguments.positional().front()))};
    Settings& settings = session.settings();
    QStringList pages;
    for (const PageKind& page : pageKinds())
        pages << page.id;
    for (const Failure& failure :
         {overrideChoice(arguments, "--page", pages, settings, setting::page),
          overrideChoice(arguments, "--theme", {"dark", "light", "red"}, settings, setting::theme),
          overrideChoice(arguments, "--lang", {"en", "fr"}, settings, setting::language),
          arguments.has("--size") ? overrideSize(arguments.value("--size"), settings) : Failure{}})
        if (failure) return failure;
    const auto given = readCommonOptions(arguments, session.sites(), session.observer());
    if (!given) return given.error();
    session.setObserver(given->observer);
    return arguments.has("--at") ? session.goTo(arguments.value("--at"), given->context) : Failure{};
}

} // namespace scaliger
