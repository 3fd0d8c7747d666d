#pragma once

#include "app/cli/progress_line.h"
#include "app/common/common_options.h"
#include "catalogue/presets.h"
#include "quantities/quantities.h"
#include "store/rotation_store.h"

#include <QJsonDocument>

namespace scaliger {

/// The arguments, stored data and observer that a command runs with.
struct Invocation {
    Arguments arguments;
    Home home;
    Sites& sites;
    RotationStore& rotation;
    Observer observer;
    TimeContext context;

    DayTime now() const { return context.now.value_or(DayTime{}); }
    bool wantsJson() const { return arguments.has("--json"); }
    /// Returns the positional arguments after the command name, joined by spaces, so the user need not quote them.
    QString operand() const { return arguments.positional().sliced(1).join(' '); }
    /// Sets the observer's target from --target and its elements, if that option was given. Fails if the site has no
    /// latitude.
    Checked<> applyTargetOption();

    /// Returns the moment that `operand()` names, or the present moment if there is no operand.
    Checked<Moment> moment() const;
};

/// A subcommand of scaliger-cli: its help text, its options and the function that runs it.
struct Command {
    QString name;
    QString usage;
    QString summary;
    QList<Option> options;
    QStringList examples;
    ExitCode (*run)(Invocation&);
};

Command atCommand();
Command formulasCommand();
Command sitesCommand();
Command whenCommand();
Command nightCommand();
Command nightsCommand();
Command eventsCommand();
Command convertCommand();
Command dataCommand();

Option targetOption();
/// Returns the options that give the elements of the target's periodic events.
QList<Option> elementOptions();

ExitCode printJson(const QJsonDocument& document);
/// Returns the two lines, site and moment, that are printed above human-readable output.
QString headingText(const Moment& moment);

} // namespace scaliger
