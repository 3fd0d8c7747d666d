#include "fits/frame_log.h"

#include "fits/frame_converter.h"
#include "fits/frame_observer.h"
#include "fits/frame_time.h"
#include "log_reading/describe.h"
#include "observer/sighting.h"
#include "system/files.h"

#include <QDir>
#include <QRegularExpression>

namespace scaliger {
namespace {

bool isFitsFile(const QString& path) {
    static const QRegularExpression suffix{R"(\.(fits?|fts|fz)(\.gz)?$)", QRegularExpression::CaseInsensitiveOption};
    if (path.contains(suffix)) return true;
    QFile file{path};
    if (!QFileInfo{path}.isFile() || !file.open(QIODevice::ReadOnly)) return false;
    const QByteArray start = file.read(160);
    return start.startsWith("SIMPLE  =") && !start.contains('\n'); // A header that was saved as text has lines.
}

/// Gathers what the frames show of each part of the reading, and each different doubt with the first file that raises
/// it.
class FrameSurvey {
public:
    FrameSurvey(const LogOptions& options, const std::vector<const Quantity*>& added)
        : m_options{options}, m_observers{options}, m_usesTarget{anyNeedsTarget(added)}, m_usesSite{
                                                                                             anyDependsOnSite(added)} {}

    Frame read(const QString& path, const QString& name) {
        QFile file{path};
        if (!QFileInfo{path}.isFile()) return {.file = name, .middle = Message{Words::tr("There is no such file.")}};
        if (!file.open(QIODevice::ReadOnly | QIODevice::Unbuffered))
            return {.file = name, .middle = cannotRead(name, file.errorString())};
        const auto header = FitsHeader::read(file);
        if (!header) return {.file = name, .middle = header.error()};
        Frame frame{name, header->text("OBJECT"), header->text(header->firstOf({"FILTER", "FILTER1", "FILTNAM1"})),
                    exposureSecondsIn(*header, m_options)};
        if (static_cast<double>(file.size()) < header->leastFileBytes())
            warn(name, {{{Words::tr("Its header is whole, but its image is cut short.")}}});
        const auto time = frameTimeIn(*header, m_options);
        if (!time) return refused(frame, time.error());
        frame.exposureSeconds = time->exposureSeconds;
        frame.writtenTime = time->written;
        const FrameObservers::Found found = m_observers.of(*header, time->middle);
        note(name, *time, found);
        if (m_usesTarget && !found.observer->target)
            return refused(frame,
                           {{Words::tr("Its header gives no coordinates, and Scaliger does not know its object, %1.")
                                 .arg(inQuotes(frame.object))},
                            Part::Target});
        if (m_usesTarget && !found.observer->site.latitude) return refused(frame, {latitudeNeededMessage()});
        frame.middle = Moment{time->middle, found.observer};
        return frame;
    }

    void report(PreparedLog& prepared) const {
        for (const auto& [part, choices] : m_choices.asKeyValueRange()) {
            Decision decision = choices.front();
            if (choices.size() == 2) decision.choice = Words::tr("%1 or %2").arg(decision.choice, choices[1].choice);
            if (choices.size() > 2) decision.choice = Words::tr("each file’s own");
            prepared.decisions << decision;
        }
        for (const Raised& each : m_warnings) {
            const QString files =
                each.count == 1 ? each.file : Words::tr("%1 and %2 more").arg(each.file).arg(each.count - 1);
            prepared.warnings << Doubt{{Words::tr("%1: %2").arg(files, each.doubt.cause.text)}, each.doubt.part};
        }
        prepared.usesDefaultSite = m_usesDefaultSite && m_usesSite;
    }

    /// The first refusal of a row that the user could settle.
    const std::optional<Doubt>& firstRefusal() const { return m_firstRefusal; }

private:
    struct Raised {
        Doubt doubt;
        QString file;
        int count = 1;
    };

    Frame refused(Frame frame, const Doubt& doubt) {
        if (!m_firstRefusal && doubt.part != Part::None)
            m_firstRefusal = Doubt{{Words::tr("%1: %2").arg(frame.file, doubt.cause.text)}, doubt.part};
        frame.middle = doubt.cause;
        return frame;
    }

    void warn(const QString& file, const QList<Doubt>& doubts) {
        const auto withoutDigits = [](QString text) { return text.removeIf([](QChar c) { return c.isDigit(); }); };
        for (const Doubt& doubt : doubts) {
            const auto known = std::ranges::find_if(m_warnings, [&](const Raised& each) {
                return each.doubt.cause.text == doubt.cause.text ||
                       withoutDigits(each.doubt.cause.text) == withoutDigits(doubt.cause.text);
            });
            if (known != m_warnings.end())
                ++known->count;
            else if (m_warnings.size() < 50)
                m_warnings.push_back({doubt, file});
        }
    }

