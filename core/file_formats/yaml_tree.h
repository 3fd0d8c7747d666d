#pragma once

#include <QString>

#include <optional>
#include <vector>

namespace scaliger {

/// A node of a YAML document: a text, a list or a map.
struct YamlNode {
    QString key; ///< Set if the node is in a map.
    QString text;
    qint64 line = 0; ///< Counted from 1.
    std::vector<YamlNode> children;

    /// Returns the child with this key, or an empty node.
    const YamlNode& operator[](const QString& wanted) const;
    /// Returns the first node with this key at any depth, or an empty node.
    const YamlNode& find(const QString& wanted) const;
};

/// Parses the first document of the text. Returns nullopt if it is not YAML, or is nested more than 50 deep.
std::optional<YamlNode> parseYaml(const QByteArray& text);

} // namespace scaliger
