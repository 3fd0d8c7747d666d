#include "text/target.h"

#include <QStringList>

namespace scaliger {

QString bodyName(Body body) {
    const QStringList names{Words::tr("Sun"),  Words::tr("Moon"),    Words::tr("Mercury"), Words::tr("Venus"),
                            Words::tr("Mars"), Words::tr("Jupiter"), Words::tr("Saturn")};
    return names.at(static_cast<int>(body));
}

} // namespace scaliger
