#pragma once

#include "text/words.h"
#include "ui/widgets/typeset.h"

#include <QPageSize>
#include <QPagedPaintDevice>

namespace scaliger {

/// Pages of text and drawings, to print or to save as a PDF. Lengths are in quarters of a point, so that whole font
/// sizes are precise enough.
class PagedDocument {
public:
    PagedDocument(QString title, QPageSize::PageSizeId paper);

    int pageCount() const { return static_cast<int>(m_pages.size()); }
    QSizeF pageSize() const { return m_paper.size(QPageSize::Point) * 4; }
    double textWidth() const { return pageSize().width() - 2 * margin; }
    double heightLeft() const { return pageSize().height() - 2 * margin - m_pages.back().content.descent; }

    /// Starts a page. It and those that follow it have this footer, and are numbered from 1 if the footer is new.
    void startPage(const QString& footer);
    void continueOnNewPage() { startPage(QString{m_pages.back().footer}); }
    /// Adds a block under the last one, or on a new page if it does not fit.
    void add(Typeset block, double gapBefore);
    void addText(const QString& text, double size, QFont::Weight weight = QFont::Normal, bool muted = false);
    /// Leaves this much room, in which `draw` paints with its origin at the top left.
    void addDrawing(double height, std::function<void(QPainter&)> draw);
    /// Adds a table as wide as the page, in type of this size or as much smaller as it needs. The first row has the
    /// titles, which are repeated on each page.
    void addTable(const QList<QStringList>& rows, double size);
    static constexpr double tableRowHeight = 58;
    static Typeset wrapped(const QString& text, const QFont& font, double width, bool muted = false,
                           double leading = 1.35);

    void paintPage(QPainter& painter, int page) const;
    bool print(QPagedPaintDevice& device) const;
    Checked<> saveAsPdf(const QString& path) const;
    /// Opens the system's print dialog, and calls `failed` if printing then fails.
    void openPrintDialog(QWidget* parent, const std::function<void()>& failed) const;

private:
    static constexpr double margin = 190;
    struct Page {
        QString footer;
        int number = 1;
        Typeset content;
        std::vector<std::pair<double, std::function<void(QPainter&)>>> drawings; ///< Each with its top.
    };

    QString m_title;
    QPageSize m_paper;
    std::vector<Page> m_pages;
};

} // namespace scaliger
