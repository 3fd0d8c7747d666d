#include "file_formats/known_formats.h"

#include <QRegularExpression>

namespace scaliger {
namespace {

struct KnownFormat {
    QString name;
    std::optional<KnownLog> (*readAsLog)(const FileStart&);
    std::optional<TargetListing> (*readAsList)(const FileStart&, TableReader&);
};

std::vector<KnownFormat> knownFormats() {
    return {{Words::tr("AAVSO report"), readAavsoHeader, nullptr},
            {"ECSV", readEcsvHeader, readEcsvList},
            {"ADES psv", readAdesHeader, nullptr},
            {"JPL Horizons", readHorizonsHeader, nullptr},
            {Words::tr("Minor Planet Center, 80 columns"), readMpcColumnsHeader, nullptr},
            {"SIMBAD", nullptr, readSimbadList},
            {"Telescopius", nullptr, readTelescopiusList},
            {"XEphem edb", nullptr, readXephemList},
            {Words::tr("Keck starlist"), nullptr, readKeckList}};
}

} // namespace

Checked<> checkIsTable(const FileStart& start) {
    static const QRegularExpression markup{R"(^\s*<(\?xml|!DOCTYPE|VOTABLE|html|[\w:]+ xmlns))",
                                           QRegularExpression::CaseInsensitiveOption};
    static const QRegularExpression json{R"(^\s*(\[\s*(\{|$)|\{\s*("|$)))"};
    static const QRegularExpression fitsCard{R"(^\W*(SIMPLE|XTENSION|BITPIX|NAXIS\d?)\W*[=:])"};
    const QString first = start.lines.empty() ? QString{} : start.lines.front().text;
    if (first.contains(markup))
        return Message{
            Words::tr("This is an XML or HTML file, which Scaliger does not read. Export its table as CSV.")};
    if (first.contains(json))
        return Message{Words::tr("This is a JSON file, which Scaliger does not read. Export its table as CSV.")};
    // A table may follow the header of the image from which it was measured.
    static const QRegularExpression anyCard{R"(^\W*([A-Z][A-Z\d_ -]*\W*[=:]|COMMENT|HISTORY|CONTINUE|END\s*$|/))"};
    const auto count = [&](const QRegularExpression& pattern) {
        return std::ranges::count_if(start.lines,
                                     [&](const FileStart::Line& line) { return line.text.contains(pattern); });
    };
    if (count(fitsCard) > 0 && count(anyCard) == std::ssize(start.lines))
        return Message{Words::tr(
            "This is the header of a FITS file, and no table. To make a log, give the FITS files themselves, or their folder.")};
    return {};
}

std::optional<KnownLog> recogniseLog(const FileStart& start) {
    for (const KnownFormat& format : knownFormats())
        if (auto log = format.readAsLog ? format.readAsLog(start) : std::nullopt) {
            log->name = format.name;
            return log;
        }
    return std::nullopt;
}

std::optional<TargetListing> recogniseTargetList(const FileStart& start, TableReader& reader) {
    for (const KnownFormat& format : knownFormats())
        if (auto list = format.readAsList ? format.readAsList(start, reader) : std::nullopt) {
            list->name = format.name;
            return list;
        }
    return std::nullopt;
}

} // namespace scaliger
