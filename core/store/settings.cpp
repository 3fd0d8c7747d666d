#include "store/settings.h"

namespace scaliger {

Settings::Settings(const Home& home)
    : m_document{home.config("settings.json"), 2, [](const QJsonObject&) { return true; }} {
    m_values = m_document.load();
    // Version 1 had a choice of two zones, under another key.
    if (const QJsonValue inSiteZone = m_values.value("pick_in_site_zone");
        inSiteZone.isBool() && !m_values.contains(setting::zone.key))
        override(setting::zone, inSiteZone.toBool() ? ZoneChoice::Site : ZoneChoice::Utc);
}

Language Settings::language() const {
    return m_values[setting::language.key].toString().isEmpty() ? systemLanguage() : (*this)[setting::language];
}

Checked<> Settings::save(const QString& key, const QJsonValue& value) {
    m_values[key] = value;
    return m_document.update([&](QJsonObject& content) { content[key] = value; });
}

} // namespace scaliger
