#include "ui/window/pages.h"

#include "ui/almanac/almanac_page.h"
#include "ui/classroom/class_page.h"
#include "ui/clock/clock_page.h"
#include "ui/convert/convert_page.h"
#include "ui/formulas/formulas_page.h"
#include "ui/tonight/tonight_page.h"

namespace scaliger {

QList<PageKind> pageKinds() {
    return {{"clock", Words::tr("Clock"), icons::clock, makeClockPage},
            {"convert", Words::tr("Convert"), {"convert"}, makeConvertPage},
            {"formulas", Words::tr("Formulas"), {"formulas"}, makeFormulasPage, false, true},
            {"tonight", Words::tr("Tonight"), {"tonight"}, makeTonightPage},
            {"almanac", Words::tr("Almanac"), {"almanac"}, makeAlmanacPage},
            {"class", Words::tr("Class"), {"class"}, makeClassPage, true}};
}

PageKind currentPage(const Settings& settings) {
    const QList<PageKind> kinds = pageKinds();
    const auto found = std::ranges::find(kinds, settings[setting::page], &PageKind::id);
    return found == kinds.end() ? kinds.front() : *found;
}

PageKind pageOfLessons() {
    const QList<PageKind> kinds = pageKinds();
    return *std::ranges::find(kinds, true, &PageKind::showsLessons);
}

} // namespace scaliger
