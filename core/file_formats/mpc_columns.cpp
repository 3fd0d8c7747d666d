// The Minor Planet Center's 80-column format for astrometry. The date, in UTC, is in columns 16 to 32.
#include "file_formats/known_formats.h"

#include <QRegularExpression>

namespace scaliger {
std::optional<KnownLog> readMpcColumnsHeader(const FileStart& start) {
    static const QRegularExpression observation{
        R"(^[^,;|\t]{0,15}\d{4} [01]\d [0-3]\d\.\d{1,6} *[0-2]\d [0-5]\d[ .\d]{0,8}[-+]\d\d [0-5]\d.{8,32}([A-Z\d]\d\d|XXX)\s*$)",
        QRegularExpression::CaseInsensitiveOption};
    if (std::none_of(start.lines.begin(), start.lines.end(),
                     [](const FileStart::Line& line) { return line.text.contains(observation); }))
        return std::nullopt;
    return KnownLog{.separator = separator::wideSpaces,
                    .layout = LineLayout::Mpc,
                    .header = {"16–32"},
                    .timeColumns = {{0, {.scale = Scale::Utc, .mayBeUt1 = true, .origin = {Origin::Format}}}},
                    .marksMiddle = true};
}

} // namespace scaliger
