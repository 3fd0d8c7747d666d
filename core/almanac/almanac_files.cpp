#include "almanac/almanac_files.h"

#include "notation/time_writer.h"
#include "tables/spreadsheet.h"

#include <QCryptographicHash>

namespace scaliger {
namespace {

/// Writes a time as "20261224T203000Z", to the nearest second.
QByteArray calendarTime(DayTime utc) {
    std::string text;
    appendIso(text, DayTime::fromJ2000(utc.sinceJ2000() + Duration{500'000}), Calendar::gregorian(), 0);
    return QByteArray::fromStdString(text).replace("-", "").replace(":", "") + 'Z';
}

QByteArray calendarText(QString text) {
    text.removeIf([](QChar each) {
        return (each.category() == QChar::Other_Control && each != '\n') || each.category() == QChar::Other_Format;
    });
    return text.replace('\\', "\\\\").replace(';', "\\;").replace(',', "\\,").replace('\n', "\\n").toUtf8();
}

/// Folds the line at 75 bytes, and never inside a character.
void appendCalendarLine(QByteArray& out, QByteArrayView line) {
    for (qsizetype room = 75; line.size() > room; room = 74) {
        while ((line[room] & 0xC0) == 0x80)
            --room;
        out.append(line.first(room)).append("\r\n ");
        line = line.sliced(room);
    }
    out.append(line).append("\r\n");
}

} // namespace

QList<QStringList> almanacTable(const Almanac& almanac) {
    QList<QStringList> table{almanac.titles};
    for (const Almanac::Row& row : almanac.rows)
        table << row.cells;
    return table;
}

QByteArray almanacCsv(const Almanac& almanac) {
    QList<QStringList> table{almanac.keys};
    for (const Almanac::Row& row : almanac.rows) {
        table << QStringList{};
        for (const QString& key : almanac.keys) {
            const QJsonValue value = row.values[key];
            table.back() << (value.isDouble() ? spreadsheetNumber(value.toDouble(), key == "cycle" ? 0 : 5)
                                              : value.toVariant().toString());
        }
    }
    return spreadsheetText(table, csvSeparator()).toUtf8();
}

Checked<QByteArray> almanacCalendar(const Almanac& almanac, DayTime nowUtc) {
    QByteArray out = "BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:-//Scaliger//Almanac//EN\r\n";
    const qsizetype emptySize = out.size();
    const QString site = almanac.place.section(" · ", 0, 0);
    for (const Almanac::Row& row : almanac.rows) {
        if (row.summary.isEmpty()) continue;
        const auto utcOf = [&](Instant<Tt> tt) { return Times::from(tt, almanac.observer->rotation).utc; };
        const QByteArray start = calendarTime(utcOf(row.span.from));
        const QByteArray end = calendarTime(utcOf(row.span.to));
        if (Calendar::gregorian().dateOf(utcOf(row.span.from).day).year < 1 || end.size() != 16)
            return Message{Words::tr("A calendar file holds only the years 1 to 9999.")};
        QStringList details;
        for (qsizetype column = 0; column < row.cells.size(); ++column)
            if (row.cells[column] != "—") details << Words::tr("%1: %2").arg(almanac.titles[column], row.cells[column]);
        const QByteArray id =
            QCryptographicHash::hash((almanac.title + site).toUtf8() + start, QCryptographicHash::Sha1).toHex();
        for (const QByteArray& line : QByteArrayList{
                 "BEGIN:VEVENT", "UID:" + id + "@scaliger", "DTSTAMP:" + calendarTime(nowUtc), "DTSTART:" + start,
                 start == end ? QByteArray{} : "DTEND:" + end, "SUMMARY:" + calendarText(row.summary),
                 "LOCATION:" + calendarText(site),
                 "DESCRIPTION:" + calendarText((details + QStringList{almanac.place} + almanac.notes).join('\n')),
                 "TRANSP:TRANSPARENT", "END:VEVENT"})
            if (!line.isEmpty()) appendCalendarLine(out, line);
    }
    if (out.size() == emptySize)
        return Message{Words::tr("The list is empty, and a calendar file needs at least one event.")};
    return out + "END:VCALENDAR\r\n";
}

} // namespace scaliger
