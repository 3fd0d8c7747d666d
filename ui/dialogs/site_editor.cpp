#include "catalogue/towns.h"
#include "notation/angles.h"
#include "text/numbers.h"
#include "ui/dialogs/site_picker.h"
#include "ui/widgets/form.h"

#include <QCompleter>
#include <QRegularExpression>
#include <QTimeZone>

namespace scaliger {
namespace {

/// Formats a number with at most nine decimals, and no zeros at its end.
QString shortText(double value) {
    static const QRegularExpression finalZeros{R"(\.?0+$)"};
    return localised(QString::number(value, 'f', 9).remove(finalZeros).toStdString());
}

Checked<> checkSiteName(const QString& name) {
    if (name.trimmed().isEmpty()) return Message{Words::tr("Give the site a name.")};
    return checkLength(name);
}

class SiteForm : public Form {
public:
    explicit SiteForm(const Site& site)
        : m_id{site.id}, m_guessesZone{site.englishName.isEmpty() || site.zoneIsGuess()} {
        const bool blank = site.englishName.isEmpty();
        m_name = named(addLine(Words::tr("Name"), site.englishName), "name");
        m_north =
            named(addLine(Words::tr("Latitude"), site.latitude ? shortText(site.latitude->degreesNorth()) : QString{},
                          Words::tr("45.6948 or 45°41′41″ N")),
                  "latitude");
        m_east = named(addLine(Words::tr("Longitude"), blank ? QString{} : shortText(site.longitude.degreesEast()),
                               Words::tr("4.7855, 4°47′08″ E or 0.319033h")),
                       "longitude");
        addWidget(m_nearest, rowCount(), 1);
        m_height = named(addLine(Words::tr("Height (m)"), shortText(site.heightMetres)), "height");
        m_zone = named(addLine(Words::tr("Time zone"),
                               blank ? QString::fromUtf8(QTimeZone::systemTimeZoneId()) : site.zone, "Europe/Paris"),
                       "zoneName");
        addWidget(m_zoneNote, rowCount(), 1);
        completeZoneNames();
        connect(m_north, &QLineEdit::editingFinished, this, &SiteForm::splitPastedPair);
        for (QLineEdit* line : {m_north, m_east})
            connect(line, &QLineEdit::textChanged, this, &SiteForm::showSurroundings);
        connect(m_zone, &QLineEdit::textEdited, this, [this] {
            m_guessesZone = false;
            showSurroundings();
        });
        showSurroundings();
    }

    void focusName() {
        m_name->setFocus();
        m_name->selectAll();
    }

    /// Returns the site, or shows what is wrong beside each field.
    std::optional<Site> read() {
        const bool hasLatitude = !m_north->text().trimmed().isEmpty();
        const auto longitude = readLongitude(m_east->text());
        const auto latitude = hasLatitude ? readLatitude(m_north->text()) : Latitude{};
        const auto metres = readHeight(m_height->text());
        const auto zone = Zone::named(m_zone->text());
        const QList<bool> checks{check(m_name, checkSiteName(m_name->text())), check(m_north, latitude),
                                 check(m_east, longitude), check(m_height, metres), check(m_zone, zone)};
        if (checks.contains(false)) return std::nullopt;
        return Site{.id = m_id,
                    .englishName = m_name->text().simplified(),
                    .longitude = *longitude,
                    .latitude = hasLatitude ? std::optional{*latitude} : std::nullopt,
                    .heightMetres = *metres,
                    .zone = zone->name()};
    }

private:
    void completeZoneNames() {
        m_zone->setCompleter(new QCompleter{zoneNames(), m_zone});
        m_zone->completer()->setFilterMode(Qt::MatchContains);
        m_zone->completer()->setCaseSensitivity(Qt::CaseInsensitive);
    }

    void splitPastedPair() {
        const auto pair = readCoordinatePair(m_north->text());
        if (readLatitude(m_north->text()) || !pair || !m_north->text().contains(QRegularExpression{"[,;/]"})) return;
        m_north->setText(shortText(pair->latitude.degreesNorth()));
        m_east->setText(shortText(pair->longitude.degreesEast()));
    }

    /// Names the nearest town, so that swapped values or a wrong sign show at once.
    void showSurroundings() {
        const auto latitude = readLatitude(m_north->text());
        const auto longitude = readLongitude(m_east->text());
        const bool isPlaced = latitude && longitude;
        const QString nearbyZone = isPlaced ? siteAt({*latitude, *longitude}).zone : QString{};
        m_nearest->setText(isPlaced ? Words::tr("This is %1.").arg(nearestTownText({*latitude, *longitude}))
                                    : Words::tr("South and west are negative."));
        if (isPlaced && m_guessesZone) m_zone->setText(nearbyZone);
        if (m_guessesZone)
            m_zoneNote->setText(isPlaced ? Words::tr("A guess, from the nearest town. Check it near a border.")
                                         : Words::tr("This computer’s zone, until the place is known."));
        else
            m_zoneNote->setText(isPlaced && nearbyZone != m_zone->text()
                                    ? Words::tr("The nearest town uses %1.").arg(nearbyZone)
                                    : QString{});
    }

    QString m_id;
    bool m_guessesZone;
    QLineEdit* m_name;
    QLineEdit* m_north;
    QLineEdit* m_east;
    QLineEdit* m_height;
    QLineEdit* m_zone;
    QLabel* m_nearest = named(paragraph({}, Tone::Muted), "nearestTown");
    QLabel* m_zoneNote = named(paragraph({}, Tone::Muted), "zoneNote");
};

} // namespace

void openSiteEditor(QWidget* parent, Session& session, const Site& site,
                    const std::function<void(const Site&)>& saved) {
    auto* form = new SiteForm{site};
    QLabel* error = paragraph({}, Tone::Warning);
    openFormDialog(
        parent, site.id.isEmpty() ? Words::tr("New site") : Words::tr("Edit the site"), column({form, error}),
        Words::tr("Save"),
        [=, &session] {
            const auto typed = form->read();
            if (!typed) return false;
            const auto stored = session.sites().save(*typed);
            session.report();
            if (stored)
                saved(*stored);
            else
                showText(error, stored.error().text);
            return static_cast<bool>(stored);
        },
        620);
    form->focusName();
}

} // namespace scaliger
