#include "store/timestamps.h"

#include "notation/angles.h"
#include "notation/time_writer.h"
#include "system/document.h"
#include "tables/spreadsheet.h"
#include "tables/table_reader.h"
#include "text/numbers.h"

#include <QFile>

namespace scaliger {
namespace {

const QStringList timestampHeader{"utc", "jd", "lst_apparent", "site", "target", "note", "format"};

} // namespace

Checked<Timestamps::Content> Timestamps::read() const {
    QFile file{m_path};
    if (file.size() == 0) return Content{{timestampHeader}, csvSeparator()};
    if (!file.open(QIODevice::ReadOnly)) return cannotRead(m_path, file.errorString());
    TableReader reader{file};
    Content content;
    // A spreadsheet may have saved it again with another separator.
    for (const char separator : {',', ';', '\t'}) {
        content = {{}, separator};
        reader.start(separator);
        while (const Record* record = reader.next()) {
            QStringList cells;
            for (std::size_t i = 0; i < record->cells.size(); ++i)
                cells << withoutFormulaEscape(record->cellText(i));
            if (record->comment) cells = QStringList{decodedText(record->text)};
            if (cells.value(Format).toInt() > 1) return newerVersionMessage(m_path);
            cells.resize(std::max(cells.size(), timestampHeader.size()));
            content.rows << cells;
        }
        if (!reader.source().hasFailed() && content.rows.value(0).mid(0, timestampHeader.size()) == timestampHeader)
            return content;
    }
    return Content{{timestampHeader}, csvSeparator(), true};
}

Checked<QList<QStringList>> Timestamps::lines() const {
    const auto content = read();
    if (!content) return content.error();
    return content->rows.mid(1);
}

Checked<> Timestamps::change(const std::function<void(Content&)>& edit) {
    const FileLock lock{m_path};
    if (!lock.taken()) return lock.taken();
    const auto current = read();
    if (!current) return current.error();
    if (current->damaged) {
        const auto notice = renameDamagedFile(m_path);
        if (!notice) return notice.error();
        m_notices << *notice;
    }
    Content content = *current;
    edit(content);
    return writeAtomically(m_path, utf8ByteOrderMark + spreadsheetText(content.rows, content.separator).toUtf8());
}

Checked<> Timestamps::append(const Moment& moment, const QString& target, const QString& note) {
    std::string utc;
    appendIso(utc, moment.times().utc, moment.calendar(), 3);
    std::string days;
    appendDays(days, moment.times().julianDate(), 8);
    return change([&](Content& content) {
        const QChar mark = content.separator == ';' ? ',' : '.';
        content.rows.append({toQString(utc + 'Z'), toQString(days).replace('.', mark),
                             hoursText(moment.localSidereal(), 1).replace(8, 1, mark), moment.site().name(), target,
                             note, "1"});
    });
}

Checked<> Timestamps::setNote(const QString& utc, const QString& note) {
    bool found = false;
    Checked<> saved = change([&](Content& content) {
        const auto line = std::find_if(content.rows.rbegin(), content.rows.rend() - 1,
                                       [&](const QStringList& cells) { return cells[Utc] == utc; });
        found = line != content.rows.rend() - 1;
        if (found) (*line)[Note] = note;
    });
    if (!saved || found) return saved;
    return Message{Words::tr("The note is not saved, because the timestamp %1 is no longer in the file.").arg(utc)};
}

} // namespace scaliger
