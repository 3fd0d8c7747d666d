#include "ui/window/main_window.h"

#include "text/angles.h"
#include "ui/pages/pages.h"
#include "ui/window/commands.h"
#include "ui/window/time_bar.h"

#include <QShortcut>

namespace scaliger {

namespace {

QPushButton* opener(Icon icon, const QString& name, QMenu* menu) {
    QPushButton* made = iconButton(icon, name, {});
    QObject::connect(made, &QPushButton::clicked, menu, [menu, made] {
        menu->popup(made->mapToGlobal(made->rect().bottomRight() - QPoint{menu->sizeHint().width(), 0}));
    });
    return made;
}

} // namespace

MainWindow::MainWindow(Session& session) : m_session{session} {
    setWindowTitle("Scaliger");
    setLayout(column({}));
    setMinimumSize(520, 520);
    resize(std::clamp(session.settings()[setting::width], 520, 16'000),
           std::clamp(session.settings()[setting::height], 520, 16'000));

    // Later, since the control that asks for it is among those that it deletes.
    m_rebuildSoon.setSingleShot(true);
    connect(&m_rebuildSoon, &QTimer::timeout, this,
            [this] { setLanguage(m_session.settings().language()), rebuild(); });
    m_resizeSettles.setSingleShot(true);
    connect(&m_resizeSettles, &QTimer::timeout, this, [this] {
        if (wantedZoom() != m_zoom) rebuild();
    });
    connect(&session, &Session::settingChanged, this, [this](const QString& key) {
        if (key == setting::language.key || key == setting::theme.key || key == setting::textPercent.key)
            m_rebuildSoon.start(0);
        if (key == setting::page.key) showPage(m_session.settings()[setting::page]);
    });
    rebuild();
}

double MainWindow::wantedZoom() const {
    // The type grows by half as much as the window does, in steps.
    const double room = std::min(width() / 1024.0, height() / 640.0);
    const double automatic = std::max(1.0, std::floor((1 + (room - 1) * 0.55) * 8) / 8);
    return automatic * std::clamp(m_session.settings()[setting::textPercent], 70, 250) / 100;
}

void MainWindow::rebuild() {
    const QString focused = focusWidget() ? focusWidget()->objectName() : QString{};
    delete m_content;
    m_zoom = wantedZoom();
    applyTheme(Theme::named(m_session.settings()[setting::theme]), m_zoom);

    m_content = new QWidget;
    QList<std::function<QWidget*()>> makers;
    for (const PageKind& kind : pageKinds())
        makers << [this, kind] { return named(scrolling(kind.make(m_session)), "page-" + kind.id); };
    m_pages = new LazyStack{makers};
    auto* timeBar = new TimeBar{m_session};
    QMenu* menu = makeCommands(m_session, *m_content, *timeBar);
    m_content->setLayout(column(
        {{row({makeSidebar(), {column({makeHeader(menu), makeNoticeBar(), {m_pages, 1}}, 0), 1}}, 0), 1}, timeBar}, 0));
    m_content->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_content->setFocusPolicy(Qt::ClickFocus); // A click on nothing leaves a field, so that single keys work again.
    m_content->setAccessibleName(windowTitle());
    layout()->addWidget(m_content);
    showPage(m_session.settings()[setting::page]);
    QWidget* again = focused.isEmpty() ? nullptr : m_content->findChild<QWidget*>(focused);
    (again ? again : m_content)->setFocus();
}

QWidget* MainWindow::makeSidebar() {
    QStringList titles;
    for (const PageKind& page : pageKinds())
        titles << page.title;
    m_tabs =
        new Tabs{titles, Qt::Vertical, [this](int index) { m_session.set(setting::page, pageKinds().at(index).id); }};
    int index = 0;
    for (const PageKind& page : pageKinds()) {
        QAbstractButton* tab = named(m_tabs->tab(index++), "tab-" + page.id);
        tab->setIcon(iconOf(page.icon));
        tab->setMinimumHeight(px(38));
    }
    QLabel* name = label("Scaliger", Tone::Title);
    name->setForegroundRole(QPalette::Link);
    name->setContentsMargins(px(11), px(4), 0, px(10));
    return panel(padded(column({name, m_tabs, {}}), 8, 10));
}

QLayout* MainWindow::makeHeader(QMenu* menu) {
    QPushButton* site = named(button({}, [this] { chooseSite(m_session, this); }), "site");
    site->setIcon(iconOf(Icon::Place));
    site->setProperty("leftAligned", true);
    site->setMinimumWidth(px(80));
    site->setMaximumWidth(px(420));
    QLabel* place = named(label({}, Tone::Muted), "place");
    place->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    const auto showSite = [this, site, place] {
        const Site& shown = m_session.observer().site;
        site->setText(shown.name().replace('&', "&&"));
        site->setAccessibleName(Words::tr("Site: %1").arg(shown.name()));
        site->setToolTip(plainTip(shown.name() + '\n' + Words::tr("Choose a site") + " (Ctrl+K)"));
        place->setText(fullLongitudeText(shown.longitude) +
                       (shown.origin == Site::Origin::Imported ? " · " + Words::tr("zone guessed") : QString{}));
    };
    connect(&m_session, &Session::observerChanged, site, showSite);
    showSite();

    auto* language = new Tabs{{"FR", "EN"}, Qt::Horizontal, [this](int index) {
                                  m_session.set(setting::language, index == 0 ? "fr" : "en");
                              }};
    named(language->tab(0), "french")->setAccessibleName("Français");
    named(language->tab(1), "english")->setAccessibleName("English");
    language->setCurrent(inFrench() ? 0 : 1);
    QPushButton* menuButton = named(opener(Icon::Menu, Words::tr("Menu") + " (F10)", menu), "menu");
    menuButton->setShortcut(Qt::Key_F10);
    return padded(row({site,
                       {place, 1},
                       language,
                       named(opener(Icon::Theme, Words::tr("Theme"), themeMenuOf(*menu)), "theme"),
                       menuButton}),
                  18, 10);
}

QWidget* MainWindow::makeNoticeBar() {
    QLabel* text = named(paragraph(), "notice");
    text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    QPushButton* dismiss = iconButton(Icon::Cross, Words::tr("Dismiss"), {});
    QWidget* bar = holder(padded(row({{text, 1}, dismiss}), 18, 4));
    bar->setBackgroundRole(QPalette::Highlight);
    bar->setAutoFillBackground(true);
    const auto show = [this, text, bar] {
        m_notices += m_session.takeNotices();
        m_notices.removeDuplicates();
        m_notices = m_notices.last(std::min<qsizetype>(m_notices.size(), 4));
        text->setText(m_notices.join('\n'));
        if (m_notices.isEmpty() || bar->parentWidget()) bar->setHidden(m_notices.isEmpty());
    };
    connect(&m_session, &Session::noticesArrived, bar, show);
    connect(dismiss, &QPushButton::clicked, bar, [this, show] { m_notices.clear(), show(); });
    new QShortcut{Qt::Key_Escape, dismiss, dismiss, &QPushButton::click};
    show();
    return bar;
}

void MainWindow::showPage(const QString& id) {
    const QList<PageKind> kinds = pageKinds();
    const auto found = std::find_if(kinds.begin(), kinds.end(), [&](const PageKind& kind) { return kind.id == id; });
    const auto index = found == kinds.end() ? 0 : static_cast<int>(found - kinds.begin());
    m_pages->showPart(index);
    m_tabs->setCurrent(index);
}

void MainWindow::resizeEvent(QResizeEvent*) {
    m_resizeSettles.start(250);
}

void MainWindow::closeEvent(QCloseEvent*) {
    const QSize size = normalGeometry().isValid() ? normalGeometry().size() : this->size();
    m_session.set(setting::width, size.width());
    m_session.set(setting::height, size.height());
}

} // namespace scaliger
