#include "catalogue/target_names.h"
#include "teaching/course.h"
#include "tests/support/window.h"
#include "ui/classroom/course_parts.h"
#include "ui/look/theme.h"
#include "ui/page_base/tabbed_page.h"
#include "ui/window/pages.h"

#include <QAbstractItemView>
#include <QAccessible>
#include <QDialog>
#include <QLabel>
#include <QMenu>
#include <QScrollArea>
#include <QScrollBar>
#include <QToolTip>

namespace scaliger {
namespace {

// Windows and macOS show their own dialog.
#ifdef Q_OS_LINUX
constexpr bool hasQtPrintDialog = true;
#else
constexpr bool hasQtPrintDialog = false;
#endif

/// Waits for the lists that are computed on another thread, and for the layout that follows.
void waitForLists(const WindowFixture& fixture) {
    QTRY_VERIFY(std::ranges::none_of(fixture.window->findChildren<QLabel*>(), [](const QLabel* text) {
        return text->isVisible() && text->text() == Words::tr("Computing…");
    }));
    fixture.processPendingEvents();
}

/// Opens every page, tab, lesson, dialog, menu and view in turn, and calls `check` on each.
void visitEveryView(WindowFixture& fixture,
                    const std::function<void(QWidget& window, const QString& viewName)>& check) {
    QVERIFY(fixture.session->observing().addTargets(
        {*readTarget("M42"), *readTarget("Moon"), *readTarget("🔭 = 01:00:00 +10")}));
    const QList<PageKind> pages = pageKinds();
    for (const PageKind& page : pages) {
        fixture.click("tab-" + page.id);
        waitForLists(fixture);
        check(*fixture.window, page.id);
        const auto* tabs = dynamic_cast<const TabbedPage*>(fixture.get<QScrollArea>("page-" + page.id).widget());
        for (const QString& tab : tabs ? tabs->tabIds().sliced(1) : QStringList{}) {
            fixture.click(tab);
            waitForLists(fixture);
            check(*fixture.window, page.id + '-' + tab);
        }
    }
    for (const QString& name : coursePartNames()) {
        fixture.session->openLesson(name);
        for (qsizetype step = 1; step < lessonSteps(name).size(); ++step)
            fixture.press(Qt::Key_PageDown);
        fixture.processPendingEvents();
        check(*fixture.window, name);
    }
    const auto checkOpenedPopup = [&](const QString& viewName) {
        QWidget* opened =
            QApplication::activePopupWidget() ? QApplication::activePopupWidget() : QApplication::activeModalWidget();
        QVERIFY2(opened, qPrintable(viewName));
        check(*opened, viewName);
        opened->close();
        fixture.processPendingEvents();
    };
    fixture.click("saveWebPage");
    checkOpenedPopup("saveWebPage");
    if (hasQtPrintDialog) {
        fixture.press(Qt::Key_P, Qt::ControlModifier);
        checkOpenedPopup("print");
    }
    fixture.click("tab-clock");
    for (const char* opener : {"site", "display", "accuracyButton", "help-jd", "grid", "menu", "theme", "step"}) {
        fixture.click(opener);
        checkOpenedPopup(opener);
    }
    for (const char* title :
         {"Help and keys", "About Scaliger", "Set up the wall display…", "Check this computer’s clock…"}) {
        fixture.command(Words::tr(title));
        checkOpenedPopup(title);
    }
    fixture.click("site");
    fixture.click("add");
    checkOpenedPopup("new site");
    checkOpenedPopup("sites");
    for (const Qt::Key key : {Qt::Key_F11, Qt::Key_F12}) {
        fixture.press(key);
        check(*fixture.window, QKeySequence{key}.toString());
        fixture.press(Qt::Key_Escape);
    }
}

/// Returns the highest red level of any pixel, and the highest green or blue level.
std::pair<int, int> maxColourLevels(QWidget& window) {
    const QImage picture = window.grab().toImage().convertToFormat(QImage::Format_RGB32);
    std::pair most{0, 0};
    for (const QRgb pixel : std::span{reinterpret_cast<const QRgb*>(picture.constBits()),
                                      static_cast<std::size_t>(picture.sizeInBytes() / 4)})
        most = {std::max(most.first, qRed(pixel)), std::max({most.second, qGreen(pixel), qBlue(pixel)})};
    return most;
}

/// Returns the contrast ratio that WCAG 2 defines.
double contrastOf(const QColor& one, const QColor& other) {
    const auto linear = [](double level) {
        return level <= 0.04045 ? level / 12.92 : std::pow((level + 0.055) / 1.055, 2.4);
    };
    const auto luminance = [&](const QColor& colour) {
        return 0.05 + 0.2126 * linear(colour.redF()) + 0.7152 * linear(colour.greenF()) +
               0.0722 * linear(colour.blueF());
    };
    return std::max(luminance(one) / luminance(other), luminance(other) / luminance(one));
}

bool isBuiltIntoQt(const QWidget& window) {
    return window.inherits("QFileDialog") || window.inherits("QPrintDialog") ||
           window.inherits("QComboBoxPrivateContainer");
}

} // namespace

class EveryViewTest : public QObject {
    Q_OBJECT
private slots:
    void noPixelHasGreenOrBlueInTheRedTheme() {
        WindowFixture fixture;
        fixture.press(Qt::Key_F3);
        int seen = 0;
        visitEveryView(fixture, [&](QWidget& window, const QString& viewName) {
            const auto [red, other] = maxColourLevels(window);
            QVERIFY2(red > 100 && other == 0, qPrintable(viewName));
            ++seen;
        });
        QCOMPARE_GE(seen, hasQtPrintDialog ? 44 : 43);
        QToolTip::showText({50, 50}, "🔭 tip", fixture.window.get());
        QCOMPARE_LE(maxColourLevels(fixture.get("qtooltip_label")).second, 8);
        for (int presses = 0; presses < 5; ++presses)
            fixture.press(Qt::Key_F7);
        VERIFY_NEAR(maxColourLevels(*fixture.window).first, 128, 2);
        fixture.restart();
        VERIFY_NEAR(maxColourLevels(*fixture.window).first, 128, 2);
        fixture.press(Qt::Key_F2);
        QCOMPARE_GT(maxColourLevels(*fixture.window).second, 200);
    }

