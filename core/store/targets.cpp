#include "store/targets.h"

#include "catalogue/kept_names.h"
#include "catalogue/target_names.h"
#include "target_lists/target_file.h"

#include <QJsonArray>

namespace scaliger {
namespace {

bool isValidTargetsJson(const QJsonObject& content) {
    const QJsonArray rows = content["targets"].toArray();
    return content["targets"].isArray() &&
           std::all_of(rows.begin(), rows.end(), [](const QJsonValue& row) { return isTargetRow(row.toObject()); });
}

QString keyOfRow(const QJsonValue& row) {
    const auto target = targetOfJson(row.toObject());
    return target ? target->key() : row["id"].toString();
}

/// Versions 1 and 2 stored a catalogue's object by its id alone.
QJsonValue withCoordinates(const QJsonValue& row) {
    const auto target = row["ra_deg"].isUndefined() ? targetOfJson(row.toObject()) : std::nullopt;
    return target ? targetJson(*target) : row;
}

/// Returns the first few names, quoted, and an ellipsis if there are more.
QString firstFewInQuotes(const QStringList& names) {
    QStringList shown;
    for (const QString& name : names.mid(0, 5))
        shown << inQuotes(name);
    return shown.join(", ") + (names.size() > shown.size() ? "…" : "");
}

Message changedElsewhereMessage() {
    return {Words::tr("Another Scaliger window has changed or removed this target.")};
}

} // namespace

QJsonObject targetJson(const Target& target) {
    QJsonObject row = std::holds_alternative<FixedStar>(target.object) ? fixedTargetJson(target) : QJsonObject{};
    // A catalogue's own elements are not stored, so that a later release can bring newer ones.
    if (const auto own = target.elements ? targetWithId(target.id).value_or(Target{}).elements : nullptr;
        target.elements && (!own || own->text() != target.elements->text())) {
        row["elements"] = target.elements->text();
        if (!target.elements->source.isEmpty()) row["elements_source"] = target.elements->source;
    }
    if (target.id.isEmpty()) return row;
    row["id"] = target.id;
    row["name"] = target.name;
    // The catalogue's own name is not stored, so that it follows the language.
    if (const auto known = targetWithId(target.id); known && known->name == target.name) row.remove("name");
    return row;
}

bool isTargetRow(const QJsonObject& row) {
    if (row.contains("elements") && !readElements(row["elements"].toString())) return false;
    return row.contains("id") ? !row["id"].toString().isEmpty() : fixedTargetOfJson(row).has_value();
}

std::optional<Target> targetOfJson(const QJsonObject& row) {
    const QString id = row["id"].toString();
    auto target = row.contains("id") ? targetWithId(id) : fixedTargetOfJson(row);
    if (!target && row.contains("id")) {
        QJsonObject namedRow = row;
        namedRow["name"] = id;
        target = fixedTargetOfJson(namedRow);
        if (target) target->id = id;
    }
    if (target && row.contains("id")) target->name = row["name"].toString(target->name);
    if (const auto read = target && row.contains("elements") ? readElements(row["elements"].toString()) : Message{}) {
        Elements elements = *read;
        elements.source = row["elements_source"].toString();
        target->elements = std::make_shared<Elements>(elements);
    }
    return target;
}

Targets::Targets(const Home& home)
    : m_document{home.data("targets.json"), 3, isValidTargetsJson}, m_content{m_document.load()} {
    all();
}

const std::vector<Target>& Targets::all() {
    if (std::exchange(m_targetsLanguage, currentLanguage()) == currentLanguage()) return m_targets;
    m_targets.clear();
    m_unplacedIds.clear();
    QStringList newlyUnknown;
    for (const auto& row : m_content.value("targets").toArray()) {
        const QString id = row.toObject().value("id").toString();
        if (const auto target = targetOfJson(row.toObject()))
            m_targets.push_back(*target);
        else
            m_unplacedIds << id;
        if (id.isEmpty() || m_reportedIds.contains(id) || targetWithId(id)) continue;
        m_reportedIds << id;
        newlyUnknown << id;
    }
    if (!newlyUnknown.isEmpty())
        m_notices
            << Words::tr(
                   "Your list of targets has names that the catalogues do not know: %1. They are kept, and placed by their stored coordinates if they have any.")
                   .arg(firstFewInQuotes(newlyUnknown));
    return m_targets;
}

const QStringList& Targets::unplacedIds() {
    all();
    return m_unplacedIds;
}

std::optional<Target> Targets::pinned() {
    return m_content.contains("pinned") ? targetOfJson(m_content.value("pinned").toObject()) : std::nullopt;
}

Checked<> Targets::change(const std::function<Checked<>(QJsonObject&)>& edit) {
    Checked<> edited;
    const auto saved = m_document.update([&](QJsonObject& content) {
        QJsonArray rows;
        for (const auto& row : content.value("targets").toArray())
            rows << withCoordinates(row);
        content["targets"] = rows;
        if (content.contains("pinned")) content["pinned"] = withCoordinates(content.value("pinned"));
        edited = edit(content);
    });
    if (!saved) return saved;
    m_content = *saved;
    m_targetsLanguage.reset();
    return edited;
}

Checked<> Targets::add(const std::vector<Target>& targets) {
    if (all().size() + targets.size() > maxTargets) return Message{Words::tr("A list holds 100,000 targets at most.")};
    return change([&](QJsonObject& content) {
        QJsonArray rows = content["targets"].toArray();
        QHash<QString, qsizetype> indices;
        for (qsizetype index = 0; index < rows.size(); ++index)
            indices.insert(keyOfRow(rows.at(index)), index);
        for (const Target& target : targets) {
            const QJsonObject added = targetJson(target);
            const qsizetype index = *indices.insert(target.key(), indices.value(target.key(), rows.size()));
            if (index == rows.size()) rows << added;
            if (!added.contains("elements")) continue;
            QJsonObject row = rows.at(index).toObject();
            for (const char* key : {"elements", "elements_source"})
                row[key] = added.value(key);
            rows[index] = row;
            if (keyOfRow(content.value("pinned")) == target.key()) content["pinned"] = row;
        }
        content["targets"] = rows;
        return Checked<>{};
    });
}

bool Targets::reload() {
    const auto content = m_document.reload();
    if (!content || *content == m_content) return false;
    m_content = *content;
    m_targetsLanguage.reset();
    return true;
}

Checked<> Targets::replace(const Target& old, const Target& target) {
    return change([&, key = old.key(), newKey = target.key()](QJsonObject& content) -> Checked<> {
        QJsonArray rows;
        bool found = false;
        for (const auto& row : content.value("targets").toArray()) {
            const QString rowKey = keyOfRow(row);
            if (rowKey != key && rowKey == newKey)
                return Message{Words::tr("%1 is already in the list.").arg(inQuotes(target.name))};
            // A catalogue's object keeps its key when it is renamed.
            if (rowKey == key && row.toObject().value("name").toString(old.name) != old.name)
                return changedElsewhereMessage();
            found = found || rowKey == key;
            rows << (rowKey == key ? QJsonValue{targetJson(target)} : QJsonValue{row});
        }
        if (!found) return changedElsewhereMessage();
        content["targets"] = rows;
        if (keyOfRow(content.value("pinned")) == key) content["pinned"] = targetJson(target);
        return {};
    });
}

Checked<> Targets::remove(const QSet<QString>& keys) {
    return change([&](QJsonObject& content) {
        const QJsonArray rows = content.value("targets").toArray();
        QJsonArray kept;
        for (const auto& row : rows)
            if (!keys.contains(keyOfRow(row))) kept << row;
        content["targets"] = kept;
        if (keys.contains(keyOfRow(content.value("pinned")))) content.remove("pinned");
        return rows.size() - kept.size() < keys.size() ? changedElsewhereMessage() : Checked<>{};
    });
}

Checked<> Targets::pin(const QString& key) {
    return change([&](QJsonObject& content) -> Checked<> {
        if (key.isEmpty()) {
            content.remove("pinned");
            return {};
        }
        for (const auto& row : content.value("targets").toArray())
            if (keyOfRow(row) == key) {
                content["pinned"] = row;
                return {};
            }
        return changedElsewhereMessage();
    });
}

Checked<> Targets::pin(const Target& target) {
    return change([&](QJsonObject& content) {
        content["pinned"] = targetJson(target);
        return Checked<>{};
    });
}

} // namespace scaliger
