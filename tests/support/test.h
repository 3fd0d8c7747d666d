#pragma once

#include "notation/time_reader.h"
#include "notation/time_writer.h"
#include "observer/moment.h"
#include "system/files.h"

#include <QFileInfo>
#include <QTemporaryDir>
#include <QTest>

#include <random>

namespace scaliger {

inline QHash<QString, QObject* (*)()>& registeredTests() {
    static QHash<QString, QObject* (*)()> tests;
    return tests;
}

/// Registers a test class under the base name of its source file.
template <class Test> bool registerTest(const char* file) {
    registeredTests()[QFileInfo{file}.baseName()] = []() -> QObject* { return new Test; };
    return true;
}

#define VERIFY_NEAR(actual, expected, tolerance)                                                                       \
    QVERIFY2(std::abs((actual) - (expected)) <= (tolerance),                                                           \
             qPrintable(QString{"%1, expected %2"}.arg(double(actual), 0, 'g', 16).arg(double(expected), 0, 'g', 16)))

/// Like `std::max`, but a NaN counts as an infinite error, so that it fails any bound.
inline double largerError(std::initializer_list<double> errors) {
    double largest = 0;
    for (const double error : errors)
        largest = std::isnan(error) ? INFINITY : std::max(largest, error);
    return largest;
}
inline double largerError(double one, double other) {
    return largerError({one, other});
}

/// Generates random values that are the same on every run.
class SeededRandom {
public:
    explicit SeededRandom(unsigned seed) : m_engine{seed} {}
    std::int64_t between(std::int64_t least, std::int64_t most) {
        return least + static_cast<std::int64_t>(m_engine() % static_cast<std::uint64_t>(most - least + 1));
    }
    double real(double least, double most) {
        return std::lerp(least, most, static_cast<double>(m_engine() >> 11) * 0x1p-53);
    }
    DayTime reading(DayNumber first, DayNumber last) {
        return {static_cast<DayNumber>(between(first, last)), Duration{between(0, oneDay.count() - 200'000)}};
    }

private:
    std::mt19937_64 m_engine;
};

/// The range of days that both calendars cover: Gregorian −9999-01-01 to 9999-12-31.
inline constexpr DayNumber firstCommonDay = -1'930'999;
inline constexpr DayNumber lastCommonDay = 5'373'484;

inline Times timesAt(const QString& text, const EarthRotation& rotation = {}) {
    return readTime(text, {Calendar::historical(), rotation}).value().times;
}

inline Moment momentAt(const Times& times, double longitude, double latitude, const EarthRotation& rotation = {}) {
    Observer observer;
    observer.site.longitude = Longitude::fromDegreesEast(longitude).value();
    observer.site.latitude = Latitude::fromDegreesNorth(latitude).value();
    observer.rotation = rotation;
    return {times, std::make_shared<Observer>(observer)};
}

inline QString isoText(DayTime reading) {
    std::string text;
    appendIso(text, reading, Calendar::historical());
    return toQString(text);
}

/// Returns a − b in seconds, within ±12 hours, for two values in hours.
inline double secondsBetweenHours(double a, double b) {
    return std::remainder(a - b, 24) * 3600;
}

inline QByteArray contentOf(const QString& path) {
    const auto content = readWholeFile(path, 1 << 26);
    return content ? *content : QByteArray{};
}

inline void putFile(const QString& path, const QByteArray& content) {
    QDir{}.mkpath(QFileInfo{path}.path());
    QVERIFY(writeAtomically(path, content));
}

/// Returns the rows of a table in tests/reference, without its header.
inline QList<QStringList> referenceRows(const QString& name) {
    QList<QStringList> rows;
    for (const QString& line :
         QString::fromUtf8(contentOf(SOURCE_DIR "/tests/reference/" + name)).split('\n', Qt::SkipEmptyParts))
        rows << line.split('\t');
    return rows.mid(1);
}

/// Returns the path of a public data file in $SCALIGER_OUTSIDE_FILES/data, or an empty string if it is not there.
inline QString outsideDataFile(const QString& name) {
    const QString path = qEnvironmentVariable("SCALIGER_OUTSIDE_FILES") + "/data/" + name;
    return QFileInfo::exists(path) ? path : QString{};
}

/// A temporary home folder for settings and data.
struct ScratchHome {
    QTemporaryDir folder;
#ifdef Q_OS_LINUX
    Home home{folder.filePath(".config/scaliger"), folder.filePath(".local/share/scaliger")};
#else
    Home home{folder.filePath("Scaliger"), folder.filePath("Scaliger")};
#endif
};

/// Switches the language, by default to French, and back to English at the end of the scope.
struct LanguageScope {
    explicit LanguageScope(Language language = Language::French) { setLanguage(language); }
    ~LanguageScope() { setLanguage(Language::English); }
    Q_DISABLE_COPY_MOVE(LanguageScope)
};

} // namespace scaliger
