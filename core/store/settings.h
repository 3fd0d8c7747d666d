#pragma once

#include "store/choices.h"
#include "system/document.h"

#include <QVariant>

namespace scaliger {

/// A key of settings.json, with the value to use when it is missing or has the wrong type.
template <class T> struct Setting {
    using Value = T;

    T fromJson(const QJsonValue& json) const {
        return json.type() == toJson(fallback).type() ? json.toVariant().value<T>() : fallback;
    }
    QJsonValue toJson(const T& value) const { return QJsonValue::fromVariant(value); }

    const char* key;
    T fallback;
};

/// A setting that is a whole number, which is always kept within its range.
struct RangeSetting {
    using Value = int;

    int fromJson(const QJsonValue& json) const {
        return static_cast<int>(std::clamp<double>(json.toDouble(fallback), least, most));
    }
    QJsonValue toJson(int value) const { return std::clamp(value, least, most); }

    const char* key;
    int fallback;
    int least;
    int most;
};

/// A setting that is one value of an enum.
template <class Enum> struct ChoiceSetting {
    using Value = Enum;

    Enum fromJson(const QJsonValue& json) const {
        const qsizetype index = names.indexOf(json.toString());
        return index < 0 ? fallback : static_cast<Enum>(index);
    }
    QJsonValue toJson(Enum value) const { return names.at(static_cast<int>(value)); }

    const char* key;
    Enum fallback;
    QStringList names; ///< As the file and the command line spell them, in the order of the enum.
};

/// Every key of settings.json.
namespace setting {
inline const Setting<QString> site{"site", "lyon"};
inline const Setting<bool> siteChosen{"site_chosen", false}; ///< False while the window invites the user to choose.
/// Read it with `Settings::language`, which knows the system's.
inline const ChoiceSetting<Language> language{"language", Language::English, {"en", "fr"}};
inline const ChoiceSetting<ThemeKind> theme{"theme", ThemeKind::Dark, {"dark", "light", "red"}};
inline const Setting<QString> page{"page", ""}; ///< The id of a page. Any other text stands for the first page.
inline const RangeSetting textPercent{"text_percent", 100, 70, 250};
inline const RangeSetting projectorPercent{"projector_percent", 100, 70, 150};
inline const RangeSetting width{"width", 1200, 520, 8192};
inline const RangeSetting height{"height", 740, 520, 8192};
inline const Setting<bool> fullScreen{"full_screen", false};
inline const Setting<QString> calendar{"calendar", "historical"};
inline const Setting<bool> meanSidereal{"mean_sidereal", false};
inline const ChoiceSetting<ZoneChoice> zone{"zone", ZoneChoice::Site, {"site", "utc", "computer"}};
inline const Setting<bool> allDecimals{"all_decimals", false};
inline const Setting<QStringList> clockRows{"clock_rows", {"jd", "civil", "utc"}};
inline const ChoiceSetting<FaceKind> face{"face", FaceKind::Dome, {"dome", "astrolabe"}};
inline const RangeSetting redPercent{"red_percent", 100, 20, 100};
inline const RangeSetting wallScreen{"wall_screen", 0, 0, 99}; ///< From 1; 0 means the screen that the window is on.
inline const Setting<QStringList> wallRows{"wall_rows", {"jd"}};
inline const Setting<bool> wallSentences{"wall_sentences", true};
inline const Setting<bool> wallEvents{"wall_events", true};
inline const Setting<bool> wallBothLanguages{"wall_both_languages", false};
inline const Setting<QString> wallCaption{"wall_caption", ""};
inline const Setting<QString> wallHallName{"wall_hall_name", ""};
inline const Setting<QString> wallLogo{"wall_logo", ""}; ///< The path of a picture.
inline const Setting<bool> wallLocked{"wall_locked", false};
inline const Setting<QStringList> smallRows{"small_rows", {"jd"}};
/// The small window's left, top, width and height, or nothing.
inline const Setting<QStringList> smallPlace{"small_place", {}};
inline const Setting<QStringList> wallSites{"wall_sites", {}};
inline const Setting<bool> wallRedAtDusk{"wall_red_at_dusk", false};
inline const Setting<bool> letterPaper{"letter_paper", false};
/// The seconds from a target's transit to the mount's meridian flip, or −1 for a mount that does not flip.
inline const RangeSetting flipSeconds{"flip_seconds", -1, -1, 4 * 3600};
inline const Setting<bool> fullTable{"tonight_table", false}; ///< Tonight shows its table in place of its chart.
inline const Setting<bool> polarInverted{"polar_scope_inverted", true};
inline const Setting<QStringList> logColumns{"log_columns", {"jd", "last_h"}};
inline const Setting<bool> weeklyUpdate{"weekly_update", false};
inline const Setting<int> lastUpdateDay{"last_update_day", 0};
inline const Setting<QString> timeServer{"time_server", "time.cloudflare.com"};
inline const Setting<QString> sesameAddress{"sesame_url", "https://cds.unistra.fr/cgi-bin/nph-sesame/-ox/SNV"};
inline const Setting<QStringList> rotationAddresses{
    "earth_rotation_urls",
    {"https://datacenter.iers.org/data/9/finals2000A.all", "https://maia.usno.navy.mil/ser7/finals2000A.all"}};
inline const Setting<QStringList> observatoryAddresses{"observatory_urls",
                                                       {"https://minorplanetcenter.net/iau/lists/ObsCodes.html"}};
} // namespace setting

class Settings {
public:
    explicit Settings(const Home& home);

    template <class Kind> typename Kind::Value operator[](const Kind& setting) const {
        return setting.fromJson(m_values[setting.key]);
    }
    /// Sets and saves a value. The value applies to this run even if it cannot be saved.
    template <class Kind> Checked<> set(const Kind& setting, const typename Kind::Value& value) {
        return save(setting.key, setting.toJson(value));
    }
    /// Sets a value for this run only, without saving it, as a command-line option does.
    template <class Kind> void override(const Kind& setting, const typename Kind::Value& value) {
        m_values[setting.key] = setting.toJson(value);
    }
    /// Returns whether the setting already has this value, and not merely by default.
    template <class Kind> bool holds(const Kind& setting, const typename Kind::Value& value) const {
        return m_values[setting.key] == setting.toJson(value);
    }

    /// Returns the language that the user chose, or else the system's.
    Language language() const;
    QStringList takeNotices() { return m_document.takeNotices(); }

private:
    Checked<> save(const QString& key, const QJsonValue& value);

    Document m_document;
    QJsonObject m_values;
};

} // namespace scaliger
