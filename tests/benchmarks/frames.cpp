// Drives the real window on an injected clock: how long a frame takes, and whether memory grows. Prints JSON.
#include "catalogue/target_names.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QDeadlineTimer>
#include <QElapsedTimer>
#include <QFile>
#include <QHeaderView>
#include <QJsonArray>
#include <QJsonDocument>
#include <QPushButton>
#include <QTableView>
#include <QTemporaryDir>

using namespace scaliger;
using namespace std::chrono_literals;

namespace {

double residentMib() {
    QFile file{"/proc/self/statm"};
    if (!file.open(QIODevice::ReadOnly)) return 0;
    return file.readAll().split(' ').value(1).toDouble() / 256;
}

struct Rig {
    QTemporaryDir folder;
    DayTime now{2'461'396};
    Session session{{folder.path(), folder.path()}, [this] { return now; }};
    std::optional<MainWindow> window;

    Rig(View view, ThemeKind theme) {
        session.settings().override(setting::theme, theme);
        session.settings().override(setting::width, 1920);
        session.settings().override(setting::height, 1080);
        session.setView(view);
        window.emplace(session).present();
        for (const QDeadlineTimer settled{600ms}; !settled.hasExpired();)
            QCoreApplication::processEvents();
    }
    void pass(Duration time) {
        now = now.shifted(time);
        session.tick();
    }
};

/// The median and the 95th percentile, from the tick to the picture's leaving for the screen.
QJsonArray frameMilliseconds(View view, ThemeKind theme) {
    Rig rig{view, theme};
    std::vector<double> times;
    for (int frame = 0; frame < 400; ++frame) {
        QElapsedTimer timer;
        timer.start();
        rig.pass(217s);
        QCoreApplication::processEvents();
        times.push_back(static_cast<double>(timer.nsecsElapsed()) / 1e6);
    }
    std::sort(times.begin(), times.end());
    return {times[200], times[380]};
}

/// Selects half of a list, sorts it so that the selection is scattered, and removes that half.
double removalSeconds(int count) {
    Rig rig{View::Pages, ThemeKind::Dark};
    std::vector<Target> targets;
    targets.reserve(count);
    for (int number = 0; number < count; ++number)
        targets.push_back(
            fixedTarget(QString::number(number), {Angle::fromDegrees(std::fmod(number * 137.508, 360)), {}}));
    rig.session.report(rig.session.observing().addTargets(targets));
    rig.session.set(setting::page, "tonight");
    auto* table = rig.window->findChild<QTableView*>("targets");
    table->selectRow(0);
    table->selectionModel()->select({table->model()->index(0, 0), table->model()->index(count / 2 - 1, 0)},
                                    QItemSelectionModel::Select | QItemSelectionModel::Rows);
    QElapsedTimer timer;
    timer.start();
    emit table->horizontalHeader()->sectionClicked(1);
    for (const char* name : {"remove", "confirm"}) {
        QCoreApplication::processEvents();
        rig.window->findChild<QPushButton*>(name)->click();
    }
    QCoreApplication::processEvents();
    if (std::ssize(rig.session.observing().targets()) != count / 2) qFatal("The targets were not removed.");
    return static_cast<double>(timer.elapsed()) / 1000;
}

double growthMib() {
    Rig rig{View::Wall, ThemeKind::Dark};
    double early = 0;
    for (int tick = 1; tick <= 1'000'000; ++tick) {
        rig.pass(3s);
        if (tick % 500 == 0) QCoreApplication::processEvents();
        if (tick == 100'000) early = residentMib();
    }
    return residentMib() - early;
}

} // namespace

int main(int argc, char** argv) {
    qunsetenv("QT_QPA_GENERIC_PLUGINS");
    const QApplication application{argc, argv};
    const QJsonObject figures{{"wall", frameMilliseconds(View::Wall, ThemeKind::Dark)},
                              {"clock", frameMilliseconds(View::Pages, ThemeKind::Dark)},
                              {"light wall", frameMilliseconds(View::Wall, ThemeKind::Light)},
                              {"red wall", frameMilliseconds(View::Wall, ThemeKind::Red)},
                              {"removal_s", QJsonArray{removalSeconds(10'000), removalSeconds(100'000)}},
                              {"growth_mib", growthMib()}};
    std::puts(QJsonDocument{figures}.toJson().constData());
}
