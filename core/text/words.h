#pragma once

#include "calendar/result.h"

#include <QCoreApplication>
#include <QString>

#include <optional>

namespace scaliger {

/// The one translation context, so that a phrase is translated once for both programs.
struct Words {
    Q_DECLARE_TR_FUNCTIONS(scaliger::Words)
};

/// What went wrong, in the user's language. Always plain text.
struct Message {
    QString text;
};
template <class T> using Checked = Result<T, Message>;
/// Nothing when all went well.
using Failure = std::optional<Message>;

enum class Language { English, French };

Language systemLanguage();
Language currentLanguage();
/// Switches words, numbers and dates for the whole process.
void setLanguage(Language language);
inline bool inFrench() {
    return currentLanguage() == Language::French;
}

inline QString toQString(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

/// A user's text for use in a message: on one line, cut if long, and in the language's quotation marks.
QString inQuotes(const QString& text);
QString capitalised(QString text);

} // namespace scaliger
