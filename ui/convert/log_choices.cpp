#include "ui/convert/log_choices.h"

#include "text/numbers.h"

namespace scaliger {
namespace {

QStringList columnNumbers(const std::vector<int>& columns) {
    QStringList numbers;
    for (const int number : columns) {
        if (number == 0) break;
        numbers << '#' + QString::number(number);
    }
    return numbers;
}

} // namespace

Result<LogOptions, Doubt> logOptionsOf(const LogChoices& choices, Session& session) {
    std::vector<int> timeColumns{choices.column, choices.clockColumn};
    timeColumns.insert(timeColumns.end(), choices.furtherColumns.begin(), choices.furtherColumns.end());
    LogOptions options{.context = {.calendar = session.observer().calendar,
                                   .rotation = session.observer().rotation,
                                   .scale = choices.scale,
                                   .order = choices.order.value_or(DateOrder::Unknown),
                                   .yearsFrom = choices.yearsFrom,
                                   .habits = choices.habits},
                       .zoneGiven = !choices.zone.text.isEmpty(),
                       .columns = columnNumbers(timeColumns),
                       .overridesFile = true,
                       .morningIsNextDay = choices.morningIsNextDay,
                       .observer = session.observer(),
                       .siteGiven = !choices.site.text.isEmpty(),
                       .targetColumns = columnNumbers({choices.targetColumn, choices.declinationColumn}),
                       .ascensionUnit = choices.ascensionUnit.value_or(AscensionUnit::Unknown),
                       .syntax = choices.separator ? std::optional{TableSyntax{*choices.separator}} : std::nullopt,
                       .zoneColumn = columnNumbers({choices.zoneColumn}).value(0),
                       .lightTime = choices.lightTime,
                       .timeMarks = choices.timeMarks,
                       .exposureColumn = columnNumbers({choices.exposureColumn}).value(0)};
    options.observer.target.reset(); // The pinned target has nothing to do with the log.

    std::optional<Doubt> doubt;
    const auto read = [&doubt](Part part, const LogChoices::Line& line, auto parse, auto& value) {
        if (line.text.isEmpty() || doubt) return;
        if (const auto parsed = parse(line.text))
            value = *parsed;
        else
            doubt = Doubt{parsed.error(), part};
    };
    const auto lineNumber = [](const QString& text) { return readInteger(text, 0, 1'000'000'000); };
    read(Part::Rows, choices.headerLine, lineNumber, options.headerLine);
    read(Part::Rows, choices.firstLine, lineNumber, options.firstLine);
    read(Part::Rows, choices.lastLine, lineNumber, options.lastLine);
    read(
        Part::Site, choices.site, [&](const QString& text) { return session.sites().find(text); },
        options.observer.site);
    read(
        Part::Site, choices.site, [&](const QString&) { return Zone::named(options.observer.site.zone); },
        options.observer.zone);
    read(
        Part::Zone, choices.zone, [&](const QString& text) { return readZone(text, options.observer.site); },
        options.context.zone);
    read(
        Part::FirstDay, choices.firstDay, [&](const QString& text) { return readDate(text, options.context); },
        options.firstDay);
    read(
        Part::Exposure, choices.exposure, [](const QString& text) { return readExposureLength(text); },
        options.exposureSeconds);
    if (choices.targetColumn == 0)
        read(
            Part::Target, choices.target, [&](const QString& text) { return session.observing().find(text); },
            options.observer.target);
    else
        read(Part::Equinox, choices.equinox, readEquinox, options.equinox);
    if (const auto stated = choices.numbers.text.isEmpty() ? Checked<>{} : stateNumbers(options, choices.numbers.text);
        !stated)
        return Doubt{stated.error(), Part::Numbers};
    if (doubt) return *doubt;
    return options;
}

} // namespace scaliger
