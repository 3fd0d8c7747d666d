#include "file_formats/file_start.h"

#include "text/cursor.h"

#include <QBuffer>
#include <QRegularExpression>

namespace scaliger {

FileStart::FileStart(TableReader& reader) {
    reader.start(separator::none);
    while (rowCount < 150 && lines.size() < mostLines) {
        const Record* record = reader.next();
        if (!record) break;
        const QString text = decodedText(record->text.substr(0, 4000));
        if (text.trimmed().isEmpty()) continue;
        lines.push_back({record->line, text});
        rowCount += !record->comment && !text.startsWith('!') &&
                            (hasTimeDigits(text) ||
                             std::count_if(text.begin(), text.end(), [](QChar c) { return c.isDigit(); }) > 7)
                        ? 1
                        : 0;
    }
}

QString bareLine(const QString& line) {
    static const QRegularExpression edges{R"(^[\s"]*(?:[#%!;]+|//)?\s*|(?<![\s",;])[\s",;]+$)"};
    return QString{line}.remove(edges);
}

std::optional<Keyword> keywordOf(const QString& line) {
    static const QRegularExpression pair{R"(^[-{\s]*(\p{L}[\p{L}\d _()-]{0,30}?)\s*[=:;,\t][\s=:;,"]*(.*)$)"};
    static const QRegularExpression afterValue{R"(\s+/.*$|['"}])"};
    static const QRegularExpression punctuation{"[^a-z0-9]"};
    const auto match = pair.match(bareLine(line));
    if (!match.hasMatch()) return std::nullopt;
    return Keyword{toQString(fold(match.captured(1))).remove(punctuation),
                   match.captured(2).remove(afterValue).trimmed()};
}

char delimiterOf(const QString& line) {
    for (const char sign : {'\t', '|', ';', ','})
        if (line.contains(sign) && (sign == '\t' || 2 * line.count(sign) >= line.count(','))) return sign;
    return separator::none;
}

QStringList cellsOfLine(const QString& line, char cellSeparator) {
    QByteArray bytes = line.toUtf8();
    QBuffer buffer{&bytes};
    buffer.open(QIODevice::ReadOnly);
    TableReader reader{buffer};
    reader.start(cellSeparator);
    const Record* record = reader.next();
    return record ? record->cellTexts() : QStringList{};
}

} // namespace scaliger
