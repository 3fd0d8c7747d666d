// Feeds libFuzzer's inputs to the reader that the environment variable READER names. See `./run fuzz`.
#include "catalogue/target_names.h"
#include "fits/frame_observer.h"
#include "fits/frame_time.h"
#include "log_detection/prepared_log.h"
#include "notation/angles.h"
#include "notation/coordinate_pair.h"
#include "notation/time_writer.h"
#include "target_lists/target_file.h"
#include "updates/finals_file.h"
#include "updates/mpc_file.h"

#include <QBuffer>

using namespace scaliger;

namespace {

void fuzzTime(const QByteArray& bytes) {
    static const Zone paris = Zone::named("Europe/Paris").value();
    const TimeContext context{Calendar::historical(), {}, paris};
    const auto read = readTime(QString::fromUtf8(bytes), context);
    if (!read || !context.calendar.covers(read->times.utc.day)) return;
    const auto again = readTime(dateTimeText(read->times.utc, context.calendar, 6), {});
    if (!again || again->times.utc != read->times.utc) qFatal("What was printed does not read back.");
}

void fuzzAngle(const QByteArray& bytes) {
    const QString text = QString::fromUtf8(bytes);
    if (const auto longitude = readLongitude(text); longitude && !readLongitude(fullLongitudeText(*longitude)))
        qFatal("What was printed does not read back.");
    if (const auto latitude = readLatitude(text)) latitudeText(*latitude);
    if (const auto angle = readHourAngle(text)) hourAngleText(*angle);
    if (const auto pair = readCoordinatePair(text)) latitudeText(pair->latitude);
    if (const auto target = readTarget(text)) target->key();
}

void fuzzLog(QByteArray bytes) {

    QBuffer file{&bytes};
    file.open(QIODevice::ReadOnly);

    LogOptions options;
    if (bytes.size() % 4 == 0) options.context.yearsFrom = 1950;
    if (bytes.size() % 5 == 0) options.columns = QStringList{"1", "2"}.mid(0, 1 + bytes.size() % 2);
    if (bytes.size() % 3 == 0) options.targetColumns = QStringList{"1", "3"}.mid(0, 1 + bytes.size() % 2);
    if (bytes.size() % 7 == 0) options.timeMarks = TimeMark::Start;
    if (bytes.size() % 11 == 0) options.firstDay = 2'460'000;
    const std::vector added{findQuantity("jd"), findQuantity("lmst_h")};
    const PreparedLog prepared = prepareLog(file, options, added);
    if (prepared.refusal) return;
    QByteArray written;
    const auto keep = [&](const QByteArray& part) {
        written.append(QByteArrayView{part});
        return true;
    };
    const auto tally = prepared.converter->convert({added, false, keep, [](const Message&) {}});
    if (!tally || !tally->finished ||
        written.count('\n') <
            bytes.count('\n') -
                (bytes.contains('\0') || bytes.startsWith('\xFF') || bytes.startsWith('\xFE') ? bytes.size() : 0))
        qFatal("Rows were lost.");
}

/// The input is read as it is, and again with each of its lines made a card, which reaches the keywords much sooner.
void fuzzFits(const QByteArray& bytes) {
    QByteArray cards;
    for (const QByteArray& line : ("SIMPLE  = T\n" + bytes + "\nEND").split('\n'))
        cards += line.leftJustified(80, ' ', true);
    for (QByteArray content : {bytes, cards}) {
        QBuffer file{&content};
        file.open(QIODevice::ReadOnly);
        const auto header = FitsHeader::read(file);
        static const LogOptions options;
        if (const auto time = header ? frameTimeIn(*header, options) : Doubt{})
            FrameObservers{options}.of(*header, time->middle);
    }
}

void fuzzTargets(QByteArray bytes) {
    QBuffer file{&bytes};
    file.open(QIODevice::ReadOnly);
    if (const auto read = readTargetTable(file)) targetsCsv(read->targets);
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    static const QByteArray reader = qgetenv("READER");
    const QByteArray bytes{data, static_cast<qsizetype>(size)};
    if (reader == "time") fuzzTime(bytes);
    if (reader == "angle") fuzzAngle(bytes);
    if (reader == "log") fuzzLog(bytes);
    if (reader == "fits") fuzzFits(bytes);
    if (reader == "targets") fuzzTargets(bytes);
    if (reader == "finals") {
        looksLikeFinals(bytes);
        static_cast<void>(readFinals(bytes));
    }
    if (reader == "mpc") {
        looksLikeMpcList(bytes);
        static_cast<void>(readMpcList(bytes));
    }
    return 0;
}
