#include "app/cli/file_options.h"

#include "system/platform.h"
#include "tables/likely_syntax.h"

namespace scaliger {

QList<Option> fileOptions() {
    return {
        {"--separator", "S",
         Words::tr("what separates the cells: one character, tab, spaces, wide, none, or positions like 1-10,12-20")},
        {"--ra-unit", "U", Words::tr("unit of the right ascensions, h or deg, if the file does not give it")},
        {"--equinox", "E", Words::tr("equinox of the coordinates, like B1950, if the file does not give it")},
        {"--override-file", "", Words::tr("use --zone, --scale and --equinox even if the file says otherwise")},
        {"--explain", "", Words::tr("say on standard error how the file is read, and why")}};
}

Checked<TargetListOptions> readListOptions(const Arguments& arguments) {
    const auto unit = arguments.choice("--ra-unit", {"h", "deg"});
    if (!unit) return unit.error();
    TargetListOptions options{
        *unit ? static_cast<AscensionUnit>(**unit + 1) : AscensionUnit::Unknown, {}, arguments.has("--override-file")};
    if (arguments.has("--column")) options.columns = arguments.value("--column").split(',');
    if (arguments.has("--separator")) {
        const auto syntax = readSeparator(arguments.value("--separator"));
        if (!syntax) return syntax.error();
        options.syntax = *syntax;
    }
    if (!arguments.has("--equinox")) return options;
    const auto equinox = readEquinox(arguments.value("--equinox"));
    if (!equinox) return equinox.error();
    options.equinox = *equinox;
    return options;
}

bool wantsExplanation(const Arguments& arguments) {
    return arguments.has("--explain") || standardErrorIsTerminal();
}

void printExplanation(const QList<Decision>& decisions, const QList<QStringList>& firstRows) {
    QString text;
    for (const Decision& decision : decisions)
        text += decision.text() + '\n';
    std::fputs((text + '\n' + columnsText(firstRows) + '\n').toUtf8().constData(), stderr);
}

} // namespace scaliger
