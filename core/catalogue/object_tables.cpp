#include "catalogue/object_tables.h"

#include "catalogue/presets.h"
#include "text/words.h"

#include <QResource>
#include <QtEndian>

namespace scaliger {
namespace {

std::string_view objectTable(const char* name) {
    const QResource file{QString{":/objects/"} + name};
    return {reinterpret_cast<const char*>(file.data()), static_cast<std::size_t>(file.size())};
}

/// Returns the 32-bit integer at this index of a binary table.
int integerAt(std::string_view table, std::size_t index) {
    return qFromLittleEndian<qint32>(table.data() + 4 * index);
}

std::optional<ObjectRow> hipparcosRow(std::size_t number) {
    static const std::string_view table = objectTable("hipparcos.bin");
    if (number < 1 || number > table.size() / 16) return std::nullopt;
    const auto field = [&](std::size_t index) { return integerAt(table, 4 * (number - 1) + index); };
    if (field(0) < 0) return std::nullopt;
    const Equatorial place{Angle::fromDegrees(field(0) / 1e4), Angle::fromDegrees(field(1) / 1e4)};
    return ObjectRow{{}, FixedStar::at(place, field(2) / 100.0, field(3) / 100.0)};
}

std::optional<ObjectRow> henryDraperRow(int number) {
    static const std::string_view table = objectTable("henry_draper.bin");
    for (std::size_t low = 0, high = table.size() / 8; low < high;) {
        const std::size_t middle = (low + high) / 2;
        const int found = integerAt(table, 2 * middle);
        if (found == number) return ObjectRow{"HIP " + QString::number(integerAt(table, 2 * middle + 1)), {}};
        if (found < number)
            low = middle + 1;
        else
            high = middle;
    }
    return std::nullopt;
}

/// Returns the text of designations.tsv from the first line that does not sort before `start`.
std::string_view designationLinesFrom(std::string_view start) {
    static const std::string_view table = objectTable("designations.tsv");
    std::size_t low = table.find('\n') + 1;
    for (std::size_t high = table.size(); low < high;) {
        const std::size_t line = table.rfind('\n', (low + high) / 2 - 1) + 1;
        if (table.substr(line) < start)
            low = table.find('\n', line) + 1;
        else
            high = line;
    }
    return table.substr(low);
}

} // namespace

std::optional<ObjectRow> objectRow(const QString& designation) {
    const std::string start = designation.toStdString() + '\t';
    if (const std::string_view lines = designationLinesFrom(start); lines.starts_with(start)) {
        const QStringList cells = toQString(lines.substr(0, lines.find('\n'))).split('\t');
        if (cells.size() != 4) return std::nullopt;
        const Equatorial place{Angle::fromDegrees(bundledNumber(cells[2])),
                               Angle::fromDegrees(bundledNumber(cells[3]))};
        return ObjectRow{cells[1] == "?" ? QString{} : cells[1], FixedStar::at(place), cells[1] == "?"};
    }
    if (designation.startsWith("HIP ")) return hipparcosRow(designation.sliced(4).toUInt());
    if (designation.startsWith("HD ")) return henryDraperRow(designation.sliced(3).toInt());
    return std::nullopt;
}

QStringList designationsStartingWith(const QString& prefix, qsizetype count) {
    const std::string start = prefix.toStdString();
    QStringList found;
    for (std::string_view lines = designationLinesFrom(start);
         !lines.empty() && lines.starts_with(start) && found.size() < count; lines.remove_prefix(lines.find('\n') + 1))
        found << toQString(lines.substr(0, lines.find('\t')));
    return found;
}

} // namespace scaliger