    void note(const QString& file, const FrameTime& time, const FrameObservers::Found& found) {
        const auto choose = [this](const Decision& decision) {
            QList<Decision>& known = m_choices[decision.part];
            if (known.size() <= 3 && std::ranges::count(known, decision.choice, &Decision::choice) == 0)
                known << decision;
        };
        const Origin::Source ofMarks =
            time.keyword.endsWith("OBS") ? (m_options.timeMarks ? Origin::User : Origin::Convention) : Origin::Format;
        choose({Part::Column, time.keyword, {Origin::FitsHeaders}});
        choose(time.clock);
        choose({Part::TimeMarks, timeMarkText(time.marks), {ofMarks}});
        if (time.exposureSeconds)
            choose({Part::Exposure,
                    secondsText(*time.exposureSeconds),
                    {m_options.exposureSeconds ? Origin::User : Origin::FitsHeaders}});
        warn(file, time.warnings);
        if (m_usesTarget) warn(file, found.targetWarnings);
        if (m_usesSite) warn(file, found.siteWarnings);
        if (std::exchange(m_lastObserver, found.observer) == found.observer) return;
        const auto& target = found.observer->target;
        choose({Part::Target, target ? target->name : Words::tr("not given"), target ? found.targetOrigin : Origin{}});
        choose({Part::Site, siteText(found.observer->site), found.siteOrigin});
        m_usesDefaultSite |= found.siteOrigin.source == Origin::Default;
    }

    const LogOptions& m_options;

    FrameObservers m_observers;
    bool m_usesTarget, m_usesSite;
    bool m_usesDefaultSite = false;
    std::shared_ptr<const Observer> m_lastObserver;
    QMap<Part, QList<Decision>> m_choices;
    std::vector<Raised> m_warnings;
    std::optional<Doubt> m_firstRefusal;
};

/// Returns each file's path by its name in the log, which is its path only if the files are in several folders.
QMap<QString, QString> framePaths(const QStringList& given, PreparedLog& prepared) {
    QStringList paths;
    QStringList others;
    QSet<QString> folders;
    for (const QString& path : given) {
        const bool isFolder = QFileInfo{path}.isDir();
        folders << QDir::cleanPath(isFolder ? path : QFileInfo{path}.path());
        if (!isFolder) paths << path;
        for (const QString& name :
             isFolder ? QDir{path}.entryList(QDir::AllEntries | QDir::System | QDir::NoDotAndDotDot, QDir::Name)
                      : QStringList{})
            (isFitsFile(path + '/' + name) && !name.startsWith("._") ? paths : others) << QDir{path}.filePath(name);
    }
    if (!others.isEmpty())
        prepared.warnings << Doubt{{Words::tr("Other files and folders are left out: %1, such as %2.")
                                        .arg(others.size())
                                        .arg(inQuotes(others.front().section('/', -1)))}};
    QMap<QString, QString> byName;
    for (const QString& path : paths)
        byName.insert(folders.size() > 1 ? path : QFileInfo{path}.fileName(), path);
    return byName;
}

} // namespace

bool areFrames(const QStringList& paths) {
    return paths.size() > 1 || (paths.size() == 1 && (QFileInfo{paths[0]}.isDir() || isFitsFile(paths[0])));
}

PreparedLog prepareFrames(const QStringList& paths, const LogOptions& options,
                          const std::vector<const Quantity*>& added, const LogProgress& progress) {
    PreparedLog prepared;
    const QMap<QString, QString> files = framePaths(paths, prepared);
    if (files.isEmpty())
        return {.refusal = Doubt{
                    {Words::tr("This folder has no FITS file. Scaliger does not look in the folders inside it.")}}};
    if (std::ranges::none_of(files, isFitsFile))
        return {.refusal = Doubt{{Words::tr("Give one log at a time. Only FITS files can be given together.")}}};
    FrameSurvey survey{options, added};
    std::vector<Frame> frames;
    for (const auto& [name, path] : files.asKeyValueRange()) {
        frames.push_back(survey.read(path, name));
        if (progress && !progress(std::ssize(frames), files.size()))
            return {.refusal = Doubt{{Words::tr("Cancelled.")}}};
    }
    prepared.decisions << Decision{Part::Format, "FITS", {Origin::FitsHeaders}};
    survey.report(prepared);
    const bool isAnyRead =
        std::ranges::any_of(frames, [](const Frame& frame) { return static_cast<bool>(frame.middle); });
    if (!isAnyRead)
        prepared.refusal = survey.firstRefusal().value_or(
            Doubt{{Words::tr("%1: %2").arg(frames[0].file, frames[0].middle.error().text)}});
    const char cellSeparator = options.syntax.value_or(TableSyntax{','}).separator;
    prepared.converter = std::make_unique<FrameConverter>(
        std::move(frames),
        QChar::fromLatin1(cellSeparator == separator::none || isSpaced(cellSeparator) ? ',' : cellSeparator),
        options.decimalComma.value_or(false));
    return prepared;
}

} // namespace scaliger
