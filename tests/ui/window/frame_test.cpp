#include "tests/support/window.h"
#include "ui/dial/dial.h"
#include "ui/session/background_task.h"

#include <QMenu>
#include <QScrollArea>
#include <QStyledItemDelegate>
#include <QTreeView>

namespace scaliger {

class FrameTest : public QObject {
    Q_OBJECT
private slots:
    void aLongNoticeCoversNothing() {
        const WindowFixture fixture{"2020-01-01", "convert"};
        fixture.session->report(Message{QString{"A long notice. "}.repeated(200)});
        fixture.processPendingEvents();
        for (const char* name : {"site", "moment", "log", "any", "date"}) {
            QWidget& control = fixture.get(name);
            QCOMPARE(fixture.window->childAt(control.mapTo(fixture.window.get(), control.rect().center())), &control);
        }
        QVERIFY(fixture.find("notice"));
        fixture.press(Qt::Key_Escape);
        QVERIFY(!fixture.find("notice"));
    }

    void enlargedTextEnlargesTheValuesAndKeepsTheDomeWhole() {
        const WindowFixture fixture;
        fixture.window->resize(1280, 800);
        fixture.processPendingEvents();
        const int usualHeight = fixture.get("last_h").height();
        fixture.session->set(setting::textPercent, 250);
        fixture.processPendingEvents();
        fixture.processPendingEvents();
        QCOMPARE_GT(fixture.get("last_h").height(), 1.7 * usualHeight);
        const auto& dial = fixture.get<Dial>("dial");
        const QSize inView = fixture.get<QScrollArea>("page-clock").viewport()->size();
        QCOMPARE_LT(dial.positionOf({0, 1}).y() - dial.positionOf({0, -1}).y(), inView.height());
        QCOMPARE_LE(fixture.get<QScrollArea>("page-clock").widget()->width(), inView.width());
    }

    void aMenuHasAnEdge() {
        const WindowFixture fixture;
        fixture.click("menu");
        const QImage menu = QApplication::activePopupWidget()->grab().toImage();
        QCOMPARE_GT(qGray(menu.pixel(0, 2)) - qGray(menu.pixel(3, 2)), 40);
        QApplication::activePopupWidget()->close();
    }

    /// Darkness falls at Lyon on 21 December 2026 at 17:48 UTC (PyEphem).
    void oneZoneRulesTheTimeBarAndTonightButNotTheLessons() {
        const WindowFixture fixture{"2026-12-21 20:00", "tonight", "none chosen"};
        QCOMPARE(fixture.get<QComboBox>("zone").currentText(), "Site (CET)");
        QCOMPARE(fixture.text("time") + ' ' + fixture.text("headline").left(15), "21:00:00 Dark from 18:48");
        fixture.press(Qt::Key_U);
        QCOMPARE(fixture.text("time") + ' ' + fixture.text("headline").left(15), "20:00:00 Dark from 17:48");
        fixture.session->set(setting::zone, ZoneChoice::Site);
        fixture.click("tab-class");
        QCOMPARE(fixture.get<QComboBox>("zone").currentText() + ' ' + fixture.text("time"), "UT 12:00:00");
        fixture.click("tab-clock");
        QCOMPARE(fixture.text("time"), "21:00:00");
    }

    void theFileDialogWritesSizesAndDatesInFrench() {
        const WindowFixture fixture{"2020-01-01", "formulas"};
        putFile(fixture.folder.filePath("files/a.txt"), QByteArray(2500, 'x'));
        fixture.click("french");
        fixture.click("save");
        auto* dialog = fixture.window->findChild<QFileDialog*>();
        dialog->setDirectory(fixture.folder.filePath("files"));
        auto& files = fixture.get<QTreeView>("treeView");
        QTRY_COMPARE(files.model()->rowCount(files.rootIndex()), 1);
        struct Reader : QStyledItemDelegate {
            static QString textOf(const QAbstractItemDelegate* delegate, const QModelIndex& index) {
                QStyleOptionViewItem option;
                (static_cast<const QStyledItemDelegate*>(delegate)->*&Reader::initStyleOption)(&option, index);
                return option.text;
            }
        };
        QCOMPARE(Reader::textOf(files.itemDelegateForColumn(1), files.model()->index(0, 1, files.rootIndex())),
                 "2,5 ko");
        dialog->close();
    }

    void anExceptionOnAWorkerThreadBecomesAMessage() {
        BackgroundTask task;
        QString shown;
        task.start<int>([]() -> Checked<int> { throw std::runtime_error{"no room"}; },
                        [&](const Checked<int>& result) { shown = result.error().text; });
        QTRY_VERIFY(shown.contains("no room"));
    }
};

const bool frameTestIsRegistered = registerTest<FrameTest>(__FILE__);

} // namespace scaliger

#include "frame_test.moc"
