#include "ui/dialogs/site_picker.h"

#include "catalogue/presets.h"
#include "catalogue/towns.h"
#include "notation/angles.h"
#include "text/numbers.h"
#include "ui/widgets/form.h"

#include <QKeyEvent>
#include <QListWidget>
#include <QPainter>
#include <QStyledItemDelegate>

namespace scaliger {
namespace {

QString siteKind(const Site& site) {
    if (site.origin == Site::Origin::User) return Words::tr("Your site");
    if (site.origin == Site::Origin::MapPoint)
        return nearestTownText({site.latitude.value_or(Latitude{}), site.longitude});
    return site.region.isEmpty() ? countryName(site.country) : site.region + ", " + countryName(site.country);
}

QString siteDetails(const Site& site) {
    const QString position =
        (site.latitude ? latitudeText(*site.latitude) + ", " : QString{}) + longitudeText(site.longitude);
    QStringList parts{siteKind(site), site.mpc.isEmpty() ? QString{} : "MPC " + site.mpc,
                      approximateMark(site.positionIsApproximate) + position,
                      site.origin == Site::Origin::Preset
                          ? approximateMark(site.heightIsApproximate) + numberText(site.heightMetres) + " m"
                          : QString{},
                      site.zoneText()};
    parts.removeAll({});
    return parts.join(" · ");
}

class SiteDelegate : public QStyledItemDelegate {
public:
    SiteDelegate(const std::vector<Site>& sites, QObject* parent) : QStyledItemDelegate{parent}, m_sites{sites} {}
    QSize sizeHint(const QStyleOptionViewItem&, const QModelIndex&) const override { return {1, px(48)}; }
    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        if (option.state & QStyle::State_Selected) painter->fillRect(option.rect, option.palette.highlight());
        const QRect box = option.rect.adjusted(px(10), px(6), -px(10), -px(6));
        const auto write = [&](const QString& text, int size, const QColor& colour, Qt::Alignment where) {
            painter->setFont(fontOfSize(px(size)));
            painter->setPen(colour);
            painter->drawText(box, static_cast<int>(where),
                              painter->fontMetrics().elidedText(text, Qt::ElideRight, box.width()));
        };
        write(index.data().toString(), 15, theme().text, Qt::AlignTop);
        write(siteDetails(m_sites.at(index.row())), 12, theme().muted, Qt::AlignBottom);
    }

private:
    const std::vector<Site>& m_sites;
};

class SitePicker : public QWidget {
public:
    SitePicker(Session& session, std::function<void(const Site&)> picked)
        : m_session{session}, m_picked{std::move(picked)} {
        m_list->setAccessibleName(Words::tr("Sites"));
        m_list->setItemDelegate(new SiteDelegate{m_found, m_list});
        m_list->setUniformItemSizes(true);
        m_list->setMinimumHeight(px(340));
        m_query->installEventFilter(this);
        m_list->installEventFilter(this);
        const auto pickSaved = [this](const Site& site) { pick(site); };
        m_edit =
            named(button(Words::tr("Edit…"), [=, this] { openSiteEditor(this, m_session, siteToEdit(), pickSaved); }),
                  "edit");
        m_delete = named(button(Words::tr("Delete…"), [this] { confirmDeletion(); }), "delete");
        m_choose = button(Words::tr("Choose"), [this] { pickCurrent(); });
        QPushButton* add = named(
            button(Words::tr("Add a site…"), [=, this] { openSiteEditor(this, m_session, {}, pickSaved); }), "add");
        setLayout(column(
            {m_query, m_list, m_empty,
             row({add, m_edit, m_delete, {}, button(Words::tr("Cancel"), [this] { window()->close(); }), m_choose})}));
        connect(m_query, &QLineEdit::textChanged, this, &SitePicker::search);

        connect(m_list, &QListWidget::activated, this, &SitePicker::pickCurrent);
        connect(m_list, &QListWidget::currentRowChanged, this, &SitePicker::enableButtons);
        setFocusProxy(m_query);
        search();
    }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() != QEvent::KeyPress) return false;
        const int key = static_cast<QKeyEvent*>(event)->key();
        if (key == Qt::Key_Return || key == Qt::Key_Enter) {
            pickCurrent();
            return true; // Otherwise the key would go on to confirm the form that it has just opened.
        }
        return watched == m_query &&
               (key == Qt::Key_Up || key == Qt::Key_Down || key == Qt::Key_PageUp || key == Qt::Key_PageDown) &&
               QCoreApplication::sendEvent(m_list, event);
    }

