#include "app/desktop/options.h"
#include "catalogue/catalogue.h"
#include "catalogue/sky_background.h"
#include "system/platform.h"
#include "ui/classroom/series.h"
#include "ui/session/chime.h"
#include "ui/session/ticker.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QBuffer>
#include <QDir>
#include <QFontDatabase>
#include <QIcon>
#include <QTimer>
#include <future>

namespace scaliger {
namespace {

void loadSkyTables() {
    catalogueStars();
    faintStars();
    constellations();
}

/// The Windows and portable builds carry the typeface, which other builds take from the system.
void addShippedFonts() {
    if (const QString folder = shippedFile("fonts"); !folder.isEmpty())
        for (const QFileInfo& font : QDir{folder}.entryInfoList({"*.ttf"}))
            QFontDatabase::addApplicationFont(font.filePath());
}

ExitCode saveScreenshot(QWidget& window, const QString& path) {
    window.setAttribute(Qt::WA_DontShowOnScreen);
    window.show();
    for (int pass = 0; pass < 3; ++pass) // Nested layouts need one pass of the event loop per level.
        QCoreApplication::processEvents();
    QBuffer png;
    window.grab().save(&png, "PNG");
    const Checked<> saved = writeAtomically(path, png.data());
    return saved ? Success : fail(saved.error(), OtherFailure);
}

int run(const QStringList& words, bool hasDisplay) {
    const Home home = Home::standard();
    setLanguage(languageArgument(words).value_or(systemLanguage()));
    const auto arguments = Arguments::parse(words, desktopOptions());
    if (!arguments) return fail(arguments.error());
    if (arguments->has("--help") || arguments->has("--version")) {
        printOut(arguments->has("--help") ? desktopHelp() : "scaliger " SCALIGER_VERSION "\n");
        return Success;
    }
    const auto loading = std::async(std::launch::async, loadSkyTables); // Another core does this meanwhile.
    Session session{home, readSystemClock};
    if (!languageArgument(words) && session.settings().language() != currentLanguage())
        setLanguage(session.settings().language());
    if (auto done = applyOptions(*arguments, session); !done) return fail(done.error());
    const WorksheetOptions sheets = chosenSeries(session);
    const Checked<> saved = firstError(
        {arguments->has("--worksheet") ? saveWorksheets(sheets, arguments->value("--worksheet")) : Checked<>{},
         arguments->has("--summary") ? makeCourseSummary(sheets.paper).saveAsPdf(arguments->value("--summary"))
                                     : Checked<>{}});
    if (!saved) return fail(saved.error(), OtherFailure);
    if ((arguments->has("--worksheet") || arguments->has("--summary")) && !arguments->has("--screenshot"))
        return Success;
    if (!hasDisplay && !arguments->has("--screenshot"))
        return fail({Words::tr("There is no display to open a window on. “scaliger-cli at” prints the times.")},
                    OtherFailure);

    const Ticker ticker{session};
    MainWindow window{session};
    if (arguments->has("--screenshot")) return saveScreenshot(window, arguments->value("--screenshot"));
    QObject::connect(&session.observing(), &Observing::alarmRang, &session, [&session] {
        if (!session.isLocked()) playChime();
    });
    // A locked wall shows its public no notice.
    const auto printNotices = [&session] {
        const QStringList notices = session.isLocked() ? session.notices() : QStringList{};
        for (const QString& notice : notices)
            printMessage(notice);
        if (!notices.isEmpty()) session.dismissNotices();
    };
    QObject::connect(&session, &Session::noticesChanged, &session, printNotices);
    printNotices();
    window.present();
    // Reading a picture makes Qt load all its image plugins, which would delay the first frame.
    QTimer::singleShot(100, [] { QApplication::setWindowIcon(QIcon{":/scaliger.png"}); });
    return QApplication::exec();
}

} // namespace
} // namespace scaliger

int main(int argc, char** argv) try {
    using namespace scaliger;
    prepareProcess();
    // Qt would abort without a display, even for --help or a screenshot.
    const bool hasDisplay = systemHasDisplay();
    if (!hasDisplay) qputenv("QT_QPA_PLATFORM", "offscreen");
    const auto loading = std::async(std::launch::async, loadFontList); // Another core does this while Qt starts.
    const QApplication application{argc, argv};
    QApplication::setApplicationName("scaliger");
    QApplication::setApplicationDisplayName("Scaliger");
    QGuiApplication::setDesktopFileName("scaliger");
    addShippedFonts();
    return run(QApplication::arguments().mid(1), hasDisplay);
} catch (const std::exception& error) {
    return scaliger::failUnexpectedly(error);
}
