#pragma once

#include "calendar/result.h"

#include <QCoreApplication>
#include <QString>

#include <optional>

namespace scaliger {

/// The only translation context, so that a phrase is translated once for both programs.
struct Words {
    Q_DECLARE_TR_FUNCTIONS(scaliger::Words)
};

/// An error message in the user's language. It is always plain text.
struct Message {
    QString text;
};
/// The outcome of an operation that has no value to return. Like every `Result`, it is true on success.
template <> class [[nodiscard]] Result<void, Message> {
public:
    Result() = default;
    Result(Message error) : m_error{std::move(error)} {}
    /// Keeps only whether the other operation succeeded.
    template <class T> Result(const Result<T, Message>& other) {
        if (!other) m_error = other.error();
    }

    explicit operator bool() const { return !m_error; }
    const Message& error() const { return m_error.value(); }

private:
    std::optional<Message> m_error;
};

/// A value, or an error message for the user. `Checked<>` is success with no value, or an error message.
template <class T = void> using Checked = Result<T, Message>;

enum class Language { English, French };

/// How to read a date or a number that could be understood in two ways. By default, such text is refused. Readers take
/// this as an argument, and never look at the language in use.
struct ReadingHabits {
    bool dayFirst = false;     ///< 08/12/1993 is 8 December.
    bool decimalComma = false; ///< The comma of 123,456 is a decimal mark.
};

inline ReadingHabits readingHabitsOf(Language language) {
    return {language == Language::French, language == Language::French};
}

Language systemLanguage();
Language currentLanguage();
/// Sets the language of text, numbers and dates for the whole process.
void setLanguage(Language language);
inline bool inFrench() {
    return currentLanguage() == Language::French;
}

inline QString toQString(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

/// Quotes a user's text for a message: on one line, shortened if long, and in the language's quotation marks.
QString inQuotes(const QString& text);
/// Keeps a name in a right-to-left script, such as Arabic, from reordering the numbers and words around it.
QString directionIsolated(const QString& name);
QString capitalised(QString text);
/// Words an exception that nothing foresaw, such as a lack of memory.
Message unexpectedErrorMessage(const std::exception& error);

} // namespace scaliger
