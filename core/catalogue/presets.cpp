#include "catalogue/presets.h"

#include "formulas/decimal_value.h"

#include <QHash>
#include <QResource>

namespace scaliger {
namespace {

Site presetOf(const QStringList& row) {
    return {row[0],
            row[1],
            row[2],
            row[3],
            row[4],
            Longitude::fromDegreesEast(bundledNumber(row[5])).value(),
            Latitude::fromDegreesNorth(bundledNumber(row[6])).value(),
            bundledNumber(row[7]),
            row[8],
            Site::Origin::Preset,
            {},
            row[10].isEmpty(),
            row[11].isEmpty(),
            true,
            row[9].split('|', Qt::SkipEmptyParts)};
}

} // namespace

void forEachBundledRow(const QString& name, const std::function<void(const QStringList&)>& visit, qsizetype maxRows) {
    const QByteArray bytes = QResource{":/" + name}.uncompressedData();
    qsizetype start = bytes.indexOf('\n') + 1;
    for (qsizetype count = 0; start < bytes.size() && count != maxRows; ++count) {
        const qsizetype newline = bytes.indexOf('\n', start);
        const qsizetype end = newline < 0 ? bytes.size() : newline;
        visit(QString::fromUtf8(bytes.constData() + start, end - start).split('\t'));
        start = end + 1;
    }
}

QList<QStringList> bundledTable(const QString& name, qsizetype maxRows) {
    QList<QStringList> rows;
    forEachBundledRow(
        name, [&](const QStringList& row) { rows << row; }, maxRows);
    return rows;
}

double bundledNumber(const QString& cell) {
    return decimalValue(cell.toStdString()).value_or(0);
}

const std::vector<Site>& presetSites() {
    static const std::vector<Site> sites = [] {
        std::vector<Site> read;
        forEachBundledRow("sites/observatories.tsv", [&](const QStringList& row) { read.push_back(presetOf(row)); });
        return read;
    }();
    return sites;
}

Site defaultSite() {
    return presetOf(bundledTable("sites/observatories.tsv", 1).front());
}

const QHash<QString, QStringList>& countryRows() {
    static const QHash<QString, QStringList> countries = [] {
        QHash<QString, QStringList> read;
        for (const QStringList& row : bundledTable("sites/countries.tsv"))
            read.insert(row[0], row);
        return read;
    }();
    return countries;
}

QString nameWithCountry(const Site& site) {
    QStringList parts{site.name(), site.region,
                      site.origin == Site::Origin::Typed || site.country.isEmpty() ? QString{}
                                                                                   : countryName(site.country)};
    parts.removeAll({});
    parts.removeDuplicates();
    return parts.join(", ");
}

QString countryName(const QString& code, Language language) {
    return countryRows().value(code).value(language == Language::French ? 2 : 1);
}

} // namespace scaliger
