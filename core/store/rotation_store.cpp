#include "store/rotation_store.h"

#include "notation/time_writer.h"

#include <QJsonArray>
#include <QtEndian>

namespace scaliger {
namespace {

// Each day is stored as two little-endian 32-bit integers. The first is UT1 − TAI in microseconds. The second is
// 4 × (the error in microseconds) + the `Ut1Source`.
constexpr qsizetype bytesPerDay = 8;

qint64 checksumOf(const QByteArray& bytes) {
    quint32 sum = 0;
    for (qsizetype at = 0; at + 4 <= bytes.size(); at += 4)
        sum = sum * 31 + qFromLittleEndian<quint32>(bytes.constData() + at);
    return sum;
}

void pack(const RotationTable& table, QJsonObject& content) {
    QByteArray bytes(static_cast<qsizetype>(table.rows.size()) * bytesPerDay, 0);
    for (char* at = bytes.data(); const RotationTable::Row& row : table.rows) {
        qToLittleEndian(static_cast<qint32>(std::lround(row.ut1MinusTaiSeconds * 1e6)), at);
        qToLittleEndian(static_cast<qint32>(std::lround(row.errorSeconds * 1e6) * 4 + static_cast<int>(row.source)),
                        at + 4);
        at += bytesPerDay;
    }
    content["first_mjd"] = table.firstDay - mjdZeroDay;
    content["days"] = QString::fromLatin1(bytes.toBase64());
    content["checksum"] = checksumOf(bytes);
    QJsonArray leaps;
    for (const LeapSecond& leap : table.leapSeconds)
        leaps << QJsonObject{{"mjd", leap.nextDay - mjdZeroDay}, {"tai_minus_utc_s", leap.taiMinusUtcSeconds}};
    content["leap_seconds"] = leaps;
}

/// Returns the decoded bytes of the days, or an empty array if their length, checksum or first day is invalid.
QByteArray packedDays(const QJsonObject& content) {
    QByteArray bytes = QByteArray::fromBase64(content["days"].toString().toLatin1());
    const int firstMjd = content["first_mjd"].toInt();
    if (bytes.size() % bytesPerDay != 0 || content["checksum"] != checksumOf(bytes) || firstMjd < 37'665 ||
        firstMjd > 99'999)
        return {};
    return bytes;
}

/// Returns nullopt unless each leap second is later than the one before, and changes TAI − UTC by one second.
std::optional<std::vector<LeapSecond>> storedLeapSeconds(const QJsonObject& content) {
    std::vector<LeapSecond> leaps;
    LeapSecond last{mjdZeroDay + 57'754, 37};
    for (const auto& row : content["leap_seconds"].toArray()) {
        const LeapSecond leap{mjdZeroDay + std::clamp(row.toObject()["mjd"].toInt(), 0, 99'999),
                              std::clamp(row.toObject()["tai_minus_utc_s"].toInt(), 0, 500)};
        if (leap.nextDay <= last.nextDay ||
            std::abs(leap.taiMinusUtcSeconds - taiMinusUtcSeconds({leap.nextDay - 1}, leaps)) > 1)
            return std::nullopt;
        leaps.push_back(last = leap);
    }
    return leaps;
}

RotationTable unpack(const QJsonObject& content) {
    const QByteArray bytes = packedDays(content);
    std::vector<RotationTable::Row> rows;
    rows.reserve(static_cast<std::size_t>(bytes.size() / bytesPerDay));
    for (const char* at = bytes.begin(); at != bytes.end(); at += bytesPerDay) {
        const auto packed = qFromLittleEndian<quint32>(at + 4);
        rows.push_back({qFromLittleEndian<qint32>(at) * 1e-6, static_cast<float>(packed >> 2) * 1e-6F,
                        static_cast<Ut1Source>(packed & 3)});
    }
    return {mjdZeroDay + content["first_mjd"].toInt(), std::move(rows),
            storedLeapSeconds(content).value_or(std::vector<LeapSecond>{})};
}

} // namespace

RotationStore::RotationStore(const Home& home)
    : m_document{home.data("earth-rotation.json"), 2, [](const QJsonObject& content) {
                     return !packedDays(content).isEmpty() && storedLeapSeconds(content);
                 }} {
    use(m_document.load());
}

void RotationStore::use(const QJsonObject& content) {
    const RotationTable imported = unpack(content);
    const RotationTable& bundled = RotationTable::bundled();
    m_hasStoredData = !imported.rows.empty();
    if (bundled.isImprovedBy(imported))
        m_rotation = EarthRotation{std::make_shared<RotationTable>(bundled.mergedWith(imported))};
}

Checked<> RotationStore::import(const RotationTable& table) {
    const auto saved = m_document.update([&](QJsonObject& content) {
        // The IERS revises its latest observations, so those of the more recent table are kept.
        const RotationTable stored = unpack(content);
        const bool isRecent = stored.lastObservedDay() <= table.lastObservedDay();
        pack(isRecent ? table.mergedWith(stored) : stored.mergedWith(table), content);
    });
    if (!saved) return saved.error();
    use(*saved);
    return {};
}

QString RotationStore::statusText() const {
    const RotationTable& table = m_rotation.table();
    const auto date = [](DayNumber day) { return longDate(Calendar::gregorian().dateOf(day)); };
    QString text =
        (hasImport()
             ? Words::tr("Earth’s rotation: bundled and imported data, observed until %1 and predicted until %2.")
             : Words::tr("Earth’s rotation: the bundled table, observed until %1 and predicted until %2."))
            .arg(date(table.lastObservedDay()), date(table.lastDay()));
    if (!table.leapSeconds.empty())
        return text + ' ' +
               Words::tr("It has a new leap second at the end of %1.").arg(date(table.leapSeconds.back().nextDay - 1));
    if (hasImport() || !m_hasStoredData) return text;
    return text + ' ' + Words::tr("The data that you imported earlier adds nothing to it.");
}

} // namespace scaliger
