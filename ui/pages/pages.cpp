#include "ui/pages/pages.h"

namespace scaliger {

QList<PageKind> pageKinds() {
    return {{"clock", Words::tr("Clock"), Icon::Clock, makeClockPage},
            {"formulas", Words::tr("Formulas"), Icon::Formulas, makeFormulasPage}};
}

} // namespace scaliger
