#pragma once

#include "text/words.h"

#include <QHash>
#include <QStringList>

namespace scaliger {

struct Option {
    QString name;
    QString valueName; ///< Empty for a switch.
    QString help;
};

/// A command line. Unlike Qt's parser, it lets a value start with a minus sign: `at -0762-06-15`.
class Arguments {
public:
    static Checked<Arguments> parse(const QStringList& words, const QList<Option>& known);

    bool has(const QString& name) const { return m_options.contains(name); }
    QString value(const QString& name) const { return m_options.value(name); }
    /// The rank of the option's value among `choices`; nothing if it was not given.
    Checked<std::optional<int>> choice(const QString& name, const QStringList& choices) const;
    const QStringList& positional() const { return m_positional; }

private:
    QHash<QString, QString> m_options;
    QStringList m_positional;
};

/// The value of --lang, found before anything else is read so that every message is in that language.
std::optional<Language> languageArgument(const QStringList& words);

/// Rows of cells, aligned in columns.
QString columnsText(const QList<QStringList>& rows, const QString& indent = {});
QString optionsHelp(const QList<Option>& options);

void printOut(const QString& text);
/// On standard error, after the program's name.
void printMessage(const QString& text);

enum ExitCode { Success = 0, OtherFailure = 1, BadInput = 2, SomeRowsUnread = 3 };
ExitCode fail(const Message& message, ExitCode code = BadInput);

/// Ends a program that met the unforeseen, such as a lack of memory, with a message rather than a crash.
ExitCode failUnexpectedly(const std::exception& error) noexcept;

} // namespace scaliger
