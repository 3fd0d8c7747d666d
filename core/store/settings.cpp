#include "store/settings.h"

namespace scaliger {

Settings::Settings(const Home& home)
    : m_document{home.config("settings.json"), 1, [](const QJsonObject&) { return true; }}, m_values{
                                                                                                m_document.load()} {}

Language Settings::language() const {
    const QString code = (*this)[setting::language];
    if (code.isEmpty()) return systemLanguage();
    return code == "fr" ? Language::French : Language::English;
}

Failure Settings::save(const QString& key, const QJsonValue& value) {
    m_values[key] = value;
    const auto saved = m_document.update([&](QJsonObject& content) { content[key] = value; });
    return saved ? Failure{} : saved.error();
}

} // namespace scaliger
