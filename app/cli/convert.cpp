#include "app/cli/command.h"
#include "app/cli/file_options.h"
#include "app/cli/progress_line.h"
#include "log_convert/log_files.h"
#include "quantities/quantity_reader.h"

#include <QFileInfo>

namespace scaliger {
namespace {

Checked<LogOptions> logOptions(const Invocation& call) {
    LogOptions options{call.context, call.arguments.has("--zone")};
    if (call.arguments.has("--column")) options.columns = call.arguments.value("--column").split(',');
    const auto numbers = call.arguments.choice("--numbers", {"jd", "mjd", "unix", "lyon"});
    if (!numbers) return numbers.error();
    if (*numbers) options.context.bareNumber = bareNumberForms.at(**numbers);
    if (call.arguments.has("--years-from")) {
        const QString given = call.arguments.value("--years-from");
        options.context.yearsFrom = given.toInt();
        if (given.toInt() < 1000 || given.toInt() > 9900)
            return Message{Words::tr("--years-from takes a year from 1000 to 9900, not %1.").arg(inQuotes(given))};
    }
    const auto mornings = call.arguments.choice("--mornings", {"same", "next"});
    if (!mornings) return mornings.error();
    if (*mornings) options.morningIsNextDay = **mornings == 1;

    const auto coordinates = readListOptions(call.arguments);
    if (!coordinates) return coordinates.error();
    options.overridesFile = coordinates->overridesFile;
    options.ascensionUnit = coordinates->unit;
    options.equinox = coordinates->equinox;
    options.target = call.observer.target;
    if (call.arguments.has("--target-column"))
        options.targetColumns = call.arguments.value("--target-column").split(',');
    if (options.target && !options.targetColumns.isEmpty())
        return Message{Words::tr("Give only one of --target and --target-column.")};
    return options;
}

void explainLog(LogConverter& converter, const LogLayout& layout, LogJob job) {
    job.added.clear();
    job.warn = {};
    QList<QStringList> rows{{Words::tr("Line"), Words::tr("Original text"), Words::tr("Time in UTC")}};
    for (const LogConverter::PreviewRow& row : converter.preview(job, 3))
        rows << (row.fault ? row.cells + QStringList{"—"} : row.cells);
    printExplanation(layout.decisions, rows);
}

ExitCode runConvert(Invocation& call) {
    if (call.arguments.positional().size() != 2 || !call.arguments.has("--add"))
        return fail({Words::tr("Give one file and what to add, like “convert log.csv --add jd,last_h”.")});
    const auto added = readQuantityKeys(call.arguments.value("--add"));
    if (!added) return fail(added.error());
    if (auto done = call.applyTargetOption(); !done) return fail(done.error());
    const auto options = logOptions(call);
    if (!options) return fail(options.error());

    constexpr int standardInput = 0; // Through `stdin`, Qt takes the end of a Windows pipe for an error.
    QFile input{call.operand() == "-" ? QString{} : call.operand()};
    if (!(call.operand() == "-" ? input.open(standardInput, QIODevice::ReadOnly) : input.open(QIODevice::ReadOnly)))
        return fail(cannotRead(call.operand(), input.errorString()));

    const QString output = call.arguments.has("-o") ? call.arguments.value("-o") : "-";
    if (call.wantsJson() && output != "-" && QFileInfo{output} == QFileInfo{input})
        return fail({Words::tr("JSON has only the new values, so it would destroy the log. Give -o another file.")});

    std::setvbuf(stdout, nullptr, _IONBF, 0); // The rows come in large blocks already.
    ProgressLine line;
    const auto report = [&line](const Message& why) {
        line.clear();
        printMessage(why.text);
    };
    const LogJob job{*added,
                     std::make_shared<Observer>(call.observer),
                     call.wantsJson(),
                     [](const QByteArray& bytes) {
                         return std::fwrite(bytes.constData(), 1, bytes.size(), stdout) ==
                                static_cast<std::size_t>(bytes.size());
                     },
                     report,
                     [&line, size = input.size()](qint64 bytes) {
                         line.show(bytes, size);
                         return true;
                     },
                     false,
                     report};
    LogConverter converter{input};
    const auto layout = converter.survey(*options);
    if (!layout) return fail(layout.error().messageWithOptionHint());
    if (const auto refusal = checkAddedQuantities(*added, call.observer, *layout))
        return fail(refusal->messageWithOptionHint());
    if (wantsExplanation(call.arguments)) explainLog(converter, *layout, job);
    for (const QString& warning : layout->warnings)
        printMessage(warning);
    const auto tally = output == "-" ? converter.convert(job) : convertToFile(converter, job, output);
    line.clear();
    if (!tally) return fail(tally.error(), OtherFailure);
    if (!tally->finished) return fail({Words::tr("The conversion could not be finished.")}, OtherFailure);
    if (tally->unread > 0)
        printMessage(Words::tr("Rows that could not be read: %1 of %2.").arg(tally->unread).arg(tally->rows));
    return tally->unread > 0 ? SomeRowsUnread : Success;
}

} // namespace

Command convertCommand() {
    return {
        "convert",
        Words::tr("FILE --add KEY,…"),
        Words::tr("add columns to a log; - is standard input"),
        QList<Option>{
            {"--add", Words::tr("KEY,…"),
             Words::tr("columns to add, like jd,last_h,bjd_tdb; “at --json” lists the keys")},
            {"--column", "C[,C]", Words::tr("the time column, or the date and time columns, by name or number")},
            {"--numbers", "F", Words::tr("jd, mjd, unix or lyon, for a column of bare numbers")},
            {"--years-from", "Y", Words::tr("for dates like 13/01/25: the earliest year that they could mean")},
            {"--mornings", "M",
             Words::tr("next or same: the day of the times before noon, if dates are those of nights")},
            targetOption(),
            {"--target-column", "C[,C]", Words::tr("the column of each row’s target, or the two of its coordinates")},
            {"-o", Words::tr("FILE"), Words::tr("write to this file instead of standard output")}} +
            fileOptions(),
        {"log.csv --add jd,last_h,bjd_tdb --target M42 -o out.csv"},
        runConvert};
}

} // namespace scaliger
