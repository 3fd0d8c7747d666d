#include "app/common/arguments.h"

#include <cstdio>

namespace scaliger {

Checked<Arguments> Arguments::parse(const QStringList& words, const QList<Option>& known) {
    Arguments arguments;
    for (qsizetype i = 0; i < words.size(); ++i) {
        const QString& word = words[i];
        if (word == "--") {
            arguments.m_positional += words.sliced(i + 1);
            break;
        }
        if (!word.startsWith("--") && !(word.size() == 2 && word[0] == '-' && word[1].isLetter())) {
            arguments.m_positional << word;
            continue;
        }
        const QString name = word == "-h" ? "--help" : word.section('=', 0, 0);
        const auto option =
            std::find_if(known.begin(), known.end(), [&](const Option& each) { return each.name == name; });
        if (option == known.end())
            return Message{Words::tr("There is no option %1 here. --help lists them.").arg(inQuotes(name))};
        const bool joined = word.contains('=');
        if (option->valueName.isEmpty() && joined) return Message{Words::tr("%1 takes no value.").arg(name)};
        if (!option->valueName.isEmpty() && !joined && ++i == words.size())
            return Message{Words::tr("%1 needs a value: %2.").arg(name, option->help)};
        const QString value = joined ? word.section('=', 1) : words[i];
        if (arguments.has(name) && arguments.value(name) != value)
            return Message{Words::tr("%1 is given twice. Keep one.").arg(name)};
        arguments.m_options[name] = value;
    }
    return arguments;
}

Checked<std::optional<int>> Arguments::choice(const QString& name, const QStringList& choices) const {
    if (!has(name)) return std::optional<int>{};
    const auto index = static_cast<int>(choices.indexOf(value(name).toLower()));
    if (index >= 0) return std::optional{index};
    return Message{
        Words::tr("%1 cannot be %2. It is one of: %3.").arg(name, inQuotes(value(name)), choices.join(", "))};
}

Checked<> firstError(std::initializer_list<Checked<>> outcomes) {
    const auto* failed = std::ranges::find_if(outcomes, [](const Checked<>& each) { return !each; });
    return failed == outcomes.end() ? Checked<>{} : *failed;
}

std::optional<Language> languageArgument(const QStringList& words) {
    for (qsizetype i = 0; i < words.size(); ++i) {
        const QString given = (words[i] == "--lang" ? "--lang=" + words.value(i + 1) : words[i]).toLower();
        if (given == "--lang=fr") return Language::French;
        if (given == "--lang=en") return Language::English;
    }
    return std::nullopt;
}

QString columnsText(const QList<QStringList>& rows, const QString& indent) {
    QList<qsizetype> widths;
    for (const QStringList& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (qsizetype i = 0; i + 1 < row.size(); ++i)
            widths[i] = std::max(widths[i], row[i].size());
    }
    QString text;
    for (const QStringList& row : rows) {
        QString line = indent;
        for (qsizetype i = 0; i < row.size(); ++i)
            line += row[i].leftJustified(widths[i] + 2);
        while (line.endsWith(' '))
            line.chop(1);
        text += line + '\n';
    }
    return text;
}

QString optionsHelp(const QList<Option>& options) {
    QList<QStringList> rows;
    for (const Option& option : options)
        rows.append({option.name + ' ' + option.valueName, option.help});
    return columnsText(rows, "  ");
}

void printOut(const QString& text) {
    std::fputs(qUtf8Printable(text), stdout);
}

void printMessage(const QString& text) {
    std::fputs(qUtf8Printable(QCoreApplication::applicationName() + ": " + text + '\n'), stderr);
}

ExitCode failUnexpectedly(const std::exception& error) noexcept {
    std::fprintf(stderr, "scaliger: %s\n", error.what());
    return OtherFailure;
}

ExitCode fail(const Message& message, ExitCode code) {
    printMessage(message.text);
    return code;
}

} // namespace scaliger
