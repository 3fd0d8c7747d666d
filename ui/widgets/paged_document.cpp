#include "ui/widgets/paged_document.h"

#include "system/files.h"
#include "ui/look/theme.h"
#include "ui/widgets/canvas.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QPrintDialog>
#include <QPrinter>

#include <numeric>

namespace scaliger {
namespace {

/// Ligatures would keep the PDF's text from being searched and copied.
QFont withoutLigatures(QFont font) {
    font.setStyleStrategy(QFont::PreferNoShaping);
    return font;
}

} // namespace

PagedDocument::PagedDocument(QString title, QPageSize::PageSizeId paper) : m_title{std::move(title)}, m_paper{paper} {}

Typeset PagedDocument::wrapped(const QString& text, const QFont& font, double width, bool muted, double leading) {
    const QFontMetricsF metrics{withoutLigatures(font)};
    QStringList lines{QString{}};
    for (const QString& word : text.split(' ')) {
        if (metrics.horizontalAdvance(lines.back() + word) > width) lines << QString{};
        lines.back() += word + ' ';
    }
    Typeset block{width};
    for (const QString& line : lines) {
        block.descent += leading * font.pixelSize();
        block.runs.push_back({{0, block.descent - 0.35 * font.pixelSize()}, line, font, muted});
    }
    return block;
}

void PagedDocument::startPage(const QString& footer) {
    const bool continues = !m_pages.empty() && m_pages.back().footer == footer;
    m_pages.push_back({footer, continues ? m_pages.back().number + 1 : 1});
}

void PagedDocument::add(Typeset block, double gapBefore) {
    if (gapBefore + block.height() > heightLeft()) continueOnNewPage();
    for (Typeset::Run& run : block.runs)
        run.font = withoutLigatures(run.font);
    Typeset& page = m_pages.back().content;
    page.place(block, {0, page.descent + (page.runs.empty() ? 0 : gapBefore) + block.ascent});
}

void PagedDocument::addText(const QString& text, double size, QFont::Weight weight, bool muted) {
    add(wrapped(text, fontOfSize(size, weight), textWidth(), muted), 0.6 * size);
}

void PagedDocument::addDrawing(double height, std::function<void(QPainter&)> draw) {
    add({.descent = height}, 30);
    m_pages.back().drawings.emplace_back(m_pages.back().content.descent - height, std::move(draw));
}

void PagedDocument::addTable(const QList<QStringList>& rows, double size) {
    const QFontMetricsF metrics{fontOfSize(size)};
    QList<double> widths(rows.front().size());
    for (const QStringList& cells : rows)
        for (qsizetype i = 0; i < widths.size(); ++i)
            widths[i] = std::max(widths[i],
                                 std::min(metrics.horizontalAdvance(cells.value(i)), 0.3 * textWidth()) + 0.8 * size);
    const double scale = textWidth() / std::accumulate(widths.begin(), widths.end(), 0.0);
    size = std::floor(size * std::min(1.0, scale));
    for (qsizetype first = 1; first < rows.size();) {
        if (heightLeft() < 4 * tableRowHeight) continueOnNewPage();
        const auto count = static_cast<qsizetype>((heightLeft() - 30) / tableRowHeight) - 1;
        const QList<QStringList> shown = rows.first(1) + rows.mid(first, count);
        first += count;
        addDrawing(tableRowHeight * static_cast<double>(shown.size()), [=, width = textWidth()](QPainter& painter) {
            for (QPointF at; const QStringList& cells : shown) {
                const bool isTitles = at.y() == 0;
                at = {0, at.y() + tableRowHeight};
                drawStroke(painter, at, {width, at.y()}, isTitles ? Qt::black : Qt::lightGray, 1.5);
                for (qsizetype i = 0; i < widths.size(); at.rx() += widths[i++] * scale)
                    writeText(painter, at - QPointF{0, 17}, cells.value(i), size,
                              isTitles ? QColor{0x505050} : Qt::black, Qt::AlignLeft, widths[i] * scale - 10);
            }
        });
    }
}

void PagedDocument::paintPage(QPainter& painter, int page) const {
    const Page& shown = m_pages.at(page);
    const QColor grey{0x505050};
    const QPointF origin{margin, margin - 30};
    shown.content.paint(painter, origin, Qt::black, grey);
    for (const auto& [top, draw] : shown.drawings) {
        painter.save();
        painter.translate(origin + QPointF{0, top});
        draw(painter);
        painter.restore();
    }
    painter.setPen(grey);
    painter.setFont(withoutLigatures(fontOfSize(40)));
    painter.drawText(QPointF{margin, pageSize().height() - 130},
                     shown.footer + " · " + Words::tr("page %1").arg(shown.number));
}

bool PagedDocument::print(QPagedPaintDevice& device) const {
    QPainter painter{&device};
    if (!painter.isActive()) return false;
    const double scale = std::min(device.width() / pageSize().width(), device.height() / pageSize().height());
    painter.scale(scale, scale);
    for (int page = 0; page < pageCount(); ++page) {
        if (page > 0) device.newPage();
        paintPage(painter, page);
    }
    return painter.end();
}

Checked<> PagedDocument::saveAsPdf(const QString& path) const {
    QBuffer pdf;
    QPdfWriter writer{&pdf};
    writer.setTitle(m_title);
    writer.setCreator("Scaliger");
    writer.setPageLayout({m_paper, QPageLayout::Portrait, {}});
    pdf.open(QIODevice::WriteOnly);
    print(writer);
    return writeAtomically(path, pdf.data());
}

void PagedDocument::openPrintDialog(QWidget* parent, const std::function<void()>& failed) const {
    const auto printer = std::make_shared<QPrinter>(QPrinter::HighResolution);
    printer->setPageSize(m_paper);
    printer->setFullPage(true);
    auto* dialog = new QPrintDialog{printer.get(), parent->window()};
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setOptions(QAbstractPrintDialog::PrintToFile | QAbstractPrintDialog::PrintCollateCopies);
    QObject::connect(dialog, &QDialog::accepted, parent, [document = *this, printer, failed] {
        if (!document.print(*printer)) failed();
    });
    dialog->open();
}

} // namespace scaliger
