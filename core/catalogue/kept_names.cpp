#include "catalogue/kept_names.h"

#include "catalogue/designations.h"
#include "catalogue/target_names.h"
#include "system/document.h"
#include "text/cursor.h"

#include <QDateTime>
#include <QFileInfo>
#include <QJsonArray>
#include <QRegularExpression>
#include <mutex>

namespace scaliger {
namespace {

/// Signs and points are kept, because "BD+04 3561" is not "BD-04 3561".
QString keptNameKey(const QString& name) {
    if (const QStringList stars = starDesignations(name); !stars.isEmpty()) return stars.back();
    if (QString number = catalogueNumber(name); !number.isEmpty()) return number;
    static const QRegularExpression spaceNotBetweenDigits{R"( (?!\d)|(?<!\d) )"};
    return toQString(fold(name)).simplified().remove(spaceNotBetweenDigits);
}

bool isValidNamesJson(const QJsonObject& content) {
    const QJsonArray rows = content["names"].toArray();
    return content["names"].isArray() && std::all_of(rows.begin(), rows.end(), [](const QJsonValue& row) {
               return fixedTargetOfJson(row.toObject()).has_value();
           });
}

struct KeptNames {
    std::mutex mutex;
    QString path;
    std::optional<Document> document;
    QMap<QString, Target> byKey;
    std::optional<std::pair<QDateTime, qint64>> timeAndSizeRead;

    /// Reads the file again if it has changed, since the other program may have added a name.
    void refresh() {
        if (!document) return;
        const QFileInfo file{path};
        const std::pair timeAndSize{file.lastModified(), file.size()};
        if (std::exchange(timeAndSizeRead, timeAndSize) == timeAndSize) return;
        byKey.clear();
        for (const auto& row : document->load().value("names").toArray())
            if (const auto target = fixedTargetOfJson(row.toObject())) byKey[keptNameKey(target->name)] = *target;
    }
};

KeptNames& keptNames() {
    static KeptNames names;
    return names;
}

} // namespace

void useKeptNames(const Home& home) {
    KeptNames& names = keptNames();
    const std::scoped_lock lock{names.mutex};
    names.path = home.data("names.json");
    names.document.emplace(names.path, 1, isValidNamesJson);
    names.timeAndSizeRead.reset();
}

Checked<> keepName(const Target& target) {
    KeptNames& names = keptNames();
    const std::scoped_lock lock{names.mutex};
    if (!names.document) return cannotWrite("names.json", {});
    names.timeAndSizeRead.reset();
    const auto saved = names.document->update([&](QJsonObject& content) {
        QJsonArray rows;
        for (const auto& row : content.value("names").toArray())
            if (keptNameKey(row.toObject().value("name").toString()) != keptNameKey(target.name)) rows << row;
        content["names"] = rows << fixedTargetJson(target);
    });
    return saved;
}

std::optional<Target> keptTarget(const QString& name) {
    KeptNames& names = keptNames();
    const std::scoped_lock lock{names.mutex};
    names.refresh();
    const auto found = names.byKey.constFind(keptNameKey(name));
    return found == names.byKey.cend() ? std::nullopt : std::optional{*found};
}

std::vector<Target> keptTargets() {
    KeptNames& names = keptNames();
    const std::scoped_lock lock{names.mutex};
    names.refresh();
    return {names.byKey.cbegin(), names.byKey.cend()};
}

QStringList takeKeptNamesNotices() {
    KeptNames& names = keptNames();
    const std::scoped_lock lock{names.mutex};
    return names.document ? names.document->takeNotices() : QStringList{};
}

QJsonObject fixedTargetJson(const Target& target) {
    const auto& star = std::get<FixedStar>(target.object);
    const Equatorial place = Equatorial::of(star.direction);
    QJsonObject row{
        {"name", target.name}, {"ra_deg", place.rightAscension.degrees()}, {"dec_deg", place.declination.degrees()}};
    if (star.yearlyMotion.length() == 0) return row;
    const auto masAlong = [&](Vector oneMas) { return star.yearlyMotion.dot(oneMas) / oneMas.dot(oneMas); };
    row["pm_ra_mas"] = masAlong(FixedStar::at(place, 1, 0).yearlyMotion);
    row["pm_dec_mas"] = masAlong(FixedStar::at(place, 0, 1).yearlyMotion);
    return row;
}

std::optional<Target> fixedTargetOfJson(const QJsonObject& row) {
    const double ascension = row["ra_deg"].toDouble(999);
    const double declination = row["dec_deg"].toDouble(999);
    const double east = row["pm_ra_mas"].toDouble();
    const double north = row["pm_dec_mas"].toDouble();
    constexpr double fastestMasPerYear = 20'000; // Twice the motion of Barnard's star.
    const bool isValid = row["name"].isString() && std::abs(ascension) <= 360 && std::abs(declination) <= 90 &&
                         std::hypot(east, north) <= fastestMasPerYear;
    if (!isValid) return std::nullopt;
    const Equatorial place{Angle::fromDegrees(ascension), Angle::fromDegrees(declination)};
    Target target = fixedTarget(row["name"].toString(), place);
    target.object = FixedStar::at(place, east, north);
    return target;
}

} // namespace scaliger
