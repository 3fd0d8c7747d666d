#include "log_reading/decision.h"

namespace scaliger {

QString Origin::text() const {
    switch (source) {
    case Default: break;
    case Convention: return Words::tr("as is usual");
    case Format: return Words::tr("as this format requires");
    case FirstLines: return Words::tr("as the first lines show");
    case Heading: return Words::tr("as the heading says");
    case Line: return Words::tr("as line %1 says").arg(line);
    case Values: return Words::tr("as the values show");
    case FitsHeaders: return Words::tr("as the FITS headers say");
    case User: return Words::tr("as you chose");
    }
    return Words::tr("since the file does not say");
}

QString Decision::topic() const {
    switch (part) {
    case Part::None: break;
    case Part::Format: return Words::tr("Format");
    case Part::Rows: return Words::tr("Rows");
    case Part::Column: return Words::tr("Column");
    case Part::Numbers: return Words::tr("Form");
    case Part::LightTime: return Words::tr("Light time");
    case Part::Scale: return Words::tr("Scale");
    case Part::Zone: return Words::tr("Time zone");
    case Part::Order: return Words::tr("Dates");
    case Part::Years: return Words::tr("Two-digit years");
    case Part::Mornings: return Words::tr("Times before noon");
    case Part::FirstDay: return Words::tr("First day");
    case Part::TimeMarks: return Words::tr("Each time marks");
    case Part::Exposure: return Words::tr("Length of the exposure");
    case Part::Target: return Words::tr("Target");
    case Part::AscensionUnit: return Words::tr("Right ascension");
    case Part::Equinox: return Words::tr("Equinox");
    case Part::Site: return Words::tr("Site");
    }
    return {};
}

QString contradictionWarning(const QString& stated, Origin origin, const QString& given, bool overrides) {
    return (overrides ? Words::tr("The file gives %1, %2, but you chose %3 instead.")
                      : Words::tr("The file gives %1, %2, so %3 is ignored. Add --override-file to use it anyway."))
        .arg(stated, origin.text(), given);
}

} // namespace scaliger
