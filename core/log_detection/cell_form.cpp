#include "log_detection/cell_form.h"

#include "log_detection/column_name.h"
#include "tables/table_reader.h"

#include <QRegularExpression>

namespace scaliger {

CellForm formOfColumn(const QString& heading, const QStringList& cells) {
    const ColumnName name{heading};
    if ((!name.namesTime && !name.namesNight) || name.form) return CellForm::AsWritten;
    const auto most = [&](const QRegularExpression& pattern) {
        return 4 * cells.filter(pattern).size() > 3 * (cells.size() - cells.count(QString{})) ||
               (cells.size() > 2 && cells.filter(pattern).size() == cells.size() - 1);
    };
    static const QRegularExpression date{
        R"(^(1[6-9]|2[01])\d\d(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])([.,]\d+|[ _-]?\d{4}(\d\d([.,]\d+)?)?| \d\d?[:h].*)?$)"};
    static const QRegularExpression clockAfterPoint{"[.,]hh", QRegularExpression::CaseInsensitiveOption};
    if (most(date) && !heading.contains(clockAfterPoint)) return CellForm::PackedDate;

    const QStringList words = wordsOfName(heading);
    const bool saysHours = hasAnyWord(words, {"h", "hr", "hrs", "hours", "heures", "decimal", "decimale", "decimales"});
    if (!name.namesTimeOfDay ||
        (!saysHours && !hasAnyWord(words, {"ut", "utc", "tu", "gmt", "heure", "hour", "hhmm", "hhmmss"})))
        return CellForm::AsWritten;
    static const QRegularExpression packed{R"(^([01]\d|2[0-3])[0-5]\d([0-5]\d([.,]\d+)?)?$)"};
    if (most(packed)) return CellForm::PackedTime;
    static const QRegularExpression hours{R"(^([01]?\d|2[0-3])([.,]\d+)?$)"};
    // "21.30" may mean 21:30, and a spreadsheet writes 21:00 as 0.875. Some cell must rule out both.
    static const QRegularExpression notMinutes{R"([.,]([6-9]|\d\d[6-9]|\d$|\d{3}$|\d{5}))"};
    static const QRegularExpression notDayFraction{R"(^0?[1-9]\d?[.,])"};
    static const QRegularExpression fraction{"[.,]"};
    const bool mayBeMinutes = cells.filter(notMinutes).isEmpty() || heading.contains("mm", Qt::CaseInsensitive);
    const bool isSure = saysHours ? !cells.filter(fraction).isEmpty() && !heading.contains("mm", Qt::CaseInsensitive)
                                  : !mayBeMinutes && !cells.filter(notDayFraction).isEmpty();
    return most(hours) && isSure ? CellForm::DecimalHours : CellForm::AsWritten;
}

} // namespace scaliger