    void everyControlHasANameAndKeyboardFocus() {
        WindowFixture fixture;
        int controls = 0;
        visitEveryView(fixture, [&](QWidget& window, const QString& viewName) {
            for (QWidget* widget : isBuiltIntoQt(window) ? QWidgetList{} : window.findChildren<QWidget*>()) {
                const auto* pressable = qobject_cast<QAbstractButton*>(widget);
                if (!widget->isVisible() || (!pressable && !(widget->focusPolicy() & Qt::TabFocus)) ||
                    widget->focusProxy())
                    continue;
                const QString what = viewName + ": " + widget->metaObject()->className() + ' ' + widget->objectName();
                QVERIFY2(!widget->accessibleName().isEmpty() || (pressable && !pressable->text().isEmpty()),
                         qPrintable(what));
                QVERIFY2(widget->focusPolicy() & Qt::TabFocus || pressable->group() || pressable->autoExclusive(),
                         qPrintable(what));
                QVERIFY2(
                    !QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Description).contains("<qt>"),
                    qPrintable(what));
                ++controls;
            }
        });
        QCOMPARE_GT(controls, 500);
    }

    void nothingIsCutOffInFrenchAt1024By640() {
        WindowFixture fixture;
        fixture.click("french");
        visitEveryView(fixture, [&](QWidget& window, const QString& viewName) {
            if (const QString folder = qEnvironmentVariable("SCALIGER_TOUR_PICTURES"); !folder.isEmpty())
                window.grab().save(folder + '/' + viewName + ".png");
            if (isBuiltIntoQt(window) || viewName == "F11") return;
            QVERIFY2(window.width() <= 1024 && window.height() <= 640, qPrintable(viewName));
            for (const QScrollArea* area : window.findChildren<QScrollArea*>()) {
                const bool wholePage = area->objectName().startsWith("page-");
                QVERIFY2(!area->isVisible() || (!area->horizontalScrollBar()->isVisible() &&
                                                !(wholePage && area->verticalScrollBar()->isVisible())),
                         qPrintable(viewName));
            }
            for (const QLabel* text : window.findChildren<QLabel*>()) {
                const bool fits = text->wordWrap() ? text->heightForWidth(text->width()) <= text->height()
                                                   : text->sizeHint().width() <= text->width();
                QVERIFY2(fits || !text->isVisible() || text->text().isEmpty(),
                         qPrintable(viewName + ": " + text->text()));
            }
        });
    }

    void textHasTheContrastOfWcagAa() {
        QCOMPARE(qRound(contrastOf(Qt::white, Qt::black)), 21);
        for (const Theme& colours : {Theme::of(Theme::Dark), Theme::of(Theme::Light)})
            for (const QColor& foreground : {colours.text, colours.muted, colours.accent, colours.warning})
                for (const QColor& background :
                     {colours.window, colours.panel, colours.raised, blend(colours.window, colours.accent, 0.2)})
                    QVERIFY2(contrastOf(foreground, background) >= 4.5,
                             qPrintable(foreground.name() + " on " + background.name()));
    }

    void aScreenReaderIsToldWhatPaintedWidgetsAndTabsAre() {
        const WindowFixture fixture{"2021-01-15 22:00"};
        QMultiHash<QAccessible::Role, QString> names;
        for (QWidget* widget : fixture.window->findChildren<QWidget*>()) {
            const QAccessibleInterface* seen = QAccessible::queryAccessibleInterface(widget);
            names.insert(seen->role(), seen->text(QAccessible::Name) + (seen->state().checked ? " ✓" : ""));
            QVERIFY2(seen->role() != QAccessible::Client || widget->accessibleName().isEmpty(),
                     qPrintable(widget->accessibleName()));
        }
        QVERIFY(names.contains(QAccessible::RadioButton, "Clock ✓") &&
                names.contains(QAccessible::RadioButton, "Class"));
        QVERIFY(names.values(QAccessible::StaticText).join('\n').contains("apparent) 06:01:24"));
    }
};

const bool everyViewTestIsRegistered = registerTest<EveryViewTest>(__FILE__);

} // namespace scaliger

#include "every_view_test.moc"
