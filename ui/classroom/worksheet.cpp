#include "ui/classroom/worksheet.h"

#include "system/files.h"
#include "teaching/lesson_text.h"
#include "ui/look/sky_colours.h"
#include "ui/widgets/canvas.h"
#include "worksheets/sheet_files.h"

#include <QFileInfo>

namespace scaliger {

// Formulas are set as plain lines, so that the PDF's text has their brackets.

namespace {

constexpr double ordinaryTextSize = 40; ///< 10 points.

/// Adds the parts of a sheet to a document, all in one size of type.
class SheetWriter {
public:
    SheetWriter(PagedDocument& document, bool isLarge)
        : m_document{document}, m_size{isLarge ? 60 : ordinaryTextSize}, m_leading{isLarge ? 1.7 : 1.3} {}

    void addTitle(const QString& text) { m_document.add(block(text, 1.6, QFont::Normal), m_size); }
    void addLine(const QString& text, QFont::Weight weight = QFont::Normal) {
        m_document.add(block(text, 1, weight), 0.3 * m_size);
    }

    void addMethod(const Method& method) {
        Typeset text = block(method.title, 1.25, QFont::Bold);
        for (const QString& rule : method.rules)
            text.place(block(rule), {0, text.descent + 0.2 * m_size});
        m_document.add(text, 1.1 * m_size);
        if (method.example) addSolved(Words::tr("Example.") + ' ', *method.example);
    }

    void addSolved(const QString& number, const Exercise& exercise) {
        Typeset text = block(number + exercise.question(), 1, QFont::Bold);
        QStringList givens;
        const auto addIndented = [&](const QString& line, QFont::Weight weight = QFont::Normal) {
            text.place(
                PagedDocument::wrapped(line, fontOfSize(m_size, weight), m_document.textWidth() - 50, false, m_leading),
                {50, text.descent});
        };
        for (const SolutionLine& line : solutionLines(exercise)) {
            const QString whole = line.caption.isEmpty() ? line.text : Words::tr("%1: %2").arg(line.caption, line.text);
            if (!line.isGiven && !givens.isEmpty()) addIndented(std::exchange(givens, {}).join("  ·  "));
            if (line.isGiven)
                givens << whole;
            else
                addIndented(whole);
        }
        addIndented(Words::tr("Answer: %1").arg(exercise.answer()), QFont::Bold);
        addFigureOf(exercise);
        m_document.add(text, 0.5 * m_size);
    }

    /// `room` is the share of the ideal number of lines to write on.
    void addQuestion(int number, const Exercise& exercise, double room) {
        Typeset text = block(QString::number(number) + ".  " + exercise.question());
        double gap = 0.9 * m_size;
        if (SkyFigure::of(exercise)) {
            if (m_document.heightLeft() < text.height() + figureScale() * SkyFigure::height + 100)
                m_document.continueOnNewPage();
            m_document.add(text, std::exchange(gap, 0));
            addFigureOf(exercise);
            text = {};
        }
        const auto computed = std::ranges::count(solutionLines(exercise), false, &SolutionLine::isGiven);
        for (int line = 0; line < std::max(1L, std::lround(room * static_cast<double>(computed + 1))); ++line) {
            text.descent += 2.1 * m_size;
            text.writingLines << QLineF{0, text.descent, m_document.textWidth(), text.descent};
        }
        m_document.add(text, gap);
    }

    void addFigureOf(const Exercise& exercise) {
        if (const auto figure = SkyFigure::of(exercise))
            m_document.addDrawing(SkyFigure::height * figureScale(),
                                  [figure, scale = figureScale(), width = m_document.textWidth()](QPainter& painter) {
                                      painter.translate((width - SkyFigure::width * scale) / 2, 0);
                                      painter.scale(scale, scale);
                                      drawSkyFigure(painter, *figure, true);
                                  });
    }

private:
    double figureScale() const { return 1.01 * m_size / SkyFigure::textSize; }
    Typeset block(const QString& text, double scale = 1, QFont::Weight weight = QFont::Normal) const {
        return PagedDocument::wrapped(text, fontOfSize(scale * m_size, weight), m_document.textWidth(), false,
                                      m_leading);
    }

