#pragma once

#include "teaching/sheet_set.h"
#include "ui/widgets/paged_document.h"
#include "worksheets/sky_figure.h"

namespace scaliger {

struct WorksheetOptions : SheetSet {
    bool withAnswers = true;
    bool isLarge = false; ///< Large, well-spaced type, on as many pages as that takes.
    QPageSize::PageSizeId paper = QPageSize::A4;
};

/// Returns the pupils' sheets, each with worked examples and room to write, and then the teacher's answers. One sheet
/// gets worked answers, and several get one key. Each of several sheets has an even number of pages, so that they can
/// be printed on both sides.
PagedDocument makeWorksheet(const WorksheetOptions& options);
/// Returns the whole course on one page.
PagedDocument makeCourseSummary(QPageSize::PageSizeId paper);

/// Saves the sheets as the path's ending says: .html, .xml for Moodle, .csv for the key, and otherwise PDF.
Checked<> saveWorksheets(const WorksheetOptions& options, const QString& path);

/// Draws the figure in its own coordinates, in black on white if it is for paper.
void drawSkyFigure(QPainter& painter, const SkyFigure& figure, bool onPaper);

} // namespace scaliger