private:
    const Site* current() const { return m_list->currentRow() < 0 ? nullptr : &m_found.at(m_list->currentRow()); }

    /// Returns the site to edit: the selected one if the user created it, otherwise a copy with no id.
    Site siteToEdit() const {
        Site site = *current();
        if (site.origin != Site::Origin::User) {
            site.englishName = site.name();
            site.id.clear();
        }
        return site;
    }

    void search() {
        m_list->clear();
        m_found = m_session.sites().search(m_query->text());
        for (const Site& site : m_found)
            m_list->addItem(site.name());
        m_list->setCurrentRow(likeliestRow());
        showText(m_empty, m_found.empty() ? noMatchText() : QString{});
        enableButtons();
        m_session.report();
    }

    /// Returns the row of the site in use or, during a search, of the place that the command line would take.
    int likeliestRow() const {
        const auto meant =
            m_query->text().isEmpty() ? m_session.observer().site : m_session.sites().find(m_query->text());
        const auto found = std::find_if(m_found.begin(), m_found.end(),
                                        [&](const Site& site) { return meant && site.id == meant->id; });
        return found == m_found.end() ? 0 : static_cast<int>(found - m_found.begin());
    }

    QString noMatchText() const {
        if (looksLikeCoordinatePair(m_query->text()))
            if (const auto pair = readCoordinatePair(m_query->text()); !pair) return pair.error().text;
        return Words::tr("No place matches. Try a town nearby, or paste the latitude and the longitude from a map.");
    }

    void enableButtons() {
        m_choose->setEnabled(current());
        m_edit->setEnabled(current());
        m_delete->setEnabled(current() && current()->origin == Site::Origin::User);
    }

    void pickCurrent() {
        if (!current()) return;
        // The form lets the user name a point of the map, and correct its guessed zone.
        if (current()->origin == Site::Origin::MapPoint) return m_edit->click();
        const auto kept = m_session.sites().keep(*current());
        m_session.report(kept);
        pick(kept ? *kept : Site{*current()});
    }

    void pick(const Site& site) {
        m_picked(site);
        window()->close();
    }

    void confirmDeletion() {
        const Site site = *current();
        openFormDialog(this, Words::tr("Delete the site"),
                       column({paragraph(Words::tr("Delete %1?").arg(inQuotes(site.name())))}), Words::tr("Delete"),
                       [this, site] {
                           const Checked<> removed = m_session.sites().remove(site.id);
                           m_session.report(removed);
                           if (removed && m_session.observer().site.id == site.id) m_session.chooseSite(defaultSite());
                           search();
                           return true;
                       });
    }

    Session& m_session;
    std::function<void(const Site&)> m_picked;
    std::vector<Site> m_found;
    QLineEdit* m_query = named(
        lineEdit(Words::tr("Search"), {}, Words::tr("A town, an observatory, or coordinates like 47.2184, -1.5536")),
        "query");
    QListWidget* m_list = new QListWidget;
    QLabel* m_empty = paragraph({}, Tone::Muted);
    QPushButton* m_edit;
    QPushButton* m_delete;
    QPushButton* m_choose;
};

} // namespace

void openSitePicker(QWidget* parent, const QString& title, Session& session,
                    const std::function<void(const Site&)>& picked) {
    auto* picker = new SitePicker{session, picked};
    openDialog(parent, title, column({picker}), 720);
    picker->setFocus();
}

} // namespace scaliger
