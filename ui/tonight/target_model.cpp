#include "ui/tonight/target_model.h"

#include "notation/angles.h"
#include "notation/time_writer.h"
#include "observer/night.h"
#include "text/numbers.h"
#include "ui/look/theme.h"
#include "ui/tonight/night_plan.h"
#include "ui/widgets/parts.h"

#include <QCollator>
#include <numeric>

namespace scaliger {

void TargetModel::setTargets(const std::vector<Target>& targets, const QString& pinnedKey, const Moment& moment) {
    beginResetModel();
    m_rows.clear();
    setMoment(moment);
    for (const Target& each : targets) {
        const QString key = each.key();
        m_rows.push_back({each, key, key == pinnedKey});
    }
    reorder(sortedOrder());
    endResetModel();
}

bool TargetModel::setMoment(const Moment& moment) {
    m_moment = moment;
    const Duration age = moment.times().tt - m_lastFullRefresh;
    if (m_nightDay && age >= Duration{} && age < std::chrono::seconds{10}) return false;
    m_lastFullRefresh = moment.times().tt;
    const DayNumber day = Night::currentNightDay(moment);
    const bool newNight = std::exchange(m_nightDay, day) != day;
    if (newNight) {
        const auto night = Night::startingOn(day, moment.sharedObserver());
        m_night = night ? std::optional{*night} : std::nullopt;
        for (const Row& row : m_rows)
            row.night.reset();
    }
    // Sorting computes every row, so a long list is sorted again only for a new night.
    if (m_sortColumn > Name && !m_rows.empty() && (newNight || m_rows.size() <= 1000)) sort(m_sortColumn, m_sortOrder);
    return true;
}

int TargetModel::rowOf(const QString& key) const {
    const auto found = std::ranges::find(m_rows, key, &Row::key);
    return found == m_rows.end() ? -1 : static_cast<int>(found - m_rows.begin());
}

const TargetNight* TargetModel::nightOf(const Row& row) const {
    if (!row.night && m_night) row.night.emplace(row.target, *m_night, m_flipDelay);
    return row.night ? &*row.night : nullptr;
}

const TimeSpans& TargetModel::bestSpansOf(const Row& row) const {
    static const TimeSpans none;
    return nightOf(row) ? nightOf(row)->best.spans : none;
}

bool TargetModel::hasTwoBestSpans() const {
    const auto end = m_rows.begin() + std::min<std::ptrdiff_t>(std::ssize(m_rows), 20);
    return std::any_of(m_rows.begin(), end, [this](const Row& row) { return bestSpansOf(row).size() > 1; });
}

bool TargetModel::hasEvents() const {
    const auto end = m_rows.begin() + std::min<std::ptrdiff_t>(std::ssize(m_rows), 200);
    return std::any_of(m_rows.begin(), end, [this](const Row& row) {
        return row.target.elements && nightOf(row) && !nightOf(row)->events.empty();
    });
}

std::optional<double> TargetModel::valueOf(const Row& row, int column) const {
    if (column == Coordinates) {
        const auto place = j2000PlaceOf(row.target.object, m_moment);
        return place ? std::optional{place->rightAscension.reduced().hours()} : std::nullopt;
    }
    if (column == Best)
        return bestSpansOf(row).empty() ? std::nullopt
                                        : std::optional{toSeconds(bestSpansOf(row).front().from - m_moment.times().tt)};
    if (column == MoonDistance) {
        const auto distance = distanceFromMoon(row.target.object, m_moment);
        return distance ? std::optional{distance->degrees()} : std::nullopt;
    }
    if (column >= Rise) {
        const Passages next = nightOf(row) ? nightOf(row)->passages : Passages{};
        const auto when = std::array{next.rise, next.transit, next.set, next.transit}.at(column - Rise);
        return when ? std::optional{toSeconds(*when - m_moment.times().tt)} : std::nullopt;
    }
    const auto seen = sight(row.target.object, m_moment);
    if (!seen || !seen->horizontal) return std::nullopt;
    if (column == Airmass) return airmassAt(seen->horizontal->altitude);
    return column == HourAngle
               ? seen->hourAngle.hours()
               : (column == Altitude ? seen->horizontal->altitude : seen->horizontal->azimuth).degrees();
}

QString TargetModel::textOf(const Row& row, int column) const {
    if (column == Name) return row.pinned ? "● " + row.target.name : row.target.name;
    if (column == Coordinates) return shortCoordinatesText(row.target.object, m_moment);
    if (column == Best)
        return m_night && bestSpansOf(row).empty() ? Words::tr("not tonight")
                                                   : wallSpansText(bestSpansOf(row), m_moment);
    if (column == MoonDistance) return moonDistanceText(row.target.object, m_moment);
    const auto value = valueOf(row, column);
    if (!value && column == Rise && valueOf(row, Altitude))
        return valueOf(row, Altitude) > -1 ? Words::tr("always up") : Words::tr("never");
    if (!value) return "—";
    if (column == HourAngle) return hourAngleText(Angle::fromHours(*value));
    if (column == Airmass) return numberText(*value, 2);
    if (column < Airmass) return numberText(*value, 1) + "°";
    return column == ToTransit ? countdownText(fromSeconds(*value))
                               : wallMinuteText(m_moment.times().tt + fromSeconds(*value), m_moment);
}

QVariant TargetModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) return {}; // A view may ask for its current cell when it has none.
    const Row& row = m_rows.at(static_cast<std::size_t>(index.row()));
    if (role == Qt::DisplayRole) return textOf(row, index.column());
    if (role == Qt::ToolTipRole && index.column() == Best && nightOf(row) && bestSpansOf(row).empty())
        return plainTip(nightOf(row)->whyNoWindow);
    if (role == Qt::ToolTipRole && index.column() <= Best) return plainTip(textOf(row, index.column()));
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>((index.column() == Name ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
    // The first columns are about the whole night, and the others about the moment.
    if (role == Qt::ForegroundRole &&
        (index.column() < HourAngle ? bestSpansOf(row).empty() : valueOf(row, Altitude) < 0))
        return theme().muted;
    return {};
}

QVariant TargetModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section < 0 || section >= ColumnCount) return {};
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>((section == Name ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
    if (role == Qt::ToolTipRole && section == Best) return bestHoursExplanation(m_moment.observer().limits);
    if (role == Qt::ToolTipRole && section == MoonDistance)
        return Words::tr("The angle between the target and the Moon, at the moment shown.");
    if (role != Qt::DisplayRole) return {};
    const QStringList titles{Words::tr("Target"),     Words::tr("Coordinates (J2000)"),
                             Words::tr("Best hours"), Words::tr("To the Moon"),
                             Words::tr("Hour angle"), Words::tr("Altitude"),
                             Words::tr("Azimuth"),    Words::tr("Airmass"),
                             Words::tr("Rise"),       Words::tr("Transit"),
                             Words::tr("Set"),        Words::tr("Time to transit")};
    if (section != m_sortColumn) return titles.at(section);
    return (m_sortOrder == Qt::AscendingOrder ? "↑ " : "↓ ") + titles.at(section);
}

void TargetModel::sort(int column, Qt::SortOrder order) {
    m_sortColumn = column;
    m_sortOrder = order;
    emit headerDataChanged(Qt::Horizontal, 0, ColumnCount - 1);
    const std::vector<std::size_t> rows = sortedOrder();
    if (std::ranges::is_sorted(rows)) return;
    beginResetModel();
    reorder(rows);
    endResetModel();
}

std::vector<std::size_t> TargetModel::sortedOrder() const {
    std::vector<std::size_t> sortedIndices(m_rows.size());
    std::iota(sortedIndices.begin(), sortedIndices.end(), 0);
    const int column = m_sortColumn;
    if (column < 0) return sortedIndices;
    const int sign = m_sortOrder == Qt::AscendingOrder ? 1 : -1;
    std::vector<double> values;
    for (const Row& row : m_rows)
        values.push_back(column == Name ? 0 : sign * valueOf(row, column).value_or(sign * 1e99));
    QCollator collator;
    collator.setNumericMode(true);
    std::stable_sort(sortedIndices.begin(), sortedIndices.end(), [&](std::size_t a, std::size_t b) {
        return column == Name ? sign * collator.compare(m_rows[a].target.name, m_rows[b].target.name) < 0
                              : values[a] < values[b];
    });

    return sortedIndices;
}

void TargetModel::reorder(const std::vector<std::size_t>& order) {
    std::vector<Row> sorted;
    sorted.reserve(order.size());
    for (const std::size_t old : order)
        sorted.push_back(std::move(m_rows[old]));
    m_rows = std::move(sorted);
}

} // namespace scaliger
