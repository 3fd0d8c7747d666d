#include "updates/name_lookup.h"

#include "catalogue/designations.h"
#include "catalogue/kept_names.h"
#include "store/settings.h"
#include "updates/download.h"
#include "updates/network_module.h"

#include <QRegularExpression>
#include <QTimer>
#include <QXmlStreamReader>

namespace scaliger {
namespace {

constexpr qint64 maxSesameReplyBytes = 1 << 20;

/// What one database answered: the text of each element, by the element's name.
using SesameAnswer = QHash<QString, QString>;

struct SesameReply {
    std::vector<SesameAnswer> answers;
    QString remarks; ///< The text of all INFO elements.
    bool hasError = false;
};

std::optional<SesameReply> parseSesameXml(const QByteArray& content) {
    QXmlStreamReader xml{content};
    if (!xml.readNextStartElement() || xml.name() != u"Sesame") return std::nullopt;
    static const QStringList wanted{"jradeg", "jdedeg", "pmRA", "pmDE", "oname"};
    SesameReply reply;
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement) continue;
        const QString element = xml.name().toString();
        if (element == "Resolver") reply.answers.emplace_back();
        if (element == "ERROR") reply.hasError = true;
        if (element == "INFO") reply.remarks += xml.readElementText(QXmlStreamReader::SkipChildElements);
        if (wanted.contains(element) && !reply.answers.empty())
            reply.answers.back()[element] = xml.readElementText().simplified();
    }
    return xml.hasError() ? std::nullopt : std::optional{reply};
}

/// Returns nullopt if a number is missing, unreadable or out of range.
std::optional<Target> targetOfSesameAnswer(const QString& name, const SesameAnswer& answer) {
    QJsonObject row{{"name", name}};
    for (const auto& [element, key] : {std::pair{"jradeg", "ra_deg"}, std::pair{"jdedeg", "dec_deg"},
                                       std::pair{"pmRA", "pm_ra_mas"}, std::pair{"pmDE", "pm_dec_mas"}}) {
        if (!answer.contains(element)) continue;
        bool isNumber = false;
        const double number = answer[element].toDouble(&isNumber);
        if (!isNumber || !std::isfinite(number)) return std::nullopt;
        row[key] = number;
    }
    return fixedTargetOfJson(row);
}

/// Marks a variable star as SIMBAD does, so that it cannot take NU Cep for ν Cep.
QString sesameQuery(const QString& name) {
    static const QRegularExpression variableStar{R"(^([R-Z]|[A-Z]{2}|V\d{3,}) )"};
    const QString designation = starDesignations(name).value(0);
    return designation.contains(variableStar) ? "V* " + designation : inLatinLetters(name);
}

} // namespace

QString foundObjectText(const FoundObject& found) {
    const Equatorial place = Equatorial::of(std::get<FixedStar>(found.target.object).direction);
    return Words::tr("CDS lists %1 as %2, at %3. The name is kept for use offline.")
        .arg(inQuotes(found.target.name), inQuotes(found.mainName), coordinatesText(place));
}

LookedUp readSesameReply(const QString& name, const QByteArray& reply) {
    const LookupFailure unreadable{{Words::tr("The answer from CDS cannot be read.")}};
    const auto parsed = parseSesameXml(reply);
    if (!parsed) return unreadable;
    if (parsed->remarks.contains("Multiple", Qt::CaseInsensitive))
        return LookupFailure{{Words::tr("CDS has several objects called %1. Give a fuller name.").arg(inQuotes(name))},
                             true};
    for (const SesameAnswer& answer : parsed->answers) {
        if (!answer.contains("jradeg") && !answer.contains("jdedeg")) continue;
        const auto target = targetOfSesameAnswer(name, answer);
        if (!target) return unreadable;
        // VizieR puts the name of its column first, as in "{Name} Gl 860".
        static const QRegularExpression column{R"(\{[^}]*\} *)"};
        return FoundObject{*target, answer.value("oname", name).remove(column)};
    }
    if (parsed->hasError) return LookupFailure{{Words::tr("CDS reported an error. Try again later.")}};
    return LookupFailure{{Words::tr("CDS has no place for an object called %1.").arg(inQuotes(name))}, true};
}

QStringList withSesameMirror(const QString& address) {
    if (address != setting::sesameAddress.fallback) return {address};
    return {address, "https://vizier.cfa.harvard.edu/viz-bin/nph-sesame/-ox/SNV"};
}

NameLookup::NameLookup(const QString& name, QStringList addresses, std::function<void(const LookedUp&)> finished,
                       std::chrono::milliseconds timeout)
    : m_name{name.simplified()}, m_addresses{std::move(addresses)}, m_finished{std::move(finished)}, m_timeout{
                                                                                                         timeout} {
    QTimer::singleShot(0, this, &NameLookup::send);
}

void NameLookup::send() {
    const QString address = m_addresses.takeFirst();
    if (auto checked = checkAddress(address); !checked) return fail(checked.error());
    const auto fetch = networkFunction<decltype(scaligerFetch)>("scaligerFetch");
    if (!fetch) return fail(fetch.error());
    QUrl url{address};
    url.setQuery(QString::fromLatin1(QUrl::toPercentEncoding(sesameQuery(m_name))));
    (*fetch)({url, "Scaliger/" SCALIGER_VERSION, maxSesameReplyBytes, m_timeout, [](qint64, qint64) {},
              [this](const Fetch::Outcome& fetched) {
                  if (auto done = checkFetched(fetched, maxSesameReplyBytes); !done) return fail(done.error());
                  handleReply(fetched.body);
              }},
             this);
}

void NameLookup::fail(const Message& reason) {
    if (!m_addresses.isEmpty()) return send();
    m_finished(LookupFailure{{Words::tr("The look-up at CDS failed.") + ' ' + reason.text}});
}

void NameLookup::handleReply(const QByteArray& reply) {
    const LookedUp found = readSesameReply(m_name, reply);
    if (!found && !found.error().nameAtFault && !m_addresses.isEmpty()) return send();
    if (const auto kept = found ? keepName(found->target) : Checked<>{}; !kept)
        return m_finished(LookupFailure{kept.error()});
    m_finished(found);
}

} // namespace scaliger
