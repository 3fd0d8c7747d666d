#include "catalogue/presets.h"
#include "notation/angles.h"
#include "ui/look/theme.h"
#include "ui/widgets/lazy_stack.h"
#include "ui/widgets/tabs.h"
#include "ui/window/commands.h"
#include "ui/window/notice_bar.h"
#include "ui/window/pages.h"
#include "ui/window/time_bar.h"
#include "ui/window/views.h"

#include <QKeyEvent>

namespace scaliger {
namespace {

/// The main view: the pages, with the sidebar on the left, the site header above and the time bar below.
class PagesView : public QWidget {
public:
    explicit PagesView(Session& session);

protected:
    /// Moves the time bar to the end of the tab order. Pages are created after it, but Tab must reach them first.
    bool focusNextPrevChild(bool next) override {
        QWidgetList others;
        QWidgetList bar;
        for (QWidget* each = nextInFocusChain(); each != this; each = each->nextInFocusChain())
            if (isAncestorOf(each) && each->focusPolicy() & Qt::TabFocus && !each->focusProxy())
                (m_timeBar->isAncestorOf(each) ? bar : others) << each;
        bar.prepend(others.back());
        for (qsizetype i = 1; i < bar.size(); ++i)
            setTabOrder(bar[i - 1], bar[i]);
        return QWidget::focusNextPrevChild(next);
    }

    /// Escape arrives here if no control had a use for it.
    void keyPressEvent(QKeyEvent* event) override {
        if (event->key() != Qt::Key_Escape) return QWidget::keyPressEvent(event);
        m_timeBar->dismissMessages();
        m_session.dismissNotices();
    }

    /// In a narrow window, the sidebar shows only its icons.
    void resizeEvent(QResizeEvent*) override {
        const bool narrow = width() < px(900);
        m_appName->setHidden(narrow);
        showSite();
        for (int index = 0; const PageKind& page : pageKinds()) {
            QAbstractButton* tab = m_tabs->tab(index++);
            tab->setText(narrow ? QString{} : page.title);
            tab->setToolTip(narrow ? page.title : QString{});
            tab->setAccessibleName(page.title);
            tab->setMinimumWidth(narrow ? px(40) : 0);
            tab->setFixedHeight(std::min(px(38), height() / 9)); // With large text, all the pages must still fit.
        }
    }

private:
    QWidget* makeSidebar();
    QLayout* makeHeader(MainMenu menu);
    void showSite();
    void showPage();

    Session& m_session;
    LazyStack* m_pages = nullptr;
    TimeBar* m_timeBar = nullptr;
    Tabs* m_tabs = nullptr;
    QPushButton* m_site = named(button({}, [this] { chooseSite(m_session, this); }), "site");
    QLabel* m_place = named(label({}, Tone::Muted), "place");
    QPushButton* m_invitation =
        named(button(Words::tr("Not in Lyon? Set your place (Ctrl+K)"), [this] { chooseSite(m_session, this); }),
              "invitation");
    QLabel* m_appName = label("Scaliger", Tone::Title);
};

PagesView::PagesView(Session& session) : m_session{session} {
    QList<std::function<QWidget*()>> factories;
    for (const PageKind& kind : pageKinds())
        factories << [this, kind] { return named(scrolling(kind.make(m_session)), "page-" + kind.id); };
    m_pages = new LazyStack{factories};
    m_timeBar = new TimeBar{session, this};
    const MainMenu menu = makeMainMenu(session, *this, *m_timeBar);
    QWidget* sidebar = makeSidebar();
    QLayout* page = column({makeHeader(menu), {m_pages, 1}, makeNoticeBar(session)}, Gap::None);
    setLayout(column({{row({sidebar, {page, 1}}, Gap::None), 1}, m_timeBar}, Gap::None));

    session.whenChanged(setting::page, this, [this] { showPage(); });
    showPage();
}

QWidget* PagesView::makeSidebar() {
    QStringList titles;
    for (const PageKind& page : pageKinds())
        titles << page.title;
    m_tabs =
        new Tabs{titles, Tabs::Column, [this](int index) { m_session.set(setting::page, pageKinds().at(index).id); }};
    int index = 0;
    for (const PageKind& page : pageKinds()) {
        QAbstractButton* tab = named(m_tabs->tab(index++), "tab-" + page.id);
        tab->setIcon(iconOf(page.icon));
    }
    m_appName->setForegroundRole(QPalette::Link);
    m_appName->setContentsMargins(px(11), px(4), 0, px(10));
    return panel(padded(column({m_appName, m_tabs, {}}), Gap::Normal, Gap::Normal));
}

void PagesView::showSite() {
    const Site& shown = m_session.observer().site;
    m_site->setText(shown.name().replace('&', "&&"));
    m_site->setAccessibleName(Words::tr("Site: %1").arg(shown.name()));
    setPlainTip(*m_site, nameWithCountry(shown) + '\n' + Words::tr("Choose a site") + " (Ctrl+K)");
    const bool invites =
        shown.id == setting::site.fallback && !m_session.settings()[setting::siteChosen] && width() >= px(760);
    m_invitation->setVisible(invites);
    m_place->setText((shown.latitude ? latitudeText(*shown.latitude) + " · " : QString{}) +
                     (invites ? longitudeText(shown.longitude) : fullLongitudeText(shown.longitude)) +
                     (shown.zoneIsGuess() ? " · " + Words::tr("zone guessed") : QString{}));
}

QLayout* PagesView::makeHeader(MainMenu menu) {
    m_site->setIcon(iconOf(icons::place));
    m_site->setProperty("leftAligned", true);
    m_site->setMinimumWidth(px(80));
    m_site->setMaximumWidth(px(420));
    m_place->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_invitation->setFlat(true);
    QPalette accent;
    accent.setColor(QPalette::ButtonText, theme().accent);
    m_invitation->setPalette(accent);
    m_invitation->setMinimumWidth(px(40));
    connect(&m_session, &Session::observerChanged, this, &PagesView::showSite);

    auto* languages =
        new Tabs{{"FR", "EN"}, Tabs::Row, [this](int index) {
                     m_session.set(setting::language, std::array{Language::French, Language::English}.at(index));
                 }};
    named(languages->tab(0), "french")->setAccessibleName("Français");
    named(languages->tab(1), "english")->setAccessibleName("English");
    languages->setCurrent(inFrench() ? 0 : 1);

    QPushButton* menuButton =
        named(openingMenu(iconButton(icons::menu, Words::tr("Menu") + " (F10)", {}), menu.all), "menu");
    menuButton->setShortcut(Qt::Key_F10);
    return padded(row({m_site,
                       {m_place, 1},
                       m_invitation,
                       languages,
                       named(openingMenu(iconButton(icons::theme, Words::tr("Theme"), {}), menu.themes), "theme"),
                       menuButton}),
                  Gap::Wide, Gap::Normal);
}

void PagesView::showPage() {
    const QList<PageKind> kinds = pageKinds();
    const auto index =
        static_cast<int>(std::ranges::find(kinds, currentPage(m_session.settings()).id, &PageKind::id) - kinds.begin());
    m_pages->showWidget(index);
    m_tabs->setCurrent(index);
}

} // namespace

QWidget* makePagesView(Session& session) {
    return new PagesView{session};
}

} // namespace scaliger
