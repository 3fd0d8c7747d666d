#pragma once

#include "text/words.h"

#include <QHash>
#include <QStringList>

namespace scaliger {

struct Option {
    QString name;
    QString valueName; ///< Empty for an option that takes no value.
    QString help;
};

/// A parsed command line. Unlike Qt's parser, it lets a value start with a minus sign: `at -0762-06-15`.
class Arguments {
public:
    static Checked<Arguments> parse(const QStringList& words, const QList<Option>& known);

    bool has(const QString& name) const { return m_options.contains(name); }
    QString value(const QString& name) const { return m_options.value(name); }
    /// Returns the index of the option's value in `choices`, or nullopt if the option was not given.
    Checked<std::optional<int>> choice(const QString& name, const QStringList& choices) const;
    /// Passes the option's value, parsed by `reader`, to `result`. It does nothing if the option was not given.
    template <class Reader, class Value> Checked<> read(const QString& name, Reader reader, Value& result) const {
        if (!has(name)) return {};
        const auto parsed = reader(value(name));
        if (!parsed) return Message{Words::tr("%1: %2").arg(name, parsed.error().text)};
        result = *parsed;
        return {};
    }
    const QStringList& positional() const { return m_positional; }

private:
    QHash<QString, QString> m_options;
    QStringList m_positional;
};

/// Returns the first of the outcomes that is an error, or else success.
Checked<> firstError(std::initializer_list<Checked<>> outcomes);

/// Returns the value of --lang. It is read before the other arguments, so that every message is in that language.
std::optional<Language> languageArgument(const QStringList& words);

/// Formats rows of cells as text with aligned columns.
QString columnsText(const QList<QStringList>& rows, const QString& indent = {});
QString optionsHelp(const QList<Option>& options);

void printOut(const QString& text);
/// Prints a line on standard error, prefixed with the program's name.
void printMessage(const QString& text);

enum ExitCode { Success = 0, OtherFailure = 1, BadInput = 2, SomeRowsUnread = 3 };
ExitCode fail(const Message& message, ExitCode code = BadInput);

/// Reports an unexpected exception, such as running out of memory, so that the program exits with a message instead of
/// crashing.
ExitCode failUnexpectedly(const std::exception& error) noexcept;

} // namespace scaliger