    PagedDocument& m_document;
    double m_size, m_leading;
};

QString footerOf(const WorksheetOptions& options, int copy) {
    return Words::tr("Scaliger · level %1 · sheet number %2").arg(options.level).arg(options.seedOf(copy));
}

void addPupilsSheet(PagedDocument& document, const WorksheetOptions& options, int copy, double room) {
    SheetWriter writer{document, options.isLarge};
    document.startPage(footerOf(options, copy));
    writer.addTitle(options.title());
    writer.addLine((options.pupils.isEmpty() ? Words::tr("Name:") + ' ' + QString{60, '.'} + "   " : QString{}) +
                   options.nameOf(copy));
    for (int number = 1; const auto& part : options.outline(copy))
        if (const auto* method = std::get_if<Method>(&part))
            writer.addMethod(*method);
        else
            writer.addQuestion(number++, std::get<Exercise>(part), room);
}

/// Returns the most room to write with which the sheet takes no more leaves than it must.
double roomToWrite(const WorksheetOptions& options, int copy) {
    const auto leavesWith = [&](double room) {
        PagedDocument trial{{}, options.paper};
        addPupilsSheet(trial, options, copy, room);
        return (trial.pageCount() + 1) / 2;
    };
    const int fewest = leavesWith(options.isLarge ? 1 : 0.3);
    for (const double room : {1.5, 1.25, 1.0, 0.8, 0.6, 0.45})
        if (leavesWith(room) <= fewest) return room;
    return 0.3;
}

void addAnswers(PagedDocument& document, const WorksheetOptions& options) {
    SheetWriter writer{document, false};
    const bool isOneSheet = options.sheetCount() == 1;
    document.startPage(Words::tr("Scaliger · level %1 · answers").arg(options.level));
    writer.addTitle(isOneSheet ? Words::tr("Worked answers") : Words::tr("Answers to all the sheets"));
    for (int copy = 0; copy < options.sheetCount(); ++copy) {
        Typeset key = PagedDocument::wrapped(options.nameOf(copy), fontOfSize(ordinaryTextSize, QFont::Bold),
                                             document.textWidth());
        if (isOneSheet) document.add(key, 10);
        for (int number = 1; const Exercise& exercise : options.exercises(copy)) {
            const QString start = QString::number(number++) + ".  ";
            if (isOneSheet) writer.addSolved(start, exercise);
            const double top = key.descent;
            key.place(PagedDocument::wrapped(start + exercise.answer(), fontOfSize(ordinaryTextSize), 640), {0, top});
            key.place(PagedDocument::wrapped(intermediateValues(exercise), fontOfSize(ordinaryTextSize),
                                             document.textWidth() - 680, true),
                      {680, top});
        }
        if (!isOneSheet) document.add(key, 30);
    }
}

} // namespace

PagedDocument makeWorksheet(const WorksheetOptions& options) {
    PagedDocument document{options.title(), options.paper};
    for (int copy = 0; copy < options.sheetCount(); ++copy) {
        addPupilsSheet(document, options, copy, roomToWrite(options, copy));
        if (document.pageCount() % 2 == 0 || (options.sheetCount() == 1 && !options.withAnswers)) continue;
        document.continueOnNewPage();
        SheetWriter{document, options.isLarge}.addTitle(Words::tr("Rough work"));
    }
    if (options.withAnswers) addAnswers(document, options);
    return document;
}

PagedDocument makeCourseSummary(QPageSize::PageSizeId paper) {
    const Method heading = methodNamed("summary");
    PagedDocument document{heading.title, paper};
    SheetWriter writer{document, false};
    document.startPage("Scaliger");
    writer.addTitle(heading.title);
    writer.addLine(heading.rules.front());
    writer.addMethod(methodNamed("summary.days"));
    writer.addMethod(methodNamed("summary.sky"));
    writer.addFigureOf(*methodNamed("sky").example);
    writer.addMethod(methodNamed("summary.keys"));
    return document;
}

Checked<> saveWorksheets(const WorksheetOptions& options, const QString& path) {
    const QString ending = QFileInfo{path}.suffix().toLower();
    if (ending == "html" || ending == "htm") return writeAtomically(path, sheetsAsWebPage(options));
    if (ending == "xml") return writeAtomically(path, sheetsAsMoodleBank(options));
    return ending == "csv" ? writeAtomically(path, sheetsKeyAsCsv(options)) : makeWorksheet(options).saveAsPdf(path);
}

void drawSkyFigure(QPainter& painter, const SkyFigure& figure, bool onPaper) {
    const SkyColours night = SkyColours::forSunAt(-12);
    const QColor ink = onPaper ? Qt::black : night.ink;
    const std::array<QColor, 3> lineColours{onPaper ? QColor{0xB0B0B0} : faded(night.lines, 0.35),
                                            onPaper ? ink : night.gold, ink};
    painter.setPen(onPaper ? QPen{Qt::gray, 0.5} : Qt::NoPen);
    painter.setBrush(onPaper ? Qt::white : night.zenith);
    painter.drawRoundedRect(QRectF{0, 0, SkyFigure::width, SkyFigure::height}, 8, 8);
    for (const auto& [line, kind] : figure.lines)
        drawStroke(painter, line.p1(), line.p2(), lineColours.at(kind),
                   kind == SkyFigure::Line::Constellation ? 0.7 : 1.4);
    for (const SkyFigure::Dot& star : figure.stars)
        drawCircle(painter, star.at, star.radius, ink);
    for (const SkyFigure::Text& each : figure.texts)
        writeText(painter, each.at, each.text, SkyFigure::textSize, each.isOnDial ? lineColours[1] : ink,
                  Qt::AlignHCenter);
}

} // namespace scaliger
