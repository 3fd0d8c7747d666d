#include "file_formats/yaml_tree.h"

#include <QHash>

#include <yaml.h>

namespace scaliger {
namespace {

class YamlParser {
public:
    explicit YamlParser(const QByteArray& text) {
        yaml_parser_initialize(&m_parser);
        yaml_parser_set_input_string(&m_parser, reinterpret_cast<const unsigned char*>(text.constData()),
                                     static_cast<std::size_t>(text.size()));
    }
    ~YamlParser() {
        yaml_event_delete(&m_event);
        yaml_parser_delete(&m_parser);
    }
    Q_DISABLE_COPY_MOVE(YamlParser)

    bool advance() {
        yaml_event_delete(&m_event);
        return yaml_parser_parse(&m_parser, &m_event) != 0;
    }

    /// Reads the node that starts at the current event.
    std::optional<YamlNode> readNode(int depth) {
        YamlNode node{.line = static_cast<qint64>(m_event.start_mark.line) + 1};
        if (m_event.type == YAML_ALIAS_EVENT) return m_anchored.value(textOf(m_event.data.alias.anchor));
        if (m_event.type == YAML_SCALAR_EVENT) {
            node.text = textOf(m_event.data.scalar.value);
            return remembered(textOf(m_event.data.scalar.anchor), node);
        }
        const bool isMap = m_event.type == YAML_MAPPING_START_EVENT;
        if (depth > 50 || (!isMap && m_event.type != YAML_SEQUENCE_START_EVENT)) return std::nullopt;
        const QString anchor = textOf(isMap ? m_event.data.mapping_start.anchor : m_event.data.sequence_start.anchor);
        while (advance()) {
            if (m_event.type == YAML_MAPPING_END_EVENT || m_event.type == YAML_SEQUENCE_END_EVENT)
                return remembered(anchor, std::move(node));
            const auto key = isMap ? readNode(depth + 1) : YamlNode{};
            auto child = key && (!isMap || advance()) ? readNode(depth + 1) : std::nullopt;
            if (!child) break;
            child->key = key->text;
            node.children.push_back(std::move(*child));
        }
        return std::nullopt;
    }

private:
    static QString textOf(const yaml_char_t* text) { return QString::fromUtf8(reinterpret_cast<const char*>(text)); }

    /// An alias gets only the texts of its anchor's first children, or a few lines could expand to gigabytes.
    YamlNode remembered(const QString& anchor, YamlNode node) {
        if (anchor.isEmpty()) return node;
        YamlNode& copy = m_anchored[anchor] = {{}, node.text, node.line};
        for (const YamlNode& child : node.children)
            if (copy.children.size() < 20) copy.children.push_back({child.key, child.text, child.line});
        return node;
    }

    yaml_parser_t m_parser{};
    yaml_event_t m_event{};
    QHash<QString, YamlNode> m_anchored;
};

const YamlNode noYamlNode;

} // namespace

const YamlNode& YamlNode::operator[](const QString& wanted) const {
    const auto found = std::ranges::find(children, wanted, &YamlNode::key);
    return found == children.end() ? noYamlNode : *found;
}

const YamlNode& YamlNode::find(const QString& wanted) const {
    for (const YamlNode& child : children)
        if (const YamlNode& found = child.key == wanted ? child : child.find(wanted); &found != &noYamlNode)
            return found;
    return noYamlNode;
}

std::optional<YamlNode> parseYaml(const QByteArray& text) {
    YamlParser parser{text};
    // The first two events are the starts of the stream and of the document.
    for (int event = 0; event < 3; ++event)
        if (!parser.advance()) return std::nullopt;
    return parser.readNode(0);
}

} // namespace scaliger
